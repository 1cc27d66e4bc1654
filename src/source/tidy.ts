/** Undoes what editors and transfers do to the blanks of a line. */
import { columnsOf } from './columns.js';
import type { DecodedText } from './types.js';

const LITERAL = /'[^']*'|"[^"]*"/g;
const TAG_COLUMN = 72;

interface TabStops {
  width: number;
  /** True when a tab in the first columns stands for COBOL's margin, and leads to column 8. */
  margin: boolean;
}

function expandTabs(line: string, { width, margin }: TabStops): string {
  if (!line.includes('\t')) return line;
  const parts = line.split('\t');
  let expanded = parts[0] as string;
  for (const part of parts.slice(1)) {
    const column = columnsOf(expanded).length;
    const marginEnd = /^(?:[*/]|- )/.test(part) && column <= 6 ? 6 : 7;
    expanded += ' '.repeat(margin && column < 7 ? marginEnd - column : width - (column % width)) + part;
  }
  return expanded;
}

/** The stops under which the most tags of a program start in column 73. Without tags, a tab before the header is the margin. */
function tabStopsOf(lines: readonly string[]): TabStops {
  const usual: TabStops = { width: 8, margin: false };
  const header = lines.slice(0, 200).find((line) => /(?:IDENTIFICATION|ID)\s+DIVISION/i.test(line));
  if (header === undefined) return usual;
  const margins = /^[^\t]{0,6}\tID/i.test(header) ? [true, false] : [false, true];
  const candidates = [8, 4, 2, 3].flatMap((width) => margins.map((margin) => ({ width, margin })));
  const sample = lines.slice(0, 2000).filter((line) => line.includes('\t'));
  const hasTag = (line: string): boolean => /^ \S{3,8} *$/.test(line.slice(TAG_COLUMN - 1));
  const counts = candidates.map((stops) => sample.filter((line) => hasTag(expandTabs(line, stops))).length);
  const best = Math.max(...counts);
  return candidates[best >= sample.length / 4 ? counts.indexOf(best) : 0] as TabStops;
}

function tidyLine(line: string, stops: TabStops | undefined): string {
  let end = line.length;
  while (line.charCodeAt(end - 1) === 0) end--;
  const text = line
    .slice(0, end)
    // Files that were joined keep their end-of-file byte and their byte-order mark.
    // eslint-disable-next-line no-control-regex
    .replace(/^[\f\x1a\uFEFF]+/, '')
    .normalize('NFC')
    // Text pasted from a web page has no-break spaces for blanks. Between quotes one may be meant.
    .replace(/'[^']*'?|"[^"]*"?|\u00A0/g, (found) => (found === '\u00A0' ? ' ' : found));
  return stops ? expandTabs(text, stops) : text;
}

export function tidyLines(result: DecodedText, text: string): void {
  // A search for one character is many times quicker than a pattern.
  const untidy =
    [...'\t\f\0\x1a\u00A0'].some((mark) => text.includes(mark)) || /[\u0300-\u036F\uFEFF]/.test(text);
  if (!untidy) return;
  const { lines, records } = result;
  // A tab is data in a record of a host, and in a file that has tabs only between quotes.
  const isLayout = (line: string): boolean => line.includes('\t') && line.replace(LITERAL, '').includes('\t');
  const hasLayoutTabs = !records.startsWith('fixed') && lines.some(isLayout);
  const stops = hasLayoutTabs ? tabStopsOf(lines) : undefined;
  result.lines = lines.map((line) => tidyLine(line, stops));
}
