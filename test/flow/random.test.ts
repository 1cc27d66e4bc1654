import { expect, test } from '@jest/globals';
import { describeWithCobol, scratchFolder } from '../support/gnucobol.js';
import { compilerTrial, interpreterTrial } from './random/trials.js';

const RUNS = Number(process.env.REPAC_RUNS ?? 0);

function report(title: string, counts: object) {
  if (RUNS > 0) process.stderr.write(`${title}: ${JSON.stringify(counts)}\n`);
}

describeWithCobol('blind edits, with GnuCOBOL as the judge', () => {
  test('nothing that runs differently is called identical or equivalent', () => {
    const { faults, refused, ...counts } = compilerTrial(1, RUNS || 60, scratchFolder());
    report('GnuCOBOL', counts);
    expect(faults[0]).toBeUndefined();
    expect(counts.clean - refused.length).toBeGreaterThan(counts.edits / 10);
    expect(counts.otherRanDifferently).toBeGreaterThan(0);
  }, 3_600_000);
});

test('a proof holds with return slots as with a stack, and no mine is missed', () => {
  const { faults, ...counts } = interpreterTrial(1001, RUNS || 400);
  report('Interpreter', counts);
  expect(faults[0]).toBeUndefined();
  expect(counts.provedWithMines).toBeGreaterThan(0);
  expect(counts.toldApartByModel).toBeGreaterThan(0);
}, 3_600_000);
