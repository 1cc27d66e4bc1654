import type { Position } from '../../design/model/index.js';

export const KIND_NAMES = {
  'data-element': 'Data Element',
  'data-structure': 'Data Structure',
  segment: 'Segment',
  'logical-view': 'Logical View',
  report: 'Report',
  block: 'Database Block',
  'input-aid': 'Input Aid',
  macro: 'Macro',
  program: 'Program',
  dialog: 'Dialog',
  screen: 'Screen',
  server: 'Server',
  folder: 'Folder',
} as const;

export type Kind = keyof typeof KIND_NAMES;

export interface EntityInfo {
  kind: Kind;
  code: string;
  name: string;
  library: string;
  /** Where it is defined; null for an entity that is used but that no input defines. */
  definition: Position | null;
}

/** One record by which an entity uses another. */
export interface Step extends Position {
  /** The code of the entity that holds the record. */
  entity: string;
  /** The code of what it uses. */
  uses: string;
  /** The kind of record, as `-CE` or `-P`. */
  via: string;
}

export interface User extends EntityInfo {
  direct: boolean;
  /** The shortest path of use, from the entity that was asked about. */
  path: Step[];
  /** For a direct user, every record that names the entity. */
  references: Step[];
}

export interface AffectedProgram {
  /** The external name. */
  name: string;
  code: string;
  library: string;
}

export interface Impact {
  formatVersion: 1;
  entity: string;
  /** Several when the code names entities of different kinds or libraries. */
  matches: EntityInfo[];
  users: User[];
  /** The programs whose COBOL depends on the entity. */
  regenerate: AffectedProgram[];
  /** The programs that only call those: their COBOL stays as it is. */
  retest: AffectedProgram[];
}
