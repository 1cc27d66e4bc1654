import { expect, test } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { DEFAULT_LAYOUT, designFromJson, parseLayout } from '../../../src/syntax/export/index.js';
import { KINDS, type KindName } from '../../../src/syntax/export/kinds.js';
import { ENCODINGS, LIMITS } from '../../../src/source/index.js';
import { designOf } from '../../support/design.js';

const page = (name: string) => readFileSync(`docs/reference/${name}.md`, 'utf8');
const section = (name: string, title: string) => page(name).split(`\n## ${title}\n`)[1]!.split('\n## ')[0]!;
const blocks = (text: string) => [...text.matchAll(/^```\w*\n([^]*?)\n```$/gm)].map(([, block]) => block!);
const rows = (text: string) =>
  text
    .split('\n')
    .filter((line) => line.startsWith('|'))
    .slice(2)
    .map((line) =>
      line
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim().replaceAll('`', '')),
    );

test('the table of records is the default layout', () => {
  const expected = Object.entries(DEFAULT_LAYOUT.description.records).map(([name, { codes, fields }]) => [
    codes[0],
    name,
    KINDS[name as KindName]?.key.join(', ') ?? '',
    Object.entries(fields)
      .map((field) => field.join(' '))
      .join(', '),
  ]);
  expect(rows(section('export-format', 'Records')).map((row) => row.toSpliced(1, 1))).toEqual(expected);
});

test('the limits and the encodings are those of the code', () => {
  expect(
    rows(section('input-files', 'Limits')).map(([, value]) => Number(value!.replaceAll(',', ''))),
  ).toEqual(Object.values(LIMITS));
  expect(
    rows(section('input-files', 'Encodings'))
      .flatMap(([, names]) => names!.split(', '))
      .sort(),
  ).toEqual(ENCODINGS.toSorted());
});

test('the examples read as the text says', () => {
  const [records, overflow, controls, json] = blocks(page('export-format'));
  expect(designOf(records!).segments[0]!.lines[0]!.element).toBe('AMOUNT');
  expect(designOf([' 0PGM', overflow!]).programs[0]!.procedure[0]!.operands).toBe(
    'INSPECT WT00-NAME REPLACING ALL LOW-VALUE BY SPACE',
  );
  expect(designOf([' 0PGM', controls!]).programs[0]!.procedure[0]!.operands).toBe("'A\nB'");
  expect(designFromJson(json!, 'f').segments[0]!.lines).toHaveLength(1);
  expect(
    parseLayout(blocks(section('site-layout', 'A small change'))[0]!, 'f').records.get('5'),
  ).toMatchObject({ kind: { name: 'segment' } });
});
