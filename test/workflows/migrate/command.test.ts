import { expect, test } from '@jest/globals';
import { cpSync, existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ORDERS } from '../../compare/support.js';
import { BANK, UNEDITED } from './bank.js';
import { edited } from './hot-fixes.js';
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
  expect(again.migration).toMatchObject({ changes: [], conflicts: [] });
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

function bank(code: string, lines: string[], design = BANK) {
  const { folder, input, out } = estate(design);
  const cobol = join(folder, `${code}.cbl`);
  writeFileSync(cobol, lines.map((line) => `${line}\n`).join(''));
  return {
    out,
    cobol,
    migrate: (...flags: string[]) => repac('migrate', input, cobol, '-o', out, '--force', ...flags),
  };
}

test('an edit that is not carried is drift against production and exit 1, until --resolve settles it', async () => {
  const { migrate } = bank('FEE010', edited(UNEDITED.FEE010!, [['GOBACK', 'STOP RUN']]));
  const outcome = async (...flags: string[]) => {
    const { code, stdout } = await migrate('--format', 'json', ...flags);
    const { migration, summary } = JSON.parse(stdout);
    return [code, migration.programs[0].againstProduction, summary.programs.drifted];
  };
  expect(await outcome()).toEqual([1, 'drifted', 1]);
  expect(await outcome('--resolve', 'production')).toEqual([0, 'equivalent', 0]);
});

test("a program on another skeleton is written as production's own COBOL", async () => {
  const foreign = UNEDITED.ACS010!.filter((line) => line[6] !== '*').map((line) =>
    line.replace(/\bF(SERVER|VV10)/g, 'G$1').replace("'OP' TO", "'KO' TO"),
  );
  const { migrate, cobol, out } = bank('ACS010', foreign);
  const written = () => readFileSync(join(out, 'cobol/ACS010.cbl'), 'utf8');
  expect(await migrate()).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("production's own COBOL"),
  });
  expect(written()).toBe(readFileSync(cobol, 'utf8'));
  expect([(await migrate('--replace-skeleton')).code, written()]).toEqual([
    1,
    expect.stringContaining('FSERVER'),
  ]);
});

test('a program with an undefined name is not written as whole', async () => {
  const { migrate, out } = bank('FEE020', UNEDITED.FEE020!, BANK.replace('A  1 WA00-BIG', 'A  1 WA00-HUGE'));
  expect((await migrate()).code).toBe(1);
  expect(readdirSync(join(out, 'cobol')).filter((name) => name.startsWith('FEE'))).toEqual([
    'FEE010.cbl.incomplete',
    'FEE020.cbl',
  ]);
});

test('nothing is written from a file that is cut off', async () => {
  const { migrate, out } = bank('FEE010', UNEDITED.FEE010!.slice(0, -11));
  expect(await migrate()).toMatchObject({ code: 2, stderr: expect.stringContaining('cut off') });
  expect(existsSync(out)).toBe(false);
});
