import { outerWords } from '../../design/sql/terms.js';
import type { SqlPart, SqlStatement } from '../../design/sql/statements.js';
import { emitter, originOf, type Source } from '../emit.js';
import type { GeneratedLine, Generation } from '../types.js';

/** One line of a statement, before it is wrapped: a keyword in the margin, then its text. */
type Row = SqlPart & { keyword: string };

/** Columns 7-72. */
const WIDTH = 66;
/** Of EXEC and END-EXEC, of a keyword, of a further line of its clause, and of what is left of a line that is too long. */
export const INDENTS = { block: 5, keyword: 7, text: 14, wrapped: 16 } as const;

/** Parameters that stand before ORDER BY. */
export const GROUPING = /^(?:GROUP|HAVING|UNION|EXCEPT|INTERSECT|MINUS)\b/;
export const TRAILING = /^(?:FOR|FETCH|OPTIMIZE|WITH|LIMIT|OFFSET|QUERYNO|SKIP|ORDER)\b/;

function rows(keyword: string, parts: readonly SqlPart[], separator = '', [open, close] = ['', '']): Row[] {
  return parts.map(({ text, line }, index) => ({
    keyword: index === 0 ? keyword : '',
    text: (index === 0 ? open : '') + text + (index === parts.length - 1 ? close : separator),
    line,
  }));
}

function statementRows({ kind, access, columns, from, where, order, parameters }: SqlStatement): Row[] {
  const last = outerWords(access).at(-1);
  const unsaid = (keyword: string): string => (last === keyword ? '' : keyword);
  const hosts = columns.map(({ host, line }) => ({ text: host, line }));
  const trailing = parameters.findIndex(({ text }) => TRAILING.test(text));
  const grouping = parameters.findIndex(({ text }) => GROUPING.test(text));
  const early = grouping < 0 ? [] : parameters.slice(grouping, trailing > grouping ? trailing : undefined);
  const body: Record<SqlStatement['kind'], () => Row[]> = {
    select: () => [
      ...rows('', columns, ','),
      ...rows('INTO', hosts, ','),
      ...rows(unsaid('FROM'), from, ','),
    ],
    declare: () => [...rows('', columns, ','), ...rows(unsaid('FROM'), from, ',')],
    insert: () => [
      ...rows(unsaid('INTO'), from, ','),
      ...rows('', columns, ',', ['(', ')']),
      ...rows('VALUES', hosts, ',', ['(', ')']),
    ],
    update: () => [
      ...rows('', from, ','),
      ...rows(
        unsaid('SET'),
        columns.map(({ text, host, line }) => ({ text: `${text} = ${host}`, line })),
        ',',
      ),
    ],
    delete: () => rows(unsaid('FROM'), from, ','),
    fetch: () => rows('INTO', hosts, ','),
    cursor: () => [],
  };
  const leading = (parts: readonly SqlPart[]): Row[] =>
    parts.map(({ text, line }) => ({ keyword: text, text: '', line }));
  return [
    ...leading(access),
    ...body[kind](),
    ...rows('WHERE', where),
    ...leading(early),
    ...rows('ORDER BY', order, ','),
    ...leading(parameters.filter((part) => !early.includes(part))),
  ];
}

/** Breaks a row between words, or after a comma or a parenthesis, and never inside a literal. */
function wrap({ keyword, text }: Row): string[] {
  const lines: string[] = [];
  let line = ' '.repeat(keyword ? INDENTS.keyword : INDENTS.text);
  const whole = keyword ? `${keyword.padEnd(INDENTS.text - INDENTS.keyword - 1)} ${text}`.trimEnd() : text;
  for (const [piece] of whole.matchAll(/ *(?:\w?(?:'[^']*')+|\w?(?:"[^"]*")+|[^\s'",(]+|\S)/g)) {
    if (line.length + piece.length <= WIDTH) {
      line += piece;
      continue;
    }
    if (line.trim()) lines.push(line);
    const word = piece.trimStart();
    line = ' '.repeat(INDENTS.wrapped + word.length <= WIDTH ? INDENTS.wrapped : INDENTS.block) + word;
  }
  return [...lines, line];
}

/** Where the lines of a statement come from. The Segment owns those that its -GG lines wrote. */
export interface SqlOrigin {
  source: Source | undefined;
  segment?: string;
  tag?: string | undefined;
  /** The database after AT. */
  database?: string | undefined;
}

/** An EXEC SQL block, without a period. */
export function execStatement(
  generation: Generation,
  statement: SqlStatement,
  origin: SqlOrigin,
): GeneratedLine[] {
  const emit = ({ line }: Partial<Row>, ...texts: string[]): GeneratedLine[] => {
    const source = line && origin.segment ? { at: line.at, owner: origin.segment } : origin.source;
    return emitter('sql', originOf(generation, source), origin.tag ?? generation.entity.code)(...texts);
  };
  return [
    ...emit({}, `     EXEC SQL${origin.database ? ` AT ${origin.database}` : ''}`),
    ...statementRows(statement).flatMap((row) => emit(row, ...wrap(row))),
    ...emit({}, '     END-EXEC'),
  ];
}

/** A short statement of the generator's own, as a whole sentence. */
export function execSql(generation: Generation, text: string, source?: Source): GeneratedLine[] {
  return emitter(
    'sql',
    originOf(generation, source),
    generation.entity.code,
  )(`     EXEC SQL ${text} END-EXEC.`);
}
