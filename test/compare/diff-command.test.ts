import { expect, test } from '@jest/globals';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { repac } from '../support/cli.js';
import { scratchFolder } from '../support/gnucobol.js';
import { edit, programOf } from './support.js';

const { text } = programOf('ORB010');
const named = (name: string, cobol = text) => edit(cobol, /ID\. +ORB010/, `ID. ${name}`);
const drifted = edit(text, 'GO TO F05', 'GO TO F20');

async function diff(files: Record<string, string>, ...args: string[]) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), `${content}\n`);
  }
  const { code, stdout, stderr } = await repac(
    'diff',
    join(folder, 'a'),
    join(folder, 'b'),
    '--format',
    'json',
    ...args,
  );
  const report = stdout ? JSON.parse(stdout) : { programs: [] };
  return { code, stderr, report, statuses: report.programs.map(({ name, status }) => `${name} ${status}`) };
}

test('two files pair whatever their names, and lines count in the second', async () => {
  const { code, report } = await diff({ a: text, b: `      * ADDED\n${named('OTHER', drifted)}` });
  expect(code).toBe(1);
  expect(report.programs[0].differences.filter(({ drift }) => drift)).toMatchObject([
    {
      class: 'environment',
      line: 3,
      explanation: expect.stringContaining('ORB010 in the first file and OTHER'),
    },
    { class: 'procedure', line: text.split('\n').length + 1, cobol: [expect.stringContaining('F20')] },
  ]);
});

test('harmless differences exit 0, but not with --strict', async () => {
  const files = { a: text, b: text.replace(/^\d{6}/gm, '      ') };
  expect(await diff(files)).toMatchObject({ code: 0, statuses: ['ORB010 identical'] });
  expect(await diff(files, '--strict')).toMatchObject({ code: 1, statuses: ['ORB010 drifted'] });
});

test('folders pair by program name, across files, and list what one side lacks', async () => {
  const { code, statuses, report } = await diff({
    'a/unload': [named('ONE'), named('TWO'), named('GONE')].join('\n'),
    'b/one.cbl': named('ONE', drifted),
    'b/sub/two': named('TWO', drifted),
    'b/z': named('NEW'),
  });
  expect([code, statuses]).toEqual([
    1,
    ['ONE drifted', 'TWO drifted', 'NEW design-only', 'GONE design-only'],
  ]);
  expect(report.changes).toMatchObject([{ count: 2, programs: ['ONE', 'TWO'] }]);
});

test('a file against a folder is compared with its counterpart alone', async () => {
  const files = { 'a/1': named('ONE'), 'a/2': named('TWO'), b: named('TWO') };
  expect(await diff(files)).toMatchObject({ code: 0, statuses: ['TWO identical'] });
});

test('copybooks are compared too', async () => {
  const copybook = (size: number) => `       01 R.\n          05 A PIC X(${size}).\n          05 B PIC X.`;
  const { code, report } = await diff({ 'a/R.cpy': copybook(2), 'b/R.cpy': copybook(3) });
  expect(code).toBe(1);
  expect(report.programs[0].differences).toMatchObject([{ class: 'data', drift: true, line: 2 }]);
});

test("a copybook's labels and levels count, since the programs that copy it depend on them", async () => {
  const statusOf = async (a: string, b: string) => (await diff({ 'a/R.cpy': a, 'b/R.cpy': b })).statuses;
  const code = '       FIRST-STEP.\n           MOVE ZERO TO A.\n           MOVE 1 TO B.';
  const data = '          05 A PIC X.\n          05 B PIC X.';
  expect(await statusOf(code, code.replace('ZERO', 'ZEROS'))).toEqual(['R.cpy equivalent']);
  expect(await statusOf(code, code.replace('FIRST', 'OTHER'))).toEqual(['R.cpy drifted']);
  expect(await statusOf(data, data.replace('X.', 'X DISPLAY.'))).toEqual(['R.cpy equivalent']);
  expect(await statusOf(data, data.replaceAll('05', '10'))).toEqual(['R.cpy drifted']);
});

test('a missing or empty side is trouble, never "no difference"', async () => {
  expect(await diff({ a: text })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('cannot be read'),
  });
  expect(await diff({ a: text, 'b/notes': 'Nothing.' })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('no COBOL'),
  });
});
