import type { DesignLine, Entity } from './common.js';
import type { CodeEntity, MacroCall } from './program.js';

/** A -CS line. */
export interface SegmentCall extends DesignLine {
  category: string;
  segment: string;
  number: string;
  limitation: string;
  reception: string;
  display: string;
  previous: string;
  keySource: string;
  key: string;
  controlBreak: string;
  organization: string;
  descriptionType: string;
  externalName: string;
  repositorySegment: string;
  subschema: string;
  level: string;
  tableOrView: string;
}

/** A field or a label of a Screen. */
export interface ScreenField extends DesignLine {
  number: string;
  element: string;
  /** Blank top, R repetitive, Z bottom. */
  category: string;
  row: number;
  column: number;
  /** V variable, P protected, L label, O operation code, A action code. */
  nature: string;
  presence: string;
  /** The Segment that the field updates in reception. */
  updateSegment: string;
  /** The Segment that fills the field in display. */
  displaySegment: string;
  /** On the first field of the repetitive category, its number of rows. */
  repeat: number;
  label: string;
}

/** The Complement of a Dialog. */
export interface DialogComplement extends DesignLine {
  commonArea: string;
  errorFileOrganization: string;
  errorFileName: string;
  options: string;
}

/** A Dialog (2-character code), Screen, TUI client, Server or monitor. */
export interface Component extends CodeEntity {
  type: string;
  complement?: DialogComplement;
  segmentCalls: SegmentCall[];
  fields: ScreenField[];
}

/** One Logical View of a Folder, and the Business Component that serves it. The root has no parent. */
export interface FolderNode extends DesignLine {
  number: string;
  view: string;
  parent: string;
  server: string;
  cardinality: string;
}

export interface Folder extends Entity {
  /** The Communication Monitor that gives access to the Folder. */
  monitor: string;
  nodes: FolderNode[];
  macroCalls: MacroCall[];
}
