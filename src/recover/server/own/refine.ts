/**
 * Some field values leave no trace of their own: specific code replaces the step that would show them, or the
 * Segment has no access. They still change the code around it. Such values are tried one by one against the COBOL.
 */
import { isComment } from '../../../syntax/cobol/index.js';
import { generateProgram } from '../../../generate/index.js';
import { Repository, groupBy, type Component, type SegmentCall } from '../../../design/model/index.js';
import type { RecoveryContext } from '../../context.js';
import type { FoundView } from './views.js';

/** The most designs that are generated in one round of trials, so that a real edit costs little. */
const MOST_TRIALS = 150;

/** Each line of code with the one before it, counted. */
function linePairs(texts: readonly string[]): Map<string, number> {
  const pairs = new Map<string, number>();
  let previous = '';
  for (const text of texts) {
    if (text === '' || isComment(text)) continue;
    const pair = `${previous}\n${text}`;
    pairs.set(pair, (pairs.get(pair) ?? 0) + 1);
    previous = text;
  }
  return pairs;
}

function distance(first: ReadonlyMap<string, number>, second: ReadonlyMap<string, number>): number {
  let sum = 0;
  for (const [pair, count] of first) sum += Math.abs(count - (second.get(pair) ?? 0));
  for (const [pair, count] of second) if (!first.has(pair)) sum += count;
  return sum;
}

/** The fields in doubt, the likeliest to be wrong first. */
const FIELDS = ['category', 'previous', 'limitation', 'organization', 'display', 'reception'] as const;
type Field = (typeof FIELDS)[number];

/** The values that a field of a use could have. `all` holds every -CS line. */
function valuesOf(field: Field, head: SegmentCall, all: readonly SegmentCall[]): string[] {
  const isCall = head.organization === '2' || head.organization === 'X';
  const others = all.filter(({ segment, number }) => segment !== head.segment && number === '00');
  // A Segment and its previous one are in one category.
  const isChained = others.some(
    ({ segment, previous, organization }) =>
      previous === head.segment || (segment === head.previous && organization !== 'S'),
  );
  return {
    previous: others
      .filter(({ category, organization }) => category === head.category || organization === 'S')
      .map(({ segment }) => segment),
    limitation: ['', 'U', 'P'],
    category: (isChained ? [] : ['', 'R', 'Z']).filter(
      (category) => !all.some((line) => line.segment === head.segment && line.category === category),
    ),
    organization: isCall ? ['2', 'X'] : [],
    display: isCall ? ['', 'A', 'U'] : ['', 'A'],
    reception: ['', ...(isCall ? 'LEMXTU' : 'LEMXSCT')],
  }[field];
}

/** The lines of a use with another value in one field; undefined when it has that value. */
function withValue(lines: readonly SegmentCall[], field: Field, value: string): SegmentCall[] | undefined {
  // Reception and Display stand on the line of the key that is read by, which may be a secondary one.
  const user =
    field === 'reception' || field === 'display'
      ? lines.findIndex(({ reception, display }) => reception || display)
      : 0;
  const rank = Math.max(0, user);
  if (lines[rank]?.[field] === value) return undefined;
  return lines.map((line, index) =>
    index === rank || field === 'category' ? { ...line, [field]: value } : line,
  );
}

/** The -CS lines of a Server, by use. */
type Uses = readonly (readonly SegmentCall[])[];

/** The designs that differ from `uses` in one field of one use. */
function* withOtherValue(uses: Uses, rank: number, field: Field): Generator<Uses> {
  const lines = uses[rank] ?? [];
  for (const value of lines[0] ? valuesOf(field, lines[0], uses.flat()) : []) {
    const changed = withValue(lines, field, value);
    if (changed) yield uses.with(rank, changed);
  }
}

/** A Segment with neither Reception nor Display can come from another category, to be the previous one of this use. */
function* withIdleParent(uses: Uses, rank: number): Generator<Uses> {
  const lines = uses[rank] ?? [];
  const { category = '', segment: own } = lines[0] ?? {};
  for (const [index, others] of uses.entries()) {
    const { segment = '', organization } = others[0] ?? {};
    const idle =
      organization !== 'S' &&
      segment !== own &&
      others.every(({ reception, display }) => !reception && !display);
    const [moved, following] = [
      idle && withValue(others, 'category', category),
      withValue(lines, 'previous', segment),
    ];
    if (moved && following) yield uses.with(index, moved).with(rank, following);
  }
}

/** The lines of a use in another category, with neither Reception nor Display. */
const idleCopy = (lines: readonly SegmentCall[], category: string): SegmentCall[] =>
  lines.map((line) => ({ ...line, category, reception: '', display: '' }));

/** A Segment that is used in another category can have a second, idle use in this one, to be the previous one of this use. */
function* withIdleCopy(uses: Uses, rank: number): Generator<Uses> {
  const lines = uses[rank] ?? [];
  const { category = '', segment: own } = lines[0] ?? {};
  const present = new Set(uses.flatMap(([head]) => (head?.category === category ? head.segment : [])));
  for (const others of uses) {
    const { segment = '', organization } = others[0] ?? {};
    if (organization === 'S' || segment === own || present.has(segment)) continue;
    const following = withValue(lines, 'previous', segment);
    if (following) yield [...uses.with(rank, following), idleCopy(others, category)];
  }
}

/** An idle use in the repetitive category has no step, but keeps the View from answering with its top as one row. */
function* withIdleRows(uses: Uses, rank: number): Generator<Uses> {
  if (uses.some(([head]) => head?.category === 'R')) return;
  const idle = idleCopy(uses[rank] ?? [], 'R');
  for (const limitation of ['', 'P']) yield [...uses, idle.map((line) => ({ ...line, limitation }))];
}

/** When the step that loads the keys is replaced, it still matters whether there is a key, and whether it comes from the View. */
function* withOtherKeys(uses: Uses, rank: number, { builder }: RecoveryContext): Generator<Uses> {
  const lines = uses[rank] ?? [];
  const [head] = lines;
  if (head?.organization === 'W' && !head.key)
    for (const { element } of builder.segment(head.segment)?.lines ?? [])
      for (const keySource of element === 'FILLER' ? [] : ['ZERO', ''])
        yield uses.with(rank, [{ ...head, key: element, keySource }]);
  for (const [index, line] of lines.entries())
    if (line.key && !line.keySource) yield uses.with(rank, lines.with(index, { ...line, keySource: 'ZERO' }));
}

/** Under a limitation nothing loads the key of a call, but a key is no field that the call updates. */
function* withCallKey(uses: Uses, rank: number, { builder }: RecoveryContext): Generator<Uses> {
  const [head] = uses[rank] ?? [];
  if (!head || head.key || !head.limitation || !['2', 'X'].includes(head.organization)) return;
  for (const { element } of builder.segment(head.repositorySegment || head.segment)?.lines ?? [])
    yield uses.with(rank, [{ ...head, key: element, keySource: 'ZERO' }]);
}

/** A Segment that is only described has no list, so limitation P is what lets it stand in the repetitive category. */
function* withDescribedRows(uses: Uses, rank: number): Generator<Uses> {
  const lines = uses[rank] ?? [];
  const free = lines[0] && valuesOf('category', lines[0], uses.flat()).includes('R');
  const moved = free && withValue(lines, 'category', 'R');
  const limited = moved && withValue(moved, 'limitation', 'P');
  if (limited) yield uses.with(rank, limited);
}

const CHANGES: readonly ((uses: Uses, rank: number, context: RecoveryContext) => Iterable<Uses>)[] = [
  withCallKey,
  ...FIELDS.map((field) => (uses: Uses, rank: number) => withOtherValue(uses, rank, field)),
  withIdleParent,
  withOtherKeys,
  withIdleCopy,
  withDescribedRows,
  withIdleRows,
];

/**
 * `written` holds columns 7-72 of the program as it was given. `restrict` fits the Views to the -CS lines on trial. A
 * change stays when it brings the generated code nearer.
 */
export function refineUses(
  context: RecoveryContext,
  component: Component,
  written: readonly string[],
  doubtful: ReadonlySet<string>,
  views: readonly FoundView[],
  restrict: () => void,
): void {
  const { builder, profile, settings } = context;
  // The generator leaves the first line without a tag. Taken for an edit, it would keep every design from being exact.
  const start = context.program.tokens[0]?.first;
  const target = linePairs(
    written.filter((_, index) => index === start || context.owner(index).kind !== 'edit'),
  );
  const measure = (): number => {
    const { lines, findings } = generateProgram(component, new Repository(builder.design), {
      profile,
      settings,
    });
    const refused = findings.some(({ severity }) => severity === 'error');
    return distance(target, linePairs(lines.map(({ text }) => text))) + (refused ? target.size : 0);
  };
  let uses: Uses = [
    ...groupBy(component.segmentCalls, ({ category, segment }) => `${category} ${segment}`).values(),
  ];
  const ranks = [...uses.keys()].filter((rank) => doubtful.has(uses[rank]?.[0]?.segment ?? ''));
  const asRead = uses;
  // A use that lacks only its previous Segment may have been moved to another category on the way.
  const withPreviousAsRead = (now: Uses, rank: number): Iterable<Uses> =>
    now[rank] === asRead[rank] ? [] : withOtherValue(now.with(rank, asRead[rank] ?? []), rank, 'previous');
  const climb = (refit: boolean): number => {
    const adopt = (trial: Uses): number => {
      component.segmentCalls = trial.flat();
      if (refit) restrict();
      return measure();
    };
    let best = adopt(uses);
    let trials = 0;
    for (let before = Infinity; best < before;) {
      before = best;
      for (const change of [...CHANGES, withPreviousAsRead])
        for (const rank of ranks)
          for (const trial of change(uses, rank, context)) {
            const reached = best > 0 && trials++ < MOST_TRIALS ? adopt(trial) : Infinity;
            if (reached < best) [best, uses] = [reached, trial];
          }
    }
    return trials > 0 ? adopt(uses) : best;
  };
  // Views that adapt to each trial can make a wrong one look nearer, so they are held still at first.
  let best = climb(false) && climb(true);
  // Where the transfers to a View are replaced, a direction still shows in the fields that a failed read clears.
  const fields = views.flatMap(({ segment }) => segment.lines).filter(({ direction }) => !direction);
  for (const line of fields.slice(0, MOST_TRIALS)) {
    if (best === 0) return;
    line.direction = 'C';
    const reached = measure();
    if (reached < best) best = reached;
    else line.direction = '';
  }
}
