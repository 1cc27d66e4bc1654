import type { ParseOptions } from '../../syntax/cobol/index.js';

/** `enterprise` may use EXIT PERFORM, EXIT PARAGRAPH and PERFORM UNTIL EXIT. `cobol85` does without. */
export const DIALECTS = ['enterprise', 'cobol85'] as const;
export type Dialect = (typeof DIALECTS)[number];

export interface RestructureOptions extends ParseOptions {
  dialect?: Dialect | undefined;
}

/** Of a program's PROCEDURE DIVISION. */
export interface Measures {
  goTo: number;
  nextSentence: number;
  performThru: number;
  /** With comments and blank lines. */
  lines: number;
  /** The most statements that hold one another. */
  nesting: number;
}

/** A GO TO or NEXT SENTENCE that is still in the written program. */
export interface KeptJump {
  /** In the written file. */
  line: number;
  text: string;
  reason: string;
}

/** Lines of the original that no compiler could run. */
export interface UnreachableCode {
  line: number;
  lastLine: number;
  paragraph: string;
  statements: number;
}

export interface Dropped {
  unreachable: UnreachableCode[];
  /** The names of the paragraphs and sections that are gone. */
  labels: string[];
  /** How many lines had a tag in columns 73-80. */
  tags: number;
}

/** A paragraph of the written program, beside the lines of the original that it comes from. */
export interface ParagraphPair {
  name: string;
  before: { line: number; text: string }[];
  after: string[];
}

export interface RestructuredProgram {
  name: string;
  file: string;
  /**
   * `restructured`: its control flow was rewritten. `formatted`: only its layout was, since no jump could go.
   * `unchanged`: it is written as it was read.
   */
  outcome: 'restructured' | 'formatted' | 'unchanged';
  /** Whether the written text was read back and proved to do what the original does. */
  proved: boolean;
  /** Why it is not `restructured`, when it has jumps or is not proved. */
  reason?: string;
  before: Measures;
  after: Measures;
  keptJumps: KeptJump[];
  dropped: Dropped;
  /** The members of `copy/` that it includes. */
  copybooks: string[];
  /** The text to write. */
  lines: string[];
  paragraphs: ParagraphPair[];
}

export interface SharedCopybook {
  name: string;
  kind: 'record' | 'code';
  programs: string[];
  lines: string[];
}

export interface RestructureSummary {
  programs: number;
  proved: number;
  before: Measures;
  after: Measures;
}

export interface Restructuring {
  formatVersion: 1;
  programs: RestructuredProgram[];
  copybooks: SharedCopybook[];
  summary: RestructureSummary;
}

/** Thrown where a program is beyond the rewriting. The message completes "Its jumps stay, because". */
export class CannotRewrite extends Error {}
