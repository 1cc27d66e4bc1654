import { expect, test } from '@jest/globals';
import { readFileSync, readdirSync } from 'node:fs';
import { cutLines, parseProgram } from '../../../src/syntax/cobol/index.js';
import { writeExport } from '../../../src/syntax/export/index.js';
import { recoverProgram } from '../../../src/recover/index.js';
import { audit } from '../../../src/workflows/audit/index.js';
import { repositoryOf } from '../../support/design.js';
import { checkSyntax } from '../../support/exec.js';
import { describeWithCobol, scratchFolder } from '../../support/gnucobol.js';
import { accepted, acceptedServers, withShop } from './random-designs.js';
import { codeOf, generated, withoutComments } from './support.js';

/** Random designs in which a value shows only in the code around it. */
const HIDDEN = 'test/fixtures/server/hidden-values';
const hidden = readdirSync(HIDDEN).map((name) => {
  const own = readFileSync(`${HIDDEN}/${name}`, 'utf8').trimEnd().split('\n');
  return {
    own,
    records: withShop(own),
    profile: { tags: name.startsWith('rpp') ? 'rpp' : 'pacbase' } as const,
  };
});
const random = acceptedServers(Number(process.env.REPAC_SEED ?? 4), Number(process.env.REPAC_RUNS ?? 8));
const servers = [...random, ...accepted(hidden)];

test('a random Server with no error finding audits identical from its COBOL alone', () => {
  expect(random.length).toBeGreaterThan(5);
  expect(servers).toHaveLength(random.length + hidden.length);
  for (const { own, text, findings } of servers) {
    const { programs } = audit([{ file: 'SHTEST.cbl', text: text.join('\n') }]);
    // A part that is not generated may show in the COBOL too, and then leaves it unverified.
    const allowed = findings.some(({ unverified }) => unverified) ? /identical|unverified/ : /identical/;
    expect({ own, programs }).toMatchObject({
      own,
      programs: [{ status: expect.stringMatching(allowed), differences: [] }],
    });
  }
});

test('without its comments, it gives a design that generates the same code', () => {
  for (const { own, text } of random) {
    const lines = cutLines({ file: 'SHTEST.cbl', lines: withoutComments(text) });
    const { design } = recoverProgram(parseProgram('SHTEST.cbl', lines), { edits: 'leave' });
    const again = generated(repositoryOf(writeExport(design)), 'SHTEST').text;
    expect({ own, code: codeOf(again) }).toEqual({ own, code: codeOf(text) });
  }
});

describeWithCobol('random Servers', () => {
  test('compile', () => {
    // The translator of EXEC DLI declares DIBSTAT.
    const translated = (text: string[]) =>
      text.flatMap((line) =>
        line.includes('WORKING-STORAGE') ? [line, '       01  DIBSTAT PICTURE XX.'] : line,
      );
    checkSyntax(
      scratchFolder(),
      Object.fromEntries(servers.map(({ text }, rank) => [`P${rank}`, translated(text)])),
    );
  });
});
