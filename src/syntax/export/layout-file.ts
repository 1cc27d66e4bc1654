import { z } from 'zod';
import { InputError } from '../../source/error.js';
import { LIMITS } from '../../source/limits.js';
import { DEFAULT_DESCRIPTION } from './default-layout.js';
import { parseJson } from './json-text.js';
import { KINDS, scalarFields, type Kind, type KindName } from './kinds.js';
import {
  columnsText,
  compileLayout,
  fieldNames,
  spanOf,
  type Layout,
  type LayoutDescription,
  type RecordDescription,
  type Span,
} from './layout.js';

const COLUMNS_HELP = 'must be a column or a range that counts from 1, as "45" or "3-8"';
const columns = z
  .union([z.string(), z.number(), z.tuple([z.number(), z.number()])], { error: COLUMNS_HELP })
  .transform((value) => (Array.isArray(value) ? value.join('-') : String(value).replaceAll(' ', '')))
  .refine((text) => /^[1-9]\d*(?:-\d+)?$/.test(text) && spanOf(text).end > spanOf(text).start, COLUMNS_HELP);
const letters = z.array(z.string());

const recordSchema = z.strictObject({
  record: z.string().optional(),
  codes: z.array(z.string().min(1)).min(1).optional(),
  fields: z.record(z.string(), columns.nullable()).optional(),
  values: z.record(z.string(), z.string()).optional(),
  owner: columns.optional(),
  ownerRecord: z.union([z.string(), z.array(z.string()).min(1)]).optional(),
  library: columns.optional(),
  letters: z.record(z.string(), z.record(z.string(), z.string())).optional(),
  unused: z.array(columns).optional(),
  undecided: z.record(z.string(), z.string()).optional(),
});

const fileSchema = z.strictObject({
  formatVersion: z.literal(1, 'must be 1, the only version that this repac reads'),
  extends: z.literal('default', 'can only be "default"').optional(),
  comment: z.string().optional(),
  recordLength: z.int().min(1).max(LIMITS.lineLength).optional(),
  lineCode: columns.optional(),
  action: z
    .strictObject({
      column: columns,
      write: letters.optional(),
      delete: letters.optional(),
      append: letters.optional(),
    })
    .nullable()
    .optional(),
  spareColumns: z.enum(['blank', 'any']).optional(),
  header: z.literal('any', 'can only be "any"').optional(),
  ignoredCodes: z.array(z.string().min(1)).optional(),
  undecidedCodes: z.array(z.string().min(1)).optional(),
  records: z.record(z.string(), recordSchema.nullable()).optional(),
});

type LayoutFile = z.infer<typeof fileSchema>;

function merge(file: LayoutFile, faults: string[]): LayoutDescription {
  const base = file.extends ? DEFAULT_DESCRIPTION : undefined;
  for (const name of base ? [] : (['recordLength', 'lineCode', 'records'] as const))
    if (file[name] === undefined) faults.push(`${name} is missing; give it, or "extends": "default"`);
  const records = new Map(Object.entries(base?.records ?? {}));
  for (const [name, given] of Object.entries(file.records ?? {})) {
    const inherited = records.get(given?.record ?? name);
    if (!given) records.delete(name);
    else {
      const fields = Object.entries({ ...(base && inherited?.fields), ...given.fields }).filter(
        ([, value]) => value,
      );
      const codes = given.codes ?? records.get(name)?.codes ?? [];
      records.set(name, { ...given, codes, fields: Object.fromEntries(fields) } as RecordDescription);
    }
  }
  const action =
    file.action && ({ ...DEFAULT_DESCRIPTION.action, ...file.action } as LayoutDescription['action']);
  return {
    formatVersion: 1,
    recordLength: file.recordLength ?? DEFAULT_DESCRIPTION.recordLength,
    lineCode: file.lineCode ?? DEFAULT_DESCRIPTION.lineCode,
    action: action === undefined ? (base?.action ?? null) : action,
    spareColumns: file.spareColumns ?? (base && !file.recordLength ? 'blank' : 'any'),
    ...(file.header && { header: file.header }),
    ignoredCodes: file.ignoredCodes ?? [],
    ...(file.undecidedCodes && { undecidedCodes: file.undecidedCodes }),
    records: Object.fromEntries(records),
  };
}

function kindNamed(name: string): Kind | undefined {
  return Object.hasOwn(KINDS, name) ? KINDS[name as KindName] : undefined;
}

function* recordFaults(
  name: string,
  record: RecordDescription,
  layout: LayoutDescription,
): Generator<string> {
  const kindName = record.record ?? name;
  const kind = kindNamed(kindName);
  if (!kind && kindName !== 'overflow') {
    yield `"${kindName}" is no kind of record; the kinds are ${Object.keys(DEFAULT_DESCRIPTION.records).join(', ')}`;
    return;
  }
  if (record.codes.length === 0) yield 'codes is missing';
  const known = fieldNames(kind);
  for (const field of Object.keys(record.fields))
    if (!known.includes(field)) yield `"${field}" is not one of its fields, which are ${known.join(', ')}`;
  const texts = kind ? scalarFields(kind).flatMap(([field, blank]) => (blank === '' ? field : [])) : [];
  for (const field of Object.keys(record.values ?? {}))
    if (!texts.includes(field) || record.fields[field])
      yield `values: "${field}" must be one of its text fields that has no columns`;
  for (const field of Object.keys(record.letters ?? {}))
    if (!texts.includes(field) || kind?.verbatim.includes(field) || !record.fields[field])
      yield `letters: "${field}" must be one of its fields that has columns and holds a code`;
  for (const field of kind ? kind.required : known)
    if (!record.fields[field]) yield `the field ${field} needs columns`;
  if ((record.owner || record.ownerRecord) && !kind?.owners) yield 'only a description line has an owner';
  for (const owner of [record.ownerRecord ?? []].flat()) {
    const list = kindNamed(owner)?.entities;
    if (kind?.owners && !(list && kind.owners.includes(list)))
      yield `ownerRecord "${owner}" is no definition that can have a ${kind.title}`;
  }

  const lineCode = spanOf(layout.lineCode);
  const longest = Math.max(0, ...record.codes.map((code) => code.length));
  if (longest > lineCode.end - lineCode.start)
    yield `a code is longer than the line code's ${columnsText(lineCode)}`;
  const placed = {
    ...record.fields,
    owner: record.owner,
    'its library': record.library,
    'the action': layout.action?.column,
  };
  const spans: [string, Span][] = Object.entries(placed).flatMap(([field, at]) =>
    at ? [[field, spanOf(at)] as [string, Span]] : [],
  );
  spans.push(['the line code', { start: lineCode.start, end: lineCode.start + longest }]);
  spans.sort(([, a], [, b]) => a.start - b.start);
  for (const [index, [field, span]] of spans.entries()) {
    const [previous, before] = spans[index - 1] ?? [];
    if (span.end > layout.recordLength)
      yield `${field} (${columnsText(span)}) lies beyond the record length of ${layout.recordLength}`;
    if (before && span.start < before.end)
      yield `${previous} (${columnsText(before)}) and ${field} (${columnsText(span)}) overlap`;
  }
}

function* layoutFaults(layout: LayoutDescription): Generator<string> {
  const users = new Map(layout.ignoredCodes.map((code) => [code.toUpperCase(), 'ignoredCodes']));
  for (const [name, record] of Object.entries(layout.records)) {
    for (const fault of recordFaults(name, record, layout)) yield `records.${name}: ${fault}`;
    for (const code of record.codes.map((text) => text.toUpperCase())) {
      if (users.has(code)) yield `records.${name}: the code "${code}" is also that of ${users.get(code)}`;
      users.set(code, name);
    }
  }
  const { action } = layout;
  const both = action?.delete.find((value) => action.write.includes(value));
  if (both !== undefined) yield `action: "${both}" both writes and deletes`;
}

/** Reads a layout file. It throws an InputError that lists what is wrong with it. */
export function parseLayout(text: string, file: string): Layout {
  const parsed = fileSchema.safeParse(parseJson(text, file));
  const faults =
    parsed.error?.issues.map(({ path, message }) => `${path.join('.') || 'the file'}: ${message}`) ?? [];
  const description = parsed.data && merge(parsed.data, faults);
  if (description && faults.length === 0) faults.push(...layoutFaults(description));
  if (description && faults.length === 0) return compileLayout(description);
  const more = faults.length > 10 ? [`and ${faults.length - 10} more`] : [];
  throw new InputError(file, 0, `This is no valid layout: ${[...faults.slice(0, 10), ...more].join('; ')}.`);
}
