import type { Token } from '../syntax/cobol/index.js';

/** Reserved words that mean exactly the same to every compiler. */
const SYNONYMS = new Map(
  Object.entries({
    PIC: 'PICTURE',
    VALUES: 'VALUE',
    ZEROS: 'ZERO',
    ZEROES: 'ZERO',
    SPACES: 'SPACE',
    'HIGH-VALUES': 'HIGH-VALUE',
    'LOW-VALUES': 'LOW-VALUE',
    QUOTES: 'QUOTE',
    NULLS: 'NULL',
    THROUGH: 'THRU',
    CORR: 'CORRESPONDING',
    JUST: 'JUSTIFIED',
    SYNC: 'SYNCHRONIZED',
    GREATER: '>',
    LESS: '<',
    EQUAL: '=',
    COMP: 'COMPUTATIONAL',
    'COMP-1': 'COMPUTATIONAL-1',
    'COMP-2': 'COMPUTATIONAL-2',
    'COMP-3': 'COMPUTATIONAL-3',
    'PACKED-DECIMAL': 'COMPUTATIONAL-3',
    'COMP-4': 'COMPUTATIONAL-4',
    'COMP-5': 'COMPUTATIONAL-5',
    'COMP-X': 'COMPUTATIONAL-X',
  }),
);

/** Words that may be left out, each with the words that it may follow; an empty list for any. */
const OPTIONAL_WORDS = new Map<string, string[]>([
  ['IS', []],
  ['ARE', []],
  ['THEN', []],
  ['USAGE', []],
  ['THAN', ['GREATER', 'LESS']],
  ['TO', ['GO', 'EQUAL']],
]);

export function isOptional(word: string, previous: Token | undefined): boolean {
  const after = OPTIONAL_WORDS.get(word);
  return after !== undefined && (after.length === 0 || after.includes(previous?.value ?? ''));
}

export function standardWord(word: string): string {
  return SYNONYMS.get(word) ?? word;
}

/** Counts every run of a symbol, so that XXX, X(3) and X(003) read the same. */
export function standardPicture(picture: string): string {
  let standard = '';
  let symbol = '';
  let count = 0;
  for (const [, next, times] of picture.matchAll(/(.)(?:\((\d+)\))?/g)) {
    if (next !== symbol) {
      if (symbol) standard += `${symbol}(${count})`;
      [symbol, count] = [next as string, 0];
    }
    count += Number(times ?? 1);
  }
  return `${standard}${symbol}(${count})`;
}
