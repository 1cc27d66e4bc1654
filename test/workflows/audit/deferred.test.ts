import { expect, test } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { LazyDesign, readDeferring } from '../../../src/syntax/export/deferred.js';
import { DEFAULT_LAYOUT, readExport } from '../../../src/syntax/export/index.js';
import type { SourceText } from '../../../src/source/index.js';
import { record, sourceOf } from '../../support/design.js';

const SAMPLES = ['billing', 'customers', 'orders'].map((name) =>
  sourceOf(readFileSync(`samples/design/${name}.txt`, 'utf8'), name),
);
const define = (code: string, action = ' ') => record('0', { action, code, name: 'A PROGRAM', kind: 'P' });
const line = (number: number, fields = {}) =>
  record('P', { function: '50', number: String(number), operator: 'MES', operands: "'É'", ...fields });
const lines = [100, 110, 120, 130, 140, 150].map((number) => line(number));

/** Reads with everything deferred that can be, and expects what a plain reading gives. Returns how much was deferred. */
function compareReadings(...sources: SourceText[]) {
  const plain = readExport(sources);
  const { design, deferred, findings, unreadable } = readDeferring(sources, DEFAULT_LAYOUT, {
    lead: 0,
    records: 1,
  });
  const lazy = new LazyDesign(design, deferred);
  const late = [...lazy.design.programs, ...lazy.design.components].flatMap(
    (one) => lazy.readingOf(one)?.findings ?? [],
  );
  const inOrder = (all: typeof findings) => all.toSorted((a, b) => a.line - b.line);
  expect(JSON.parse(JSON.stringify({ ...lazy.design, unknown: [] }))).toEqual({
    ...plain.design,
    unknown: [],
  });
  expect(inOrder([...findings, ...late])).toEqual(inOrder(plain.findings));
  expect(unreadable).toEqual(plain.unreadable);
  return deferred?.parts.length ?? 0;
}

test('the samples read the same with their -P records deferred', () => {
  expect(compareReadings(...SAMPLES)).toBeGreaterThan(10);
});

test.each([
  ['overflow records', [define('A1'), line(100, { operands: 'X'.repeat(90) }), line(110)], 1],
  [
    'other records in between',
    [define('A1'), line(100), '', ' ZZ UNKNOWN', record('M', { macro: 'M1' }), ...lines.slice(1)],
    1,
  ],
  ['a repeated key', [define('A1'), ...lines, line(100, { operands: 'OTHER' })], 1],
  ['a deleted line', [define('A1'), ...lines, line(100, { action: 'D' })], 1],
  ['a cut-off record', [define('A1'), ...lines, ' P5', define('A2'), ...lines], 2],
  ['lines under another kind of entity', [define('A1'), ...lines, record('A', { code: 'AA' }), line(200)], 1],
  [
    'an entity that is changed further down',
    [define('A1'), ...lines, define('A2'), ...lines, define('A1', 'M'), line(105)],
    1,
  ],
  ['an entity that is deleted', [define('A1'), ...lines, define('A1', 'D')], 0],
])('%s', (_, records, deferred) => {
  expect(compareReadings(sourceOf(records))).toBe(deferred);
});

test('a file that ends in the middle of a literal is still cut off', () => {
  const source = {
    ...sourceOf([define('A1'), ...lines, line(200, { operands: "'OPEN" })]),
    unterminated: true,
  };
  expect(readExport([source]).findings).toMatchObject([{ rule: 'cut-off-record' }]);
  compareReadings(source);
});

test('unknown records are weighed against the whole file', () => {
  const unknown = Array<string>(5).fill(' ZZ UNKNOWN');
  compareReadings(sourceOf([define('A1'), ...lines, ...unknown]));
});

test('deferred records that do not fit the layout are refused', () => {
  const shifted = lines.map((text) => text.replace(' P50', ' P 50'));
  const { design, deferred } = readDeferring([sourceOf([define('A1'), ...shifted])], DEFAULT_LAYOUT, {
    lead: 0,
    records: 1,
  });
  const lazy = new LazyDesign(design, deferred);
  expect(lazy.readingOf(lazy.design.programs[0]!)?.refusal?.message).toMatch(/does not fit the layout/);
});
