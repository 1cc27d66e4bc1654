/** Lays a syntax tree out flat, as places, statements and words, which two programs can be aligned on. */
import {
  allEntries,
  parseSentence,
  partsOf,
  programsIn,
  runEnd,
  VERBS,
  type CobolProgram,
  type DataEntry,
  type Division,
  type FileEntry,
  type Part,
  type Sentence,
  type Setting,
  type Token,
} from '../syntax/cobol/index.js';
import { END_WORDS } from '../syntax/cobol/words.js';
import { isConstantsRecord } from './constants.js';
import { hashedSpelling } from './hashed-spelling.js';

/** A paragraph, a record, a file description, or the head of a division or section. */
export interface Place {
  name: string;
  division: Division;
  /** Indexes of its first line and of its first statement. */
  line: number;
  statement: number;
}

/** The node of the tree that a statement of the outline stands for. A header, and text that was refused, have none. */
export type Source =
  | { kind: 'entry'; entry: DataEntry }
  | { kind: 'file'; file: FileEntry }
  | { kind: 'setting'; setting: Setting }
  | { kind: 'label'; name: string }
  /** `tail` holds the exception phrases and the NEXT SENTENCE that follow its own words. */
  | { kind: 'part'; part: Part; tail: Part[] };

export interface Outline {
  words: string[];
  /** Every token, optional words included. A missing member is spelled out. */
  allTokens: Token[];
  /** The token behind each word, and its index in `allTokens`. */
  tokens: Token[];
  positions: number[];
  /** The index of the first word of each statement, label or entry, then the number of words. */
  statements: number[];
  sources: (Source | undefined)[];
  places: Place[];
}

const PROGRAM_ATTRIBUTES = new Set(['INITIAL', 'RECURSIVE', 'COMMON']);
const TITLE_LABEL = /^N(?:[0-9A-Z]{2}){1,2}$/;

/** In a sentence that the grammars refuse. */
function mayStartStatement({ value, embedded }: Token): boolean {
  return embedded
    ? value === 'EXEC'
    : VERBS.has(value) || END_WORDS.has(value) || value === 'ELSE' || value === 'WHEN';
}

class Outliner {
  readonly outline: Outline = {
    words: [],
    allTokens: [],
    tokens: [],
    positions: [],
    statements: [],
    sources: [],
    places: [],
  };
  /** By first token. */
  private readonly declarations = new Map<Token | undefined, Source>();
  private readonly sentences = new Map<Token | undefined, Sentence>();
  private division: Division = 'identification';
  private programs = 0;
  private inConstants = false;
  private titleUses: Map<string, number> | undefined;

  constructor(
    private readonly program: CobolProgram,
    private readonly isNamedElsewhere: (label: string) => boolean,
  ) {
    for (const { entries, files, settings, paragraphs } of programsIn(program)) {
      for (const entry of allEntries(entries))
        this.declarations.set(entry.tokens[0], { kind: 'entry', entry });
      for (const file of files) this.declarations.set(file.tokens[0], { kind: 'file', file });
      for (const setting of settings) this.declarations.set(setting.tokens[0], { kind: 'setting', setting });
      for (const { sentences } of paragraphs)
        for (const sentence of sentences) this.sentences.set(sentence.tokens[0], sentence);
    }
    const { tokens } = program;
    for (let start = 0, end; start < tokens.length; start = end) {
      end = runEnd(tokens, start, this.division);
      this.addRun(tokens.slice(start, end), end);
    }
    this.outline.statements.push(this.outline.words.length);
  }

  /** `end` is the index of the token after the run. */
  private addRun(run: Token[], end: number): void {
    const [first, second] = run as [Token, ...Token[]];
    const sentence = this.sentences.get(first);
    if (sentence) return this.addSentence(sentence);
    const source = this.declarations.get(first);
    const isHeader =
      second?.value === 'DIVISION' || (second?.value === 'SECTION' && this.division !== 'procedure');
    if (first.value === 'PROGRAM-ID') [this.division, this.programs] = ['identification', this.programs + 1];
    if (isHeader) {
      this.division = this.divisionOf(first, second);
      this.startPlace(`${first.value} ${second.value}`, first);
    } else if (source?.kind === 'entry') this.division = 'data';

    if (this.division === 'identification') this.addIdentification(run);
    else if (this.division === 'data') this.addData(run, source);
    else if (first.value === 'END' && second?.value === 'PROGRAM') {
      if (this.programs > 1 || end < this.program.tokens.length) this.addStatement(run, undefined);
    } else if (isHeader || this.division === 'environment' || first.value === 'END')
      this.addStatement(run, source);
    else if (first.type === 'period') this.addWords(run);
    else if (!this.isIdleTitle(first, end)) {
      this.startPlace(first.value, first);
      this.addStatement(run, { kind: 'label', name: first.value });
    }
  }

  private divisionOf(first: Token, second: Token): Division {
    if (second.value === 'SECTION') return this.division === 'identification' ? 'environment' : this.division;
    const name = first.value.toLowerCase();
    return name === 'environment' || name === 'data' || name === 'procedure' ? name : 'identification';
  }

  /** The name of the outermost program is no word: the proof tells when it differs. */
  private addIdentification(run: Token[]): void {
    const counts = (token: Token): boolean =>
      this.programs > 1 || token.type === 'include' || PROGRAM_ATTRIBUTES.has(token.value);
    this.addWords(run.filter(counts));
  }

  private addData(run: Token[], source: Source | undefined): void {
    const [first, second] = run as [Token, ...Token[]];
    const level = first.type === 'number' ? Number(first.value) : 0;
    if (level === 1 || level === 77 || source?.kind === 'file') this.startPlace(second?.value ?? '', first);
    if (level === 88) this.inConstants = false;
    if (first.type !== 'period') this.startStatement(source);
    const spellingOf = (token: Token, previous: Token | undefined): string | undefined => {
      if (token.type === 'period' || token.value === 'TIMES') return undefined;
      if (token.type === 'literal' && this.inConstants) return "'generation constant'";
      const isCount = token === first || previous?.value === 'OCCURS';
      return token.type === 'number' && isCount
        ? String(Number(token.value))
        : hashedSpelling(token, previous);
    };
    this.addWords(run, spellingOf);
  }

  private addSentence(written: Sentence): void {
    // One that only lacks its period has statements all the same.
    const sentence = written.parsed ? written : parseSentence(written.tokens).sentence;
    const starts = new Map<Token | undefined, Source | undefined>();
    if (sentence.parsed) {
      let tail: Part[] | undefined;
      for (const part of partsOf(sentence))
        if (tail && (part.role === 'handler' || part.statement.kind === 'next-sentence')) tail.push(part);
        else starts.set(part.tokens[0], { kind: 'part', part, tail: (tail = []) });
    } else for (const token of written.tokens) if (mayStartStatement(token)) starts.set(token, undefined);
    const { tokens } = written;
    let start = 0;
    for (let end = 1; end <= tokens.length; end++)
      if (end === tokens.length || starts.has(tokens[end])) {
        this.addStatement(tokens.slice(start, end), starts.get(tokens[start]));
        start = end;
      }
  }

  /** An empty title paragraph that nothing names. */
  private isIdleTitle({ value }: Token, end: number): boolean {
    const { tokens } = this.program;
    const isEmpty = end < tokens.length && !this.sentences.has(tokens[end]);
    if (!TITLE_LABEL.test(value) || !isEmpty || tokens[end - 2]?.value !== value) return false;
    if (!this.titleUses) {
      this.titleUses = new Map();
      for (const { value: word } of tokens)
        if (word.startsWith('N')) this.titleUses.set(word, (this.titleUses.get(word) ?? 0) + 1);
    }
    return this.titleUses.get(value) === 1 && !this.isNamedElsewhere(value);
  }

  private addStatement(run: Token[], source: Source | undefined): void {
    this.startStatement(source);
    this.addWords(run);
  }

  private addWords(run: Token[], spellingOf = hashedSpelling): void {
    const { words, tokens, allTokens, positions, statements } = this.outline;
    const written = run.some(({ type }) => type === 'include')
      ? run.flatMap((token) => (token.type === 'include' && token.include ? token.include.tokens : token))
      : run;
    const inSql = written[1]?.value === 'SQL';
    let depth = 0;
    for (let index = 0; index < written.length; index++) {
      const token = written[index] as Token;
      const { type, embedded } = token;
      depth += Number(type === 'open') - Number(type === 'close');
      // A comma tells the arguments `A, (B)` from the subscripted `A (B)`.
      if (type === 'comma' && !embedded && !(depth > 0 && written[index + 1]?.type === 'open')) continue;
      allTokens.push(token);
      // In SQL a double quote delimits a name.
      const inBlock = inSql && type === 'literal' ? token.text : token.value;
      const word = embedded ? inBlock : spellingOf(token, written[index - 1]);
      if (word === undefined) continue;
      if (statements.length === 0) this.startStatement(undefined);
      words.push(word);
      tokens.push(token);
      positions.push(allTokens.length - 1);
    }
  }

  private startStatement(source: Source | undefined): void {
    const { statements, words, sources } = this.outline;
    if (statements.at(-1) !== words.length) statements.push(words.length);
    sources[statements.length - 1] = source;
  }

  private startPlace(name: string, token: Token): void {
    this.startStatement(undefined);
    this.inConstants = this.division === 'data' && isConstantsRecord(name);
    const statement = this.outline.statements.length - 1;
    this.outline.places.push({ name, division: this.division, line: token.first, statement });
  }
}

/** `isNamedElsewhere` speaks for lines that were left out of the program. */
export function outlineOf(
  program: CobolProgram,
  isNamedElsewhere: (label: string) => boolean = () => false,
): Outline {
  return new Outliner(program, isNamedElsewhere).outline;
}
