/** Clears an export of what its transfer has added, before its records are cut. */
import { recordLayoutOf } from '../../syntax/export/cut.js';
import type { Layout } from '../../syntax/export/layout.js';
import { isJobCard, isJobLine } from '../cards.js';
import { knownPrefix } from '../margin.js';
import { MEASURES, NOT_ASCII } from '../padding.js';
import type { DecodedText } from '../types.js';

/** How many lines of a job may stand before an export, or after it. */
const JOB_LINES = 50;

/** The lines without job cards at either end. They become blank, so that line numbers stay. */
export function withoutJobCards(lines: string[]): string[] {
  const isJob = (line: string): boolean => line.trim() === '' || isJobLine(line);
  const first = lines.slice(0, JOB_LINES).findIndex((line) => !isJob(line));
  const tail = lines.slice(-JOB_LINES);
  const end = lines.length - tail.length + tail.findLastIndex((line) => !isJob(line)) + 1;
  if (first < 0 || ![...lines.slice(0, first), ...lines.slice(end)].some(isJobCard)) return lines;
  return lines.map((line, index) => (index < first || index >= end ? '' : line));
}

/** The lines without a prefix that nearly all of them have; undefined when there is none. */
export function withoutPrefix(lines: readonly string[]): string[] | undefined {
  const prefix = knownPrefix(lines);
  return prefix && lines.map((line) => line.replace(prefix, ''));
}

/** The record with the blanks that it lacks; false when its fields are plainly in place; undefined when it does not tell. */
function repadded(
  line: string,
  layout: Layout,
  measure: (text: string) => number,
): string | false | undefined {
  const record = recordLayoutOf(line, layout);
  if (typeof record !== 'object') return undefined;
  const starts = new Set(record.fields.flatMap(({ start, end }) => (end > start ? start : [])));
  const accent = line.search(NOT_ASCII);
  const gap = / {2,}(?=\S)/.exec(line.slice(accent));
  if (!gap) return undefined;
  const before = line.slice(0, accent + gap.index + gap[0].length);
  const [byCharacters, measured] = [[...before].length, measure(before)];
  // A number that is padded with blanks starts inside its field.
  const field = record.fields.find(({ start, end }) => start < byCharacters && byCharacters < end);
  if (field && /^ +\d+$/.test(line.padEnd(field.end).slice(field.start, field.end))) return false;
  if (starts.has(byCharacters) === starts.has(measured)) return undefined;
  return starts.has(measured) && before + ' '.repeat(measured - byCharacters) + line.slice(before.length);
}

/** Puts back the fields of records that were padded by bytes, when no record of the file speaks against it. */
export function restoreFieldColumns(source: DecodedText, layout: Layout): void {
  const suspects: number[] = [];
  for (const [index, line] of source.lines.entries()) if (NOT_ASCII.test(line)) suspects.push(index);
  for (const measure of MEASURES) {
    if (suspects.some((index) => repadded(source.lines[index] as string, layout, measure) === false))
      continue;
    const mended = suspects.map((index) => repadded(source.lines[index] as string, layout, measure));
    const first = mended.findIndex(Boolean);
    if (first < 0) continue;
    mended.forEach((line, rank) => line && (source.lines[suspects[rank] as number] = line));
    source.records += ', padded by bytes';
    const message =
      'This record seems padded by bytes, not by characters. Its fields were moved back to their columns: check them with repac inspect.';
    source.notices.push({
      rule: 'ambiguous-encoding',
      severity: 'warning',
      line: (suspects[first] as number) + 1,
      message,
    });
    return;
  }
}
