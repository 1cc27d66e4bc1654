import { create, type DesignLine, type EntityKind } from '../../design/model/index.js';
import { EntityShape } from './entities.js';

export type KindName = keyof typeof create;

/** A record of the model, seen by field name. */
export type Row = DesignLine & Record<string, unknown>;

/** What the model says of one kind of record, whatever the layout. */
export interface Kind {
  name: KindName;
  title: string;
  /** For a definition, the list of the design that holds it. */
  entities?: EntityKind;
  /** For a description line, the definitions that the grammar lets own it, and the property that holds it there. */
  owners?: readonly EntityKind[];
  property?: string;
  /** True when its owner has at most one, and not a list. */
  single?: boolean;
  key: string[];
  /** Fields that cannot be blank. */
  required: string[];
  /** Fields kept as typed, leading blanks included. All other text is a code: trimmed, and in upper case. */
  verbatim: string[];
  /** Fields that are trimmed, but keep their letter case. */
  names: string[];
}

type Details = Partial<Pick<Kind, 'single' | 'required' | 'verbatim' | 'names'>>;
type Entry = Omit<Kind, 'name'>;

const NONE = { key: [], required: [], verbatim: [], names: [] };

function definition(title: string, entities: EntityKind): Entry {
  return { ...NONE, title, entities, key: ['code'], required: ['code'], verbatim: ['name'] };
}

function line(title: string, property: string, key: string[], details: Details = {}): Entry {
  return { ...NONE, title, property, key, ...details };
}

const ENTRIES: Record<KindName, Entry> = {
  context: { ...NONE, title: 'context line' },
  unknownRecord: { ...NONE, title: 'unread record', verbatim: ['text'] },
  library: definition('Library', 'libraries'),
  profileLine: line('profile line', 'profile', ['option'], {
    required: ['option'],
    names: ['option', 'value'],
  }),
  dataElement: definition('Data Element', 'elements'),
  outputFormat: line('output format', 'output', [], { single: true }),
  valueLine: line('-D line', 'values', ['number'], { verbatim: ['value', 'meaning'] }),
  dataStructure: definition('Data Structure', 'dataStructures'),
  segment: definition('Segment', 'segments'),
  segmentLine: line('-CE line', 'lines', ['number'], {
    required: ['element'],
    verbatim: ['value'],
    names: ['column'],
  }),
  databaseBlock: definition('Database Block', 'blocks'),
  blockLine: line('-DR line', 'lines', ['number'], { names: ['externalName'] }),
  report: definition('Report', 'reports'),
  reportLabel: line('Report label', 'labels', ['number', 'part'], { verbatim: ['text'] }),
  reportCategory: line('Report category', 'categories', ['code', 'number'], {
    verbatim: ['condition'],
  }),
  reportLine: line('Report line', 'lines', ['category', 'number']),
  reportField: line('Report field', 'fields', ['structure', 'position']),
  reportStep: line('Report step', 'steps', ['structure', 'number'], {
    verbatim: ['source', 'condition'],
  }),
  inputAid: definition('Input Aid', 'inputAids'),
  inputAidLine: line('Input Aid line', 'lines', ['number'], { verbatim: ['label', 'value'] }),
  program: definition('Program', 'programs'),
  constants: line('constants line', 'constants', [], {
    single: true,
    verbatim: [
      'session',
      'library',
      'date',
      'user',
      'time',
      'base',
      'longDate',
      'release',
      'generatorDate',
      'skeletonDate',
    ],
  }),
  dataStructureCall: line('-CD line', 'dataStructures', ['code', 'continuation'], {
    required: ['code'],
  }),
  component: definition('Dialog, Screen or Server', 'components'),
  dialogComplement: line('Dialog complement', 'complement', [], {
    single: true,
    verbatim: ['options'],
  }),
  screenField: line('Screen field', 'fields', ['number'], { verbatim: ['label'] }),
  segmentCall: line('-CS line', 'segmentCalls', ['category', 'segment', 'number'], {
    required: ['segment'],
    names: ['keySource'],
  }),
  macroCall: line('-CP line', 'macroCalls', ['macro', 'number', 'continuation'], {
    required: ['macro'],
    verbatim: ['values', 'separator'],
  }),
  beginningLine: line('-B line', 'beginning', ['section', 'paragraph', 'number'], {
    verbatim: ['text'],
  }),
  workLine: line('-W line', 'work', ['placement', 'number', 'part'], {
    verbatim: ['level', 'description'],
  }),
  procedureLine: line('-P line', 'procedure', ['function', 'subfunction', 'number', 'part'], {
    verbatim: ['operands', 'condition'],
  }),
  folder: definition('Folder', 'folders'),
  folderNode: line('Folder node', 'nodes', ['number']),
  generalLine: line('-G line', 'general', ['kind', 'number'], { verbatim: ['text'] }),
};

function ownersOf(line: string): EntityKind[] {
  return Object.entries(ENTRIES).flatMap(([name, { entities }]) =>
    entities && EntityShape.of(name)?.with(line) ? entities : [],
  );
}

export const KINDS = Object.fromEntries(
  Object.entries(ENTRIES).map(([name, entry]) => [
    name,
    { name, ...entry, ...(entry.property && { owners: ownersOf(name) }) },
  ]),
) as Record<KindName, Kind>;

export const KIND_LIST: readonly Kind[] = Object.values(KINDS);

const DEFINITIONS = new Map(KIND_LIST.map((kind) => [kind.entities, kind]));

export function definitionKind(entities: EntityKind): Kind {
  return DEFINITIONS.get(entities) as Kind;
}

/** The description lines that a kind of definition can have, in the order in which they are written. */
export function lineKinds(entities: EntityKind): Kind[] {
  return KIND_LIST.filter((kind) => kind.owners?.includes(entities));
}

const blanks: Partial<Record<KindName, Row>> = {};

export function blankRow(kind: Kind, at: DesignLine['at']): Row {
  if (kind.entities) return create[kind.name](at) as unknown as Row;
  // A copy of a blank line is made faster, and is smaller, than a new one.
  const row = { ...(blanks[kind.name] ??= { ...(create[kind.name](at) as unknown as Row) }) };
  row.at = at;
  return row;
}

/** The text and number fields of a kind, each with its blank value. A definition's library comes from its context. */
export function scalarFields(kind: Kind): [name: string, blank: string | number][] {
  const contextual = kind.entities !== undefined || kind.name === 'unknownRecord';
  return Object.entries(blankRow(kind, { file: '', line: 0 })).filter(
    (entry): entry is [string, string | number] =>
      typeof entry[1] !== 'object' && !(contextual && entry[0] === 'library'),
  );
}

export function keyOf(kind: Kind, row: Row): string {
  let key = '';
  for (const field of kind.key) key += `${row[field] as string}\n`;
  return kind.name === 'profileLine' ? key.toLowerCase() : key;
}

/** The lines of one kind that an entity holds. */
export function linesOf(entity: Row, kind: Kind): Row[] {
  const held = entity[kind.property as string] as Row | Row[] | undefined;
  return held === undefined ? [] : Array.isArray(held) ? held : [held];
}
