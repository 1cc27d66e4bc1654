import { describe, expect, test } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { COMMANDS } from '../../src/cli/main.js';
import { FileNames } from '../../src/cli/output.js';
import { jsonParts } from '../../src/cli/runs/design-json.js';
import { wantsColor } from '../../src/cli/terminal.js';
import { designToJson } from '../../src/syntax/export/json.js';
import { readExport } from '../../src/syntax/export/read.js';
import { cobolOf, edited, handWritten, ORDERS, replaced } from '../workflows/audit/estate.js';
import { repac } from '../support/cli.js';
import { auditJson, contentsOf, folderWith } from './folder.js';

const batch = cobolOf('ORB010');

describe('generate', () => {
  test('writes each program under its external name, warns, and exits 0', async () => {
    const at = folderWith({ design: ORDERS });
    const { code, stderr } = await repac('generate', at('design'), '-o', at('new/cobol'));
    expect([code, contentsOf(at('new/cobol'))]).toEqual([0, ['ORB010.cbl', 'ORS010.cbl', 'ORS020.cbl']]);
    expect(stderr).toContain('design:75: warning inactive-user-service');
  });

  test('takes --target and --profile', async () => {
    const at = folderWith({ design: ORDERS });
    await repac(
      'generate',
      at('design'),
      '-o',
      at('out'),
      '--target',
      'pacbase',
      '--profile',
      'Quote=double',
      '--profile',
      'sequenceStep=10',
    );
    const expected = cobolOf('ORS020', ORDERS, { target: 'pacbase', quote: 'double', sequenceStep: '10' });
    expect(readFileSync(at('out/ORS020.cbl'), 'utf8')).toBe(expected.text);
    expect(expected.text).not.toBe(cobolOf('ORS020').text);
  });

  test('writes EBCDIC records of 80 bytes', async () => {
    const at = folderWith({ design: ORDERS });
    await repac('generate', at('design'), '-o', at('out'), '--output-encoding', 'ibm-297');
    const bytes = readFileSync(at('out/ORB010.cbl'));
    expect([bytes.length, bytes.subarray(3, 9).toString('hex')]).toEqual([
      batch.text.trimEnd().split('\n').length * 80,
      'f1f0f040c9c4',
    ]);
    expect((await auditJson(at(), '--fail-on', 'drift')).result.summary.programs.identical).toBe(3);
  });

  test('does not pass an incomplete program off as whole', async () => {
    const at = folderWith({ design: replaced(ORDERS, ' MORMSUM', ' MABSENT') });
    const { code, stderr } = await repac('generate', at('design'), '-o', at('out'));
    expect([code, contentsOf(at('out'))[0]]).toEqual([1, 'ORB010.cbl.incomplete']);
    expect(stderr).toContain('missing-macro');
    expect(stderr).not.toContain('cannot-generate');
  });

  test('writes nothing when one file would replace COBOL among the inputs', async () => {
    const at = folderWith({ design: ORDERS, 'cobol/ORS020.cbl': handWritten('ORS020') });
    expect((await repac('generate', at(), '-o', at('cobol'))).code).toBe(2);
    expect(contentsOf(at('cobol'))).toEqual(['ORS020.cbl']);
    expect(readFileSync(at('cobol/ORS020.cbl'), 'utf8')).toBe(handWritten('ORS020'));
  });

  test('refuses COBOL', async () => {
    const at = folderWith({ cobol: batch.text });
    expect(await repac('generate', at('cobol'), '-o', at('out'))).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('repac recover'),
    });
  });
});

test('restructure keeps an encoding of one byte a character, so that no literal grows', async () => {
  const code = [
    'IDENTIFICATION DIVISION.',
    'PROGRAM-ID. SUMMER.',
    'PROCEDURE DIVISION.',
    "    DISPLAY 'été'.",
  ];
  const at = folderWith({ cobol: Buffer.from(code.map((line) => `       ${line}\n`).join(''), 'latin1') });
  await repac('restructure', at('cobol'), '--encoding', 'latin-1', '-o', at('kept'));
  await repac(
    'restructure',
    at('cobol'),
    '--encoding',
    'latin-1',
    '-o',
    at('asked'),
    '--output-encoding',
    'utf-8',
  );
  expect(readFileSync(at('kept/SUMMER.cbl'), 'latin1')).toContain("'été'");
  expect(readFileSync(at('asked/SUMMER.cbl'), 'utf8')).toContain("'été'");
});

test('a design written as JSON in parts is the same text', () => {
  const { design } = readExport([{ file: 'design', lines: ORDERS.split('\n') }]);
  for (const each of [design, { ...design, programs: [] }, { ...design, components: [] }])
    expect([...jsonParts(each)].join('')).toBe(designToJson(each));
});

test('file names stay in their folder and apart', () => {
  const names = new FileNames();
  expect(['../UP', 'A/B', 'a_b', '', 'NUL', '-rf', '££X'].map((name) => names.next(name, '.cbl'))).toEqual(
    ['___UP', 'A_B', 'a_b~2', '_', 'NUL_', '_rf', '££X'].map((name) => `${name}.cbl`),
  );
});

describe('recover', () => {
  test.each(['text', 'json'])('writes %s that gives the program back', async (format) => {
    const at = folderWith({ cobol: batch.text });
    const printed = await repac('recover', at('cobol'), '--format', format);
    expect(await repac('recover', at('cobol'), '--format', format, '-o', at('design'))).toEqual({
      code: 0,
      stdout: '',
      stderr: expect.stringMatching(/^Recovered 1 program, 1 proved\. Kept as raw text: 0 of .*\n$/),
    });
    expect(readFileSync(at('design'), 'utf8')).toBe(printed.stdout);
    await repac('generate', at('design'), '-o', at('out'));
    expect(readFileSync(at('out/ORB010.cbl'), 'utf8')).toBe(batch.text);
  });

  test('keeps a line that was added by hand', async () => {
    const cobol = edited(batch, /^(?=.{7}F70CA-FN)/m, "           DISPLAY 'BY HAND'.\n").text;
    expect((await repac('recover', folderWith({ cobol })())).stdout).toContain("'BY HAND'");
  });

  test('warns of an edit that no design can hold', async () => {
    const cobol = edited(batch, 'ITER-FN.  GO TO F05.', 'ITER-FN.  GO TO F20.').text;
    expect((await repac('recover', folderWith({ cobol })())).stderr).toMatch(/cobol:\d+: warning kept-code/);
  });

  test('writes nothing when there is no Pacbase program', async () => {
    const at = folderWith({ cobol: handWritten('OTHER') });
    expect(await repac('recover', at(), '-o', at('design'))).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('OTHER is left out'),
    });
    expect(contentsOf(at())).toEqual(['cobol']);
  });
});

test.each([
  [[], /Give a command/],
  [['audti', 'x'], /audit/],
  [['audit'], /repac audit --help/],
  [['audit', 'samples', '--colour'], /colour/],
  [['audit', 'samples', '--format', 'pdf'], /sarif/],
  [['audit', 'samples', '--jobs', '0'], /--jobs takes a whole number/],
  [['audit', 'samples', '--encoding', 'klingon'], /ibm-297/],
  [['audit', 'samples', '--settings', 'absent.json'], /absent.json: .*no such file/],
  [['audit', 'samples', '--baseline', 'package.json'], /package.json:1: this is no baseline/],
  [['audit', 'samples', '--layout', 'package.json'], /package.json/],
  [['generate', 'samples'], /output/],
  [['generate', 'samples', '-o', 'x', '--profile', 'quote=none'], /single, double/],
])('the wrong call %j exits 2 with its cause', async (args, cause) => {
  const { code, stdout, stderr } = await repac(...args);
  expect([code, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(cause);
  expect(stderr).not.toContain('fault in repac');
});

describe.each(COMMANDS.map((command) => command.usage.split(' ')[0]!))('the help of %s', (name) => {
  test('has examples, and the manual has its options', async () => {
    const { code, stdout } = await repac(name, '--help');
    expect([code, stdout]).toEqual([0, expect.stringContaining(`Examples:\n  repac ${name}`)]);
    const manual = readFileSync('docs/reference/commands.md', 'utf8');
    const options = [...stdout.matchAll(/^ {2}(?:-\w,| {3}) (--[\w-]+)/gm)].map((match) => match[1]!);
    expect(options).toContain('--help');
    expect(options.filter((option) => !manual.includes(option))).toEqual([]);
  });
});

test.each([
  [true, {}, true],
  [false, {}, false],
  [true, { NO_COLOR: '1' }, false],
  [true, { NO_COLOR: '' }, true],
  [true, { TERM: 'dumb' }, false],
  [false, { FORCE_COLOR: '1' }, true],
  [false, { FORCE_COLOR: '1', NO_COLOR: '1' }, false],
])('colour with terminal %s and %j is %s', (isTerminal, env, expected) => {
  expect(wantsColor(isTerminal, env)).toBe(expected);
});

test('--color colours a report in a pipe', async () => {
  expect((await repac('audit', 'samples/cobol/BLB010.cbl', '--color')).stdout).toContain('\x1b[');
  expect((await repac('audit', 'samples/cobol/BLB010.cbl')).stdout).not.toContain('\x1b');
});
