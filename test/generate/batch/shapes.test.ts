// The expected lines have the columns that real programs and IBM's help show.
import { describe, expect, test } from '@jest/globals';
import {
  cobolOf,
  code,
  elements,
  excerpt,
  file,
  generated,
  p,
  profile,
  program,
  segment,
  w,
} from '../../support/batch.js';
import { record } from '../../support/design.js';
import { BREAKS, SEARCH } from './designs.js';

const untitled = (...records: (string | string[])[]) =>
  cobolOf([program('SHAPES'), profile({ titles: 'absent' }), ...records]);

describe('the native layout', () => {
  test('a standard line has its number, code and tag in their columns', () => {
    expect(untitled().at(-1)).toMatch(/^\d{4}00 F9099-ITER-FN\. {2}GO TO F05\. {39}SHAPES$/);
  });

  test('conditions come first, and a -FN repeats the tag before it', () => {
    const cobol = untitled(
      p('50BA000', 'N', '', '10IT', 'A = 1'),
      p('50BA050', 'P', 'F90'),
      p('50BA100', 'M', "'.' B (J) C", '99IT', 'B < 1'),
      p('50BA110', '', '', 'OR', 'B > 9'),
      p('50BA120', 'S', '1 B', '99EL'),
    );
    expect(excerpt(cobol, 'F50BA.', 'F50BA-FN. EXIT')).toEqual([
      ' F50BA.    IF    A = 1                                            P000',
      '           NEXT SENTENCE ELSE GO TO     F50BA-FN.                 P000',
      '     PERFORM     F90 THRU F90-FN.                                 P050',
      '           IF    B < 1                                            P100',
      '           OR    B > 9                                            P110',
      "     MOVE        '.' TO B (J) C                                   P100",
      '           ELSE                                                   P120',
      '     SUBTRACT    1 FROM B.                                        P120',
      ' F50BA-FN. EXIT.                                                  P120',
    ]);
  });

  test('a long literal is set against column 72', () => {
    const cobol = untitled(
      p('50  100', 'M', "'A LITERAL OF THIRTY-ONE LETTERS"),
      p('50  110', '', "' MORE' X"),
    );
    expect(excerpt(cobol, 'A LITERAL', 'MORE')).toEqual([
      "     MOVE                         'A LITERAL OF THIRTY-ONE LETTERSP100",
      "-                ' MORE' TO X.                                    P110",
    ]);
  });

  test("RPP's DO is the one in IBM's help", () => {
    const cobol = cobolOf([
      program('LOOPS'),
      profile({ loops: 'rpp' }),
      p('48BD000', 'N', 'CHECK EACH ROW', '15DO', '1 ITA00M'),
      p('48BD100', 'M', 'ZERO ROW (J48BDR)'),
    ]);
    expect(code(excerpt(cobol, 'N48BD', 'F48BD-FN. EXIT'))).toEqual([
      '*N48BD.    NOTE *CHECK EACH ROW                     *.',
      ' F48BD.',
      '     MOVE        1                        TO J48BDR',
      '                              GO TO     F48BD-B.',
      ' F48BD-A.',
      '     ADD         1                        TO J48BDR.',
      ' F48BD-B.',
      '     IF          J48BDR                   >  ITA00M',
      '                              GO TO     F48BD-FN.',
      '     MOVE        ZERO TO ROW (J48BDR).',
      ' F48BD-900. GO TO F48BD-A.',
      ' F48BD-FN. EXIT.',
    ]);
  });

  test('Segments behind a common part', () => {
    const cobol = cobolOf([
      elements({ KIND: 'X', TOTAL: 'S9(10)V(3) 3', DAY: 'S' }),
      segment('OR00', ['KIND']),
      segment('OR10', [{ element: 'BOTH', groupSize: 2 }, 'TOTAL', 'DAY']),
      program('RECORD'),
      file('OR', { segments: '10' }),
    ]);
    expect(code(excerpt(cobol, ' OR00.', 'OR10-DAY'))).toEqual([
      ' 01                 OR00.',
      '    05              OR00-00.',
      '      10            OR00-KIND   PICTURE  X.',
      '    05              OR00-SUITE.',
      '      15       FILLER         PICTURE  X(00015).',
      ' 01                 OR10.',
      '      10       FILLER         PICTURE  X(00001).',
      '      10            OR10-BOTH.',
      '      11            OR10-TOTAL  PICTURE  S9(10)V9(3)',
      '                    COMPUTATIONAL-3.',
      '      11            OR10-DAY    PICTURE  X(8).',
    ]);
  });
});

describe('the formatted layout', () => {
  const formatted = { profile: { layout: 'formatted', titles: 'live' } } as const;

  test('labels stand alone, statements indent, and a literal that cannot move left drops', () => {
    const cobol = cobolOf(BREAKS, formatted);
    expect(code(excerpt(cobol, ' FI.', "'0'."))).toEqual([
      '   05             FI.',
      '     10           SA-FI         PICTURE X VALUE',
      "                                '0'.",
    ]);
    expect(code(excerpt(cobol, ' F20.', 'GO TO F20-FN'))).toEqual([
      ' F20.',
      "     IF      FT  =  ALL '1'",
      '         NEXT SENTENCE',
      '     ELSE',
      '         GO TO F20-FN.',
    ]);
  });

  test('AND moves the rest of the sentence one more step', () => {
    expect(code(excerpt(cobolOf(SEARCH, formatted), ' F60-100.', 'GO TO F60-100'))).toEqual([
      ' F60-100.',
      '     IF      IIT00R NOT  >  IIT00L',
      '         AND 1-IT00-ITEM (IIT00R) NOT  =  MV00-ITEM',
      '             ADD 1 TO IIT00R',
      '             GO TO F60-100.',
    ]);
  });
});

describe('automatic functions', () => {
  const design = (...lines: string[]) => [
    elements({ A: 'X' }),
    segment('OU00', ['A']),
    program('AUTO'),
    file('OU', { ioMode: 'O', usage: 'D' }),
    ...lines,
  ];
  const labels = (...lines: string[]) =>
    cobolOf(design(...lines)).flatMap((line) => /^.{6} (F[\w-]+)\./.exec(line)?.[1] ?? []);

  test('letters sort before digits', () => {
    expect(
      labels(p('0B  000', 'N'), p('9Z  000', 'N'), p('91  000', 'N')).filter((label) => label.length === 3),
    ).toEqual(['F0B', 'F01', 'F05', 'F20', 'F9Z', 'F90', 'F91']);
  });

  test('specific lines replace the subfunction of their code', () => {
    expect(code(excerpt(cobolOf(design(p('20OU100', 'CON'))), 'F20OU.', 'F20OU-FN'))).toEqual([
      ' F20OU.',
      '     CONTINUE.',
      ' F20OU-FN. EXIT.',
    ]);
  });

  test('SUP removes a subfunction, or a whole function', () => {
    expect(labels(p('90OU000', 'SUP')).filter((label) => label.startsWith('F90'))).toEqual([
      'F90',
      'F90-FN',
      'F9099-ITER-FN',
    ]);
    expect(labels(p('90  000', 'SUP')).filter((label) => label.startsWith('F90'))).toEqual(['F9099-ITER-FN']);
  });

  test('a subfunction of a lower level holds an automatic one', () => {
    expect(labels(p('90OA000', 'N', '', '07IT', 'A = 1')).slice(-8, -2)).toEqual([
      'F90',
      'F90OA',
      'F90OU',
      'F90OU-99',
      'F90OU-FN',
      'F90OA-FN',
    ]);
  });
});

test('Pacbase drops the period after a comment of type AN, and RPP writes it', () => {
  const design = [
    program('EC5'),
    p('50  100', 'M', '1 A', '99IT', 'A = 0'),
    p('50  110', '*', 'WHY', 'AN', 'B = 0'),
    p('50  120', 'M', '2 A', '99IT', 'C = 0'),
  ];
  const firstMove = (target: 'pacbase' | 'rpp') =>
    code(excerpt(cobolOf(design, { profile: { target } }), ' 1 TO A', ' 1 TO A'));
  expect(firstMove('pacbase')).toEqual(['     MOVE        1 TO A']);
  expect(firstMove('rpp')).toEqual(['     MOVE        1 TO A.']);
});

test('BREAKDATE breaks a date down, unless the entry goes on', () => {
  const cobol = cobolOf([
    elements({ DUE: 'M' }),
    program('DATED'),
    profile({ dateOrder: 'month-first' }),
    record('V3', { kind: 'O', number: '010', type: 'O', text: 'BREAKDATE=YES' }),
    w('WA100', '10               WA00-DUE VALUE SPACE', { type: 'I' }),
    w('WA110', '48               WB00-DUE', { type: 'I' }),
    w('WA120', '10               WC00-DUE', { type: 'I' }),
    w('WA130', '                 VALUE SPACE.'),
  ]);
  expect(code(excerpt(cobol, 'WA00-DUE', '7WA130')).map((line) => line.trim().replace(/ +/g, ' '))).toEqual([
    '10 WA00-DUE VALUE SPACE.',
    '11 WA00-DUE-MMX.',
    '12 WA00-DUE-MM PICTURE 99.',
    '11 WA00-DUE-S1 PICTURE X.',
    '11 WA00-DUE-DDX.',
    '12 WA00-DUE-DD PICTURE 99.',
    '11 WA00-DUE-S2 PICTURE X.',
    '11 WA00-DUE-YYX.',
    '12 WA00-DUE-YY PICTURE 9(4).',
    '48 WB00-DUE',
    'PICTURE X(10).',
    '10 WC00-DUE',
    'PICTURE X(10)',
    'VALUE SPACE.',
  ]);
});

test('-B lines replace a paragraph, and comments alone add to it', () => {
  const b = (section: string, paragraph: string, text: string) =>
    record('D', { section, paragraph, number: '010', text });
  const cobol = untitled(
    b('00', '00', '*ON THE TEST MACHINE'),
    b('00', '10', '*ACTION=R'),
    b('00', '20', 'C02 IS FOOT'),
  );
  expect(code(excerpt(cobol, 'SOURCE-COMPUTER', 'DATA DIVISION'))).toEqual([
    ' SOURCE-COMPUTER. IBM-370.',
    '*ON THE TEST MACHINE',
    ' SPECIAL-NAMES.',
    '     C02 IS FOOT.',
    ' DATA DIVISION.',
  ]);
});

test('a statement that passes column 72 is folded, not cut', () => {
  const text = 'X'.repeat(70);
  const cobol = untitled(p('50  100', 'MES', `A '${text}' B`));
  expect(code(excerpt(cobol, 'DISPLAY', "' B."))).toEqual([
    '     DISPLAY     A',
    `     '${text.slice(0, 60)}`,
    `-    '${text.slice(60)}' B.`,
  ]);
});

test.each([
  ['an unknown operator', p('50  100', 'XYZ', 'A'), 'no such operator'],
  ['a file that is not called', p('50  100', 'OPE', 'ZZ'), 'name no file'],
  ['an EL without its IT', p('50BA000', 'N', '', '10EL'), 'no IT of level 10'],
  ['a DO without bounds', p('50BA000', 'N', '', '10DO', '1'), 'needs a start and an end'],
  ['a missing Segment', file('ZZ'), 'Segment ZZ00 is not in the design'],
  ['a missing Data Element', w('WA100', '01               WA00-NONE', { type: 'I' }), 'NONE has no format'],
])('%s makes the program incomplete', (_, line, message) => {
  expect(generated([program('FAULTY'), line]).findings).toMatchObject([
    { rule: 'cannot-generate', severity: 'error', line: 2, message: expect.stringContaining(message) },
  ]);
});
