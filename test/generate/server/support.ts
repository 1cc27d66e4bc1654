import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generateProgram, printProgram, type GenerateOptions } from '../../../src/generate/index.js';
import type { Repository } from '../../../src/design/model/index.js';
import { record } from '../../support/design.js';
import { cobc, run, scratchFolder } from '../../support/gnucobol.js';

type Fields = Record<string, string | number>;

export const element = (code: string, format: string, usage = 'D') =>
  record('C', { code, name: code, type: 'R', internalFormat: format, usage });

export function segment(code: string, lines: (string | Fields)[], occurs = 0) {
  return [
    record('2', { code, name: code, occurs }),
    ...lines.map((line, index) =>
      record('3', {
        number: String((index + 1) * 10).padStart(3, '0'),
        ...(typeof line === 'string' ? { element: line } : line),
      }),
    ),
  ];
}

export const server = (code: string, fields: Fields = {}) =>
  record('H1', { code, name: code, type: 'S', ...fields });
export const call = (code: string, fields: Fields) =>
  record('H3', { segment: code, number: '00', ...fields });
export const view = (code: string) => call(code, { organization: 'S' });
export const options = (...texts: string[]) =>
  texts.map((text, index) => record('V3', { kind: 'O', number: `0${index + 1}0`, type: 'O', text }));

/** A block of -P lines: its title with `15*CSHIP`-like level, type and reference, then statements as `MES 'X'`. */
export function block(code: string, placing: string, ...statements: string[]) {
  const key = { function: code.slice(0, 2), subfunction: code.slice(2) };
  const title = { level: placing.slice(0, 2), type: placing.slice(2, 4), condition: placing.slice(4) };
  return [
    ...(placing
      ? [record('P', { ...key, number: '000', operator: 'N', operands: `TITLE ${code}`, ...title })]
      : []),
    ...statements.map((text, index) => {
      const [operator = '', ...operands] = text.split(' ');
      return record('P', {
        ...key,
        number: String(100 + index * 10),
        operator,
        operands: operands.join(' '),
      });
    }),
  ];
}

export const macroCall = (macro: string, number: string, values: string, more?: string) => [
  record('M', { macro, number, values }),
  ...(more ? [record('M', { macro, number, continuation: '*', values: more })] : []),
];

export function generated(repository: Repository, code: string, how: GenerateOptions = {}) {
  const program = generateProgram(repository.all('components', code)[0]!, repository, how);
  return { ...program, text: printProgram(program) };
}

/** A driver whose area is the component's own LINKAGE SECTION. `CALL-IT` calls it, and `SHOW` prints the outcome. */
function driverSource(text: string[], name: string, statements: string[]) {
  const code = text.map((line) => line.slice(6, 72));
  const area = code.slice(
    code.findIndex((line) => line.includes('LINKAGE SECTION')) + 1,
    code.findIndex((line) => line.includes('PROCEDURE DIVISION')),
  );
  return [
    ' IDENTIFICATION DIVISION.',
    ' PROGRAM-ID. DRIVER.',
    ' DATA DIVISION.',
    ' WORKING-STORAGE SECTION.',
    ' 01  J PICTURE 99.',
    ...area,
    ' PROCEDURE DIVISION.',
    ...statements.map((statement) => `     ${statement}`),
    '     STOP RUN.',
    ' NEW-REQUEST.',
    '     MOVE SPACE TO COMM-AREA.',
    ' CALL-IT.',
    `     CALL '${name}' USING COMM-AREA`,
    '     DISPLAY TECH-STATUS WITH NO ADVANCING',
    '     PERFORM VARYING J FROM 1 BY 1 UNTIL J > TECH-ERRDAT',
    "         DISPLAY ' ' ERRDAT (J) WITH NO ADVANCING",
    '     END-PERFORM',
    '     PERFORM VARYING J FROM 1 BY 1 UNTIL J > TECH-ERRACC',
    "         DISPLAY ' ' ERRACC (J) WITH NO ADVANCING",
    '     END-PERFORM',
    "     DISPLAY ' '.",
  ].map((line) => `      ${line}`);
}

/** Compiles components with a driver for the first, runs it, and returns its output with blanks squeezed. */
export function drive(
  repository: Repository,
  codes: string[],
  statements: string[],
  how: GenerateOptions = {},
) {
  const folder = scratchFolder();
  const programs = codes.map((code) => generated(repository, code, how));
  const errors = programs.flatMap(({ findings }) => findings.filter(({ severity }) => severity === 'error'));
  if (errors.length > 0) throw new Error(errors.map(({ message }) => message).join('\n'));
  programs.forEach(({ text }, index) =>
    writeFileSync(join(folder, `${codes[index]}.cbl`), `${text.join('\n')}\n`),
  );
  writeFileSync(
    join(folder, 'DRIVER.cbl'),
    `${driverSource(programs[0]!.text, codes[0]!, statements).join('\n')}\n`,
  );
  // -debug checks subscripts at run time. The C compiler's symbols would only cost time.
  cobc(
    folder,
    '-x',
    '-debug',
    '-A',
    '-g0',
    '-o',
    'driver',
    'DRIVER.cbl',
    ...codes.map((code) => `${code}.cbl`),
  );
  return run(folder, './driver')
    .split('\n')
    .map((line) => line.replace(/ +/g, ' ').trim())
    .filter(Boolean);
}

/** The statements of one request: `fields` are moved after the area is cleared. */
export function request(operation: string, fields: Record<string, string | number> = {}, ...shown: string[]) {
  return [
    'PERFORM NEW-REQUEST',
    `MOVE '${operation}' TO TECH-OPER`,
    ...Object.entries(fields).map(
      ([name, value]) => `MOVE ${typeof value === 'string' ? `'${value}'` : value} TO ${name}`,
    ),
    'PERFORM CALL-IT',
    ...shown.map((names) => `DISPLAY ${names.split(', ').join(" ' '\n               ")}`),
  ];
}

export const withoutComments = (text: string[]) => text.filter((line) => line[6] !== '*');

/** Columns 7-72 of the lines that are no comments. */
export const codeOf = (text: string[]) => withoutComments(text).map((line) => line.slice(6, 72).trimEnd());
