import { expect, test } from '@jest/globals';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { performAccess, physicalAccesses, type Operation } from '../../../src/generate/access/index.js';
import { writeProcedure } from '../../../src/generate/code/procedure.js';
import { Beginning } from '../../../src/generate/data/beginning.js';
import { openingDivisions } from '../../../src/generate/data/identification.js';
import { startGeneration } from '../../../src/generate/generation.js';
import { resolveSegmentCalls } from '../../../src/design/components/segment-calls.js';
import { cobolOf } from '../../support/batch.js';
import { repositoryOf } from '../../support/design.js';
import { checkSyntax } from '../../support/exec.js';
import { cobc, describeWithCobol, run, scratchFolder } from '../../support/gnucobol.js';
import { CASES } from './cases.js';
import { STORAGE_CASES, storageServer, type STORAGES } from './storages.js';

const source = (lines: string[]) => lines.map((line) => `      ${line}\n`).join('');

/** Runs some statements on the physical layer alone. `called` is a subprogram that stands for the storage's own. */
function runAccesses(name: keyof typeof STORAGES, statements: string[], called: string[] = []) {
  const repository = repositoryOf(storageServer(name).flat());
  const entity = repository.design.components[0]!;
  const generation = startGeneration(entity, repository);
  const physical = physicalAccesses(generation, resolveSegmentCalls(entity, generation.scope));
  const texts = (...lists: { text: string }[][]) => lists.flat().map(({ text }) => text);
  const folder = scratchFolder();
  const main = [
    ...texts(
      openingDivisions(generation, new Beginning(generation, []), physical),
      physical.storage,
      physical.linkage,
    ),
    ' 01  IK PICTURE X.',
    ' PROCEDURE DIVISION.',
    ...texts(physical.open),
    ...statements.map((statement) => `     ${statement}`),
    ...texts(physical.close),
    '     STOP RUN.',
    ...texts(writeProcedure(generation, physical.function80())),
  ];
  expect(generation.findings).toEqual([]);
  writeFileSync(join(folder, 'main.cbl'), source(main));
  writeFileSync(join(folder, 'called.cbl'), source(called));
  cobc(folder, '-x', '-o', 'main', 'main.cbl', ...(called.length > 0 ? ['called.cbl'] : []));
  return run(folder, './main')
    .trimEnd()
    .split('\n')
    .map((line) => line.trimEnd().replace(/ +/g, ' '));
}

/** Statements on one Segment: each access shows IK and its status, and a read also some fields. */
function on(code: string, shown: string) {
  const access = (operation: Operation) => [
    `${performAccess(code, operation)}.`,
    `DISPLAY '${operation} ' IK ACCESS-STATUS.`,
    ...(['R', 'RN'].includes(operation) ? [`IF IK = '0' DISPLAY ${shown}.`] : []),
  ];
  return (values: Record<string, string | number>, ...operations: Operation[]) => [
    ...Object.entries(values).map(
      ([name, value]) =>
        `MOVE ${typeof value === 'string' ? `'${value}'` : value} TO ${name.includes('-') ? name : `${code}-${name}`}.`,
    ),
    ...operations.flatMap(access),
  ];
}

const lines = (text: string) => text.split(/, */);

describeWithCobol('physical accesses under GnuCOBOL', () => {
  test('the COBOL around EXEC blocks compiles, for every storage and variant', () => {
    const designs = Object.entries({ ...CASES, ...STORAGE_CASES });
    expect(() =>
      checkSyntax(
        scratchFolder(),
        Object.fromEntries(designs.map(([name, records]) => [name, cobolOf(records)])),
      ),
    ).not.toThrow();
  }, 120_000);

  const stock = on('SF00', "SF00-SFKEY ' ' SF00-LABEL");
  const filled = [
    ...stock({ DEPOT: 'B', ITEM: 1, LABEL: 'BOLT', STOCK: 1 }, 'W'),
    ...stock({ DEPOT: 'A', ITEM: 9, LABEL: 'NUT' }, 'W'),
    ...stock({ DEPOT: 'A', ITEM: 5, LABEL: 'BOLT' }, 'W'),
  ];

  test('an indexed file is created, updated and listed up to its control break', () => {
    const output = runAccesses('groupKey', [
      ...filled,
      ...stock({}, 'W', 'RU'),
      ...stock({ LABEL: 'PIN' }, 'RW'),
      ...stock({ DEPOT: 'A', ITEM: 2 }, 'P', 'RN', 'RN', 'RN', 'CL'),
      ...stock({ DEPOT: 'B', ITEM: 1 }, 'RU', 'D', 'R', 'D', 'P', 'RN'),
    ]);
    expect(output).toEqual(
      lines(
        'W 0, W 0, W 0, W 1DU, RU 0, RW 0, P 0, RN 0, A 0005 PIN, RN 0, A 0009 NUT, RN 1NF, CL 0, RU 0, D 0, R 1NF, D 1NF, P 1NF, RN 1NF',
      ),
    );
  }, 60_000);

  test('a secondary key with duplicates', () => {
    const output = runAccesses('secondaryKey', [
      ...filled,
      ...stock({ LABEL: 'NUT' }, 'R'),
      ...stock({ LABEL: 'BOLT' }, 'P', 'RN', 'RN', 'RN'),
    ]);
    expect(output.slice(3)).toEqual(
      lines('R 0, A 0009 NUT, P 0, RN 0, B 0001 BOLT, RN 0, A 0005 BOLT, RN 1NF'),
    );
  }, 60_000);

  test('a key of two Data Elements that no group holds', () => {
    const part = on('SP10', 'SP10-DEPOT SP10-ITEM');
    const output = runAccesses('composedKey', [
      ...part({ KIND: 'Z', DEPOT: 'A', ITEM: 2 }, 'W'),
      ...part({ KIND: 'Y', DEPOT: 'A', ITEM: 1 }, 'W'),
      ...part({ KIND: 'X' }, 'W', 'P', 'RN', 'RN'),
    ]);
    expect(output).toEqual(lines('W 0, W 0, W 1DU, P 0, RN 0, A 0001, RN 0, A 0002'));
  }, 60_000);

  test('records of variable length behind a common part', () => {
    const [short, long] = [on('SM10', 'SM00-KIND FUNCTION LENGTH (SM10)'), on('SM20', 'SM00-KIND SM20-NOTE')];
    const output = runAccesses('variable', [
      ...long({ 'SM00-ITEM': 2, 'SM00-KIND': 'L', NOTE: 'THIRTY CHARACTERS TO THE END !' }, 'W'),
      ...short({ 'SM00-ITEM': 1, 'SM00-KIND': 'S', STOCK: 3 }, 'W', 'R'),
      ...long({ 'SM00-ITEM': 2, NOTE: ' ' }, 'R'),
    ]);
    expect(output).toEqual(lines('W 0, W 0, R 0, S8, R 0, LTHIRTY CHARACTERS TO THE END !'));
  }, 60_000);

  test('a list goes on from its own place after a read of another Segment of the file', () => {
    const [listed, other] = [on('SM10', 'SM00-ITEM'), on('SM20', 'SM00-ITEM')];
    const output = runAccesses('variable', [
      ...[1, 2, 3].flatMap((item) => listed({ 'SM00-ITEM': item }, 'W')),
      ...listed({ 'SM00-ITEM': 0 }, 'P', 'RN'),
      ...other({ 'SM00-ITEM': 3 }, 'R'),
      ...listed({}, 'RN', 'RN', 'RN'),
    ]);
    expect(output.slice(3)).toEqual(lines('P 0, RN 0, 0001, R 0, 0003, RN 0, 0002, RN 0, 0003, RN 1NF'));
  }, 60_000);

  const subprogram = (name: string, linkage: string[], statements: string[]) => [
    ' IDENTIFICATION DIVISION.',
    ` PROGRAM-ID. ${name}.`,
    ' DATA DIVISION.',
    ' LINKAGE SECTION.',
    ...linkage.map((entry) => ` 01  ${entry}.`),
    ` PROCEDURE DIVISION USING ${linkage.map((entry) => entry.split(/[ .]/)[0]).join(' ')}.`,
    ...[...statements, 'GOBACK'].map((statement) => `     ${statement}.`),
  ];

  test('a DL/1 call names the path from its root', () => {
    const dl1 = subprogram(
      'CBLTDLI',
      ['FN PIC X(4)', 'PCB PIC X(12)', 'IO PIC X', 'ROOT PIC X(22)', 'CHILD PIC X(24)'],
      [
        'DISPLAY FN ROOT WITH NO ADVANCING',
        "IF FN = 'ISRT' DISPLAY CHILD (1:9) ELSE DISPLAY CHILD",
        'MOVE SPACE TO PCB',
        "IF FN = 'ISRT' MOVE 'II' TO PCB (11:2)",
      ],
    );
    const child = on('SP20', "'READ'");
    expect(
      runAccesses('hierarchy', child({ 'SP10-DEPOT': 'AB', ITEM: 7 }, 'RU', 'W', 'P', 'RN', 'RN'), dl1),
    ).toEqual([
      ...['GHU SP10 (DEPOT =AB)SP20 (ITEM =0007)', 'RU 0', 'ISRTSP10 (DEPOT =AB)SP20', 'W 1DU', 'P 0'],
      ...[
        'GU SP10 (DEPOT =AB)SP20 (ITEM >=0007)',
        'RN 0',
        'READ',
        'GU SP10 (DEPOT =AB)SP20 (ITEM >0007)',
        'RN 0',
        'READ',
      ],
    ]);
  }, 60_000);

  test('a table is read through the program that PACTABLE names', () => {
    const tables = subprogram(
      'MYTABLE',
      ['G PIC X(47)'],
      ['DISPLAY G (1:10) G (13:28)', "MOVE '00' TO G (11:2)", "MOVE '0042' TO G (41:4)"],
    );
    expect(
      runAccesses('table', on('SP20', 'SP20-ITEM')({ ITEM: 7, 'G-SP20-NUSSY': '2' }, 'R'), tables),
    ).toEqual(lines('TABS R1SP20 20007, R 0, 0042'));
  }, 60_000);
});
