import { openQuote } from '../parser/quotes.js';
import { isComment } from './lines.js';

/** Columns 7-72 are 66 characters. */
const WIDTH = 66;

const endsWithQuote = (text: string): boolean => text.endsWith("'") || text.endsWith('"');

/** A line with its continuations joined. `starts` holds the offset and index of each continuation. */
export interface LogicalLine {
  text: string;
  last: number;
  starts: { offset: number; index: number; column: number }[] | undefined;
}

export function joinContinuations(lines: readonly { text: string }[], first: number): LogicalLine {
  let text = lines[first]?.text ?? '';
  let width = text.length;
  let last = first;
  let quote: string | undefined;
  let starts: LogicalLine['starts'];
  for (let index = first + 1; index < lines.length; index++) {
    const next = lines[index]?.text ?? '';
    if (next === '' || isComment(next)) continue;
    if (!next.startsWith('-')) break;
    quote ??= openQuote(text);
    const rest = next.slice(1).trimStart();
    // A quote in column 72 followed by a continued quote is one doubled quote, not the end of the literal.
    const doubled =
      !quote && width === WIDTH && endsWithQuote(text) && rest.startsWith(text.slice(-1).repeat(2));
    const resumes = doubled || (quote !== '' && rest.startsWith(quote));
    const piece = resumes ? rest.slice(1) : rest;
    if (quote) text += ' '.repeat(Math.max(0, WIDTH - width));
    // After a closed literal, a quote opens another one.
    else if (!doubled && endsWithQuote(text) && endsWithQuote(rest.charAt(0))) text += ' ';
    (starts ??= []).push({ offset: text.length, index, column: 7 + next.length - piece.length });
    text += piece;
    quote = openQuote(quote + piece);
    width = next.length;
    last = index;
  }
  return { text, last, starts };
}
