import { describe, expect, test } from '@jest/globals';
import { Baseline, ChangeGrouper } from '../../src/compare/index.js';
import { finding } from '../../src/design/model/index.js';
import { record } from '../support/design.js';
import { ORDERS, compareCode, edit, programOf } from './support.js';

const { text, compare } = programOf('ORB010');

function recorded(cobol: string, program = 'ORB010') {
  const baseline = new Baseline();
  baseline.recordDifferences(program, compare(cobol).differences);
  return baseline.format();
}

const accepted = (file: string, cobol: string, program = 'ORB010') =>
  Baseline.parse(file, 'known.txt')
    .acceptDifferences(program, compare(cobol).differences)
    .flatMap((difference) => (difference.drift ? difference.accepted === true : []));

describe('a baseline', () => {
  const known = edit(text, ' F70CA.', ' F70CA.\n     DISPLAY IK');
  const file = recorded(known);

  test('is a version line, then sorted lines', () => {
    expect(recorded(edit(known, 'X(17)', 'X(18)'))).toMatch(
      /^repac-baseline 1\ndifference ORB010 F70CA specific-code \w{16}\ndifference ORB010 MV00 segment \w{16}\n$/,
    );
  });

  test('survives renumbering, stripped tags and edits elsewhere', () => {
    const moved = edit(known, 'X(17).', 'X(17).\n* ONE\n     10 MV00-NEW PIC X.').replace(
      /^.{6}(.{0,66}).*/gm,
      '999999$1',
    );
    expect(accepted(file, moved)).toEqual([false, true]);
  });

  test('accepts no other change, program or paragraph', () => {
    expect(accepted(file, edit(known, 'DISPLAY IK', 'DISPLAY FT'))).toEqual([false]);
    expect(accepted(file, edit(known, 'DISPLAY IK', 'DISPLAY IK\n     DISPLAY IK'))).toEqual([false]);
    expect(accepted(file, known, 'ORB020')).toEqual([false]);
    expect(accepted(file, edit(text, ' F70CA-FN.', ' F70CA-FN.\n     DISPLAY IK\n     '))).toEqual([false]);
  });

  test('tells apart equal statements of one paragraph', () => {
    const code = (changed: number) =>
      [0, 1, 2, 3].map((index) => `     ADD ${index === changed ? 2 : 1} TO A\n     PERFORM B`).join('\n');
    const keys = [1, 2].map(
      (changed) => compareCode(['', code(-1)], ['', code(changed)]).differences[0]!.key,
    );
    expect(keys[0]).not.toBe(keys[1]);
  });

  test('accepts a finding as often as it was recorded, wherever it has moved', () => {
    const at = (line: number) =>
      finding('a-rule', 'warning', 'ORS020', 'TWO WORDS', { file: 'a.txt', line }, `See a.txt:${line}.`);
    const baseline = new Baseline();
    baseline.recordFindings([at(1)]);
    const read = Baseline.parse(baseline.format().replaceAll('\n', '\r\n'), 'known.txt');
    expect(
      read.acceptFindings([{ ...at(5), subject: 'OTHER' }, at(7), at(9)]).map((each) => each.accepted),
    ).toEqual([undefined, true, undefined]);
  });

  test('of two branches merges by keeping the lines of both', () => {
    const merged = Baseline.parse(file + recorded(known, 'ORB020'), 'known.txt');
    expect(merged.acceptDifferences('ORB020', compare(known).differences)[0]!.accepted).toBe(true);
    expect(merged.unused()).toEqual([file.split('\n')[1]]);
  });

  test.each([
    ['', 'known.txt: this is no baseline'],
    ['{}', 'known.txt:1: this is no baseline'],
    ['repac-baseline 2', 'known.txt:1: this baseline has format 2'],
    ['repac-baseline 1\n<<<<<<< HEAD', 'known.txt:2: this is a merge conflict marker'],
    ['repac-baseline 1\ndifference ORB010', 'known.txt:2: this line is neither'],
  ])('refuses %j', (content, message) => {
    expect(() => Baseline.parse(content, 'known.txt')).toThrow(message);
  });
});

describe('grouping', () => {
  const caller = [
    record('0', { code: 'ORB020', kind: 'P' }),
    record('M', { macro: 'ORMSUM', number: '00', values: 'WU/60/AA/IK/' }),
    record('P', { function: '60', number: '000', operator: 'N', level: '05', type: 'BL' }),
  ];
  const before = [ORDERS.trimEnd(), ...caller].join('\n');

  function changes(after: string) {
    const grouper = new ChangeGrouper();
    for (const code of ['ORB010', 'ORB020'])
      grouper.add(code, programOf(code, after).compare(programOf(code, before).text).differences);
    return grouper.changes();
  }

  test('a line added to a Macro is one change with its cause, whatever values each caller gives', () => {
    const line = record('P', {
      function: '$2',
      subfunction: '$3',
      number: '050',
      operator: 'MES',
      operands: '$4',
    });
    expect(changes(before.replace(/^ P\$2\$3100/m, (old) => `${line}\n${old}`))).toMatchObject([
      {
        drift: true,
        count: 2,
        programs: ['ORB010', 'ORB020'],
        cause: { entity: 'ORMSUM', file: 'orders.txt' },
      },
    ]);
  });

  test('a changed line of a Macro is one change too', () => {
    expect(changes(before.replace('P$2$3100A ', 'P$2$3100S '))).toMatchObject([
      { count: 2, cause: { entity: 'ORMSUM' } },
    ]);
  });

  test('a change in one program alone is not listed', () => {
    expect(changes(before.replace('M  ZERO WT00-TOTAL', 'M  1 WT00-TOTAL'))).toEqual([]);
  });
});
