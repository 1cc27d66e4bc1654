import { isComment, type Sql, type Token } from '../../syntax/cobol/index.js';
import { INDENTS } from '../../generate/access/parts.js';
import { ACCESS_AREA } from '../../generate/names/access.js';
import { ITERATION_END } from '../../generate/names/index.js';
import { parseSqlTerms, sqlTokens, type SqlTerm } from '../../syntax/sql/clauses.js';
import { groupBy } from '../../design/model/index.js';
import type { StandardAccess } from '../../design/sql/customizations.js';
import { remembered } from '../../design/sql/terms.js';
import { ofKind, statementsUnder } from '../access/statements.js';
import type { RecoveryContext } from '../context.js';
import { range } from '../text.js';

/** An EXEC SQL block of the program. */
export interface FoundSql {
  first: number;
  last: number;
  statement: Sql;
  /** The connection that `AT name` gives it, or ''. The fields below leave those two words out. */
  database: string;
  /** In upper case, apart from literals. */
  words: string[];
  verb: string;
  /** The cursor that it declares, opens, reads or closes, or ''. */
  cursor: string;
  /** The cursor after WHERE CURRENT OF, or ''. */
  positionedOn: string;
  /** What stands between EXEC SQL and END-EXEC, line by line. */
  texts: string[];
  /** The lines as they stand, when they are laid out as repac lays them out. */
  layout: string[] | undefined;
}

/** The standard access that a verb suggests. */
export const VERB_ACCESSES: Readonly<Record<string, StandardAccess>> = {
  SELECT: 'R',
  INSERT: 'W',
  UPDATE: 'RW',
  DELETE: 'D',
  DECLARE: 'DC',
  OPEN: 'P',
  FETCH: 'RN',
  CLOSE: 'CL',
};

const indentOf = (text: string): number => text.length - text.trimStart().length;

function cursorOf(words: readonly string[]): string {
  const [verb = '', second = ''] = words;
  if (verb === 'FETCH')
    return words[(words.includes('INTO') ? words.indexOf('INTO') : words.length) - 1] ?? '';
  return verb === 'OPEN' || verb === 'CLOSE' || (verb === 'DECLARE' && words.includes('CURSOR'))
    ? second
    : '';
}

function positionedOn({ clauses }: Sql): string {
  const [current, of, cursor] = clauses.find(({ keyword }) => keyword === 'WHERE')?.tokens ?? [];
  return current?.value === 'CURRENT' && of?.value === 'OF' ? (cursor?.value ?? '') : '';
}

/** The tokens of one line as text. */
function lineText(tokens: readonly Token[]): string {
  let text = '';
  let end = 0;
  for (const token of tokens) {
    text += (text && token.column !== end ? ' ' : '') + token.text;
    end = token.column + token.text.length;
  }
  return text;
}

/** `leftOut` holds the lines to pass over. */
function foundSql(context: RecoveryContext, statement: Sql, leftOut: readonly number[] = []): FoundSql {
  const { first, last, command, tokens } = statement;
  const database = command === 'AT' ? (tokens[3]?.value ?? '') : '';
  const inner = tokens.slice(database ? 4 : 2, -1).filter((token) => !leftOut.includes(token.first));
  const rows = [...groupBy(inner, (token) => token.first)].map(([line, row]) => ({
    raw: context.text(line),
    text: lineText(row),
  }));
  const indents: readonly number[] = Object.values(INDENTS);
  const ownSkeleton = (context.entry(ACCESS_AREA) ?? context.paragraph(ITERATION_END)) !== undefined;
  const own =
    context.text(first) === `${' '.repeat(INDENTS.block)}EXEC SQL${database && ` AT ${database}`}` &&
    indentOf(rows[0]?.raw ?? '') === INDENTS.keyword &&
    rows.every(({ raw }) => indents.includes(indentOf(raw))) &&
    ownSkeleton;
  const texts: string[] = [];
  const layout: string[] = [];
  for (const { raw, text } of rows) {
    const wrapped = own && (indentOf(raw) === INDENTS.wrapped || indentOf(raw) === INDENTS.block);
    texts.push(wrapped ? `${texts.pop() ?? ''} ${text}` : text);
    layout.push(wrapped ? `${layout.pop() ?? ''}\n${raw}` : raw);
  }
  const words = inner.map(({ value }) => value);
  return {
    first,
    last,
    statement,
    database,
    words,
    verb: words[0] ?? '',
    cursor: cursorOf(words),
    positionedOn: positionedOn(statement),
    texts,
    layout: own ? layout : undefined,
  };
}

const known = new WeakMap<RecoveryContext, FoundSql[]>();

/** Every EXEC SQL block, in order. */
export function sqlBlocks(context: RecoveryContext): readonly FoundSql[] {
  let found = known.get(context);
  if (found) return found;
  const statements = [
    ...context.entries.flatMap(({ exec }) => exec ?? []),
    ...statementsUnder(context.program.paragraphs),
  ];
  known.set(context, (found = ofKind(statements, 'sql').map((statement) => foundSql(context, statement))));
  return found;
}

/** The blocks that start between two lines. */
export function sqlBlocksWithin(context: RecoveryContext, first: number, last: number): FoundSql[] {
  const blocks = sqlBlocks(context);
  const firstFrom = (line: number): number => {
    let [low, high] = [0, blocks.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((blocks[middle] as FoundSql).first < line) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  return blocks.slice(firstFrom(first), firstFrom(last + 1));
}

/** Reports the lines of a generated statement that were written by hand, and leaves them out unless edits are kept. */
export function withoutEdits(context: RecoveryContext, found: FoundSql): FoundSql {
  const left = range(found.first + 1, found.last - 1).filter(
    (line) =>
      context.owner(line).kind === 'edit' && !isComment(context.text(line)) && !context.admitsEdit(line),
  );
  return left.length === 0 ? found : foundSql(context, found.statement, left);
}

/** Whether a line's tag gives it to a -P, -W or -B line or to a Macro of the user's. */
export function isUsers(context: RecoveryContext, line: number): boolean {
  const owner = context.owner(line);
  return owner.kind === 'macro'
    ? !owner.macro.endsWith('80EX')
    : ['procedure', 'work', 'beginning'].includes(owner.kind);
}

export function termsOf(texts: readonly string[]): SqlTerm[] {
  const parsed = parseSqlTerms(texts);
  return parsed.ok ? parsed.value : [];
}

const wordsOfLine = remembered((line) =>
  sqlTokens([line]).flatMap(({ type, text }) =>
    type === 'end' ? [] : type === 'literal' ? text : text.toUpperCase(),
  ),
);

/** The words of some SQL, whatever its layout and the case of its names. */
export function sqlWords(texts: readonly string[]): string[] {
  return texts.flatMap((text) => wordsOfLine(text));
}
