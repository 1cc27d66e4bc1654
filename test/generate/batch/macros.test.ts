import { expect, test } from '@jest/globals';
import { parseMacroValues } from '../../../src/syntax/export/text/macro-values.js';
import { generated, p, program, w } from '../../support/batch.js';
import { record } from '../../support/design.js';

const call = (values: string, fields = {}) =>
  record('M', { macro: 'SHARED', number: '00', values, ...fields });
const own = (records: string[]) =>
  generated(records).lines.filter(({ role }) => role === 'specific' || role === 'macro' || role === 'work');
const displays = (records: string[]) =>
  own(records).flatMap(({ text }) => /DISPLAY +(.*?)\.?$/.exec(text)?.[1] ?? []);

test('values end with the separator, can be empty, and can name an entity', () => {
  expect(parseMacroValues('A B//E=AMOUNT/LAST', '')).toEqual([
    { link: '', text: 'A B' },
    { link: '', text: '' },
    { link: 'E', text: 'AMOUNT' },
    { link: '', text: 'LAST' },
  ]);
  expect(parseMacroValues('A/B;C;', ';').map(({ text }) => text)).toEqual(['A/B', 'C']);
});

test('there are twenty parameters, and a value is not substituted again', () => {
  const records = [
    program('SHARED', 'M'),
    p('50  100', 'MES', '$1 $9 $0 $A $J'),
    program('CALLER'),
    call('$2/2/3/4/5/6/7/8/9/10/'),
    call('11/2/3/4/5/6/7/8/9/20/', { continuation: '*' }),
  ];
  expect(displays(records)).toEqual(['$2 9 10 11 20']);
});

test("lines merge by key in EBCDIC order, and the caller's line wins", () => {
  const macro = [program('SHARED', 'M'), p('50$1100', 'MES', "'MACRO $1'"), p('50$1200', 'MES', "'END $1'")];
  const caller = [
    program('CALLER'),
    call('01/'),
    call('ZZ/', { number: '01' }),
    p('5001100', 'MES', "'OWN'"),
    p('50ZZ150', 'MES', "'BETWEEN'"),
  ];
  expect(displays([...macro, ...caller])).toEqual([
    "'MACRO ZZ'",
    "'BETWEEN'",
    "'END ZZ'",
    "'OWN'",
    "'END 01'",
  ]);
});

test('each line knows the record that it came from', () => {
  const records = [
    program('SHARED', 'M'),
    w('$1100', '01               $100 PIC X.'),
    program('CALLER'),
    call('WA/'),
    w('WA110', '01               OWN PIC X.'),
  ];
  expect(own(records).map(({ tag, origin }) => ({ tag, ...origin }))).toEqual([
    { tag: '7WA100', entity: 'SHARED', file: 'design.txt', line: 2 },
    { tag: '7WA110', entity: 'CALLER', file: 'design.txt', line: 5 },
  ]);
});

test('a parameter without a value makes the program incomplete', () => {
  const { findings } = generated([
    program('SHARED', 'M'),
    p('50  100', 'MES', '$2'),
    program('CALLER'),
    call('A/'),
  ]);
  expect(findings).toMatchObject([{ severity: 'error', line: 4, message: expect.stringContaining('$2') }]);
});

test('Macros that would bring too many lines are refused before any is expanded', () => {
  const lines = Array.from({ length: 12_000 }, (_, rank) =>
    p(`$1${(rank % 12) + 10}${String(Math.floor(rank / 12)).padStart(3, '0')}`, 'CON'),
  );
  const calls = Array.from({ length: 90 }, (_, rank) => call(`${rank + 10}/`, { number: String(rank + 10) }));
  const result = generated([program('SHARED', 'M'), lines, program('CALLER'), calls]);
  expect(result.findings).toMatchObject([{ message: expect.stringContaining('more than 1000000 lines') }]);
  expect(result.lines.filter(({ role }) => role === 'macro')).toEqual([]);
});

test.each([
  [98, 0],
  [99, 1],
])('a Library with %i ancestors gives %i errors', (ancestors, errors) => {
  const name = (rank: number) => String(rank).padStart(3, '0');
  const libraries = Array.from({ length: ancestors + 1 }, (_, rank) =>
    record('B1', { code: name(rank), parent: rank < ancestors ? name(rank + 1) : '' }),
  );
  expect(generated([libraries, record('*', { library: '000' }), program('DEEP')]).findings).toHaveLength(
    errors,
  );
});
