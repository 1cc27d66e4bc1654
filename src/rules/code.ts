import type { ProcedureLine } from '../design/model/index.js';
import { BLOCK_TYPES, CONNECTIVES, RELATIVE_TYPES } from '../design/code/structure.js';

export const STRUCTURE_TYPES: readonly string[] = [
  ...BLOCK_TYPES,
  ...Object.keys(CONNECTIVES),
  ...RELATIVE_TYPES,
];

export function isKnownType({ type }: ProcedureLine): boolean {
  return type === '' || STRUCTURE_TYPES.includes(type);
}

/** Blank, 05 for a function, 06 to 98 for a subfunction, 99 for an unlabelled block. */
export function isKnownLevel({ level }: ProcedureLine): boolean {
  return level === '' || (/^\d\d?$/.test(level) && Number(level) >= 5);
}

/**
 * Whether a field has too few words, with those of the lines that continue it. An operand is at least one word, so this
 * needs no parsing, and it runs on every line of an estate. A Macro parameter with no value can stand for any number.
 */
export function isShort(
  lines: readonly ProcedureLine[],
  start: number,
  field: 'operands' | 'condition',
  words: number,
  continues: (line: ProcedureLine) => boolean,
): boolean {
  let left = words;
  for (let index = start; left > 0; index++) {
    const line = lines[index];
    if (!line || (index > start && !continues(line))) return true;
    const text = line[field];
    for (let column = 0; column < text.length && left > 0; column++) {
      if (text[column] === '$') return false;
      if (text[column] !== ' ' && (column === 0 || text[column - 1] === ' ')) left--;
    }
  }
  return false;
}
