import { describe, expect, test } from '@jest/globals';
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { audit, type AuditResult } from '../../src/index.js';
import { BANK, OWN_SKELETONS } from '../compare/foreign/own-skeleton.js';
import { edit, programOf } from '../compare/support.js';
import { repac } from '../support/cli.js';
import { auditJson, folderWith } from './folder.js';

const path = (name: string) => `test/fixtures/verdicts/${name}`;
const text = (name: string) => readFileSync(path(name), 'utf8');
const paths = (names: string) => names.split(' ').map(path);

/** What is neither harmless nor accepted. */
const open = ({ programs }: AuditResult) =>
  programs.flatMap(({ differences }) =>
    differences.filter((each) => (each.drift || each.unverified) && !each.accepted),
  );

const BATCH = text('batch.txt');
const UNEDITED = text('unedited.cbl');

describe('the verdict', () => {
  test.each([
    ['batch.txt unedited.cbl', 'identical', ''],
    ['batch.txt lower.cbl', 'equivalent', ''],
    ['batch.txt noise.cbl', 'equivalent', ''],
    ['batch.txt endif.cbl', 'equivalent', ''],
    ['period.txt period-unedited.cbl', 'identical', ''],
    ['period.txt period.cbl', 'drifted', "The period after MOVE 'D' TO OU00-KIND is only in production"],
    ['batch.txt cbl.cbl', 'drifted', 'The compiler is told CBL TRUNC(BIN),NUMPROC(PFD) only in production'],
    ['batch.txt constant.cbl', 'drifted', "APPLI is 'BNK' in the design and 'PRD' in production"],
    ['batch.txt renamed.cbl', 'drifted', 'named FEE010 in the design and FEE011 in production'],
    ['batch.txt replaced.cbl', 'drifted', 'this COBOL was not generated from it'],
    ['batch.txt unknown-function.cbl', 'drifted', 'F30, F30TR, F30TR-FN, F30-FN are only in production'],
    ['unknown-function.cbl', 'unverified', "have the generator's tag and regular numbers"],
    [
      'server.txt swapped.cbl',
      'drifted',
      'for the service BONUS in the design and for the service CLOSE in production',
    ],
    ['server.txt negated.cbl', 'drifted', 'for any service but CLOSE in production'],
  ])('of %s is %s', async (names, status, explanation) => {
    const { code, result } = await auditJson(...paths(names), '--fail-on', 'drift');
    expect([result.programs[0]!.status, code]).toEqual([status, explanation ? 1 : 0]);
    expect(
      open(result)
        .map((each) => each.explanation)
        .join(),
    ).toContain(explanation);
  });

  test.each([
    ['skip-period', 'drifted'],
    ['two-lits', 'drifted'],
    ['replace-syn', 'drifted'],
    ['author-div', 'equivalent'],
  ])('of the two versions of %s is %s', async (name, status) => {
    const { stdout } = await repac('diff', path(`${name}-a.cbl`), path(`${name}-b.cbl`), '-f', 'json');
    expect(JSON.parse(stdout).programs[0].status).toBe(status);
  });

  test('lets a constant differ only while no code uses it', () => {
    const statusOf = (from: string, to: string) =>
      programOf('FEE010', BATCH).compare(edit(UNEDITED, from, to)).status;
    expect([statusOf('00:00:00', '12:30:59'), statusOf('BNK01/01/00', 'BNK31/12/99')]).toEqual([
      'equivalent',
      'drifted',
    ]);
  });

  test('is not given on a program that has lost its head', async () => {
    expect((await repac('audit', ...paths('batch.txt head-cut.cbl'))).code).toBe(2);
  });

  test('comes with a warning when the export has no design for the program', async () => {
    const { code, result } = await auditJson(...paths('batch.txt unpaired.cbl'));
    expect([code, result.findings]).toMatchObject([
      1,
      [{ rule: 'missing-design', severity: 'warning', subject: 'FEE01B' }],
    ]);
    expect((await auditJson(path('unpaired.cbl'))).code).toBe(0);
  });

  test('counts a design without COBOL only under --complete', async () => {
    const all = paths('batch.txt server.txt unedited.cbl');
    expect((await auditJson(...all)).code).toBe(0);
    const { code, stdout } = await repac('audit', ...all, '--complete', '--fail-on', 'drift');
    expect([code, stdout]).toEqual([1, expect.stringContaining('ACS010 has a design, but no COBOL')]);
  });

  test('is unverified where the design asks for functions that repac does not generate', () => {
    const design = BATCH.replace(' 1TRTRINF   SSFI       C', ' 1TRTRINF   SSFI       M');
    const generated = programOf('FEE010', design).text.split('\n');
    const at = generated.findIndex((line) => line.includes('*N40.'));
    const added = [' F30.      EXIT.', " F30TR.    DISPLAY 'CHECK'.", ' F30-FN.   EXIT.'].map(
      (line) => `      ${line.padEnd(66)}FEE010`,
    );
    const cobol = generated
      .toSpliced(at, 0, ...added)
      .map((line, index) => String((index + 1) * 100).padStart(6, '0') + line.slice(6));
    const result = audit([
      { file: 'design', text: design },
      { file: 'cobol', text: cobol.join('\n') },
    ]);
    expect([result.programs[0]!.status, open(result).map((each) => each.class)]).toEqual([
      'unverified',
      ['not-generated', 'unknown-code'],
    ]);
  });
});

/** What is left is what that release did not see: a nested program, and the code that it set apart. */
describe('a baseline of the first release', () => {
  test.each([
    ['edited', 'batch.txt edited.cbl EXTRA.cpy', []],
    ['edited-alone', 'edited.cbl', []],
    ['half', 'batch.txt half.cbl', []],
    ['nested', 'batch.txt nested.cbl', ['specific-code']],
    ['replaced', 'batch.txt replaced.cbl', []],
    ['unknown-function', 'unknown-function.cbl', []],
    ['period', 'period.txt period-unedited.cbl', []],
    ['level', 'server.txt level.cbl', ['unrecognised-skeleton']],
  ])('still accepts what it did of %s', async (name, names, left) => {
    const { result } = await auditJson(
      ...paths(names),
      '--baseline',
      `test/fixtures/released/baselines/${name}.txt`,
    );
    expect(open(result).map((each) => each.class)).toEqual(left);
    expect(result.findings.filter(({ accepted, severity }) => !accepted && severity !== 'info')).toEqual([]);
    expect(result.summary.differences.accepted + result.summary.findings.accepted).toBeGreaterThan(0);
  });
});

describe('a Server on a skeleton of its own', () => {
  const fresh = OWN_SKELETONS['performs each service'];
  const inSkeleton = edit(fresh, 'ADD 1 TO CALL-COUNT', 'ADD 2 TO CALL-COUNT');
  const estate = (cobol: string) =>
    folderWith({ design: BANK, 'cobol/ACS010.cbl': cobol, 'fresh/ACS010.cbl': fresh });

  test('fails every bar but never, until a baseline accepts the skeleton as it is', async () => {
    const at = estate(fresh);
    const run = async (...more: string[]) => (await repac('audit', at('design'), at('cobol'), ...more)).code;
    expect([await run('--fail-on', 'drift'), await run('--fail-on', 'never')]).toEqual([1, 0]);
    await run('--write-baseline', at('known'));
    expect(await run('--baseline', at('known'))).toBe(0);
    writeFileSync(at('cobol/ACS010.cbl'), inSkeleton);
    expect(await run('--baseline', at('known'))).toBe(1);
  });

  test.each([
    [fresh, 'identical', []],
    [inSkeleton, 'drifted', [{ class: 'skeleton' }]],
    [
      edit(fresh, 'ADD 100', 'ADD 150'),
      'drifted',
      [{ class: 'specific-code', origin: { entity: 'ACS010', line: 21 } }],
    ],
    [
      edit(fresh, 'BAL PIC 9(5)', 'BAL PIC 9(7)'),
      'drifted',
      [{ class: 'segment', origin: { entity: 'VV10', line: 7 } }],
    ],
  ])('has a full verdict with --reference (%#)', async (cobol, status, differences) => {
    const at = estate(cobol);
    const { code, result } = await auditJson(at(), '--reference', at('fresh'));
    expect(result.programs).toMatchObject([{ status, against: at('fresh/ACS010.cbl'), differences }]);
    expect(code).toBe(differences.length);
  });

  test('is never its own reference, and an empty reference is refused', async () => {
    const at = estate(fresh);
    expect(await repac('audit', at('cobol'), '--reference', at('cobol'))).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('with itself'),
    });
    expect(await repac('audit', at('cobol'), '--reference', at('design'))).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('no COBOL'),
    });
  });
});

test('another version of the generator shows as one change, whatever the names of the files', () => {
  const other = BATCH.slice(BATCH.indexOf(' 0FEE010'))
    .replaceAll('FEE010', 'FEE020')
    .replace(' 1OUTR', ' 1NWTR')
    .replaceAll('OU00', 'NW00');
  const design = BATCH + other;
  const fresh = ['FEE010', 'FEE020'].map((code) => ({
    file: `fresh/${code}`,
    text: programOf(code, design).text,
  }));
  const production = fresh.map(({ file, text }) => ({
    file: file.slice(6),
    text: edit(text, /ADD 1 TO (5-(?:OU|NW)00-CPTENR)/, 'ADD 1 TO $1 $1'),
  }));
  const { changes } = audit([{ file: 'design', text: design }, ...production], { reference: fresh });
  expect(changes).toMatchObject([{ drift: true, programs: ['FEE010', 'FEE020'] }]);
});

test('a worker that cannot start gives a message and exit 2', () => {
  const at = folderWith({
    'no-threads.cjs': "if (!require('worker_threads').isMainThread) throw new Error('Refused.');",
  });
  const args = [
    '--require',
    at('no-threads.cjs'),
    'bin/repac.js',
    'audit',
    path('unedited.cbl'),
    '--jobs',
    '2',
  ];
  expect(spawnSync(process.execPath, args, { encoding: 'utf8', timeout: 60_000 })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('A worker thread could not start: Refused.'),
  });
});

test('a printed date of generation has one key, whenever the reference was generated', () => {
  const [one, other] = ['02/02/22', '03/03/33'].map((date) => {
    const reference = [{ file: 'fresh', text: edit(UNEDITED, 'BNK01/01/00', `BNK${date}`) }];
    return open(audit([{ file: 'cobol', text: UNEDITED }], { reference })).map(
      ({ key, fingerprint }) => key + fingerprint,
    );
  });
  expect([one!.length, one]).toEqual([1, other]);
});

describe('copybooks', () => {
  const MEMBER = '       01  WF00-FEE PICTURE 9(5)V99.\n';
  const copying = edit(UNEDITED, /.*WF00-FEE PICTURE.*/, '     COPY FEEWS.');
  const statusOf = async (...args: string[]) => (await auditJson(...args)).result.programs[0]!.status;

  test('are compared in the place of their COPY, also through the cache', async () => {
    const at = folderWith({ design: BATCH, cobol: copying, 'copy/FEEWS.cpy': MEMBER });
    const args = [at('design'), at('cobol'), '--copy-path', at('copy'), '--cache', at('cache')];
    expect(await statusOf(...args)).toBe('equivalent');
    writeFileSync(at('copy/FEEWS.cpy'), MEMBER.replace('9(5)', '9(6)'));
    expect(await statusOf(...args)).toBe('drifted');
  });

  test('one that is missing leaves unverified the code that it replaced, and is reported once', async () => {
    const at = folderWith({ design: BATCH, one: copying, two: copying });
    const { result } = await auditJson(at());
    expect(open(result)).toMatchObject([
      { class: 'missing-member', unverified: true },
      { class: 'missing-member' },
    ]);
    expect(result.findings.filter(({ rule }) => rule === 'missing-member')).toMatchObject([
      { subject: 'FEEWS', line: 37 },
    ]);
  });

  test.each([
    ['the same missing member', {}, 'identical'],
    ['equal members', { 'a/FEEWS.cpy': MEMBER, 'b/FEEWS.cpy': MEMBER }, 'identical'],
    [
      'members that differ',
      { 'a/FEEWS.cpy': MEMBER, 'b/FEEWS.cpy': MEMBER.replace('9(5)', '9(6)') },
      'drifted',
    ],
    ['a member that one side lacks', { 'a/FEEWS.cpy': MEMBER }, 'unverified'],
  ])('equal programs with %s', async (_, members, status) => {
    const at = folderWith({ 'a/FEE010.cbl': copying, 'b/FEE010.cbl': copying, ...members });
    const { stdout } = await repac('diff', at('a'), at('b'), '-f', 'json');
    expect(JSON.parse(stdout).programs[0]).toMatchObject({ name: 'FEE010', status });
  });

  test('one that only a side has is compared within its programs, and not listed', async () => {
    const at = folderWith({ 'a/FEE010.cbl': UNEDITED, 'b/FEE010.cbl': copying, 'b/copy/FEEWS.cpy': MEMBER });
    const { code, stdout } = await repac('diff', at('a'), at('b'), '-f', 'json');
    expect([code, JSON.parse(stdout).programs]).toMatchObject([0, [{ status: 'equivalent' }]]);
  });

  test('SQLCA is not missing, and does not stand in the way of a proof', async () => {
    const sql = edit(UNEDITED, ' WORKING-STORAGE SECTION.', '$&\n     EXEC SQL INCLUDE SQLCA END-EXEC.');
    const at = folderWith({ a: sql, b: edit(sql, "'D' TO OU00-KIND.", "'D' TO OU00-KIND END-IF.") });
    const { stdout } = await repac('diff', at('a'), at('b'), '-f', 'json');
    expect(JSON.parse(stdout)).toMatchObject({ programs: [{ status: 'equivalent' }], findings: [] });
  });
});

describe('among harmless rewrites', () => {
  const { compare } = programOf('FEE010', BATCH);
  const drift = (cobol: string) =>
    compare(cobol).differences.flatMap((each) => (each.drift || each.unverified ? each.explanation : []));
  const rewritten = (cobol: string) =>
    [
      ['GO TO     F40-FN', 'GO TO AFTER-SKIP'],
      [' F40-FN.', ' AFTER-SKIP.'],
      ['5 TO OU00-AMT.', '5 TO OU00-AMT END-IF.'],
      ['PERFORM     F95BA THRU F95BA-FN', "DISPLAY 'LOG ' TR00-ACCT"],
      ['     GO TO F05.', "     GO TO F05.\n     DISPLAY 'NEVER'."],
    ].reduce((all, [from, to]) => edit(all, from!, to!), cobol);
  const restructured = async (cobol: string) => {
    const at = folderWith({ 'FEE010.cbl': cobol });
    await repac('restructure', at('FEE010.cbl'), '-o', at('out'));
    return readFileSync(at('out/FEE010.cbl'), 'utf8');
  };

  test('nothing is drift', async () => {
    for (const cobol of [rewritten(UNEDITED), await restructured(UNEDITED)]) {
      const { status, differences } = compare(cobol);
      expect([status, differences.map((each) => each.class)]).toEqual([
        'equivalent',
        expect.arrayContaining(['structure']),
      ]);
    }
  });

  test.each([
    ['* 0.015', '* 0.025', /0\.015 in the design and .*0\.025 in production/],
    ['> 1000', '> 2000', /1000 in the design and .*2000 in production/],
    [/.*MOVE +TR00-AMT TO WB00-BIN/, '', /^MOVE TR00-AMT TO WB00-BIN is only in the design/],
    ['TR00 TO OU00', "TR00 TO OU00\n     DISPLAY 'ONE'", /^DISPLAY 'ONE' is only in production/],
    ['WA00-BIG PICTURE 99', 'WA00-BIG PICTURE 999', /^BIG is 99 in the design and 999 in production/],
  ])('only the edit of %s is drift, also in a restructured program', async (from, to, explanation) => {
    const edited = edit(UNEDITED, from, to);
    expect(drift(rewritten(edited))).toEqual([expect.stringMatching(explanation)]);
    expect(drift(await restructured(edited))).toEqual([expect.stringMatching(explanation)]);
  });

  test('so are two statements that have changed places', async () => {
    const swapped = edit(
      edit(UNEDITED, /.*MOVE +TR00 TO OU00/, ''),
      'TR00-AMT TO WA00-TOTAL',
      '$&\n     MOVE TR00 TO OU00',
    );
    expect(drift(await restructured(swapped))).toEqual([
      expect.stringContaining('TR00 TO OU00'),
      expect.stringContaining('TR00 TO OU00'),
    ]);
  });

  test('so is a lost period, or a jump to another place', async () => {
    const period = edit(UNEDITED, "'D' TO OU00-KIND.", "'D' TO OU00-KIND");
    const jump = edit(UNEDITED, 'GO TO F50EA-FN', 'GO TO F50FA-FN');
    expect(drift(rewritten(period)).at(0)).toMatch(
      /^The period after MOVE 'D' TO OU00-KIND is only in the design/,
    );
    expect(drift(rewritten(jump))).toEqual([
      'The jump goes TO F50EA-FN in the design and TO F50FA-FN in production.',
    ]);
    expect(drift(await restructured(jump))).toEqual([
      expect.stringMatching(/not proved to do the same from here on/),
      expect.stringMatching(/Past the drift that is shown, it was not compared/),
    ]);
  });
});
