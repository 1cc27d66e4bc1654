import { columnsOf, padColumns } from '../../source/columns.js';
import type { SourceText } from '../../source/types.js';
import { cutRecords, type CutRecord } from './cut.js';
import { Fit, problemOf } from './fit.js';
import type { Layout, Span } from './layout.js';
import { HIDDEN, PasswordFilter } from './passwords.js';

export interface InspectedField {
  name: string;
  /** Counted from 1. */
  first: number;
  last: number;
  text: string;
}

/** A record as the layout cuts it, with no password in it. */
export interface InspectedRecord {
  line: number;
  code: string;
  /** The kind of record, or `title`, `ignored` or `unknown`. */
  record: string;
  text: string;
  /** The fields that are not blank, from left to right. */
  fields: InspectedField[];
  overflow: string[];
  /** Why it does not fit; '' when it does. */
  problem: string;
}

function visibleText(
  { row, doubt, text, code, layout: shape }: CutRecord,
  filter: PasswordFilter,
  layout: Layout,
): string {
  if (!row || doubt) return filter.unread(text);
  if (shape?.kind?.name !== 'context') return text;
  // Only what was read, since a layout in the making may not say where the password is.
  const columns = columnsOf(text);
  const spans = [...shape.fields, { start: layout.lineCode.start, end: layout.lineCode.start + code.length }];
  return spans
    .sort((a, b) => a.start - b.start)
    .reduce((shown, { start, end }) => padColumns(shown, start) + columns.slice(start, end), '');
}

/** Under the wrong layout a context line cannot be told from the others, but it stands first, or has a star for its code. */
function guardedText(record: CutRecord, isFirst: boolean): string | undefined {
  if (record.row && !record.doubt) return undefined;
  const star = record.text.indexOf('*');
  return isFirst ? HIDDEN : star >= 0 ? record.text.slice(0, star + 1) + HIDDEN : undefined;
}

function fieldsIn(text: string, { layout: shape }: CutRecord, layout: Layout): InspectedField[] {
  if (!shape) return [];
  const columns = columnsOf(text);
  const spans: [string, Span | undefined][] = [
    ['action', layout.actionColumn],
    ['library', shape.library],
    ['owner', shape.owner],
    ...shape.fields.map((field): [string, Span] => [field.name, field]),
  ];
  return spans
    .flatMap(([name, span]) =>
      span
        ? { name, first: span.start + 1, last: span.end, text: columns.slice(span.start, span.end).trimEnd() }
        : [],
    )
    .filter((field) => field.text !== '')
    .sort((a, b) => a.first - b.first);
}

export interface Inspection {
  fit: Fit;
  /** Cut as they are asked for, since an export can have millions. */
  records: Iterable<InspectedRecord>;
}

/** How the records of a file are cut, and how well each line code fits. */
export function inspectExport(source: SourceText, layout: Layout): Inspection {
  const filter = new PasswordFilter(layout);
  const fit = new Fit();
  for (const record of cutRecords(source, layout)) {
    filter.learn(record);
    fit.add(record);
  }
  const misfit = fit.misfit() !== undefined;
  const hasContext = fit.codes.some(({ record }) => record === 'context');
  const firstLine = source.lines.findIndex((line) => line.trim() !== '') + 1;
  function* records(): Generator<InspectedRecord> {
    for (const record of cutRecords(source, layout)) {
      const isFirst = record.line === firstLine;
      const guarded = misfit || (isFirst && !hasContext) ? guardedText(record, isFirst) : undefined;
      const text = (guarded ?? visibleText(record, filter, layout)).trimEnd();
      const hidden = text.endsWith(HIDDEN);
      yield {
        line: record.line,
        code: record.code,
        record: record.role === 'record' ? (record.layout?.kind?.name ?? 'overflow') : record.role,
        text,
        fields: hidden ? [] : fieldsIn(text, record, layout),
        overflow: record.overflow?.map((line) => line.trimEnd()) ?? [],
        problem: problemOf(record) ?? '',
      };
    }
  }
  return { fit, records: { [Symbol.iterator]: records } };
}
