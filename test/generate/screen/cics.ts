import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cobc, run, scratchFolder } from '../../support/gnucobol.js';

/** What the imitation of CICS keeps. The driver and the Screen share it. */
const STORAGE = [
  '01 CICS EXTERNAL.',
  ...Object.entries({ EIB: 27, AREA: 9000, TYPED: 400, SENT: 400, QUEUE: 9000 }).map(
    ([name, length]) => `05 CICS-${name} PICTURE X(${length}).`,
  ),
];

/** The COBOL that stands for each command. A command that is not listed stops the test. */
const COMMANDS: [RegExp, string][] = [
  [
    /^ADDRESS EIB/,
    'SET ADDRESS OF S-EIB TO ADDRESS OF CICS-EIB\nSET ADDRESS OF DFHCOMMAREA TO ADDRESS OF CICS-AREA',
  ],
  [/^RECEIVE MAP \S+ INTO \((\S+)\)/, 'MOVE CICS-TYPED TO $1'],
  [/^SEND MAP \S+ FROM \((\S+)\)/, 'MOVE $1 TO CICS-SENT'],
  [/^READQ TS .* INTO \((\S+)\)/, 'MOVE CICS-QUEUE TO $1'],
  [/^WRITEQ TS .* FROM \((\S+)\)/, "MOVE $1 TO CICS-QUEUE\nDISPLAY 'WRITEQ ' QUEUE-NAME"],
  [/^DELETEQ TS/, 'MOVE SPACE TO CICS-QUEUE'],
  [/^(RETURN TRANSID|XCTL|ABEND)/, "DISPLAY '$1'"],
  [/^(?:GETMAIN|SEND CONTROL|RETURN$)/, 'CONTINUE'],
];

const indented = (lines: string[]) => lines.map((line) => `           ${line}\n`).join('');

/** Runs a CICS Screen under GnuCOBOL, its commands replaced, from a driver of some statements. Gives what is displayed. */
export function underCics(cobol: string[], statements: string[]) {
  const program = cobol
    .flatMap((line) => (line[6] === '*' ? [] : `      ${line.slice(6, 72).trimEnd()}\n`))
    .join('')
    .replace(/WORKING-STORAGE SECTION.\n/, (header) => header + indented(STORAGE))
    .replace(/EXEC CICS\s([^]*?)\sEND-EXEC/g, (_, text: string) => {
      const command = text.trim().replace(/\s+/g, ' ');
      const [pattern, code] = COMMANDS.find(([form]) => form.test(command))!;
      return `\n${indented(command.match(pattern)![0].replace(pattern, code).split('\n'))}           `;
    });
  const folder = scratchFolder();
  const head = [
    'IDENTIFICATION DIVISION.',
    'PROGRAM-ID. DRIVER.',
    'DATA DIVISION.',
    'WORKING-STORAGE SECTION.',
  ];
  writeFileSync(join(folder, 'SCREEN.cbl'), program);
  writeFileSync(
    join(folder, 'DRIVER.cbl'),
    indented([...head, ...STORAGE, 'PROCEDURE DIVISION.', ...statements, 'STOP RUN.']),
  );
  cobc(folder, '-x', '-debug', '-o', 'driver', 'DRIVER.cbl', 'SCREEN.cbl');
  return run(folder, './driver').split('\n').slice(0, -1);
}
