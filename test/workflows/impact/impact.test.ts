import { describe, expect, test } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { readExport } from '../../../src/syntax/export/index.js';
import { type Impact, impactOf, UnknownEntityError } from '../../../src/workflows/impact/index.js';
import { Repository } from '../../../src/design/model/index.js';
import { impactText } from '../../../src/report/text/impact.js';
import { record, repositoryOf, sourceOf } from '../../support/design.js';

const samples = new Repository(
  readExport(
    ['orders.txt', 'billing.txt', 'customers.txt'].map((file) =>
      sourceOf(readFileSync(new URL(`../../../samples/design/${file}`, import.meta.url), 'utf8'), file),
    ),
  ).design,
);

const names = (programs: Impact['regenerate']) => programs.map(({ name }) => name).join(' ');
const direct = ({ users }: Impact) =>
  users.filter((user) => user.direct).map(({ code, path }) => `${code} ${path[0]!.via}`);

describe('in the sample estate', () => {
  test.each([
    ['STAGE', 'BLB040', ''],
    ['MINAMT', 'CSM010 ORS010 ORS020', ''],
    ['MV00', 'BLB010 ORB010', ''],
    ['RT', 'BLB030 BLB080', ''],
    ['ormsum', 'BLB020 ORB010', ''],
    ['ED1', 'BLB020', ''],
    ['ORDB01', 'CSM010 ORS010 ORS020', ''],
    ['WK00', 'CSM010', ''],
    ['CF00', 'CSS010', 'CDLIST CSM010 CSS020'],
    ['CSS010', 'CDLIST CSM010 CSS010 CSS020', ''],
    ['££80EX', 'ORS010', 'CSM010'],
  ])('%s regenerates %s', (entity, regenerate, retest) => {
    const impact = impactOf(entity, samples);
    expect([names(impact.regenerate), names(impact.retest)]).toEqual([regenerate, retest]);
  });

  test('an indirect user has its path, record by record', () => {
    expect(impactOf('AMOUNT', samples).users.find(({ code }) => code === 'BLB080')).toMatchObject({
      direct: false,
      path: [
        { entity: 'NETAMT', uses: 'AMOUNT', via: 'parent' },
        { entity: 'RT00', uses: 'NETAMT', via: '-CE' },
        { entity: 'BLB080', uses: 'RT00', via: '-CD', file: 'billing.txt' },
      ],
    });
  });

  test('a direct user has every record, -GG lines included', () => {
    const [order] = impactOf('STATE', samples).users;
    expect(order!.references.map(({ entity, via, line }) => [entity, via, line])).toEqual([
      ['OR10', '-CE', 16],
      ['OR10', '-GG', 21],
    ]);
  });

  test('the text', () => {
    expect(impactText(impactOf('OR10', samples), {})).toMatchSnapshot();
  });

  test('an unknown entity gets the nearest code', () => {
    expect(() => impactOf('AMONUT', samples)).toThrow(UnknownEntityError);
    expect(() => impactOf('AMONUT', samples)).toThrow('no entity AMONUT. Did you mean AMOUNT?');
    expect(() => impactOf('AMOUNT', samples, 'macro')).toThrow('no Macro AMOUNT.');
  });
});

const element = (code: string, parent = '') => record('C', { code, parent, internalFormat: 'X' });
const segment = (code: string, ...elements: string[]) => [
  record('2', { code }),
  ...elements.map((name, index) => record('3', { number: `${index}00`, element: name })),
];
const program = (code: string, kind = 'P', externalName = '') => record('0', { code, kind, externalName });
const statement = (number: string, operator: string, operands: string, more = {}) =>
  record('P', { function: '50', number, operator, operands, ...more });
const impactIn = (entity: string, ...records: (string | string[])[]) =>
  impactOf(entity, repositoryOf(records.flat()));

test('a Segment is reached through the Segments that call it, and through -W', () => {
  const impact = impactIn(
    'NAME',
    element('NAME'),
    segment('AD10', 'NAME'),
    segment('CU10', 'AD10'),
    program('PA'),
    record('7', { placement: 'WA', number: '100', type: 'F', description: 'DSL=CU SEL=10' }),
  );
  expect(impact.users.at(-1)!.path.map(({ entity, via }) => `${entity} ${via}`)).toEqual([
    'AD10 -CE',
    'CU10 -CE',
    'PA -W',
  ]);
});

test('operands, subscripts and conditions count; titles, comments, literals and longer names do not', () => {
  const impact = impactIn(
    'NAME',
    element('NAME'),
    [program('PA'), statement('100', 'M', 'ZERO TA00-X (1-WW00-NAME)')],
    [program('PB'), statement('100', 'GFT', '', { level: '99', type: 'IT', condition: 'WW00-NAME = SPACE' })],
    [
      program('PC'),
      record('7', { placement: 'WA', number: '100', type: 'I', level: '05', description: 'WW00-NAME' }),
    ],
    [
      program('PD'),
      statement('000', 'N', 'WW00-NAME'),
      statement('100', '*', 'WW00-NAME'),
      statement('110', 'M', "'WW00-NAME' WW00-NAMES"),
    ],
  );
  expect(direct(impact)).toEqual(['PA -P', 'PB -P', 'PC -W']);
});

test('a Segment renamed in a program is found under its own code, and its namesake is not', () => {
  const design = [
    element('NAME'),
    segment('CU00', 'NAME'),
    segment('NW00', 'NAME'),
    [program('PA'), record('1', { code: 'NW', dataStructure: 'CU' }), statement('100', 'M', 'SPACE NW00')],
  ];
  expect(impactIn('CU00', ...design).users[0]!.references.map(({ via }) => via)).toEqual(['-CD', '-P']);
  expect(impactIn('NW00', ...design).users).toEqual([]);
});

test('a Macro uses what it names, and its caller what the values name', () => {
  const design = [
    [element('FIXED'), element('GIVEN'), element('LINKED')],
    [program('MA', 'M'), statement('100', 'M', 'WW00-FIXED WW00-$1')],
    [program('PA'), record('M', { macro: 'MA', values: 'GIVEN/E=LINKED/' })],
  ];
  expect(direct(impactIn('FIXED', ...design))).toEqual(['MA -P']);
  expect(names(impactIn('FIXED', ...design).regenerate)).toBe('PA');
  expect(direct(impactIn('GIVEN', ...design))).toEqual(['PA -P of MA']);
  expect(direct(impactIn('LINKED', ...design))).toEqual(['PA Macro value']);
});

test('a Macro that names one field of a Segment does not depend on the others', () => {
  const design = [
    [element('NAME'), element('TOWN')],
    segment('CU00', 'NAME', 'TOWN'),
    [program('MA', 'M'), statement('100', 'M', 'SPACE CU00-NAME')],
  ];
  expect(direct(impactIn('CU00', ...design))).toEqual(['MA -P']);
  expect(impactIn('TOWN', ...design).users.map(({ code }) => code)).toEqual(['CU00']);
});

test("a Block's other tables do not share a change", () => {
  const server = (code: string, table: string) => [
    record('H1', { code, type: 'S' }),
    record('H3', { segment: table, number: '00', organization: 'H', externalName: 'BASE' }),
  ];
  const block = [
    record('L1', { code: 'BASE' }),
    record('L4', { number: '010', segment: 'TA10' }),
    record('L4', { number: '020', segment: 'TA20' }),
  ];
  const impact = impactIn(
    'TA10',
    segment('TA10'),
    segment('TA20'),
    block,
    server('SVA', 'TA10'),
    server('SVB', 'TA20'),
  );
  expect([direct(impact), names(impact.regenerate), names(impact.retest)]).toEqual([
    ['BASE -DR', 'SVA -CS'],
    'SVA',
    '',
  ]);
});

test("a Dialog's Macro reaches its Screens, even when no input defines it", () => {
  const impact = impactIn(
    'MA',
    record('H1', { code: 'DL' }),
    record('M', { macro: 'MA' }),
    record('H1', { code: 'DLMENU' }),
  );
  expect([impact.matches[0]!.definition, direct(impact), names(impact.regenerate)]).toEqual([
    null,
    ['DL -CP'],
    'DLMENU',
  ]);
});

test('a program is found by its external name, and a CALL needs testing only', () => {
  const impact = impactIn(
    'SUBPROG',
    program('PA', 'P', 'SUBPROG'),
    program('PB'),
    statement('100', 'CAL', "'SUBPROG' USING X"),
  );
  expect([impact.entity, names(impact.regenerate), names(impact.retest)]).toEqual(['PA', 'SUBPROG', 'PB']);
});

test("a sub-library's version of a called Segment reaches the programs of that library", () => {
  const impact = impactIn(
    'ADDED',
    [
      record('*', { library: 'TOP' }),
      element('NAME'),
      segment('AD10', 'NAME'),
      segment('CU00', 'AD10'),
    ].flat(),
    [record('*', { library: 'SUB' }), record('B1', { code: 'SUB', parent: 'TOP' }), element('ADDED')],
    segment('AD10', 'NAME', 'ADDED'),
    [program('PA'), record('1', { code: 'CU' })],
  );
  expect(names(impact.regenerate)).toBe('PA');
});

test('cycles end', () => {
  const impact = impactIn(
    'EA',
    element('EA', 'EB'),
    element('EB', 'EA'),
    segment('AA10', 'EB', 'AA20'),
    segment('AA20', 'AA10'),
  );
  expect(impact.users.map(({ code }) => code)).toEqual(['EB', 'AA10', 'AA20']);
});
