import type { SourceText } from '../../source/types.js';
import { cutRecords, type CutRecord } from './cut.js';
import type { Layout } from './layout.js';

/** How well the records of one line code fit. */
export interface CodeFit {
  code: string;
  /** The kind of record; '' for a code that the layout does not have. */
  record: string;
  total: number;
  fitting: number;
  /** The first record that does not fit. */
  first?: { line: number; cause: string };
}

/** Why a record does not fit; undefined when it does. */
export function problemOf(record: CutRecord): string | undefined {
  return record.role === 'unknown'
    ? 'the layout has no such line code'
    : (record.fault?.cause ?? record.doubt);
}

/** Counts, by line code, the records of one file that fit a layout. */
export class Fit {
  private readonly byCode = new Map<string, CodeFit>();
  private title: number | undefined;

  add(record: CutRecord): void {
    if (record.role === 'title') {
      this.title ??= record.line;
      return;
    }
    let entry = this.byCode.get(record.code);
    if (!entry) {
      const name =
        record.role === 'ignored' ? 'ignored' : record.layout ? (record.layout.kind?.name ?? 'overflow') : '';
      this.byCode.set(record.code, (entry = { code: record.code, record: name, total: 0, fitting: 0 }));
    }
    entry.total++;
    const cause = problemOf(record);
    if (cause === undefined) entry.fitting++;
    else entry.first ??= { line: record.line, cause };
  }

  get codes(): CodeFit[] {
    return [...this.byCode.values()];
  }

  get total(): number {
    return this.codes.reduce((sum, { total }) => sum + total, 0);
  }

  get fitting(): number {
    return this.codes.reduce((sum, { fitting }) => sum + fitting, 0);
  }

  /** Why the file does not fit; undefined when it does, but for a few records. */
  misfit(): { line: number; reason: string } | undefined {
    const { total, fitting, codes } = this;
    const known = codes.filter(({ record }) => record !== '');
    const knownTotal = known.reduce((sum, code) => sum + code.total, 0);
    const advice =
      '`repac learn` finds other columns for --layout, and `repac inspect` shows how each record is cut.';
    if (fitting === 0 && (this.title !== undefined || (knownTotal === 0 && total > 0)))
      return {
        line: this.title ?? codes[0]?.first?.line ?? 0,
        reason: `The export does not fit the layout: none of its records does. ${advice}`,
      };
    const whole =
      (total - fitting > 2 && fitting < total / 2) ||
      (knownTotal - fitting > 3 && fitting < knownTotal * 0.75);
    const worst = known.find((code) => code.total - code.fitting > 3 && code.fitting < code.total * 0.4);
    const [first] = whole
      ? codes.flatMap((code) => code.first ?? []).sort((a, b) => a.line - b.line)
      : [worst?.first];
    if (!first) return undefined;
    const count =
      worst && !whole
        ? `${worst.total - worst.fitting} of its ${worst.total} records with line code ${worst.code}`
        : `${total - fitting} of its ${total} records`;
    return {
      line: first.line,
      reason: `The export does not fit the layout: ${count} are not as the layout describes them (line ${first.line}: ${first.cause}). ${advice}`,
    };
  }
}

export function measureFit(source: SourceText, layout: Layout): Fit {
  const fit = new Fit();
  for (const record of cutRecords(source, layout)) fit.add(record);
  return fit;
}
