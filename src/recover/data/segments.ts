import { defaultValue, digits } from '../../generate/parts.js';
import { allEntries, lastLineOf, type DataEntry } from '../../syntax/cobol/index.js';
import { create, type Segment, type SegmentLine } from '../../design/model/index.js';
import type { FormatKind } from '../../design/data/elements.js';
import { pictureOf } from '../../design/data/pictures.js';
import { NO_COMMON_PART, type Selection } from '../../design/data/selection.js';
import type { RecoveryContext } from '../context.js';
import { foldHostDates } from '../sql/host-dates.js';
import { isEdited, recordedFormat } from './formats.js';
import {
  DATE_PART_NAMES,
  SUFFIXES,
  areaName,
  dateSeparator,
  segmentOfHead,
  segmentOfItem,
} from '../../generate/names/index.js';

/** The description of some Segments of one Data Structure, as it stands in the COBOL. */
export interface FoundDescription {
  code: string;
  first: number;
  last: number;
  /** The lines that name the area and the Segments. */
  heads: DataEntry[];
  /** The outermost items of each Segment, by its name in the program. */
  items: Map<string, DataEntry[]>;
  /** Whether the Segments share their storage behind `dd00-SUITE`. */
  redefined: boolean;
}

/** Cuts a run of entries into descriptions, one for each Data Structure. An entry that fits none is passed over. */
export function findDescriptions(entries: readonly DataEntry[]): FoundDescription[] {
  const found: FoundDescription[] = [];
  let segment = '';
  let skipTo = -1;
  for (const entry of entries) {
    if (entry.first <= skipTo || entry.level === 0) continue;
    const isHead = entry.level < 10;
    const name =
      (isHead ? segmentOfHead(entry.name) : segmentOfItem(entry.name)) ??
      (entry.name === 'FILLER' && !isHead ? segment : '');
    if (!name) continue;
    let current = found.at(-1);
    const again = isHead && entry.name === name && current?.heads.some((head) => head.name === name);
    if (!current || current.code !== name.slice(0, 2) || again) {
      found.push(
        (current = {
          code: name.slice(0, 2),
          first: entry.first,
          last: entry.last,
          heads: [],
          items: new Map(),
          redefined: false,
        }),
      );
    }
    segment = name;
    const suite = isHead && entry.name.endsWith(SUFFIXES.specificPart);
    current.redefined ||= suite;
    current.last = isHead && !suite ? entry.last : (skipTo = lastLineOf(entry));
    if (isHead) current.heads.push(entry);
    else if (current.items.has(name)) current.items.get(name)?.push(entry);
    else current.items.set(name, [entry]);
  }
  return found.filter(({ items }) => items.size > 0);
}

/** Adds an item's -CE line, and those of its members. Returns how many elementary lines that made. */
function addLines(
  context: RecoveryContext,
  entry: DataEntry,
  kind: FormatKind,
  lines: SegmentLine[],
): number {
  const element = entry.name === 'FILLER' ? 'FILLER' : /^(?:\w-)?\w{4}-(.{1,6})$/.exec(entry.name)?.[1];
  if (
    !element ||
    entry.level === 88 ||
    (context.owner(entry.first).kind === 'edit' && !context.admitsEdit(entry.first))
  )
    return 0;
  const line = create.segmentLine(context.at(entry.first), {
    element,
    occurs: entry.occurs,
    redefines: entry.redefines ? 'R' : '',
  });
  const format = recordedFormat(context, entry);
  lines.push(line);
  if (!format) {
    for (const child of entry.children) line.groupSize += addLines(context, child, kind, lines);
    if (line.groupSize === 0) lines.pop();
    return line.groupSize;
  }
  if (!context.builder.claimFormat(element, kind, format, line.at))
    Object.assign(line, { format: format.format, usage: format.usage });
  if (entry.value && entry.value !== defaultValue(pictureOf(format.format)) && entry.value !== 'NULL') {
    line.value = entry.tokens.find(({ type }) => type === 'literal')?.text ?? entry.value;
    if (entry.value.startsWith('ALL ')) line.value = `ALL ${line.value}`;
  }
  return 1;
}

/** The -CE lines of some items. Their Data Elements go into the design. */
export function segmentLines(
  context: RecoveryContext,
  items: readonly DataEntry[],
  kind: FormatKind = 'I',
): SegmentLine[] {
  const lines: SegmentLine[] = [];
  for (const item of foldHostDates(items)) addLines(context, item, kind, lines);
  const step = lines.length < 100 ? 10 : 1;
  lines.forEach((line, index) => (line.number = digits((index + 1) * step, lines.length < 1000 ? 3 : 6)));
  return lines;
}

function recordLevel({ heads, code }: FoundDescription): string {
  const levels = heads.filter(({ level }) => level < 5).map(({ level }) => level);
  const hasArea = heads[0]?.name === areaName(code) && levels.some((level) => level > (levels[0] ?? 0));
  if (levels.length === 0) return '5';
  if (levels[0] === 1) return hasArea ? '2' : '1';
  return hasArea || heads.some(({ name }) => name.endsWith(SUFFIXES.specificPart)) ? '3' : '4';
}

/** Puts a description's Segments into the design, and returns the call that describes them so. */
export function recoverDescription(
  context: RecoveryContext,
  found: FoundDescription,
): Selection & { padding: string; recovered: Segment[] } {
  const { code, heads, items, redefined } = found;
  const all = allEntries([...items.values()].flat());
  const printed =
    all.some(({ picture, clauses }) => isEdited(picture) || clauses.includes('BLANK ZERO')) &&
    all.every(({ usage }) => !usage);
  const hasCommon = redefined && items.has(areaName(code));
  let padded = false;
  const recovered = [...items].map(([name, entries]) => {
    const computed = (entry: DataEntry | undefined): boolean =>
      redefined && entry?.name === 'FILLER' && !name.endsWith('00');
    const own = entries.slice(hasCommon && computed(entries[0]) ? 1 : 0);
    if (computed(own.at(-1))) padded = own.pop() !== undefined;
    const head = heads.find((entry) => entry.name === name);
    const fields = context.builder.segment(name)
      ? {}
      : { lines: segmentLines(context, own, printed ? 'S' : 'I') };
    const segment = context.builder.addSegment(name, context.at(head?.first ?? found.first), fields);
    segment.occurs ||= head?.occurs ?? 0;
    return segment;
  });
  const level = recordLevel(found);
  const values = all.some(({ value, level }) => value !== '' && level !== 88);
  const occurs = heads.some((head) => head.occurs > 0);
  const alone = items.size === 1 && items.has(areaName(code)) && level === '1';
  const descriptionType = values ? (occurs ? '3' : '2') : occurs ? '4' : redefined || alone ? '' : '1';
  const segments =
    (redefined && !hasCommon ? NO_COMMON_PART : '') + [...items.keys()].map((name) => name.slice(2)).join('');
  return {
    code,
    dataStructure: code,
    segments,
    format: printed ? 'S' : 'I',
    descriptionType,
    level,
    padding: redefined && !padded && items.size > 1 + Number(hasCommon) ? 'N' : '',
    recovered,
  };
}

const DATE_PARTS = [...Object.values(DATE_PART_NAMES), dateSeparator(1), dateSeparator(2)];

/** Whether entries that have no telling tag are laid out as only the generator lays out a Segment. */
export function looksGenerated(record: DataEntry): boolean {
  const prefix = record.name;
  const fits = (entry: DataEntry, level: number): boolean =>
    entry.level === level &&
    (entry.name === 'FILLER' || entry.name.startsWith(prefix.slice(0, 2))) &&
    entry.tokens.every(({ value }) => value !== 'PIC') &&
    entry.children.every((child) => fits(child, level + 1));
  const part = (entry: DataEntry): boolean =>
    entry.level < 10
      ? segmentOfHead(entry.name) !== undefined &&
        (entry.name.endsWith(SUFFIXES.specificPart) ||
          (entry.children.length > 0 && entry.children.every(part)))
      : fits(entry, 10);
  const leaves = allEntries(record.children).filter(({ picture, name }) => picture && name !== 'FILLER');
  const named = leaves.every(
    ({ name }) => segmentOfItem(name) ?? DATE_PARTS.some((part) => name.endsWith(`-${part}`)),
  );
  return record.level === 1 && part(record) && named;
}
