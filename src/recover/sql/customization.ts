import { INDENTS, type TableSql, type Variant } from '../../generate/access/parts.js';
import { SQL_KEYWORDS, sqlTokens, type SqlKeyword } from '../../syntax/sql/clauses.js';
import { create, type GeneralLine, type Position } from '../../design/model/index.js';
import { segmentSql, type Customization, type StandardAccess } from '../../design/sql/customizations.js';
import { outerWords } from '../../design/sql/terms.js';
import { hostOf, type SqlEntry, type SqlPart, type SqlStatement } from '../../design/sql/statements.js';
import type { SqlTable } from '../../design/sql/tables.js';
import { cutStatement } from './clauses.js';
import { sqlWords, type FoundSql } from './found.js';

/** The text field of a -G line. */
const LINE_WIDTH = 60;
/** The most lines that are tried as a rewritten ACCESS. */
const MAX_ACCESS_LINES = 12;
const OPENERS: readonly string[] = [...SQL_KEYWORDS, 'ADD', 'SQL'];

const wordsOf = (parts: readonly SqlPart[]): string[] => sqlWords(parts.map(({ text }) => text));
const same = (a: readonly string[], b: readonly string[]): boolean =>
  a.length === b.length && a.every((word, index) => word === b[index]);

function respell(text: string, change: (word: string, type: string) => string): string {
  return sqlTokens([text])
    .map((token, index) => (token.spaced && index > 0 ? ' ' : '') + change(token.text, token.type))
    .join('');
}

/** Names columns and host variables by their Data Elements, so that the lines follow the Segment when it changes. */
function inDesignTerms(text: string, { columns }: SqlTable): string {
  return respell(text, (word, type) => {
    const name = word.toUpperCase();
    const column = columns.find((other) =>
      type === 'word' ? other.name.toUpperCase() === name : `:${other.host}` === name,
    );
    if (type === 'literal') return word;
    return !column ? name : type === 'word' ? `SQL-${column.element}` : `:-${column.element}`;
  });
}

function entryText({ text, host }: SqlEntry, table: SqlTable): string {
  const column = table.columns.find((other) => same(sqlWords([hostOf(other)]), sqlWords([host])));
  const name = inDesignTerms(text, table);
  if (column) return name === `SQL-${column.element}` ? name : `${name} :-${column.element}`.trim();
  // `:-element` alone would bring an indicator that this host variable does not have.
  return `${name} ${sqlWords([host]).length === 1 ? host : inDesignTerms(host, table)}`.trim();
}

/** A keyword with its lines. A line that starts like a keyword stays on the one above. */
function clauseLines(keyword: string, texts: readonly string[]): string[] {
  const lines = [keyword];
  for (const [index, text] of texts.entries()) {
    const fits = index === 0 && keyword.length + text.length < LINE_WIDTH;
    const opens =
      OPENERS.includes(sqlWords([text])[0] ?? '') &&
      sqlWords(lines).filter((word) => word === '(').length ===
        sqlWords(lines).filter((word) => word === ')').length;
    lines.push(fits || opens ? `${lines.pop() ?? ''} ${text}` : text);
  }
  return lines;
}

/** What a condition adds to the standard one, without its AND; undefined when it does not start with it. */
function addedCondition(found: readonly SqlPart[], standard: readonly SqlPart[]): string[] | undefined {
  const words = wordsOf(found);
  const start = [wordsOf(standard), ['(', ...wordsOf(standard), ')']].find(
    (prefix) =>
      same(words.slice(0, prefix.length), prefix) && ['AND', 'OR'].includes(words[prefix.length] ?? ''),
  );
  if (!start || standard.length === 0) return undefined;
  let left = start.length + Number(words[start.length] === 'AND');
  return found.flatMap(
    ({ text }) => respell(text, (word, type) => (type !== 'end' && left-- > 0 ? '' : word)).trim() || [],
  );
}

/** The ACCESS clause, without the standard line or the head of a declaration when the statement starts with one. */
function accessLines(texts: string[], standard: SqlStatement, adding: boolean): string[] {
  const [first, ...rest] = texts;
  const usual = standard.access[0]?.text ?? '';
  const unchanged = same(sqlWords(texts), wordsOf(standard.access));
  if (unchanged && (adding || rest.length === 0)) return [];
  if (rest.length > 0 && adding && first === usual) return clauseLines('ACCESS ADD', rest);
  if (rest.length > 0 && usual.startsWith(`${first} SELECT`)) return clauseLines('ACCESS', rest);
  return clauseLines('ACCESS', texts);
}

/** The clauses that turn the standard statement into the one that is found. */
function differences(
  found: SqlStatement,
  standard: SqlStatement,
  table: SqlTable,
  adding: boolean,
): string[] {
  const list = (keyword: SqlKeyword, own: string[], usual: string[]): string[] => {
    const key = (texts: string[]): string[] => texts.map((text) => sqlWords([text]).join(' '));
    if (same(key(own), key(usual))) return [];
    const adds = adding && usual.length > 0 && same(key(own.slice(0, usual.length)), key(usual));
    return adds ? clauseLines(`${keyword} ADD`, own.slice(usual.length)) : clauseLines(keyword, own);
  };
  const texts = (parts: readonly SqlPart[]): string[] => parts.map(({ text }) => inDesignTerms(text, table));
  const entries = ({ kind, columns }: SqlStatement): string[] =>
    columns.map((entry) => entryText(kind === 'fetch' ? { ...entry, text: '' } : entry, table));
  const whole = (keyword: SqlKeyword, field: 'where' | 'parameters'): string[] =>
    same(wordsOf(found[field]), wordsOf(standard[field])) ? [] : clauseLines(keyword, texts(found[field]));
  const added = adding && addedCondition(found.where, standard.where);
  const access = accessLines(texts(found.access), standard, adding);
  const usualLast =
    found.parameters.length > 1 && found.parameters.at(-1)?.text === standard.parameters[0]?.text;
  // A rewritten ACCESS drops by itself the clauses that it spells out.
  const spelled = adding && access.length > 0 ? ['COLUMN', 'FROM', ...outerWords(found.access)] : [];
  const names = ({ from }: SqlStatement): string[] => from.map(({ text }) => text);
  return [
    access,
    list('COLUMN', entries(found), entries(standard)),
    list('FROM', names(found), names(standard)),
    added ? clauseLines('WHERE ADD', texts(added.map((text) => ({ text })))) : whole('WHERE', 'where'),
    list('ORDER', texts(found.order), texts(standard.order)),
    usualLast ? clauseLines('PARAM', texts(found.parameters.slice(0, -1))) : whole('PARAM', 'parameters'),
  ]
    .filter((lines) => lines.length > 1 || !spelled.includes(lines[0] ?? ''))
    .flat();
}

/** One access to recover, among those of its cursor or table. */
export interface Wanted {
  access: StandardAccess;
  /** Its `SQL` line. */
  header: string;
  found: FoundSql;
  at: Position;
  /** For a declaration, what its FETCH reads into. */
  hosts?: readonly string[];
  /** Whether the `SQL` line is needed even with no clause. */
  declared: boolean;
}

/** Lines that might give the statement back, the likeliest first. The last ones spell it out whole. */
function* candidates(
  { found, hosts }: Wanted,
  texts: string[],
  standard: SqlStatement,
  table: SqlTable,
): Generator<string[]> {
  const margins = found.layout?.map((line) => line.length - line.trimStart().length === INDENTS.keyword);
  yield [];
  const leading = margins?.indexOf(false) ?? 0;
  for (let lines = 0; lines <= Math.min(leading < 0 ? texts.length : leading, MAX_ACCESS_LINES); lines++) {
    const statement = cutStatement(texts, lines, lines > 0 ? margins : undefined);
    if (statement.kind === 'declare')
      statement.columns.forEach((entry, index) => {
        const usual = standard.columns.find(({ text }) => text.toUpperCase() === entry.text.toUpperCase());
        entry.host = (hosts?.length === statement.columns.length ? hosts[index] : usual?.host) ?? '';
      });
    for (const adding of [true, false]) yield differences(statement, standard, table, adding);
  }
  const spelled = clauseLines(
    'ACCESS',
    texts.map((text) => inDesignTerms(text, table)),
  );
  const empty = (keywords: string[]): string[] => [...spelled, ...keywords];
  yield spelled;
  const { kind } = cutStatement(texts);
  if (kind === 'select' || kind === 'declare') yield empty(['COLUMN', 'FROM', 'WHERE', 'ORDER', 'PARAM']);
  else yield empty(kind === 'update' || kind === 'delete' ? ['FROM', 'WHERE'] : ['COLUMN']);
}

/**
 * The -GG lines of one access: none when it is the standard one. Each candidate is generated again, and the first
 * that gives the statement back is kept. `exact` is false when none does.
 */
export function recoverAccess(
  sql: TableSql,
  variant: Variant,
  wanted: Wanted,
): { part: Customization | undefined; exact: boolean } {
  const { access, header, found, at, declared } = wanted;
  const standard = sql.statement(access, variant);
  const cursor = outerWords(sql.statement('DC', variant).access)[1] ?? '';
  // Another skeleton names its cursors in its own way.
  const foreign = found.layout ? '' : found.cursor || found.positionedOn;
  const texts = found.texts.map((text) =>
    foreign ? respell(text, (word) => (word.toUpperCase() === foreign ? cursor : word)) : text,
  );
  const words = sqlWords(texts);
  let close: { part: Customization | undefined } | undefined;
  for (const clauses of candidates(wanted, texts, standard, sql.table)) {
    const general = [header, ...clauses].map((text): GeneralLine =>
      create.generalLine(at, { kind: 'G', type: 'G', text }),
    );
    const read = segmentSql({ ...sql.table.segment, general });
    const part = clauses.length > 0 || declared ? (read.accesses[0] ?? read.methods[0]?.parts[0]) : undefined;
    const statement = sql.statement(access, {
      ...variant,
      parts: part ? [part, ...variant.parts] : variant.parts,
    });
    const lines = sql
      .write(statement)
      .slice(1, -1)
      .map(({ text }) => text);
    if (!same(sqlWords(lines), words)) continue;
    if (!found.layout || lines.join('\n') === found.layout.join('\n')) return { part, exact: true };
    close ??= { part };
  }
  return { part: close?.part, exact: close !== undefined };
}
