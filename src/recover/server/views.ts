import { allEntries, type DataEntry } from '../../syntax/cobol/index.js';
import { digits } from '../../generate/emit.js';
import { FIELD_KEYWORDS } from '../../generate/server/notes.js';
import { create, type SegmentLine } from '../../design/model/index.js';
import { DATE_PICTURES } from '../../design/data/pictures.js';
import type { RecoveryContext } from '../context.js';
import { segmentLines } from '../data/segments.js';
import { fieldsOf, notesOf, type Note } from './notes.js';

/** The outermost items of a View, each with the entry whose OCCURS makes it part of a row. */
function itemsOf(
  name: string,
  entries: readonly DataEntry[],
  rows?: DataEntry,
): { entry: DataEntry; rows: DataEntry | undefined }[] {
  const item = new RegExp(`^${name}-(?!CAT-[ARZ]$).{1,6}$`);
  const holds = (entry: DataEntry): boolean => item.test(entry.name) || entry.children.some(holds);
  const among = entries.some(({ name: other }) => item.test(other));
  return entries.flatMap((entry) => {
    if (item.test(entry.name) || (among && entry.name === 'FILLER' && entry.level >= 5 && !holds(entry)))
      return { entry, rows };
    return holds(entry) ? itemsOf(name, entry.children, rows ?? (entry.occurs > 0 ? entry : undefined)) : [];
  });
}

const elementary = (lines: readonly SegmentLine[]): number =>
  lines.filter(({ groupSize }) => groupSize === 0).length;

/** Marks the repeated structure, unless the rows are all that follows the extraction parameters. */
function withRows(
  context: RecoveryContext,
  found: ReturnType<typeof itemsOf>,
): { lines: SegmentLine[]; occurs: number } {
  const group = found.find(
    ({ entry, rows }) => rows ?? (entry.occurs > 0 && entry.children.some(({ level }) => level !== 88)),
  );
  const inRows = found.filter((item) => (group?.rows ? item.rows === group.rows : item === group));
  const start = group ? found.indexOf(group) : found.length;
  const [top, rows, bottom] = [found.slice(0, start), inRows, found.slice(start + inRows.length)].map(
    (part) =>
      segmentLines(
        context,
        part.map(({ entry }) => entry),
      ),
  ) as [SegmentLine[], SegmentLine[], SegmentLine[]];
  const [first] = rows;
  if (!group || !first) return { lines: top, occurs: 0 };
  if (!group.rows) Object.assign(first, { key: 'R', occurs: 0 });
  else if (bottom.length === 0) for (const line of top) line.key = 'E';
  else if (first.groupSize === elementary(rows)) first.key = 'R';
  else rows.unshift(create.segmentLine(first.at, { element: 'ROWS', key: 'R', groupSize: elementary(rows) }));
  return { lines: [...top, ...rows, ...bottom], occurs: (group.rows ?? group.entry).occurs };
}

/** Puts the call of a Segment back in the place of its items. */
function callSegment(context: RecoveryContext, lines: SegmentLine[], note: Note): void {
  const [code = '', start, count] = [
    note.operands[1],
    Number(note.named['START']) - 1,
    Number(note.named['ITEMS']),
  ];
  const members = lines.slice(start, start + count);
  const plain = members.map((line, rank) => ({
    ...line,
    number: digits((rank + 1) * 10, 3),
    key: '',
    direction: '',
    transferSegment: '',
  }));
  const [first] = members;
  const called = first && context.builder.addSegment(code, first.at, { lines: plain });
  if (
    !first ||
    called?.lines.map(({ element }) => element).join() !== members.map(({ element }) => element).join()
  )
    return;
  lines.slice(0, start).forEach((line, rank) => {
    if (line.groupSize > elementary(lines.slice(rank, start))) line.groupSize -= elementary(members) - 1;
  });
  lines.splice(
    start,
    count,
    create.segmentLine(first.at, { element: code, ...fieldsOf(note, FIELD_KEYWORDS) }),
  );
}

function applyNotes(
  context: RecoveryContext,
  name: string,
  lines: SegmentLine[],
  notes: readonly Note[],
): void {
  const about = (keyword: string): Note[] =>
    notesOf(notes, keyword).filter(({ operands }) => operands[0] === name);
  for (const line of lines) line.key = '';
  for (const note of about('FIELD')) {
    const line = lines.find(({ element }) => element === note.operands[1]);
    const date = note.named['DATE'] ?? '';
    Object.assign(line ?? {}, fieldsOf(note, FIELD_KEYWORDS));
    // A date code and its picture give the same COBOL, and other programs show only the picture.
    const format = line && (line.format || context.builder.element(line.element)?.internalFormat);
    if (line && format === DATE_PICTURES[date]) Object.assign(line, { format: date, usage: 'D' });
  }
}

/** Adds the View that a record describes under `name`. Returns the step that is left for when the Segments are known. */
export function recoverView(
  context: RecoveryContext,
  name: string,
  code: string,
  records: readonly DataEntry[],
  notes: readonly Note[],
): () => void {
  const found = itemsOf(name, records);
  const [first] = found;
  if (!first || context.builder.segment(code)) return () => undefined;
  const { lines, occurs } = withRows(context, found);
  if (notes.length > 0) applyNotes(context, name, lines, notes);
  context.builder.addSegment(
    code,
    context.at((context.entry(name) ?? first.entry).first),
    { lines, occurs },
    'V',
  );
  return () => {
    const parts = notesOf(notes, 'PART').filter(({ operands }) => operands[0] === name);
    for (const note of parts.toReversed()) callSegment(context, lines, note);
    lines.forEach((line, rank) => (line.number = digits((rank + 1) * (lines.length < 100 ? 10 : 1), 3)));
  };
}

export function recoverValues(context: RecoveryContext, notes: readonly Note[]): void {
  for (const { operands, named, index } of notesOf(notes, 'VALUE')) {
    const values = context.builder.element(operands[0] ?? '')?.values;
    const number = digits(Number(operands[1]), 3);
    if (values?.every((line) => line.number !== number))
      values.push(create.valueLine(context.at(index), { number, value: named['IS'] ?? '' }));
  }
}

/**
 * The Views of another skeleton: the Segments of its communication area that have a `1-` copy, rows or a block of
 * their name. When none has, they all are.
 */
export function guessViews(context: RecoveryContext, area: readonly DataEntry[]): string[] {
  const all = allEntries(area);
  const stored = (code: string): boolean =>
    context.program.paragraphs.some(({ name }) => name.startsWith(`F80-${code}-`));
  const codes = [
    ...new Set(all.flatMap(({ name }) => /^([A-Z][A-Z0-9](?:\d\w|\w\d))-.{1,6}$/.exec(name)?.[1] ?? [])),
  ].filter((code) => !stored(code));
  const telling = codes.filter(
    (code) =>
      context.entries.some(({ name }) => name.startsWith(`1-${code}`)) ||
      context.program.paragraphs.some(({ name }) => name.includes(code)) ||
      itemsOf(code, area).some(({ entry, rows }) => rows ?? (entry.occurs > 0 && entry.children.length > 0)),
  );
  return telling.length > 0 ? telling : codes;
}
