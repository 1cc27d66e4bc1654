import { expect, test } from '@jest/globals';
import { compareCode, edit, programOf } from './support.js';

const { text, compare } = programOf('ORB010');
const explanations = (cobol: string) =>
  compare(cobol).differences.flatMap(({ drift, explanation }) => (drift ? explanation : []));

test.each([
  [
    'S9(7)V99',
    'S9(9)V99',
    'AMOUNT is S9(7)V99 in the design and S9(9)V99 in production; every later field of MV00 moves by 2 bytes.',
  ],
  [
    'S9(7)V99',
    'S9(7)V99\n     COMP-3',
    'AMOUNT is S9(7)V99 in the design and S9(7)V99 COMP-3 in production; every later field of MV00 moves back by 4 bytes.',
  ],
  ['S9(7)V99', 'S9(6)V999', 'AMOUNT is S9(7)V99 in the design and S9(6)V999 in production.'],
  [
    'X(17)',
    'X(20)',
    'FILLER is X(17) in the design and X(20) in production; MV00 takes 40 bytes in the design and 43 in production.',
  ],
  [
    '9(8).',
    '9(8).\n     11 MV00-BRANCH PIC X(3).',
    'BRANCH (X(3)) is only in production; every later field of MV00 moves by 3 bytes.',
  ],
  [
    /.*MV00-ORDNO.*/,
    '',
    'ORDNO (9(8)) is only in the design; every later field of MV00 moves back by 8 bytes.',
  ],
  ['9(8).', '9(8).\n     88 NO-ORDER VALUE 0.', 'NO-ORDER is only in production.'],
  ['ID.  ORB010', 'ID.  ORB010 INITIAL', 'INITIAL is only in production.'],
  [
    'WORKING-STORAGE',
    'LOCAL-STORAGE',
    'The code is WORKING-STORAGE SECTION in the design and LOCAL-STORAGE SECTION in production.',
  ],
  ["' ' WT00-TOTAL.", "' ' WT00-TOTAL\n     STOP RUN.", 'STOP RUN is only in production.'],
  ['MV00-ORDNO ', 'MV00-NUMBER', 'MV00-ORDNO is named MV00-NUMBER in production.'],
  ["VALUE '19'", "VALUE '20'", "CENTUR has the value '19' in the design and the value '20' in production."],
  [
    'WT00-TOTAL > ZERO',
    'WT00-TOTAL > 100',
    'The condition is WT00-TOTAL > ZERO in the design and WT00-TOTAL > 100 in production.',
  ],
  ["CUSTNO ' '", "CUSTNO '  '", "A literal is ' ' in the design and '  ' in production; its blanks differ."],
  [
    'GO TO   F10MV-FN.',
    'GO TO   F10MV-FN',
    "The period after GO TO F10MV-FN is only in the design; in production, what follows depends on IF MV-FI = '1'.",
  ],
  [/^ (?= +MOVE +NRD)/, '*', '1 line is commented out in production. MOVE NRD TO NRP is only in the design.'],
  ['GO TO F05', 'GO TO F20', 'The jump goes TO F05 in the design and TO F20 in production.'],
  [
    'ZERO TO WT00-TOTAL',
    'ZERO TO WT00-TOTAL IK',
    'The code is MOVE ZERO TO WT00-TOTAL in the design and MOVE ZERO TO WT00-TOTAL IK in production.',
  ],
  [
    ' F70CA-FN. EXIT.',
    ' F70CA-FN. EXIT.\n F70CB. DISPLAY IK.\n F70CB-FN. EXIT.',
    'F70CB, F70CB-FN are only in production.',
  ],
])('%s changed to %j', (from, to, explanation) => {
  expect(explanations(edit(text, from, to))).toEqual([explanation]);
});

test('code past column 72', () => {
  const pushed = text.replace(/ +MOVE +ZERO TO WT00-TOTAL\..*/, ' '.repeat(45) + 'MOVE ZERO TO WT00-TOTAL.');
  expect(explanations(pushed)).toEqual([expect.stringMatching(/^Code runs past column 72 in production/)]);
});

test('with a recovered design, drift is what no design could have produced', () => {
  const [difference] = compare(edit(text, 'GO TO F05', 'GO TO F20'), { design: 'recovered' }).differences;
  expect(difference!.explanation).toMatch(/No design could have produced these lines\.$/);
});

test('a field of a table changes the record by all its occurrences', () => {
  const table = (size: number) =>
    ` 01 R.\n  05 T OCCURS 10.\n   10 A PIC X(${size}).\n   10 B PIC X.\n  05 C PIC X.`;
  expect(compareCode([table(2)], [table(3)]).differences[0]!.explanation).toBe(
    'A is X(2) in the first file and X(3) in the second file; R takes 31 bytes in the first file and 41 in the second file.',
  );
});

test('a redefining field moves nothing', () => {
  const record = (size: number) =>
    ` 01 R.\n  05 A PIC X(9).\n  05 B REDEFINES A PIC X(${size}).\n  05 C PIC X.`;
  expect(compareCode([record(2)], [record(3)]).differences[0]!.explanation).toBe(
    'B is X(2) in the first file and X(3) in the second file.',
  );
});

test('one changed column of a long SQL statement is one line', () => {
  const select = (column: string) =>
    `     EXEC SQL SELECT\n     A,\n     ${column},\n     C INTO :X, :Y, :Z\n     FROM T END-EXEC.`;
  expect(compareCode(['', select('B')], ['', select('D')]).differences).toMatchObject([
    {
      cobol: ['           D,'],
      explanation: 'The SQL SELECT has B in the first file and D in the second file.',
    },
  ]);
});

test.each([
  ['a literal that holds END', "        DISPLAY 'THE END IS NEAR'"],
  ['an inline PERFORM', '        PERFORM 2 TIMES DISPLAY A END-PERFORM'],
  ['a closed IF', '        IF B = 2 DISPLAY B END-IF'],
  ['a closed READ', '        READ F AT END DISPLAY B END-READ'],
])('a lost period is blamed on its IF, past %s', (_, inner) => {
  const code = (period: string) => `     IF A = 1\n${inner}\n        MOVE 1 TO B${period}\n     MOVE 2 TO A.`;
  const data = ' 01 A PIC 9.\n 01 B PIC 9.';
  expect(compareCode([data, code('.')], [data, code('')]).differences).toMatchObject([
    {
      explanation:
        'The period after MOVE 1 TO B is only in the first file; in the second file, what follows depends on IF A = 1.',
    },
  ]);
});
