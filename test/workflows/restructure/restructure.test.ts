import { beforeAll, describe, expect, test } from '@jest/globals';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cutLine, parseProgram } from '../../../src/syntax/cobol/index.js';
import {
  restructureProgram,
  type Dialect,
  type Restructuring,
} from '../../../src/workflows/restructure/index.js';
import { doubtAbout, readBack } from '../../../src/workflows/restructure/proof.js';
import { auditJson, folderWith } from '../../cli/folder.js';
import { repac } from '../../support/cli.js';
import { cobc, describeWithCobol, run, scratchFolder } from '../../support/gnucobol.js';
import { randomProgram } from './random-program.js';

const linesOf = (texts: readonly string[]) => texts.map((text, index) => cutLine(text, index + 1));
const restructured = (texts: readonly string[], dialect?: Dialect) =>
  restructureProgram({ file: 'p.cbl', lines: linesOf(texts) }, { dialect });

/** A program from the columns 7-72 of its procedure. */
const programOf = (...procedure: string[]) =>
  [
    ' IDENTIFICATION DIVISION.',
    ' PROGRAM-ID. P.',
    ' ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.',
    '     SELECT F ASSIGN TO UT-S-F.',
    ' DATA DIVISION. FILE SECTION. FD F. 01 R PIC X.',
    ' WORKING-STORAGE SECTION. 01 A PIC 9. 01 I PIC 99. 01 FT PIC X.',
    ' PROCEDURE DIVISION.',
    ...procedure,
  ].map((text) => `      ${text}`);

/** The procedure of the proved result on one line. */
function procedureOf(texts: string[], dialect?: Dialect) {
  const { lines, proved, reason } = restructured(texts, dialect);
  expect({ proved, reason }).toEqual({ proved: true, reason: undefined });
  const start = lines.findIndex((line) => line.includes('PROCEDURE DIVISION'));
  return lines
    .slice(start + 1)
    .join(' ')
    .replace(/\s+/g, ' ')
    .trim();
}

describe('structure', () => {
  // prettier-ignore
  test.each([
    ['a guard and its title',
      [' N50BA.    NOTE *COMPUTE VAT                        *.', ' F50BA. IF A = 1', '     NEXT SENTENCE ELSE GO TO F50BA-FN.', '*WHY', '     ADD 1 TO I.', ' F50BA-FN. EXIT.', ' F99. GOBACK.'],
      'MAIN-LINE. PERFORM F50BA-COMPUTE-VAT GOBACK. F50BA-COMPUTE-VAT. IF A = 1 *WHY ADD 1 TO I END-IF.'],
    ['an else chain',
      [' P1. IF A = 1 DISPLAY 1 GO TO P2. IF A = 2 DISPLAY 2 GO TO P2.', '     DISPLAY 3.', ' P2. GOBACK.'],
      'EVALUATE A WHEN 1 DISPLAY 1 WHEN 2 DISPLAY 2 WHEN OTHER DISPLAY 3 END-EVALUATE'],
    ['a counted loop',
      [' P1. MOVE 1 TO I. GO TO P3.', ' P2. ADD 1 TO I.', ' P3. IF 9 < I GO TO P4. DISPLAY I GO TO P2.', ' P4. GOBACK.'],
      'PERFORM VARYING I FROM 1 BY 1 UNTIL 9 < I DISPLAY I END-PERFORM'],
    ['a loop that tests last',
      [' P1. ADD 1 TO I. IF I < 5 GO TO P1. GOBACK.'],
      'PERFORM WITH TEST AFTER UNTIL I NOT < 5 ADD 1 TO I END-PERFORM GOBACK.'],
    ['GO TO DEPENDING',
      [' P1. GO TO P2 P3 P2 DEPENDING ON A. GO TO P4.', ' P2. DISPLAY 2 GO TO P4.', ' P3. DISPLAY 3.', ' P4. GOBACK.'],
      'EVALUATE A WHEN 1 WHEN 3 DISPLAY 2 WHEN 2 DISPLAY 3 END-EVALUATE'],
    ['two entries with one end',
      [' P1. PERFORM R1 THRU R-END PERFORM R2 THRU R-END GOBACK.', ' R1. DISPLAY 1 GO TO R-OK.', ' R2. IF A = 1 GO TO R-END.', ' R-OK. DISPLAY 0.', ' R-END. EXIT.'],
      'PERFORM R1 PERFORM R2 GOBACK. R1. DISPLAY 1 PERFORM R-OK. R2. IF A NOT = 1 PERFORM R-OK END-IF. R-OK. DISPLAY 0.'],
    ['a WRITE inside the phrase of another',
      [' P1. WRITE R AT END-OF-PAGE WRITE R. GO TO P2.', ' P2. GOBACK.'],
      'WRITE R AT END-OF-PAGE WRITE R END-WRITE END-WRITE'],
    ['a DISPLAY that some compilers would give the next phrase',
      [" P1. CALL 'X' ON EXCEPTION DISPLAY 1 GO TO P2", '     NOT ON EXCEPTION DISPLAY 2.', ' P2. GOBACK.'],
      'ON EXCEPTION DISPLAY 1 CONTINUE NOT ON EXCEPTION'],
    ['a row of tests that leave a routine',
      [' P1. PERFORM R1 THRU R2 GOBACK.', ' R1. IF A = 1 DISPLAY 1 GO TO R2. ADD 1 TO I.', '     IF A = 2 GO TO R2. ADD 2 TO I. IF A = 3 GO TO R2.', '     ADD 3 TO I.', ' R2. EXIT.'],
      'R1. IF A = 1 DISPLAY 1 EXIT PARAGRAPH END-IF ADD 1 TO I IF A = 2 EXIT PARAGRAPH END-IF ADD 2 TO I IF A NOT = 3 ADD 3 TO I END-IF.'],
    ['comments above a label, and in an arm that goes',
      [' P1. PERFORM R1 THRU R2 GOBACK.', '*BANNER', ' R1. IF A = 0', '*ZERO IS FINE', '     CONTINUE ELSE DISPLAY 1.', ' R2. EXIT.'],
      '*BANNER R1. *ZERO IS FINE IF A NOT = 0 DISPLAY 1 END-IF.'],
  ])('%s', (_, procedure, expected) => expect(procedureOf(programOf(...procedure))).toContain(expected));

  const BATCH = programOf(
    ' F05. READ F AT END MOVE 1 TO FT GO TO F05-FN. ADD 1 TO I.',
    ' F05-FN. EXIT.',
    " F20. IF FT = ALL '1' NEXT SENTENCE ELSE GO TO F20-FN.",
    '     CLOSE F. GOBACK.',
    ' F20-FN. EXIT.',
    ' F50. IF A = 1 GO TO F05. PERFORM F91 THRU F91-FN.',
    ' F50-FN. EXIT.',
    ' F9099-ITER-FN. GO TO F05.',
    " F91. IF A = 2 MOVE ALL '1' TO FT GO TO F20.",
    ' F91-FN. EXIT.',
    ' F92. DISPLAY 92.',
  );

  test.each(['enterprise', 'cobol85'] as const)(
    'the main iteration is a loop, and the end of the run a PERFORM, in %s',
    (dialect) => {
      const text = procedureOf(BATCH, dialect);
      expect(text).toContain(
        "MAIN-LINE. PERFORM F05-READ-FILES PERFORM UNTIL FT = ALL '1' PERFORM F50 PERFORM F05-READ-FILES END-PERFORM PERFORM F20-END-OF-RUN.",
      );
      expect(text).toContain('AT END MOVE 1 TO FT NOT AT END ADD 1 TO I END-READ');
      expect(text).toContain("F91. IF A = 2 MOVE ALL '1' TO FT PERFORM F20-END-OF-RUN END-IF.");
    },
  );

  test('what is dropped is listed', () => {
    const { dropped, before, after } = restructured(BATCH);
    expect(dropped.unreachable).toEqual([{ line: 18, lastLine: 18, paragraph: 'F92', statements: 1 }]);
    expect(dropped.labels).toEqual(['F05-FN', 'F20-FN', 'F50-FN', 'F9099-ITER-FN', 'F91-FN', 'F92']);
    expect([before, after]).toMatchObject([
      { goTo: 5, nextSentence: 1, performThru: 1 },
      { goTo: 0, nextSentence: 0, performThru: 0 },
    ]);
  });

  test('a loop that is left in its middle needs EXIT PERFORM, or in COBOL 85 a jump with its reason', () => {
    const program = programOf(
      ' P1. READ F AT END GO TO P2. IF A = 1 GO TO P1.',
      '     DISPLAY R. GO TO P1.',
      ' P2. GOBACK.',
    );
    expect(procedureOf(program)).toContain('PERFORM UNTIL EXIT READ F AT END EXIT PERFORM END-READ');
    expect(procedureOf(program, 'cobol85')).not.toMatch(/ EXIT P|UNTIL EXIT/);
    expect(restructured(program, 'cobol85').keptJumps).toMatchObject([
      { reason: expect.stringContaining('COBOL 85') },
    ]);
  });

  test('no code is copied to be rid of a jump into a loop', () => {
    const { keptJumps, lines } = restructured(
      programOf(
        ' P1. IF A = 1 NEXT SENTENCE ELSE GO TO P3.',
        ' P2. DISPLAY 2 ADD 1 TO I.',
        ' P3. DISPLAY 3 IF I < 5 GO TO P2. GOBACK.',
      ),
    );
    expect(keptJumps.map(({ reason }) => reason).join()).toContain('two ways in');
    expect(lines.filter((line) => line.includes('DISPLAY'))).toHaveLength(2);
  });

  test('WHENEVER and DECLARE follow the statements that they act on', () => {
    const text = procedureOf(
      programOf(
        ' P1. GO TO P3.',
        ' P2. EXEC SQL WHENEVER SQLERROR GO TO P4 END-EXEC.',
        '     EXEC SQL DECLARE C CURSOR FOR SELECT 1 FROM T END-EXEC.',
        ' P3. EXEC SQL OPEN C END-EXEC. GOBACK.',
        ' P4. DISPLAY 4. STOP RUN.',
      ),
    );
    expect(text).toMatch(/DECLARE C CURSOR.*WHENEVER SQLERROR GO TO P4 END-EXEC EXEC SQL OPEN C/);
  });

  test('with a missing member every label stays, and only NEXT SENTENCE goes', () => {
    const result = restructured(
      programOf(' P1. IF A = 1 NEXT SENTENCE ELSE GO TO P2. DISPLAY 1.', ' P2. COPY ABSENT.'),
    );
    expect(result).toMatchObject({
      proved: true,
      after: { goTo: 1, nextSentence: 0 },
      reason: expect.stringContaining('ABSENT is missing'),
    });
  });

  test('labels stay for a copybook or a debugging line that names them', () => {
    const copybooks = () => ({ file: 'M.cpy', lines: linesOf(['           PERFORM P3']) });
    const withLine = (line: string) => ({
      file: 'p.cbl',
      lines: linesOf(programOf(' P1. GO TO P2.', ' P2.', line, '     GOBACK.', ' P3. DISPLAY 3.')),
    });
    for (const line of ['     COPY M.', 'D    PERFORM P3'])
      expect(restructureProgram(withLine(line), { copybooks })).toMatchObject({
        proved: true,
        outcome: 'formatted',
        dropped: { labels: [] },
      });
  });

  test('a line with accents fits 72 bytes of UTF-8', () => {
    const { lines } = restructured(
      programOf(` P1. IF A = 1 IF I = 2 DISPLAY`, `     '${'É'.repeat(25)}' A.`),
    );
    expect(Math.max(...lines.map((line) => Buffer.byteLength(line)))).toBeLessThanOrEqual(72);
  });

  test('a long literal is continued within column 72, and every comment stays', () => {
    const { lines, proved } = restructured(
      programOf(
        ` P1. DISPLAY '${'A'.repeat(50)}''`,
        `-    '${"B''C ".repeat(11)}'. *> SAID ASIDE`.slice(0, 63),
        '     GO TO P2. *> SAID ASIDE',
        ' P2. GOBACK.',
      ),
    );
    expect([proved, lines.filter(({ length }) => length > 72)]).toEqual([true, []]);
    expect(lines.filter((line) => line.charAt(6) === '-')).toHaveLength(1);
    expect(lines).toContain('      *    SAID ASIDE');
  });
});

describe('the proof', () => {
  const original = parseProgram(
    'p.cbl',
    linesOf(readFileSync('samples/cobol/BLB010.cbl', 'utf8').split('\n')),
  );
  const { lines } = restructureProgram(original);

  test.each([
    ['a test is negated', /UNTIL FT =/, 'UNTIL FT NOT ='],
    ['a PERFORM is lost', /PERFORM F01-.*/, 'CONTINUE'],
    ['a statement leaves its IF', /^( +)IF (.*)$/m, '$1IF $2 CONTINUE END-IF IF 1 = 1'],
    ['a field is shortened', /X\(30\)/, 'X(29)'],
    ['a line passes column 72', /CLOSE /, `CLOSE ${' '.repeat(50)}`],
  ])('fails when %s', (_, pattern, replacement) => {
    expect(doubtAbout(original, readBack('', lines))).toBeUndefined();
    expect(
      doubtAbout(original, readBack('', lines.join('\n').replace(pattern, replacement).split('\n'))),
    ).toEqual(expect.any(String));
  });
});

test('the proof tells a phrase that compilers bind differently from one that they do not', () => {
  const [loose, closed] = ['', 'END-DISPLAY'].map((end) =>
    readBack('', programOf(`     CALL 'X' ON EXCEPTION DISPLAY 1 ${end}`, '     NOT ON EXCEPTION GOBACK.')),
  );
  expect(doubtAbout(loose, closed)).toEqual(expect.any(String));
});

test('a program that does not parse is written unchanged, named, and gives exit 1', async () => {
  const text = `${programOf(' P1. MOVE TO TO TO. GO TO P2.', ' P2. GOBACK.').join('\n')}\n`;
  const at = folderWith({ 'p.cbl': text });
  const { code, stdout } = await repac('restructure', at('p.cbl'), '-o', at('out'));
  expect([code, readFileSync(at('out/P.cbl'), 'utf8')]).toEqual([1, text]);
  expect(stdout).toContain('P  not proved, written unchanged');
});

describe('the samples', () => {
  const folder = scratchFolder();
  const [plain, shared] = [join(folder, 'plain'), join(folder, 'shared')];
  let result: Restructuring;
  const statuses = (programs: { status: string }[]) => new Set(programs.map(({ status }) => status));

  beforeAll(async () => {
    await repac('restructure', 'snapshots/cobol', '-o', plain);
    result = JSON.parse(
      (await repac('restructure', 'snapshots/cobol', '-o', shared, '--copybooks', '--format', 'json')).stdout,
    );
  });

  test('are all proved, with no jump left', () => {
    expect(result.summary).toMatchObject({
      proved: result.summary.programs,
      after: { goTo: 0, nextSentence: 0, performThru: 0 },
    });
    expect(result.summary.after.nesting).toBeLessThanOrEqual(4);
  });

  test.each([
    ['as they are', plain],
    ['with copybooks', shared],
  ])('are equivalent to their originals and to their design, %s', async (_, output) => {
    expect(
      statuses(
        JSON.parse(
          (await repac('diff', 'snapshots/cobol', output, '--format', 'json')).stdout,
        ).programs.filter(({ name }: { name: string }) => !name.includes('.')),
      ),
    ).toEqual(new Set(['equivalent']));
    expect(statuses((await auditJson('samples/design', output)).result.programs)).toEqual(
      new Set(['equivalent']),
    );
  });

  test('share a Segment and the code of a Macro, with REPLACING where a value differs', () => {
    expect(result.copybooks).toContainEqual({
      name: 'IV00',
      kind: 'record',
      programs: expect.arrayContaining(['BLB010', 'BLB020']),
    });
    expect(result.copybooks).toContainEqual(
      expect.objectContaining({ kind: 'code', programs: expect.arrayContaining(['BLB030', 'BLB060']) }),
    );
    const texts = readdirSync(shared)
      .filter((name) => name.endsWith('.cbl'))
      .map((name) => readFileSync(join(shared, name), 'utf8'));
    expect(texts.join('')).toMatch(/COPY \w+ REPLACING\n +==:\w+:== BY ==/);
  });

  test('do not change in a second pass', () => {
    for (const { name } of result.programs) {
      const lines = readFileSync(join(plain, `${name}.cbl`), 'utf8')
        .trimEnd()
        .split('\n');
      expect(restructured(lines).lines).toEqual(lines);
    }
  });

  test('are shown side by side, with their text escaped', () => {
    const page = readFileSync(join(plain, 'report.html'), 'utf8');
    expect(page).toMatch(/<div class="pair"><pre>[^]*?<mark>GO TO<\/mark>[^]*?<\/pre><pre> F05/);
    expect(page).toContain('NOT &lt;');
  });

  describeWithCobol('under GnuCOBOL', () => {
    const FILES = ['CUSTMR', 'INVOIC', 'ORDERS', 'JOURNL', 'CREDIT', 'RETURN', 'REMIND', 'NEWINV', 'ARCHIV'];
    const digits = (seed: number) =>
      Array.from({ length: 80 * 40 }, (_, at) =>
        at % 40 < 5 ? 0 : Math.floor(at / (80 * seed + 7)) % 3,
      ).join('');

    function outputOf(source: string) {
      const place = scratchFolder();
      for (const [seed, name] of FILES.entries())
        writeFileSync(join(place, `UT-S-${name}`), digits(seed + 1));
      cobc(place, '-x', '-fassign-clause=external', '-I', join(shared, 'copy'), '-o', 'run', source);
      const env = Object.fromEntries(FILES.map((name) => [`DD_${name}`, `UT-S-${name}`]));
      const shown = run(place, './run', [], { ...env, COB_CURRENT_DATE: '2001/02/03 04:05:06' });
      return [shown, ...FILES.map((name) => readFileSync(join(place, `UT-S-${name}`), 'latin1'))];
    }

    test.each(
      process.env.REPAC_RUNS
        ? ['BLB010', 'BLB020', 'BLB030', 'BLB040', 'BLB060', 'BLB070', 'ORB010']
        : ['BLB010', 'BLB020'],
    )('%s gives the same output', (name) => {
      const before = outputOf(join(process.cwd(), 'snapshots/cobol', `${name}.cbl`));
      expect(before).not.toEqual(['', ...FILES.map((_, seed) => digits(seed + 1))]);
      expect(outputOf(join(shared, `${name}.cbl`))).toEqual(before);
    });
  });
});

describeWithCobol('programs of random jumps', () => {
  const count = Number(process.env.REPAC_RUNS ?? 24);
  const BATCH = 100;

  function traces(programs: readonly (readonly string[])[], seeds: readonly number[]) {
    const folder = scratchFolder();
    const calls = seeds.flatMap((seed) => [`    CALL 'R${seed}'`, `    DISPLAY ' END ${seed}'`]);
    const driver = [
      'IDENTIFICATION DIVISION.',
      'PROGRAM-ID. DRIVER.',
      'PROCEDURE DIVISION.',
      ...calls,
      '    STOP RUN.',
      'END PROGRAM DRIVER.',
    ];
    writeFileSync(
      join(folder, 'all.cbl'),
      `${[...driver.map((text) => `       ${text}`), ...programs.flat()].join('\n')}\n`,
    );
    cobc(folder, '-x', '-w', '-O0', '-o', 'all', 'all.cbl');
    return run(folder, './all').split('\n');
  }

  test(`${count} run the same before and after, and a second pass changes nothing`, () => {
    for (let first = 0; first < count; first += BATCH) {
      const seeds = Array.from({ length: Math.min(BATCH, count - first) }, (_, rank) => first + rank);
      const dialectOf = (seed: number) => (seed % 4 === 3 ? 'cobol85' : 'enterprise');
      const results = seeds.map((seed) => restructured(randomProgram(seed), dialectOf(seed)));
      expect(results.filter(({ proved }) => !proved).map(({ name, reason }) => `${name}: ${reason}`)).toEqual(
        [],
      );
      expect(results.filter(({ after }) => after.goTo === 0).length).toBeGreaterThan(seeds.length / 4);
      expect(
        traces(
          results.map(({ lines }) => lines),
          seeds,
        ),
      ).toEqual(traces(seeds.map(randomProgram), seeds));
      for (const [rank, { lines }] of results.entries())
        expect(restructured(lines, dialectOf(seeds[rank])).lines).toEqual(lines);
    }
  });
});
