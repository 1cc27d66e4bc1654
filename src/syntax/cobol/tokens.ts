import moo from 'moo';
import { openQuote } from '../parser/quotes.js';
import { createWordLexer, wordEnd, wordStart, type WordLexer } from '../parser/words.js';
import { isComment, startsInAreaA } from './lines.js';
import type { Token, TokenType } from './types.js';

const WORD_CHARACTER = 'A-Za-z0-9_$#@£\\u00C0-\\u00FF';

/** A token as it is in any place. */
interface Piece {
  type: TokenType | 'comment';
  text: string;
  value: string;
  /** In its word. */
  offset: number;
}

function pieceOf({ type, text, offset }: moo.Token): Piece {
  const value = type === 'literal' ? literalValue(text) : type === 'error' ? text : text.toUpperCase();
  return { type: type as Piece['type'], text, value, offset };
}

function compileLexer(point: string): WordLexer<Piece> {
  const lexer = moo.compile({
    comment: /\*>.*/,
    literal: /[BGNXZbgnxz]?(?:'[^'\n]*')+|[BGNXZbgnxz]?(?:"[^"\n]*")+/,
    number: new RegExp(`[+-]?(?:\\d*[${point}]\\d+|\\d+)(?![${WORD_CHARACTER}-])`),
    word: new RegExp(`[${WORD_CHARACTER}][${WORD_CHARACTER}-]*`),
    period: /\.(?![^ ])/,
    open: '(',
    close: ')',
    comma: /[,;]/,
    sign: /\*\*|>=|<=|<>|\|\||[-+*/=<>:.&]/,
    error: { match: /['"].*|[^]/, lineBreaks: true },
  });
  return createWordLexer(lexer, pieceOf);
}

const POINT_LEXER = compileLexer('.');
const COMMA_LEXER = compileLexer(',');

const COMMENT_ENTRY = /^ +(?:AUTHOR|INSTALLATION|DATE-WRITTEN|DATE-COMPILED|SECURITY|REMARKS) *\./i;
const NOTE_BOX = /^ +\*.*\*\.?$/;
const NOTE_END = /\*\.$/;
const LISTING_WORDS = new Set(['EJECT', 'SKIP1', 'SKIP2', 'SKIP3']);

/** Columns 7-72 are 66 characters. */
const WIDTH = 66;

/** The content of a literal token. */
export function literalText(token: Token): string {
  return token.value.slice(token.value.indexOf("'") + 1, -1).replaceAll("''", "'");
}

function literalValue(text: string): string {
  if (text.startsWith("'")) return text;
  const quote = text.charAt(text.length - 1);
  const start = text.indexOf(quote);
  const body = text.slice(start + 1, -1);
  const content = quote === "'" ? body : body.replaceAll('""', '"').replaceAll("'", "''");
  return `${text.slice(0, start).toUpperCase()}'${content}'`;
}

/** A line with its continuations joined. `starts` holds the offset and index of each continuation. */
interface LogicalLine {
  text: string;
  last: number;
  starts: { offset: number; index: number; column: number }[] | undefined;
}

function joinContinuations(lines: readonly { text: string }[], first: number): LogicalLine {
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
      !quote && width === WIDTH && /['"]$/.test(text) && rest.startsWith(text.slice(-1).repeat(2));
    const resumes = doubled || (quote !== '' && rest.startsWith(quote));
    const piece = resumes ? rest.slice(1) : rest;
    if (quote) text += ' '.repeat(Math.max(0, WIDTH - width));
    (starts ??= []).push({ offset: text.length, index, column: 7 + next.length - piece.length });
    text += piece;
    quote = openQuote(quote + piece);
    width = next.length;
    last = index;
  }
  return { text, last, starts };
}

class Tokenizer {
  readonly tokens: Token[] = [];
  private lexer = POINT_LEXER;
  private identification = false;
  private commentEntry = false;
  private note = false;
  private debugging = false;
  private embedded = false;
  private picture: 'none' | 'expected' | 'started' = 'none';

  constructor(private readonly lines: readonly { text: string }[]) {
    for (let index = 0; index < lines.length; index++) {
      if (!this.isCommentary(lines[index]?.text ?? '')) index = this.read(index);
    }
  }

  private isCommentary(text: string): boolean {
    if (text === '' || isComment(text)) return true;
    if (!this.debugging && (text.startsWith('D') || text.startsWith('d'))) return true;
    if (this.note && NOTE_BOX.test(text)) return true;
    this.note = false;
    if (!this.identification) return false;
    if (COMMENT_ENTRY.test(text)) this.commentEntry = true;
    else if (startsInAreaA(text) || /\bDIVISION\b/i.test(text)) this.commentEntry = false;
    return this.commentEntry;
  }

  /** Reads one logical line and returns the index of its last physical line. */
  private read(index: number): number {
    const line = joinContinuations(this.lines, index);
    const { text } = line;
    const indicator = text.charAt(0);
    if (indicator !== ' ' && indicator !== 'D' && indicator !== 'd')
      this.push({ type: 'error', text: indicator, value: indicator, offset: 0 }, index, index, 7);
    const lex = this.lexer;
    for (let start = wordStart(text, 1), more = true; more && start < text.length;) {
      const end = wordEnd(text, start);
      if (start > 1 && this.picture === 'started') this.picture = 'none';
      more = this.readWord(lex(text, start, end), start, line, index);
      start = wordStart(text, end);
    }
    if (this.picture === 'started') this.picture = 'none';
    return line.last;
  }

  /** False when the rest of the line is a comment. */
  private readWord(
    pieces: readonly Piece[],
    start: number,
    { text, starts }: LogicalLine,
    index: number,
  ): boolean {
    for (const piece of pieces) {
      const offset = start + piece.offset;
      if (piece.type === 'comment' || (piece.type === 'word' && this.startsNote(piece.text, text, offset)))
        return false;
      if (starts) this.pushContinued(piece, offset, starts, index);
      else this.push(piece, index, index, offset + 7);
    }
    return true;
  }

  private pushContinued(
    piece: Piece,
    offset: number,
    starts: NonNullable<LogicalLine['starts']>,
    index: number,
  ): void {
    const start = starts.findLast((continuation) => continuation.offset <= offset);
    const end = starts.findLast((continuation) => continuation.offset < offset + piece.text.length);
    this.push(
      piece,
      start?.index ?? index,
      end?.index ?? index,
      start ? start.column + offset - start.offset : offset + 7,
    );
  }

  /** A title written as a live NOTE statement: one line, or the first line of a box. */
  private startsNote(word: string, text: string, offset: number): boolean {
    if (word !== 'NOTE' || !text.startsWith(' *', offset + 4) || !NOTE_END.test(text)) return false;
    this.note = (this.tokens.at(-1)?.type ?? 'period') === 'period';
    return this.note;
  }

  private push(piece: Piece, first: number, last: number, column: number): void {
    const { text, value } = piece;
    let type = piece.type as TokenType;
    const previous = this.tokens.at(-1);
    if (this.picture !== 'none' && type !== 'period' && !(this.picture === 'expected' && value === 'IS')) {
      if (this.picture === 'started' && previous) {
        previous.text += text;
        previous.value += value;
        return;
      }
      this.picture = 'started';
      type = 'picture';
    } else if (type === 'period') this.picture = 'none';
    if (type === 'word') {
      if (LISTING_WORDS.has(value)) return;
      this.noteWord(value, previous);
    }
    this.tokens.push({ type, text, value, first, last, column, embedded: this.embedded });
    if (this.embedded && value === 'END-EXEC') this.embedded = false;
  }

  /** Follows the words that change how the rest is read. */
  private noteWord(word: string, previous: Token | undefined): void {
    if (this.embedded) return;
    switch (word) {
      case 'EXEC':
        this.embedded = true;
        break;
      case 'PIC':
      case 'PICTURE':
        this.picture = 'expected';
        break;
      case 'DIVISION':
        this.identification = previous?.value === 'IDENTIFICATION' || previous?.value === 'ID';
        break;
      case 'DECIMAL-POINT':
        this.lexer = COMMA_LEXER;
        break;
      case 'MODE':
        this.debugging ||= previous?.value === 'DEBUGGING';
        break;
    }
  }
}

/** Cuts columns 7-72 of fixed-format lines, read or generated, into tokens. */
export function tokenize(lines: readonly { text: string }[]): Token[] {
  return new Tokenizer(lines).tokens;
}
