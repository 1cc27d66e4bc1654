import { parseProgram, type CobolLine, type CobolProgram, type Token } from '../syntax/cobol/index.js';
import type { GeneratedLine } from '../generate/types.js';
import { lastUpTo, slice, type Range } from './align.js';
import { readCode, type Code, type Place } from './code.js';

/** What stands before the first header or label. */
const START: Place = { name: '', division: 'procedure', line: 0, statement: 0 };

/** Columns 1-80. */
function wholeLine({ sequence, text, tag }: CobolLine): string {
  return (sequence.padEnd(6) + text.padEnd(66) + tag).trimEnd();
}

/** One of the two programs of a comparison. Each reading of it is made when it is first needed. */
export class Side {
  private readonly ignored = new Set<number>();
  private readLines: CobolLine[] | undefined;
  private isReferredTo: ((label: string) => boolean) | undefined;
  private cachedCode: Code | undefined;
  private cachedKeys: string[] | undefined;
  private cachedProgram: CobolProgram | undefined;
  private cachedTexts: string[] | undefined;

  constructor(
    readonly lines: CobolLine[],
    /** How an explanation names it, after "in". */
    readonly name: string,
    /** The role and origin of each line, when the program was generated. */
    readonly sources?: readonly GeneratedLine[],
  ) {}

  /** Has the code read from an abridged copy of the lines, unless it is read already. `isReferredTo` speaks for those left out. */
  readOnly(lines: CobolLine[], isReferredTo: (label: string) => boolean): void {
    if (this.cachedCode) return;
    this.readLines = lines;
    this.isReferredTo = isReferredTo;
  }

  get code(): Code {
    return (this.cachedCode ??= readCode(this.readLines ?? this.lines, this.isReferredTo));
  }

  get program(): CobolProgram {
    return (this.cachedProgram ??= parseProgram('', this.readLines ?? this.lines));
  }

  get texts(): string[] {
    return (this.cachedTexts ??= this.lines.map((line) => line.text));
  }

  /** Each statement as one string. */
  get statementKeys(): string[] {
    const { statements, words } = this.code;
    return (this.cachedKeys ??= statements
      .slice(1)
      .map((end, index) => words.slice(statements[index], end).join(' ')));
  }

  wordsOfStatements({ start, end }: Range): Range {
    return { start: this.code.statements[start] as number, end: this.code.statements[end] as number };
  }

  statementOfWord(word: number): number {
    return lastUpTo(this.code.statements, word, (start) => start);
  }

  /** The words that start on these lines. */
  wordsOnLines({ start, end }: Range): Range {
    const firstFrom = (line: number): number =>
      lastUpTo(this.code.tokens, line - 1, (token) => token.first) + 1;
    return { start: firstFrom(start), end: firstFrom(end) };
  }

  /** The lines that hold these words. No words stand just after the word before them. */
  linesOfWords({ start, end }: Range): Range {
    const after = (this.token(end - 1)?.last ?? -1) + 1;
    return { start: start < end ? (this.token(start) as Token).first : after, end: after };
  }

  /** Makes a word read as another from now on. */
  reword(word: number, reading: string): void {
    this.code.words[word] = reading;
    if (!this.cachedKeys) return;
    const statement = this.statementOfWord(word);
    const words = this.wordsOfStatements({ start: statement, end: statement + 1 });
    this.cachedKeys[statement] = slice(this.code.words, words).join(' ');
  }

  /** Marks a word whose presence or absence is no edit. */
  ignore(word: number): void {
    this.ignored.add(word);
  }

  isIgnored(word: number): boolean {
    return this.ignored.has(word);
  }

  token(word: number): Token | undefined {
    return this.code.tokens[word];
  }

  /** The tokens from the first to the last of those given, with the optional words between them. */
  tokensOf(kept: readonly Token[]): Token[] {
    const { allTokens } = this.code;
    const position = (token: Token): number => token.first * 100 + token.column;
    const indexOf = (token: Token | undefined): number =>
      token ? lastUpTo(allTokens, position(token), position) : -1;
    return kept.length > 0 ? allTokens.slice(indexOf(kept[0]), indexOf(kept.at(-1)) + 1) : [];
  }

  placeOf(line: number): Place {
    const { places } = this.code;
    return places[lastUpTo(places, line, (place) => place.line)] ?? START;
  }

  /** The number of a line in its file. One past the end stands after the last. */
  numberOf(line: number): number {
    return this.lines[line]?.number ?? (this.lines.at(-1)?.number ?? 0) + 1;
  }

  print(range: Range): string[] {
    return slice(this.lines, range).map(wholeLine);
  }
}

export interface Sides {
  actual: Side;
  expected: Side;
}
