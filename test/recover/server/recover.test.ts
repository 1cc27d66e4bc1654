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
import { generated } from '../../generate/server/support.js';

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

const codeOnly = (text: string[]) => text.map((line) => line.slice(6, 72).trimEnd());

describe.each<[string, Partial<Profile>]>([
  ['rpp', { target: 'rpp' }],
  ['pacbase', { target: 'pacbase' }],
  ["RPP's tags and double quotes", { tags: 'rpp', quote: 'double', titles: 'absent' }],
  ['the formatted layout', { layout: 'formatted', titles: 'live' }],
])('generate, recover, generate under %s', (_, profile) => {
  test.each(CASES)('gives %s of %s back', (code, __, repository) => {
    const { text } = generated(repository, code, { profile });
    expect(again(text, code)).toEqual(text);
  });
});

test.each(CASES)('%s of %s comes back with its tags stripped', (code, _, repository) => {
  const { text } = generated(repository, code);
  expect(
    codeOnly(
      again(
        text.map((line) => line.slice(0, 72)),
        code,
      ),
    ),
  ).toEqual(codeOnly(text));
});

test('the recovered design has the Views, the -CS lines, the services and the placements', () => {
  const { design, entity } = recovered(generated(samples, 'ORS010').text);
  const written = writeExport(design);
  expect(written).toEqual(
    expect.arrayContaining([
      record('2', { code: 'OV10', occurs: 20 }),
      record('3', { number: '010', element: 'MINAMT', key: 'E' }),
      ' H3ROR1001       1-OV10-ORDNO                ORDNO',
      ' M££USER00 50/BA/15/COUNT A CALL/',
      ' M££80EX00 BA/OR10/EX/BIGORDERS/',
      ' P50  000N  ORDER LIST VIEW                 05*COV10',
      ' P50BA100A  1 WC00-CALLS',
    ]),
  );
  expect(entity.procedure).toHaveLength(2);
  expect(written.join('\n')).toContain('WHERE SQL-AMOUNT >= :OV10-MINAMT');
});

test.each([
  ['a statement of the skeleton', "MOVE 'DU' TO ERROR-CODE", "MOVE 'NF' TO ERROR-CODE"],
  ['a key source', 'MOVE 1-VW10-CUSTNO TO CU00-CUSTNO', 'MOVE 0000000000001 TO CU00-CUSTNO'],
  ['an allowed value', "1-VW10-GRADE = 'Z'", "1-VW10-GRADE = 'Y'"],
  ['the name that a service tests', "TECH-SRVUSR = 'COUNT'", "TECH-SRVUSR = 'COUNX'"],
])('an edit of %s is drift, from the COBOL alone', async (_, from, to) => {
  const text = generated(shop, 'SHCUST').text.join('\n');
  expect(text).toContain(from);
  const { programs } = await audit([{ file: 'SHCUST.cbl', text: text.replace(from, to) }]);
  expect(programs).toMatchObject([{ status: 'drifted' }]);
});
