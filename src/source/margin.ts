/** Finds the columns of COBOL's code area from the content, whatever a tool has put before them. */

/** Where a program starts in a file. */
export interface Header {
  /** Of its line. */
  index: number;
  /** How many columns the code stands to the right of where it should; negative when the sequence area is cut off. */
  shift: number;
}

const HINT = /DIVISION|PROGRAM-ID/i;
/** The words that open a program, and what stands before them. */
const OPENING =
  /^(.{0,60}?)(?:(?:IDENTIFICATION|ID) +DIVISION(?: *\.| *$| {8})|(PROGRAM-ID)(?: *\.| +\S+\.))/i;
/** Blanks alone, or a sequence area and blanks. */
const PLAIN_MARGIN = /^(?:.{6} +| *)$/;
/** How many lines are weighed. */
const SAMPLE = 400;

const isBlank = (character: string): boolean => character === '' || character === ' ';

/** How well lines fit the fixed format when they stand `shift` columns to the right. */
function fitOf(sample: readonly string[], shift: number): number {
  let fit = 0;
  for (const line of sample) {
    const column = (number: number): string => line.charAt(number - 1 + shift);
    if (/[*/-]/.test(column(7))) fit += 2;
    else if (!/^[ dD$]?$/.test(column(7))) fit -= 3;
    else if (column(8) === '*' && column(9) !== '>') fit -= 2;
    if (isBlank(column(71)) && isBlank(column(72)) && !isBlank(column(73))) fit += 2;
    if (shift >= 0 && /^\d{6}/.test(line.slice(shift, shift + 6))) fit += 1;
  }
  return fit;
}

/** The best of these shifts. The first wins a tie. */
function bestShift(sample: readonly string[], shifts: readonly number[]): number {
  const fits = shifts.map((shift) => fitOf(sample, shift));
  return shifts[fits.indexOf(Math.max(...fits))] as number;
}

/** The shift of a program whose header, which starts in area A, has `before` to its left. */
function shiftOf(before: string, sample: readonly string[]): number {
  if (before.length === 7) return 0;
  if (before.length === 0) return -7;
  const inAreaA = [7, 8, 9, 10].map((column) => before.length - column).filter((shift) => shift >= -6);
  const usual = before.length < 7 ? -6 : 0;
  const mayBeUsual = before.length < 7 ? before.length <= 4 : PLAIN_MARGIN.test(before);
  return bestShift(sample, mayBeUsual ? [usual, ...inAreaA] : inAreaA);
}

/** Behind anything but a plain margin, the words could be part of a comment. PROGRAM-ID must then follow in that column. */
function isConfirmed(before: string, following: readonly string[]): boolean {
  if (/['"*]|\/ *$|[\p{L}-]$/u.test(before) && !/^[ \d]*\d{6}\*\* [^*'"]* $/.test(before)) return false;
  if (before.charAt(6) === '/') return false;
  return following.some((line) => /^ {0,4}PROGRAM-ID/i.test(line.slice(Math.max(0, before.length - 1))));
}

/** Every program's header, nested ones included. PROGRAM-ID opens a program only where the division's header is missing. */
export function* headersOf(lines: readonly string[]): Generator<Header, undefined> {
  let awaitsName = false;
  let last: Header | undefined;
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] as string;
    const found = HINT.test(line) ? OPENING.exec(line.slice(0, 140)) : null;
    if (!found) continue;
    const [, before = '', name] = found;
    if (name !== undefined && awaitsName) {
      awaitsName = false;
      continue;
    }
    const asLast = last !== undefined && last.shift > 0 && /^.{6} {1,4}$/.test(before.slice(last.shift));
    const believed =
      PLAIN_MARGIN.test(before) ||
      asLast ||
      (name === undefined && isConfirmed(before, lines.slice(index, index + SAMPLE)));
    if (!believed) continue;
    awaitsName = name === undefined && !/PROGRAM-ID/i.test(line);
    last = {
      index,
      shift: asLast ? (last as Header).shift : shiftOf(before, lines.slice(index, index + SAMPLE)),
    };
    yield last;
  }
}

/** By how much the columns of the other lines must fit better than those of the first. */
const CLEARLY_BETTER = 10;

/** Puts back the blanks that a tool has trimmed from the start of a file, so that its header stands like the rest. */
export function restoreFirstMargin(lines: string[]): void {
  const first = lines.findIndex((line) => line.trim() !== '');
  const [header = '', ...following] = lines.slice(first, first + 20);
  const before = OPENING.exec(header.slice(0, 140))?.[1];
  const named = following.map((line) => OPENING.exec(line.slice(0, 140))).find((found) => found?.[2])?.[1];
  if (before === undefined || named === undefined || named.length <= before.length) return;
  const sample = lines.slice(first + 1, first + SAMPLE);
  const [own, usual] = [shiftOf(before, sample), shiftOf(named, sample)];
  if (usual > own && fitOf(sample, usual) > fitOf(sample, own) + CLEARLY_BETTER)
    lines[first] = ' '.repeat(usual - own) + header;
}

/** A punch's control character, IBM i's sequence and date, and Endevor's level. */
const KNOWN_PREFIXES = [/^V/, /^\d{12}/, /^[ %]*\+\d{4} {4}/];

/** The one of those that nearly all the lines start with. */
export function knownPrefix(lines: readonly string[]): RegExp | undefined {
  const sample = lines.slice(0, SAMPLE).filter((line) => line.trim() !== '');
  return KNOWN_PREFIXES.find(
    (prefix) => sample.filter((line) => prefix.test(line)).length > sample.length * 0.75,
  );
}

/** The widths of what other tools put before a line. */
const PREFIX_WIDTHS = Array.from({ length: 24 }, (_, index) => index + 1);
/** A data entry that starts where the sequence area should be. */
const ENTRY_AT_LEFT = /^ {0,4}(?:0[1-9]|[1-4][05]|77|88) +[A-Z:][\w:-]*(?:\.| +[A-Z])/i;

/** The shift of code that has no header, as a copybook. It is 0 unless the lines cannot be read so. */
export function shiftOfFragment(lines: readonly string[]): number {
  const sample = lines.slice(0, SAMPLE).filter((line) => line.trim() !== '');
  const most = (test: (line: string) => boolean): boolean =>
    sample.filter(test).length >= sample.length * 0.9;
  const prefix = knownPrefix(sample);
  // A change mark in the sequence area can start with a V too.
  const isMarked = most((line) => /^V\S{5}[ *-]/.test(line));
  if (prefix && !isMarked)
    return prefix.exec(sample.find((line) => prefix.test(line)) as string)?.[0].length ?? 0;
  if (
    sample.some((line) => ENTRY_AT_LEFT.test(line)) &&
    !sample.some((line) => /^(?: {6}|\d{6})\*/.test(line))
  )
    return sample.some((line) => /^\w/.test(line)) ? -7 : -6;
  const hasIndicators = (shift: number): boolean =>
    most((line) => /^[ *\-/dD$]?$/.test(line.charAt(6 + shift)));
  const commentsOneRight =
    sample.some((line) => /^.{6} \*(?!>)/.test(line)) && sample.every((line) => isBlank(line.charAt(6)));
  if (hasIndicators(0) && !commentsOneRight) return 0;
  // What is cut off must be a prefix and a sequence number, never code.
  const cutsNoCode = (shift: number): boolean => most((line) => !/[A-Z:'"]/i.test(line.slice(1, 6 + shift)));
  const possible = PREFIX_WIDTHS.filter((shift) => hasIndicators(shift) && cutsNoCode(shift));
  return bestShift(sample, [0, ...possible]);
}
