import { describe, expect, test } from '@jest/globals';
import { stripVTControlCharacters } from 'node:util';
import { changedWords } from '../../src/report/hunk.js';
import { createRenderer, render } from '../../src/report/index.js';
import { difference, estate, finding, harmless, program, resultOf, resultWithText } from './fixture.js';

const many = <T>(count: number, make: (index: number) => T) =>
  Array.from({ length: count }, (_, index) => make(index));

describe('the text report', () => {
  test('of a small estate', async () => {
    expect(await render(estate(), 'text')).toMatchSnapshot();
  });

  test("is a unified diff with the user's line numbers, written as each program comes", async () => {
    const renderer = await createRenderer('text');
    expect(
      renderer
        .program(program('ORB010', [difference()]))
        .split('\n')
        .slice(1, 9),
    ).toEqual([
      '--- ORB010, regenerated',
      '+++ cobol/ORB010.cbl',
      '@@ -94,3 +96,3 @@ F70CA, design: ORMSUM at orders.txt:44',
      ' 009600 F70CA.',
      '-009500     ADD 1 TO WT00-TOTAL',
      '+009700     ADD 2 TO WT00-TOTAL',
      ' 009800 F70CA-FN. EXIT.',
      '  cobol/ORB010.cbl:97: specific-code: The step is 1 in the design and 2 in production.',
    ]);
  });

  test('names the line before an empty range, as diff does', async () => {
    const missing = difference({ cobol: [], context: { before: [], after: [] } });
    expect(await render(resultOf([program('A', [missing])]), 'text')).toContain('@@ -95,1 +96,0 @@');
  });

  test('colours only on request, and says the same', async () => {
    const coloured = await render(estate(), 'text', { color: true });
    expect(coloured).toContain('\x1b[32m+009700     ADD \x1b[7m2\x1b[27m TO WT00-TOTAL\x1b[39m');
    expect(stripVTControlCharacters(coloured)).toBe(await render(estate(), 'text'));
  });

  test('shows harmless and accepted items, repeats and every input when verbose', async () => {
    const brief = await render(estate(), 'text');
    const verbose = await render(estate(), 'text', { verbose: true });
    for (const text of [
      '+      * A REMARK',
      'specific-code (accepted)',
      'unknown-option',
      'orders.txt: export',
      '+48,4',
    ]) {
      expect(brief).not.toContain(text);
      expect(verbose).toContain(text);
    }
  });

  test('keeps a ruined program short, and counts what it leaves out', async () => {
    const cobol = many(500, (line) => `       MOVE ${line} TO X`);
    const ruined = program(
      'RUINED',
      many(2000, (index) => difference({ fingerprint: `f${index}`, cobol })),
    );
    const text = await render(resultOf([ruined]), 'text');
    expect(text.split('\n').length).toBeLessThan(200);
    expect(text).toContain('1,990 more with drift (1,990 specific-code)');
    expect(text).toContain('\\ 488 more lines');
  });

  test('shows a new change that stands behind many known ones', async () => {
    const known = many(10, (index) => difference({ fingerprint: `f${index}` }));
    const fresh = difference({ fingerprint: 'new', explanation: 'Something new.' });
    expect(await render(resultOf([program('A', known), program('B', [...known, fresh])]), 'text')).toContain(
      'Something new.',
    );
  });

  test('sums up programs that have only harmless differences, and lines set apart', async () => {
    const lines = { total: 120, matched: 20, setApart: 100 };
    const text = await render(
      resultOf(many(500, (index) => program(`P${index}`, [harmless()], { lines }))),
      'text',
    );
    expect(text.split('\n').length).toBeLessThan(40);
    expect(text).toContain('480 more programs with only harmless');
    expect(text).toContain('50,000 lines of an unrecognised skeleton set apart, in 500 programs');
  });

  test('of a diff says which side lacks a program, and speaks of no design', async () => {
    const alone = program('A', [], { status: 'design-only', reason: 'Only in old/.' });
    const text = await render(resultOf([alone], [], []), 'text', { command: 'diff' });
    expect(text).toContain('A  unpaired  Only in old/.');
    expect(text).not.toMatch(/design/i);
  });

  test('limits info findings, and never warnings', async () => {
    const findings = many(40, (line) => finding({ line, severity: line % 2 ? 'info' : 'warning' }));
    const text = await render(resultOf([], findings), 'text');
    expect(text.match(/: warning /g)).toHaveLength(20);
    expect(text.match(/: info /g)).toHaveLength(5);
    expect(text).toContain('15 more inactive-user-service findings');
  });

  test.each([false, true])("spells out a user's control characters (verbose: %s)", async (verbose) => {
    const text = await render(resultWithText('a\x1b[2Jb\r\x9bc\u202ed'), 'text', { verbose });
    expect(text).toContain('a\\x1b[2Jb\\x0d\\x9bc\\u202ed');
    expect(text).toMatch(/^[ -~\n]*$/);
  });
});

describe('changed words', () => {
  const marked = (generated: string[], cobol: string[]) =>
    changedWords(generated, cobol).cobol.flatMap((marks, line) =>
      marks.map((mark) => cobol[line]!.slice(...mark)),
    );

  test.each([
    ['a period', ['000100     ADD 1 TO X'], ['000200     ADD 1 TO X.'], ['.']],
    ['a blank in a literal', ["       MOVE 'A B' TO X"], ["       MOVE 'A  B' TO X"], [' ']],
    ['a comment star', ['       MOVE A TO B'], ['FIX217*MOVE A TO B'], ['*']],
    ['a word on a line broken elsewhere', ['       MOVE A TO B'], ['       MOVE A', '          TO C'], ['C']],
    ['a tag alone', ['       EXIT.'.padEnd(72) + 'P100'], ['       EXIT.'.padEnd(72) + 'P200'], ['P200']],
  ])('%s', (_, generated, cobol, words) => {
    expect(marked(generated, cobol)).toEqual(words);
  });
});
