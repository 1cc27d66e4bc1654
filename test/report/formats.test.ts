import { describe, expect, test } from '@jest/globals';
import { join } from 'node:path';
import {
  type AuditResult,
  createRenderer,
  type Format,
  FORMATS,
  render,
  reportFiles,
} from '../../src/report/index.js';
import { difference, estate, finding, program, resultOf, resultWithText } from './fixture.js';
import { schemaErrors } from './schema.js';

test.each(FORMATS)('%s renders an empty result, and gives the same bytes twice', async (format) => {
  expect(await render(resultOf([], [], []), format)).toMatch(/\n$/);
  expect(await render(estate(), format)).toBe(await render(estate(), format));
});

test('an unknown format is refused with the list of formats', async () => {
  await expect(createRenderer('xml' as Format)).rejects.toThrow(/no report format "xml".*sarif/);
});

test.each<[Format, RegExp]>([
  ['text', /Programs +2: 1 identical, 1 unverified/],
  ['markdown', /\| unverified \| 1 \|/],
  ['sarif', /"ruleId": "unverified\/not-generated"/],
  ['csv', /^B,.*,unverified,.*,1\r$/m],
  ['html', /2 programs, 0 drifted, 1 unverified/],
  ['json', /"status": "unverified"/],
])('%s shows an unverified program apart from the clean ones', async (format, shown) => {
  const part = difference({ class: 'not-generated', drift: false, unverified: true });
  const result = resultOf([program('A'), { ...program('B', [part]), status: 'unverified' }], []);
  expect(await render(result, format)).toMatch(shown);
  expect(schemaErrors(result)).toEqual([]);
});

describe('JSON', () => {
  test.each([estate(), resultOf([]), resultWithText('é"\\\n')])(
    'is the result, and fits the schema (%#)',
    async (result) => {
      const text = await render(result, 'json');
      expect(text).toBe(`${JSON.stringify(result, null, 2)}\n`);
      expect(schemaErrors(JSON.parse(text))).toEqual([]);
    },
  );

  test('the schema refuses a wrong status', () => {
    expect(schemaErrors({ ...estate(), programs: [{ ...program('A'), status: 'fine' }] })).not.toEqual([]);
  });

  test('escapes the 8-bit controls without changing them', async () => {
    const text = await render(resultWithText('\x9b\u202e'), 'json');
    expect(text).toMatch(/^[ -~\n]*$/);
    expect(JSON.parse(text).programs[0].name).toBe('\x9b\u202e');
  });
});

describe('Markdown', () => {
  test('of a small estate', async () => {
    expect(await render(estate(), 'markdown')).toMatchSnapshot();
  });

  test("a user's text makes no markup, and closes no code block", async () => {
    const text = await render(resultWithText('<b>*a*|[x](https://y) @z\n# h ```'), 'markdown');
    const prose = text.replace(/^````diff\n[^]*?\n````$/gm, '');
    expect(prose).toContain('&lt;b&gt;\\*a\\*\\|\\[x\\](https\\://y) \\@z');
    expect(prose).not.toMatch(/<b>|(?<!\\)(`|\[|@|:\/\/)|^# h/m);
  });
});

describe('SARIF', () => {
  const runOf = async (result: AuditResult, verbose = false) => {
    const log = JSON.parse(await render(result, 'sarif', { version: '1.2.3', verbose }));
    expect(log.version).toBe('2.1.0');
    return log.runs[0];
  };

  test('holds drift and findings, each with its rule, and leaves out what is accepted', async () => {
    const { results, tool } = await runOf(estate());
    const rows = results.map((result: { ruleId: string; ruleIndex: number }) => {
      const rule = tool.driver.rules[result.ruleIndex];
      expect(rule.fullDescription.text.length).toBeGreaterThan(rule.shortDescription.text.length);
      expect([rule.id, rule.help.text]).toEqual([result.ruleId, rule.fullDescription.text]);
      return result.ruleId;
    });
    expect(rows).toEqual([
      'drift/specific-code',
      'drift/specific-code',
      'drift/segment',
      'failed-program',
      'inactive-user-service',
    ]);
    expect(results[0].locations[0].physicalLocation).toEqual({
      artifactLocation: { uri: 'cobol/ORB010.cbl' },
      region: { startLine: 97, endLine: 97 },
    });
    expect(results[0].relatedLocations[0].physicalLocation.region.startLine).toBe(44);
    expect((await runOf(estate(), true)).results).toHaveLength(7);
  });

  test('an unreadable file or a failed program makes the run unsuccessful', async () => {
    const [invocation] = (await runOf(estate())).invocations;
    expect(invocation.executionSuccessful).toBe(false);
    expect(invocation.toolExecutionNotifications[0].message.text).toBe('Permission denied.');
    expect((await runOf(resultOf([program('A')]))).invocations[0].executionSuccessful).toBe(true);
  });

  test.each([
    ['./my dir/É#1?.cbl', 'my%20dir/%C3%89%231%3F.cbl'],
    ['a:b/100%.cbl', 'a%3Ab/100%25.cbl'],
    ['/srv/x y[1].cbl', 'file:///srv/x%20y%5B1%5D.cbl'],
  ])('encodes %s, and puts a whole file on its first line', async (file, uri) => {
    const { results } = await runOf(resultOf([], [finding({ file, line: 0 })]));
    expect(results[0].locations[0].physicalLocation).toEqual({
      artifactLocation: { uri },
      region: { startLine: 1, endLine: 1 },
    });
  });

  test('keeps the 5,000 gravest results, and says what was cut', async () => {
    const many = Array.from({ length: 5001 }, (_, line) => difference({ line }));
    const findings = [
      finding({ severity: 'info' }),
      finding({ severity: 'error', message: 'x'.repeat(5000) }),
    ];
    const { results, invocations } = await runOf(resultOf([program('A', many)], findings));
    expect([results.length, results.at(-1).level, results.at(-1).message.text.length]).toEqual([
      5000,
      'error',
      1000,
    ]);
    expect(invocations[0].toolExecutionNotifications.at(-1).message.text).toContain(
      'Left out: 2 warnings, 1 note.',
    );
  });

  test('a program that one side of a diff lacks is a result', async () => {
    const alone = resultOf([{ ...program('A'), status: 'design-only', reason: 'Only in old.' }], []);
    const { results } = JSON.parse(await render(alone, 'sarif', { command: 'diff' })).runs[0];
    expect(results).toMatchObject([{ ruleId: 'drift/unpaired', message: { text: 'A: Only in old.' } }]);
  });

  test('fingerprints survive renumbering, and tell twins apart', async () => {
    const prints = async (line: number) =>
      (
        await runOf(
          resultOf(
            [program('A', [difference({ line }), difference({ line: line + 9 })])],
            [finding({ line })],
          ),
        )
      ).results.map((result: { partialFingerprints: object }) => JSON.stringify(result.partialFingerprints));
    expect(await prints(10)).toEqual(await prints(500));
    expect(new Set(await prints(10)).size).toBe(3);
  });
});

describe('CSV', () => {
  test('the three tables follow one another on one stream', async () => {
    const tables = await Promise.all(
      (['csv-programs', 'csv-changes', 'csv-program-changes'] as const).map((table) =>
        render(estate(), table),
      ),
    );
    expect(await render(estate(), 'csv')).toBe(tables.join('\r\n'));
    expect(tables.join('\n').replaceAll('\r', '')).toMatchSnapshot();
  });

  test.each([
    ['=1+1', "'=1+1"],
    [' @SUM(A1)', "' @SUM(A1)"],
    ['-2', "'-2"],
    ['\t=1', '\\x09=1'],
    ['a,"b";=c', '"a,""b"";=c"'],
  ])('the cell %j stays text', async (name, cell) => {
    const [, row] = (await render(resultOf([program(name)]), 'csv-programs')).split('\r\n');
    expect(row!.slice(0, cell.length + 1)).toBe(`${cell},`);
  });
});

test.each<[Format, string, boolean, string[]]>([
  ['json', 'out.json', false, ['out.json']],
  ['html', 'out', true, [join('out', 'index.html')]],
  [
    'csv',
    'out',
    false,
    ['programs.csv', 'changes.csv', 'program-changes.csv'].map((name) => join('out', name)),
  ],
  ['csv', 'x.csv', false, ['x.csv', 'x-changes.csv', 'x-program-changes.csv']],
  ['csv-changes', 'x.csv', false, ['x.csv']],
])('--format %s -o %s names its files', (format, output, isFolder, paths) => {
  expect(reportFiles(format, output, isFolder).map(({ path }) => path)).toEqual(paths);
});
