import { externalNameOf } from '../../design/model/index.js';
import { openQuote, tokenize } from '../../syntax/cobol/index.js';
import type { GeneratedLine, Generation } from '../types.js';
import { WIDTH } from './flow.js';
import { formatData } from './format-data.js';
import { formatProcedure } from './format-procedure.js';

/** Cuts a line that passes column 72: at a blank outside literals, else inside the literal, which is then continued. */
function fold(text: string): string[] {
  if (text.length <= WIDTH) return [text];
  if (text.startsWith('*')) return [text.slice(0, WIDTH).trimEnd(), ...fold(`*${text.slice(WIDTH)}`)];
  const start = text.slice(1).search(/\S/) + 1;
  for (let blank = text.lastIndexOf(' ', WIDTH); blank > start; blank = text.lastIndexOf(' ', blank - 1)) {
    if (!openQuote(text.slice(0, blank)))
      return [text.slice(0, blank).trimEnd(), ...fold(`     ${text.slice(blank).trimStart()}`)];
  }
  if (start > 5) return fold(text.charAt(0) + text.slice(start - 4));
  const head = text.slice(0, WIDTH);
  const quote =
    openQuote(head) || (/['"]$/.test(head) && head.endsWith(text.charAt(WIDTH)) ? text.charAt(WIDTH) : '');
  return [head.trimEnd(), ...fold(`-    ${quote}${text.slice(WIDTH)}`)];
}

function divisionLine(lines: readonly GeneratedLine[], name: string): number {
  return lines.findIndex((line) => line.text.includes('DIVISION') && tokenize([line])[0]?.value === name);
}

function fitted(generation: Generation, native: GeneratedLine[]): GeneratedLine[] {
  const lines = native.some(({ text }) => text.length > WIDTH)
    ? native.flatMap((line) => fold(line.text).map((text) => ({ ...line, text })))
    : native;
  const { entity, profile } = generation;
  if (profile.programTag === 'external-name')
    for (const line of lines) if (line.tag === entity.code) line.tag = externalNameOf(entity);
  if (profile.layout === 'native') return lines;
  const data = Math.max(0, divisionLine(lines, 'DATA'));
  const procedure = divisionLine(lines, 'PROCEDURE');
  if (procedure < data) return lines;
  return [
    ...lines.slice(0, data),
    ...formatData(lines.slice(data, procedure)),
    ...formatProcedure(lines.slice(procedure), profile.decimalPoint === 'comma'),
  ];
}

/** Fits a skeleton's native lines to columns 7-72, and lays them out as the profile asks. */
export function layOut(generation: Generation, native: GeneratedLine[]): GeneratedLine[] {
  const lines = fitted(generation, native);
  if (generation.profile.tags === 'none') for (const line of lines) line.tag = '';
  return lines;
}
