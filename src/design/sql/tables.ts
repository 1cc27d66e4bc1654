import { sortedBy, type BlockLine, type DatabaseBlock, type Scope, type Segment } from '../model/index.js';
import { segmentLayout, type LayoutItem } from '../data/layout.js';
import { blockCodeOf } from '../components/segment-calls.js';
import { sqlDialect, type SqlDialect } from './dialects.js';
import { subschemaOf } from '../data/subschemas.js';

export interface SqlColumn {
  element: string;
  /** The relational name. */
  name: string;
  /** COBOL names, without the colon. `indicator` is '' when there is none. */
  host: string;
  indicator: string;
  item: LayoutItem;
}

/** A table or view, as one program sees it. */
export interface SqlTable {
  /** The Segment's code in the program. */
  code: string;
  segment: Segment;
  /** The Segment cut down to its subschema. */
  described: Segment;
  name: string;
  block: DatabaseBlock | undefined;
  blockCode: string;
  dialect: SqlDialect;
  /** The connection that its statements name with AT, if they do. Oracle takes it from the declaration of a cursor. */
  connection: { database: string; onCursors: boolean } | undefined;
  columns: SqlColumn[];
}

export interface SqlKey {
  column: SqlColumn;
  /** Whether a list keeps it constant. */
  constant: boolean;
}

/** `plain` is VssssELEMENT, and `referenced`, under SQLREF, V-ssss-ELEMENT. */
export type IndicatorStyle = 'none' | 'plain' | 'referenced';

/** What a -CS or -CD line asks for. */
export interface TableRequest {
  code: string;
  segment: Segment;
  organization: string;
  descriptionType?: string;
  /** The Block's code, which a blank and T or V may follow. */
  externalName: string;
  tableOrView: string;
  subschema: string;
  /** Data Elements that no subschema leaves out. */
  keys: readonly string[];
  indicators: IndicatorStyle;
  /** SQLALL: every column, whatever the subschema. */
  allColumns: boolean;
}

function indicatorName(style: IndicatorStyle, code: string, element: string): string {
  if (style === 'none') return '';
  return style === 'plain' ? `V${code}${element}` : `V-${code}-${element}`;
}

/** The items that can be columns: elementary, named, neither repeated nor redefining. */
function columnItems(items: readonly LayoutItem[]): LayoutItem[] {
  return items.flatMap((item) => {
    if (item.redefines || item.line.occurs > 0) return [];
    if (item.children.length > 0) return columnItems(item.children);
    return item.name === 'FILLER' ? [] : [item];
  });
}

export function relationalName({ line, name }: LayoutItem): string {
  return line.column || name;
}

function blockLineOf(block: DatabaseBlock | undefined, request: TableRequest): BlockLine | undefined {
  const lines = block?.lines.filter(({ segment }) => segment === request.segment.code) ?? [];
  const wanted = request.tableOrView || request.externalName.split(' ')[1];
  return (
    lines.find(({ objectType }) => objectType === wanted) ??
    lines.find(({ objectType }) => ['T', 'V', ''].includes(objectType))
  );
}

/** A name that starts with a period takes the Block's external name as its prefix, except on RDMS. */
export function prefixed(name: string, { block, dialect }: Pick<SqlTable, 'block' | 'dialect'>): string {
  if (!name.startsWith('.')) return name;
  return dialect.name === 'RDMS' || !block?.externalName ? name.slice(1) : block.externalName + name;
}

export function sqlTable(request: TableRequest, scope: Scope): SqlTable {
  const { code, segment } = request;
  const blockCode = blockCodeOf(request);
  const block = scope.find('blocks', blockCode);
  const blockLine = blockLineOf(block, request);
  const dialect = sqlDialect(block?.type, request.organization);
  const subschema = request.allColumns ? '' : request.subschema || (blockLine?.subschema ?? '');
  const described = subschemaOf(segment, subschema, request.keys);
  return {
    code,
    segment,
    described,
    name: prefixed(blockLine?.externalName || segment.code, { block, dialect }),
    block,
    blockCode,
    dialect,
    connection:
      request.descriptionType === '2' && ['P', 'I'].includes(request.organization)
        ? { database: block?.externalName || blockCode, onCursors: request.organization === 'I' }
        : undefined,
    columns: columnItems(segmentLayout(described, scope).items).map((item) => ({
      element: item.name,
      name: relationalName(item),
      host: `${code}-${item.name}`,
      indicator: indicatorName(request.indicators, code, item.name),
      item,
    })),
  };
}

/** The Data Elements that a Segment's own lines mark as its sort key, major first. */
export function sortKeyElements(segment: Segment, scope: Scope): string[] {
  const marked = segmentLayout(segment, scope).all.filter(({ line }) => line.key !== '');
  return sortedBy(marked, ({ line }) => line.key).map(({ name }) => name);
}

/** The columns of some key Data Elements. A group stands for its members. */
export function sqlKeys(
  table: SqlTable,
  wanted: readonly { element: string; constant: boolean }[],
  scope: Scope,
): SqlKey[] {
  const { all } = segmentLayout(table.described, scope);
  const keys = new Map<SqlColumn, SqlKey>();
  for (const { element, constant } of wanted) {
    const items = columnItems(all.filter(({ name }) => name === element));
    for (const column of table.columns.filter(({ item }) => items.includes(item)))
      keys.set(column, { column, constant: constant || keys.get(column)?.constant === true });
  }
  return [...keys.values()];
}
