/**
 * Some field values leave no trace of their own: specific code replaces the step that would show them, or the
 * Segment has no access. They still change the code around it. Such values are tried one by one against the COBOL.
 */
import { isComment } from '../../../syntax/cobol/index.js';
import { generateProgram } from '../../../generate/index.js';
import { Repository, groupBy, type Component, type SegmentCall } from '../../../design/model/index.js';
import type { RecoveryContext } from '../../context.js';

/** The most designs that are generated for one program, so that a real edit costs little. */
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
const FIELDS = ['previous', 'limitation', 'category', 'organization', 'display', 'reception'] as const;
type Field = (typeof FIELDS)[number];

/** The values that a field of a use could have. `all` holds every -CS line. */
function valuesOf(field: Field, head: SegmentCall, all: readonly SegmentCall[]): string[] {
  const isCall = head.organization === '2' || head.organization === 'X';
  const others = all.filter(({ segment, number }) => segment !== head.segment && number === '00');
  return {
    previous: others
      .filter(({ category, organization }) => category === head.category || organization === 'S')
      .map(({ segment }) => segment),
    limitation: ['', 'U', 'P'],
    category: ['', 'R', 'Z'].filter(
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

/** `written` holds columns 7-72 of the program as it was given. A change stays when it brings the generated code nearer. */
export function refineUses(
  context: RecoveryContext,
  component: Component,
  written: readonly string[],
  doubtful: ReadonlySet<string>,
): void {
  const { builder, profile, settings } = context;
  const target = linePairs(written.filter((_, index) => context.owner(index).kind !== 'edit'));
  const measure = (): number => {
    const { lines, findings } = generateProgram(component, new Repository(builder.design), {
      profile,
      settings,
    });
    const refused = findings.some(({ severity }) => severity === 'error');
    return distance(target, linePairs(lines.map(({ text }) => text))) + (refused ? target.size : 0);
  };
  const uses: SegmentCall[][] = [
    ...groupBy(component.segmentCalls, ({ category, segment }) => `${category} ${segment}`).values(),
  ];
  let best = measure();
  let trials = 0;
  const attempt = (rank: number, field: Field): void => {
    const [head] = uses[rank] ?? [];
    for (const value of head && doubtful.has(head.segment) ? valuesOf(field, head, uses.flat()) : []) {
      const lines = withValue(uses[rank] ?? [], field, value);
      if (!lines || best === 0 || trials++ >= MOST_TRIALS) continue;
      component.segmentCalls = uses.with(rank, lines).flat();
      const reached = measure();
      if (reached < best) [best, uses[rank]] = [reached, lines];
    }
  };
  for (let before = Infinity; best < before;) {
    before = best;
    for (const field of FIELDS) for (const rank of uses.keys()) attempt(rank, field);
  }
  component.segmentCalls = uses.flat();
}
