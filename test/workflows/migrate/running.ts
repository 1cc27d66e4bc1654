import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cobc, scratchFolder } from '../../support/gnucobol.js';

const MOVES = ['A001C00050', 'A002D02000', 'A003X00700', 'A004C12345', 'A005D00099', 'A006C00700'].map(
  (move, rank) => `${move}Z${rank}`,
);

/** GnuCOBOL has no precompiler. Each SQL statement prints its words, and a SELECT its record, in place of running. */
function withoutSql(code: string) {
  return code.replace(/EXEC SQL([^]*?)END-EXEC/g, (_, sql: string) => {
    if (sql.includes('INCLUDE SQLCA')) return '01 SQLCODE PIC S9(9) VALUE 0';
    const words = sql.match(/'[^']*'|[\w:-]+|\S/g)!.map((word) => `"${word} "`);
    return ['DISPLAY', ...words, 'AC10'].join('\n           ');
  });
}

/** Columns 7-72 of the code, without the directive that only IBM's compiler reads. */
function codeOf(lines: readonly string[]) {
  const texts = lines
    .map((line) => line.slice(6, 72).trimEnd())
    .filter((text) => text && !/^(?:\*| CBL )/.test(text));
  return withoutSql(texts.map((text) => `      ${text}`).join('\n'));
}

const DRIVER = `
       IDENTIFICATION DIVISION.
       PROGRAM-ID. DRIVER.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  WHO PIC X(8).
       01  CA PIC X(400).
       PROCEDURE DIVISION.
           ACCEPT WHO FROM COMMAND-LINE
           IF WHO (1:1) = 'B' CALL WHO STOP RUN END-IF
           MOVE 'EVV10' TO CA PERFORM ASK
           MOVE 'UVV10BONUS' TO CA PERFORM ASK
           MOVE 'UVV10CLOSE' TO CA PERFORM ASK
           STOP RUN.
       ASK.
           CALL WHO USING CA DISPLAY '[' CA ']'.
       END PROGRAM DRIVER.`;

/** Compiles programs in one go, each distinct text once. Gives for each all that a run shows: output, exit code and files. */
export function behaviourOf(programs: readonly (readonly string[])[]) {
  const folder = scratchFolder();
  const codes = programs.map(codeOf);
  const names = new Map(
    [...new Set(codes)].map((code, rank) => [code, `${code.includes('USING COMM-AREA') ? 'S' : 'B'}${rank}`]),
  );
  const sources = [...names].map(([code, name]) => {
    const [, own] = /PROGRAM-ID\. +(\w+)/.exec(code)!;
    const body = code
      .replace(new RegExp(`\\n +END PROGRAM ${own}\\.`), '')
      .replace(/PROGRAM-ID\. +\w+/, `PROGRAM-ID. ${name}`);
    return `${body}\n       END PROGRAM ${name}.`;
  });
  writeFileSync(join(folder, 'all.cbl'), [DRIVER, ...sources, ''].join('\n'));
  cobc(folder, '-x', '-w', '-O0', '-o', 'all', 'all.cbl');
  const seen = new Map(
    [...names].map(([code, name]) => {
      const cwd = join(folder, name);
      mkdirSync(cwd);
      writeFileSync(join(cwd, 'INF'), MOVES.join(''));
      writeFileSync(join(cwd, 'OLDF'), MOVES[0]!);
      const { status, stdout, stderr } = spawnSync(join(folder, 'all'), [name], {
        cwd,
        encoding: 'latin1',
        timeout: 10_000,
      });
      if (stderr || !stdout) throw new Error(`This program did not run: ${stderr}\n${code}`);
      return [
        code,
        JSON.stringify([
          status,
          stdout,
          readdirSync(cwd).map((file) => [file, readFileSync(join(cwd, file), 'latin1')]),
        ]),
      ];
    }),
  );
  return new Map(programs.map((program, rank) => [program, seen.get(codes[rank]!)!]));
}
