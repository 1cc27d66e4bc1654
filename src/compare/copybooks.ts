/** Lets the parser read a copybook, which is only a part of a program. */
import { parseProgram, tokenize, type CobolLine, type ParseOptions } from '../syntax/cobol/index.js';

/** What can stand above a copybook. These lines have the number 0, and are never shown. */
const HEADERS = [
  [' DATA DIVISION.', ' WORKING-STORAGE SECTION.'],
  [' PROCEDURE DIVISION.'],
  [' ENVIRONMENT DIVISION.', ' INPUT-OUTPUT SECTION.', ' FILE-CONTROL.'],
].map((texts) => texts.map((text): CobolLine => ({ number: 0, sequence: '', text, tag: '' })));

export function isCopybook(lines: readonly CobolLine[]): boolean {
  return !lines.some(
    ({ text }) => text.toUpperCase().includes('DIVISION') && tokenize([{ text }])[1]?.value === 'DIVISION',
  );
}

/** The header under which most of a copybook is understood. */
export function asProgram(lines: CobolLine[], options: ParseOptions): CobolLine[] {
  const refused = HEADERS.map((header) => parseProgram('', [...header, ...lines], options).unknown.length);
  return HEADERS[refused.indexOf(Math.min(...refused))] as CobolLine[];
}
