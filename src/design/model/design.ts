import type { Context, InputAid, Library, UnknownRecord } from './common.js';
import type { Component, Folder } from './component.js';
import type { DataElement, DataStructure, DatabaseBlock, Segment } from './data.js';
import type { Program } from './program.js';
import type { Report } from './report.js';

/** The entities of a design, by kind. */
export interface Entities {
  libraries: Library[];
  elements: DataElement[];
  dataStructures: DataStructure[];
  segments: Segment[];
  blocks: DatabaseBlock[];
  reports: Report[];
  inputAids: InputAid[];
  programs: Program[];
  components: Component[];
  folders: Folder[];
}

export type EntityKind = keyof Entities;
export type EntityOf<K extends EntityKind> = Entities[K][number];

export const ENTITY_KINDS: readonly EntityKind[] = [
  'libraries',
  'elements',
  'dataStructures',
  'segments',
  'blocks',
  'reports',
  'inputAids',
  'programs',
  'components',
  'folders',
];

/** Plain data: it survives JSON and a trip to a worker thread. */
export interface Design extends Entities {
  contexts: Context[];
  unknown: UnknownRecord[];
}

export function emptyDesign(): Design {
  return {
    contexts: [],
    libraries: [],
    elements: [],
    dataStructures: [],
    segments: [],
    blocks: [],
    reports: [],
    inputAids: [],
    programs: [],
    components: [],
    folders: [],
    unknown: [],
  };
}

/** An entity that yields a COBOL program. */
export type Generable = Program | Component;

export function isProgram(entity: Generable): entity is Program {
  return 'kind' in entity;
}

/** The name of the COBOL program. */
export function externalNameOf(entity: Generable): string {
  return entity.externalName || entity.code;
}
