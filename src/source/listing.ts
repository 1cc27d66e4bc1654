/** Tells the source lines of a compiler listing, or of a library manager's print, from all else that is on its pages. */
import type { Header } from './margin.js';

const PAGE_HEADING = /\bPAGE +\d+ *$|[-.]{2,4}\+[-.]{4}\d[-.]{4}\+|\bA\.{3}B\.{8}/i;
/** In Endevor's history of an element: the level that added a line, and the level that took it out. */
const DELETED = /^[ %]*\+\d{2,4}-\d{2,4}\b/;
/** A listing shows the CBL and PROCESS lines on its first page, outside the source. */
export const LISTED_OPTIONS = /^[ 0]? *((?:CBL|PROCESS) .*\S)/;
/** How many of the lines after the header are looked at to find a line counter. */
const SAMPLE = 12;

/** The columns of the line counter that a compiler prints to the left of the source; undefined when there is none. */
function counterColumns(lines: readonly string[], { index, shift }: Header): [number, number] | undefined {
  const margin = (lines[index] as string).slice(0, Math.max(shift, 0));
  // The first column may hold a carriage control, which can be a digit.
  for (const found of [...margin.matchAll(/\d+/g)].reverse()) {
    const end = found.index + found[0].length;
    const columns: [number, number] = [Math.max(0, end - 6), end];
    const counts = lines.slice(index, index + SAMPLE).map((line) => countOf(line, columns));
    const steps = counts.filter((count, rank) => count === (counts[rank - 1] as number) + 1).length;
    if (steps >= Math.max(2, counts.length / 2)) return columns;
  }
  return undefined;
}

function countOf(line: string, [start, end]: [number, number]): number {
  // A message cites its line as ==000031==>.
  if (line.charAt(end) === '=') return NaN;
  const field = line.slice(start, end);
  // OS/VS COBOL prints five digits right after the carriage control.
  return /^ *\d+$/.test(field) && !/\d/.test(line.charAt(end))
    ? Number(field.replace(/^1(?=0\d{4}$)/, ''))
    : NaN;
}

export interface Printed {
  /** Whether the line at this index is source. Ask in the order of the lines. */
  isSource(index: number): boolean;
  /** The same for a line above the header, in any order. */
  mayBeSource(line: string): boolean;
  /** True for a compiler's listing, which has cross-references to the right of column 80. */
  listing: boolean;
}

/** How to tell the source lines that follow a header which something has pushed to the right. */
export function printedAfter(lines: readonly string[], header: Header): Printed {
  const { shift } = header;
  const isNumbered = (line: string): boolean => /^\d{6}[ */dD-]/.test(line.slice(shift, shift + 7));
  const columns = counterColumns(lines, header);
  if (!columns) {
    const isSource = (line: string): boolean =>
      !DELETED.test(line) &&
      (isNumbered(line) || !(PAGE_HEADING.test(line) || /^.?\*\*/.test(line.slice(0, shift + 1))));
    return { listing: false, mayBeSource: isSource, isSource: (index) => isSource(lines[index] as string) };
  }
  let last = -1;
  let ended = false;
  return {
    listing: true,
    mayBeSource: (line) => !Number.isNaN(countOf(line, columns)) || LISTED_OPTIONS.test(line),
    isSource(index) {
      const line = lines[index] as string;
      const count = countOf(line, columns);
      if (Number.isNaN(count)) return !ended && line.slice(0, shift).trim() === '' && isNumbered(line);
      // The text of a copybook is marked with a C. The COPY statement itself stands above it.
      if (/^\*{0,2}C/.test(line.slice(columns[1], shift))) return false;
      // The maps and cross-references after the source cite lines that have been printed already.
      ended = count <= last || (ended && count !== last + 1);
      if (!ended) last = count;
      return !ended;
    },
  };
}
