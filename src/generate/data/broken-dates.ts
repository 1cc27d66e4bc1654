import type { Profile } from '../../design/model/index.js';
import { digits } from '../emit.js';
import { DATE_PART_NAMES, datePartGroup, dateSeparator } from '../names/index.js';

/** The parts of each date format: Y year on two digits, C year with century, M month, D day, 1 and 2 day and month in the Library's order, / a separator. */
const DATE_PARTS: Readonly<Record<string, string>> = {
  D: '12Y',
  I: 'YMD',
  C: '12C',
  S: 'CMD',
  E: '1/2/Y',
  M: '1/2/C',
  G: 'C/M/D',
};

export const BROKEN_DATE_FORMATS = Object.keys(DATE_PARTS);

/** The parts of a date format in order, as the letters Y, C, M, D and `/`; '' when it is no date. */
export function dateParts(format: string, profile: Profile): string {
  const [first, second] = profile.dateOrder === 'day-first' ? ['D', 'M'] : ['M', 'D'];
  return (DATE_PARTS[format] ?? '').replace('1', first).replace('2', second);
}

/** BREAKDATE leaves a date whole when its parts would pass level 49. */
export function canBreak(format: string, level: number): boolean {
  return format in DATE_PARTS && level <= 47;
}

/** The entries of a date's year, month, day and separators, under the item `name` of level `level`. */
export function brokenDate(name: string, format: string, level: number, profile: Profile): string[] {
  const entry = (depth: number, rest: string): string =>
    `      ${digits(level + depth, 2)}            ${name}-${rest}.`;
  let separators = 0;
  return [...dateParts(format, profile)].flatMap((part) => {
    if (part === '/') return entry(1, `${dateSeparator(++separators)}  PICTURE  X`);
    const suffix = DATE_PART_NAMES[part === 'M' || part === 'D' ? part : 'Y'];
    return [entry(1, datePartGroup(suffix)), entry(2, `${suffix}  PICTURE  ${part === 'C' ? '9(4)' : '99'}`)];
  });
}
