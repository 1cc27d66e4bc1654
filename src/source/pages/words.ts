/** The words of a text whose reading depends on the code page, and how believable each reading is. */
import { COMMON_WORDS } from './vocabulary.js';

/** Every code page of both families has these at the same bytes, as it has the plain letters and the digits. */
const SHARED_SIGNS = String.raw`\x00-\x20.<(+&*);\-/,%>?:'="_`;
/** Any other character, once bytes are read as ibm-037. The control characters are the same in every page. */
export const EBCDIC_VARIANT = new RegExp(`[^${SHARED_SIGNS}A-Za-z0-9\\x7f-\\x9f]`, 'g');
/** The same, once bytes are read as latin-1. */
export const ASCII_VARIANT = /[\x80-\xff]/g;

const IN_WORD = new RegExp(`[^${SHARED_SIGNS}]`);
const LONGEST_WORD = 40;
/** ££USER and ££80EX are put right in any page, so their first characters prove nothing. */
const PROTECTED_NAME = /^(\W)\1(?:USER|80EX)/i;

export interface Word {
  text: string;
  /** Its offset in the text. */
  start: number;
  /** Whether a quote stands shortly before it, as in a literal. */
  quoted: boolean;
  /** True for ££USER or ££80EX in any spelling. */
  isProtected: boolean;
}

/** Each word that holds a character of `variant`, in order. */
export function* wordsWith(text: string, variant: RegExp): Generator<Word> {
  const pattern = new RegExp(variant);
  const isInWord = (index: number): boolean =>
    IN_WORD.test(text.charAt(index)) &&
    !(variant === EBCDIC_VARIANT && /[\x7f-\x9f]/.test(text.charAt(index)));
  for (let found = pattern.exec(text); found; found = pattern.exec(text)) {
    let start = found.index;
    let end = start + 1;
    while (found.index - start < LONGEST_WORD && isInWord(start - 1)) start--;
    while (end - found.index < LONGEST_WORD && isInWord(end)) end++;
    if (PROTECTED_NAME.test(text.slice(found.index, found.index + 6))) {
      pattern.lastIndex = found.index + 6;
      yield {
        text: text.slice(found.index, found.index + 6),
        start: found.index,
        quoted: false,
        isProtected: true,
      };
      continue;
    }
    pattern.lastIndex = end;
    const quoted = /['"][^\n]*$/.test(text.slice(Math.max(0, start - 40), start));
    yield { text: text.slice(start, end), start, quoted, isProtected: false };
  }
}

/** Readings that nobody writes. Signs that can be part of a name, a path or an address are not among them. */
const ABSURD = [
  /\p{Cc}|[ŠšŽž\u00AD¨´¸¯‾ˆ˜ƒ‚„†‡‰\u2500-\u25FF\uE000-\uF8FF]/u,
  /\p{L}[¢¦¬¼½¾¶±×÷©®¹²³¥µ·‹›“”]\p{L}/u,
  /\p{Ll}[{}`~^£§°¡¿!]\p{Ll}/u,
  // A capital with an accent in the middle of a word in lower case
  /\p{Ll}(?![A-Z])\p{Lu}|^(?![A-Z])\p{Lu}\p{Ll}+(?![A-Z])\p{Lu}/u,
];

/** A whole word counts for this much when it is a common one, and against when it is absurd. */
export const WEIGHTS = { common: 3, absurd: -2, parameter: 2, witnessed: 6, witnessedSign: 3 } as const;

/** What a reading proves. Only this can rule a page out, so it is silent on all that real programs could hold. */
export function proofOf(reading: string): number {
  if (PROTECTED_NAME.test(reading)) return 0;
  // The euro took the place of this sign, which nobody used.
  if (reading.includes('¤')) return 2 * WEIGHTS.absurd;
  if (ABSURD.some((pattern) => pattern.test(reading))) return WEIGHTS.absurd;
  const bare = reading.replace(/^.*’|^[\d«]+|[\d»!]+$/g, '');
  // A word that mixes cases, as CAFé, may be what a wrong page makes of capitals.
  const isSpelled = bare === bare.toUpperCase() || bare.slice(1) === bare.slice(1).toLowerCase();
  return isSpelled && COMMON_WORDS.has(bare.toLowerCase()) ? WEIGHTS.common : 0;
}

/** How often each sign turns up in programs and designs, on a scale where an unlisted sign is 0. */
const SIGN_RANKS: [signs: string, rank: number][] = [
  ['$#@!€', 3],
  ['£|[]{}\\°§’‘“”–—…«»', 2],
  ['^~`¬', 1],
];
const COMMON_LETTERS = 'éèàçùêâîôûëïœäöüßñáíóú';
const RARER_LETTERS = 'òìåæø';

function likelihoodOf(character: string, before: string, after: string): number {
  const neighbours = before + after;
  if (character === '$' && /\d/.test(after) && !/\p{L}/u.test(before)) return 7;
  if (character === '|' && neighbours.includes('|')) return 5;
  const rarity = RARER_LETTERS.includes(character.toLowerCase()) ? 1 : 0;
  if (rarity || COMMON_LETTERS.includes(character.toLowerCase())) {
    const lower = character === character.toLowerCase();
    if (!/\p{L}/u.test(neighbours)) return 'àÀ'.includes(character) ? 3 : 1;
    if (/\d/.test(neighbours) || (!lower && /\p{Ll}/u.test(before))) return 1;
    return (!lower || /\p{Ll}/u.test(neighbours) ? 6 : 4) - rarity;
  }
  const rank = SIGN_RANKS.find(([signs]) => signs.includes(character))?.[1] ?? 0;
  return /^\p{L}{2}$/u.test(neighbours) ? rank - 1 : rank;
}

/** How natural a reading looks. It only orders the pages that nothing rules out. */
export function likelihood(reading: string): number {
  if (PROTECTED_NAME.test(reading)) return reading.startsWith('£') ? 18 : 0;
  let sum = 0;
  for (let index = 0; index < reading.length; index++) {
    const character = reading.charAt(index);
    if (!/[A-Za-z0-9]/.test(character))
      sum += likelihoodOf(character, reading.charAt(index - 1), reading.charAt(index + 1));
  }
  return sum;
}
