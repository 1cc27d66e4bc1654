import { columnsOf } from '../../source/columns.js';
import { restorePoundSigns } from '../../source/pound-signs.js';
import type { SourceText } from '../../source/types.js';
import { isComment } from './lines.js';
import type { CobolLine } from './types.js';

/** The words that open a program, and what stands before them. */
const HEADER =
  /^(.{6} +| {2,}\d{6} +| *)(?:(?:IDENTIFICATION|ID) +DIVISION(?: *\.| *$| {8})|(PROGRAM-ID)(?: *\.| +\S+\.))/i;
const HEADER_HINT = /DIVISION|PROGRAM-ID/i;
/** What ends a program besides the next one. */
const BOUNDARY = new RegExp(
  [
    /^\.\/\S* +(?:(?:ADD|REPL|REPRO|CHANGE|ALIAS|NUMBER) +\w+=|ENDUP)/, // IEBUPDTE
    /^[ V1]?MEMBER NAME /, // IEBPTPCH
    /^\/\/[\w$#@.]* +(?:JOB|EXEC|DD)\b|^\/[/*] *(?:\d{8})?$/, // JCL
    /^ *(?:```|~~~)\w* *$/, // Markdown
  ]
    .map(({ source }) => source)
    .join('|'),
  'i',
);
const DIRECTIVE = /^(?:.{6})? *(?:CBL|PROCESS) /i;

export interface SplitOptions {
  /** Keeps lines that have nothing at all in them, as a transfer or an editor leaves them. Default: false. */
  blankLines?: boolean;
}

interface Start {
  index: number;
  /** How many columns the code stands to the right of where it should; negative when the sequence area is cut off. */
  shift: number;
  /** True for PROGRAM-ID, which opens a program only where the division's header is missing. */
  isName: boolean;
}

function shiftOf(prefix: string): number {
  if (prefix.length >= 7) return /^( {2,})\d{6} /.exec(prefix)?.[1]?.length ?? 0;
  // With the indicator column kept, area A is columns 2-5.
  return prefix.length >= 1 && prefix.length <= 4 ? -6 : prefix.length - 7;
}

function startAt(line: string, index: number): Start | undefined {
  const found = HEADER_HINT.test(line) ? HEADER.exec(line.slice(0, 100)) : null;
  return found ? { index, shift: shiftOf(found[1] as string), isName: found[2] !== undefined } : undefined;
}

/** A line with a sequence number, as most have, is neither a boundary nor blank. */
function isNumbered(line: string): boolean {
  const code = line.charCodeAt(1);
  return code >= 48 && code <= 57;
}

function toCobolLine(raw: string, number: number, shift: number): CobolLine {
  const indicated = shift === -7 && /^[*/]|^-\s/.test(raw);
  const placed = shift < 0 ? ' '.repeat(indicated ? 6 : -shift) + raw : raw.slice(shift);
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

function findStarts(lines: string[]): Start[] {
  const starts: Start[] = [];
  let awaitsName = false;
  for (let index = 0; index < lines.length; index++) {
    const start = startAt(lines[index] as string, index);
    if (!start) continue;
    if (!(start.isName && awaitsName)) starts.push(start);
    awaitsName = !start.isName;
  }
  return starts;
}

function firstStart(lines: string[]): Start | undefined {
  const index = lines.findIndex((line, at) => startAt(line, at) !== undefined);
  return index < 0 ? undefined : startAt(lines[index] as string, index);
}

export function hasProgram({ lines }: SourceText): boolean {
  return firstStart(lines) !== undefined;
}

/** The first of the comments just above a program's header, of which Pacbase's own header record is one. */
function firstLineOf({ index, shift }: Start, lines: string[], floor: number): number {
  let first = index;
  for (let above = index - 1; above > floor; above--) {
    const line = lines[above] as string;
    if (BOUNDARY.test(line) || (shift >= 0 && line.startsWith('**'))) break;
    if (isComment(toCobolLine(line, 0, shift).text)) first = above;
    else if (line.trim() !== '' && !DIRECTIVE.test(line)) break;
  }
  return first;
}

/**
 * The programs of a file, with the file's line numbers. Compiler directives, titles, blank lines and the control
 * statements of an unload are left out.
 */
export function splitPrograms({ lines }: SourceText, options: SplitOptions = {}): CobolLine[][] {
  const starts = findStarts(lines);
  const firsts = starts.map((start, rank) => firstLineOf(start, lines, starts[rank - 1]?.index ?? -1));
  return starts.map(({ index, shift }, rank) => {
    let end = firsts[rank + 1] ?? lines.length;
    const isFiller = (line: string): boolean => line.trim() === '' || DIRECTIVE.test(line);
    if (rank + 1 < starts.length) while (end > index + 1 && isFiller(lines[end - 1] as string)) end--;
    const program: CobolLine[] = [];
    for (let at = firsts[rank] as number; at < end; at++) {
      const line = lines[at] as string;
      const inside = at > index && isNumbered(line);
      if (!inside && at > index && BOUNDARY.test(line)) break;
      const dropped = !inside && (at < index ? isFiller(line) : !options.blankLines && line.trim() === '');
      if (!dropped) program.push(toCobolLine(line, at + 1, shift));
    }
    return program;
  });
}

/** The number of the first line of a program that has code beyond column 80, where no reader looks; 0 for none. */
export function firstOverlongLine(source: SourceText): number {
  const least = 80 + (firstStart(source.lines)?.shift ?? 0);
  if (!source.lines.some((line) => line.length > least)) return 0;
  const widths = new Set(findStarts(source.lines).map(({ shift }) => 80 + shift));
  const width = Math.max(...widths);
  const isLong = (line: string): boolean =>
    line.length > width && columnsOf(restorePoundSigns(line)).slice(width).trim() !== '';
  if (widths.size === 0 || !source.lines.some(isLong)) return 0;
  const code = splitPrograms(source).flat();
  return (
    code.find(({ number, text }) => !isComment(text) && isLong(source.lines[number - 1] as string))?.number ??
    0
  );
}
