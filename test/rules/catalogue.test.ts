import { spawnSync } from 'node:child_process';
import { readFileSync, readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from '@jest/globals';
import { OPTIONS } from '../../src/design/options/options-table.js';
import { OTHER_FINDINGS } from '../../src/rules/other-findings.js';
import { RULES } from '../../src/rules/registry.js';

const path = (relative: string) => fileURLToPath(new URL(`../../${relative}`, import.meta.url));
const stems = (folder: string) =>
  readdirSync(path(folder), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => basename(file).replace(/\..*/, ''))
    .sort();
const names = RULES.map(({ name }) => name).sort();
const allNames = [...names, ...OTHER_FINDINGS.map(({ name }) => name)];

test('each rule has one file and one file of tests, named after it', () => {
  expect(stems('src/rules/checks')).toEqual(names);
  expect(stems('test/rules/checks')).toEqual(names);
});

test('no two findings share a name', () => {
  expect(new Set(allNames).size).toBe(allNames.length);
});

test('the tables of rules and options in the manual equal the code', () => {
  const { stderr, status } = spawnSync(process.execPath, [path('scripts/doc-tables.js'), '--check'], {
    encoding: 'utf8',
  });
  expect({ stderr, status }).toEqual({ stderr: '', status: 0 });
});

test('the settings know every finding that a stage raises, and no other', () => {
  const sources = readdirSync(path('src'), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts') && !/^(rules|grammars)\b/.test(file))
    .map((file) => readFileSync(path(`src/${file}`), 'utf8'))
    .join('\n');
  const raised = [
    ...sources.matchAll(
      /(?:\bfinding\(|\brule:)\s*'([a-z]+(?:-[a-z]+)+)'|'([a-z]+(?:-[a-z]+)+)',\s*'(?:error|warning|info)'/g,
    ),
  ];
  expect(
    raised.map(([, first, second]) => first ?? second!).filter((name) => !allNames.includes(name)),
  ).toEqual([]);
  expect(OTHER_FINDINGS.filter(({ name }) => !sources.includes(`'${name}'`))).toEqual([]);
});

test('an option has an effect only where it applies, and a default among its values', () => {
  for (const { name, targets, acts, values, default: usual } of OPTIONS) {
    expect([name, acts.filter((target) => !targets.includes(target))]).toEqual([name, []]);
    if (usual !== undefined) expect(usual).toMatch(values.pattern);
  }
});

test('the table of what is supported names only findings that exist', () => {
  const cited = [
    ...readFileSync(path('docs/reference/support.md'), 'utf8').matchAll(/`([a-z]+(?:-[a-z]+)+)`/g),
  ].map(([, name]) => name!);
  expect(cited.length).toBeGreaterThan(100);
  expect(cited.filter((name) => !allNames.includes(name))).toEqual([]);
});
