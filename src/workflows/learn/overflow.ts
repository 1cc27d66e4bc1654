import { groupBy } from '../../design/model/index.js';
import { CONTROLS } from '../../syntax/export/controls.js';
import { KIND_LIST } from '../../syntax/export/kinds.js';
import { fieldNames, type Span } from '../../syntax/export/layout.js';
import { placementOf, type Match } from './match.js';
import type { Sample } from './sample.js';

/** A table whose records continue a field of the record above them. */
export interface Overflow {
  sample: Sample;
  /** Where they name the field. */
  field: Span;
  /** From the first to the last column of their text. */
  text: Span;
}

const NAMES = [...new Set([CONTROLS, ...KIND_LIST.flatMap(fieldNames)])].sort((a, b) => b.length - a.length);
const FIELD_NAME = new RegExp(`(?<![a-z])(?:${NAMES.join('|')})(?![A-Za-z])`, 'g');

/** An overflow record is known by the name of a field, in lower case, at one column. */
export function overflowIn(sample: Sample): Overflow | undefined {
  const found = sample.records.flatMap((record) => [...record.matchAll(FIELD_NAME)]);
  const [names] = [...groupBy(found, ({ index }) => index).values()].sort((a, b) => b.length - a.length);
  if (!names || names.length < sample.records.length * 0.9) return undefined;
  const start = names[0].index;
  const field = { start, end: start + Math.max(...names.map(([name]) => name.length)) };
  if (!sample.isFree(field.start, field.end)) return undefined;
  const runs = sample.runsOutside([field]);
  const sides = [runs.filter(({ end }) => end <= start), runs.filter(({ end }) => end > start)]
    .flatMap((side) => (side[0] ? { start: side[0].start, end: (side.at(-1) as Span).end } : []))
    .sort((a, b) => b.end - b.start - (a.end - a.start));
  return sides[0] && { sample, field, text: sides[0] };
}

/** The overflow records of an export, by the record that they continue. */
export class Continuations {
  private readonly pieces = new Map<number, Map<string, string[]>>();

  constructor(
    records: readonly string[],
    members: readonly number[],
    readonly overflow?: Overflow,
  ) {
    if (!overflow) return;
    let [head, previous] = [-1, -2];
    for (const index of members) {
      if (index !== previous + 1) head = index - 1;
      previous = index;
      const record = records[index] as string;
      const name = record.slice(overflow.field.start, overflow.field.end).trim();
      const fields = this.pieces.get(head) ?? new Map<string, string[]>();
      fields.set(name, [
        ...(fields.get(name) ?? []),
        record.slice(overflow.text.start, overflow.text.end).trimEnd(),
      ]);
      this.pieces.set(head, fields);
    }
  }

  has(index: number): boolean {
    return this.pieces.has(index);
  }

  fieldsOf(index: number): Set<string> | undefined {
    const fields = this.pieces.get(index);
    return fields && new Set(fields.keys());
  }

  /**
   * For each field of a table that overflows: at which of its characters the first and the second piece go on, as the
   * COBOL shows. That gives the exact widths, which blanks at the end of a piece hide.
   */
  offsetsIn(match: Match): Map<string, { first?: number; second?: number }> {
    const offsets = new Map<string, { first?: number; second?: number }>();
    for (const [record, index] of match.sample.indexes.entries())
      for (const [name, [first = '', second]] of this.pieces.get(index) ?? []) {
        const placement = placementOf(match, name);
        if (!placement) continue;
        const known = offsets.get(name) ?? {};
        offsets.set(name, known);
        const shown = match.pairs[record]?.values[name];
        const head = (match.sample.records[record] as string).slice(placement.start, placement.end).trimEnd();
        if (!shown?.startsWith(head)) continue;
        const at = second === undefined ? shown.length - first.length : shown.indexOf(first, head.length);
        if (at < head.length || !shown.startsWith(first, at)) continue;
        known.first ??= at;
        const next = second ? shown.indexOf(second, at + first.length) : -1;
        if (next > 0) known.second ??= next;
      }
    return offsets;
  }
}
