import { columnsOf, padColumns, type Columns } from '../../source/columns.js';
import { LIMITS } from '../../source/limits.js';
import { restorePoundSigns } from '../../source/pound-signs.js';
import type { SourceText } from '../../source/types.js';
import { doubtAbout, endsEarly, faultIn, type Fault } from './checks.js';
import { CONTROLS, restoreControls } from './controls.js';
import { blankRow, type Kind, type Row } from './kinds.js';
import {
  columnsText,
  type Action,
  type FieldLayout,
  type Layout,
  type RecordLayout,
  type Span,
} from './layout.js';

/** One record of a file, cut into fields. */
export interface CutRecord {
  line: number;
  /** As it stands in the file, password included. */
  text: string;
  /** The line code, or what stands in its columns. */
  code: string;
  role: 'record' | 'title' | 'ignored' | 'unknown';
  layout?: RecordLayout;
  /** The action as typed, and what it means. */
  letter: string;
  action: Action;
  /** Undefined when the record cannot be read; `fault` then says why. */
  row?: Row;
  owner?: string;
  library?: string;
  fault?: Fault;
  /** Why a record that was read looks as if it had other columns. */
  doubt?: string;
  /** The overflow records that follow it. */
  overflow?: string[];
}

const LOWER_CASE = /[a-z]/;

/** Only ASCII letters, since others can change length or leave the code page. */
function upper(text: string): string {
  return LOWER_CASE.test(text) ? text.replace(/[a-z]+/g, (letters) => letters.toUpperCase()) : text;
}

const cut = (columns: Columns, { start, end }: Span): string => columns.slice(start, end);
const codeIn = (columns: Columns, span: Span): string => codeOf(cut(columns, span));

export function recordLayoutOf(columns: Columns, layout: Layout): RecordLayout | 'ignored' | undefined {
  const { start, end } = layout.lineCode;
  const code = upper(columns.slice(start, end)).padEnd(end - start);
  for (const length of layout.codeLengths) {
    const found = layout.records.get(code.slice(0, length));
    if (found) return found;
  }
  return undefined;
}

/** Undefined for a number field that holds no number. */
export function valueOf(field: FieldLayout, raw: string): string | number | undefined {
  if (field.type === 'verbatim') return raw.trimEnd();
  if (field.type === 'name') return raw.trim();
  if (field.type === 'number') return /^\d{0,15}$/.test(raw.trim()) ? Number(raw) : undefined;
  const rightJustified =
    raw.startsWith(' ') && (field.name === 'number' || field.name === 'level') && /^ +\d+$/.test(raw);
  return rightJustified ? raw.replaceAll(' ', '0') : codeOf(raw);
}

const codes = new Map<string, string>();
const SHARED_CODES = 100_000;

/** One string for all the records that have the same code, since reading a large export is bound by memory. */
function codeOf(raw: string): string {
  let code = codes.get(raw);
  if (code !== undefined) return code;
  code = upper(raw.trim());
  // A slice of 13 characters or more would keep the whole file alive.
  if (raw.length <= 12 && codes.size < SHARED_CODES) codes.set(raw, code);
  return code;
}

/** What overflow records add to each field. */
function overflowOf(lines: string[], layout: Layout): Map<string, string> {
  const more = new Map<string, string>();
  for (const line of lines) {
    const columns = columnsOf(line);
    const { fields } = recordLayoutOf(columns, layout) as RecordLayout;
    const [field, text] = (fields[0]?.name === 'field' ? fields : fields.toReversed()) as [
      FieldLayout,
      FieldLayout,
    ];
    const name = cut(columns, field).trim().toLowerCase();
    more.set(name, (more.get(name) ?? '') + padColumns(cut(columns, text), text.end - text.start));
  }
  return more;
}

function readFields(record: CutRecord, columns: Columns, file: string, layout: Layout): Fault | undefined {
  const shape = record.layout as RecordLayout;
  const kind = shape.kind as Kind;
  const row = blankRow(kind, { file, line: record.line });
  if (shape.values) Object.assign(row, shape.values);
  const more = record.overflow && overflowOf(record.overflow, layout);
  for (const field of shape.fields) {
    const rest = more && more.get(field.name.toLowerCase());
    if (rest === undefined && (field.start >= columns.length || field.end === 0)) continue;
    more?.delete(field.name.toLowerCase());
    const raw =
      rest === undefined
        ? cut(columns, field)
        : padColumns(cut(columns, field), field.end - field.start) + rest;
    if (rest !== undefined && raw.trimEnd().length > LIMITS.lineLength)
      return {
        rule: 'malformed-record',
        cause: `its ${field.name} has more than ${LIMITS.lineLength} characters, which is the limit`,
      };
    const value = valueOf(field, raw);
    if (value === undefined)
      return { rule: 'malformed-record', cause: `its ${field.name} (${columnsText(field)}) is not a number` };
    row[field.name] = field.letters?.get(value as string) ?? value;
  }
  const controls = more?.get(CONTROLS);
  if (controls !== undefined && !restoreControls(row, controls))
    return { rule: 'malformed-record', cause: 'its controls record points at no question mark' };
  more?.delete(CONTROLS);
  if (more?.size)
    return { rule: 'malformed-record', cause: 'an overflow record names a field that it does not have' };
  if (kind.name === 'procedureLine' && row.number === '' && row.operator === 'N') row.number = '000';
  if (kind.name === 'segmentCall' && row.number === '') row.number = '00';
  const fault = faultIn(shape, columns, row, record.action);
  if (!fault) record.row = row;
  return fault;
}

function cutRecord(text: string, line: number, file: string, layout: Layout, overflow?: string[]): CutRecord {
  const columns = columnsOf(text);
  const shape = recordLayoutOf(columns, layout);
  const letter = layout.actionColumn ? codeIn(columns, layout.actionColumn) : '';
  const action = layout.actionColumn ? layout.actions.get(letter) : 'write';
  const code = typeof shape === 'object' ? shape.code : codeIn(columns, layout.lineCode);
  const record: CutRecord = { line, text, code, role: 'record', letter, action: action ?? 'write' };
  if (overflow) record.overflow = overflow;
  if (typeof shape !== 'object') return Object.assign(record, { role: shape ?? 'unknown' });
  record.layout = shape;
  if (!action)
    record.fault = {
      rule: 'malformed-record',
      cause: `${columnsText(layout.actionColumn as Span)} holds no action`,
    };
  else if (!shape.kind)
    record.fault = { rule: 'misplaced-record', cause: 'there is no record above it to continue' };
  else {
    const fault = readFields(record, columns, file, layout);
    if (fault) record.fault = fault;
    const doubt = record.row && doubtAbout(shape, columns, record.row);
    if (doubt) record.doubt = doubt;
  }
  if (shape.owner) record.owner = codeIn(columns, shape.owner);
  if (shape.library) record.library = codeIn(columns, shape.library);
  return record;
}

/** The most lines of title above the first record. */
const TITLE_LINES = 10;

/** Words can fall into the columns of a record by chance, but then they have no line number, or are no sound definition. */
function isTitle(record: CutRecord, next: string, layout: Layout): boolean {
  const { role, letter, row } = record;
  const kind = record.layout?.kind;
  if (layout.description.header === 'any') {
    const standsAlone = !kind?.owners || record.owner !== undefined;
    return role !== 'ignored' && !(row && !record.doubt && standsAlone);
  }
  const following = recordLayoutOf(columnsOf(next), layout);
  const beforeContext = typeof following === 'object' && following.kind?.name === 'context';
  if (role === 'unknown') return beforeContext || letter !== '' || !/^ ?\w{1,2}(?:\d|\b)/.test(record.text);
  if (role === 'ignored') return false;
  if (kind?.name === 'context') return !row && (beforeContext || letter !== '');
  if (!row)
    return letter !== '' || beforeContext || (!kind?.entities && record.fault?.rule !== 'cut-off-record');
  if (!kind?.entities) return record.owner === undefined && !/^\d+$/.test(String(row.number ?? 0));
  return letter !== '' && (record.doubt !== undefined || (beforeContext && kind.name !== 'dataElement'));
}

/** Cuts each record of a file, with its overflow records. Blank lines yield nothing. */
export function* cutRecords(source: SourceText, layout: Layout): Generator<CutRecord> {
  const { file, lines } = source;
  const overflows = [...layout.records].flatMap(([code, shape]) =>
    typeof shape === 'object' && !shape.kind ? code : [],
  );
  const initials = overflows.flatMap((code) => [code.charAt(0), code.charAt(0).toLowerCase()]).join('');
  const { start } = layout.lineCode;
  const continues = (index: number): boolean => {
    const line = lines[index] as string;
    // Where the code stands in the first two columns, one character rules nearly every record out.
    if (start < 2 && line.charCodeAt(0) < 0x80 && !initials.includes(line.charAt(start))) return false;
    const shape = recordLayoutOf(columnsOf(line), layout);
    return typeof shape === 'object' && !shape.kind;
  };
  let titles = layout.description.header === 'any' ? Infinity : TITLE_LINES;
  for (let index = 0; index < lines.length; index++) {
    const text = (lines[index] as string).trimEnd();
    if (text === '') continue;
    const line = index + (source.firstLine ?? 1);
    let overflow: string[] | undefined;
    for (let next = index + 1; overflows.length > 0 && next < lines.length; next++) {
      if (continues(next)) (overflow ??= []).push(lines[(index = next)] as string);
      else if ((lines[next] as string).trim() !== '') break;
    }
    const record = cutRecord(restorePoundSigns(text), line, file, layout, overflow);
    if (
      titles > 0 &&
      isTitle(
        record,
        lines.slice(index + 1, index + TITLE_LINES).find((next) => next.trim() !== '') ?? '',
        layout,
      )
    ) {
      titles--;
      // What looked like its overflow records is judged line by line.
      if (titles === Infinity) index = line - (source.firstLine ?? 1);
      yield { line, text, code: '', role: 'title', letter: '', action: 'write' };
      continue;
    }
    titles = 0;
    if (line === lines.length && source.unterminated && record.row && record.action !== 'delete') {
      const fault = endsEarly(record.layout as RecordLayout, record.row, lines);
      if (fault) record.fault = fault;
    }
    yield record;
  }
}
