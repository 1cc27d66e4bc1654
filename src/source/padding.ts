/**
 * Puts back the columns of lines that were padded by bytes or by width on a screen. An accented letter takes two bytes
 * in UTF-8, and a Japanese one two columns, so all that follows it stands too far to the left.
 */
import { eastAsianWidth } from 'get-east-asian-width';
import type { DecodedText } from './types.js';

export const NOT_ASCII = /[^\0-\x7f]/;

const widthOf = (text: string): number =>
  [...text].reduce((sum, character) => sum + eastAsianWidth(character.codePointAt(0) as number), 0);
const wideCount = (text: string): number => text.match(/[^\0-\x7f]/gu)?.length ?? 0;
const wideRuns = (text: string): number => text.match(/[^\0-\x7f]+/gu)?.length ?? 0;

/** The ways in which a tool may have counted the columns of a text. */
export const MEASURES: ((text: string) => number)[] = [
  (text) => Buffer.byteLength(text),
  widthOf,
  // In a double-byte page of a PC, every character outside ASCII takes two bytes.
  (text) => [...text].length + wideCount(text),
  // On a host, a shift-out and a shift-in stand around each run of them.
  (text) => [...text].length + wideCount(text) + 2 * wideRuns(text),
];

const shapeOf = (tag: string): string => tag.replace(/[^\d]/g, 'A').replace(/\d/g, '9');
const LAST_WORD = /(?<= )\S{1,8}(?= *$)/;

/** The column at which the tags of a program start, and their shapes; undefined when it has none. */
function tagsOf(lines: readonly string[]): { column: number; shapes: Set<string> } | undefined {
  const byColumn = new Map<number, string[]>();
  const plain = lines.filter((line) => !NOT_ASCII.test(line));
  for (const line of plain) {
    const found = line.length > 66 ? LAST_WORD.exec(line.trimEnd().slice(-9)) : null;
    if (!found) continue;
    const column = line.trimEnd().length - found[0].length;
    if (!byColumn.has(column)) byColumn.set(column, []);
    byColumn.get(column)?.push(found[0]);
  }
  const [column = 0, tags = []] = [...byColumn].sort((a, b) => b[1].length - a[1].length)[0] ?? [];
  if (column < 65 || tags.length < plain.length / 4) return undefined;
  return { column, shapes: new Set([...new Set(tags)].map(shapeOf).concat('A999', '9AA999')) };
}

/** The index at which a tag starts too early; undefined when the line has its tag in place, or has none. */
function earlyTag(line: string, column: number, shapes: ReadonlySet<string>): number | undefined {
  const characters = [...line];
  const isTag = (rest: string): boolean =>
    !rest.includes(' ') && (shapes.has(shapeOf(rest)) || /^(\W)\1\w{4}$/.test(rest));
  if (isTag(characters.slice(column).join('').trimEnd())) return undefined;
  for (let length = 8; length >= 3; length--) {
    const start = line.trimEnd().length - length;
    const before = line.slice(0, start);
    if (isTag(line.slice(start).trimEnd()) && MEASURES.some((measure) => measure(before) === column))
      return start;
  }
  return undefined;
}

/** Moves each such tag of a program back to its column. */
export function restoreTagColumns(result: DecodedText): void {
  const { lines } = result;
  const isInPlace = (line: string): boolean => line.charAt(71) === ' ' && line.charAt(72).trim() !== '';
  const suspects = lines.flatMap((line, index) => (NOT_ASCII.test(line) && !isInPlace(line) ? index : []));
  const tags = suspects.length > 0 ? tagsOf(lines) : undefined;
  if (!tags) return;
  let moved = false;
  for (const index of suspects) {
    const line = lines[index] as string;
    const start = earlyTag(line, tags.column, tags.shapes);
    if (start === undefined) continue;
    const code = line.slice(0, start);
    lines[index] = code + ' '.repeat(Math.max(0, tags.column - [...code].length)) + line.slice(start);
    moved = true;
    if (
      lines[index + 1]?.charAt(tags.column - 66) !== '-' ||
      !/['"]/.test(code.replace(/'[^']*'|"[^"]*"/g, ''))
    )
      continue;
    const message =
      'This line was padded by bytes, not by characters, and its literal goes on in the next. Blanks were added up to column 72: check the literal.';
    result.notices.push({ rule: 'ambiguous-encoding', severity: 'warning', line: index + 1, message });
  }
  if (moved) result.records += ', padded by bytes';
}
