import { diffArrays } from 'diff';

/** Indexes from `start` up to, and without, `end`. */
export interface Range {
  start: number;
  end: number;
}

/** A range of each side: the user's COBOL, and the COBOL that it is held against. */
export interface Pair {
  actual: Range;
  expected: Range;
}

/** The shortest edit script costs the square of its length, so it is sought only while it is short. */
const MAX_EDIT_LENGTH = 80;

/** Each round of anchors reads its stretch once. Past this many, a stretch is reported whole. */
const MAX_ROUNDS = 24;

export function pair(
  actualStart: number,
  actualEnd: number,
  expectedStart: number,
  expectedEnd: number,
): Pair {
  return {
    actual: { start: actualStart, end: actualEnd },
    expected: { start: expectedStart, end: expectedEnd },
  };
}

export function size(range: Range): number {
  return range.end - range.start;
}

export function slice<T>(items: readonly T[], range: Range): T[] {
  return items.slice(range.start, range.end);
}

export function indexes({ start, end }: Range): number[] {
  return Array.from({ length: Math.max(0, end - start) }, (_, offset) => start + offset);
}

/** The stretches of `whole` before, between and after the given ones, empty stretches included. */
export function between(stretches: readonly Pair[], whole: Pair): Pair[] {
  return [...stretches, undefined].map((next, index) => {
    const previous = stretches[index - 1];
    return pair(
      previous?.actual.end ?? whole.actual.start,
      next?.actual.start ?? whole.actual.end,
      previous?.expected.end ?? whole.expected.start,
      next?.expected.start ?? whole.expected.end,
    );
  });
}

/** The longest chain of matches that rises on both sides. The matches already rise on the actual side. */
function longestChain(matches: readonly Pair[]): Pair[] {
  const tails: number[] = [];
  const previous = matches.map((match, index) => {
    let low = 0;
    let high = tails.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((matches[tails[middle] as number] as Pair).expected.start < match.expected.start) low = middle + 1;
      else high = middle;
    }
    tails[low] = index;
    return tails[low - 1] ?? -1;
  });
  const chain: Pair[] = [];
  for (let index = tails.at(-1) ?? -1; index >= 0; index = previous[index] as number)
    chain.push(matches[index] as Pair);
  return chain.reverse();
}

function positions(keys: readonly string[], range: Range): Map<string, number[]> {
  const found = new Map<string, number[]>();
  for (let index = range.start; index < range.end; index++) {
    const key = keys[index] as string;
    const list = found.get(key);
    if (list) list.push(index);
    else found.set(key, [index]);
  }
  return found;
}

/**
 * Matches the keys that stand once on each side. Where there is none, it matches the nth of a key with its nth, or
 * the keys that stand level, whichever gives more.
 */
function anchors(actual: readonly string[], expected: readonly string[], stretch: Pair): Pair[] {
  const theirs = positions(expected, stretch.expected);
  const unique: Pair[] = [];
  const repeated: Pair[] = [];
  for (const [key, mine] of positions(actual, stretch.actual)) {
    const others = theirs.get(key) ?? [];
    const list = mine.length === 1 && others.length === 1 ? unique : repeated;
    for (let nth = 0; nth < Math.min(mine.length, others.length); nth++) {
      const [here, there] = [mine[nth] as number, others[nth] as number];
      list.push(pair(here, here + 1, there, there + 1));
    }
  }
  if (unique.length > 0) return longestChain(unique);
  const chain = longestChain(repeated.sort((a, b) => a.actual.start - b.actual.start));
  const level: Pair[] = [];
  for (let offset = 0; offset < Math.min(size(stretch.actual), size(stretch.expected)); offset++) {
    const [here, there] = [stretch.actual.start + offset, stretch.expected.start + offset];
    if (actual[here] === expected[there]) level.push(pair(here, here + 1, there, there + 1));
  }
  return level.length >= chain.length ? level : chain;
}

/** The runs that a shortest edit script keeps, or undefined when that script is too long to seek. */
function shortest(actual: readonly string[], expected: readonly string[], stretch: Pair): Pair[] | undefined {
  if (Math.abs(size(stretch.actual) - size(stretch.expected)) > MAX_EDIT_LENGTH) return undefined;
  const script = diffArrays(slice(expected, stretch.expected), slice(actual, stretch.actual), {
    maxEditLength: MAX_EDIT_LENGTH,
  });
  if (!script) return undefined;
  const kept: Pair[] = [];
  let here = stretch.actual.start;
  let there = stretch.expected.start;
  for (const { added, removed, count } of script) {
    if (!added && !removed) kept.push(pair(here, here + count, there, there + count));
    if (!removed) here += count;
    if (!added) there += count;
  }
  return kept;
}

/**
 * The stretches where two sequences differ, in order. All that lies outside them is equal, key for key, so a poor
 * alignment can widen a stretch and can never lose one.
 */
export function align(
  actual: readonly string[],
  expected: readonly string[],
  whole: Pair = pair(0, actual.length, 0, expected.length),
): Pair[] {
  const gaps: Pair[] = [];
  const visit = (stretch: Pair, round: number): void => {
    let { start: a, end: aEnd } = stretch.actual;
    let { start: e, end: eEnd } = stretch.expected;
    for (; a < aEnd && e < eEnd && actual[a] === expected[e]; a++) e++;
    for (; a < aEnd && e < eEnd && actual[aEnd - 1] === expected[eEnd - 1]; aEnd--) eEnd--;
    if (a === aEnd && e === eEnd) return;
    const gap = pair(a, aEnd, e, eEnd);
    const settled = a === aEnd || e === eEnd || aEnd - a + eEnd - e === 2 || round === MAX_ROUNDS;
    const kept = settled ? [] : (shortest(actual, expected, gap) ?? anchors(actual, expected, gap));
    if (kept.length === 0) gaps.push(gap);
    else for (const part of between(kept, gap)) visit(part, round + 1);
  };
  visit(whole, 0);
  return gaps;
}

/** The indexes that `align` leaves equal, as [actual, expected]. */
export function* matches(gaps: readonly Pair[], whole: Pair): Generator<[number, number]> {
  for (const { actual, expected } of between(gaps, whole))
    for (let offset = 0; offset < size(actual); offset++)
      yield [actual.start + offset, expected.start + offset];
}

/** The index of the last item whose position is not past `position`, or -1. Positions rise. */
export function lastUpTo<T>(items: readonly T[], position: number, positionOf: (item: T) => number): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (positionOf(items[middle] as T) <= position) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
