import type { DataEntry, Paragraph } from '../../syntax/cobol/index.js';
import type { Component, Position, SegmentCall } from '../../design/model/index.js';

/** A key line, without its source. */
export type KeyLine = Pick<SegmentCall, 'key'> &
  Partial<Pick<SegmentCall, 'controlBreak' | 'subschema' | 'externalName'>>;

/** What the accesses of a Segment say of its storage. */
export interface FoundStorage {
  organization: string;
  /** The other fields of its line 00. */
  fields?: Partial<SegmentCall>;
  /** The primary key of an indexed file, when some access goes by another. */
  primary?: KeyLine[];
  /** The keys of an access. */
  keysOf(operation: string): KeyLine[];
  /** The secondary keys of an indexed file. */
  secondary?: KeyLine[][];
  previous?: string;
  /** The -GO lines that its accesses show: in any component, and in a Screen only. */
  options?: string[];
  screenOptions?: string[];
}

/** A Segment with its entries of function 80, by access code. */
export interface Accessed {
  code: string;
  entries: Map<string, Paragraph[]>;
}

/** How one category uses a Segment. */
export interface FoundUse extends Pick<SegmentCall, 'category' | 'reception' | 'display' | 'previous'> {
  limitation?: string;
  /** Set on a use outside category R whose keys the list goes by all the same, since the Segment has no use there. */
  givesList?: boolean;
  /** The moves that load the keys. */
  moves?: readonly { from: string; to: string }[];
  /** In place of `moves`: completes the key lines that the physical accesses show. */
  withSources?: (keys: KeyLine[]) => (KeyLine & { keySource: string })[];
}

export interface FoundSegment {
  code: string;
  at: Position;
  organization: string;
  operations: ReadonlySet<string>;
  /** The use that its entries suggest. */
  usual: FoundUse;
}

/** The subfunction of an extraction method, active or legacy. */
export interface FoundMethod {
  segment: string;
  name: string;
  /** EX, or the code of one of its four accesses. */
  code: string;
  label: string;
}

export interface RecoveredAccesses {
  segments: ReadonlyMap<string, FoundSegment>;
  /** Whether a level-01 entry belongs to the physical layer. */
  owns(entry: DataEntry): boolean;
  /** The -CS lines of one use of a Segment. */
  callLines(code: string, use: FoundUse): SegmentCall[];
  /** Writes the -GG lines and the options. The entity has its -CS lines and stands in the builder's design. */
  finish(entity: Component, methods?: readonly FoundMethod[]): void;
}
