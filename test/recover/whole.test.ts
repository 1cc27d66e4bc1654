import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isKeptLine } from '../../src/design/code/kept.js';
import { audit, designToJson, designToText, generate, read, recover } from '../../src/index.js';
import { DEFAULT_SETTINGS } from '../../src/design/model/index.js';
import { Recoverer } from '../../src/workflows/audit/recovery.js';
import { PACBASE_DIALOG } from '../generate/screen/pacbase-dialog.js';
import { linesOf } from '../support/batch.js';
import { repac } from '../support/cli.js';
import { cobc, describeWithCobol, run, scratchFolder } from '../support/gnucobol.js';

const load = (file: string) => readFileSync(file, 'utf8').trimEnd().split('\n');
const FEES = load('test/fixtures/batch/fees.cbl');

const at = (cobol: string[], text: string) => cobol.findIndex((line) => line.includes(text));
const before = (cobol: string[], text: string, ...added: string[]) =>
  cobol.toSpliced(at(cobol, text), 0, ...added.map((line) => `      ${line}`));
const changed = (text: string, replacement: string) =>
  FEES.with(at(FEES, text), FEES[at(FEES, text)].replace(text, replacement.padEnd(text.length)));
const generatorsOwn = (...texts: string[]) => texts.map((text) => `${text.padEnd(66)}FEE010`);
const renumbered = (cobol: string[]) =>
  cobol.map((line, index) => String((index + 1) * 100).padStart(6, '0') + line.slice(6));
const input = (cobol: string[], file = 'p.cbl') => ({ file, text: `${cobol.join('\n')}\n` });

const fromText = (text: string) => generate(read([{ file: 'design.txt', text }]).design);

function roundTrip(cobol: string[]) {
  const recovered = recover([input(cobol)]);
  const text = designToText(recovered.design);
  return {
    ...recovered,
    text,
    entity: recovered.design.programs[0],
    again: fromText(text).programs[0].lines,
  };
}

const UNKNOWN_FUNCTION = renumbered(
  before(
    before(
      FEES,
      'VARIABLES-CONDITIONNELLES',
      ...generatorsOwn(' 01   ZONE-CONTROLE PICTURE 9(5) VALUE ZERO.'),
    ),
    '*N40.',
    ...generatorsOwn(
      ' F30.           EXIT.',
      ' F30TR.    ADD 1 TO ZONE-CONTROLE.',
      '           IF TR00-AMT < 100 GO TO F30TR-FN.',
      "           DISPLAY 'CHECKED ' ZONE-CONTROLE.",
      ' F30TR-FN. EXIT.',
      ' F30-FN.   EXIT.',
    ),
  ),
);

/** Each of these makes the program print or write something else. */
const EDITS: Record<string, string[]> = {
  'an unknown function with its area': UNKNOWN_FUNCTION,
  'a statement in an automatic subfunction': before(FEES, 'F90OU-99', "           DISPLAY 'WROTE ' OU00."),
  'a deleted line of the skeleton': before(FEES, 'F20OU.  ', '     DISPLAY 5-TR00-CPTENR.').filter(
    (line) => !line.includes('ADD 1 TO 5-TR00-CPTENR'),
  ),
  'a condition name in a record': before(
    changed("TR00-KIND = 'C'", 'TR-CREDIT'),
    'TR00-AMT    PICTURE',
    "         88 TR-CREDIT VALUE 'D'.",
  ),
  'a changed standard area': changed("TR-FT      PICTURE X VALUE '0'", "TR-FT      PICTURE X VALUE '1'"),
  'a nested program': [
    ...before(FEES, "DISPLAY     'TOT '", "     CALL 'SUBX'"),
    ...['IDENTIFICATION DIVISION.', 'PROGRAM-ID. SUBX.', 'PROCEDURE DIVISION.', "    DISPLAY 'X'. GOBACK."]
      .concat('END PROGRAM SUBX.', 'END PROGRAM FEE010.')
      .map((text) => `       ${text}`),
  ],
  'a REPLACE statement': before(FEES, '*N01.', '     REPLACE ==1000== BY ==100==.'),
  'a copybook in the skeleton': before(FEES, 'F90OU-99', '     COPY TRACE.'),
  'a new PROGRAM-ID, beside the old name in the constants': before(
    changed('PROGRAM-ID.  FEE010', 'PROGRAM-ID.  FEE011'),
    "DISPLAY     'TOT '",
    '     DISPLAY PROGE',
  ),
};

describeWithCobol('an edited program and the one that its recovered design generates', () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'TRACE.cpy'), "           DISPLAY 'TRACE'.\n");
  writeFileSync(join(folder, 'INF'), 'A001C00050A002D02000A003X00700A004C12345A005D00099A006C00500');
  const behaviourOf = (cobol: string[]) => {
    writeFileSync(join(folder, 'p.cbl'), `${cobol.join('\n')}\n`);
    cobc(folder, '-x', '-O0', '-o', 'p', 'p.cbl');
    return run(folder, './p') + readFileSync(join(folder, 'OUTF'), 'latin1');
  };
  let unedited: string | undefined;

  // Each takes two compilations, so an ordinary run takes every third.
  const chosen = Object.entries(EDITS).filter((_, rank) => process.env.REPAC_RUNS || rank % 3 === 0);
  test.each(chosen)('do the same: %s', (_, cobol) => {
    const expected = behaviourOf(cobol);
    expect(expected).not.toBe((unedited ??= behaviourOf(FEES)));
    expect(behaviourOf(roundTrip(cobol).again)).toBe(expected);
  });
});

test.each(Object.entries(EDITS))('%s is proved, in a few raw lines and with a finding', (_, cobol) => {
  const { programs, findings } = recover([input(cobol)]);
  expect(programs[0].proved).toBe(true);
  expect(programs[0].lines.raw).toBeLessThan(15);
  expect(findings.some(({ rule }) => rule === 'kept-code' || rule === 'hand-written-line')).toBe(true);
});

describe('what is kept', () => {
  test('is nothing of a program whose forms are known', () => {
    const { programs, findings, entity } = roundTrip(FEES);
    expect(programs).toEqual([
      { name: 'FEE010', file: 'p.cbl', proved: true, lines: { total: 191, raw: 0 } },
    ]);
    expect([findings, entity.beginning]).toEqual([[], []]);
  });

  test('of an unknown function is its -P lines', () => {
    const { entity, programs } = roundTrip(UNKNOWN_FUNCTION);
    expect(
      entity.procedure.filter((line) => line.function === '30').map(({ operands }) => operands.trim()),
    ).toContain("DISPLAY 'CHECKED ' ZONE-CONTROLE");
    expect(programs[0].lines.raw).toBe(7);
  });

  test('of an edited automatic subfunction is the -P lines that replace it', () => {
    const { entity } = roundTrip(EDITS['a statement in an automatic subfunction']);
    expect(entity.beginning).toEqual([]);
    expect(
      entity.procedure.filter((line) => line.function + line.subfunction === '90OU').length,
    ).toBeGreaterThan(2);
  });

  test.each([
    ['a compiler option', ['       CBL TRUNC(BIN)', ...FEES], /^.{6} CBL TRUNC\(BIN\)/],
    ['a debugging line', before(FEES, 'F90OU-99', "D    DISPLAY 'DEBUG'."), /^.{6}D {4}DISPLAY 'DEBUG'/],
    ['a Librarian include', FEES.toSpliced(at(FEES, 'DEBUT-WSS'), 0, '-INC FEEWS'), /^-INC FEEWS$/],
    ['a comment in the skeleton', before(FEES, 'F90OU-99', '* ASKED FOR BY AUDIT'), /\* ASKED FOR BY AUDIT/],
  ])('includes %s', (_, cobol, pattern) => {
    const { again, programs } = roundTrip(cobol);
    expect(again.filter((line) => pattern.test(line))).toHaveLength(1);
    expect(programs[0].proved).toBe(true);
  });

  test('survives the text and the JSON, control characters included', () => {
    const entry = "         88 TR-ODD VALUE '\u001b\n'.";
    const recoverer = new Recoverer(DEFAULT_SETTINGS);
    const cobol = before(changed("'LOG '", "'L\nG '"), 'TR00-AMT    PICTURE', entry);
    recoverer.add({ file: 'p.cbl', lines: linesOf(cobol) });
    const { design, programs } = recoverer.finish();
    expect(programs[0]).toMatchObject({ proved: true, lines: { raw: 1 } });
    for (const text of [designToText(design), designToJson(design)]) {
      const again = fromText(text).programs[0].lines.map((line) => line.slice(6, 72).trimEnd());
      expect(again).toEqual(cobol.map((line) => line.slice(6, 72).trimEnd()));
    }
  });

  test('does not count as matched, and is not clean from the COBOL alone', () => {
    const cobol = EDITS['a changed standard area'];
    const [withDesign] = audit([{ file: 'design.txt', text: roundTrip(cobol).text }, input(cobol)]).programs;
    expect(withDesign.lines).toEqual({ total: 191, matched: 190 });
    expect(audit([input(cobol)]).programs[0].status).toBe('drifted');
  });

  test('leaves the rest of the design in charge, and never hides a change to it', () => {
    const { text, entity } = roundTrip(
      changed('OU00-AMT    PICTURE  9(5).         ', 'OU00-AMT    PICTURE  9(5) JUST.'),
    );
    expect(entity.beginning.every(isKeptLine)).toBe(true);
    const widened = (element: string, from: string, to: string) =>
      fromText(text.replace(new RegExp(`^( C${element}.*)${from}`, 'm'), `$1${to}`));
    expect(widened('ACCT', 'X\\(4\\)', 'X(6)').programs[0].lines.join()).toContain(
      'OU00-ACCT   PICTURE  X(6)',
    );
    const hidden = widened('AMT', '9\\(5\\)', '9(7)');
    expect(hidden.programs[0].complete).toBe(false);
    expect(hidden.findings[0].message).toContain('replaces OU00-AMT OF OU00, whose design has changed');
  });
});

test('the command reports the share, and fails on a program that it cannot prove', async () => {
  const folder = scratchFolder();
  const recovering = (cobol: string[]) => {
    writeFileSync(join(folder, 'p.cbl'), input(cobol).text);
    return repac('recover', join(folder, 'p.cbl'));
  };
  expect(await recovering(UNKNOWN_FUNCTION)).toMatchObject({
    code: 0,
    stderr: expect.stringContaining(
      'Recovered 1 program, 1 proved. Kept as raw text: 7 of 198 lines (3.6%).',
    ),
  });
  // In a design, a component whose code has two characters is a Dialog, and gives no program.
  const unprovable = load('samples/cobol/CSM010.cbl').map((line) => line.replaceAll('CSM010', 'CS    '));
  expect(await recovering(unprovable)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('CS is in the design, but is not proved.'),
  });
});

test('a Screen on another skeleton comes back line for line, and its share of raw text says how', () => {
  const { programs, again } = roundTrip(PACBASE_DIALOG);
  const code = (cobol: string[]) =>
    cobol.filter((line) => line[6] !== '*').flatMap((line) => line.slice(6, 72).match(/[\w-]+/g) ?? []);
  expect(code(again)).toEqual(code(PACBASE_DIALOG));
  expect(programs[0].proved).toBe(true);
  expect(programs[0].lines.raw / programs[0].lines.total).toBeGreaterThan(0.3);
});

const PROGRAMS = [
  FEES,
  load('test/fixtures/batch/report-date-field.cbl'),
  ...['BLB020', 'CSS020', 'CSM010', 'CDLIST'].map((name) => load(`samples/cobol/${name}.cbl`)),
  load('samples/cobol/CSS020.cbl').map((line) => line.replaceAll('FSERVER', 'FMAINLN')),
];
const STRANGERS = [
  ' 01  EXTRA PIC X.',
  '     ADD 1 TO EXTRA',
  '     END-IF.',
  ' STRAY.',
  '     COPY LOST.',
  '     ?',
  "-    'X'",
];

test('no blind edit of any kind of program is lost', () => {
  const edit = fc.tuple(fc.nat(6), fc.nat(1000));
  fc.assert(
    fc.property(
      fc.nat(PROGRAMS.length - 1),
      fc.array(fc.noBias(edit), { minLength: 1, maxLength: 4 }),
      (rank, edits) => {
        let cobol = PROGRAMS[rank];
        for (const [kind, dice] of edits) {
          const index = 2 + ((dice * 7919) % (cobol.length - 2));
          const line = cobol[index];
          cobol = [
            () => cobol.toSpliced(index, 1),
            () =>
              cobol.toSpliced(index, 0, cobol[dice % cobol.length].replace(/IDENTIF|PROGRAM-/, 'XXXXXXX')),
            () => cobol.toSpliced(index, 0, `      ${STRANGERS[dice % STRANGERS.length]}`),
            () => cobol.with(index, line.replace('.', ' ')),
            () => cobol.with(index, line.slice(0, 7) + line.slice(7).replace(/\d/, '7')),
            () => cobol.with(index, line.slice(0, 72)),
            () => cobol.with(index, `${line.slice(0, 6)}*${line.slice(7)}`),
          ][kind]();
        }
        const recoverer = new Recoverer(DEFAULT_SETTINGS);
        recoverer.add({ file: 'p.cbl', lines: linesOf(cobol) });
        const { programs, leftOut, findings } = recoverer.finish();
        expect([leftOut, findings.filter(({ severity }) => severity === 'error')]).toEqual([[], []]);
        expect(programs[0].proved).toBe(true);
      },
    ),
    { seed: 20261221, numRuns: Number(process.env.REPAC_RUNS ?? 8) },
  );
});
