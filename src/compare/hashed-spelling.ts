/**
 * The spelling in which words are aligned, and then hashed for a baseline. No verdict rests on it: flow/ decides what
 * means the same. Stored baselines do rest on it, so it must not change.
 */
import type { Token } from '../syntax/cobol/index.js';
import { SYNONYMS } from '../syntax/cobol/words.js';

const KEPT_AS_WRITTEN = new Set(['AREAS', 'CONTROLS', 'EOP', 'LIMITS', 'LINES', 'RECORDS', 'REPORTS']);
const SIGNS = new Map(Object.entries({ GREATER: '>', LESS: '<', EQUAL: '=' }));
const LEFT_OUT = new Set(['IS', 'ARE', 'THEN', 'USAGE']);
const LEFT_OUT_AFTER = new Set(['GREATER THAN', 'LESS THAN', 'GO TO', 'EQUAL TO']);

export function hashedWord(word: string): string {
  return KEPT_AS_WRITTEN.has(word) ? word : (SIGNS.get(word) ?? SYNONYMS.get(word) ?? word);
}

/** Counts every run of a symbol, so that XXX, X(3) and X(003) read the same. */
export function hashedPicture(picture: string): string {
  const runs: [symbol: string, count: number][] = [];
  for (const [, symbol = '', times = 1] of picture.matchAll(/(.)(?:\((\d+)\))?/g)) {
    const last = runs.at(-1);
    if (last?.[0] === symbol) last[1] += Number(times);
    else runs.push([symbol, Number(times)]);
  }
  return runs.map(([symbol, count]) => `${symbol}(${count})`).join('');
}

/** A token outside an EXEC block. Undefined for an optional word. */
export function hashedSpelling({ type, value }: Token, previous: Token | undefined): string | undefined {
  if (type === 'picture') return hashedPicture(value);
  if (type === 'sign' && value === '.') return 'no separator .';
  if (type !== 'word') return value;
  const mayFollow = value === 'TO' || value === 'THAN';
  if (LEFT_OUT.has(value) || (mayFollow && LEFT_OUT_AFTER.has(`${previous?.value} ${value}`)))
    return undefined;
  return hashedWord(value);
}
