import type { Token } from '../../syntax/cobol/index.js';
import type { Range } from '../align.js';
import type { Side, Sides } from '../side.js';

const MAX_QUOTED = 70;
const MAX_ITEMS = 4;

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

/** The first few items, and how many more there are. */
export function some(items: readonly string[], separator: string): string {
  const shown = items.slice(0, MAX_ITEMS).join(separator);
  return items.length > MAX_ITEMS ? `${shown}${separator}and ${items.length - MAX_ITEMS} more` : shown;
}

/** Code as it is written, on one line and cut short. */
export function written(tokens: readonly Token[]): string {
  let text = '';
  let previous: Token | undefined;
  for (const token of tokens) {
    if (text.length > MAX_QUOTED) return `${text} …`;
    if (token.type === 'period') continue;
    const touches = previous?.last === token.first && previous.column + previous.text.length === token.column;
    text += previous && !touches ? ` ${token.text}` : token.text;
    previous = token;
  }
  return text;
}

/** As many of some words as a quotation can show, with the optional words between them. */
function opening(side: Side, { start, end }: Range): Token[] {
  return side.tokensOf({ start, end: Math.min(end, start + MAX_QUOTED) });
}

export function quote(side: Side, words: Range): string {
  return written(opening(side, words));
}

/** A reason of the proof, which speaks of the first program and the second, with the names of the two sides. */
export function retold({ actual, expected }: Sides, reason: string): string {
  return reason.replace(/\b([Tt])he (first|second)(?: program)?\b/g, (_, initial: string, rank: string) => {
    const { name } = rank === 'first' ? expected : actual;
    return initial === 'T' ? name.charAt(0).toUpperCase() + name.slice(1) : name;
  });
}

/** "… is A in the design and B in production". */
export function contrast(sides: Sides, subject: string, expected: string, actual: string): string {
  return `${subject} ${expected} in ${sides.expected.name} and ${actual} in ${sides.actual.name}`;
}
