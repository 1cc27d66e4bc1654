import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { DEFAULT_SETTINGS, emptyDesign } from '../../../src/design/model/index.js';
import { generateSource, generationFindings } from '../../../src/workflows/audit/generation.js';
import { auditPrograms } from '../../../src/workflows/audit/index.js';
import { linesOf } from '../../support/batch.js';
import { repositoryOf } from '../../support/design.js';
import { checkSyntax } from '../../support/exec.js';
import { describeWithCobol, scratchFolder } from '../../support/gnucobol.js';
import { designs } from './random-designs.js';

const RUNS = Number(process.env.REPAC_RUNS ?? 30);

/** The programs of the designs that have no error finding. */
const programs = fc.sample(designs, { seed: 5, numRuns: RUNS }).flatMap(({ code, records }, rank) => {
  const repository = repositoryOf(records);
  const entity = repository.generables().find((one) => one.code === code)!;
  const { lines, findings } = generateSource(entity, repository, {});
  const all = generationFindings(repository, DEFAULT_SETTINGS, findings);
  return all.some(({ severity }) => severity === 'error') ? [] : { rank, code, lines };
});

test('most random designs are valid, and some are refused', () => {
  expect(programs.length).toBeGreaterThan(RUNS / 2);
  expect(programs.length).toBeLessThan(RUNS);
});

test.each(programs)('$code of design $rank audits identical from its COBOL alone', ({ lines }) => {
  const [result] = auditPrograms(emptyDesign(), [{ file: 'random.cbl', lines: linesOf(lines) }]).programs;
  expect(result).toMatchObject({ status: 'identical', differences: [] });
});

/** The translator of EXEC DLI declares DIBSTAT. */
const withDliBlock = (line: string) =>
  line.includes('WORKING-STORAGE') ? [line, '       01  DIBSTAT PICTURE XX.'] : line;

describeWithCobol('random Screens and monitors', () => {
  test('compile', () => {
    const files = Object.fromEntries(
      programs.map(({ rank, lines }) => [`R${rank}`, lines.flatMap(withDliBlock)]),
    );
    expect(() => checkSyntax(scratchFolder(), files)).not.toThrow();
  });
});
