import type { Columns } from '../../source/columns.js';
import type { Kind, KindName, Row } from './kinds.js';
import { columnsText, type Action, type FieldLayout, type RecordLayout, type Span } from './layout.js';

export interface Fault {
  rule: 'cut-off-record' | 'malformed-record' | 'misplaced-record';
  /** Never the record's text, which could be a password. */
  cause: string;
}

const cutOff = (cause: string): Fault => ({ rule: 'cut-off-record', cause });
const malformed = (cause: string): Fault => ({ rule: 'malformed-record', cause });

function fieldOf(shape: RecordLayout, name: string): FieldLayout | undefined {
  return shape.fields.find((field) => field.name === name && field.end > 0);
}

/** The field that a record must fill to its last column, where that is not its line number. */
const FULL_FIELD: Partial<Record<KindName, string>> = {
  dataStructure: 'code',
  segment: 'code',
  dataStructureCall: 'code',
  segmentCall: 'segment',
  macroCall: '',
  beginningLine: 'paragraph',
};

/** The part of its key that a record of this length stops short of. */
export function unfilledField(shape: RecordLayout, length: number): FieldLayout | undefined {
  const field = fieldOf(shape, FULL_FIELD[(shape.kind as Kind).name] ?? 'number');
  if (!field || length >= field.end) return undefined;
  // Where a site puts the line number after the contents, a whole record with a blank number stops short of it too.
  const { key } = shape.kind as Kind;
  const afterContents = shape.fields.some(
    ({ name, end }) => end > 0 && end <= field.start && !key.includes(name),
  );
  return afterContents && length <= field.start ? undefined : field;
}

/** A context line whose fields are shifted would carry part of the password into the user or the library. */
function faultInContext(shape: RecordLayout, columns: Columns, row: Row): Fault | undefined {
  const textOf = (span: Span | undefined): string => (span ? columns.slice(span.start, span.end) : '');
  const aligned = !/\s\S/.test(textOf(fieldOf(shape, 'user'))) && !/^\s+\S/.test(textOf(shape.password));
  return aligned && /^\d*$/.test(row.session as string)
    ? undefined
    : malformed('its fields are not in their columns');
}

/** Why a record cannot be read. Whether its values make sense is left to the rules. */
export function faultIn(shape: RecordLayout, columns: Columns, row: Row, action: Action): Fault | undefined {
  const kind = shape.kind as Kind;
  if (kind.name === 'context') return faultInContext(shape, columns, row);
  const ending = (field: FieldLayout): Fault =>
    cutOff(`it ends at column ${columns.length}, short of its ${field.name} (${columnsText(field)})`);
  const unfilled = action === 'write' && unfilledField(shape, columns.length);
  if (unfilled) return ending(unfilled);
  for (const name of kind.required) {
    if (row[name] !== '' || (action === 'delete' && !kind.key.includes(name))) continue;
    const field = fieldOf(shape, name) as FieldLayout;
    return columns.length <= field.start
      ? ending(field)
      : malformed(`its ${name} (${columnsText(field)}) is blank`);
  }
  if (kind.entities && (row.code as string).includes(' '))
    return malformed(
      `its code (${columnsText(fieldOf(shape, 'code') as FieldLayout)}) has a blank inside. IBM's migration check reports this as BLK`,
    );
  return undefined;
}

const PICTURE = /^(?!R)(?:[-+*$.,/ABCDEGIMNPRSTVXZ09]|\(\d+\)|\$\w)*$/;
const DIGITS = /^[\d$][\w$]*$|^$/;

/** What a field looks like when the columns are right. Looser than the rules, which judge single values. */
const USUAL: Partial<Record<KindName, Record<string, RegExp>>> = {
  dataElement: { type: /^[RPALU]?$/, inputFormat: PICTURE, internalFormat: PICTURE },
  valueLine: { number: DIGITS },
  segment: { code: /^.{4}$/ },
  segmentLine: { number: DIGITS, element: /^\S*$/, format: PICTURE },
  blockLine: { number: DIGITS },
  program: { kind: /^[PM]?$/, externalName: /^\S*$/ },
  component: { type: /^[A-Z]*$/, externalName: /^\S*$/ },
  dataStructureCall: { organization: /^\w?$/, block: /^[\w$]*$/, externalName: /^\S*$/ },
  segmentCall: { segment: /^\S{4}$/, number: DIGITS },
  macroCall: { continuation: /^\*?$/ },
  generalLine: { kind: /^[A-Z]?$/, number: DIGITS },
  procedureLine: {
    function: /^\S\S$/,
    operator: /^(?:[A-Z*$]\S*)?$/,
    level: DIGITS,
    type: /^(?:[A-Z*$]\S)?$/,
  },
};
const USUAL_ENTRIES = new Map(
  Object.entries(USUAL).map(([name, patterns]) => [name, Object.entries(patterns)]),
);

export const SPARE_TEXT = 'text stands outside its fields';

/** A sign that a record which can be read has other columns than the layout says. */
export function doubtAbout(shape: RecordLayout, columns: Columns, row: Row): string | undefined {
  for (const { start, end } of shape.spare) {
    const offset = start < columns.length ? columns.slice(start, end).search(/\S/) : -1;
    if (offset >= 0) return `${SPARE_TEXT}, from column ${start + offset + 1}`;
  }
  for (const [name, pattern] of USUAL_ENTRIES.get((shape.kind as Kind).name) ?? []) {
    const field = pattern.test(row[name] as string) ? undefined : fieldOf(shape, name);
    if (field) return `its ${name} (${columnsText(field)}) has an unusual value`;
  }
  return undefined;
}

/** For a last line with no line end: what a whole record of its kind would have. */
const WHOLE: Partial<Record<KindName, [field: string, isWhole: (row: Row) => boolean]>> = {
  dataElement: ['format', (row) => row.parent !== '' || row.inputFormat !== '' || row.internalFormat !== ''],
  macroCall: [
    'last value',
    (row) => row.values === '' || (row.values as string).endsWith((row.separator as string) || '/'),
  ],
  procedureLine: [
    'literal',
    (row) =>
      ['N', '*', ''].includes(row.operator as string) ||
      !/['"]/.test((row.operands as string).replace(/'[^']*'|"[^"]*"/g, '')),
  ],
};

/** Whether the last line of a file that stops without a line end lacks its own end. */
export function endsEarly(shape: RecordLayout, row: Row, lines: string[]): Fault | undefined {
  const { length } = lines.at(-1) as string;
  const others = lines.slice(-20, -1);
  const padded =
    others.length > 2 && others.every((line) => line.length === others[0]?.length && line.length >= 80);
  if (padded && length < (others[0] as string).length)
    return cutOff(`the file ends after ${length} of its ${others[0]?.length} columns`);
  const [field, isWhole] = WHOLE[(shape.kind as Kind).name] ?? [];
  return isWhole && !isWhole(row)
    ? cutOff(`the file ends at its column ${length}, before the end of its ${field}`)
    : undefined;
}
