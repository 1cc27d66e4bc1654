import type { LayoutItem } from '../../design/data/layout.js';
import { isNumericPicture } from '../../design/data/pictures.js';
import type { CalledView } from '../../design/components/server-interface.js';
import { flaggedFields, type CategoryLetter } from '../../design/components/views.js';
import type { SegmentField } from '../access/index.js';
import { ABSENT, PRESENT, presenceFlag } from '../names/server-area.js';
import { accessesOf, flatten, viewFields, type Access, type Server } from './accesses.js';
import { indented, when } from './step.js';

/** The subscripts of the loops over repeated items. */
export const SUBSCRIPTS = ['J-OCCURS-1', 'J-OCCURS-2', 'J-OCCURS-3'];

/** A field of a View and the field of a Segment that has the same code. */
export interface Transfer {
  view: SegmentField;
  segment: SegmentField;
  /** The occurrences that both have, outermost first. */
  counts: number[];
}

/** The OCCURS above and on each item. */
export function occurrences(fields: readonly SegmentField[]): Map<LayoutItem, number[]> {
  const found = new Map<LayoutItem, number[]>();
  const visit = (item: LayoutItem, above: number[]): void => {
    const counts = item.line.occurs > 0 ? [...above, item.line.occurs] : above;
    found.set(item, counts);
    for (const child of item.children) visit(child, counts);
  };
  for (const { item } of fields) if (!found.has(item)) visit(item, []);
  return found;
}

/** Runs statements for every occurrence. `write` gets the subscripts, with their brackets. */
export function forEachOccurrence(
  counts: readonly number[],
  write: (subscripts: string) => string[],
): string[] {
  const names = SUBSCRIPTS.slice(0, counts.length);
  const body = write(names.length > 0 ? ` (${names.join(' ')})` : '');
  return body.length === 0
    ? []
    : names.reduceRight(
        (inner, name, index) => [
          `PERFORM VARYING ${name} FROM 1 BY 1`,
          `        UNTIL ${name} > ${counts[index]}`,
          ...indented(inner),
          'END-PERFORM',
        ],
        body,
      );
}

/** Whether NUMERIC can be asked of the item: a binary or floating item is always a number. */
export function isDecimal({ format }: LayoutItem): boolean {
  return (
    format !== undefined &&
    isNumericPicture(format.picture) &&
    /^(?:|COMPUTATIONAL-3|PACKED.*|SIGN.*)$/.test(format.usage)
  );
}

/** A move from a View. A numeric field that the caller left blank counts as zero. */
export function safeMove(item: LayoutItem, from: string, to: string): string[] {
  return when(isDecimal(item) && `${from} NUMERIC`, [`MOVE ${from} TO ${to}`], [`MOVE ZERO TO ${to}`]);
}

/** The presence flag of a field of the row in hand, when the View has a vector. */
export function flagOf(server: Server, view: CalledView, element: string): string | undefined {
  const field = server.contract.presence > 0 && flaggedFields(view).find(({ item }) => item.name === element);
  return field ? (field.category === 'R' ? '1-' : '') + presenceFlag(view.name, element) : undefined;
}

/** With no Segment in the repetitive category, the others work on the row in hand too. */
export function categoriesOf(server: Server, { view, category }: Access): CategoryLetter[] {
  if (view.rows === 0) return ['A'];
  return category !== 'R' && accessesOf(server, view, 'R').length === 0 ? [category, 'R'] : [category];
}

/**
 * The fields that a View and a Segment exchange. `refused` is the direction that does not apply: S for an update,
 * C for a selection. A group moves whole only when none of its members has a counterpart.
 */
export function transfersOf(server: Server, access: Access, refused: 'S' | 'C'): Transfer[] {
  const { view, fields, code, use } = access;
  const own = viewFields(view, categoriesOf(server, access));
  const named = new Map(own.map((field) => [field.item, field]));
  const others = new Map(fields.toReversed().map((field) => [field.element, field]));
  const [ownCounts, otherCounts] = [occurrences(own), occurrences(fields)];
  const visit = (item: LayoutItem): Transfer[] => {
    const { key, direction, transferSegment } = item.line;
    if (key === 'E' || direction === refused || direction === 'N') return [];
    if (transferSegment && transferSegment !== code && transferSegment !== use.segment?.code) return [];
    if (flatten(item.children).some(({ name }) => name !== 'FILLER' && others.has(name)))
      return item.children.flatMap(visit);
    const [field, segment] = [named.get(item), others.get(item.name)];
    if (!field || !segment) return [];
    const [mine = [], theirs = []] = [ownCounts.get(item), otherCounts.get(segment.item)];
    if (mine.length !== theirs.length || mine.length > SUBSCRIPTS.length) return [];
    return [
      { view: field, segment, counts: mine.map((count, index) => Math.min(count, theirs[index] ?? 0)) },
    ];
  };
  return categoriesOf(server, access).flatMap((category) => view.items[category].flatMap(visit));
}

/** The items that the keys fill, with their members. */
function keyItems({ fields, keys }: Access): Set<LayoutItem> {
  return new Set(
    flatten(fields.filter(({ name }) => keys.some(({ to }) => to === name)).map(({ item }) => item)),
  );
}

/** The transfers of an update. The keys keep what their sources gave them. */
export function updatedFields(server: Server, access: Access): Transfer[] {
  const keys = keyItems(access);
  return transfersOf(server, access, 'S').filter(({ segment }) => !keys.has(segment.item));
}

/** A field flagged absent keeps its stored value, or under NULLMNGT becomes null. */
export function toSegment(
  server: Server,
  view: CalledView,
  { view: field, segment, counts }: Transfer,
): string[] {
  const flag = flagOf(server, view, field.element);
  const indicate = (value: number): string[] =>
    segment.indicator ? [`MOVE ${value} TO ${segment.indicator}`] : [];
  const moves = forEachOccurrence(counts, (at) => safeMove(field.item, field.name + at, segment.name + at));
  const nulls = server.generation.options.on('NULLMNGT')
    ? [...forEachOccurrence(counts, (at) => [`INITIALIZE ${segment.name}${at}`]), ...indicate(-1)]
    : [];
  return when(flag && `${flag} NOT = '${ABSENT}'`, [...moves, ...indicate(0)], nulls);
}

export function cleared(server: Server, view: CalledView, { view: field, counts }: Transfer): string[] {
  const flag = flagOf(server, view, field.element);
  return [
    ...forEachOccurrence(counts, (at) => [`INITIALIZE ${field.name}${at}`]),
    ...(flag ? [`MOVE '${ABSENT}' TO ${flag}`] : []),
  ];
}

export function toView(server: Server, view: CalledView, transfer: Transfer): string[] {
  const { view: field, segment, counts } = transfer;
  const flag = flagOf(server, view, field.element);
  // Another component may answer with a numeric field as blank as it was sent.
  const move = (from: string, to: string): string[] =>
    segment.name.startsWith('1-') ? safeMove(segment.item, from, to) : [`MOVE ${from} TO ${to}`];
  const moves = forEachOccurrence(counts, (at) => move(segment.name + at, field.name + at));
  const present = [...moves, flag && `MOVE '${PRESENT}' TO ${flag}`];
  return when(segment.indicator && `${segment.indicator} NOT < 0`, present, cleared(server, view, transfer));
}

/** Gives a record that is about to be created its initial values, but for its keys. */
export function newRecord(access: Access): string[] {
  const keys = keyItems(access);
  const keyNames = new Set(access.use.keys.map(({ key }) => key));
  const declared = flatten(
    access.fields.filter(({ element }) => keyNames.has(element)).map(({ item }) => item),
  );
  const redefining = new Set(
    flatten(access.fields.filter(({ item }) => item.redefines).map(({ item }) => item)),
  );
  const counts = occurrences(access.fields);
  return access.fields.flatMap(({ item, name, element, indicator }) => {
    const known = [...(indicator ? [`MOVE 0 TO ${indicator}`] : [])];
    if (keys.has(item) || declared.includes(item)) return known;
    if (item.children.length > 0 || redefining.has(item) || element === 'FILLER') return [];
    return [...forEachOccurrence(counts.get(item) ?? [], (at) => [`INITIALIZE ${name}${at}`]), ...known];
  });
}
