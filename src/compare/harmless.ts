import { align, between, pair, size, slice, type Pair, type Range } from './align.js';
import { changedConstants, isConstantsRecord } from './constants.js';
import { isSwitchedOff } from './hunks.js';
import { mayInclude } from './includes.js';
import type { Side, Sides } from './side.js';
import type { HarmlessClass } from './types.js';

export interface HarmlessRun extends Pair {
  kind: HarmlessClass;
}

/** A title as Pacbase draws it, live or commented out. It only chooses between two harmless classes. */
const TITLE_LINE = /^[ *]N(?:[0-9A-Z]{2}){1,2}\.(?: |$)|^[ *] *NOTE \*|^[ *] +\*.*\*\.?$/;

function isRemark(text: string): boolean {
  return isSwitchedOff(text) || TITLE_LINE.test(text);
}

function kindOf({ actual, expected }: Sides, gap: Pair): HarmlessClass {
  const place =
    size(gap.actual) > 0 ? actual.placeOf(gap.actual.start) : expected.placeOf(gap.expected.start);
  if (place.division === 'identification') return 'identification';
  const mine = slice(actual.texts, gap.actual);
  const theirs = slice(expected.texts, gap.expected);
  const written = [...mine, ...theirs].filter((text) => text !== '');
  if (written.length > 0 && written.every(isRemark))
    return written.every((text) => TITLE_LINE.test(text)) ? 'title' : 'comment';
  const letters = (texts: string[]): string =>
    texts
      .map((text) => (isRemark(text) ? '' : text.slice(1)))
      .join('')
      .replaceAll(' ', '');
  const [a, b] = [letters(mine), letters(theirs)];
  if (a === b) return 'layout';
  if (written.some(mayInclude)) return 'structure';
  if (a.toUpperCase() === b.toUpperCase()) return 'spelling';
  if (isConstantsRecord(place.name) && changedConstants(expected.program, actual.program).length > 0)
    return 'constants';
  // A continuation repeats its quote, and an alignment can part a line from its refilled counterpart.
  return a === '' || b === '' || [...mine, ...theirs].some((text) => text.startsWith('-'))
    ? 'layout'
    : 'spelling';
}

/** The index of the first line of a range that is past the IDENTIFICATION DIVISION. */
function identificationEnd(side: Side, range: Range): number {
  const next = side.code.places.find((place) => place.division !== 'identification')?.line ?? 0;
  return Math.min(Math.max(next, range.start), range.end);
}

function textRuns(sides: Sides, gap: Pair): HarmlessRun[] {
  const { actual, expected } = gap;
  const here = identificationEnd(sides.actual, actual);
  const there = identificationEnd(sides.expected, expected);
  return [pair(actual.start, here, expected.start, there), pair(here, actual.end, there, expected.end)]
    .filter((part) => size(part.actual) + size(part.expected) > 0)
    .map((part) => ({ ...part, kind: kindOf(sides, part) }));
}

/** Adds to `runs` the lines of equal text that differ outside columns 7-72, and counts those whose tags are equal. */
function compareMargins(
  { actual, expected }: Sides,
  equal: Pair,
  countSequence: boolean,
  runs: HarmlessRun[],
): number {
  let matched = 0;
  for (
    let here = equal.actual.start, there = equal.expected.start;
    here < equal.actual.end;
    here++, there++
  ) {
    const mine = actual.lines[here];
    const theirs = expected.lines[there];
    const tagged = mine?.tag === theirs?.tag;
    if (tagged && !expected.sources?.[there]?.kept) matched++;
    if (tagged && (!countSequence || mine?.sequence.trimEnd() === theirs?.sequence.trimEnd())) continue;
    const kind = tagged ? 'sequence' : 'tags';
    const last = runs.at(-1);
    if (last?.kind === kind && last.actual.end === here && last.expected.end === there) {
      last.actual.end++;
      last.expected.end++;
    } else runs.push({ ...pair(here, here + 1, there, there + 1), kind });
  }
  return matched;
}

/** What differs in stretches whose code is the same, and how many of their lines are equal in columns 7-80. */
export function harmlessRuns(
  sides: Sides,
  stretches: readonly Pair[],
  countSequence: boolean,
): { runs: HarmlessRun[]; matched: number } {
  const { actual, expected } = sides;
  const runs: HarmlessRun[] = [];
  let matched = 0;
  for (const stretch of stretches) {
    const gaps = align(actual.texts, expected.texts, stretch);
    for (const gap of gaps) runs.push(...textRuns(sides, gap));
    for (const equal of between(gaps, stretch)) matched += compareMargins(sides, equal, countSequence, runs);
  }
  return { runs, matched };
}
