import { describe, expect, test } from '@jest/globals';
import { expandMacros } from '../../../src/design/macros/macros.js';
import { Repository, type Design } from '../../../src/design/model/index.js';
import { generateProgram, printProgram } from '../../../src/generate/index.js';
import { mergeRecoveries, recoverProgram } from '../../../src/recover/index.js';
import { findMacros } from '../../../src/recover/macros/index.js';
import { checkDesign } from '../../../src/rules/index.js';
import { cutLine, parseProgram } from '../../../src/syntax/cobol/index.js';
import { writeExport } from '../../../src/syntax/export/index.js';
import { designOf } from '../../support/design.js';

const FEE = `
 0MFEE  FEE                                         M
 7$4100 01               $400-FEE PICTURE 9(5)V99.
 P50$1000N  FEE                             10BL
 P50$1100C  $400-FEE ROUNDED =
 P50$1110   $2 * 0.015
 P50$1120A  $400-FEE $3
 P50$1130MES'CHARGED ' $400-FEE`;

const LOG = `
 0MLOG  LOG                                         M
 P$1  000N                                  05BL
 P$1BA000N  TRACE THE RUN                   10BL
 P$1BA100MES'START OF ' PROGR ' IN ' APPLI
 P$1BA110MES'GENERATED ON ' DATGN
 P$1BB000N                                  10BL
 P$1BB100GT 05`;

/** A program with code of its own, on the same keys as that of all the others. */
function caller(rank: number, ...lines: string[]) {
  const own = (stem: string) => `WA00-${stem}${String(rank).padStart(2, '0')}`;
  return [
    ` 0PGM${String(rank).padStart(3, '0')}${'PAYMENTS'.padEnd(44)}P`,
    ' 7WA100 01               WA00.',
    ...['AMT', 'SUM', 'TAX'].map(
      (stem, index) => ` 7WA1${index + 1}0   05             ${own(stem)} PICTURE 9(7) VALUE ZERO.`,
    ),
    ` P60BA000N  STEP${rank}`.padEnd(44) + '10BL',
    ` P60BA100M  ${own('AMT')} ${own('TAX')}`,
    ` P60BA110A  ${own('TAX')} ${own('SUM')}`,
    ` P60BA120M  ZERO ${own('AMT')}`,
    ...lines.map((line) => line.replace('{values}', `${own('AMT')}/${own('SUM')}`)),
  ].join('\n');
}
const fee = (rank: number) =>
  ` MMFEE  00 ${['CA', 'DA', 'EB'][rank % 3]}/{values}/${['WF', 'WG'][rank % 2]}/`;
const times = <T>(count: number, make: (rank: number) => T) =>
  Array.from({ length: count }, (_, rank) => make(rank));

function cobolOf(design: Design) {
  const repository = new Repository(design);
  return repository.generables().map((entity) => printProgram(generateProgram(entity, repository)));
}

/** Generates, recovers, finds the Macros, and requires the same COBOL from the written design. */
function refind(records: string[], change: (lines: string[], rank: number) => string[] = (lines) => lines) {
  const cobol = cobolOf(designOf(records.join('\n').trim().replace(/^/, ' '))).map(change);
  const recovered = mergeRecoveries(
    cobol.map((lines, rank) =>
      recoverProgram(
        parseProgram(
          `${rank}.cbl`,
          lines.map((line, index) => cutLine(line, index + 1)),
        ),
      ),
    ),
  );
  const before = JSON.stringify(recovered);
  const found = findMacros(recovered);
  expect(JSON.stringify(recovered)).toBe(before);
  const design = designOf(writeExport(found.design));
  expect(cobolOf(design)).toEqual(cobolOf(recovered));
  expect(checkDesign(new Repository(design)).filter(({ rule }) => rule.includes('macro'))).toEqual([]);
  return { ...found, design };
}

describe('findMacros', () => {
  test('gives a Macro back with its parameters, and nothing of the callers', () => {
    const { design, findings, macros } = refind([FEE, ...times(6, (rank) => caller(rank, fee(rank)))]);
    expect([macros.map(({ lines, callers }) => [lines, callers.length]), findings]).toEqual([[[6, 6]], []]);
    expect(
      design.programs[0]!.procedure.map(({ subfunction, operands }) => `${subfunction} ${operands}`),
    ).toEqual([
      '$2 FEE',
      '$2 $100-FEE ROUNDED =',
      '$2 WA00-$3 * 0.015',
      '$2 $100-FEE WA00-$4',
      "$2 'CHARGED ' $100-FEE",
    ]);
    expect(design.programs[2]!.macroCalls).toMatchObject([{ macro: 'M00001', values: 'WG/DA/AMT01/SUM01/' }]);
  });

  test('among few callers, another field is a parameter and another rate an outlier', () => {
    const call = (rank: number) =>
      ` MMFEE  00 CA/${rank === 1 ? '5-AB00-CPTENR' : 'TALLI'}/WA00-SUM0${rank}/WF/`;
    const records = [FEE, ...times(3, (rank) => caller(rank, call(rank)))];
    const dearer = (lines: string[], rank: number) =>
      rank === 2 ? lines.map((line) => line.replace('0.015', '0.025')) : lines;
    expect(refind(records).findings).toEqual([]);
    expect(refind(records, dearer).findings).toMatchObject([{ rule: 'macro-outlier', entity: 'PGM002' }]);
  });

  test('makes one Macro of the lines that occur together, and two of those that do not', () => {
    const programs = times(8, (rank) =>
      caller(rank, ...(rank < 6 ? [fee(rank)] : []), ...(rank > 2 ? [` MMLOG  00 7${rank}/`] : [])),
    );
    const { macros } = refind([FEE, LOG.slice(1), ...programs]);
    expect(macros.map(({ lines, callers }) => [lines, callers.length])).toEqual([
      [6, 6],
      [6, 5],
    ]);
  });

  test('takes a Macro that each program calls twice', () => {
    const { macros, design } = refind([
      LOG,
      ...times(3, (rank) => caller(rank, ` MMLOG  00 7${rank}/`, ` MMLOG  01 8${rank}/`)),
    ]);
    expect(macros).toMatchObject([{ lines: 6 }]);
    expect(design.programs[1]!.macroCalls.map(({ number, values }) => number + values)).toEqual([
      '0070/',
      '0180/',
    ]);
  });

  test.each<[string, number, (lines: string[]) => string[], string]>([
    [
      'another rate',
      40,
      (lines) => lines.map((line) => line.replace('0.015', '0.025')),
      'it has "WA00-AMT02 * 0.025" where they have "WA00-AMT02 * 0.015"',
    ],
    ['another rate', 3, (lines) => lines.map((line) => line.replace('0.015', '0.025')), '0.025'],
    [
      'another verb',
      5,
      (lines) => lines.map((line) => line.replace('ADD         WF00-FEE TO', 'MOVE        WF00-FEE TO')),
      'it has "M WF00-FEE',
    ],
    ['another picture', 5, (lines) => lines.map((line) => line.replace('9(5)V99', '9(7)V99')), '9(7)V99'],
    [
      'a line less',
      5,
      (lines) => lines.filter((line) => !line.includes('WF00-FEE TO')),
      'it lacks their line "A WF00-FEE WA00-SUM00"',
    ],
    [
      'a line more',
      5,
      (lines) =>
        lines.flatMap((line) =>
          line.includes('WF00-FEE TO') ? [line, '           ADD 1 TO WF00-FEE'] : line,
        ),
      'it adds',
    ],
  ])('names the caller that has %s, among %i', (_, count, change, message) => {
    const programs = times(count, (rank) => caller(rank, fee(rank)));
    const { macros, findings } = refind([FEE, ...programs], (lines, rank) =>
      rank === 2 ? change(lines) : lines,
    );
    expect(macros.map(({ lines, callers }) => [lines, callers.length])).toEqual([[6, count]]);
    expect(findings).toMatchObject([
      { rule: 'macro-outlier', entity: 'PGM002', file: '2.cbl', message: expect.stringContaining(message) },
    ]);
  });

  test.each([0, 4])('names caller %i of a Macro that has few words besides its values', (odd) => {
    const macro = FEE.replace(/\n.*CHARGED.*/, '')
      .replace(' ROUNDED', '')
      .replaceAll('$4', 'WF');
    const { findings } = refind([macro, ...times(6, (rank) => caller(rank, fee(rank)))], (lines, rank) =>
      lines.map((line) => (rank === odd ? line.replace('0.015', '0.025') : line)),
    );
    expect(findings).toMatchObject([{ entity: `PGM00${odd}` }]);
  });

  test('makes no Macro of programs that only have their shape and their keys in common', () => {
    expect(refind(times(30, (rank) => caller(rank))).macros).toEqual([]);
  });

  test('serves two programs, of which neither is the odd one', () => {
    const shared = times(
      30,
      (rank) => ` P7${rank % 5}B${'ABCDEF'[Math.floor(rank / 5)]}100MES'SITE STEP${rank} DONE' PROGR`,
    ).sort();
    const { macros, findings, design } = refind(
      [0, 1].map((rank) => caller(rank, ...shared)),
      (lines, rank) => lines.map((line) => (rank ? line.replace('STEP17', 'STOP17') : line)),
    );
    expect([macros.length, findings]).toEqual([1, []]);
    const repository = new Repository(design);
    const { procedure } = expandMacros(repository.generables()[1]!, repository.scope(''));
    expect(new Set(procedure.filter(({ call }) => !call).map((line) => line.function))).toEqual(
      new Set(['60']),
    );
  });

  test('leaves in the callers a line whose text would be read as a parameter', () => {
    const { design } = refind([
      LOG,
      ...times(3, (rank) => caller(rank, ' MMLOG  00 70/', " P70BA120MES'COSTS $1 A RUN'")),
    ]);
    expect(design.programs[1]!.procedure.filter((line) => line.function === '70')).toMatchObject([
      { operands: "'COSTS $1 A RUN'" },
    ]);
  });

  test('leaves a line that overrides a Macro of the export where it is', () => {
    const overrides = [
      "100MES'OUR OWN START ' PROGE",
      "110MES'OUR OWN DATE ' DATGNC",
      "120MES'OUR OWN TIME ' TIMGN",
    ].map((line) => ` P70BA${line}`);
    const design = designOf(
      [LOG.slice(1), ...times(4, (rank) => caller(rank, ' MMLOG  00 70/', ...overrides))].join('\n'),
    );
    expect(findMacros(design).design).toEqual(design);
  });
});
