import { isVerb, tokenize, type Token } from '../syntax/cobol/index.js';
import { isOptional, standardPicture, standardWord } from './synonyms.js';

export type Division = 'identification' | 'environment' | 'data' | 'procedure';

/** A paragraph, a record, a file description, or the head of a division or section. */
export interface Place {
  name: string;
  division: Division;
  /** Indexes of its first line and of its first statement. */
  line: number;
  statement: number;
}

/** What a compiler acts on in a program. Two programs with the same `words` behave the same. */
export interface Code {
  /** In their standard spelling. */
  words: string[];
  /** The token behind each word. */
  tokens: Token[];
  /** Every token, those that decide nothing included. */
  allTokens: readonly Token[];
  /** The index of the first word of each statement, label or data entry, then the number of words. */
  statements: number[];
  places: Place[];
}

const DIVISIONS = new Map<string, Division>([
  ['ID', 'identification'],
  ['IDENTIFICATION', 'identification'],
  ['ENVIRONMENT', 'environment'],
  ['DATA', 'data'],
  ['PROCEDURE', 'procedure'],
]);

/** The words of the IDENTIFICATION DIVISION that reach the object code. */
const PROGRAM_ATTRIBUTES = new Set(['INITIAL', 'RECURSIVE', 'COMMON']);
const DIRECTIVES = new Set(['COPY', 'REPLACE']);

export const CONSTANTS_RECORD = /^(?:CONSTANTE?S-PAC(?:BASE)?|PAC(?:BASE)?-CONSTANTE?S)$/;
const TITLE_LABEL = /^N(?:[0-9A-Z]{2}){1,2}$/;

/** A number after one of these words, or before one of the next, is an operand and no level. */
const BEFORE_OPERAND = new Set(
  'OCCURS VALUE VALUES IS ARE TO THRU THROUGH FROM BLOCK RECORD CONTAINS SIZE LINAGE AT TOP BOTTOM FOOTING'.split(
    ' ',
  ),
);
const AFTER_OPERAND = new Set(['THRU', 'THROUGH', 'TO', 'TIMES', 'RECORDS', 'CHARACTERS']);
const ENTRY_WORDS = new Set(['FD', 'SD', 'COPY', 'EXEC']);

class CodeReader {
  readonly code: Code;
  private division: Division;
  private programs = 0;
  private inConstants = false;
  private inDirective = false;
  private inSql = false;
  private sqlCommentLine = -1;
  private titleUses: Map<string, number> | undefined;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly isReferredTo: (label: string) => boolean,
  ) {
    // Before a header, or in a copybook that has none, every word counts.
    this.division = this.startsEntry(0) ? 'data' : 'procedure';
    this.code = { words: [], tokens: [], allTokens: tokens, statements: [], places: [] };
    for (let index = 0; index < tokens.length; index++) index += this.read(tokens[index] as Token, index);
    this.code.statements.push(this.code.words.length);
  }

  /** Reads one token, and returns how many of the next ones it has dealt with too. */
  private read(token: Token, index: number): number {
    if (token.embedded) return this.embedded(token, index);
    if (token.type === 'word') this.followDivision(token, index);
    if (this.division === 'identification') return this.identification(token, index);
    if (this.division === 'data') return this.data(token, index);
    const follows = this.tokens[index - 1]?.type === 'period';
    if (this.division === 'procedure' && this.isLabel(index)) {
      if (this.isIdleTitle(token, index)) return 1;
      this.startPlace(token.value, token);
    } else if (follows && this.endsLastProgram(index)) return 3;
    else if (follows || (token.type === 'word' && isVerb(token.value))) this.startStatement();
    return this.word(token, index);
  }

  private followDivision(token: Token, index: number): void {
    const next = this.tokens[index + 1]?.value;
    if (token.value === 'PROGRAM-ID' && this.code.places.length === 0) this.division = 'identification';
    if (next !== 'DIVISION' && next !== 'SECTION') return;
    if (next === 'DIVISION') this.division = DIVISIONS.get(token.value) ?? this.division;
    else if (this.division === 'procedure') return;
    // A section ends the IDENTIFICATION DIVISION even where the header of the next division is lost.
    else if (this.division === 'identification') this.division = 'environment';
    this.startPlace(`${token.value} ${next}`, token);
  }

  private identification(token: Token, index: number): number {
    if (token.value === 'PROGRAM-ID') this.programs++;
    this.inDirective ||= DIRECTIVES.has(token.value);
    // The name of a nested program is what a CALL finds it by.
    const matters = this.inDirective || this.programs > 1 || PROGRAM_ATTRIBUTES.has(token.value);
    if (token.type === 'period') this.inDirective = false;
    return matters ? this.word(token, index) : 0;
  }

  private data(token: Token, index: number): number {
    const next = this.tokens[index + 1];
    // Compilers assume the period before a new entry, and Pacbase itself leaves some out.
    if (token.type === 'period' && (next?.type === 'period' || this.startsEntry(index + 1))) return 0;
    if (token.type === 'literal' && this.inConstants) return this.add("'generation constant'", token);
    if (token.value === 'TIMES') return 0;
    // Elsewhere leading zeros can count: moved to a text field, 01 is not 1.
    if (token.type === 'number' && this.tokens[index - 1]?.value === 'OCCURS')
      return this.add(token.value.replace(/^0+(?=\d)/, ''), token);
    if (!this.startsEntry(index)) return this.word(token, index);
    const level = token.type === 'number' ? Number(token.value) : 0;
    if (level === 1 || level === 77 || token.value === 'FD' || token.value === 'SD')
      this.startPlace(next?.value ?? '', token);
    this.startStatement();
    if (level === 88) this.inConstants = false;
    return level > 0 ? this.add(String(level), token) : this.word(token, index);
  }

  private startsEntry(index: number): boolean {
    const token = this.tokens[index];
    const next = this.tokens[index + 1];
    if (!token || !next) return false;
    if (token.type === 'word')
      return ENTRY_WORDS.has(token.value) || next.value === 'SECTION' || next.value === 'DIVISION';
    if (token.type !== 'number' || next.type !== 'word' || !/^\d\d?$/.test(token.value)) return false;
    const previous = this.tokens[index - (this.tokens[index - 1]?.type === 'period' ? 2 : 1)];
    return !BEFORE_OPERAND.has(previous?.value ?? '') && !AFTER_OPERAND.has(next.value);
  }

  /** A label is known by its period or, where that of the sentence before it is lost, by standing in area A. */
  private isLabel(index: number): boolean {
    const token = this.tokens[index];
    const next = this.tokens[index + 1];
    if (!token || (next?.type !== 'period' && next?.value !== 'SECTION')) return false;
    if ((token.type !== 'word' && token.type !== 'number') || isVerb(token.value)) return false;
    return this.tokens[index - 1]?.type === 'period' || token.column === 8;
  }

  /** An empty title paragraph that nothing names. One that holds a statement ends the PERFORM of the label before it. */
  private isIdleTitle(token: Token, index: number): boolean {
    if (
      !TITLE_LABEL.test(token.value) ||
      this.tokens[index + 1]?.type !== 'period' ||
      !this.isLabel(index + 2)
    )
      return false;
    if (!this.titleUses) {
      this.titleUses = new Map();
      for (const { value } of this.tokens)
        if (value.startsWith('N')) this.titleUses.set(value, (this.titleUses.get(value) ?? 0) + 1);
    }
    return this.titleUses.get(token.value) === 1 && !this.isReferredTo(token.value);
  }

  private endsLastProgram(index: number): boolean {
    const last = this.programs === 1 && index + 4 === this.tokens.length;
    return last && this.tokens[index]?.value === 'END' && this.tokens[index + 1]?.value === 'PROGRAM';
  }

  /** The language of an EXEC block is not COBOL: its commas count, and in SQL a double quote delimits a name. */
  private embedded(token: Token, index: number): number {
    const next = this.tokens[index + 1];
    if (token.value === 'EXEC') {
      this.inSql = next?.value === 'SQL';
      this.startStatement();
    }
    if (this.inSql && token.value === '-' && next?.value === '-' && next.column === token.column + 1)
      this.sqlCommentLine = token.first;
    if (token.first === this.sqlCommentLine && token.value !== 'END-EXEC') return 0;
    return this.add(this.inSql && token.type === 'literal' ? token.text : token.value, token);
  }

  private word(token: Token, index: number): number {
    switch (token.type) {
      case 'word':
        return isOptional(token.value, this.tokens[index - 1])
          ? 0
          : this.add(standardWord(token.value), token);
      case 'picture':
        // The tokenizer leaves a separator comma or semicolon on the picture that it follows.
        return this.add(
          standardPicture(
            this.tokens[index + 1]?.type === 'period' ? token.value : token.value.replace(/[,;]$/, ''),
          ),
          token,
        );
      case 'sign':
        return this.add(token.value === '.' ? 'no separator .' : token.value, token);
    }
    return this.add(token.value, token);
  }

  private add(word: string, token: Token): 0 {
    if (this.code.statements.length === 0) this.startStatement();
    this.code.words.push(word);
    this.code.tokens.push(token);
    return 0;
  }

  private startStatement(): void {
    const { statements, words } = this.code;
    if (statements.at(-1) !== words.length) statements.push(words.length);
  }

  private startPlace(name: string, token: Token): void {
    this.startStatement();
    this.inConstants = this.division === 'data' && CONSTANTS_RECORD.test(name);
    const statement = this.code.statements.length - 1;
    this.code.places.push({ name, division: this.division, line: token.first, statement });
  }
}

/** Separator commas count in an EXEC block, and where one tells the arguments `A, (B)` from the subscripted `A (B)`. */
function withoutSeparators(tokens: Token[]): Token[] {
  let depth = 0;
  return tokens.filter(({ type, embedded }, index) => {
    if (type === 'open') depth++;
    else if (type === 'close') depth--;
    else if (type === 'period') depth = 0;
    return type !== 'comma' || embedded || (depth > 0 && tokens[index + 1]?.type === 'open');
  });
}

/** Reduces a program to what decides its behaviour. `isReferredTo` speaks for lines that were left out of `lines`. */
export function readCode(
  lines: readonly { text: string }[],
  isReferredTo: (label: string) => boolean = () => false,
): Code {
  return new CodeReader(withoutSeparators(tokenize(lines)), isReferredTo).code;
}
