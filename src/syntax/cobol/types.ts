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
}

/** Indexes, in the array of lines, of a node's first and last line. */
export interface Span {
  first: number;
  last: number;
}

/** A name with its subscripts and qualifiers, a literal, a keyword or a sign. */
export interface Operand {
  /** The value of the first token. */
  value: string;
  tokens: Token[];
}

/**
 * A verb and what follows it up to the next verb. Statements are flat: IF holds its condition, and ELSE, WHEN,
 * NEXT and the END- words are statements too. An EXEC block is one statement.
 */
export interface Statement extends Span {
  /** '' for text that starts with no verb. */
  verb: string;
  operands: Operand[];
}

export interface Sentence extends Span {
  statements: Statement[];
  tokens: Token[];
  /** False when the grammar refused it; it then has no statements. */
  parsed: boolean;
}

/** A paragraph or a section header. Sentences that stand before any label are in a paragraph named ''. */
export interface Paragraph extends Span {
  name: string;
  section: boolean;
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
  /** FILE, WORKING-STORAGE, LINKAGE… */
  section: string;
  /** The FD or SD that it stands under. */
  fileName: string;
  children: DataEntry[];
  tokens: Token[];
}

/** A SELECT, FD or SD entry. */
export interface FileEntry extends Span {
  kind: 'SELECT' | 'FD' | 'SD';
  name: string;
  /** By first keyword (ASSIGN, ORGANIZATION, ACCESS, STATUS, KEY, ALTERNATE, BLOCK, RECORDING, LABEL, DATA…), the words that follow, without IS, TO and the like. */
  clauses: Record<string, string[]>;
  tokens: Token[];
}

export interface CobolProblem {
  /** The line's number in the user's file. */
  line: number;
  message: string;
}

export interface CobolProgram {
  file: string;
  lines: CobolLine[];
  /** Comment lines, comment entries and NOTE sentences yield no token. */
  tokens: Token[];
  programId: string;
  decimalComma: boolean;
  /** Index of the first line of each division, or -1. */
  divisions: { identification: number; environment: number; data: number; procedure: number };
  /** The sentences of the ENVIRONMENT DIVISION other than SELECT. */
  environment: Token[][];
  files: FileEntry[];
  /** The entries that have no parent, in order. */
  entries: DataEntry[];
  /** The names after PROCEDURE DIVISION USING. */
  using: string[];
  paragraphs: Paragraph[];
  problems: CobolProblem[];
}
