import { cutLines, parseProgram } from '../../src/syntax/cobol/index.js';
import { writeExport } from '../../src/syntax/export/index.js';
import { generateProgram, printProgram, type GenerateOptions } from '../../src/generate/index.js';
import { mergeRecoveries, recoverProgram } from '../../src/recover/index.js';
import { record, repositoryOf } from './design.js';

type Fields = Record<string, string | number>;

/** Data Elements from `{ CODE: 'format' }`; a usage code can follow the format after a blank. */
export const elements = (formats: Record<string, string>) =>
  Object.entries(formats).map(([code, text]) => {
    const [internalFormat, usage = 'D'] = text.split(' ');
    return record('C', { code, type: 'R', internalFormat, usage });
  });

/** A Segment from its Data Elements, each a code or the fields of a -CE line. */
export const segment = (code: string, lines: (string | Fields)[], occurs = 0) => [
  record('2', { code, occurs }),
  ...lines.map((line, index) =>
    record('3', {
      number: String((index + 1) * 10).padStart(3, '0'),
      ...(typeof line === 'string' ? { element: line } : line),
    }),
  ),
];

export const program = (code: string, kind = 'P') =>
  record('0', { code, name: `PROGRAM ${code}`, externalName: kind === 'P' ? code : '', kind });

export const profile = (options: Record<string, string>) =>
  Object.entries(options).map(([option, value]) => record('B2', { option, value }));

/** A -CD line; by default a sequential input. */
export const file = (code: string, fields: Fields = {}) =>
  record('1', {
    code,
    dataStructure: code,
    externalName: `${code}FILE`,
    organization: 'S',
    access: 'S',
    ioMode: 'I',
    usage: 'C',
    ...fields,
  });

/** A -W line from its key and columns 8-72. */
export const w = (key: string, text: string, fields: Fields = {}) =>
  record('7', {
    placement: key.slice(0, 2),
    number: key.slice(2),
    level: text.slice(0, 17).trimEnd(),
    description: text.slice(17),
    ...fields,
  });

/** A -P line as the screen shows it: `p('70BA100', 'M', 'A B', '99IT', 'A > 0')`. */
export const p = (key: string, operator = '', operands = '', structure = '', condition = '') =>
  record('P', {
    function: key.slice(0, 2),
    subfunction: key.slice(2, 4).trim(),
    number: key.slice(4),
    operator,
    operands,
    level: structure.slice(0, -2),
    type: structure.slice(-2),
    condition,
  });

type Records = (string | string[])[];

/** Generates the first program of a design, or the one named. */
export function generated(records: Records, options: GenerateOptions = {}, code?: string) {
  const repository = repositoryOf(records.flat());
  return generateProgram(
    repository.generables().find((entity) => !code || entity.code === code)!,
    repository,
    options,
  );
}

/** Its lines. Throws when it is incomplete. */
export function cobolOf(records: Records, options: GenerateOptions = {}, code?: string) {
  const result = generated(records, options, code);
  if (result.findings.length > 0) throw new Error(result.findings.map(({ message }) => message).join('\n'));
  return printProgram(result);
}

export const linesOf = (cobol: string[]) => cutLines({ file: 'program.cbl', lines: cobol });

export const recovered = (cobol: string[], edits: 'keep' | 'leave' = 'keep') =>
  recoverProgram(parseProgram('program.cbl', linesOf(cobol)), { edits });

/** Recovers a design, writes it as extraction text, and generates from that text alone. */
export const regenerated = (cobol: string[], edits: 'keep' | 'leave' = 'keep') =>
  cobolOf(writeExport(mergeRecoveries([recovered(cobol, edits)])));

/** Columns 7-80 from the line that holds `from` to the one that holds `to`. */
export function excerpt(cobol: string[], from: string, to: string) {
  const start = cobol.findIndex((line) => line.includes(from));
  const end = cobol.findIndex((line, index) => index >= start && line.includes(to));
  if (start < 0 || end < 0) throw new Error(`No lines from "${from}" to "${to}".`);
  return cobol.slice(start, end + 1).map((line) => line.slice(6));
}

/** Columns 7-72 only. */
export const code = (lines: string[]) => lines.map((line) => line.slice(0, 66).trimEnd());
