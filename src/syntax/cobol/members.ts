/** Cuts a file into programs, or takes it as a copybook, and its lines into the areas of the fixed format. */
import { isJobCard, mayEndJob } from '../../source/cards.js';
import { columnsOf } from '../../source/columns.js';
import { LISTED_OPTIONS, printedAfter } from '../../source/listing.js';
import { headersOf, shiftOfFragment, type Header } from '../../source/margin.js';
import { restorePoundSigns } from '../../source/pound-signs.js';
import type { SourceText } from '../../source/types.js';
import { isComment } from './lines.js';
import type { CobolLine } from './types.js';

/** What may start to the left of column 8, and is code all the same. The first two only above a program. */
const OPTIONS_AT_LEFT = /^(\d.{5})? *((?:CBL|PROCESS)(?: |$)|>>|\$SET )/i;
const INCLUDE_AT_LEFT = /^(\d{6})? *(-INC |\+\+INCLUDE )/i;
/** Directives that belong to the program below them, even when they follow another program. */
const OPENING_DIRECTIVE = /^(?:\$|\?| *(?:(?:CBL|PROCESS)(?: |$)|>>|\$SET |BASIS \S+$))/i;
/** What else a compiler acts on above a header. Directly after a program, it is the end of that one. */
const OTHER_DIRECTIVE =
  /^ +(?:REPLACE(?: +==| +OFF\b|$)|COPY +\S+(?:\.$|$| +(?:OF|IN|REPLACING|SUPPRESS)\b)|-INC |\+\+INCLUDE |EXEC +SQL\b|CONTROL +DIVISION\b|\*(?:CBL|CONTROL) |TITLE +['"]|(?:EJECT|SKIP[123])\.?$)/i;

export interface SplitOptions {
  /** Keeps lines that have nothing at all in them, as a transfer or an editor leaves them. Default: false. */
  blankLines?: boolean;
}

/** One outermost program of a file. */
export interface Placed {
  lines: CobolLine[];
  /** How many of them stand above its header. */
  above: number;
  shift: number;
  /** True when it was taken from a compiler's listing. */
  listing: boolean;
  /** Indexes in the file of its first line, and of the line after its last. */
  first: number;
  end: number;
}

/** Brings code that starts in columns 1-7 into the code area. `found` holds a sequence number, then the first word. */
function movedRight(line: string, number: number, found: RegExpExecArray | null): CobolLine | undefined {
  if (!found) return undefined;
  const [whole, sequence = '', word = ''] = found;
  const start = whole.length - word.length;
  if (start >= 7) return undefined;
  const code = line.slice(start, 72).trimEnd();
  return {
    number,
    sequence,
    text: word.startsWith('$') ? code : ` ${code}`,
    tag: line.slice(72, 80).trimEnd(),
  };
}

function toCobolLine(raw: string, number: number, shift: number): CobolLine {
  const own = shift > 0 ? raw.slice(shift) : raw;
  const include = own.includes('INC') ? movedRight(own, number, INCLUDE_AT_LEFT.exec(own)) : undefined;
  if (include) return include;
  const indicated = shift === -7 && /^[*/]|^-\s/.test(raw);
  const placed = shift < 0 ? ' '.repeat(indicated ? 6 : -shift) + raw : own;
  const columns = columnsOf(
    restorePoundSigns(placed, (index) => index >= 72 || /[*/]/.test(placed.charAt(6))),
  );
  return {
    number,
    sequence: columns.slice(0, 6),
    text: columns.slice(6, 72).trimEnd(),
    tag: columns.slice(72, 80).trimEnd(),
  };
}

/** A line above a header, where CBL and PROCESS may start in any column. A listing shows them outside its source. */
function toLineAbove(raw: string, number: number, shift: number): CobolLine {
  const own = raw.slice(Math.max(shift, 0));
  const outside = shift > 0 ? LISTED_OPTIONS.exec(raw)?.[1] : undefined;
  if (outside && !OPTIONS_AT_LEFT.test(own)) return { number, sequence: '', text: ` ${outside}`, tag: '' };
  return movedRight(own, number, OPTIONS_AT_LEFT.exec(own)) ?? toCobolLine(raw, number, shift);
}

export function hasProgram({ lines }: SourceText): boolean {
  return headersOf(lines).next().value !== undefined;
}

/** The name that follows `words`, at `index` or on one of the next lines. */
function nameAfter(
  words: RegExp,
  lines: readonly string[],
  index: number,
  shift: number,
): string | undefined {
  const code = lines
    .slice(index, index + 40)
    .map((line) => toCobolLine(line, 0, shift).text)
    .filter((text) => !isComment(text));
  const [, rest] = code.join(' ').split(words, 2);
  return /^[ .'"]*([^ .'"]+)/.exec(rest ?? '')?.[1]?.toUpperCase();
}

interface Outermost extends Header {
  /** The index of the line that holds its END PROGRAM. */
  closed?: number;
}

/** A program contains those that start before its END PROGRAM. One without END PROGRAM contains none. */
function outermost(headers: readonly Header[], lines: readonly string[]): Outermost[] {
  if (headers.length < 2) return [...headers];
  const kept: Outermost[] = [];
  /** The programs that are not closed yet, each with its place in `kept`. */
  let open: { name: string | undefined; place: number }[] = [];
  headers.forEach((header, rank) => {
    const { shift } = header;
    open.push({ name: nameAfter(/PROGRAM-ID/i, lines, header.index, shift), place: kept.length });
    kept.push({ ...header });
    for (let index = header.index; index < (headers[rank + 1]?.index ?? lines.length); index++) {
      const line = lines[index] as string;
      if (isJobCard(line)) open = [];
      if (open.length === 0 || !/END +PROGRAM/i.test(line)) continue;
      if (!/^ (?:[^'"]*\. )? *END +PROGRAM(?: |$)/i.test(toCobolLine(line, 0, shift).text)) continue;
      const name = nameAfter(/END +PROGRAM/i, lines, index, shift);
      const named = open.findLastIndex((program) => program.name === name);
      // Without a program of that name, it closes the innermost.
      const { place } = open.splice(named)[0] as { place: number };
      kept.length = place + 1;
      (kept[place] as Outermost).closed = index;
    }
  });
  return kept;
}

/**
 * The lines above a header that go with its program: directives, and the comments next to them, of which Pacbase's own
 * header record is one. `floor` is the last line that cannot; `free` says that no other program may own those after it.
 */
function linesAbove(
  { index, shift }: Header,
  lines: readonly string[],
  floor: number,
  free: boolean,
): CobolLine[] {
  let top = index - 1;
  while (top > floor && !isJobCard(lines[top] as string)) top--;
  const unowned = free || top > floor;
  const printed = printedAfter(lines, { index, shift });
  const kept: CobolLine[] = [];
  /** Text that is code only if it turns out to continue a REPLACE or a COPY further up. */
  let doubtful: CobolLine[] = [];
  for (let at = index - 1; at > top; at--) {
    const raw = lines[at] as string;
    if (raw.trim() === '' || printed?.mayBeSource(raw) === false) continue;
    const line = toLineAbove(raw, at + 1, shift);
    const isBanner = shift >= 0 && /^.?\*\*/.test(raw) && !/^\d{6}$/.test(line.sequence);
    const isCode = OTHER_DIRECTIVE.test(line.text) || (shift === 0 && /^\d{6} +\S/.test(raw));
    if (!isBanner && (OPENING_DIRECTIVE.test(line.text) || (unowned && isCode))) {
      if (!OPENING_DIRECTIVE.test(line.text)) for (const each of doubtful) kept.push(each);
      kept.push(line);
      doubtful = [];
    } else if (!isBanner && isComment(line.text) && doubtful.length === 0) kept.push(line);
    else if (unowned) doubtful.push(line);
    else break;
  }
  return kept.reverse();
}

/** The index after the last line of the program that starts at `index`. `next` is the first line of the next one. */
function endOf(index: number, lines: readonly string[], next: number | undefined): number {
  let end = index + 1;
  while (end < (next ?? lines.length) && !isJobCard(lines[end] as string)) end++;
  const keepsBlanks = next === undefined && end === lines.length;
  for (let at = end - 1; at > index; at--) {
    const line = lines[at] as string;
    if (line.trim() !== '' && !mayEndJob(line)) break;
    if (line.trim() !== '' || !keepsBlanks) end = at;
  }
  return end;
}

/** The outermost programs of a file, and where they stand in it. */
export function placePrograms({ lines }: SourceText, options: SplitOptions = {}): Placed[] {
  const headers = outermost([...headersOf(lines)], lines);
  const above = headers.map((header, rank) => {
    const before = headers[rank - 1];
    const free = before === undefined || before.closed !== undefined;
    return linesAbove(header, lines, before?.closed ?? before?.index ?? -1, free);
  });
  const firsts = headers.map(({ index }, rank) => (above[rank]?.[0]?.number ?? index + 1) - 1);
  return headers.map((header, rank) => {
    const { index, shift } = header;
    const end = endOf(index, lines, firsts[rank + 1]);
    const printed = printedAfter(lines, header);
    const program = above[rank] as CobolLine[];
    const count = program.length;
    for (let at = index; at < end; at++) {
      const line = lines[at] as string;
      if (
        printed?.isSource(at) !== false &&
        (options.blankLines || line.slice(Math.max(shift, 0)).trim() !== '')
      )
        program.push(toCobolLine(line, at + 1, shift));
    }
    return {
      lines: program,
      above: count,
      shift,
      listing: printed?.listing ?? false,
      first: firsts[rank] as number,
      end,
    };
  });
}

/**
 * The programs of a file, with the file's line numbers. Each has the directives above it and the programs nested in it.
 * Titles, blank lines and job cards are left out.
 */
export function splitPrograms(source: SourceText, options: SplitOptions = {}): CobolLine[][] {
  return placePrograms(source, options).map(({ lines }) => lines);
}

/** The lines of a copybook, or of other code that has no header. */
export function fragmentLines({ lines, firstLine = 1 }: SourceText, options: SplitOptions = {}): CobolLine[] {
  const shift = shiftOfFragment(lines.filter((line) => !isJobCard(line)));
  return lines.flatMap((line, index) =>
    isJobCard(line) || (!options.blankLines && line.slice(Math.max(shift, 0)).trim() === '')
      ? []
      : toCobolLine(line, firstLine + index, shift),
  );
}

/** The number of the first line of these programs that has code beyond column 80, where no reader looks; 0 for none. */
export function firstOverlongLine(source: SourceText, programs: readonly Placed[]): number {
  for (const { lines, shift, listing } of programs) {
    const width = 80 + shift;
    const isLong = (raw = ''): boolean =>
      raw.length > width && columnsOf(restorePoundSigns(raw)).slice(width).trim() !== '';
    const long = listing
      ? undefined
      : lines.find(({ number, text }) => isLong(source.lines[number - 1]) && !isComment(text));
    if (long) return long.number;
  }
  return 0;
}
