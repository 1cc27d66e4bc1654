/** Cuts what stands between two blanks into tokens. */
import moo from 'moo';
import { createWordLexer, type WordLexer } from '../parser/words.js';
import type { TokenType } from './types.js';

const WORD_CHARACTER = 'A-Za-z0-9_$#@£\\u00C0-\\u00FF';

/** The words after which the scanner may have to change its ways. */
// prettier-ignore
const WATCHED = new Set([
  'NOTE', 'DIVISION', 'DECIMAL-POINT', 'MODE', 'PROGRAM-ID', 'COPY', 'REPLACE', 'INCLUDE', 'INC',
]);

/** A token as it is in any place. */
export interface Lexeme {
  type: TokenType | 'comment';
  text: string;
  value: string;
  /** In its word. */
  offset: number;
  watched: boolean;
}

function literalValue(text: string): string {
  if (text.startsWith("'")) return text;
  const quote = text.charAt(text.length - 1);
  const start = text.indexOf(quote);
  const body = text.slice(start + 1, -1);
  const content = quote === "'" ? body : body.replaceAll('""', '"').replaceAll("'", "''");
  return `${text.slice(0, start).toUpperCase()}'${content}'`;
}

function lexemeOf({ type, text, offset }: moo.Token): Lexeme {
  const value = type === 'literal' ? literalValue(text) : type === 'error' ? text : text.toUpperCase();
  return { type: type as Lexeme['type'], text, value, offset, watched: WATCHED.has(value) };
}

function compileLexer(point: string): WordLexer<Lexeme> {
  const prefix = '(?:[BGNUXZbgnuxz]|[NUGnug][Xx])?';
  // A sign that touches the operand before it is an operator, as in `A(I+1:2)`.
  const sign = `(?:(?<![${WORD_CHARACTER})])[+-])?`;
  const lexer = moo.compile({
    comment: /\*>.*/,
    // A host's record can hold a line feed, which is data like any other byte.
    literal: { match: new RegExp(`${prefix}(?:'[^']*')+|${prefix}(?:"[^"]*")+`), lineBreaks: true },
    number: new RegExp(
      `${sign}(?:(?:\\d*[${point}]\\d+|\\d+[${point}](?=[Ee]))(?:[Ee][+-]?\\d+)?|\\d+)(?![${WORD_CHARACTER}-])`,
    ),
    word: new RegExp(`[${WORD_CHARACTER}][${WORD_CHARACTER}-]*`),
    period: /\.(?![^ ])|\.(?===)/,
    open: '(',
    close: ')',
    comma: /[,;]/,
    sign: /\*\*|>=|<=|<>|==|\|\||[-+*/=<>:.&]/,
    error: { match: /['"].*|[^]/, lineBreaks: true },
  });
  return createWordLexer(lexer, lexemeOf);
}

const POINT_LEXER = compileLexer('.');
const COMMA_LEXER = compileLexer(',');

export const lexerFor = (decimalComma: boolean): WordLexer<Lexeme> =>
  decimalComma ? COMMA_LEXER : POINT_LEXER;
