import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { writeExport } from '../../../src/syntax/export/index.js';
import { mergeRecoveries } from '../../../src/recover/index.js';
import { cobolOf, recovered, segment } from '../../support/batch.js';
import { record } from '../../support/design.js';
import { checkSyntax } from '../../support/exec.js';
import { describeWithCobol, scratchFolder } from '../../support/gnucobol.js';
import { DATA, call, component, fields, options, partsServer } from './designs.js';

const RUNS = Number(process.env.REPAC_RUNS ?? 15);
const one = fc.constantFrom;

/** A file with a common part and a key of two items, and a View with a parameter, a heading, rows and a footing. */
const MORE = [
  record('A', { code: 'MO' }),
  ...segment('MO00', [{ element: 'MOKEY', groupSize: 2 }, 'SHELF', 'PARTNO']),
  ...segment('MO10', ['COUNT', 'MOVED']),
  ...segment(
    'PV20',
    [
      { element: 'GRADE', key: 'E' },
      'SHELF',
      { element: 'ROW', key: 'R', groupSize: 2 },
      { element: 'PARTNO', key: 'U' },
      'PRICE',
      'COUNT',
    ],
    4,
  ),
  ...segment('PV30', [{ element: 'PARTNO', key: 'U' }, 'LABEL', { element: 'PRICE', occurs: 2 }]),
  component('SVMORE', 'S'),
  call('PV20', { organization: 'S' }),
  call('PV30', { organization: 'S' }),
];

const SEGMENTS = {
  PA00: {
    keys: ['PARTNO'],
    items: ['PARTNO', 'LABEL', 'PRICE', 'GRADE', 'MOVED'],
    organizations: ['V', 'H', 'W', 'G'],
  },
  SH00: { keys: ['SHELF'], items: ['SHELF', 'PLACE'], organizations: ['V', 'H', 'W'] },
  MO10: { keys: ['MOKEY', 'SHELF', 'PARTNO'], items: ['COUNT', 'SHELF'], organizations: ['V'] },
  PV10: { keys: ['PARTNO'], items: ['PARTNO', 'LABEL', 'PRICE'], organizations: ['X'] },
  PV20: { keys: ['PARTNO'], items: ['SHELF', 'PRICE', 'COUNT'], organizations: ['X'] },
  PV30: { keys: ['PARTNO'], items: ['LABEL'], organizations: ['X'] },
};
type Code = keyof typeof SEGMENTS;
const CODES = Object.keys(SEGMENTS) as Code[];

const use = one(...CODES).chain((code) =>
  fc.record({
    code: fc.constant(code),
    organization: one(...SEGMENTS[code].organizations),
    category: one('', 'R', 'R', 'Z'),
    reception: code.startsWith('PV')
      ? one('', 'L', 'E', 'M', 'X', 'T', 'U')
      : one('', 'L', 'E', 'M', 'X', 'S', 'C', 'T'),
    display: code.startsWith('PV') ? one('', 'A', 'U') : one('', 'A'),
    limitation: one('', '', '', 'U'),
    level: one('', '', '15'),
    chained: fc.boolean(),
    sourced: fc.boolean(),
  }),
);

const field = fc.record({
  element: one('PARTNO', 'LABEL', 'PRICE', 'GRADE', 'MOVED', 'SHELF', 'PLACE', 'COUNT', 'ACTION', 'OPCODE'),
  category: one('', 'R', 'Z'),
  nature: one('V', 'V', 'P'),
  presence: one('', 'O'),
  updates: fc.boolean(),
});

const design = fc
  .record({
    variant: one('', 'X0', 'X1'),
    uses: fc.uniqueArray(use, { selector: ({ code }) => code, maxLength: 4 }),
    shown: fc.uniqueArray(field, { selector: ({ element }) => element }),
    chosen: fc.subarray(['REFER', 'BREAKDATE', 'NOOCF', 'SQLIND', 'FOR', 'FORMAT=EXTENDED', 'INICHECK']),
  })
  .map(({ variant, uses, shown, chosen }) => {
    const calls = uses.flatMap(({ code, chained, sourced, ...rest }, rank) => {
      const previous =
        (chained && uses.slice(0, rank).find(({ category }) => category === rest.category)?.code) || '';
      const externalName =
        { H: 'STOCK', X: code === 'PV10' ? 'SVPART' : 'SVMORE', V: `${code}FILE` }[rest.organization] ?? '';
      return SEGMENTS[code].keys.map((key, line) => {
        const keySource = sourced && key !== 'MOKEY' ? `I-RAND-${key}` : '';
        const head = {
          ...rest,
          previous,
          externalName,
          descriptionType: 'VW'.includes(rest.organization) ? '' : '1',
        };
        return call(code, {
          category: rest.category,
          number: `0${line}`,
          key,
          keySource,
          ...(line === 0 && head),
        });
      });
    });
    const rows = shown.map(
      ({ element, category, nature, presence, updates }, rank): Parameters<typeof fields>[0] => {
        const tied = uses.find(({ code }) => SEGMENTS[code].items.includes(element))?.code ?? '';
        const more = { presence, repeat: 3, displaySegment: tied, updateSegment: updates ? tied : '' };
        return [element, category, 3, 1 + rank * 8, { ACTION: 'A', OPCODE: 'O' }[element] ?? nature, more];
      },
    );
    const screen = [
      component('CL', 'C', variant),
      options(...chosen),
      component('CLRAND', 'C'),
      fields(...rows),
      calls,
    ];
    return [...partsServer(variant), ...MORE, ...screen.flat()];
  });

const designs = fc.sample(design, { seed: 5, numRuns: RUNS });
const programs = designs.map((records) => cobolOf([DATA, records], {}, 'CLRAND'));

test.each(programs.map((cobol, rank) => ({ cobol, rank })))(
  'random Screen $rank survives generate, recover, generate',
  ({ cobol }) => {
    const again = cobolOf(writeExport(mergeRecoveries([recovered(cobol, 'leave')])), {}, 'CLRAND');
    expect(again.map((line) => line.slice(6)).join('\n')).toBe(cobol.map((line) => line.slice(6)).join('\n'));
  },
);

describeWithCobol('random Screens', () => {
  test('compile', () => {
    expect(() =>
      checkSyntax(scratchFolder(), Object.fromEntries(programs.map((cobol, rank) => [`R${rank}`, cobol]))),
    ).not.toThrow();
  });
});
