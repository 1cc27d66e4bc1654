import { emptyDesign, ENTITY_KINDS, type Design, type Position } from '../../design/model/index.js';
import { InputError } from '../../source/error.js';
import { parseJson, placeOf, type JsonPath } from '../../source/json.js';
import type { SourceText } from '../../source/types.js';
import { valueOf } from './cut.js';
import { blankRow, definitionKind, KINDS, lineKinds, scalarFields, type Kind, type Row } from './kinds.js';
import { DEFAULT_SHAPES } from './layout.js';

const FORMAT = 'repac-design';
const FORMAT_VERSION = 1;

const LISTS = new Map<string, Kind>([
  ['contexts', KINDS.context],
  ...ENTITY_KINDS.map((list): [string, Kind] => [list, definitionKind(list)]),
  ['unknown', KINDS.unknownRecord],
]);

/** A design, or a part of one, as JSON. Positions are left out, since they are paths of this machine. */
export function designToJson(design: Partial<Design>): string {
  const lists = [...LISTS.keys()].map((list) => [list, design[list as keyof Design]]);
  const document = { format: FORMAT, formatVersion: FORMAT_VERSION, ...Object.fromEntries(lists) };
  return `${JSON.stringify(document, (name, value: unknown) => (name === 'at' ? undefined : value), 2)}\n`;
}

export function isDesignJson({ lines }: SourceText): boolean {
  if (
    !lines
      .find((line) => line.trim() !== '')
      ?.trimStart()
      .startsWith('{')
  )
    return false;
  const mark = new RegExp(`"format"\\s*:\\s*"${FORMAT}"`);
  return lines.some((line) => mark.test(line));
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const FIELDS = new Map(
  [...DEFAULT_SHAPES].map(([name, { fields }]) => [
    name,
    new Map(fields.map((field) => [field.name, field])),
  ]),
);

/** A value as the reader of records would give it, since the later stages count on codes in upper case. */
function tidy(kind: Kind, name: string, text: string): string {
  const field = FIELDS.get(kind.name)?.get(name);
  return field ? (valueOf(field, text) as string) : text.trim().toUpperCase();
}

/** Only text that is kept as typed can hold a literal, and so a control character. */
const holdsLiterals = (kind: Kind, name: string): boolean => name !== 'name' && kind.verbatim.includes(name);

class JsonDesignReader {
  private readonly members = new Map<Kind, Map<string, Kind | 'string' | 'number'>>();
  /** Objects are met in the order of their opening braces; the first is the document. */
  private objects = 1;

  constructor(
    private readonly file: string,
    private readonly text: string,
    private readonly objectLines: number[],
  ) {}

  /** With `part` set to `key`, the error points at the name, not at the value. */
  refuse(path: JsonPath, cause: string, part?: 'key'): never {
    const { line, column } = placeOf(this.text, path, part);
    const name = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`)).join('');
    throw new InputError(this.file, line, `This is no valid design: ${name.slice(1)} ${cause}.`, column);
  }

  list(kind: Kind, value: unknown, path: JsonPath): Row[] {
    if (!Array.isArray(value)) this.refuse(path, 'must be a list');
    return value.map((item, index) => this.row(kind, item, [...path, index]));
  }

  private membersOf(kind: Kind): Map<string, Kind | 'string' | 'number'> {
    let members = this.members.get(kind);
    if (!members) {
      members = new Map(
        scalarFields(kind).map(([name, blank]) => [name, typeof blank as 'string' | 'number']),
      );
      if (!kind.owners) members.set('library', 'string');
      for (const lines of kind.entities ? lineKinds(kind.entities) : [])
        members.set(lines.property as string, lines);
      this.members.set(kind, members);
    }
    return members;
  }

  private row(kind: Kind, value: unknown, path: JsonPath): Row {
    if (!isObject(value)) this.refuse(path, 'must be an object');
    const at: Position = { file: this.file, line: this.objectLines[this.objects++] ?? 1 };
    const row = blankRow(kind, at);
    for (const [name, given] of Object.entries(value)) {
      const member = this.membersOf(kind).get(name);
      const where = [...path, name];
      if (member === undefined) this.refuse(where, `is no field of a ${kind.title}`, 'key');
      else if (typeof member === 'object')
        row[name] = member.single ? this.row(member, given, where) : this.list(member, given, where);
      else if (member === 'number' && !(Number.isSafeInteger(given) && (given as number) >= 0))
        this.refuse(where, 'must be a whole number');
      else if (
        member === 'string' &&
        (typeof given !== 'string' || (/[\n\r]/.test(given) && !holdsLiterals(kind, name)))
      )
        this.refuse(where, 'must be one line of text');
      else row[name] = member === 'number' ? given : tidy(kind, name, given as string);
    }
    const missing = kind.required.find((name) => row[name] === '');
    if (missing) this.refuse(path, `has no ${missing}`);
    return row;
  }
}

/** Reads what `designToJson` wrote. Fields that are left out are blank. Positions are lines of the JSON text. */
export function designFromJson(text: string, file: string): Design {
  const document = parseJson(text, file);
  const objectLines: number[] = [];
  text.split('\n').forEach((line, index) => {
    if (!line.includes('{')) return;
    for (const [token] of line.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"|\{/g))
      if (token === '{') objectLines.push(index + 1);
  });
  const reader: JsonDesignReader = new JsonDesignReader(file, text, objectLines);
  if (!isObject(document) || document.format !== FORMAT) reader.refuse(['format'], `must be "${FORMAT}"`);
  if (document.formatVersion !== FORMAT_VERSION)
    reader.refuse(['formatVersion'], `must be ${FORMAT_VERSION}, the only one that this repac reads`);
  const design = emptyDesign();
  for (const [name, value] of Object.entries(document)) {
    const kind = LISTS.get(name);
    if (kind) Object.assign(design, { [name]: reader.list(kind, value, [name]) });
    else if (!name.startsWith('format'))
      reader.refuse([name], `is none of ${[...LISTS.keys()].join(', ')}`, 'key');
  }
  return design;
}
