import type { Comparison, Difference, RecurringChange } from '../compare/types.js';
import type { ProgramKind } from '../generate/types.js';
import type { Finding } from '../design/model/index.js';
import type { MigrationResult } from './migration.js';

export type { MigrationResult };

export type Status = Comparison['status'] | 'design-only' | 'not-pacbase' | 'failed';

export interface ProgramResult {
  /** The external name. */
  name: string;
  /** The COBOL file; for `design-only`, the export. */
  file: string;
  /** Null when there is none: `not-pacbase`, or `failed` before a design was found. */
  design: 'export' | 'recovered' | null;
  status: Status;
  lines: Comparison['lines'];
  differences: Difference[];
  /** The Pacbase code. */
  code?: string;
  library?: string;
  kind?: ProgramKind;
  /** Why there was nothing to compare: the cause of a failure, or the side of a `diff` that lacks the program. */
  reason?: string;
  /** True when it failed, and a baseline accepts that. */
  accepted?: boolean;
  /** In a `diff` or with `--reference`, the file that stands in for the regenerated COBOL. */
  against?: string;
  /** The effective generation options, and where each was set. */
  options?: Record<string, { value: string; source: string; file?: string; line?: number }>;
  /** The codes of the components that it calls. */
  calls?: string[];
}

/** A file that was given, and how it was read. */
export interface InputResult {
  file: string;
  kind: 'export' | 'cobol' | 'copybook' | 'skipped' | 'unreadable';
  encoding?: string;
  records?: string;
  /** Why it was skipped or could not be read. */
  reason?: string;
}

export type ReportedFinding = Finding & {
  /** True when a baseline accepts it. */
  accepted?: boolean;
};

export interface Summary {
  programs: Record<Status, number>;
  lines: { total: number; matched: number };
  differences: { drift: number; unverified: number; harmless: number; accepted: number };
  findings: { error: number; warning: number; info: number; accepted: number };
  skippedFiles: number;
}

/** All that is known only once every program is done. */
export interface AuditTotals {
  findings: ReportedFinding[];
  changes: RecurringChange[];
  inputs: InputResult[];
  summary: Summary;
  migration?: MigrationResult;
}

export interface AuditResult extends AuditTotals {
  formatVersion: 1;
  programs: ProgramResult[];
}

/** Turns a result into text as it comes: `start`, `program` for each one in order, then `end`. Each returns the text to write. */
export interface Renderer {
  start(): string;
  program(result: ProgramResult): string;
  end(totals: AuditTotals): string;
}

export interface RenderOptions {
  /** Colours the text format. */
  color?: boolean;
  /** Shows harmless and accepted items, and lifts the limits on what one program may show. */
  verbose?: boolean;
  /** The version of repac. */
  version?: string;
  /** The command that gave the result, which decides some wording. Default: `audit`. */
  command?: 'audit' | 'diff' | 'migrate';
}
