import type { Phrase } from './expressions.js';
import type { Argument, Command, Sql, Statement } from './statements.js';

/** One fixed-format line, cut by column. */
export interface CobolLine {
  /** The line's number in the user's file. */
  number: number;
  /** Columns 1-6. */
  sequence: string;
  /** Columns 7-72, right-trimmed: the indicator, then the code. */
  text: string;
  /** Columns 73-80, right-trimmed. */
  tag: string;
}

export type TokenType =
  | 'word'
  | 'number'
  | 'literal'
  /** The string after PICTURE. */
  | 'picture'
  /** A separator period. */
  | 'period'
  | 'open'
  | 'close'
  /** A relational or arithmetic sign, or a colon. */
  | 'sign'
  /** A separator comma or semicolon. It matters only inside an EXEC block. */
  | 'comma'
  /** A COPY or include whose member is missing. */
  | 'include'
  /** An unclosed literal, or a character that COBOL does not have. */
  | 'error';

export interface Token {
  type: TokenType;
  /** As written. A continued literal or word is joined, with the blanks up to column 72 that belong to it. */
  text: string;
  /** Upper case, except inside a literal. A literal is given between single quotes whatever delimits it. */
  value: string;
  /** Indexes of the token's first and last line in the array of lines. */
  first: number;
  last: number;
  /** Counted from 1. */
  column: number;
  /** Inside EXEC … END-EXEC, those two words included. */
  embedded: boolean;
  /** True when no blank parts it from the token before. */
  touches?: boolean;
  /** On a token of type `include`, and on the EXEC of an SQL INCLUDE that was not expanded. */
  include?: Include;
  /** Where a token of a copied member stands. Its `first` and `last` are then those of the COPY statement. */
  copied?: { member: string; file: string; line: number };
}

/** Indexes, in the array of lines, of a node's first and last line. */
export interface Span {
  first: number;
  last: number;
}

/** A statement's own words, an ELSE, a WHEN, an exception phrase or an END- word: a sentence as it is read, left to right. */
export interface Part extends Span {
  role: 'statement' | 'else' | 'when' | 'handler' | 'end';
  /** The statement that it is, or that it continues. */
  statement: Statement;
  /** The statement that holds that one. */
  parent: Statement | undefined;
  /** How many statements hold that one. */
  depth: number;
  tokens: Token[];
}

export interface Sentence extends Span {
  /** The outermost ones; an IF holds its own. */
  statements: Statement[];

  /** With commas and the period. */
  tokens: Token[];
  /** False when the grammars refused it. It is then one `unknown` statement. */
  parsed: boolean;
}

/**
 * A paragraph or a section header. Sentences that stand before any label are in a paragraph named ''. `DECLARATIVES`
 * and `END DECLARATIVES` are listed under those names.
 */
export interface Paragraph extends Span {
  name: string;
  section: boolean;
  /** The name of the section that it stands in, or is; '' for none. */
  inSection: string;
  /** The segment number of a section header. */
  priority?: number;
  /** Between DECLARATIVES and END DECLARATIVES. */
  declarative: boolean;
  /** True when it opens with a NOTE. OS/VS COBOL takes the whole of such a paragraph for a comment. */
  opensWithNote: boolean;
  sentences: Sentence[];
}

/** A data description entry. What the grammar refuses, an EXEC block or a COPY, has level 0 and only its tokens. */
export interface DataEntry extends Span {
  level: number;
  /** FILLER when there is none. */
  name: string;
  picture: string;
  /** In full, as COMPUTATIONAL-3; '' for DISPLAY. */
  usage: string;
  occurs: number;
  redefines: string;
  /** The tokens after VALUE, joined by blanks. */
  value: string;
  /** The other clauses, each as its words joined by blanks: `BLANK ZERO`, `SIGN LEADING SEPARATE`, `SYNC`… */
  clauses: string[];
  /** Every clause, in the order written: PICTURE (its string as the keyword of its operand), USAGE, VALUE, OCCURS… */
  phrases: Phrase[];
  /** What an entry of level 0 is. With neither, the grammar refused it. */
  exec?: Sql | Command;
  include?: Include;
  /** FILE, WORKING-STORAGE, LINKAGE… */
  section: string;
  /** The FD or SD that it stands under. */
  fileName: string;
  children: DataEntry[];
  tokens: Token[];
}

/** A SELECT, FD or SD entry, or the CD and RD of the communication module and the Report Writer. */
export interface FileEntry extends Span {
  kind: 'SELECT' | 'FD' | 'SD' | 'CD' | 'RD';
  name: string;
  /** By first keyword (ASSIGN, ORGANIZATION, ACCESS, STATUS, KEY, ALTERNATE, BLOCK, RECORDING, LABEL, DATA…), the words that follow, without IS, TO and the like. */
  clauses: Record<string, string[]>;
  /** Every clause, in the order written. OPTIONAL is one. */
  phrases: Phrase[];
  tokens: Token[];
}

/** A sentence of the IDENTIFICATION or ENVIRONMENT DIVISION, other than a header, a SELECT or a comment entry. */
export interface Setting extends Span {
  /** PROGRAM-ID, OPTIONS, SOURCE-COMPUTER, OBJECT-COMPUTER, SPECIAL-NAMES, REPOSITORY or I-O-CONTROL. */
  paragraph: string;
  /** For PROGRAM-ID, the attributes: INITIAL, COMMON, RECURSIVE. */
  phrases: Phrase[];
  tokens: Token[];
}

/** A line or statement that speaks to the compiler. EJECT, SKIP and TITLE (`listing`) change only its listing. */
export interface Directive extends Span {
  kind: 'options' | 'listing' | 'replace' | 'other';
  /** In upper case with single blanks, apart from literals. For `options`, what follows CBL or PROCESS. */
  text: string;
}

/** A COPY, an EXEC SQL INCLUDE, Librarian's -INC or Panvalet's ++INCLUDE. */
export interface Include extends Span {
  form: 'copy' | 'sql' | 'librarian' | 'panvalet';
  member: string;
  library: string;
  /** The whole statement in one spelling, REPLACING included. */
  text: string;
  /** The statement as it is written. */
  tokens: Token[];
  /** The file whose text took its place. Absent when the member is missing. */
  file?: string;
  /** True for SQLCA and SQLDA, which the precompiler supplies. They are not missing. */
  supplied?: boolean;
}

/** Text that the grammars refuse. */
export interface Unknown extends Span {
  /** As `sentence` or `data entry`. */
  what: string;
  division: keyof CobolProgram['divisions'];
  /** The token at which it goes wrong. */
  at: Token;
  tokens: Token[];
}

/** The text of a copybook. */
export interface Copybook {
  file: string;
  lines: readonly CobolLine[];
}

export interface ParseOptions {
  /** Finds a member by its name, and by the library after OF or IN ('' for none). */
  copybooks?: ((member: string, library: string) => Copybook | undefined) | undefined;
}

export interface CobolProblem {
  /** The line's number in the user's file. */
  line: number;
  message: string;
}

export interface CobolProgram {
  file: string;
  lines: CobolLine[];
  /** After COPY and REPLACE. Comment lines, comment entries, NOTE sentences and directives yield no token. */
  tokens: Token[];
  programId: string;
  decimalComma: boolean;
  /** Index of the first line of each division, or -1. */
  divisions: { identification: number; environment: number; data: number; procedure: number };
  settings: Setting[];
  files: FileEntry[];
  /** The entries that have no parent, in order. */
  entries: DataEntry[];
  /** The names after PROCEDURE DIVISION USING. */
  using: string[];
  /** The same, with the way each is passed. */
  parameters: Argument[];
  /** The name after PROCEDURE DIVISION RETURNING, or ''. */
  returning: string;
  paragraphs: Paragraph[];
  /** The programs that it contains. They share its `lines`, and leave the next four lists to the outermost program. */
  nested: CobolProgram[];
  directives: Directive[];
  includes: Include[];
  unknown: Unknown[];
  /** What was not understood, in words. A missing member is not one of these: see `includes`. */
  problems: CobolProblem[];
}
