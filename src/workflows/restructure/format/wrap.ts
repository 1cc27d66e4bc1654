/** Lays words out in columns 8 to 72. Offsets count from column 7, the indicator. */
import type { Token } from '../../../syntax/cobol/index.js';
import { writtenTokens } from '../asides.js';

export const WIDTH = 66;
export const AREA_A = 1;
export const AREA_B = 5;
export const INDENT = 4;

/** What stands between two blanks. */
export interface Word {
  text: string;
  /** The value of its first token. */
  value: string;
  /** How many parentheses are open before it. */
  depth: number;
}

export function wordsOf(written: readonly Token[]): Word[] {
  const tokens = writtenTokens(written);
  const words: Word[] = [];
  let depth = 0;
  for (const [index, { type, text, value, touches }] of tokens.entries()) {
    const last = words.at(-1);
    const isSeparator = type === 'period' || (type === 'comma' && !tokens[index + 1]?.touches);
    const joins = touches || isSeparator || type === 'close' || tokens[index - 1]?.type === 'open';
    // The period of a COPY statement is not that of its sentence.
    if (last && joins && !(type === 'period' && tokens[index - 1]?.type === 'period')) last.text += text;
    else words.push({ text, value, depth });
    if (type === 'open') depth++;
    else if (type === 'close') depth--;
  }
  return words;
}

/** In UTF-8 an accented letter takes two of a compiler's columns. A line that fits so fits in any encoding. */
export const widthOf = (text: string): number => Buffer.byteLength(text);

export const joined = (words: readonly Word[]): string => words.map(({ text }) => text).join(' ');

const isQuote = (character: string): boolean => character === "'" || character === '"';

/** For each offset of a word, the quote of the literal that is open before it. A doubled quote closes and opens one. */
function quotesOf(word: string): string[] {
  const open: string[] = [];
  let quote = '';
  for (const character of word.split('')) {
    open.push(quote);
    if (quote ? character === quote : isQuote(character)) quote = quote ? '' : character;
  }
  return open;
}

/** A word that no line can hold goes on in continuation lines. A continued literal must fill its line to column 72. */
function continued(word: string): string[] {
  const quotes = quotesOf(word);
  const lines: string[] = [];
  let lead = '';
  for (let start = 0; ;) {
    const indicator = start === 0 ? ' ' : '-';
    let end = start + WIDTH - AREA_B - lead.length;
    if (end >= word.length) return [...lines, indicator.padEnd(AREA_B) + lead + word.slice(start)];
    const longest = end;
    // A cut next to a quote would read as the end of the literal, and one after a period as that of the sentence.
    const isAwkward = (at: number): boolean =>
      isQuote(word.charAt(at - 1)) || isQuote(word.charAt(at)) || word.charAt(at - 1) === '.';
    while (end > start + 2 && isAwkward(end)) end--;
    if (isAwkward(end)) end = longest - Number(quotes[longest] === '');
    lines.push((indicator.padEnd(AREA_B + longest - end) + lead + word.slice(start, end)).trimEnd());
    lead = quotes[end] ?? '';
    start = end;
  }
}

/** Fills lines with words. The first starts at `indent`, the others at `hanging`. */
export function filled(
  words: readonly Word[],
  indent: number,
  hanging: number,
  lines: string[] = [],
): string[] {
  let line = '';
  let start = indent;
  for (const { text } of words) {
    if (line !== '' && widthOf(line) + 1 + widthOf(text) <= WIDTH) {
      line += ` ${text}`;
      continue;
    }
    if (line !== '') lines.push(line);
    if (AREA_B + text.length <= WIDTH)
      line = ' '.repeat(Math.min(start, Math.max(AREA_B, WIDTH - widthOf(text)))) + text;
    else {
      const pieces = continued(text);
      line = pieces.pop() as string;
      lines.push(...pieces);
    }
    start = hanging;
  }
  if (line !== '') lines.push(line);
  return lines;
}

/** Cuts words into clauses, each of which starts with a word that passes the test. */
export function clausesOf(words: readonly Word[], starts: (word: Word, index: number) => boolean): Word[][] {
  const clauses: Word[][] = [];
  for (const [index, word] of words.entries())
    if (index === 0 || (word.depth === 0 && starts(word, index))) clauses.push([word]);
    else clauses.at(-1)?.push(word);
  return clauses;
}

/** One line if the words fit. Otherwise each clause starts a line. */
export function laidOut(
  words: readonly Word[],
  indent: number,
  hanging: number,
  starts: (word: Word, index: number) => boolean,
): string[] {
  const text = joined(words);
  if (indent + widthOf(text) <= WIDTH) return [' '.repeat(indent) + text];
  const lines: string[] = [];
  for (const [rank, clause] of clausesOf(words, starts).entries())
    filled(clause, rank === 0 ? indent : hanging, rank === 0 ? hanging : hanging + INDENT, lines);
  return lines;
}

/** A COPY statement, with each of its replacements on a line. */
export function copyLines(words: readonly Word[], indent: number): string[] {
  const lines: string[] = [];
  for (const [rank, clause] of clausesOf(words, (_, index) => words[index + 1]?.value === 'BY').entries())
    filled(clause, indent + Math.min(rank, 1) * INDENT, indent + 2 * INDENT, lines);
  return lines;
}
