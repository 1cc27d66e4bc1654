import { DEFAULT_DESCRIPTION } from '../../syntax/export/default-layout.js';
import { definitionKind, KINDS } from '../../syntax/export/kinds.js';
import {
  spanOf,
  type LayoutDescription,
  type RecordDescription,
  type Span,
} from '../../syntax/export/layout.js';
import type { Choice, Draft } from './draft.js';
import { LIBRARY, OWNER } from './evidence.js';
import type { Sample } from './sample.js';
import type { Slot } from './slots.js';
import type { Survey } from './survey.js';
import type { Table } from './tables.js';

export const columnsOf = ({ start, end }: Span): string =>
  end === start + 1 ? `${end}` : `${start + 1}-${end}`;

/** What a layout says beside its records. */
export type Outline = Pick<LayoutDescription, 'recordLength' | 'action' | 'header'> & {
  lineCode?: string | undefined;
};

function joined(columns: Iterable<number>): Span[] {
  const spans: Span[] = [];
  for (const column of [...new Set(columns)].sort((a, b) => a - b)) {
    const last = spans.at(-1);
    if (last?.end === column) last.end++;
    else spans.push({ start: column, end: column + 1 });
  }
  return spans;
}

/** Turns drafts into layouts. */
export class Describer {
  /** The tables that are no records at all, but lines of the header. Their codes are never shown. */
  hidden = new Set<Table>();

  constructor(
    private readonly survey: Survey,
    public outline: Outline,
  ) {}

  /** A code that is unique with one letter may have a second, which stands in all its records and is in no field. */
  codeOf({ code, given }: Table, choice?: Choice): string {
    const { start, width } = this.survey.frame;
    const longest = Math.max(2, width, ...this.survey.tables.map((table) => table.code.length));
    let whole = code;
    while (choice && !given && whole.length < longest) {
      const column = start + whole.length;
      const { texts, counts } = choice.sample.cell(column, column + 1);
      const isTaken =
        !choice.sample.isLive(column) ||
        choice.placements.some((span) => span.start <= column && column < span.end);
      if (isTaken || texts.length !== 2 || counts[0] !== 0) break;
      whole += (texts[1] as string).toUpperCase();
    }
    const isPrefix = this.survey.tables.some(
      (other) => other.code !== code && other.code.startsWith(code.trimEnd()),
    );
    return isPrefix || whole.trim() === '' ? whole : whole.trimEnd();
  }

  /** The runs of columns with text that no field of the choice explains. */
  unexplained(table: Table, choice: Choice): Span[] {
    const { start } = this.survey.frame;
    return choice.sample.runsOutside([
      ...choice.placements,
      { start, end: start + this.codeOf(table, choice).length },
    ]);
  }

  /** The name of each table's entry: its kind, with its code when several tables have one kind. */
  namesOf(draft: Draft): Map<Table, string> {
    const names = new Map<Table, string>();
    const taken = new Set<string>();
    const tables = this.survey.tables.toSorted((a, b) => Number(!a.given) - Number(!b.given));
    for (const table of tables) {
      const kind =
        draft.get(table)?.kind.name ?? (table.overflow || table.given?.record ? 'overflow' : undefined);
      if (!kind) continue;
      const wanted = table.given?.name || kind;
      const name = taken.has(wanted) ? `${kind} ${this.codeOf(table, draft.get(table))}` : wanted;
      taken.add(name);
      names.set(table, name);
    }
    return names;
  }

  describe(draft: Draft): LayoutDescription {
    const { tables, frame } = this.survey;
    const names = this.namesOf(draft);
    const shift = this.overflowShift(draft);
    const records: Record<string, RecordDescription> = {};
    const ignoredCodes: string[] = [];
    for (const table of tables) {
      const [choice, name] = [draft.get(table), names.get(table)];
      if (name === undefined) {
        if (!this.hidden.has(table)) ignoredCodes.push(this.codeOf(table));
        continue;
      }
      const kind = choice?.kind.name ?? 'overflow';
      const details = choice ? this.recordOf(table, choice, shift) : this.overflowOf(table, draft, shift);
      records[name] = {
        ...(name !== kind && { record: kind }),
        codes: [this.codeOf(table, choice)],
        ...details,
      };
    }
    const codes = [...ignoredCodes, ...Object.values(records).flatMap(({ codes }) => codes)];
    const given = this.outline.lineCode ? spanOf(this.outline.lineCode).end : 0;
    const end = Math.max(given, ...codes.map(({ length }) => frame.start + length));
    const { recordLength, action, header } = this.outline;
    return {
      formatVersion: 1,
      recordLength,
      lineCode: columnsOf({ start: frame.start, end }),
      action,
      spareColumns: 'blank',
      ...(header && { header }),
      ignoredCodes,
      records,
    };
  }

  /** The columns of each field. A field gets the blank columns beside it, up to its usual width, for later exports. */
  spansOf(choice: Choice, shift = 0): Map<string, Span> {
    const { sample, slots, placements } = choice;
    const spans = new Map(
      placements.toSorted((a, b) => a.start - b.start).map(({ name, start, end }) => [name, { start, end }]),
    );
    const isSpare = (column: number): boolean => this.isSpare(sample, [...spans.values()], column);
    const offsets = this.survey.continuations.offsetsIn(choice);
    for (const { name, slot, given } of placements) {
      const span = spans.get(name) as Span;
      const { form, width } = slots[slot] as Slot;
      if (given || form.type === 'lineNumber') continue;
      const first = offsets.get(name)?.first;
      const wanted = first === undefined ? width : first - shift;
      if (form.type === 'count')
        while (span.end - span.start < wanted && isSpare(span.start - 1)) span.start--;
      else while (span.end - span.start < wanted && isSpare(span.end)) span.end++;
    }
    return spans;
  }

  private isSpare(sample: Sample, taken: readonly Span[], column: number): boolean {
    const isTaken = taken.some(({ start, end }) => start <= column && column < end);
    return (
      column < this.outline.recordLength &&
      sample.isFree(column, column + 1) &&
      !sample.isLive(column) &&
      !isTaken
    );
  }

  /** How many blanks all the pieces of overflow text must start with, for the fields that they continue to have room. */
  private overflowShift(draft: Draft): number {
    let shift = 0;
    for (const choice of this.survey.continuations.overflow ? draft.values() : [])
      for (const [name, { first }] of this.survey.continuations.offsetsIn(choice)) {
        const { start, end } = this.spansOf(choice).get(name) as Span;
        shift = Math.max(shift, (first ?? 0) - (end - start));
      }
    return shift;
  }

  private unusedOf(sample: Sample, runs: readonly Span[], table: Table): Pick<RecordDescription, 'unused'> {
    const { start, action } = this.survey.frame;
    const reserved = [...sample.reserved].filter(
      (column) => column !== action && (column < start || column >= start + table.code.length),
    );
    const inRuns = runs.flatMap(({ start, end }) =>
      Array.from({ length: end - start }, (_, offset) => start + offset),
    );
    const unused = joined([...reserved, ...inRuns]).map(columnsOf);
    return unused.length > 0 ? { unused } : {};
  }

  private recordOf(table: Table, choice: Choice, shift: number): Omit<RecordDescription, 'codes'> {
    const columns = [...this.spansOf(choice, shift)].map(([name, span]) => [name, columnsOf(span)]);
    const {
      [OWNER]: owner,
      [LIBRARY]: library,
      ...fields
    } = Object.fromEntries(columns) as Record<string, string>;
    const letters = choice.placements.flatMap(({ name, letters }) =>
      letters ? [[name, letters] as const] : [],
    );
    const ownerRecord = choice.ownerKinds?.map((list) => definitionKind(list).name);
    return {
      ...(library && { library }),
      ...(owner && { owner }),
      ...(owner &&
        ownerRecord?.length && { ownerRecord: ownerRecord.length === 1 ? ownerRecord[0] : ownerRecord }),
      fields,
      ...(Object.keys(choice.implied).length > 0 && { values: choice.implied }),
      ...(letters.length > 0 && { letters: Object.fromEntries(letters) }),
      ...(choice.kind !== KINDS.context &&
        this.unusedOf(choice.sample, this.unexplained(table, choice), table)),
    };
  }

  private overflowOf(table: Table, draft: Draft, shift: number): Omit<RecordDescription, 'codes'> {
    const { overflow, given } = table;
    if (given?.record?.fields.text && given.record.fields.field) return { fields: given.record.fields };
    if (!overflow) return { fields: {} };
    const { sample } = overflow;
    const [field, text] = [{ ...overflow.field }, { ...overflow.text, start: overflow.text.start - shift }];
    const usual = DEFAULT_DESCRIPTION.records.overflow?.fields as Record<'field' | 'text', string>;
    const widthOf = (columns: string): number => spanOf(columns).end - spanOf(columns).start;
    const offsets = [...draft.values()].flatMap((choice) => [
      ...this.survey.continuations.offsetsIn(choice).values(),
    ]);
    const { first = 0, second = first + widthOf(usual.text) } = offsets.find(({ second }) => second) ?? {};
    while (text.end - text.start < second - first && this.isSpare(sample, [field], text.end)) text.end++;
    while (field.end - field.start < widthOf(usual.field) && this.isSpare(sample, [text], field.end))
      field.end++;
    return { fields: { field: columnsOf(field), text: columnsOf(text) } };
  }
}
