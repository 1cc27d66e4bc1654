import type { GeneralLine } from '../model/index.js';
import type { StandardAccess } from './customizations.js';
import type { SqlColumn, SqlKey, SqlTable } from './tables.js';

/** A piece of a statement. `line` is the -GG line that wrote it; a standard piece has none. */
export interface SqlPart {
  text: string;
  line?: GeneralLine | undefined;
}

/** A column or an expression, with what is read into or written to it: '' when that is unknown. */
export interface SqlEntry extends SqlPart {
  host: string;
}

/** `cursor` is an OPEN, a CLOSE, or any statement that is given whole. */
export type StatementKind = 'select' | 'declare' | 'insert' | 'update' | 'delete' | 'fetch' | 'cursor';

/** A statement cut into the clauses that -GG lines can change. */
export interface SqlStatement {
  kind: StatementKind;
  access: SqlPart[];
  columns: SqlEntry[];
  from: SqlPart[];
  /** Each part but the first starts with its connective. */
  where: SqlPart[];
  order: SqlPart[];
  parameters: SqlPart[];
}

/** All that the standard accesses of a table depend on. */
export interface AccessContext {
  table: SqlTable;
  keys: readonly SqlKey[];
  cursor: string;
  /** SQLALL. */
  allColumns: boolean;
}

export function emptyStatement(kind: StatementKind): SqlStatement {
  return { kind, access: [], columns: [], from: [], where: [], order: [], parameters: [] };
}

/** A cursor's name. `suffixes` are the method, and under CURSUFF the component. */
export function cursorName(segment: string, ...suffixes: string[]): string {
  return ['C', segment, ...suffixes.filter(Boolean)].join('_').replace(/\W/g, '_');
}

export function hostOf({ host, indicator }: SqlColumn): string {
  return indicator ? `:${host} :${indicator}` : `:${host}`;
}

const compare = ({ column }: SqlKey, sign: string): string => `${column.name} ${sign} :${column.host}`;

function joined(conditions: string[]): SqlPart[] {
  return conditions.map((text, index) => ({ text: index === 0 ? text : `AND ${text}` }));
}

/** Rows at or after a start key of several columns: `K1 > :k1 OR (K1 = :k1 AND K2 >= :k2)`. */
function atOrAfter(keys: readonly SqlKey[]): string[] {
  return keys.map((key, index) => {
    const last = compare(key, index === keys.length - 1 ? '>=' : '>');
    const equal = keys.slice(0, index).map((major) => compare(major, '='));
    return index === 0 ? last : `OR (${[...equal, last].join(' AND ')})`;
  });
}

function listCondition(keys: readonly SqlKey[]): SqlPart[] {
  const equal = keys.filter(({ constant }) => constant).map((key) => compare(key, '='));
  const [first, ...others] = atOrAfter(keys.filter(({ constant }) => !constant));
  if (!first) return joined(equal);
  const enclosed = equal.length > 0 && others.length > 0;
  const rest = others.map((text, index) => ({
    text: enclosed && index === others.length - 1 ? `${text})` : text,
  }));
  return [...joined([...equal, enclosed ? `(${first}` : first]), ...rest];
}

/** One of the ten standard accesses. */
export function standardStatement(access: StandardAccess, context: AccessContext): SqlStatement {
  const { table, keys, cursor, allColumns } = context;
  const entries = (columns: readonly SqlColumn[]): SqlEntry[] =>
    columns.map((column) => ({ text: column.name, host: hostOf(column) }));
  const make = (kind: StatementKind, verb: string, more: Partial<SqlStatement> = {}): SqlStatement => ({
    ...emptyStatement(kind),
    access: [{ text: verb }],
    ...more,
  });
  const select = allColumns ? 'SELECT ALL' : 'SELECT';
  const columns = entries(table.columns);
  const from = [{ text: table.name }];
  const where = joined(keys.map((key) => compare(key, '=')));
  switch (access) {
    case 'R':
    case 'RA':
      return make('select', select, { columns, from, where });
    case 'RU':
      return make('select', select, { columns, from, where, parameters: [{ text: 'FOR UPDATE' }] });
    case 'W':
      return make('insert', 'INSERT', { columns, from });
    case 'RW': {
      const data = table.columns.filter((column) => !keys.some((key) => key.column === column));
      return make('update', 'UPDATE', {
        columns: allColumns || data.length === 0 ? columns : entries(data),
        from,
        where,
      });
    }
    case 'D':
      return make('delete', 'DELETE', { from, where });
    case 'DC':
      return make('declare', `DECLARE ${cursor} CURSOR FOR ${select}`, {
        columns,
        from,
        where: listCondition(keys),
        order: keys.map(({ column }) => ({ text: column.name })),
      });
    case 'P':
      return make('cursor', `OPEN ${cursor}`);
    case 'RN':
      return make('fetch', `FETCH ${cursor}`, { columns });
    case 'CL':
      return make('cursor', `CLOSE ${cursor}`);
  }
}
