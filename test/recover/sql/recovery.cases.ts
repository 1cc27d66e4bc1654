import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { writeExport } from '../../../src/syntax/export/index.js';
import { mergeRecoveries } from '../../../src/recover/index.js';
import { declaredMethods } from '../../../src/design/sql/customizations.js';
import { cobolOf, generated, recovered, regenerated } from '../../support/batch.js';
import { CASES, stockProgram } from '../../generate/sql/cases.js';
import { macro, stockServer } from '../../generate/sql/designs.js';
import { STORAGE_CASES } from '../../generate/sql/storages.js';

const columns = (cobol: string[], end = 80) => cobol.map((line) => line.slice(6, end).trimEnd()).join('\n');

describe.each(Object.entries({ ...CASES, ...STORAGE_CASES }))('%s', (_name, records) => {
  test('generate, recover, generate changes nothing, with tags or without', () => {
    const cobol = cobolOf(records);
    expect(recovered(cobol).findings).toEqual([]);
    expect(columns(regenerated(cobol))).toBe(columns(cobol));
    expect(columns(regenerated(cobol.map((line) => line.slice(0, 72))), 72)).toBe(columns(cobol, 72));
  });
});

const CLAUSES = [
  ['ACCESS SELECT DISTINCT'],
  ['ACCESS ADD DISTINCT'],
  ['ACCESS SELECT MAX(SQL-STOCK)', 'INTO :-STOCK'],
  ['ACCESS UPDATE'],
  ['ACCESS DELETE FROM ARCHIVE'],
  ['COLUMN SQL-LABEL', 'SQL-STOCK :WS00-COUNT'],
  ['COLUMN ADD EXTRA :WS00-COUNT'],
  ['COLUMN SQL-SEEN :ST10-LABEL'],
  ['FROM ARCHIVE'],
  ['FROM ADD DEPOT D'],
  ['FROM ADD LEFT JOIN DEPOT', 'ON CODE = SQL-DEPOT'],
  ['WHERE'],
  ['WHERE SQL-STOCK > 0', "SQL-LABEL <> 'a  b'"],
  ['WHERE ADD SQL-LABEL = :-LABEL'],
  ['WHERE ADD OR SQL-STOCK < 0'],
  ['WHERE ADD SQL-DEPOT IN (SELECT CODE', 'FROM DEPOT', 'WHERE TOWN IS NULL) OR SQL-STOCK = 1'],
  ['WHERE SQL-DEPOT = :-DEPOT AND SQL-ITEM > :-ITEM AND 1 = 1'],
  ['ORDER SQL-STOCK DESC', 'SQL-ITEM'],
  ['ORDER'],
  ['ADD ORDER SQL-LABEL'],
  ['PARAM GROUP BY SQL-DEPOT', 'HAVING COUNT(*) > 1'],
  ['PARAM WITH UR'],
  ['PARAM FOR UPDATE OF SQL-STOCK'],
];

const customizations = fc.record({
  accesses: fc.uniqueArray(
    fc.tuple(
      fc.constantFrom('R', 'RU', 'W', 'RW', 'D', 'DC', 'RN', 'X1 R', 'X2'),
      fc.shuffledSubarray(CLAUSES, { maxLength: 3 }),
    ),
    { selector: ([code]) => code, maxLength: 3 },
  ),
  options: fc.subarray(['SQLALL', 'SQLIND', 'SQLREF', 'DCPROC', 'UPPER=NO']),
  breaks: fc.boolean(),
  batch: fc.boolean(),
});

test('random customizations come back', () => {
  fc.assert(
    fc.property(customizations, ({ accesses, options, breaks, batch }) => {
      const gg = accesses.flatMap(([code, clauses]) => [`SQL ${code}`, ...clauses.flat()]);
      const calls = [
        'P',
        'RN',
        ...accesses.map(([code]) => code.slice(0, 2)).filter((code) => code !== 'RN'),
      ].map((code) => `ST10 ${code}`);
      const records = batch
        ? stockProgram(calls, { gg, options, depot: { breakLevel: Number(breaks) } })
        : stockServer({ gg, options: ['PACSQL', ...options], depot: { controlBreak: breaks ? 'E' : '' } });
      fc.pre(generated(records).findings.length === 0);
      const cobol = cobolOf(records);
      expect(columns(regenerated(cobol))).toBe(columns(cobol));
    }),
    { seed: 4, numRuns: 25 },
  );
}, 120_000);

const designLines = (cobol: string[], codes: RegExp, edits: 'keep' | 'leave' = 'keep') =>
  writeExport(recovered(cobol, edits).design)
    .filter((line) => codes.test(line))
    .map((line) => line.replace(/ +/g, ' ').trim());
const customized = (cobol: string[], edits?: 'leave') =>
  designLines(cobol, /^ V3G\d+G(?!\*)/, edits).map((line) => line.slice(7));

describe('the recovered design', () => {
  test('has no -GG line for standard accesses', () => {
    const cobol = cobolOf(CASES.controlBreak);
    expect(customized(cobol)).toEqual([]);
    expect(designLines(cobol, /^ (?:L4|H3R)/)).toEqual([
      'L4001TST10STOCK_ITEM',
      'H3RST1000 TASV101-SV10-DEPOT DEPOT EH1STDB01',
      'H3RST1001 1-SV10-ITEM ITEM',
    ]);
  });

  test('has only what differs, in the words of the design', () => {
    expect(customized(cobolOf(CASES.added))).toEqual([
      ...['SQL DC', "WHERE ADD (SQL-LABEL = 'BOLT' OR SQL-LABEL = 'washer')", 'ORDER ADD SQL-LABEL'],
      ...['SQL RA', 'COLUMN ADD TOWN :WS00-TOWN', 'FROM ADD DEPOT', 'WHERE ADD CODE = SQL-DEPOT'],
      ...['SQL D', 'WHERE ADD SQL-STOCK = 0'],
    ]);
  });

  test('of several programs has each Block and Segment once, with the methods of all', () => {
    const only = (name: string, code: string) =>
      recovered(
        cobolOf(
          stockServer({
            gg: [`SQL EX ${name}`, 'WHERE SQL-STOCK > 0'],
            more: [macro('££80EX', '00', `BA/ST10/EX/${name}/`, 'TITLE/')],
          }),
        ).map((line) => line.replaceAll('STS010', code)),
      );
    const { segments, blocks, libraries } = mergeRecoveries([
      only('FIRST', 'STS010'),
      only('SECOND', 'STS020'),
    ]);
    const methods = segments
      .filter((segment) => segment.code === 'ST10')
      .map((segment) => declaredMethods(segment).map(({ name }) => name));
    expect([methods, blocks.length, libraries]).toEqual([[['FIRST', 'SECOND']], 1, []]);
  });

  test('says when a line of an access was written by hand', () => {
    const cobol = cobolOf(stockProgram(['ST10 D']));
    cobol.splice(
      cobol.findIndex((line) => line.includes('AND ITEM_NO')) + 1,
      0,
      `${' '.repeat(20)}AND ON_HAND = 0`,
    );
    expect(recovered(cobol).findings.map(({ rule }) => rule)).toEqual(['hand-written-line']);
    expect([customized(cobol), customized(cobol, 'leave')]).toEqual([['SQL D', 'WHERE ADD ON_HAND = 0'], []]);
  });
});
