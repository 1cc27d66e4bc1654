import type { Finding, Settings } from '../design/model/index.js';
import type { Origin } from '../generate/types.js';
import type { ParseOptions } from '../syntax/cobol/index.js';

/** What was changed. Macro lines are specific code; the last three serve where two files are compared without a design. */
export type DriftClass =
  | 'specific-code'
  | 'work'
  | 'beginning'
  | 'segment'
  | 'file'
  | 'report'
  | 'sql'
  | 'service'
  | 'skeleton'
  | 'hand-written'
  | 'replaced'
  | 'missing-program'
  | 'environment'
  | 'data'
  | 'procedure';

export type HarmlessClass =
  | 'sequence'
  | 'tags'
  | 'layout'
  | 'comment'
  | 'title'
  | 'spelling'
  | 'constants'
  | 'identification'
  | 'structure';

/** Why some code was not compared. */
export type UnverifiedClass =
  'unrecognised-skeleton' | 'not-generated' | 'unknown-code' | 'missing-member' | 'not-proved';

/** Lines of the user's file, by their numbers, that the recovery could not explain and kept as text. */
export interface RawLines {
  first: number;
  last: number;
}

export interface CompareOptions extends ParseOptions {
  /** Where the design comes from. Default: `export`. */
  design?: 'export' | 'recovered';
  /** True when the COBOL is held against that of the site's own generator. */
  reference?: boolean;
  /** The fields of the technical buffer that name a user service and an extraction method. */
  technicalBuffer?: Settings['technicalBuffer'];
  /** Every column counts, and every difference is drift. */
  strict?: boolean;
  /** What the recovery found. When it is not given, the comparator judges. A batch skeleton is always recognised. */
  skeletonRecognised?: boolean;
  /** The lines of the user's file that the recovery found written by hand. Each is drift, even if the recovered design gives it back. */
  handWritten?: readonly number[];
  /** They never count as matched. They are unverified where they look generated, and else drift. */
  raw?: readonly RawLines[] | undefined;
  /** What the rules or the recovery say of the program. Those marked `unverified` count, as the generator's do. */
  findings?: readonly Finding[];
}

/** One run of lines on which the user's COBOL and the regenerated COBOL disagree. */
export interface Difference {
  class: DriftClass | HarmlessClass | UnverifiedClass;
  drift: boolean;
  /** No drift was found here, but the code was not compared. */
  unverified?: true;
  /** In the user's file: the first line of `cobol`, or the line that the missing lines would stand before. */
  line: number;
  /** Whole lines, columns 1-80. */
  cobol: string[];
  generated: string[];
  origin: Origin | null;
  /** The number of the first line of `generated` in the regenerated program. */
  generatedLine: number;
  /** The paragraph or record that holds the difference. */
  place: string;
  /** The difference in design terms. */
  explanation: string;
  /** The same for the same change in any program, whatever its line numbers. */
  fingerprint: string;
  /** Names this very change at this very place, whatever its line numbers. A baseline records it. */
  key: string;
  /** The keys under which a baseline that was written without a proof holds it, when `key` is not the one. */
  formerKeys?: string[];
  /** The Macro or Segment of the export that the generated lines come from, which other programs may share. */
  cause?: Origin;
  /** On an entry that sums up many like differences and shows only the first: how many lines it stands for. */
  summarises?: number;
  /** A few equal lines of the user's file on each side. */
  context: { before: string[]; after: string[] };
  /** True when a baseline accepts it. */
  accepted?: boolean;
}

export interface Comparison {
  status: 'identical' | 'equivalent' | 'unverified' | 'drifted';
  /** A line is matched when the generator reproduced its columns 7-80. `setApart` counts those of an unrecognised skeleton. */
  lines: { total: number; matched: number; setApart?: number };
  differences: Difference[];
}

/** The same change in several programs. */
export interface RecurringChange {
  fingerprint: string;
  class: Difference['class'];
  drift: boolean;
  /** The number of programs. */
  count: number;
  programs: string[];
  cobol: string[];
  generated: string[];
  explanation: string;
  /** The Macro or Segment that changed since the programs were generated. */
  cause: Origin | null;
}
