/** The transfer direction and the transfer Segment of each field of a View, from the moves that the Server leaves out. */
import { referencesIn, statementsIn } from '../../../syntax/cobol/index.js';
import { inHand } from '../../../generate/names/server-area.js';
import { categoryWord, stepLabel } from '../../../generate/names/server.js';
import {
  draftServer,
  transfersOf,
  updatedFields,
  type Access,
  type Server,
  type Transfer,
} from '../../../generate/server/parts.js';
import { create, groupBy, type Component, type SegmentLine } from '../../../design/model/index.js';
import { itemName, ofKind } from '../../access/statements.js';
import type { RecoveryContext } from '../../context.js';
import { elementaryCount, endOfItem, renumbered } from '../view-lines.js';
import type { CodeMap } from './blocks.js';
import type { RequiredSegment } from './checks.js';
import type { FoundView } from './views.js';

/** A transfer that the field would have with no restriction, and whether the Server has it. */
export interface Observation {
  line: SegmentLine;
  access: Access;
  /** The line of the same Data Element in the Segment, or in the callee's View. */
  other: SegmentLine;
  /** The direction that forbids it: S for a transfer to the Segment, C for one to the View. */
  refusedBy: 'S' | 'C';
  seen: boolean;
}

/** The moves of a step, as `from to`. */
const movesIn = (map: CodeMap, label: string): string[] =>
  ofKind(statementsIn(map.ownStatements(label)), 'move').map(
    ({ source, targets }) => `${itemName(source)} ${targets[0]?.name}`,
  );

function observe(
  access: Access,
  refusedBy: 'S' | 'C',
  moves: readonly string[],
  transfers: readonly Transfer[],
): Observation[] {
  const made = new Set(moves);
  return transfers.map(({ view, segment }) => {
    const seen = made.has(
      refusedBy === 'S' ? `${view.name} ${segment.name}` : `${segment.name} ${view.name}`,
    );
    return { line: view.item.line, access, refusedBy, seen, other: segment.item.line };
  });
}

/** What a step sends to a callee. A field that no transfer accounts for is one of the callee's identifiers, and gets type U. */
function observeSending(map: CodeMap, server: Server, access: Access, label: string): Observation[] {
  const moves = movesIn(map, label);
  for (const { from, to } of access.keys)
    if (moves.includes(`${from} ${to}`)) moves.splice(moves.indexOf(`${from} ${to}`), 1);
  const transfers = transfersOf(server, access, 'S');
  for (const { element, name, item } of access.fields) {
    const sent = moves.includes(`${inHand(`${access.view.name}-${element}`)} ${name}`);
    if (sent && !transfers.some(({ segment }) => segment.name === name)) item.line.key ||= 'U';
  }
  return observe(
    access,
    'S',
    moves,
    transfers.filter(({ segment }) => !['E', 'U'].includes(segment.item.line.key)),
  );
}

/**
 * A read during a check spares the fields that an update of its category takes from the View, by an IF around their
 * moves. A move with no such IF is of a field that no update takes.
 */
function observeGuards(map: CodeMap, server: Server, access: Access, label: string): Observation[] {
  const unguarded = map
    .ownStatements(label)
    .filter((statement) => statement.kind !== 'if' || referencesIn(statement.condition)[0]?.name !== 'CATM');
  const filled = new Set(ofKind(statementsIn(unguarded), 'move').map(({ targets }) => targets[0]?.name));
  return server.accesses
    .filter(({ view, category, actions }) => view === access.view && category === access.category && actions)
    .filter((other) => other !== access)
    .flatMap((other) =>
      observe(
        other,
        'S',
        [],
        updatedFields(server, other).filter(({ view }) => filled.has(view.name)),
      ),
    );
}

function observeAccess(map: CodeMap, server: Server, access: Access): Observation[] {
  const { code, letter, view, use, callee, actions } = access;
  const step = (...words: string[]): string => stepLabel(...words, code, categoryWord(letter));
  const relay = map.get(stepLabel(view.name, code))?.label;
  const visible = (...labels: (string | false | undefined)[]): string[] =>
    labels.flatMap((label) => (label && !map.isHidden(label) ? label : []));
  const received = visible((use.reception || use.display) && step(view.name, 'TRVW'), relay).flatMap(
    (label) => observe(access, 'C', movesIn(map, label), transfersOf(server, access, 'C')),
  );
  const automatic = use.limitation === '';
  const sent = callee
    ? visible(
        automatic && !['', 'L'].includes(use.reception) && `${step('CHCK')}-ALIM`,
        automatic && use.display === 'U' && `${step('SLCT')}-ALIM`,
        relay,
      ).flatMap((label) => observeSending(map, server, access, label))
    : visible(actions && step(view.name, 'TRDT')).flatMap((label) =>
        observe(access, 'S', movesIn(map, label), updatedFields(server, access)),
      );
  const guards = visible(use.reception && step(view.name, 'TRVW')).flatMap((label) =>
    observeGuards(map, server, access, label),
  );
  return [...received, ...sent, ...guards];
}

/** By -CE line. `server` is made from a design in which no field is restricted yet. */
export function observeTransfers(map: CodeMap, server: Server): Map<SegmentLine, Observation[]> {
  return groupBy(
    server.accesses.flatMap((access) => observeAccess(map, server, access)),
    ({ line }) => line,
  );
}

type Restriction = Pick<SegmentLine, 'direction' | 'transferSegment'>;

/** The simplest restriction that explains the observations. A field that is exchanged with nothing names its own View. */
function restrictionFor(observations: readonly Observation[], view: string): Restriction | undefined {
  const segments = [
    '',
    ...new Set(observations.filter(({ seen }) => seen).map(({ access }) => access.code)),
    view,
  ];
  const candidates = segments.flatMap((transferSegment) =>
    ['', 'C', 'S'].map((direction) => ({ direction, transferSegment })),
  );
  const explains = ({ direction, transferSegment }: Restriction): boolean =>
    observations.every(
      ({ access: { code, use }, refusedBy, seen }) =>
        seen === (direction !== refusedBy && ['', code, use.segment?.code].includes(transferSegment)),
    );
  return candidates.find(explains);
}

function restrict(line: SegmentLine, observations: readonly Observation[], view: string): void {
  if (observations.every(({ seen }) => seen)) return;
  const restriction = restrictionFor(observations, view);
  // An identifier goes to a callee whatever the restriction, which may be why none fits.
  const sent = restriction
    ? []
    : observations.filter(({ access, refusedBy, seen }) => access.callee && refusedBy === 'S' && seen);
  for (const { other } of sent) other.key ||= 'U';
  const others = observations.filter((one) => !sent.includes(one));
  Object.assign(line, restriction ?? restrictionFor(others, view));
}

/** Where a called Segment stands among the lines of a View: on the run that has its Data Elements, or else on the least that holds the members. */
function spanOf(
  lines: readonly SegmentLine[],
  members: readonly SegmentLine[],
  known: readonly SegmentLine[] | undefined,
): [number, number] {
  let [start, end] = [
    lines.indexOf(members[0] as SegmentLine),
    lines.indexOf(members.at(-1) as SegmentLine) + 1,
  ];
  const same = lines.findIndex((_, index) =>
    known?.every(({ element }, rank) => lines[index + rank]?.element === element),
  );
  if (known && same >= 0 && same <= start) return [same, same + known.length];
  for (let index = end - 1; index >= 0; index--) {
    const after = endOfItem(lines, index);
    if (index >= start) end = Math.max(end, after);
    else if (after > start && after < end) start = index;
  }
  return [start, end];
}

/** Puts the call of a Segment back in the place of its items. Returns the new line, and those that it stands for. */
function foldSegment(
  context: RecoveryContext,
  lines: SegmentLine[],
  { code, members }: RequiredSegment,
): [SegmentLine, SegmentLine[]] | undefined {
  const known = context.builder.segment(code);
  const [start, end] = members.length > 0 ? spanOf(lines, members, known?.lines) : [0, 0];
  const items = lines.slice(start, end);
  const [first] = items;
  if (!first || (known && known.lines.length !== items.length)) return undefined;
  const plain = items.map((line) => ({ ...line, key: '', presence: '' }));
  const called = context.builder.addSegment(code, first.at, { lines: renumbered(plain) });
  // A date shows only in the View's checks.
  for (const [rank, { format, usage }] of items.entries())
    if (format) Object.assign(called.lines[rank] ?? {}, { format, usage });
  for (const [index, line] of lines.slice(0, start).entries())
    if (endOfItem(lines, index) > start) line.groupSize -= elementaryCount(items) - 1;
  const key = items.map((line) => line.key).find(Boolean) ?? '';
  const line = create.segmentLine(first.at, { element: code, presence: 'O', key });
  lines.splice(start, items.length, line);
  return [line, items];
}

/** Gives the lines of a View their restrictions, and puts back the calls of the Segments that it requires. */
export function restrictTransfers(
  context: RecoveryContext,
  { segment }: FoundView,
  observations: ReadonlyMap<SegmentLine, Observation[]>,
  required: readonly RequiredSegment[],
): void {
  const folded = new Map(
    required.flatMap((called) =>
      [foldSegment(context, segment.lines, called)].filter((pair) => pair !== undefined),
    ),
  );
  for (const line of renumbered(segment.lines)) {
    const own = (folded.get(line) ?? [line]).flatMap((item) => observations.get(item) ?? []);
    restrict(line, own, segment.code);
  }
}

/**
 * Gives a function that works the restrictions out again after the -CS lines have changed, since those decide which
 * moves a field would have. The call of a Segment keeps its restriction.
 */
export function restrictor(
  context: RecoveryContext,
  component: Component,
  map: CodeMap,
  views: readonly FoundView[],
): () => void {
  const { builder } = context;
  const keys = builder.design.segments.flatMap(({ lines }) => lines.map((line) => [line, line.key] as const));
  const fields = views.flatMap(({ segment: { code, lines } }) =>
    lines.filter(({ element }) => !builder.segment(element)).map((line) => ({ line, code })),
  );
  return () => {
    for (const [line, key] of keys) line.key = key;
    for (const { line } of fields) Object.assign(line, { direction: '', transferSegment: '' });
    const observations = observeTransfers(map, draftServer(context.generation(component)));
    for (const { line, code } of fields) restrict(line, observations.get(line) ?? [], code);
  };
}

/** Under NULLMNGT, a transfer to a Segment has an ELSE for the field that is flagged absent. */
export function clearsAbsentFields(map: CodeMap, views: readonly FoundView[]): boolean {
  return views.some(({ name }) =>
    ofKind(map.statements(stepLabel(name, 'TRDT')), 'if').some(
      (test) => test.condition.kind === 'relation' && test.else,
    ),
  );
}
