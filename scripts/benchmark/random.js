import { DEFAULT_LAYOUT } from '../../dist/syntax/export/layout.js';
import { layOut } from '../../dist/syntax/export/write.js';
import { seeded } from '../mutations.js';

export const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];

export const record = (code, fields) => layOut(DEFAULT_LAYOUT.records.get(code), fields, ' ').join('\n');
export const digits = (number, length) => String(number).padStart(length, '0');
export const pairOf = (index) => LETTERS[Math.floor(index / 26)] + LETTERS[index % 26];
export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

export function randomOf(seed) {
  const random = seeded(seed);
  const between = (low, high) => low + random.below(high - low + 1);
  const word = (low, high = low) => times(between(low, high), () => random.pick(LETTERS)).join('');
  const several = (items, count) => {
    const chosen = new Set();
    while (chosen.size < count) chosen.add(random.pick(items));
    return [...chosen];
  };
  const title = () => `${word(3, 8)} ${word(2, 9)} ${word(4, 9)}`;
  return { ...random, between, word, several, title, chance: (percent) => random.below(100) < percent };
}
