/** EXEC blocks: SQL by clause, CICS and DLI by option. */
import sqlGrammar from '../../grammars/cobol/sql.js';
import statementGrammar from '../../grammars/cobol/statement.js';
import { createShapeParser } from '../parser/shapes.js';
import { createTemplateParser } from '../parser/templates.js';
import { Classifier, describeClass } from './classes.js';
import type { Label, Reference } from './expressions.js';
import type { Command, Sql, SqlClause } from './statements.js';
import { Refusal, spanOf, spelling } from './reading.js';
import type { Token } from './types.js';

const setOf = (words: string): Set<string> => new Set(words.split(/,\s*/));

/** The first words of the statements of DB2, Oracle and the standard. */
const SQL_COMMANDS =
  setOf(`ALLOCATE, ALTER, ASSOCIATE, AT, BEGIN, CALL, CLOSE, COMMENT, COMMIT, CONNECT, CONTEXT, CREATE,
  DEALLOCATE, DECLARE, DELETE, DESCRIBE, DISCONNECT, DROP, ENABLE, END, EXCHANGE, EXECUTE, EXPLAIN, FETCH, FOR, FREE, GET,
  GRANT, HOLD, INCLUDE, INSERT, LABEL, LOB, LOCK, MERGE, OPEN, OPTION, PREPARE, PUT, REFRESH, RELEASE, RENAME, REVOKE, ROLLBACK,
  SAVEPOINT, SELECT, SET, SIGNAL, START, TRANSFER, TRUNCATE, TYPE, UPDATE, USE, VALUES, VAR, WHENEVER, WITH`);
const SQL_CLAUSES = setOf(
  'SELECT, INTO, FROM, WHERE, HAVING, SET, VALUES, USING, ORDER BY, GROUP BY, FETCH FIRST, OPTIMIZE FOR',
);
/** Clauses that need nothing after their keyword. */
const SQL_CONNECTIVES = setOf(
  'UNION, EXCEPT, INTERSECT, MINUS, FOR UPDATE, FOR READ, FOR FETCH, WITH UR, WITH CS, WITH RS, WITH RR',
);
const SQL_FIRST_WORDS = new Set([...SQL_CLAUSES, ...SQL_CONNECTIVES].map((words) => words.split(' ')[0]));

const parseSqlShape = createShapeParser<number[]>(sqlGrammar);
const parseOptions = createTemplateParser<Command['options']>(statementGrammar, 'command', describeClass);

function keywordAt(body: readonly Token[], index: number): string | undefined {
  const word = (body[index] as Token).value;
  if (!SQL_FIRST_WORDS.has(word) || body[index - 1]?.value === ':' || body[index - 1]?.value === '.')
    return undefined;
  return [`${word} ${body[index + 1]?.value}`, word].find(
    (words) => SQL_CLAUSES.has(words) || SQL_CONNECTIVES.has(words),
  );
}

function clausesOf(body: readonly Token[]): SqlClause[] | Refusal {
  const classes: string[] = [];
  const starts: number[] = [];
  for (let index = 0; index < body.length; index++) {
    const { type, value } = body[index] as Token;
    const keyword = index > 0 ? keywordAt(body, index) : undefined;
    let found = type === 'open' || type === 'close' ? value : 'text';
    if (keyword) found = SQL_CLAUSES.has(keyword) ? 'clause' : 'connective';
    else if (index === 0 && SQL_COMMANDS.has(value)) found = 'command';
    else if (type === 'error' && value.length > 1) found = 'unclosed';
    if (found === 'text' && classes.at(-1) === 'text') continue;
    classes.push(found);
    starts.push(index);
    if (keyword?.includes(' ')) index++;
  }
  const parsed = parseSqlShape(classes);
  if (!parsed.ok) return new Refusal(body[starts[parsed.index] ?? body.length - 1] as Token);
  const firsts = [0, ...parsed.value.map((rank) => starts[rank] as number)];
  return firsts.map((first, rank) => {
    const keyword = (rank > 0 && keywordAt(body, first)) || (body[first] as Token).value;
    return { keyword, tokens: body.slice(first + keyword.split(' ').length, firsts[rank + 1]) };
  });
}

/** `:GROUP.FIELD` is `FIELD OF GROUP`. */
function hostVariablesOf(body: readonly Token[]): Reference[] {
  const variables: Reference[] = [];
  for (let index = 0; index < body.length; index++) {
    if (body[index]?.value !== ':' || body[index + 1]?.type !== 'word') continue;
    let token = body[++index] as Token;
    const qualifiers: string[] = [];
    for (
      ;
      body[index + 1]?.type === 'sign' && body[index + 1]?.value === '.' && body[index + 2];
      index += 2
    ) {
      qualifiers.unshift(token.value);
      token = body[index + 2] as Token;
    }
    variables.push({ kind: 'reference', name: token.value, qualifiers, subscripts: [], token });
  }
  return variables;
}

const labelOf = (token: Token): Label => ({ kind: 'label', name: token.value, token });

function wheneverOf(body: readonly Token[]): Sql['whenever'] {
  const words = body.map(({ value }) => value);
  const written = words[1] === 'NOT' || words[1] === 'NOTFOUND' ? 'NOT FOUND' : words[1];
  const condition = (['NOT FOUND', 'SQLERROR', 'SQLWARNING'] as const).find((known) => known === written);
  const action = words.slice(words[1] === 'NOT' ? 3 : 2).filter((word) => word !== ':');
  if (!condition || action.length === 0) return undefined;
  const verb = action.slice(0, -1).join(' ');
  if (verb === 'GO TO' || verb === 'GOTO') return { condition, goTo: labelOf(body.at(-1) as Token) };
  if (verb === 'DO PERFORM' || verb === 'PERFORM')
    return { condition, perform: labelOf(body.at(-1) as Token) };
  if (action[0]?.startsWith('GO') || action.includes('PERFORM')) return undefined;
  return action.join(' ') === 'CONTINUE' ? { condition } : { condition, action: action.join(' ') };
}

function parseSql(tokens: Token[], body: readonly Token[]): Sql | Refusal {
  const clauses = clausesOf(body);
  if (clauses instanceof Refusal) return clauses;
  const command = (body[0] as Token).value;
  const sql: Sql = {
    kind: 'sql',
    command,
    clauses,
    text: spelling(body),
    hostVariables: [],
    tokens,
    ...spanOf(tokens),
  };
  if (command !== 'WHENEVER') return Object.assign(sql, { hostVariables: hostVariablesOf(body) });
  const whenever = wheneverOf(body);
  return whenever ? Object.assign(sql, { whenever }) : new Refusal(body.at(-1) as Token);
}

/** Options that any command can have. Their arguments are data. */
const GENERAL_OPTIONS = new Set(['RESP', 'RESP2', 'PROGRAM']);

function parseCommand(kind: Command['kind'], tokens: Token[], body: readonly Token[]): Command | Refusal {
  const classifier = new Classifier(body);
  const words: Token[] = [];
  const classes: string[] = [];
  let depth = 0;
  for (const [index, token] of body.entries()) {
    const found =
      depth === 0 && token.type === 'word' ? classifier.follow('option') : classifier.classAt(index);
    if (token.type === 'open') depth++;
    else if (token.type === 'close') depth--;
    if (found === undefined) continue;
    words.push(token);
    classes.push(found);
  }
  const parsed = parseOptions(classes);
  if (!parsed.ok) return new Refusal(words[parsed.index] ?? (tokens.at(-1) as Token));
  const options = parsed.value.fill(words);
  const { name: command, argument } = options[0] as Command['options'][number];
  if (!argument) options.shift();
  if (command === 'HANDLE')
    for (const option of options) {
      const { name, argument: target } = option;
      if (GENERAL_OPTIONS.has(name) || (target?.kind !== 'reference' && target?.kind !== 'literal')) continue;
      const [section] = target.kind === 'reference' ? target.qualifiers : [];
      option.argument = { ...labelOf(target.token), ...(section && { section }) };
    }
  return { kind, command, options, tokens, ...spanOf(tokens) };
}

/** Parses the tokens from EXEC to END-EXEC. */
export function parseExec(tokens: Token[]): Sql | Command | Refusal {
  const language = tokens[1] ?? (tokens[0] as Token);
  const body = tokens.slice(2, -1);
  if (body.length === 0 || tokens.at(-1)?.value !== 'END-EXEC') return new Refusal(tokens.at(-1) as Token);
  if (['SQL', 'SQLIMS', 'ORACLE'].includes(language.value)) return parseSql(tokens, body);
  if (language.value === 'CICS') return parseCommand('cics', tokens, body);
  if (language.value === 'DLI') return parseCommand('dli', tokens, body);
  return new Refusal(language);
}
