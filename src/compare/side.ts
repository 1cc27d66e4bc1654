import {
  parseProgram,
  type CobolLine,
  type CobolProgram,
  type Include,
  type ParseOptions,
  type Statement,
  type Token,
  type When,
} from '../syntax/cobol/index.js';
import type { GeneratedLine } from '../generate/types.js';
import { lastUpTo, slice, type Range } from './align.js';
import { outlineOf, type Outline, type Place } from './outline.js';

/** What stands before the first header or label. */
const START: Place = { name: '', division: 'procedure', line: 0, statement: 0 };

/** Columns 1-80. */
function wholeLine({ sequence, text, tag }: CobolLine): string {
  return (sequence.padEnd(6) + text.padEnd(66) + tag).trimEnd();
}

export interface SideOptions extends ParseOptions {
  /** The role and origin of each line, when the program was generated. */
  sources?: readonly GeneratedLine[] | undefined;
  /** The same lines with some left blank, to be read in their place. */
  abridged?: { lines: CobolLine[]; names(label: string): boolean };
}

/** One of the two programs of a comparison. Each reading of it is made when it is first needed. */
export class Side {
  private readonly ignored = new Set<number>();
  private cachedCode: Outline | undefined;
  private indexes: Map<Statement | When, number> | undefined;
  private cachedKeys: string[] | undefined;
  private cachedProgram: CobolProgram | undefined;
  private cachedTexts: string[] | undefined;

  constructor(
    readonly lines: CobolLine[],
    /** How an explanation names it, after "in". */
    readonly name: string,
    readonly options: SideOptions = {},
  ) {}

  get sources(): readonly GeneratedLine[] | undefined {
    return this.options.sources;
  }

  get program(): CobolProgram {
    return (this.cachedProgram ??= parseProgram(
      '',
      this.options.abridged?.lines ?? this.lines,
      this.options,
    ));
  }

  get code(): Outline {
    return (this.cachedCode ??= outlineOf(this.program, this.options.abridged?.names));
  }

  /** The same program, read another way. */
  with(options: SideOptions): Side {
    const side = new Side(this.lines, this.name, { ...this.options, ...options });
    side.cachedTexts = this.cachedTexts;
    return side;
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

  /** The tokens of some words, with the optional words between them. */
  tokensOf({ start, end }: Range): Token[] {
    const { allTokens, positions } = this.code;
    return start < end ? allTokens.slice(positions[start], (positions[end - 1] as number) + 1) : [];
  }

  /** The statements that hold some words. No words, inside a statement, give that statement. */
  statementsOfWords(words: Range): Range {
    const start = Math.max(0, this.statementOfWord(words.start));
    if (words.start < words.end) return { start, end: this.statementOfWord(words.end - 1) + 1 };
    return { start, end: this.code.statements[start] === words.start ? start : start + 1 };
  }

  /** The node behind a statement of the outline, unless that is an ELSE, a WHEN or no statement of a procedure. */
  treeStatement(statement: number): Statement | undefined {
    const source = this.code.sources[statement];
    return source?.kind === 'part' && source.part.role === 'statement' ? source.part.statement : undefined;
  }

  /** The COPY or include that a statement is, when its member was not expanded. */
  includeAt(statement: number): Include | undefined {
    const source = this.code.sources[statement];
    if (source?.kind === 'entry') return source.entry.include;
    const node = this.treeStatement(statement);
    return node?.kind === 'include' ? node.include : undefined;
  }

  /** Where a node of the tree stands in the outline. */
  indexOf(statement: Statement | When): number | undefined {
    if (!this.indexes) {
      this.indexes = new Map();
      for (const [index, source] of this.code.sources.entries()) {
        const part = source?.kind === 'part' ? source.part : undefined;
        const branches = part?.role === 'when' && 'branches' in part.statement ? part.statement.branches : [];
        const node = this.treeStatement(index) ?? branches.find(({ tokens }) => tokens === part?.tokens);
        if (node) this.indexes.set(node, index);
      }
    }
    return this.indexes.get(statement);
  }

  placeOfStatement(statement: number): Place {
    const { places } = this.code;
    return places[lastUpTo(places, statement, (place) => place.statement)] ?? START;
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
