import { describe, expect, test } from '@jest/globals';
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generate, parseLayout, read } from '../../../src/index.js';
import { repac } from '../../support/cli.js';
import { designOf } from '../../support/design.js';
import { scratchFolder } from '../../support/gnucobol.js';

const PASSWORD = 'QZJXWKVY';
const runs = Number(process.env.REPAC_RUNS ?? 0);

/** In a process of its own, since the search is several times slower inside the test runner. */
function learn(...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, ['bin/repac.js', 'learn', ...args], {
    encoding: 'utf8',
  });
  return { code: status, stdout, stderr };
}

test(
  "through the learned layout of an invented site, an audit gives the default layout's verdicts and warnings",
  () => {
    // A quick run takes one design, whose Servers use ££USER and ££80EX, as cards and as tables.
    const quick = [
      'samples/design/orders.txt',
      ...['ORB010', 'ORS010', 'ORS020'].map((name) => `samples/cobol/${name}.cbl`),
    ];
    const paths = runs ? ['samples/design', 'samples/cobol'] : quick;
    const output = execFileSync(process.execPath, [
      'scripts/benchmark/learn-layouts.js',
      '--layouts',
      `${runs || 2}`,
      ...paths,
    ]);
    const results = output
      .toString()
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(results.filter(({ same, fits, showsPassword }) => showsPassword || (fits && !same))).toEqual([]);
    const right = results.filter(({ same, inactiveCode }) => same && inactiveCode === 3);
    expect(right.length).toBeGreaterThanOrEqual((runs || 2) * 0.95);
  },
  180_000 + runs * 30_000,
);

test('the example of a table-coded export, which no script scrambled, is learned', () => {
  const layout = join(scratchFolder(), 'site.json');
  const cobol = ['ORB010', 'ORS010', 'ORS020'].map((name) => `samples/cobol/${name}.cbl`);
  const example = 'docs/examples/table-export.txt';
  const output = execFileSync(process.execPath, [
    'bin/repac.js',
    'learn',
    example,
    ...cobol,
    '-o',
    layout,
  ]).toString();
  expect(output).toMatch(/3 of 3 programs regenerate\.\n$/);
  expect(output + readFileSync(layout, 'utf8')).not.toContain('NOTSHOWN');
  const generated = (file: string, options = {}) =>
    generate(read([{ file, bytes: readFileSync(file) }], options).design).programs.map(({ lines }) => lines);
  expect(generated(example, { layout: parseLayout(readFileSync(layout, 'utf8'), layout) })).toEqual(
    generated('samples/design/orders.txt'),
  );
});

describe('a small site', () => {
  const DESIGN = [
    ' *ANNE            KIT0007',
    ' CKITENOKITE NUMBER                         R9(4)      9(4)      D',
    ' CCOLOURKITE COLOUR                         RX(12)     X(12)     D',
    ' AKTKITES',
    ' 2KT00KITE',
    ' 3010KITENO',
    ' 3020COLOUR',
    ...['KTB010', 'KTB020', 'KTB030'].flatMap((code, rank) => [
      ` 0${code}LIST THE KITES                      ${code}  P`,
      ' 1KTKTKITESISSFI       C                             I 1',
      ` 1KOKTKITESOSSF${rank === 2 ? 'E' : 'O'}       D                             I 1`,
      ' P50  000N  COPY ONE KITE                   05BL',
      ' P50  100M  KT00-COLOUR KO00-COLOUR',
      " P50  110MES'RED KITE ' KT00-KITENO         99ITKT00-COLOUR = 'RED'",
    ]),
  ];
  const programs = generate(designOf(DESIGN)).programs.map(({ name, lines }) => ({
    file: `${name}.cbl`,
    text: `${lines.join('\n')}\n`,
  }));

  /** Written by hand: codes of its own in columns 1-3, and the site's letters L, W and K for the modes I, O and E. */
  const SITE = [
    `HDR ${PASSWORD}  ANNE    KIT0007`,
    ...DESIGN.slice(1).map((line) => {
      const code = { C: 'ELT', A: 'DST', 2: 'SEG', 3: 'SCE', 0: 'PGM', 1: 'PCD', P: 'PPL' }[line[1]!];
      const mode = { I: 'L', O: 'W', E: 'K' }[line[15]!];
      return `${code} ${code === 'PCD' ? line.slice(2, 15) + mode + line.slice(16) : line.slice(2)}`;
    }),
    'TXT ABOUT THE WIND AND THE WEATHER',
  ];

  function folderWith(lines: string[], cobol: { file: string; text: string }[]) {
    const folder = scratchFolder();
    for (const { file, text } of [{ file: 'export.txt', text: `${lines.join('\n')}\n` }, ...cobol])
      writeFileSync(join(folder, file), text);
    const inputs = ['export.txt', ...cobol.map(({ file }) => file)].map((file) => join(folder, file));
    return { inputs, layout: join(folder, 'site.json'), better: join(folder, 'better.json') };
  }

  test('audit names the command, learn finds the columns and the letters, and an edited program stays drifted', async () => {
    const edited = { ...programs[1]!, text: programs[1]!.text.replace('OPEN OUTPUT', 'OPEN EXTEND') };
    const { inputs, layout } = folderWith(SITE, programs.with(1, edited));
    expect(await repac('audit', ...inputs)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(`repac learn ${inputs.join(' ')} -o site.json`),
    });
    const { code, stdout, stderr } = learn(...inputs, '-o', layout);
    expect(stdout).toMatch(/^Ignored codes: TXT \(1 record\)\.$/m);
    expect(stdout).toMatch(/KTB020\.\n2 of 3 programs regenerate\.\n$/);
    expect(code).toBe(0);
    expect((await repac('audit', inputs[0]!, '--layout', layout)).code).toBe(0);
    const text = readFileSync(layout, 'utf8');
    expect(stdout + stderr + text).not.toContain(PASSWORD.slice(0, 3));
    expect(JSON.parse(text)).toMatchObject({
      lineCode: '1-3',
      records: {
        context: { codes: ['HDR'], fields: { user: '15-22', library: '23-25' } },
        procedureLine: {
          codes: ['PPL'],
          fields: { function: '5-6', number: '9-11', operands: '15-46', condition: '51-78' },
        },
        dataStructureCall: {
          fields: { code: '5-6', dataStructure: '7-8', ioMode: '18' },
          letters: { ioMode: { L: 'I', W: 'O', K: 'E' } },
        },
      },
    });
  });

  test('a letter that no COBOL shows is a doubt, until the user gives its meaning', async () => {
    const { inputs, layout, better } = folderWith(SITE, programs.slice(0, 2));
    const guess = learn(...inputs, '-o', layout);
    expect(guess.code).toBe(1);
    expect(guess.stdout).toMatch(/PCD \(ioMode\): .*\n +Add the COBOL of KTB030\./);
    expect((await repac('audit', ...inputs, '--layout', layout, '--format', 'json')).stdout).toContain(
      'undecided-layout',
    );
    const written = JSON.parse(readFileSync(layout, 'utf8'));
    expect(written.records.dataStructureCall.undecided).toEqual({ ioMode: '18' });
    const ioMode = { L: 'I', W: 'O', K: 'E' };
    const records = { dataStructureCall: { codes: ['PCD'], fields: { ioMode: '18' }, letters: { ioMode } } };
    writeFileSync(layout, JSON.stringify({ formatVersion: 1, records }));
    expect(learn(...inputs, '--layout', layout, '-o', better).code).toBe(0);
    expect(JSON.parse(readFileSync(better, 'utf8')).records.dataStructureCall.letters).toEqual({ ioMode });
  });

  test('a layout that ignores a table which every program needs is no fit', () => {
    const { inputs, layout, better } = folderWith(SITE, programs);
    writeFileSync(layout, JSON.stringify({ formatVersion: 1, ignoredCodes: ['SCE'] }));
    const { code, stdout } = learn(...inputs, '--layout', layout, '-o', better);
    expect(stdout).toContain('None of the 3 programs that the export defines comes back');
    expect(code).toBe(1);
  });

  test('an export and COBOL that have nothing to do with each other are refused, and nothing is written', async () => {
    const other = { file: 'BLB050.cbl', text: readFileSync('samples/cobol/BLB050.cbl', 'utf8') };
    const { inputs, layout } = folderWith(SITE, [other]);
    expect(learn(...inputs, '-o', layout)).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining('nothing to do with each other'),
    });
    expect(existsSync(layout)).toBe(false);
    expect((await repac('learn', inputs[0]!)).stderr).toContain('no Pacbase program');
    expect((await repac('learn', inputs[1]!)).stderr).toContain('no export');
  });
});
