import { groupBy, type Segment } from '../../design/model/index.js';
import type { SqlStatement } from '../../design/sql/statements.js';
import { cutStatement } from './clauses.js';
import { sqlWords, type FoundSql } from './found.js';

export interface FoundKey {
  element: string;
  constant: boolean;
}

/** What the statements of one Segment say of its table. */
export interface FoundTable {
  name: string;
  /** Relational names, by Data Element. */
  columns: Map<string, string>;
  /** The keys of direct accesses, and those of its cursor. */
  keys: FoundKey[];
  listKeys: FoundKey[];
}

/** A column's name, as against a number or an expression. */
const NAME = /^[A-Z_#@$][\w#@$]*$/;
const SIGNS = ['=', '>', '>='];

/** The value that comes most often, the first on a tie. */
function commonest<T>(values: readonly T[], key: (value: T) => string = String): T | undefined {
  return [...groupBy(values, key).values()].reduce<T[]>(
    (best, group) => (group.length > best.length ? group : best),
    [],
  )[0];
}

/** The Data Element of a host variable of the Segment, or ''. */
function elementOf(word: string | undefined, code: string): string {
  return word?.startsWith(`:${code}-`) ? word.slice(code.length + 2) : '';
}

/** Each `column sign :ssss-ELEMENT` of a condition. */
function comparisons(
  { where }: SqlStatement,
  code: string,
): { column: string; sign: string; element: string }[] {
  const words = sqlWords(where.map(({ text }) => text));
  return words.flatMap((word, index) => {
    const [column = '', sign = ''] = words.slice(Math.max(0, index - 2), index);
    const element = elementOf(word, code);
    return element && SIGNS.includes(sign) && NAME.test(column) ? { column, sign, element } : [];
  });
}

/** The host variables that a cursor is read into. */
export function fetchedHosts(cursor: string, all: readonly FoundSql[]): string[] {
  const fetch = all.find((found) => found.verb === 'FETCH' && found.cursor === cursor);
  return fetch ? cutStatement(fetch.texts).columns.map(({ host }) => host) : [];
}

function columnNames(code: string, statements: readonly SqlStatement[]): Map<string, string> {
  const listed = statements.flatMap(({ columns }) =>
    columns.map(({ text, host }) => ({
      column: text.toUpperCase().replace(/^\w+\./, ''),
      element: elementOf(sqlWords([host])[0], code),
    })),
  );
  const pairs = [...listed, ...statements.flatMap((statement) => comparisons(statement, code))].filter(
    ({ column, element }) => element && NAME.test(column),
  );
  return new Map(
    [...groupBy(pairs, ({ element }) => element)].map(([element, group]) => [
      element,
      commonest(group.map(({ column }) => column)) ?? element,
    ]),
  );
}

/** A key that a cursor only compares for equality is a control break. */
function cursorKeys(
  cursor: SqlStatement,
  code: string,
  columns: FoundTable['columns'],
  direct: readonly string[],
): FoundKey[] {
  const compared = groupBy(comparisons(cursor, code), ({ element }) => element);
  const order = cursor.order.map(({ text }) => text.toUpperCase());
  const ordered = [...compared.keys()].filter((element) => order.includes(columns.get(element) ?? ''));
  const rank = (element: string): number => order.indexOf(columns.get(element) ?? '');
  const ranged = [...compared].filter(([, tests]) => tests.some(({ sign }) => sign !== '='));
  const likeDirect =
    direct.length > 0 &&
    direct.every((element) => compared.has(element)) &&
    ranged.every(([element]) => direct.includes(element));
  const own = ordered.length > 0 ? ordered.sort((a, b) => rank(a) - rank(b)) : [...compared.keys()];
  const standard = order.length === compared.size && ordered.length === compared.size && order.length > 0;
  const elements = !standard && (likeDirect || (direct.length > 0 && ordered.length === 0)) ? direct : own;
  return elements.map((element) => ({
    element,
    constant: compared.get(element)?.every(({ sign }) => sign === '=') ?? false,
  }));
}

/** `standard` holds the statements of the standard accesses, which alone tell the keys, and `others` the rest. */
export function foundTable(
  segment: Segment,
  code: string,
  standard: readonly FoundSql[],
  others: readonly FoundSql[],
): FoundTable {
  const all = [...standard, ...others];
  const inOrder = segment.lines.flatMap(({ element, groupSize }) =>
    groupSize > 0 || element === 'FILLER' ? [] : `:${code}-${element}`,
  );
  const statements = all.map(({ texts, verb, cursor }) => {
    const statement = cutStatement(texts);
    const fetched = verb === 'DECLARE' ? fetchedHosts(cursor, all) : [];
    // When its FETCH does not tell, a cursor with as many columns as the Segment is taken to list them in order.
    const telling =
      fetched.length === statement.columns.length && fetched.every((host) => elementOf(host, code));
    const hosts =
      telling || verb !== 'DECLARE' || statement.columns.length !== inOrder.length ? fetched : inOrder;
    if (hosts.length === statement.columns.length)
      statement.columns.forEach((entry, index) => (entry.host = hosts[index] ?? ''));
    return statement;
  });
  const elements = new Set(segment.lines.map(({ element }) => element));
  const columns = new Map([...columnNames(code, statements)].filter(([element]) => elements.has(element)));
  const telling = statements.slice(0, standard.length || undefined);
  const conditions = telling
    .filter(({ kind }) => kind !== 'declare')
    .map((statement) => [
      ...new Set(
        comparisons(statement, code).flatMap(({ sign, element }) =>
          sign === '=' && elements.has(element) ? element : [],
        ),
      ),
    ])
    .filter((keys) => keys.length > 0)
    .sort((a, b) => a.length - b.length);
  const direct = commonest(conditions) ?? [];
  const cursor = telling.find(({ kind }) => kind === 'declare');
  const listKeys = cursor
    ? cursorKeys(cursor, code, columns, direct).filter(({ element }) => elements.has(element))
    : [];
  const keys = (direct.length > 0 ? direct : listKeys.map(({ element }) => element)).map((element) => ({
    element,
    constant: false,
  }));
  const tables = statements
    .flatMap(({ from }) => from[0]?.text.toUpperCase().split(' ')[0] ?? [])
    .filter((name) => !name.includes('('));
  return { name: commonest(tables) ?? '', columns, keys, listKeys: listKeys.length > 0 ? listKeys : keys };
}

/** Writes the relational names that differ from the codes of their Data Elements. */
export function nameColumns(segment: Segment, { columns }: FoundTable): void {
  for (const line of segment.lines) {
    const name = columns.get(line.element);
    if (name && name !== line.element) line.column = name;
  }
}
