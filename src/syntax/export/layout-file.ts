import { z } from 'zod';
import { InputError } from '../../source/error.js';
import { parseJson, placeOfIssue } from '../../source/json.js';
import { LIMITS } from '../../source/limits.js';
import { DEFAULT_DESCRIPTION } from './default-layout.js';
import { layoutFaults, type LayoutFault } from './layout-faults.js';
import {
  compileLayout,
  spanOf,
  type Layout,
  type LayoutDescription,
  type RecordDescription,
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

function merge(file: LayoutFile): LayoutDescription {
  const base = file.extends ? DEFAULT_DESCRIPTION : undefined;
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

const NEEDED = ['recordLength', 'lineCode', 'records'] as const;
const FAULTS_SHOWN = 10;

/** The error stands at the first fault, and each further one has its line. */
function refusal(text: string, file: string, faults: LayoutFault[]): InputError {
  const places = faults.slice(0, FAULTS_SHOWN).map((fault) => placeOfIssue(text, fault));
  const listed = places.map(
    ({ line }, index) => `${index > 0 ? `line ${line}: ` : ''}${faults[index]?.message}`,
  );
  if (faults.length > FAULTS_SHOWN) listed.push(`and ${faults.length - FAULTS_SHOWN} more`);
  return new InputError(
    file,
    places[0]?.line ?? 0,
    `This is no valid layout: ${listed.join('; ')}.`,
    places[0]?.column,
  );
}

function parseFile(text: string, file: string): LayoutFile {
  const { data, error } = fileSchema.safeParse(parseJson(text, file));
  if (data) return data;
  const faults = error.issues.map((issue) => ({
    ...issue,
    message: `${issue.path.join('.') || 'the file'}: ${issue.message}`,
  }));
  throw refusal(text, file, faults);
}

/** Reads a layout file. It throws an InputError that lists what is wrong with it. */
export function parseLayout(text: string, file: string): Layout {
  const given = parseFile(text, file);
  const description = merge(given);
  const missing = NEEDED.filter((name) => !given.extends && given[name] === undefined).map((name) => ({
    path: [],
    message: `${name} is missing; give it, or "extends": "default"`,
  }));
  const faults = missing.length > 0 ? missing : [...layoutFaults(description)];
  if (faults.length > 0) throw refusal(text, file, faults);
  return compileLayout(description);
}

/** What a user knows of a layout. Any key, any record and any field can be left out. */
export type PartialLayout = Partial<LayoutDescription>;

/** Reads a layout file for `learn` to start from. It throws an InputError when what the file does say is wrong. */
export function parsePartialLayout(text: string, file: string): PartialLayout {
  const given = parseFile(text, file);
  const { recordLength, lineCode, action, ...rest } = merge(given);
  const says = (name: keyof LayoutFile): boolean => given.extends !== undefined || given[name] !== undefined;
  const partial = {
    ...rest,
    ...(says('recordLength') && { recordLength }),
    ...(says('lineCode') && { lineCode }),
    ...(says('action') && { action }),
  };
  const faults = [...layoutFaults(partial, true)];
  if (faults.length > 0) throw refusal(text, file, faults);
  return partial;
}
