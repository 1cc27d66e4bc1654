import type { DesignLine, Entity } from './common.js';

/** One third (part 1, 2 or 3) of a 132-character label. */
export interface ReportLabel extends DesignLine {
  number: number;
  part: number;
  text: string;
}

/** A category, or with a higher line number more of its condition. */
export interface ReportCategory extends DesignLine {
  code: string;
  number: string;
  /** `*` when the category starts a new page. */
  pageSkip: string;
  condition: string;
}

/** One printed line of a category: a structure laid over a label. */
export interface ReportLine extends DesignLine {
  category: string;
  number: string;
  structure: number;
  label: number;
  skip: number;
}

/** A field of a structure. A blank format is the Data Element's output format. */
export interface ReportField extends DesignLine {
  structure: number;
  position: number;
  element: string;
  format: string;
  blankWhenZero: string;
}

/**
 * What happens when a structure is printed. Operation M (or blank) moves the source to the field `target`.
 * D moves a date held as YYMMDD, with separators. S adds the source to the total named `target`. T prints the total named `source` in `target`, and clears it.
 * A step with no target holds the start of the next one's condition.
 */
export interface ReportStep extends DesignLine {
  structure: number;
  number: string;
  operation: string;
  target: string;
  source: string;
  condition: string;
}

/** Its code is that of its Data Structure, then one character. */
export interface Report extends Entity {
  pageLines: number;
  lineLength: number;
  labels: ReportLabel[];
  categories: ReportCategory[];
  lines: ReportLine[];
  fields: ReportField[];
  steps: ReportStep[];
}
