import type { DesignLine, Entity } from './common.js';

/** A -D line: an allowed value and its meaning, or with type D the default value. */
export interface ValueLine extends DesignLine {
  number: string;
  type: string;
  value: string;
  meaning: string;
}

/** How a Data Element is printed. */
export interface OutputFormat extends DesignLine {
  format: string;
  /** Z for BLANK WHEN ZERO. */
  blankWhenZero: string;
}

export interface DataElement extends Entity {
  type: string;
  inputFormat: string;
  internalFormat: string;
  usage: string;
  parent: string;
  output?: OutputFormat;
  values: ValueLine[];
}

/** Type V holds Logical Views. */
export interface DataStructure extends Entity {
  type: string;
}

/** A -CE line: a Data Element, a group, a filler or a called Segment. */
export interface SegmentLine extends DesignLine {
  number: string;
  element: string;
  format: string;
  usage: string;
  occurs: number;
  /** How many elementary lines follow in this group; 0 for an elementary line. */
  groupSize: number;
  /** A sort key, or in a Logical View the data type U, R or E. */
  key: string;
  presence: string;
  redefines: string;
  direction: string;
  transferSegment: string;
  value: string;
  column: string;
  /** The digits of the subschemas that hold this line. */
  subschemas: string;
}

/** A Segment or a Logical View. The first two characters of its code name its Data Structure. */
export interface Segment extends Entity {
  occurs: number;
  lines: SegmentLine[];
}

/** A -DR line. */
export interface BlockLine extends DesignLine {
  number: string;
  objectType: string;
  segment: string;
  externalName: string;
  subschema: string;
}

export interface DatabaseBlock extends Entity {
  type: string;
  externalName: string;
  lines: BlockLine[];
}
