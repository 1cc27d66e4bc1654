import { describe, expect, test } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { audit } from '../../../src/workflows/audit/index.js';
import { cutLines, parseProgram } from '../../../src/syntax/cobol/index.js';
import { writeExport } from '../../../src/syntax/export/index.js';
import type { Profile, Repository } from '../../../src/design/model/index.js';
import { recoverProgram } from '../../../src/recover/index.js';
import { isBusinessComponent } from '../../../src/design/components/services.js';
import { record, repositoryOf } from '../../support/design.js';
import { PLACED, SHOP, STATISTICS, VARIED } from '../../generate/server/designs.js';
import { codeOf, generated, withoutComments } from '../../generate/server/support.js';

const sample = (name: string) => readFileSync(`samples/design/${name}.txt`, 'utf8');
const samples = repositoryOf(['orders', 'billing', 'customers'].map(sample).join('\n'));
const shop = repositoryOf(SHOP);

const CASES = Object.entries({
  samples,
  shop,
  placed: repositoryOf(PLACED),
  statistics: repositoryOf(STATISTICS),
  varied: repositoryOf(VARIED),
}).flatMap(([name, repository]) =>
  repository
    .generables()
    .filter(isBusinessComponent)
    .map(({ code }): [string, string, Repository] => [code, name, repository]),
);

const recovered = (text: string[]) =>
  recoverProgram(parseProgram('server.cbl', cutLines({ file: 'server.cbl', lines: text })));

/** Generates again from the recovered design, by way of its extraction text. */
function again(text: string[], code: string) {
  const recovery = recovered(text);
  expect(recovery).toMatchObject({ skeletonRecognised: true, findings: [] });
  return generated(repositoryOf(writeExport(recovery.design)), code).text;
}

const PROFILES: [string, Partial<Profile>][] = [
  ['pacbase', { target: 'pacbase' }],
  ["RPP's tags and double quotes", { tags: 'rpp', quote: 'double', titles: 'absent' }],
  ['the formatted layout', { layout: 'formatted', titles: 'live' }],
];

describe.each(CASES)('%s of %s', (code, _, repository) => {
  const { text } = generated(repository, code);
  // The cases take the profiles in turn; a long run gives each case all of them.
  const turn = CASES.findIndex((one) => one[0] === code && one[2] === repository) % PROFILES.length;
  const profiles = process.env.REPAC_RUNS ? PROFILES : PROFILES.slice(turn, turn + 1);

  test('comes back', () => expect(again(text, code)).toEqual(text));

  test.each(profiles)('comes back under %s', (__, profile) => {
    const other = generated(repository, code, { profile }).text;
    expect(again(other, code)).toEqual(other);
  });

  test('comes back with its tags stripped', () => {
    const cut = (lines: string[]) => lines.map((line) => line.slice(0, 72).trimEnd());
    expect(cut(again(cut(text), code))).toEqual(cut(text));
  });

  test('gives the same code without its comments', () => {
    const { design, skeletonRecognised } = recovered(withoutComments(text));
    expect(skeletonRecognised).toBe(true);
    expect(codeOf(generated(repositoryOf(writeExport(design)), code).text)).toEqual(codeOf(text));
  });
});

/** Whether each program is clean, and the warnings on services and methods. */
function verdicts(inputs: { file: string; text: string }[]) {
  const { programs, findings } = audit(inputs);
  return {
    programs: programs
      .filter(({ status }) => status !== 'design-only')
      .map(
        ({ name, status }) => `${name} ${['identical', 'equivalent'].includes(status) ? 'clean' : status}`,
      ),
    warnings: findings
      .filter(({ rule }) => rule.startsWith('inactive-'))
      .map(({ entity, subject }) => `${entity} ${subject}`),
  };
}

const file = (path: string) => ({ file: path, text: readFileSync(path, 'utf8') });
const bare = (input: ReturnType<typeof file>) => ({
  ...input,
  text: withoutComments(input.text.split('\n')).join('\n'),
});
const exports = ['orders', 'billing', 'customers'].map((name) => file(`samples/design/${name}.txt`));

test.each([
  ['alone', []],
  ['with their export', exports],
])('the sample Servers get the same verdicts without their comments, %s', (_, design) => {
  const cobol = ['CSS010', 'CSS020', 'ORS010', 'ORS020'].map((name) => file(`samples/cobol/${name}.cbl`));
  const expected = verdicts([...design, ...cobol]);
  expect(expected.programs).toHaveLength(4);
  expect(expected.warnings).toContain('ORS020 SHIP');
  expect(verdicts([...design, ...cobol.map(bare)])).toEqual(expected);
});

test.each([
  ['SHORDR', [file('test/fixtures/server/released/shop.txt')]],
  ['SHCUST', [file('test/fixtures/server/released/placed.txt')]],
  ['ORS020', exports],
])('%s as version 1 generated it audits clean, alone and with its design', (name, design) => {
  const cobol = file(`test/fixtures/server/released/${name}.cbl`);
  const alone = verdicts([cobol]);
  expect(alone.programs).toEqual([`${name} clean`]);
  expect(verdicts([...design, cobol]).programs).toEqual([`${name} clean`]);
  expect(verdicts([bare(cobol)])).toEqual(alone);
});

test('with its tags and comments gone, a service is kept running and is not called inactive', () => {
  const { text } = bare(file('samples/cobol/ORS010.cbl'));
  const lines = text
    .trimEnd()
    .split('\n')
    .map((line) => line.slice(0, 72));
  const { findings } = audit([{ file: 'ORS010.cbl', text: lines.join('\n') }]);
  expect(findings.map(({ rule, subject }) => `${rule} ${subject}`)).toEqual([
    'undecided-service COUNTCALL',
    'undecided-service BIGORDERS',
  ]);
  const repository = repositoryOf(writeExport(recovered(lines).design));
  expect(codeOf(generated(repository, 'ORS010', { profile: { target: 'rpp' } }).text)).toEqual(codeOf(lines));
});

test('a comment that tells of another design changes nothing', () => {
  const { text } = file('test/fixtures/server/released/SHCUST.cbl');
  const lying = text.replace('REC=T DIS=A', 'REC=L DIS=N').replace('ACTION=A REF=OPEN', 'ACTION=R REF=SELC');
  expect(lying).toContain('ACTION=R REF=SELC');
  const designOf = (cobol: string) => writeExport(recovered(cobol.split('\n')).design);
  expect(designOf(lying)).toEqual(designOf(text));
});

test('the recovered design has the Views, the -CS lines, the services and the placements', () => {
  const { design, entity } = recovered(generated(samples, 'ORS010').text);
  const written = writeExport(design);
  expect(written).toEqual(
    expect.arrayContaining([
      record('2', { code: 'OV10', occurs: 20 }),
      record('3', { number: '010', element: 'MINAMT', key: 'E' }),
      record('3', { number: '020', element: 'CUSTNO', key: 'U', presence: 'O' }),
      ' H3ROR1001       1-OV10-ORDNO                ORDNO',
      ' M££USER00 50/BA/10/COUNT A CALL/',
      ' M££80EX00 BA/OR10/EX/BIGORDERS/',
      ' P50  000N  SERVICES OF OV10                05*COV10',
      ' P50BA100A  1 WC00-CALLS',
    ]),
  );
  expect(entity.procedure).toHaveLength(2);
  expect(written.join('\n')).toContain('WHERE SQL-AMOUNT >= :OV10-MINAMT');
});

test.each([
  ['a statement of the skeleton', "MOVE 'DU' TO ERROR-CODE", "MOVE 'NF' TO ERROR-CODE"],
  ['a key source', 'MOVE 1-VW10-CUSTNO TO CU00-CUSTNO', 'MOVE 0000000000001 TO CU00-CUSTNO'],
  ['the field that a value is checked on', "1-VW10-GRADE = 'Z'", "1-VW10-SINCE = 'Z'"],
  ['the way a service is tested', "TECH-SRVUSR = 'COUNT'", "TECH-SRVUSR > 'COUNT'"],
])('an edit of %s is not clean, from the COBOL alone', (_, from, to) => {
  const text = generated(shop, 'SHCUST').text.join('\n');
  expect(text).toContain(from);
  const { programs } = audit([{ file: 'SHCUST.cbl', text: text.replace(from, to) }]);
  expect(programs).toMatchObject([{ status: expect.stringMatching(/drifted|unverified/) }]);
});
