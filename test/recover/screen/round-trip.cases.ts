import { describe, expect, test } from '@jest/globals';
import { writeExport } from '../../../src/syntax/export/index.js';
import { mergeRecoveries } from '../../../src/recover/index.js';
import { cobolOf, recovered } from '../../support/batch.js';
import { checkSyntax } from '../../support/exec.js';
import { describeWithCobol, scratchFolder } from '../../support/gnucobol.js';
import { DATA, cases } from '../../generate/screen/designs.js';

const VARIANTS = ['', 'X0', 'X1'];
const all = VARIANTS.flatMap((variant) =>
  Object.entries(cases(variant)).map(([name, [code, records]]) => ({ name, variant, code, records })),
);
const again = (cobol: string[], code: string, recovery = recovered(cobol, 'leave')) =>
  cobolOf(writeExport(mergeRecoveries([recovery])), {}, code);

describeWithCobol('generated Screens and monitors', () => {
  test.each(VARIANTS)('compile under variant "%s", with EXEC blocks set aside', (variant) => {
    const programs = Object.entries(cases(variant)).map(([name, [code, records]]) => [
      name.replaceAll(' ', '-').slice(0, 28),
      cobolOf([DATA, records], {}, code),
    ]);
    expect(() => checkSyntax(scratchFolder(), Object.fromEntries(programs))).not.toThrow();
  });
});

describe('generate, recover, generate', () => {
  test.each(all)('$name, variant "$variant"', ({ code, records }) => {
    const cobol = cobolOf([DATA, records], {}, code);
    const recovery = recovered(cobol, 'leave');
    expect(recovery).toMatchObject({ skeletonRecognised: true, findings: [] });
    expect(
      again(cobol, code, recovery)
        .map((line) => line.slice(6))
        .join('\n'),
    ).toBe(cobol.map((line) => line.slice(6)).join('\n'));
  });

  const PROFILES = [
    { quote: 'double', titles: 'absent', language: 'english' },
    { layout: 'formatted', titles: 'live' },
    { tags: 'rpp', decimalPoint: 'comma' },
  ] as const;
  test.each(
    PROFILES.flatMap((profile) =>
      ['specific code', 'a client with every option', 'a monitor on a file'].map((name) => ({
        name,
        profile,
      })),
    ),
  )('$name, profile $profile', ({ name, profile }) => {
    const [code, records] = cases('X0')[name]!;
    const cobol = cobolOf([DATA, records], { profile }, code);
    expect(
      again(cobol, code)
        .map((line) => line.slice(6))
        .join('\n'),
    ).toBe(cobol.map((line) => line.slice(6)).join('\n'));
  });
});
