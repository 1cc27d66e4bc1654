/** What the HTML renderer hands to the page's script, as JSON inside the page. */
import type { Difference, RecurringChange } from '../../compare/types.js';
import type { SideMarks } from '../hunk.js';
import type { AuditTotals, ProgramResult, RenderOptions } from '../result.js';
import type { Standing } from '../summary.js';

/** A program without its differences, which are in the element `details-<index>` and are read only when it is opened. */
export interface PageProgram extends Omit<ProgramResult, 'differences' | 'options'> {
  index: number;
  counts: Record<Standing, number>;
  /** Indexes of the findings about it. */
  findings: number[];
  /** How many of those are errors or warnings that no baseline accepts. */
  warnings: number;
  /** Null when there is no Pacbase COBOL to judge. */
  ready: boolean | null;
}

/** Two sides of a diff, perhaps cut short. */
export interface Sides {
  generated: string[];
  cobol: string[];
  marks: SideMarks;
  /** How many lines each side had before it was cut. */
  lengths: { generated: number; cobol: number };
}

export type PageDifference = Pick<
  Difference,
  'class' | 'line' | 'generatedLine' | 'origin' | 'place' | 'explanation' | 'context'
> &
  Sides & { standing: Standing };

export interface ProgramDetails {
  differences: PageDifference[];
  options: ProgramResult['options'];
}

/** One thing to do. */
export interface Priority {
  tone: 'bad' | 'warn' | 'note';
  title: string;
  detail: string;
  /** The id of the part of the page that says more. */
  target: string;
}

export type Conflict = NonNullable<AuditTotals['migration']>['conflicts'][number];

export interface PageData extends Pick<AuditTotals, 'findings' | 'inputs' | 'summary'> {
  command: NonNullable<RenderOptions['command']>;
  version: string;
  programs: PageProgram[];
  changes: (RecurringChange & Sides)[];
  /** Indexes of the findings about inactive user services and extraction methods. */
  services: number[];
  priorities: Priority[];
  /** Drift that no baseline accepts, by class, the most frequent first. */
  classes: [string, number][];
  migration?: {
    headline: [string, string][];
    changes: NonNullable<AuditTotals['migration']>['changes'];
    conflicts: (Conflict & Sides)[];
  };
}
