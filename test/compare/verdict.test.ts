import { describe, expect, test } from '@jest/globals';
import { compareFiles } from '../../src/compare/index.js';
import { ORDERS, compareCode, cut, edit, programOf } from './support.js';

const { text, compare } = programOf('ORB010');
const lineOf = (cobol: string, part: string) =>
  cobol.split('\n').findIndex((line) => line.includes(part)) + 1;
const classes = (cobol: string) => compare(cobol).differences.map((each) => [each.class, each.drift]);

describe('status', () => {
  test('equal columns 7-80 are identical, whatever the sequence numbers', () => {
    const total = text.split('\n').length;
    const expected = { status: 'identical', lines: { total, matched: total }, differences: [] };
    expect(compare(text)).toEqual(expected);
    expect(compare(text.replace(/^.{6}/gm, '      '))).toEqual(expected);
  });

  test('strict counts every column, and sums up the sequence numbers', () => {
    expect(compare(text, { strict: true }).status).toBe('identical');
    const { status, differences } = compare(text.replace(/^.{6}/gm, '      '), { strict: true });
    expect(status).toBe('drifted');
    expect(differences).toMatchObject([
      { class: 'sequence', drift: true, summarises: text.split('\n').length },
    ]);
  });

  test('stripped tags are one entry', () => {
    const { status, lines, differences } = compare(text.replace(/^(.{72}).*/gm, '$1'));
    expect([status, lines.matched]).toEqual(['equivalent', 1]);
    expect(differences).toMatchObject([{ class: 'tags', drift: false, summarises: lines.total - 1 }]);
  });

  test.each([
    { layout: 'formatted' },
    { titles: 'live' },
    { titles: 'absent' },
    { quote: 'double' },
    { tags: 'rpp' },
  ] as const)('the same program generated with %j is equivalent, in few entries', (profile) => {
    const other = programOf('ORB010', ORDERS, { profile }).text;
    const { status, differences } = compare(other);
    expect(status).toBe('equivalent');
    expect(differences.length).toBeLessThan(16);
  });

  test('a harmless run neither swallows nor inflates a change', () => {
    const formatted = programOf('ORB010', ORDERS, { profile: { layout: 'formatted' } }).text;
    const edited = edit(formatted, 'MOVE ZERO TO WT00', 'MOVE 1 TO WT00');
    expect(compare(edited).differences.filter(({ drift }) => drift)).toMatchObject([
      {
        line: lineOf(edited, 'MOVE 1 TO WT00'),
        cobol: [expect.any(String)],
        generated: [expect.any(String)],
      },
    ]);
  });
});

describe('classes and origins', () => {
  test("a Macro's line points to the Macro's record", () => {
    const edited = edit(text, 'ADD         1-MV00-AMOUNT TO', 'SUBTRACT 1-MV00-AMOUNT FROM');
    const origin = { entity: 'ORMSUM', file: 'orders.txt', line: lineOf(ORDERS, 'P$2$3100A') };
    expect(compare(edited)).toMatchObject({
      lines: { matched: text.split('\n').length - 1 },
      differences: [
        {
          class: 'specific-code',
          drift: true,
          line: lineOf(edited, 'SUBTRACT'),
          place: 'F70CA',
          origin,
          cause: origin,
        },
      ],
    });
  });

  test.each([
    ['the time of generation', '00:00:00', '12:30:59', 'constants', false],
    ['the author', 'ORDER TOTALS BY CUSTOMER', "SOMEONE'S", 'identification', false],
    ['the program name', /ID\. +ORB010/, 'ID. OTHER', 'skeleton', true],
    ['a title', 'ADD TO THE TOTAL', 'ADD IT ALL UP   ', 'title', false],
    ['PIC', 'IK     PICTURE', 'IK     PIC', 'spelling', false],
    ['a comment', ' F70CA.', ' F70CA.\n* CHECKED', 'comment', false],
    ['the layout of the constants', 'NUGNA   PICTURE X(5)', 'NUGNA   PICTURE X(6)', 'skeleton', true],
    ['the century', "'19'", "'20'", 'skeleton', true],
    ['the skeleton', 'GOBACK', 'STOP RUN', 'skeleton', true],
    ['a file', 'UT-S-ORDERS', 'UT-S-OTHERS', 'file', true],
    ['a Segment', 'X(17)', 'X(18)', 'segment', true],
    ['a work line', 'S9(9)V99 VALUE ZERO', 'S9(9)V99 VALUE 1', 'work', true],
    ['an added line', ' F70CA.', ' F70CA.\n     DISPLAY IK', 'specific-code', true],
  ])('%s', (_, from, to, name, drift) => {
    expect(classes(edit(text, from, to))).toEqual([[name, drift]]);
  });

  test('an attribute of PROGRAM-ID is drift', () => {
    expect(classes(edit(text, /ID\. +ORB010/, 'ID. ORB010 IS INITIAL'))).toContainEqual(['skeleton', true]);
  });

  test('a line moved past unchanged paragraphs is drift at both ends', () => {
    const edited = edit(
      edit(text, /.*ADD 1 TO 5-MV00-CPTENR\./, ''),
      ' F70CA.',
      ' F70CA.\n     ADD 1 TO 5-MV00-CPTENR.',
    );
    expect(compare(edited).differences.map(({ place, explanation }) => [place, explanation])).toEqual([
      ['F10MV-10', 'This code was moved to another place, in F70CA.'],
      ['F70CA', 'This code was moved here from elsewhere in F10MV-10.'],
    ]);
  });

  test('a title label counts once distant code jumps to it', () => {
    const live = edit(
      programOf('ORB010', ORDERS, { profile: { titles: 'live' } }).text,
      'GO TO   F10MV-FN',
      'GO TO N70DA',
    );
    expect(compareFiles(cut(live), cut(edit(live, /^ N70CA\..*/, ''))).status).toBe('equivalent');
    expect(compareFiles(cut(live), cut(edit(live, /^ N70DA\..*/, ''))).status).toBe('drifted');
  });
});

describe('what changes behaviour', () => {
  const sql = (body: string) => `     EXEC SQL ${body}\n     END-EXEC.`;
  const continued = (blanks: string) => `     MOVE ${blanks}'AB\n-    'CD' TO X.`;

  test.each([
    ['a period before a label', '     GO TO A.\n A. EXIT.', '     GO TO A\n A. EXIT.'],
    ['the blanks that a continued literal takes up to column 72', continued(''), continued(' ')],
    ['two literals for one', "     DISPLAY 'A''B'.", "     DISPLAY 'A' 'B'."],
    ['ZERO for 0, which differ in a text field', '     MOVE ZERO TO X.', '     MOVE 0 TO X.'],
    ['a sign for an operator', '     COMPUTE X = T (I - 1).', '     COMPUTE X = T (I -1).'],
    ['a comma in SQL', sql('SELECT A, B FROM T'), sql('SELECT A B FROM T')],
    ['a quoted name for a literal in SQL', sql("SELECT 'A' FROM T"), sql('SELECT "A" FROM T')],
    [
      'a line joined to an SQL comment',
      sql('DELETE FROM T -- ALL\n     WHERE A = 1'),
      sql('DELETE FROM T -- ALL WHERE A = 1'),
    ],
    ['a debugging line', '     STOP RUN.', 'D    STOP RUN.'],
    [
      'a title label that splits a paragraph',
      '     PERFORM F01 STOP RUN.\n F01. DISPLAY A.\n     DISPLAY B.',
      '     PERFORM F01 STOP RUN.\n F01. DISPLAY A.\n N02. DISPLAY B.',
    ],
    [
      'the comma before a bracketed argument',
      '     DISPLAY FUNCTION MAX (A, (B)).',
      '     DISPLAY FUNCTION MAX (A (B)).',
    ],
  ])('%s is drift', (_, first, second) => {
    expect(compareCode(['', first], ['', second]).status).toBe('drifted');
  });

  test.each([
    [
      'optional words',
      '     IF A IS GREATER THAN B THEN GO C.\n C. EXIT.',
      '     IF A > B GO TO C.\n C. EXIT.',
    ],
    ['separators', '     MOVE A TO B, C; D (1, 2).', '     MOVE A TO B C D(1 2).'],
    ['quotes and case', '     move "IT\'S" to b.', "     MOVE 'IT''S' TO B."],
    ['an SQL comment', sql('DELETE FROM T -- ALL'), sql('delete from t')],
    ['listing controls', '     EXIT.\n     EJECT', '     EXIT.'],
    ['END PROGRAM', '     EXIT.\n END PROGRAM T.', '     EXIT.'],
  ])('%s are harmless', (_, first, second) => {
    expect(compareCode(['', first], ['', second]).status).toBe('equivalent');
  });

  test.each([
    [' 01 A PIC S9(03)V9(2) USAGE IS COMP-3.', ' 1 A PICTURE IS S999V99 PACKED-DECIMAL.', 'equivalent'],
    [' 01 A PIC X, VALUE SPACES.', ' 01 A PIC X VALUE IS SPACE.', 'equivalent'],
    [' 01 B PIC X\n 01 C PIC X.', ' 01 B PIC X.\n 01 C PIC X.', 'equivalent'],
    [' 01 A PIC X OCCURS 020 TIMES.', ' 01 A PIC X OCCURS 20.', 'equivalent'],
    [' 01 A. PIC X.', ' 01 A PIC X.', 'drifted'],
    [' 01 A OCCURS. 10 PIC X.', ' 01 A OCCURS 10 PIC X.', 'drifted'],
    [' 01 A PIC 9,9.', ' 01 A PIC 99.', 'drifted'],
    [' 01 A PIC 9 COMP.', ' 01 A PIC 9 COMP-5.', 'drifted'],
  ])('%j against %j is %s', (first, second, status) => {
    expect(compareCode([first], [second]).status).toBe(status);
  });
});
