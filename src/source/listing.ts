/** Tells the source lines of a compiler listing, or of a library manager's print, from all else that is on its pages. */
import type { Header } from './margin.js';

/** The scale of columns that a compiler prints above the source. */
export const RULER = /[-.]{2,4}\+[-.]{4}\d[-.]{4}\+|\bA\.{3}B\.{8}/;
const PAGE_NUMBER = /\bPAGE +\d+ *$/i;
const END_OF_SOURCE = /E N D +O F +S O U R C E/;
/** In Endevor's history of an element: the level that added a line, and the level that took it out. */
const DELETED = /^[ %]*\+\d{2,4}-\d{2,4}\b/;
/** A listing shows the CBL and PROCESS lines on its first page, outside the source. */
export const LISTED_OPTIONS = /^[ 0]? *((?:CBL|PROCESS) .*\S)/;
/** How many of the lines after the header are looked at to find a line counter, and above it to find a page heading. */
const SAMPLE = 12;

type Columns = [start: number, end: number];

function countOf(line: string, [start, end]: Columns, shift: number): number {
  // A message cites its line as ==000031==>.
  if (shift > 0 && /[\d=]/.test(line.charAt(end))) return NaN;
  const field = line.slice(start, end);
  // OS/VS COBOL prints five digits right after the carriage control.
  return /^ *\d+$/.test(field) ? Number(field.replace(/^1(?=0\d{4}$)/, '')) : NaN;
}

/** The columns of the line counter that a compiler prints to the left of the code; undefined when there is none. */
function counterColumns(lines: readonly string[], { index, shift }: Header): Columns | undefined {
  // Micro Focus prints it in the sequence area, with no zeros before it.
  const margin = (lines[index] as string)
    .slice(0, shift || 6)
    .replace(/^0\d{5}$/, (digits) => (shift ? digits : ''));
  for (const found of [...margin.matchAll(/\d+/g)].reverse()) {
    const end = found.index + found[0].length;
    const columns: Columns = [Math.max(0, end - 6), end];
    const counts = lines.slice(index, index + SAMPLE).map((line) => countOf(line, columns, shift));
    const steps = counts.filter((count, rank) => count === (counts[rank - 1] as number) + 1).length;
    if (steps >= Math.max(2, counts.length / 2)) return columns;
  }
  return undefined;
}

/** A page number counts only on a line that cannot be code, since `PAGE 60` is also a clause. */
function isHeading(line: string, shift: number): boolean {
  if (RULER.test(line)) return !/^.{6}[*/]/.test(line.slice(shift)) || line.includes('-*A-');
  return PAGE_NUMBER.test(line) && /^1|[A-Za-z]/.test(line.slice(0, shift + 7));
}

export interface Printed {
  /** Whether the line at this index is source. Ask in the order of the lines. */
  isSource(index: number): boolean;
  /** The same for a line above the header, in any order. */
  mayBeSource(line: string): boolean;
  /** True for a compiler's listing, which has cross-references to the right of column 80. */
  listing: boolean;
}

const isNumbered = (line: string, shift: number): boolean =>
  /^\d{6}[ */dD-]/.test(line.slice(shift, shift + 7));

/** A print whose lines are not counted: headings and banners are left out by their looks. */
function uncounted(lines: readonly string[], shift: number, listing: boolean): Printed {
  const isBanner = (line: string): boolean => /^.?\*\*/.test(line.slice(0, shift + 1));
  const mayBeSource = (line: string): boolean =>
    !DELETED.test(line) && (isNumbered(line, shift) || !(isHeading(line, shift) || isBanner(line)));
  let ended = false;
  return {
    listing,
    mayBeSource,
    isSource(index) {
      const line = lines[index] as string;
      ended ||= listing && !isNumbered(line, shift) && END_OF_SOURCE.test(line);
      return !ended && mayBeSource(line);
    },
  };
}

function counted(lines: readonly string[], shift: number, columns: Columns): Printed {
  let last = -1;
  let ended = false;
  return {
    listing: true,
    mayBeSource: (line) => !Number.isNaN(countOf(line, columns, shift)) || LISTED_OPTIONS.test(line),
    isSource(index) {
      const line = lines[index] as string;
      const count = countOf(line, columns, shift);
      if (Number.isNaN(count)) return !ended && line.slice(0, shift).trim() === '' && isNumbered(line, shift);
      // The text of a copybook is marked with a C. The COPY statement itself stands above it.
      if (/^\*{0,2}C/.test(line.slice(columns[1], shift))) return false;
      // The maps and cross-references after the source cite lines that have been printed already.
      ended = count <= last || (ended && count !== last + 1);
      if (!ended) last = count;
      return !ended;
    },
  };
}

/** How to tell the source lines that follow a header; undefined for a plain source, in which every line is one. */
export function printedAfter(lines: readonly string[], header: Header): Printed | undefined {
  const { index, shift } = header;
  if (shift < 0) return undefined;
  const above = lines.slice(Math.max(0, index - SAMPLE), index);
  const headings = above.filter((line) => !isNumbered(line, shift) && isHeading(line, shift));
  if (shift === 0 && headings.length === 0) return undefined;
  const columns = counterColumns(lines, header);
  return columns
    ? counted(lines, shift, columns)
    : uncounted(
        lines,
        shift,
        headings.some((line) => RULER.test(line)),
      );
}
