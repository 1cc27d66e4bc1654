import { expect, test } from '@jest/globals';
import { cpSync, existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ORDERS } from '../../compare/support.js';
import { repac } from '../../support/cli.js';
import { record } from '../../support/design.js';
import { scratchFolder } from '../../support/gnucobol.js';

function contents(folder: string) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  const paths = files.map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(
    paths.map((path) => [path.slice(folder.length + 1), readFileSync(path, 'latin1')]),
  );
}

function estate(design = ORDERS.slice(0, ORDERS.indexOf(' H1OR '))) {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'export.txt'), design);
  return { folder, input: join(folder, 'export.txt'), out: join(folder, 'out') };
}

test('the samples migrate to an estate that audits identical, and that a second migration leaves as it is', async () => {
  const folder = scratchFolder();
  const [input, first, second] = ['input', 'first', 'second'].map((name) => join(folder, name)) as [
    string,
    string,
    string,
  ];
  cpSync('samples', input, { recursive: true });
  const { code, stdout } = await repac('migrate', input, '-o', first, '--format', 'json');
  const { migration } = JSON.parse(stdout);
  expect(contents(input)).toEqual(contents('samples'));
  expect([code, migration.conflicts.length > 0]).toEqual([1, true]);
  expect(migration.changes.map(({ kind }) => kind)).toEqual(
    expect.arrayContaining(['production-edit', 'recovered', 'user-service', 'extraction-method']),
  );
  expect(Object.keys(contents(first))).toEqual(
    expect.arrayContaining([
      'design.txt',
      'json/segments/OR10.json',
      'cobol/ORS020.cbl',
      'report/index.html',
    ]),
  );

  const audit = JSON.parse((await repac('audit', first, '--format', 'json')).stdout);
  expect(new Set(audit.programs.map(({ status, design }) => `${status} ${design}`))).toEqual(
    new Set(['identical export']),
  );
  expect(
    audit.findings.filter(({ rule, severity }) => rule.startsWith('inactive') || severity === 'error'),
  ).toEqual([]);

  const again = JSON.parse((await repac('migrate', first, '-o', second, '--format', 'json')).stdout);
  expect(again.migration).toEqual({ changes: [], conflicts: [] });
  const withoutReport = (path: string) =>
    Object.entries(contents(path)).filter(([name]) => !name.startsWith('report'));
  expect(withoutReport(second)).toEqual(withoutReport(first));
}, 120_000);

test('--dry-run lists the changes and writes nothing', async () => {
  const { input, out } = estate(ORDERS);
  const { stdout } = await repac('migrate', input, '-o', out, '--dry-run');
  expect(stdout).toContain('User service SHIP');
  expect(existsSync(out)).toBe(false);
});

test('a folder that is not empty needs --force, which deletes nothing and names what is stale', async () => {
  const { input, out } = estate();
  mkdirSync(join(out, 'cobol'), { recursive: true });
  writeFileSync(join(out, 'cobol/OLD.cbl'), 'mine');
  expect(await repac('migrate', input, '-o', out)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--force'),
  });
  expect(contents(out)).toEqual({ 'cobol/OLD.cbl': 'mine' });
  expect(await repac('migrate', input, '-o', out, '--force')).toMatchObject({
    stderr: expect.stringContaining('OLD.cbl: This was there before'),
  });
  expect(contents(out)).toMatchObject({ 'cobol/OLD.cbl': 'mine', 'cobol/ORB010.cbl': expect.any(String) });
});

test('an input is never overwritten, and the refusal leaves nothing behind', async () => {
  const { folder } = estate();
  cpSync('samples/cobol/ORB010.cbl', join(folder, 'cobol/ORB010.cbl'));
  const before = contents(folder);
  expect(await repac('migrate', folder, '-o', folder, '--force')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('never overwrites an input'),
  });
  expect(contents(folder)).toEqual(before);
  expect(readdirSync(folder).sort()).toEqual(['cobol', 'export.txt']);
});

test('nothing is written when an input cannot be read', async () => {
  const { folder, input, out } = estate();
  expect(await repac('migrate', input, join(folder, 'missing'), '-o', out)).toMatchObject({ code: 2 });
  expect(existsSync(out)).toBe(false);
});

test('names stay inside the folder, and distinct on a disk that ignores case', async () => {
  const programs = [
    ['../A', '../../X'],
    ['B', 'same'],
    ['C', 'SAME'],
  ];
  const { folder, input, out } = estate(
    programs
      .map(([code = '', externalName = '']) => record('0', { code, externalName, kind: 'P' }))
      .join('\n'),
  );
  await repac('migrate', input, '-o', out);
  expect(readdirSync(folder).sort()).toEqual(['export.txt', 'out']);
  expect(new Set(readdirSync(join(out, 'cobol')).map((name) => name.toUpperCase())).size).toBe(3);
  expect(readdirSync(join(out, 'json/programs'))).toHaveLength(3);
});

test('EBCDIC output audits as it is', async () => {
  const { input, out } = estate(ORDERS);
  await repac('migrate', input, '-o', out, '--output-encoding', 'ibm-297');
  expect(readFileSync(join(out, 'cobol/ORB010.cbl')).subarray(0, 6)).toEqual(
    Buffer.from([0xf0, 0xf0, 0xf0, 0xf1, 0xf0, 0xf0]),
  );
  const { programs } = JSON.parse((await repac('audit', out, '--format', 'json')).stdout);
  expect(programs.map(({ status }) => status)).toEqual(['identical', 'identical', 'identical']);
});
