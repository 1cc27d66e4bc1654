import { elementLineage } from '../../design/data/elements.js';
import type { LayoutItem } from '../../design/data/layout.js';
import { isNumericPicture } from '../../design/data/pictures.js';
import { append, digits, emitter, literal, withPeriod } from '../emit.js';
import type { GeneratedLine, Generation } from '../types.js';
import { brokenDate, canBreak } from './broken-dates.js';
import { SUFFIXES } from '../names/index.js';

export interface ItemStyle {
  /** What stands before the Data Element's code, as `OR10` or `1-OR10`. */
  prefix: string;
  /** Of the outermost items. Default 10. */
  level?: number;
  /** Give every elementary item a VALUE. */
  values?: boolean;
  /** With BREAKDATE: `group` makes a date a group of its parts, `redefine` puts them under a `-BRK` item, as host variables need. */
  dates?: 'whole' | 'group' | 'redefine';
  tag?: string;
}

/** The blanks before a clause that stands on a line of its own. */
export const CLAUSE = ' '.repeat(20);
const FIGURATIVE = /^(?:ALL |(?:ZERO(?:E?S)?|(?:SPACE|(?:HIGH|LOW)-VALUE|QUOTE|NULL)S?)$)/;

/** A level number and a name. A prefix such as `1-` stands left of the column of Segment codes. */
export function itemHead(level: number, name: string): string {
  return `      ${digits(level, 2)}`.padEnd(/^.-/.test(name) ? 18 : 20) + name;
}

export function computedFiller(level: number, length: number, width = 5): string {
  return `      ${digits(level, 2)}       FILLER         PICTURE  X(${digits(length, width)}).`;
}

export function defaultValue(picture: string): string {
  return picture === '' || isNumericPicture(picture) ? 'ZERO' : 'SPACE';
}

function initialValue(generation: Generation, { line, format }: LayoutItem): string {
  const picture = format?.picture ?? '';
  const described = (): string | undefined =>
    elementLineage(line.element, generation.scope)
      .flatMap((element) => element.values)
      .find(({ type }) => type === 'D')?.value;
  const value = (line.value === '*' ? described() : line.value)?.trim();
  if (!value) return format?.usage === 'POINTER' ? 'NULL' : defaultValue(picture);
  return /^[XZ]?['"]/.test(value) || FIGURATIVE.test(value) || isNumericPicture(picture)
    ? value
    : literal(generation, value);
}

function describeItem(
  generation: Generation,
  item: LayoutItem,
  style: Required<ItemStyle>,
  lines: GeneratedLine[],
): void {
  const { line, format, segment } = item;
  const { level, prefix } = style;
  const emit = emitter(
    'segment',
    { entity: segment.code, file: line.at.file, line: line.at.line },
    style.tag,
  );
  const name = `${prefix}-${item.name}`;
  const broken =
    format &&
    style.dates !== 'whole' &&
    canBreak(format.date, level) &&
    !(style.dates === 'redefine' && line.occurs > 0);
  const picture = broken && style.dates === 'group' ? '' : (format?.picture ?? '');
  const values = style.values && !item.redefines;
  const head = itemHead(level, name);
  const clauses = emit(
    picture && !item.redefines ? `${head.padEnd(31)} PICTURE  ${picture}` : head,
    item.redefines && `${CLAUSE}REDEFINES            ${prefix}-${item.redefines}`,
    picture && item.redefines && `         PICTURE    ${picture}`,
    line.occurs > 0 && `${CLAUSE}OCCURS       ${digits(line.occurs, 3)}     TIMES`,
    format && values && `${CLAUSE}VALUE                ${initialValue(generation, item)}`,
    format?.usage && CLAUSE + format.usage,
    format?.blankWhenZero && `${CLAUSE}BLANK WHEN ZERO`,
  );
  append(lines, withPeriod(clauses));
  if (broken && style.dates === 'redefine')
    append(
      lines,
      emit(itemHead(level, name + SUFFIXES.brokenDate), `${CLAUSE}REDEFINES            ${name}.`),
    );
  if (broken) append(lines, emit(...brokenDate(name, format.date, level, generation.profile)));
  for (const child of item.children)
    describeItem(generation, child, { ...style, level: level + 1, values }, lines);
}

/** The entries of a Segment's items. Each line knows its -CE line. */
export function describeItems(
  generation: Generation,
  items: readonly LayoutItem[],
  style: ItemStyle,
): GeneratedLine[] {
  const full = {
    level: 10,
    values: false,
    dates: generation.options.on('BREAKDATE') ? 'group' : 'whole',
    tag: generation.entity.code,
    ...style,
  } as const;
  const lines: GeneratedLine[] = [];
  for (const item of items) describeItem(generation, item, full, lines);
  return lines;
}
