import { describe, expect, test } from '@jest/globals';
import { readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { audit, encode } from '../../src/index.js';
import { cobolOf, edited, ORDERS, replaced } from '../workflows/audit/estate.js';
import { repac } from '../support/cli.js';
import { fileForms } from '../support/file-forms.js';
import { auditJson, contentsOf, folderWith } from './folder.js';

const BATCH = replaced(replaced(ORDERS, / H1OR {4}[^]*/, ''), /( V3G.*\n)+/, '');
const cobol = cobolOf('ORB010').text;
const drifted = edited(cobolOf('ORB010'), 'WT00-TOTAL > ZERO', 'WT00-TOTAL < ZERO').text;
const BINARY = Uint8Array.from({ length: 4000 }, (_, index) => (index * 7) % 32);

describe('--fail-on', () => {
  const BARS = ['never', 'drift', 'error', 'warning', 'info'];
  const severity = (level: string) => JSON.stringify({ rules: { 'uncalled-extraction-method': level } });
  const uncalled = replaced(ORDERS, / H1OR {4}[^]*/, '');

  test.each([
    ['nothing', { design: BATCH, cobol, settings: '{}' }, [0, 0, 0, 0, 0]],
    ['drift', { design: BATCH, cobol: drifted, settings: '{}' }, [0, 1, 1, 1, 1]],
    ['an error', { design: uncalled, cobol, settings: severity('error') }, [0, 0, 1, 1, 1]],
    ['a warning', { design: uncalled, cobol, settings: '{}' }, [0, 0, 0, 1, 1]],
    ['an info', { design: uncalled, cobol, settings: severity('info') }, [0, 0, 0, 0, 1]],
  ])('on %s', async (_, files, codes) => {
    const at = folderWith(files);
    const run = async (...more: string[]) =>
      (await repac('audit', at(), '--settings', at('settings'), ...more)).code;
    for (const [index, bar] of BARS.entries())
      expect([bar, await run('--fail-on', bar)]).toEqual([bar, codes[index]]);
    expect(await run()).toBe(codes[3]);
  });
});

describe('inputs that cannot be used', () => {
  const files = { empty: '', binary: BINARY, prose: 'Dear reader,\nthis is a letter.\n', cobol };

  test.each([
    ['missing', /no such file/],
    ['empty', /is empty/],
    ['binary', /is binary/],
    ['prose', /neither a Pacbase export nor a COBOL program/],
  ])('a named %s file gives its cause and exit 2, and the rest is reported', async (name, cause) => {
    const at = folderWith(files);
    const { code, stderr, result } = await auditJson(at(name), at('cobol'), '--fail-on', 'never');
    expect(code).toBe(2);
    expect(stderr).toContain(at(name));
    expect(stderr).toMatch(cause);
    expect(result.programs).toMatchObject([{ status: 'identical' }]);
  });

  test('in a folder they are counted as skipped, and a copybook is known for one', async () => {
    const copybook = '       01  REC.\n           05  FIELD PIC X.\n';
    const at = folderWith({
      ...files,
      copybook,
      '.git/old': drifted,
      'page.html': `<html>${'x'.repeat(50_000)}\n`,
    });
    const { code, result } = await auditJson(at());
    expect([code, result.summary.skippedFiles, result.programs.length]).toEqual([0, 4, 1]);
    expect(result.inputs.find(({ file }) => file === at('copybook'))?.kind).toBe('copybook');
  });

  test('a folder with nothing to audit is no clean result', async () => {
    expect(await repac('audit', folderWith({ empty: '' })())).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/is empty/),
    });
  });

  test('a cut-off record gives exit 2, wherever its file was found', async () => {
    const at = folderWith({ design: `${BATCH} P7\n` });
    for (const path of [at(), at('design')])
      expect(await repac('audit', path)).toMatchObject({
        code: 2,
        stderr: expect.stringMatching(/design:\d+: .*cut off/),
      });
  });

  test('cycles of symbolic links end with a message, and a file is read once under any name', async () => {
    const at = folderWith({ 'a/cobol': cobol });
    symlinkSync(at(), at('a/up'));
    symlinkSync(at('self'), at('self'));
    symlinkSync(at('a/cobol'), at('again'));
    const { code, stderr, result } = await auditJson(at(), at('a/cobol'));
    expect([code, result.programs.length]).toEqual([0, 1]);
    expect(stderr.match(/symbolic link/g)).toHaveLength(2);
  });
});

test('--encoding and --record-length reach the reader', async () => {
  const records = encode(cobol.trimEnd().split('\n'), { encoding: 'ibm-273', recordLength: 90 });
  const { result } = await auditJson(
    folderWith({ records })(),
    '--encoding',
    'cp273',
    '--record-length',
    '90',
  );
  expect(result.inputs).toMatchObject([{ encoding: 'ibm-273', records: 'fixed 90' }]);
  expect(result.programs).toMatchObject([{ status: 'identical' }]);
});

test('no form of a file is passed over, or taken for another kind, on its first bytes', async () => {
  const formsOf = (kind: string, text: string) =>
    [...fileForms(text.trimEnd().split('\n'), false)].map(
      ([name, bytes]) => [`${kind} ${name}`, bytes] as const,
    );
  const { result } = await auditJson(
    folderWith(Object.fromEntries([...formsOf('export', ORDERS), ...formsOf('cobol', cobol)]))(),
  );
  expect(result.inputs.length).toBeGreaterThan(40);
  expect(result.inputs.filter(({ file, kind }) => !basename(file).startsWith(kind))).toEqual([]);
  expect(result.summary.programs.identical).toBe(result.inputs.length / 2);
});

test('the command and the library give the same result', async () => {
  const { result } = await auditJson('samples');
  const files = result.inputs.map(({ file }) => ({ file, bytes: readFileSync(file) }));
  expect(JSON.parse(JSON.stringify(audit(files)))).toEqual(result);
});

describe('a baseline', () => {
  test('accepts what it was written from, and nothing new', async () => {
    const at = folderWith({ design: ORDERS, cobol: drifted });
    const gate = () => repac('audit', at(), '--baseline', at('known'));
    expect((await repac('audit', at(), '--write-baseline', at('known'))).code).toBe(0);
    expect(await gate()).toMatchObject({ code: 0, stderr: '' });
    writeFileSync(at('cobol'), replaced(drifted, 'ZERO TO WT00-TOTAL', '1000 TO WT00-TOTAL'));
    expect((await gate()).code).toBe(1);
    writeFileSync(at('cobol'), cobol);
    expect(await gate()).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('1 of its lines accepted nothing'),
    });
  });

  test('accepts a program that is known not to generate', async () => {
    const at = folderWith({ design: `${BATCH} MABSENT00\n`, cobol });
    expect((await repac('audit', at(), '--fail-on', 'drift')).code).toBe(1);
    await repac('audit', at(), '--write-baseline', at('known'));
    expect((await repac('audit', at(), '--baseline', at('known'))).code).toBe(0);
  });

  test('is not written from an incomplete audit', async () => {
    const at = folderWith({ cobol });
    expect((await repac('audit', at('cobol'), at('missing'), '--write-baseline', at('known'))).code).toBe(2);
    expect(contentsOf(at())).toEqual(['cobol']);
  });
});

describe('-o', () => {
  test.each(['design', 'cobol', 'link', 'settings', 'known'])('never replaces the input %s', async (name) => {
    const files = { design: BATCH, cobol, settings: '{}', known: 'repac-baseline 1\n' };
    const at = folderWith(files);
    symlinkSync(at('design'), at('link'));
    const outcome = await repac(
      'audit',
      at(),
      '--settings',
      at('settings'),
      '--baseline',
      at('known'),
      '-o',
      at(name),
    );
    expect(outcome).toMatchObject({ code: 2, stderr: expect.stringContaining('never overwrites an input') });
    for (const [file, text] of Object.entries(files)) expect(readFileSync(at(file), 'utf8')).toBe(text);
  });

  test('gives the same report again when it lies among the inputs', async () => {
    const at = folderWith({ design: BATCH, cobol });
    const report = async () => {
      expect(await repac('audit', at(), '--format', 'json', '-o', at('out/report.json'))).toMatchObject({
        code: 0,
        stdout: '',
      });
      return readFileSync(at('out/report.json'), 'utf8');
    };
    expect(await report()).toBe(await report());
  });
});

describe('--cache', () => {
  const other =
    replaced(BATCH, / 0ORB010[^]*/, '') +
    BATCH.slice(BATCH.indexOf(' 0ORB010')).replaceAll('ORB010', 'ORB020');
  const design = other + BATCH.slice(BATCH.indexOf(' 0ORB010'));
  const files = { design, one: drifted, two: cobolOf('ORB020', other).text };

  /** Audits with the cache and without, expects the same, and says how many entries were written: one for the exports, one for their rules, one a COBOL file. */
  async function rewritten(at: (name?: string) => string, ...more: string[]) {
    const stamps = () =>
      readdirSync(at('cache')).map((name) => name + statSync(at(`cache/${name}`), { bigint: true }).mtimeNs);
    const before = contentsOf(at()).includes('cache') ? stamps() : [];
    const paths = Object.keys(files).map(at);
    expect(await auditJson(...paths, '--cache', at('cache'), ...more)).toEqual(
      await auditJson(...paths, ...more),
    );
    return stamps().filter((stamp) => !before.includes(stamp)).length;
  }

  test.each([
    ['nothing', 'one', drifted, 0],
    ['a COBOL file', 'one', cobol, 1],
    ['a line of one Program', 'design', replaced(design, 'ZERO WT00-TOTAL', '1000 WT00-TOTAL'), 3],
    ['the place of every record', 'design', `\n${design}`, 2],
    ['a Macro', 'design', replaced(design, 'A  $4', 'S  $4'), 4],
    ['a Data Element', 'design', replaced(design, 'S9(7)V99  D', 'S9(9)V99  D'), 4],
    ['the set of Programs', 'design', other, 4],
  ])('after a change of %s, redoes what depends on it', async (_, name, text, redone) => {
    const at = folderWith(files);
    expect(await rewritten(at)).toBe(4);
    writeFileSync(at(name), text);
    expect(await rewritten(at)).toBe(redone);
  });

  test.each([
    ['Macro', 'A  $4', 'S  $4'],
    ['Segment', /( 2MV00[^]*? 3\d{3}AMOUNT.*\n)/, '$1 3990ORDDAT\n'],
  ])('after a change of a %s, does not redo a Program that has no use for it', async (_, from, to) => {
    const alone =
      " 0ORB020HELLO                               ORB020  PX\n P50  000N  GREET                           05BL\n P50  100MES'HELLO'\n";
    const at = folderWith({ design: BATCH + alone, one: cobol, two: cobolOf('ORB020', BATCH + alone).text });
    await rewritten(at);
    writeFileSync(at('design'), replaced(BATCH, from, to) + alone);
    expect(await rewritten(at)).toBe(3);
  });

  test('is not used with other settings', async () => {
    const at = folderWith({ ...files, settings: '{"rules": {"missing-macro": "off"}}' });
    await rewritten(at);
    expect(await rewritten(at, '--settings', at('settings'))).toBe(4);
  });

  test.each([
    ['emptied', () => ''],
    ['cut short', (text: string) => text.slice(0, -5)],
    [
      'altered',
      (text: string) => text.replace('"drifted"', '"identical"').replace('"findings"', '"Findings"'),
    ],
  ])('is rebuilt when its files are %s', async (_, damage) => {
    const at = folderWith(files);
    await rewritten(at);
    for (const name of readdirSync(at('cache')))
      writeFileSync(at(`cache/${name}`), damage(readFileSync(at(`cache/${name}`), 'utf8')));
    expect([await rewritten(at), await rewritten(at)]).toEqual([4, 0]);
  });
});
