import type { SourceText } from '../../source/types.js';
import type { CobolLine } from './types.js';

/** Cuts by column, never by blanks: code can touch its tag. */
export function cutLine(raw: string, number: number): CobolLine {
  return {
    number,
    sequence: raw.slice(0, 6),
    text: raw.slice(6, 72).trimEnd(),
    tag: raw.slice(72, 80).trimEnd(),
  };
}

export function cutLines(source: SourceText): CobolLine[] {
  return source.lines.map((raw, index) => cutLine(raw, index + 1));
}

export function isComment(text: string): boolean {
  return text.startsWith('*') || text.startsWith('/');
}

/** Whether the code of columns 7-72 starts in columns 8-11. */
export function startsInAreaA(text: string): boolean {
  return text.startsWith(' ') && text.slice(1, 5).trim() !== '';
}
