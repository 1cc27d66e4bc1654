import { digits } from '../generate/parts.js';
import { compareEbcdic } from '../design/model/index.js';

export interface LineKey {
  number: string;
  part: string;
}

const THREE_DIGITS = Array.from({ length: 1000 }, (_, number) => digits(number, 3));
const CODE_CHARACTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';
const CODES = [...CODE_CHARACTERS].flatMap((first) => [...CODE_CHARACTERS].map((second) => first + second));

/** The first two-character code after `code` that `accepts` allows. */
export function nextCode(code: string, accepts: (code: string) => boolean = () => true): string | undefined {
  return CODES.find((candidate) => compareEbcdic(candidate, code) > 0 && accepts(candidate));
}

/** The index of the first number that sorts after a text. */
function firstAfter(text: string): number {
  if (/^\d{3}$/.test(text)) return Number(text) + 1;
  const index = THREE_DIGITS.findIndex((number) => compareEbcdic(number, text) > 0);
  return index < 0 ? 1000 : index;
}

/** The part after another. A part that runs out of room grows longer, which keeps the order. */
export function nextPart(part: string): string {
  const stem = part.slice(0, -2);
  const next = part === '' ? 'AA' : CODES[CODES.indexOf(part.slice(-2)) + 1];
  return next ? stem + next : `${part}AA`;
}

/** Keys for `count` lines between two others: round numbers where there is room, else parts of the line before. */
export function keysBetween(
  before: LineKey | undefined,
  after: string | undefined,
  count: number,
): LineKey[] {
  const low = before ? firstAfter(before.number) : 1;
  const high = after === undefined ? 1000 : firstAfter(after) - Number(/^\d{3}$/.test(after));
  const step = [10, 5, 1].find((size) => Math.ceil(low / size) * size + size * (count - 1) < high) ?? 1;
  let last = before ?? { number: '---', part: '' };
  return Array.from({ length: count }, (_, index) => {
    const number = (Math.ceil(low / step) + index) * step;
    return (last =
      number < high
        ? { number: digits(number, 3), part: '' }
        : { number: last.number, part: nextPart(last.part) });
  });
}
