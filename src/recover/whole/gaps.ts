/** Finds the parts of a program that its design does not give back. */
import { checksumOf, type ProgramPart } from '../../generate/parts.js';
import type { KeptPlace } from '../../design/code/kept.js';

/** A run of parts on each side between two that agree. One side can be empty. */
export interface Gap {
  own: ProgramPart[];
  generated: ProgramPart[];
  /** The name of the generated part before it, or ''. */
  after: string;
}

export function placeOf({ generated, after }: Gap): KeptPlace {
  const [first, last] = [generated[0], generated.at(-1)];
  return first && last ? { from: first.name, thru: last.name, sum: checksumOf(generated) } : { after };
}

/** Makes each part's key unique by counting those before it that have the same record and the same code. */
function keysOf(parts: readonly ProgramPart[]): string[] {
  const counts = new Map<string, number>();
  return parts.map(({ name, code }) => {
    const key = `${name.split(' #')[0]}\n${code}`;
    const count = counts.get(key) ?? 0;
    counts.set(key, count + 1);
    return `${count} ${key}`;
  });
}

/** The most pairs that stand in the same order on both sides. They are given in the order of the first side. */
function longestInOrder(pairs: readonly (readonly [number, number])[]): (readonly [number, number])[] {
  /** For each length, the pair that ends a run of that length as early as can be. */
  const ends: number[] = [];
  const previous = pairs.map(() => -1);
  pairs.forEach(([, second], rank) => {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((pairs[ends[middle] as number]?.[1] ?? 0) < second) low = middle + 1;
      else high = middle;
    }
    previous[rank] = ends[low - 1] ?? -1;
    ends[low] = rank;
  });
  const run = [];
  for (let rank = ends.at(-1) ?? -1; rank >= 0; rank = previous[rank] as number)
    run.push(pairs[rank] as [number, number]);
  return run.reverse();
}

/** `agree` can ask more of two parts than that they have the same words. */
export function findGaps(
  own: readonly ProgramPart[],
  generated: readonly ProgramPart[],
  agree: (own: ProgramPart, generated: ProgramPart) => boolean = () => true,
): Gap[] {
  const ranks = new Map(keysOf(generated).map((key, rank) => [key, rank]));
  const pairs = keysOf(own).flatMap((key, rank) => {
    const other = ranks.get(key);
    return other !== undefined && agree(own[rank] as ProgramPart, generated[other] as ProgramPart)
      ? [[rank, other] as const]
      : [];
  });
  const gaps: Gap[] = [];
  let [mine, theirs] = [0, 0];
  for (const [first, second] of [...longestInOrder(pairs), [own.length, generated.length]]) {
    if (first > mine || second > theirs)
      gaps.push({
        own: own.slice(mine, first),
        generated: generated.slice(theirs, second),
        after: generated[theirs - 1]?.name ?? '',
      });
    [mine, theirs] = [first + 1, second + 1];
  }
  return gaps;
}

/** Only what the generated program has nowhere, not even in other words, to be added to it. */
export function additionsIn(gaps: readonly Gap[], generated: readonly ProgramPart[]): Gap[] {
  const known = new Set(generated.map(({ name }) => name));
  return gaps.flatMap((gap) => {
    let added: Gap | undefined;
    const runs: Gap[] = [];
    const nearby = new Set(gap.generated.map(({ name }) => name));
    let { after } = gap;
    for (const part of gap.own) {
      if (nearby.has(part.name)) after = part.name;
      if (known.has(part.name)) added = undefined;
      else if (added) added.own.push(part);
      else runs.push((added = { own: [part], generated: [], after }));
    }
    return runs;
  });
}
