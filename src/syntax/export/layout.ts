import type { EntityKind } from '../../design/model/index.js';
import { DEFAULT_DESCRIPTION } from './default-layout.js';
import { KINDS, scalarFields, type Kind, type KindName } from './kinds.js';

/** One record in a layout file. Columns are written `3-8` or `45`, and count from 1. */
export interface RecordDescription {
  /** The kind of record, when the entry has another name. */
  record?: string;
  codes: string[];
  fields: Record<string, string>;
  /** Fields that have no columns because the line code implies their value. */
  values?: Record<string, string>;
  /** The columns that hold the code of the definition that owns this line. */
  owner?: string;
  /** The kind or kinds of that definition, for a line that several kinds can own. */
  ownerRecord?: string | string[];
  /** The columns that hold the library of this record. */
  library?: string;
  /** For a field, the site's own letters, each with the value that repac knows. */
  letters?: Record<string, Record<string, string>>;
  /** Columns that hold something that repac has no use for. */
  unused?: string[];
  /** What `repac learn` only guessed: fields with the columns that it chose, and `record` with the kind. */
  undecided?: Record<string, string>;
}

/** A layout file, once it is merged with what it extends. */
export interface LayoutDescription {
  formatVersion: 1;
  recordLength: number;
  lineCode: string;
  action: { column: string; write: string[]; delete: string[]; append: string[] } | null;
  /** Whether text in the columns of no field is a fault. */
  spareColumns: 'blank' | 'any';
  /** With `any`, all that stands above the first record that fits is passed over. */
  header?: 'any';
  ignoredCodes: string[];
  /** Those of the ignored codes that `repac learn` suspects to matter. */
  undecidedCodes?: string[];
  records: Record<string, RecordDescription>;
}

/** Offsets from 0; `end` is past the last. */
export interface Span {
  start: number;
  end: number;
}

export interface FieldLayout extends Span {
  name: string;
  type: 'code' | 'name' | 'verbatim' | 'number';
  letters?: Map<string, string>;
}

export interface RecordLayout {
  code: string;
  /** Undefined for an overflow record, which is no record of the model. */
  kind: Kind | undefined;
  /** Every field of the kind, from left to right. One that the layout does not place has no width. */
  fields: FieldLayout[];
  values: Record<string, string> | undefined;
  password: Span | undefined;
  owner: Span | undefined;
  ownerKinds: EntityKind[] | undefined;
  library: Span | undefined;
  /** The columns that must be blank. */
  spare: Span[];
}

export type Action = 'write' | 'delete' | 'append';

/** Plain data, so that it can be sent to a worker thread. */
export interface Layout {
  description: LayoutDescription;
  recordLength: number;
  lineCode: Span;
  actionColumn: Span | undefined;
  actions: Map<string, Action>;
  records: Map<string, RecordLayout | 'ignored'>;
  /** The lengths of the line codes, longest first. */
  codeLengths: number[];
}

export function spanOf(columns: string): Span {
  const [first, last = first] = columns.split('-').map(Number) as [number, number?];
  return { start: first - 1, end: last };
}

export function columnsText({ start, end }: Span): string {
  return end === start + 1 ? `column ${end}` : `columns ${start + 1}-${end}`;
}

/** The names of the fields that a layout can place in one kind of record. */
export function fieldNames(kind: Kind | undefined): string[] {
  if (!kind) return ['field', 'text'];
  return [...scalarFields(kind).map(([name]) => name), ...(kind.name === 'context' ? ['password'] : [])];
}

function fieldsOf(
  kind: Kind | undefined,
  { fields: placed, letters = {} }: RecordDescription,
): FieldLayout[] {
  const fields: [string, string | number][] = kind
    ? scalarFields(kind)
    : [
        ['field', ''],
        ['text', ''],
      ];
  const standard = DEFAULT_DESCRIPTION.records[kind?.name ?? 'overflow']?.fields ?? {};
  const layouts = fields.map(([name, blank]): FieldLayout => {
    const verbatim = !kind || kind.verbatim.includes(name) || !(name in standard);
    const text = verbatim ? 'verbatim' : kind.names.includes(name) ? 'name' : 'code';
    const columns = placed[name];
    const own = Object.entries(letters[name] ?? {}).map(
      ([site, value]) => [site.trim().toUpperCase(), value.toUpperCase()] as const,
    );
    return {
      name,
      type: typeof blank === 'number' ? 'number' : text,
      ...(columns ? spanOf(columns) : { start: 0, end: 0 }),
      ...(own.length > 0 && { letters: new Map(own) }),
    };
  });
  return layouts.sort((a, b) => a.start - b.start);
}

function gapsBetween(used: Span[]): Span[] {
  const gaps: Span[] = [];
  let start = 0;
  for (const span of used.toSorted((a, b) => a.start - b.start)) {
    if (span.start > start) gaps.push({ start, end: span.start });
    start = Math.max(start, span.end);
  }
  return [...gaps, { start, end: Number.MAX_SAFE_INTEGER }];
}

/** Turns a valid description into look-up tables. */
export function compileLayout(description: LayoutDescription): Layout {
  const optional = (columns: string | undefined): Span | undefined => (columns ? spanOf(columns) : undefined);
  const lineCode = spanOf(description.lineCode);
  const actionColumn = optional(description.action?.column);
  const records: Layout['records'] = new Map(
    description.ignoredCodes.map((code) => [code.toUpperCase(), 'ignored']),
  );
  for (const [name, record] of Object.entries(description.records)) {
    const kind = KINDS[(record.record ?? name) as KindName] as Kind | undefined;
    const fields = fieldsOf(kind, record);
    const [password, owner, library] = [record.fields.password, record.owner, record.library].map(optional);
    const ownerKinds = record.ownerRecord
      ? [record.ownerRecord].flat().map((owner) => KINDS[owner as KindName].entities as EntityKind)
      : undefined;
    const unused = record.unused?.map(spanOf) ?? [];
    for (const code of record.codes.map((text) => text.toUpperCase())) {
      const codeSpan = { start: lineCode.start, end: lineCode.start + code.length };
      const used = [...fields, ...unused, codeSpan, actionColumn, owner, library].filter(
        (span) => span !== undefined,
      );
      // IBM's context line has more fields than repac has a use for.
      const spare = description.spareColumns === 'any' || kind?.name === 'context' ? [] : gapsBetween(used);
      records.set(code, {
        code,
        kind,
        fields,
        values: record.values,
        password,
        owner,
        ownerKinds,
        library,
        spare,
      });
    }
  }
  const actions = new Map<string, Action>();
  for (const action of ['write', 'delete', 'append'] as const)
    for (const value of description.action?.[action] ?? []) actions.set(value.trim().toUpperCase(), action);
  const codeLengths = [...new Set([...records.keys()].map((code) => code.length))].sort((a, b) => b - a);
  return {
    description,
    recordLength: description.recordLength,
    lineCode,
    actionColumn,
    actions,
    records,
    codeLengths,
  };
}

/** What is still a guess in the records of these line codes, as `segmentLine.usage`. */
export function undecidedIn({ description }: Layout, codes: readonly string[]): string[] {
  const met = (code: string): boolean => codes.some((other) => other.trim() === code.trim().toUpperCase());
  return [
    ...Object.entries(description.records).flatMap(([name, record]) =>
      Object.entries(record.codes.some(met) ? (record.undecided ?? {}) : {}).flatMap(([field, guess]) =>
        isStillGuessed(name, record, field, guess) ? (field === 'record' ? name : `${name}.${field}`) : [],
      ),
    ),
    ...(description.undecidedCodes ?? []).filter(met).map((code) => `the line code ${code.trim()}`),
  ];
}

/** A guess that the user has since changed is a guess no more. */
export function isStillGuessed(
  name: string,
  record: RecordDescription,
  field: string,
  guess: string,
): boolean {
  return guess === (field === 'record' ? (record.record ?? name) : (record.fields[field] ?? ''));
}

/** A layout as a file that `parseLayout` reads, with each list of codes on one line. */
export function layoutToJson({ description }: Layout): string {
  const text = JSON.stringify(description, null, 2);
  return `${text.replace(/\[\n([^]*?)\n *\]/g, (_, items: string) => `[${items.trim().replace(/\n */g, ' ')}]`)}\n`;
}

export const DEFAULT_LAYOUT: Layout = compileLayout(DEFAULT_DESCRIPTION);

/** The default layout's records, by kind. */
export const DEFAULT_SHAPES = new Map(
  ([...DEFAULT_LAYOUT.records.values()] as RecordLayout[]).map((shape) => [
    shape.kind?.name ?? 'overflow',
    shape,
  ]),
);
