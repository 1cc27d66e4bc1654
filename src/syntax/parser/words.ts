import type { Lexer, Token } from 'moo';

/** Words kept at a time, which bounds memory on any input. A power of two. */
const CAPACITY = 2 ** 16;
/** Anything longer is a literal, and hardly comes back. */
const LONGEST_KEPT = 40;

const [BLANK, APOSTROPHE, QUOTE] = [32, 39, 34];

/** The offset of the next character that is no blank. */
export function wordStart(text: string, from: number): number {
  let index = from;
  while (index < text.length && text.charCodeAt(index) === BLANK) index++;
  return index;
}

/** The offset of the next blank outside a literal. */
export function wordEnd(text: string, from: number): number {
  let quote = 0;
  let index = from;
  for (; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (quote !== 0) quote = code === quote ? 0 : quote;
    else if (code === BLANK) break;
    else if (code === APOSTROPHE || code === QUOTE) quote = code;
  }
  return index;
}

/** The tokens of the word between two offsets. The result is shared, so do not change it. */
export type WordLexer<Piece> = (text: string, start: number, end: number) => readonly Piece[];

/**
 * Lexes what stands between two blanks, once for each distinct word: an estate repeats a few thousand names over
 * millions of lines. A Map would need each word cut out of its line, which costs as much as the lexing.
 */
export function createWordLexer<Piece>(lexer: Lexer, describe: (token: Token) => Piece): WordLexer<Piece> {
  let slots: ({ word: string; pieces: Piece[] } | undefined)[] | undefined;
  return (text, start, end) => {
    if (end - start > LONGEST_KEPT) return Array.from(lexer.reset(text.slice(start, end)), describe);
    let hash = 0;
    for (let index = start; index < end; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
    const slot = (hash ^ (hash >>> 16)) & (CAPACITY - 1);
    const known = (slots ??= new Array<undefined>(CAPACITY).fill(undefined))[slot];
    if (known?.word.length === end - start && standsAt(known.word, text, start)) return known.pieces;
    // A plain slice would keep the whole file alive.
    const word = ` ${text.slice(start, end)}`.slice(1);
    const pieces = Array.from(lexer.reset(word), describe);
    slots[slot] = { word, pieces };
    return pieces;
  };
}

function standsAt(word: string, text: string, start: number): boolean {
  for (let index = 0; index < word.length; index++)
    if (word.charCodeAt(index) !== text.charCodeAt(start + index)) return false;
  return true;
}
