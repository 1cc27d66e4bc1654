import { beforeAll, expect, test } from '@jest/globals';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { AuditResult } from '../../src/report/index.js';
import { schemaErrors } from '../report/schema.js';
import { repac } from '../support/cli.js';
import { checkSyntax } from '../support/exec.js';
import { describeWithCobol, run, scratchFolder } from '../support/gnucobol.js';

let result: AuditResult;

beforeAll(async () => {
  result = JSON.parse((await repac('audit', 'samples', '--format', 'json')).stdout);
});

test('the production COBOL is what the generator and the named edits give', () => {
  expect(run('.', process.execPath, ['scripts/make-samples.js', '--check'])).toBe('');
});

test('generate gives the expected COBOL', async () => {
  const folder = scratchFolder();
  await repac('generate', 'samples/design', '-o', folder);
  const contents = (path: string) =>
    Object.fromEntries(readdirSync(path).map((name) => [name, readFileSync(join(path, name), 'utf8')]));
  expect(contents(folder)).toEqual(contents('snapshots/cobol'));
});

test('each sample has the status and the drift that its edits call for', () => {
  const verdicts = result.programs.map(({ name, design, status, differences }) => [
    name,
    [
      design,
      status,
      ...differences.filter(({ drift }) => drift).map((each) => `${each.class} in ${each.origin?.entity}`),
    ].join(', '),
  ]);
  expect(Object.fromEntries(verdicts)).toEqual({
    BLB010: 'export, drifted, specific-code in BLMVAT',
    BLB020: 'export, equivalent',
    BLB030: 'export, drifted, segment in RT00, specific-code in BLMVAT',
    BLB040: 'export, drifted, specific-code in BLB040',
    BLB050: 'export, drifted, specific-code in BLB050',
    BLB060: 'export, drifted, specific-code in BLMVAT',
    BLB070: 'export, drifted, skeleton in BLB070',
    BLB080: 'export, design-only',
    BLB090: 'recovered, identical',
    CDLIST: 'export, identical',
    CHKDIGIT: ', not-pacbase',
    CSM010: 'export, identical',
    CSS010: 'export, identical',
    CSS020: 'export, identical',
    ORB010: 'export, identical',
    ORS010: 'export, identical',
    ORS020: 'export, identical',
  });
});

test('the changed Macro is one entry with its cause', () => {
  expect(result.changes.filter(({ drift }) => drift)).toMatchObject([
    { programs: ['BLB010', 'BLB030', 'BLB060'], cause: { entity: 'BLMVAT' } },
  ]);
});

test('the only warnings are for the lost design, and the three about the protected Macros', () => {
  const findings = result.findings.filter(({ severity }) => severity !== 'info');
  expect(findings.map(({ severity, rule, subject }) => `${severity} ${rule} ${subject}`)).toEqual([
    'warning missing-design BLB090',
    'warning uncalled-extraction-method SAMEDAY',
    'warning inactive-user-service SHIP',
    'warning inactive-extraction-method UNSHIPPED',
  ]);
});

test('the JSON of an audit, a diff and a migration fits the published schema', async () => {
  const folder = join(scratchFolder(), 'migrated');
  await repac('migrate', 'samples', '-o', folder);
  const diff = await repac('diff', 'snapshots/cobol', 'samples/cobol', '--format', 'json');
  const reports = [
    result,
    JSON.parse(diff.stdout),
    JSON.parse(readFileSync(join(folder, 'report/report.json'), 'utf8')),
  ];
  expect(reports.flatMap(schemaErrors)).toEqual([]);
});

test('what npm start shows is short, and its last screen holds both inactive warnings', async () => {
  const { code, stdout } = await repac('audit', 'samples', '--fail-on', 'never');
  const lines = stdout.split('\n');
  expect(code).toBe(0);
  expect(lines.length).toBeLessThan(80);
  expect(lines.slice(-30).join('\n')).toMatch(/^@@ [^]*inactive-user-service[^]*inactive-extraction-method/m);
});

describeWithCobol('the generated samples', () => {
  test('compile, with their EXEC blocks set aside', () => {
    const programs = readdirSync('snapshots/cobol').map((name) => [
      name.replace('.cbl', ''),
      readFileSync(join('snapshots/cobol', name), 'utf8').split('\n'),
    ]);
    expect(programs.length).toBeGreaterThan(10);
    checkSyntax(scratchFolder(), Object.fromEntries(programs));
  });
});
