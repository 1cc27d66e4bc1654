import type { LayoutItem } from '../../design/data/layout.js';
import type { SegmentUse } from '../../design/components/segment-calls.js';
import type { AutomaticBlock, Block, CodeOptions } from '../code/blocks.js';
import type { Files } from '../data/identification.js';
import type { Source } from '../emit.js';
import type { GeneratedLine } from '../types.js';
import { ACCESS_LABELS, entryLabel, type Operation } from '../names/access.js';

/** One ££80EX call, or one legacy title line. */
export interface MethodUse {
  segment: string;
  /** EX, or the code of one of the method's four accesses. */
  code: string;
  name: string;
  /** As F80BA: the label of the first of `blocks`. */
  label: string;
  source: Source;
  /** The protected Macro's name; undefined for a legacy form. */
  tag: string | undefined;
  /** False leaves the method in the program with nothing that leads to it. */
  reached: boolean;
  /** The subfunction, with the user's lines and the subfunctions under it. It runs just before the method's SQL. */
  blocks: Block[];
}

/** The specific code that is placed on one reference. */
export interface Placed {
  before: Block[];
  instead?: Block[] | undefined;
  after: Block[];
}

/** An item of a Segment, under its name in the program. */
export interface SegmentField {
  element: string;
  name: string;
  item: LayoutItem;
  /** The null indicator of a column, when indicators are generated. */
  indicator?: string;
}

/** All that a skeleton needs from the physical layer. */
export interface PhysicalAccesses {
  /** For `openingDivisions`. */
  files: NonNullable<Files['files']>;
  /** For WORKING-STORAGE: Segments, indicators, SQLCA, status fields. The skeleton declares IK. */
  storage: GeneratedLine[];
  /** The cursors that may name any host variable, for the end of the DATA DIVISION. */
  cursors: GeneratedLine[];
  /** For LINKAGE, and the names to add to USING: the PCBs of DL/1. */
  linkage: GeneratedLine[];
  using: string[];
  /** Whole sentences, to run once before the first access and once after the last. */
  open: GeneratedLine[];
  close: GeneratedLine[];
  /** Whole sentences for an initialization or termination server. Empty under CONNECT=NO. */
  connect: GeneratedLine[];
  disconnect: GeneratedLine[];
  /** FSQL (SQ), FSQL-WHENEVER (SQLW) and each FSQL-CURSR-ssss (SQLD ssss). They run nothing, and must stand before function 80. */
  declarations: { reference: string; block: AutomaticBlock }[];
  /** Function 80, whole. `place` is asked once for each reference, as `OR10 RU`. `others` go before its exits. */
  function80(place?: (reference: string) => Placed | undefined, others?: Block[]): Block[];
  /** Every reference that `function80` asks for. */
  references: string[];
  /** Expands `*!SQL`: pass it in the options of `writeProcedure`. */
  micropattern: NonNullable<CodeOptions['micropattern']>;
  has(segment: string, operation: Operation): boolean;
  /** The items that are described for a Segment, groups included, with those of its common part. */
  fields(segment: string): readonly SegmentField[];
  /** Where each key source of a use must be moved before an access. */
  keyMoves(use: SegmentUse): { from: string; to: string; line: SegmentUse['head'] }[];
}

/** The statement that runs an access. */
export function performAccess(segment: string, operation: Operation): string {
  return `PERFORM ${entryLabel(segment, operation)} THRU ${ACCESS_LABELS.exit}`;
}
