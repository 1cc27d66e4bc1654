/** The first pass over fixed-format lines. It leaves out what is no code: comments, comment entries, NOTE and directives. */
import { wordEnd, wordStart } from '../parser/words.js';
import { joinContinuations, type LogicalLine } from './continuations.js';
import { lexerFor, type Lexeme } from './lexer.js';
import { isComment } from './lines.js';
import type { Directive, Token, TokenType } from './types.js';

/** What the ENVIRONMENT DIVISION says about how the rest is to be read. */
export interface Modes {
  decimalComma: boolean;
  debugging: boolean;
}

export interface Scan extends Modes {
  /** Picture strings are still in pieces, and no token is marked `embedded`. */
  tokens: Token[];
  directives: Directive[];
  /** The periods that a NOTE follows. */
  beforeNotes: Set<Token>;
  /** False when it surely has no COPY, REPLACE or include. */
  mayInclude: boolean;
}

const COMMENT_ENTRY = /^ +(?:AUTHOR|INSTALLATION|DATE-WRITTEN|DATE-COMPILED|SECURITY|REMARKS)(?:[ .]|$)/i;
/** The lines under the first of a Pacbase title, which is a NOTE drawn as a box of stars. */
const TITLE_BOX = /^ +\*.*\*\.?$/;
const SENTENCE_END = /\.(?: |$)/;
/** A directive that stands alone on its line, with the period that it owns. */
const LISTING = /^ +(?:EJECT|SKIP[123]|TITLE +(?:'.*'|".*")|\*(?:CBL|CONTROL) .*?) *\.?$/i;
const OPTIONS = /^ *(?:CBL|PROCESS)(?: +(?!SECTION\b)(\S.*))?$/i;
const DIRECTIVE_STARTS = new Set(['EJECT', 'SKIP1', 'SKIP2', 'SKIP3', 'TITLE', 'CBL', 'PROCESS', '*', '>']);
/** Columns 8 to 11, as offsets in a line's text. */
const AREA_A_END = 4;

/** In upper case with single blanks, apart from literals. */
function plainText(text: string): string {
  return text
    .trim()
    .replace(/'[^']*'|"[^"]*"|[^'"]+/g, (part) =>
      /^['"]/.test(part) ? part : part.toUpperCase().replace(/ +/g, ' '),
    );
}

class Scanner implements Scan {
  readonly tokens: Token[] = [];
  readonly directives: Directive[] = [];
  readonly beforeNotes = new Set<Token>();
  decimalComma: boolean;
  debugging: boolean;
  mayInclude = false;
  private inIdentification = false;
  /** A comment entry goes on while its lines start beyond this offset; 0 outside one. */
  private commentMargin = 0;
  /** What the NOTE that is being passed over takes in. */
  private note: 'none' | 'title' | 'sentence' | 'paragraph' = 'none';

  constructor(
    private readonly lines: readonly { text: string }[],
    modes: Partial<Modes>,
  ) {
    this.decimalComma = modes.decimalComma ?? false;
    this.debugging = modes.debugging ?? false;
    for (let index = 0; index < lines.length; index++)
      if (!this.isCommentary(lines[index]?.text ?? '')) index = this.read(index);
  }

  private isCommentary(text: string): boolean {
    if (text === '' || isComment(text)) return true;
    if (!this.debugging && (text.startsWith('D') || text.startsWith('d'))) return true;
    if (this.note === 'title' && TITLE_BOX.test(text)) return true;
    if (this.note === 'paragraph' && wordStart(text, 1) > AREA_A_END) return true;
    if (this.note !== 'sentence') this.note = 'none';
    if (!this.inIdentification) return false;
    const indent = wordStart(text, 1);
    // Where a program's headers stand beyond area A, their own column serves.
    if (COMMENT_ENTRY.test(text)) this.commentMargin = Math.max(AREA_A_END, indent);
    else if (indent <= this.commentMargin) this.commentMargin = 0;
    return this.commentMargin > 0;
  }

  /** Reads one logical line and returns the index of its last physical line. */
  private read(index: number): number {
    const line = joinContinuations(this.lines, index);
    const { text } = line;
    const indicator = text.charAt(0);
    const lex = lexerFor(this.decimalComma);
    let start = this.note === 'sentence' ? this.afterNote(text, 1) : wordStart(text, 1);
    if (indicator !== ' ' && indicator !== 'D' && indicator !== 'd') {
      if (this.readDirective(text, index, line.last)) return line.last;
      this.push(
        { type: 'error', text: indicator, value: indicator, offset: 0, watched: false },
        index,
        index,
        7,
      );
    }
    for (let isFirst = true; start < text.length; isFirst = false) {
      const end = wordEnd(text, start);
      const lexemes = lex(text, start, end);
      if (
        isFirst &&
        DIRECTIVE_STARTS.has(lexemes[0]?.value ?? '') &&
        this.readDirective(text, index, line.last)
      )
        break;
      start = this.readWord(lexemes, start, line, index) ?? wordStart(text, end);
    }
    return line.last;
  }

  /** True when the whole line is a directive. */
  private readDirective(text: string, first: number, last: number): boolean {
    const add = (kind: Directive['kind'], words: string): true => {
      this.directives.push({ kind, text: plainText(words), first, last });
      return true;
    };
    if (LISTING.test(text)) return add('listing', text);
    const isOutside =
      this.tokens.length === 0 ||
      (this.tokens.at(-4)?.value === 'END' && this.tokens.at(-3)?.value === 'PROGRAM');
    const options = isOutside && OPTIONS.exec(text);
    if (options) return add('options', options[1] ?? '');
    if (!text.startsWith('$') && !text.trimStart().startsWith('>>')) return false;
    // Inside a program, such a directive can choose among the lines after it. Its sentence is kept as text.
    const value = plainText(text);
    if (!isOutside)
      this.push({ type: 'error', text: text.trim(), value, offset: 0, watched: false }, first, last, 7);
    return add('other', text);
  }

  /** Returns where to go on, when that is not the next word. */
  private readWord(
    lexemes: readonly Lexeme[],
    start: number,
    { text, starts }: LogicalLine,
    index: number,
  ): number | undefined {
    for (const lexeme of lexemes) {
      const offset = start + lexeme.offset;
      if (lexeme.type === 'comment') return text.length;
      if (lexeme.watched) {
        if (lexeme.value === 'NOTE' && lexemes.length === 1 && this.startsNote(text, offset, index))
          return this.note === 'sentence' ? this.afterNote(text, offset) : text.length;
        this.watch(lexeme.value);
      }
      if (starts) this.pushContinued(lexeme, offset, starts, index);
      else this.push(lexeme, index, index, offset + 7);
    }
    return undefined;
  }

  private pushContinued(
    lexeme: Lexeme,
    offset: number,
    starts: NonNullable<LogicalLine['starts']>,
    index: number,
  ): void {
    const start = starts.findLast((continuation) => continuation.offset <= offset);
    const end = starts.findLast((continuation) => continuation.offset < offset + lexeme.text.length);
    this.push(
      lexeme,
      start?.index ?? index,
      end?.index ?? index,
      start ? start.column + offset - start.offset : offset + 7,
    );
  }

  private push({ type, text, value, offset }: Lexeme, first: number, last: number, column: number): void {
    this.tokens.push({
      type: type as TokenType,
      text,
      value,
      first,
      last,
      column,
      embedded: false,
      touches: offset > 0,
    });
  }

  /**
   * A NOTE runs to its period, and one that opens a paragraph takes in the whole paragraph. Pacbase's titles are
   * NOTEs too, but sites that leave them live do run the code that follows one.
   */
  private startsNote(text: string, offset: number, index: number): boolean {
    const [period, label, beforeLabel] = [this.tokens.at(-1), this.tokens.at(-2), this.tokens.at(-3)];
    const rest = text.slice(offset + 4).trimStart();
    if (
      (period && period.type !== 'period') ||
      /^(?:\.|SECTION\b)/i.test(rest) ||
      label?.value === 'PROGRAM-ID'
    )
      return false;
    const opensParagraph =
      label && label.column <= 7 + AREA_A_END && (beforeLabel?.type ?? 'period') === 'period';
    if (rest.startsWith('*') && rest.endsWith('*.')) this.note = 'title';
    else if (rest === '' && this.lines[index + 1]?.text.trim().startsWith('.')) return false;
    else this.note = opensParagraph ? 'paragraph' : 'sentence';
    if (period) this.beforeNotes.add(period);
    return true;
  }

  private afterNote(text: string, from: number): number {
    const found = text.slice(from).search(SENTENCE_END);
    if (found < 0) return text.length;
    this.note = 'none';
    return wordStart(text, from + found + 1);
  }

  private watch(word: string): void {
    const previous = this.tokens.at(-1)?.value;
    if (word === 'DIVISION') this.inIdentification = previous === 'IDENTIFICATION' || previous === 'ID';
    else if (word === 'PROGRAM-ID') this.inIdentification = true;
    else if (word === 'DECIMAL-POINT') this.decimalComma = true;
    else if (word === 'MODE') this.debugging ||= previous === 'DEBUGGING';
    else if (word !== 'NOTE') this.mayInclude = true;
  }
}

export function scan(lines: readonly { text: string }[], modes: Partial<Modes> = {}): Scan {
  return new Scanner(lines, modes);
}
