import { isComment } from '../syntax/cobol/index.js';
import { pair, size, slice, type Pair, type Range } from './align.js';
import type { Side, Sides } from './side.js';

/** The lines that hold some edits. The edits count words. */
export interface Hunk extends Pair {
  edits: Pair[];
}

/** How many lines a hunk may grow by to end on both sides at the same word. Text that was refilled never does. */
const MAX_GROWTH = 3;

function sharesLine(side: Side, word: number): boolean {
  return (side.token(word - 1)?.last ?? -1) === (side.token(word)?.first ?? -2);
}

/** How many equal words an edit must take in, in one direction, to reach a line break on both sides. */
function reach({ actual, expected }: Sides, here: number, there: number, step: 1 | -1, room: number): number {
  let breaks = 0;
  let firstBreak: number | undefined;
  for (let count = 0; count < room; count++) {
    const mine = sharesLine(actual, here + count * step);
    const theirs = sharesLine(expected, there + count * step);
    if (!mine && !theirs) return count;
    if (mine && theirs) continue;
    if (++breaks > MAX_GROWTH) return Math.max(firstBreak ?? 0, 1);
    firstBreak ??= count;
  }
  return room;
}

/** Whether an edit adds or removes the last clause of a data entry, whose period is no word. */
function movesPeriod({ actual, expected }: Sides, edit: Pair): boolean {
  const ends = (side: Side, words: Range): boolean =>
    side.texts[side.token(words.start - 1)?.last ?? -1]?.endsWith('.') === true;
  const line = actual.token(edit.actual.start - 1)?.last ?? 0;
  return (
    actual.placeOf(line).division === 'data' && ends(actual, edit.actual) !== ends(expected, edit.expected)
  );
}

function squeezed(text: string): string {
  return text.replace(/[\s*/]/g, '').toUpperCase();
}

/** Whether a line is switched off by its column 7. */
export function isSwitchedOff(text: string): boolean {
  return isComment(text) || text.startsWith('D') || text.startsWith('d');
}

/** Whether a line without code holds one of these lines of code. */
export function holdsCode(text: string, code: readonly string[]): boolean {
  const content = squeezed(text.slice(1));
  return isSwitchedOff(text) && content !== '' && code.some((line) => squeezed(line) === content);
}

/** Brings into `range` the comments next to it that are the other side's code, commented out. */
function takeSwitchedOff(side: Side, range: Range, words: Range, code: string[]): void {
  const low = (side.token(words.start - 1)?.last ?? -1) + 1;
  const high = side.token(words.end)?.first ?? side.lines.length;
  for (let line = low; line < high; line++) {
    if (line >= range.start && line < range.end) line = range.end - 1;
    else if (!holdsCode(side.lines[line]?.text ?? '', code)) continue;
    else if (size(range) === 0) Object.assign(range, { start: line, end: line + 1 });
    else Object.assign(range, { start: Math.min(range.start, line), end: Math.max(range.end, line + 1) });
  }
}

/** Moves an empty range down past the comments that both sides have before the other's lines. */
function passComments(side: Side, range: Range, other: Side, from: number, to: number): void {
  for (let line = from; line < to && side.texts[range.start] === other.texts[line]; line++)
    range.end = ++range.start;
}

/** The lines of code that are searched for among comments: the edges of a hunk are what can border them. */
function edgeTexts(side: Side, range: Range): string[] {
  const texts = slice(side.texts, range);
  const edges = texts.length > 200 ? [...texts.slice(0, 100), ...texts.slice(-100)] : texts;
  return edges.filter((text) => !isSwitchedOff(text));
}

function hunkOf({ actual, expected }: Sides, words: Pair, edits: Pair[]): Hunk {
  const mine = actual.linesOfWords(words.actual);
  const theirs = expected.linesOfWords(words.expected);
  const [myCode, theirCode] = [edgeTexts(actual, mine), edgeTexts(expected, theirs)];
  takeSwitchedOff(actual, mine, words.actual, theirCode);
  takeSwitchedOff(expected, theirs, words.expected, myCode);
  const after = (side: Side, range: Range): number => (side.token(range.start - 1)?.last ?? -1) + 1;
  if (size(mine) === 0) passComments(actual, mine, expected, after(expected, words.expected), theirs.start);
  if (size(theirs) === 0) passComments(expected, theirs, actual, after(actual, words.actual), mine.start);
  return { actual: mine, expected: theirs, edits };
}

function absorb(hunk: Hunk, next: Hunk): void {
  hunk.actual.end = Math.max(hunk.actual.end, next.actual.end);
  hunk.expected.end = Math.max(hunk.expected.end, next.expected.end);
  for (const edit of next.edits) hunk.edits.push(edit);
}

/**
 * Lays edits on lines. `words` is the stretch that they were found in. Hunks that touch become one where
 * `belongTogether` says so.
 */
export function hunksOf(
  sides: Sides,
  edits: readonly Pair[],
  belongTogether: (hunk: Hunk, next: Hunk) => boolean,
  words: Pair = pair(0, sides.actual.code.words.length, 0, sides.expected.code.words.length),
): Hunk[] {
  const hunks: Hunk[] = [];
  edits.forEach((edit, index) => {
    const { actual, expected } = edit;
    const roomBefore = actual.start - (edits[index - 1]?.actual.end ?? words.actual.start);
    const roomAfter = (edits[index + 1]?.actual.start ?? words.actual.end) - actual.end;
    const back = roomBefore > 0 && movesPeriod(sides, edit) ? 1 : 0;
    const before = back + reach(sides, actual.start - back, expected.start - back, -1, roomBefore - back);
    const after = reach(sides, actual.end, expected.end, 1, roomAfter);
    const wide = pair(
      actual.start - before,
      actual.end + after,
      expected.start - before,
      expected.end + after,
    );
    const hunk = hunkOf(sides, wide, [edit]);
    const last = hunks.at(-1);
    const overlaps = last && (hunk.actual.start < last.actual.end || hunk.expected.start < last.expected.end);
    if (overlaps) absorb(last, hunk);
    else hunks.push(hunk);
  });
  const merged: Hunk[] = [];
  hunks.forEach((hunk, index) => {
    const previous = hunks[index - 1];
    const touches =
      previous?.actual.end === hunk.actual.start && previous.expected.end === hunk.expected.start;
    if (touches && belongTogether(previous, hunk)) absorb(merged.at(-1) as Hunk, hunk);
    else merged.push(hunk);
  });
  return merged;
}
