import { describe, expect, test } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { DEFAULT_LAYOUT, designToJson, parseLayout, readExport } from '../../../src/syntax/export/index.js';
import { classify } from '../../../src/source/classify.js';
import { ENTITY_KINDS, type Design } from '../../../src/design/model/index.js';
import { decode, encode } from '../../../src/source/index.js';
import { designOf, sourceOf } from '../../support/design.js';

const orders = readFileSync('samples/design/orders.txt', 'utf8');
const layoutOf = (description: object) =>
  parseLayout(JSON.stringify({ formatVersion: 1, ...description }), 'site.json');
const extended = (records: object) => layoutOf({ extends: 'default', records });

function sorted(design: Design): string {
  for (const list of ENTITY_KINDS) design[list].sort((a, b) => (a.code < b.code ? -1 : 1));
  return designToJson(design);
}

describe('the example of a table-coded export', () => {
  const layout = parseLayout(readFileSync('docs/examples/table-layout.json', 'utf8'), 'table-layout.json');
  const lines = readFileSync('docs/examples/table-export.txt', 'utf8').trimEnd().split('\n');

  test('gives the design of the 80-column sample, from 310-byte EBCDIC records', () => {
    const source = decode('site', encode(lines, { encoding: '297', recordLength: 310 }), {
      likelyRecordLength: layout.recordLength,
    });
    const { design, findings } = readExport([source], layout);
    expect([classify(source, layout), findings]).toEqual(['export', []]);
    expect(sorted(design)).toBe(sorted(designOf(orders)));
  });

  test('finds an owner in a later file', () => {
    const isDefinition = (line: string) => line.slice(9, 11) === '00';
    const files = [lines.filter((line) => !isDefinition(line)), lines.filter(isDefinition)];
    expect(
      sorted(
        readExport(
          files.map((file) => sourceOf(file)),
          layout,
        ).design,
      ),
    ).toBe(sorted(designOf(orders)));
  });

  test('reports a line whose owner is missing, and counts the ignored ones', () => {
    const { findings } = readExport(
      [sourceOf([...lines, 'ORD0412TX10 NOTES', 'ORD0412EL10 NOSUCH'.padEnd(40) + '010'])],
      layout,
    );
    expect(findings.map(({ rule }) => rule)).toEqual(['ignored-record', 'misplaced-record']);
    expect(findings[1]!.message).toContain('NOSUCH is not defined in library ORD');
  });

  test('refuses the 80-column sample', () => {
    expect(classify(sourceOf(orders), layout)).toBe('export');
    expect(readExport([sourceOf(orders)], layout).unreadable).toHaveLength(1);
  });
});

test('the default layout is a valid layout file', () => {
  expect(parseLayout(JSON.stringify(DEFAULT_LAYOUT.description), 'f').records).toEqual(
    DEFAULT_LAYOUT.records,
  );
});

test('an extension moves fields and adds codes, and keeps the rest', () => {
  const layout = extended({
    dataStructure: { codes: ['A', 'Z1'], fields: { code: '5-6', name: [7, 42], type: 43 } },
  });
  const { design, findings } = readExport([sourceOf([' A  ORORDERS', ' Z1 OVVIEWS', ' 2OV10LIST'])], layout);
  expect([design.dataStructures.map(({ code }) => code), design.segments[0]!.name, findings]).toEqual([
    ['OR', 'OV'],
    'LIST',
    [],
  ]);
});

test.each<[() => unknown, string]>([
  [
    () => parseLayout('{\n"formatVersion": 1\n"extends": "default"}', 'site.json'),
    'site.json:3:1: This is not valid JSON',
  ],
  [() => layoutOf({ formatVersion: 2 }), 'formatVersion: must be 1'],
  [() => layoutOf({ recordLength: 80 }), 'lineCode is missing'],
  [() => layoutOf({ extends: 'default', recordLenght: 80 }), 'recordLenght'],
  [() => extended({ segmnt: { codes: ['Z'] } }), '"segmnt" is no kind of record'],
  [
    () => extended({ segment: { fields: { title: '50-60' } } }),
    '"title" is not one of its fields, which are code, name, occurs',
  ],
  [
    () => extended({ segment: { fields: { name: '9-3' } } }),
    'records.segment.fields.name: must be a column or a range',
  ],
  [
    () => extended({ segment: { fields: { name: '6-42' } } }),
    'code (columns 3-6) and name (columns 6-42) overlap',
  ],
  [() => extended({ segment: { fields: { occurs: '80-83' } } }), 'beyond the record length of 80'],
  [() => extended({ segment: { fields: { code: null } } }), 'the field code needs columns'],
  [() => extended({ segment: { codes: ['C'] } }), 'the code "C" is also that of dataElement'],
  [() => extended({ segment: { owner: '60-65' } }), 'only a description line has an owner'],
  [
    () => extended({ segmentLine: { owner: '75-78', ownerRecord: 'program' } }),
    'no definition that can have a -CE line',
  ],
])('a faulty layout is refused with the cause %#', (parse, cause) => expect(parse).toThrow(cause));

test('layouts that the first release wrote keep their meaning', () => {
  const stored = (name: string) =>
    parseLayout(readFileSync(`test/fixtures/released/layout-${name}.json`, 'utf8'), name);
  const tables = sourceOf(readFileSync('docs/examples/table-export.txt', 'utf8'));
  for (const { design, findings } of [
    readExport([sourceOf(orders)], stored('default')),
    readExport([tables], stored('tables')),
  ])
    expect([sorted(design), findings]).toEqual([sorted(designOf(orders)), []]);
});

test("a site's letters are translated, unused columns are passed over, and so is any header", () => {
  const layout = layoutOf({
    extends: 'default',
    header: 'any',
    records: { dataStructure: { letters: { type: { L: 'V' } }, unused: ['50-53'] } },
  });
  const lines = [
    ...Array<string>(12).fill('RQ PGM'),
    ' P50BA100M  A B',
    `${' AOVVIEWS'.padEnd(40)}L${'2024'.padStart(12)}`,
  ];
  const { design, findings } = readExport([sourceOf(lines)], layout);
  expect([design.dataStructures, design.unknown]).toMatchObject([[{ code: 'OV', type: 'V' }], []]);
  expect(findings.map(({ severity }) => severity)).toEqual(['info']);
});

test('a fault of a layout has its line and column', () => {
  const text =
    '{\n "formatVersion": 1, "extends": "default",\n "records": { "segment": { "fields": {\n   "title": "50" } } } }';
  expect(() => parseLayout(text, 'site.json')).toThrow(
    'site.json:4:4: This is no valid layout: records.segment: "title"',
  );
});
