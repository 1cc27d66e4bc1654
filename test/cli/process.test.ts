import { beforeAll, expect, test } from '@jest/globals';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, openSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { ADDITION, asSubtraction, buildEstate } from '../../scripts/benchmark/estate.js';
import { audit, type AuditResult } from '../../src/index.js';
import { repac } from '../support/cli.js';
import { describeNeeding } from '../support/needs.js';
import { cobolOf, edited } from '../workflows/audit/estate.js';
import { contentsOf, folderWith } from './folder.js';

// These tests run the built command, as `npm test` leaves it.
const BIN = 'bin/repac.js';
const node = (args: string[], options = {}) =>
  spawnSync(process.execPath, args, { encoding: 'utf8', maxBuffer: 2 ** 26, ...options });
const withDevice = (name: string, check: () => void) =>
  describeNeeding('/dev/full', existsSync('/dev/full'))(name, () => test('on a device', check));

const estate = folderWith();
let drifted = 0;

beforeAll(() => {
  ({ drifted } = buildEstate(estate(), 7, 20));
});

test('workers and the cache give the bytes of one thread, and of the library, on an export large enough to be deferred', () => {
  const [alone, workers] = ['1', '3'].map((jobs) =>
    node([BIN, 'audit', estate(), 'samples', '-f', 'json', '-j', jobs]),
  );
  expect([workers!.status, workers!.stderr, workers!.stdout]).toEqual([1, '', alone!.stdout]);
  const cache = folderWith()();
  for (const jobs of ['2', '1'])
    expect(node([BIN, 'audit', estate(), 'samples', '-f', 'json', '-j', jobs, '--cache', cache]).stdout).toBe(
      alone!.stdout,
    );
  const result = JSON.parse(alone!.stdout) as AuditResult;
  expect(drifted).toBeGreaterThan(0);
  expect(
    result.programs.filter(({ file, status }) => file.startsWith(estate()) && status === 'drifted'),
  ).toHaveLength(drifted);
  const files = result.inputs.map(({ file }) => ({ file, bytes: readFileSync(file) }));
  expect(JSON.parse(JSON.stringify(audit(files)))).toEqual(result);
});

test.each([
  'recover COBOL -f json',
  'generate samples/design/orders.txt -o OUT',
  'migrate samples/design/orders.txt COBOL -o OUT',
  'restructure COBOL -o OUT --copybooks',
  'diff snapshots/cobol samples/cobol/BLB040.cbl -f json',
  'parse COBOL -f json',
  'impact AMOUNT COBOL',
  'descriptions COBOL -o OUT',
])('workers give the bytes of one thread: %s', async (line) => {
  const out = folderWith()('out');
  const cobol = ['BLB030', 'BLB060', 'ORB010'].map((name) => `samples/cobol/${name}.cbl`);
  const args = line.split(' ').flatMap((word) => ({ COBOL: cobol, OUT: out })[word] ?? word);
  const takeFiles = () => {
    const paths = existsSync(out) ? contentsOf(out).map((path) => join(out, path)) : [];
    const files = paths.map((path) => [path, statSync(path).isFile() && readFileSync(path, 'latin1')]);
    rmSync(out, { recursive: true, force: true });
    return files;
  };
  const alone = { ...(await repac(...args, '-j', '1')), files: takeFiles() };
  expect(alone.code).toBeLessThan(2);
  expect(alone.stdout.length + alone.files.length).toBeGreaterThan(2);
  const { status: code, stdout, stderr } = node([BIN, ...args, '-j', '2']);
  expect({ code, stdout, stderr, files: takeFiles() }).toEqual(alone);
});

test('the cache of a large estate follows each change, rewrites only the text that changed, and mends a damaged text', () => {
  const [at, cache] = [folderWith(), folderWith()];
  const { design, files } = buildEstate(at(), 8, 40);
  const run = (...more: string[]) => {
    const { stdout, stderr } = node([BIN, 'audit', at(), '-f', 'json', '-j', '2', ...more]);
    expect(stderr).toBe('');
    return stdout;
  };
  const change = (file: string, edit: (text: string) => string) => {
    const text = readFileSync(file, 'utf8');
    expect(edit(text)).not.toBe(text);
    writeFileSync(file, edit(text));
  };
  /** The entries that hold -P records as text. */
  const texts = () =>
    readdirSync(cache())
      .map(cache)
      .filter((file) => /^.{76}null/.test(readFileSync(file, 'utf8')));
  const stamps = () => texts().map((file) => file + statSync(file, { bigint: true }).mtimeNs);
  let report = run('--cache', cache());
  /** Expects a new report, the same with the cache and without, and says how many texts were written. */
  const rewritten = () => {
    const [before, old] = [stamps(), report];
    report = run();
    expect(report).not.toBe(old);
    expect(run('--cache', cache())).toBe(report);
    return stamps().filter((stamp) => !before.includes(stamp)).length;
  };
  const subtracting = (text: string) => text.replace(new RegExp(ADDITION, 'm'), asSubtraction);
  expect(texts().length).toBeGreaterThan(1);

  // The thread that reads ahead starts with the last file.
  const last = files.at(-1)!;
  change(last, subtracting);
  expect(rewritten()).toBe(0);

  change(design, (text) => {
    const start = text.lastIndexOf('\n 0P');
    return text.slice(0, start) + text.slice(start).replace(/^( P.{7})A {2}/m, '$1S  ');
  });
  expect(rewritten()).toBe(1);

  for (const file of texts()) change(file, (text) => text.replace(/^( P.{7})A {2}/gm, '$1S  '));
  change(last, subtracting);
  expect(rewritten()).toBe(texts().length);
}, 120_000);

test.each([
  ['an audit', [BIN, 'audit', 'samples', '--fail-on', 'never']],
  ['a measurement', ['scripts/measure.js', 'samples']],
])('a closed pipe ends %s in silence, and not with a clean verdict', async (_, args) => {
  const child = spawn(process.execPath, args);
  child.stdout.destroy();
  let stderr = '';
  child.stderr.on('data', (data) => (stderr += data));
  expect([(await once(child, 'close'))[0], stderr]).toEqual([141, '']);
});

withDevice('a full disk gives its cause and exit 2', () => {
  const args = [BIN, 'audit', 'samples/design/orders.txt'];
  const outcomes = [
    node(args, { stdio: ['ignore', openSync('/dev/full', 'w'), 'pipe'] }),
    node([...args, '-o', '/dev/full']),
  ];
  for (const outcome of outcomes)
    expect(outcome).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^repac: .*no space left on device\.\n$/),
    });
});

test('Ctrl-C leaves the earlier report, and nothing else', async () => {
  const at = folderWith({ 'report.txt': 'earlier' });
  const child = spawn(process.execPath, [BIN, 'audit', estate('cobol'), '-o', at('report.txt')]);
  const closed = once(child, 'close');
  while (contentsOf(at()).length < 2 && child.exitCode === null) await sleep(5);
  child.kill('SIGINT');
  expect((await closed)[0]).toBe(130);
  expect([contentsOf(at()), readFileSync(at('report.txt'), 'utf8')]).toEqual([['report.txt'], 'earlier']);
});

withDevice('a program can come through a pipe', () => {
  const script = `cat samples/cobol/ORB010.cbl | "${process.execPath}" ${BIN} audit /dev/stdin -f json`;
  expect(JSON.parse(spawnSync('sh', ['-c', script], { encoding: 'utf8' }).stdout).programs).toMatchObject([
    { status: 'identical' },
  ]);
});

test('--help loads no grammar, no code page and no stage', () => {
  const at = folderWith({
    'hooks.mjs': `import { appendFileSync } from 'node:fs';
      export function load(url, context, next) { appendFileSync(new URL('loaded', import.meta.url), url + '\\n'); return next(url, context); }`,
    'register.mjs': "import { register } from 'node:module'; register('./hooks.mjs', import.meta.url);",
  });
  expect(node(['--import', pathToFileURL(at('register.mjs')).href, BIN, 'audit', '--help']).stdout).toContain(
    '--baseline',
  );
  const loaded = readFileSync(at('loaded'), 'utf8').split('\n');
  expect(loaded.some((url) => url.endsWith('dist/cli/main.js'))).toBe(true);
  const heavy =
    /nearley|\/moo\/|code-?pages?|piscina|\/zod\/|dist\/(?:grammars|generate|recover|rules|compare)\//;
  expect(loaded.filter((url) => heavy.test(url))).toEqual([]);
});

test('the shell gets commands and options to complete', () => {
  expect(node([BIN, 'completion'], { env: { SHELL: '/bin/bash' } }).stdout).toMatch(/complete .* repac\n/);
  const offered = (...words: string[]) =>
    node([BIN, '--get-yargs-completions', 'repac', ...words], { env: { SHELL: '/bin/bash' } }).stdout.split(
      '\n',
    );
  expect(offered('')).toContain('audit');
  expect(offered('audit', 'x', '--')).toContain('--baseline');
  expect(offered('audit', 'x')).toEqual(['']);
  expect(offered('audit', 'x', '--format', '')).toContain('sarif');
});

test('the example of the library runs, and the manual shows it as it is', () => {
  expect(
    node(['docs/examples/library.js', 'samples/design/orders.txt']).stdout.trimEnd().split('\n'),
  ).toEqual([
    'ORB010 identical',
    'ORS010 identical',
    'ORS020 identical',
    'uncalled-extraction-method SAMEDAY',
    'inactive-user-service SHIP',
    'inactive-extraction-method UNSHIPPED',
    'recovered ORB010',
    'left after migration: SAMEDAY',
  ]);
  expect(readFileSync('docs/reference/library.md', 'utf8')).toContain(
    readFileSync('docs/examples/library.js', 'utf8'),
  );
});

test('the measuring script counts a line that does not come back', () => {
  const whole = cobolOf('ORB010');
  const lines = whole.text.trimEnd().split('\n').length;
  const at = folderWith({
    a: whole.text,
    b: edited(whole, 'ITER-FN.  GO TO F05.', 'ITER-FN.  GO TO F20.').text,
  });
  const { status, stdout } = node(['scripts/measure.js', '--at-least', '100', at()]);
  expect(status).toBe(1);
  expect(stdout).toMatch(
    new RegExp(`ORB010 +${lines} +${lines} +0 +0 +100.00%.*\nORB010 +${lines} +${lines - 1} +1 +1 +99`),
  );
});
