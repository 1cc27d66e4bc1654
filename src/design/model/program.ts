import type { DesignLine, Entity, ProfileLine } from './common.js';

/** A -CP line. */
export interface MacroCall extends DesignLine {
  macro: string;
  number: string;
  /** `*` on the line that gives $A to $J. */
  continuation: string;
  values: string;
  separator: string;
}

/** A -B line. `text` starts in column 7. */
export interface BeginningLine extends DesignLine {
  section: string;
  paragraph: string;
  number: string;
  text: string;
}

/** A -W line. `level` fills columns 8-24 and `description` columns 25-72; both keep their leading blanks. */
export interface WorkLine extends DesignLine {
  placement: string;
  number: string;
  type: string;
  level: string;
  description: string;
  tableSize: string;
  /** Orders lines that share one number, and so one tag. */
  part: string;
}

/** A -P line. Pacbase allows 32 characters of operands and 28 of condition; lines recovered from free COBOL can be wider. */
export interface ProcedureLine extends DesignLine {
  function: string;
  subfunction: string;
  number: string;
  operator: string;
  operands: string;
  level: string;
  type: string;
  condition: string;
  /** Orders lines that share one number, and so one tag. */
  part: string;
}

/** What Pacbase wrote into the constants block when it generated a program. */
export interface Constants extends DesignLine {
  session: string;
  library: string;
  date: string;
  user: string;
  time: string;
  base: string;
  longDate: string;
  release: string;
  generatorDate: string;
  skeletonDate: string;
}

/** What Programs, Macros, Screens and Servers have in common. */
export interface CodeEntity extends Entity {
  externalName: string;
  variant: string;
  constants?: Constants;
  profile: ProfileLine[];
  macroCalls: MacroCall[];
  beginning: BeginningLine[];
  work: WorkLine[];
  procedure: ProcedureLine[];
}

/** A -CD line. */
export interface DataStructureCall extends DesignLine {
  code: string;
  dataStructure: string;
  externalName: string;
  organization: string;
  access: string;
  recording: string;
  ioMode: string;
  /** The block factor, or N for no BLOCK clause. */
  block: string;
  breakLevel: number;
  syncLevel: number;
  usage: string;
  sortKeys: string;
  result: string;
  source: string;
  /** The last two characters of each Segment, `01=02` to rename; for a print file, one character a Report. Blank selects all. */
  segments: string;
  format: string;
  descriptionType: string;
  level: string;
  placement: string;
  accessKey: string;
  fileStatus: string;
  /** The prefix of the ASSIGN name: U `UT-S-`, A `AS-`, D `DA-I-`, N none; blank follows the organization. */
  unit: string;
  /** N leaves a short Segment unpadded. */
  padding: string;
  /** Not blank on a line that only adds Segments to the first line of its code. */
  continuation: string;
}

/** A batch Program (kind P) or a Macro (kind M). */
export interface Program extends CodeEntity {
  kind: string;
  dataStructures: DataStructureCall[];
}
