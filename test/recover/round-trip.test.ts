import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { compareProgram } from '../../src/compare/index.js';
import { writeExport } from '../../src/syntax/export/index.js';
import type { Profile } from '../../src/design/model/index.js';
import { mergeRecoveries } from '../../src/recover/index.js';
import { ALL } from '../generate/batch/designs.js';
import { cobolOf, generated, linesOf, recovered, regenerated } from '../support/batch.js';
import { randomDesign } from './random-design.js';

const PROFILES: [string, Partial<Profile>][] = [
  ['native', {}],
  [
    'untitled',
    {
      titles: 'absent',
      constants: '87',
      header: 'yes',
      identification: 'commented',
      callComments: 'no',
      century: '20',
    },
  ],
  ['formatted', { layout: 'formatted', titles: 'live', compiler: 'ibm-osvs', sequenceStep: '10' }],
  [
    'RPP',
    {
      tags: 'rpp',
      loops: 'rpp',
      sequenceStep: '0',
      quote: 'double',
      compiler: 'microfocus',
      decimalPoint: 'comma',
    },
  ],
];

const withoutTags = (cobol: string[]) => cobol.map((line) => `      ${line.slice(6, 72)}`.trimEnd());

/** The status of an audit from COBOL alone. */
const statusAlone = (cobol: string[]) =>
  compareProgram(linesOf(cobol), generated(writeExport(mergeRecoveries([recovered(cobol, 'leave')]))), {
    design: 'recovered',
  }).status;

describe.each(PROFILES)('%s', (_, profile) => {
  test.each(Object.entries(ALL))('%s comes back from its recovered design', (_, design) => {
    const cobol = cobolOf(design, { profile });
    expect(regenerated(cobol, 'leave')).toEqual(cobol);
    expect(recovered(cobol).findings).toEqual([]);
  });

  test.each(Object.entries(ALL))('%s shows no drift once its tags and numbers are stripped', (_, design) => {
    expect(statusAlone(withoutTags(cobolOf(design, { profile })))).toMatch(/identical|equivalent/);
  });
});

const RUNS = { seed: 20261220, numRuns: Number(process.env.REPAC_RUNS ?? 40) };

test('generate, recover, generate gives the same COBOL for random designs', () => {
  fc.assert(
    fc.property(randomDesign, (design) => {
      const cobol = cobolOf(design);
      expect(regenerated(cobol, 'leave')).toEqual(cobol);
    }),
    RUNS,
  );
});

test('what is recovered from random programs without their tags behaves the same', () => {
  fc.assert(
    fc.property(randomDesign, (design) => {
      const cobol = withoutTags(cobolOf(design));
      const again = generated(writeExport(mergeRecoveries([recovered(cobol)])));
      expect(compareProgram(linesOf(cobol), again).differences.filter(({ drift }) => drift)).toEqual([]);
    }),
    RUNS,
  );
});
