/** The Views and -CS lines of a Server on another skeleton, as far as its names suggest them. */
import { allEntries, type DataEntry } from '../../syntax/cobol/index.js';
import { DLI_PROGRAM } from '../../generate/names/access.js';
import { segmentOfItem } from '../../generate/names/index.js';
import { CICS_AREA, categoryGroup, inHand } from '../../generate/names/server-area.js';
import { draftServer } from '../../generate/server/parts.js';
import { create, type Component, type SegmentCall, type SegmentLine } from '../../design/model/index.js';
import { CATEGORY_LETTERS } from '../../design/components/views.js';
import { recoverAccesses, type RecoveredAccesses } from '../access/index.js';
import { ofKind, statementsUnder, textIn } from '../access/statements.js';
import type { RecoveryContext } from '../context.js';
import { segmentLines } from '../data/segments.js';
import { writtenText } from '../text.js';
import { accessedCodes, isSegmentCode } from './sites.js';
import { areaRecords, recoverOwnLines } from './storage.js';
import { elementaryCount, renumbered } from './view-lines.js';

/** An outermost item of a View, with the entry whose OCCURS makes it part of a row. */
interface Item {
  entry: DataEntry;
  rows: DataEntry | undefined;
}

function itemsOf(view: string, entries: readonly DataEntry[], rows?: DataEntry): Item[] {
  const groups = CATEGORY_LETTERS.map((letter) => categoryGroup(view, letter));
  const isItem = ({ name }: DataEntry): boolean => segmentOfItem(name) === view && !groups.includes(name);
  const holds = (entry: DataEntry): boolean => isItem(entry) || entry.children.some(holds);
  const among = entries.some(isItem);
  return entries.flatMap((entry) => {
    if (isItem(entry) || (among && entry.name === 'FILLER' && entry.level >= 5 && !holds(entry)))
      return { entry, rows };
    return holds(entry) ? itemsOf(view, entry.children, rows ?? (entry.occurs > 0 ? entry : undefined)) : [];
  });
}

const repeats = ({ entry, rows }: Item): boolean =>
  rows !== undefined || (entry.occurs > 0 && entry.children.some(({ level }) => level !== 88));

/** Marks the repeated structure, unless the rows are all that follows the extraction parameters. */
function withRows(
  context: RecoveryContext,
  found: readonly Item[],
): { lines: SegmentLine[]; occurs: number } {
  const group = found.find(repeats);
  const inRows = found.filter((item) => (group?.rows ? item.rows === group.rows : item === group));
  const start = group ? found.indexOf(group) : found.length;
  const linesOf = (items: readonly Item[]): SegmentLine[] =>
    segmentLines(
      context,
      items.map(({ entry }) => entry),
    );
  const [top, rows, bottom] = [
    linesOf(found.slice(0, start)),
    linesOf(inRows),
    linesOf(found.slice(start + inRows.length)),
  ];
  const [first] = rows;
  if (!group || !first) return { lines: top, occurs: 0 };
  const groupSize = elementaryCount(rows);
  if (!group.rows) Object.assign(first, { key: 'R', occurs: 0 });
  else if (bottom.length === 0) for (const line of top) line.key = 'E';
  else if (first.groupSize === groupSize) first.key = 'R';
  else rows.unshift(create.segmentLine(first.at, { element: 'ROWS', key: 'R', groupSize }));
  return { lines: renumbered([...top, ...rows, ...bottom]), occurs: (group.rows ?? group.entry).occurs };
}

/** The Segments of the communication area that have a `1-` copy, rows or a block of their name. When none has, they all are Views. */
function guessViews(context: RecoveryContext, area: readonly DataEntry[]): string[] {
  const stored = accessedCodes(context.program);
  const named = new Set(allEntries(area).flatMap(({ name }) => segmentOfItem(name) ?? []));
  const codes = [...named].filter((code) => isSegmentCode(code) && !stored.has(code));
  const telling = codes.filter(
    (code) =>
      context.entries.some(({ name }) => name.startsWith(inHand(code))) ||
      context.program.paragraphs.some(({ name }) => name.includes(code)) ||
      itemsOf(code, area).some(repeats),
  );
  return telling.length > 0 ? telling : codes;
}

/** What the entries of function 80 suggest, and the first MOVE to each key. */
function guessedCalls(
  context: RecoveryContext,
  views: readonly string[],
  accesses: RecoveredAccesses,
): SegmentCall[] {
  const moves = ofKind(statementsUnder(context.program.paragraphs), 'move')
    .filter(
      ({ source, corresponding }) =>
        !corresponding && (source.kind !== 'literal' || source.type !== 'figurative'),
    )
    .flatMap((move) =>
      move.targets.map(({ name }) => ({ from: writtenText(context, move, move.source), to: name })),
    );
  const stored = [...accesses.segments.values()]
    .filter(({ code }) => !views.includes(code))
    .flatMap(({ code, usual }) => {
      const loading = moves.filter(({ to }) => to.startsWith(`${code}-`));
      const keys = accesses
        .callLines(code, usual)
        .flatMap(({ key }) => loading.find(({ to }) => to === `${code}-${key}`) ?? []);
      const view = views.find((name) => loading.some(({ from }) => from.includes(`${name}-`))) ?? views[0];
      return accesses.callLines(code, { ...usual, previous: usual.previous || (view ?? ''), moves: keys });
    });
  const served = views.map((segment) =>
    create.segmentCall(context.builder.segment(segment)?.at ?? context.at(0), {
      segment,
      number: '00',
      organization: 'S',
    }),
  );
  return [...served, ...stored];
}

function variantOf(context: RecoveryContext): string {
  const statements = statementsUnder(context.program.paragraphs);
  if (context.entry(CICS_AREA) || statements.some(({ kind }) => kind === 'cics')) return 'X0';
  return ofKind(statements, 'call').some(({ program }) => textIn(program) === DLI_PROGRAM) ? 'X1' : '';
}

/** Views, Segments and -CS lines, then the -B and -W lines. */
export function recoverForeignData(context: RecoveryContext, component: Component): RecoveredAccesses {
  const area = areaRecords(context, false);
  const views = guessViews(context, area);
  for (const view of views) {
    const items = itemsOf(view, area);
    const head = context.entry(view) ?? items[0]?.entry;
    if (head) context.builder.addSegment(view, context.at(head.first), withRows(context, items), 'V');
  }
  const accesses = recoverAccesses(context);
  Object.assign(component, {
    variant: variantOf(context),
    segmentCalls: guessedCalls(context, views, accesses),
  });
  recoverOwnLines(context, component, draftServer(context.generation(component)), area, accesses);
  return accesses;
}
