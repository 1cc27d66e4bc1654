import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cobolOf } from '../../support/batch.js';
import { cobc, run, scratchFolder } from '../../support/gnucobol.js';

/** Compiles a driver with some generated programs, runs it, and returns the lines that it prints. */
export function drive(
  records: string[],
  codes: string[],
  storage: string[],
  statements: string[],
  folder = scratchFolder(),
) {
  const driver = [
    ' IDENTIFICATION DIVISION.',
    ' PROGRAM-ID. DRIVER.',
    ' DATA DIVISION.',
    ' WORKING-STORAGE SECTION.',
    ...storage,
    ' PROCEDURE DIVISION.',
    ...statements.map((statement) => `     ${statement}`),
    '     STOP RUN.',
  ];
  writeFileSync(join(folder, 'DRIVER.cbl'), driver.map((line) => `      ${line}\n`).join(''));
  for (const code of codes)
    writeFileSync(join(folder, `${code}.cbl`), `${cobolOf([records], {}, code).join('\n')}\n`);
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
  return run(folder, './driver').split('\n').slice(0, -1);
}

/** The widths of a message's fields, in order, as a map would declare them. */
export type Map = Record<string, number>;

export const rows = (count: number, row: Map): Map =>
  Object.fromEntries(
    Array.from({ length: count }, (_, rank) =>
      Object.entries(row).map(([name, width]) => [`${name}${rank + 1}`, width]),
    ).flat(),
  );

/** What a user types over the message on display. */
export type Typing = Record<string, string>;

/**
 * Plays the terminal of a Screen: starts it, then sends one message for each typing. Each answer gives the fields that
 * are not blank, `cursor`, `next` (the operation and the program of the common area), and what the program printed.
 */
export function converse(records: string[], codes: string[], map: Map, typings: Typing[], folder?: string) {
  const places: Record<string, [number, number]> = {};
  let length = 0;
  for (const [name, width] of Object.entries({ key: 2, cursor: 5, ...map }))
    places[name] = [(length += width) - width, width];
  const statements = [{}, ...typings].flatMap((typing) => [
    ...Object.entries({ key: '00', ...typing }).map(
      ([name, text]) => `MOVE '${text || ' '}' TO TEXTS (${places[name]![0] + 1}:${places[name]![1]})`,
    ),
    `CALL '${codes[0]}' USING COMMON-AREA TEXTS`,
    `DISPLAY '>' COMMON-AREA (7:9) TEXTS (1:${length})`,
  ]);
  const storage = [
    ' 01  COMMON-AREA PICTURE X(1000) VALUE SPACE.',
    ' 01  TEXTS PICTURE X(2000) VALUE SPACE.',
  ];
  const answers: Record<string, string>[] = [];
  let printed: string[] = [];
  for (const line of drive(records, codes, storage, statements, folder)) {
    if (!line.startsWith('>')) printed.push(line);
    else {
      const shown = Object.entries(places).map(([name, [start, width]]) => [
        name,
        line.slice(10 + start, 10 + start + width).trim(),
      ]);
      const others = [
        ['next', `${line[9]} ${line.slice(1, 9)}`.trim()],
        ['printed', printed.join(', ')],
      ];
      answers.push(Object.fromEntries([...shown.slice(1), ...others].filter(([, text]) => text)));
      printed = [];
    }
  }
  return answers;
}

/** The rows of an answer, each as its fields joined by blanks. */
export const listed = (answer: Record<string, string>) =>
  ['1', '2', '3']
    .map((rank) =>
      Object.entries(answer)
        .flatMap(([name, text]) => (name.endsWith(rank) ? text : []))
        .join(' '),
    )
    .filter(Boolean);
