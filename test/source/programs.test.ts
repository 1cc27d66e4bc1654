import { describe, expect, test } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { fragmentLines, splitPrograms } from '../../src/syntax/cobol/members.js';
import { designToJson } from '../../src/syntax/export/index.js';
import { classify, noticeFindings } from '../../src/source/classify.js';
import { decode } from '../../src/source/index.js';
import { designOf, sourceOf } from '../support/design.js';

const program = (name: string) =>
  [
    ' IDENTIFICATION DIVISION.',
    ` PROGRAM-ID.  ${name}.`,
    '*A COMMENT',
    ' PROCEDURE DIVISION.',
    '     COPY BOOK.',
    "     DISPLAY 'A",
    "-    'B'.",
  ].map((text, index) => `${String(index + 1).padStart(4, '0')}00${text.padEnd(66)}${name}`);
const ONE = program('ONE');
const TWO = program('TWO');
const split = (lines: string[]) => splitPrograms(sourceOf(lines));
const texts = (lines: string[]) => split(lines).map((lines) => lines.map(({ text }) => text));
const numbers = (lines: string[]) => split(lines).map((lines) => [lines[0]!.number, lines.at(-1)!.number]);
const CLEAN = ONE.map((line) => line.slice(6, 72).trimEnd());

describe('splitPrograms', () => {
  test('cuts by column', () => {
    expect(split(ONE)[0]![1]).toEqual({
      number: 2,
      sequence: '000200',
      text: ' PROGRAM-ID.  ONE.',
      tag: 'ONE',
    });
  });

  test.each<[string, string[]]>([
    ['sequence numbers blanked', ONE.map((line) => `      ${line.slice(6)}`)],
    [
      'change marks',
      ONE.map((line, index) => ['MOD01 ', '*JD*  ', '//FIX ', './ AB '][index % 4] + line.slice(6)),
    ],
    ['tags stripped', ONE.map((line) => line.slice(0, 72).trimEnd())],
    ['the sequence area cut off', ONE.map((line) => line.slice(6))],
    ['indented as a quotation', ONE.map((line) => `    ${line}`)],
    ['blank lines', ['', ...ONE.flatMap((line) => [line, ' '.repeat(80)])]],
    ['a title', ['Listing of PROD.COBOL(ONE)', '**********', '', ...ONE]],
    ['prose around it', ['# Notes', 'The PROGRAM-ID is ONE.', '```cobol', ...ONE, '```', 'That is all.']],
    ['a compile job around it', ['//JOB1 JOB (1)', '//COB.SYSIN DD *', ...ONE, '/*', '//LKED EXEC PGM=IEWL']],
  ])('%s', (_, lines) => expect(texts(lines)).toEqual([CLEAN]));

  test('code that starts in column 1', () => {
    expect(texts(CLEAN.map((line) => line.replace(/^ /, '')))).toEqual([CLEAN]);
  });

  test("keeps Pacbase's header record", () => {
    expect(split(['A TITLE', '*     *ONE   ONE     BASELIB0001', ...ONE])[0]![0]).toMatchObject({
      number: 2,
      sequence: '*     ',
    });
  });

  test('several programs keep the line numbers of the file', () => {
    expect(numbers([...ONE, '', ' CBL APOST', '*     *TWO', ...TWO])).toEqual([
      [1, 7],
      [9, 17],
    ]);
  });

  test('an IEBUPDTE unload with a copybook in it', () => {
    const book = ['./ ADD NAME=BOOK', '       01 A PIC X.'];
    expect(
      numbers(['./ ADD NAME=ONE', ...ONE, ...book, './ ADD NAME=TWO,LIST=ALL', ...TWO, './ ENDUP']),
    ).toEqual([
      [2, 8],
      [12, 18],
    ]);
  });

  test('directives above the header stay with their program, from whatever column', () => {
    const above = [
      'CBL APOST',
      '000050 PROCESS NODYNAM',
      '      $SET X',
      '       REPLACE ==A==',
      '           BY ==B==.',
    ];
    expect(
      texts(['A title', ...above, ...ONE, '  CBL LIST', ...TWO]).map((lines) => lines.slice(0, -7)),
    ).toEqual([
      [' CBL APOST', ' PROCESS NODYNAM', '$SET X', ' REPLACE ==A==', '     BY ==B==.'],
      [' CBL LIST'],
    ]);
  });

  test.each([
    ['nested', ['TWO', 'ONE'], [[1, 16]]],
    ['nested, with an end that is misnamed', ['TWO', 'OTHER'], [[1, 16]]],
    [
      'one after another',
      ['TWO'],
      [
        [1, 7],
        [8, 15],
      ],
    ],
  ])('programs %s', (_, ends, expected) =>
    expect(numbers([...ONE, ...TWO, ...ends.map((name) => `       END PROGRAM ${name}.`)])).toEqual(expected),
  );

  test('a header in a comment or a literal opens nothing', () => {
    const quoted = [
      '      * IDENTIFICATION DIVISION.',
      '      * PROGRAM-ID. OLD.',
      "           DISPLAY 'ID DIVISION.'.",
    ];
    expect(numbers([...ONE, ...quoted])).toEqual([[1, 10]]);
  });

  test.each(['-INC BOOK', '++INCLUDE BOOK'])('%s in column 1 is whole', (include) =>
    expect(texts([...ONE, include])[0]!.at(-1)).toBe(` ${include}`),
  );

  test('a listing gives its CBL lines, and not the text of its copybooks', () => {
    const printed = ONE.map((line, index) => `   00000${index + (index < 5 ? 1 : 2)}         ${line}`);
    printed.splice(5, 0, '   000006C               MOVE A TO B.');
    expect(texts(['0PROCESS(CBL) statements:', '    CBL TRUNC(BIN)', ...printed])).toEqual([
      [' CBL TRUNC(BIN)', ...CLEAN],
    ]);
  });

  test('blank lines are kept on demand', () => {
    expect(splitPrograms(sourceOf([ONE[0]!, '', ...ONE.slice(1)]), { blankLines: true })[0]).toHaveLength(8);
  });

  test.each(['££', '##', '$$', 'Â£Â£', '\uFFFD\uFFFD'])('%sUSER in a tag is ££USER', (pounds) => {
    const line = `000800${"     DISPLAY 'IT''S".padEnd(66)}${pounds}USER`;
    expect(split([...ONE, line])[0]!.at(-1)!.tag).toBe('££USER');
  });

  test('##USER in a literal is left alone', () => {
    expect(texts([...ONE, "000800     DISPLAY '##USER'."])[0]!.at(-1)).toBe("     DISPLAY '##USER'.");
  });

  test('a character outside the basic plane is one column', () => {
    expect(split([...ONE, `000800*😀${' '.repeat(64)}TAG`])[0]!.at(-1)).toMatchObject({
      text: '*😀',
      tag: 'TAG',
    });
  });

  test('text beyond column 80 is reported', () => {
    const source = decode('f', Buffer.from([...ONE, `${ONE[4]!.padEnd(80)}LOST`].join('\n')));
    expect(noticeFindings(source)).toMatchObject([{ rule: 'text-outside-fields', line: 8 }]);
  });
});

describe('the code area of a copybook', () => {
  const BOOK = [
    ' 01  :PREFIX:.',
    '*A COMMENT',
    '     10  :PREFIX:-NUMBER PIC 9(6).',
    '     10  :PREFIX:-NAME   PIC X(6).',
  ];

  test.each<[string, (text: string, index: number) => string]>([
    ['plain', (text) => `      ${text}`],
    ['without its sequence area', (text) => text],
    ['behind one blank', (text) => `       ${text}`],
    ['in a punch', (text, index) => `V000${index}00${text}`],
    ['from IBM i', (text, index) => `000${index}00240304      ${text}`],
  ])('%s', (_, place) =>
    expect(fragmentLines(sourceOf(BOOK.map(place))).map(({ text }) => text)).toEqual(BOOK),
  );

  test('hyphens that stand in one column are no indicators', () => {
    const lines = BOOK.filter((text) => text.includes('PIC'));
    expect(fragmentLines(sourceOf(lines.map((text) => `      ${text}`))).map(({ text }) => text)).toEqual(
      lines,
    );
  });
});

describe('classify', () => {
  const orders = readFileSync('samples/design/orders.txt', 'utf8');

  test.each<[string, string, string]>([
    ['export', 'an export', orders],
    ['export', 'one definition', ' AORORDER TABLES'],
    ['export', 'one cut-off record', ' P70B'],
    ['export', 'an export shifted by a column', orders.replace(/^/gm, ' ')],
    ['export', 'an export without its first column', orders.replace(/^ /gm, '')],
    ['export', 'an export of another layout', readFileSync('docs/examples/table-export.txt', 'utf8')],
    ['design-json', 'a JSON design', designToJson(designOf(orders))],
    ['cobol', 'a program', ONE.join('\n')],
    ['cobol', 'a program in lower case', ONE.join('\n').toLowerCase()],
    ['cobol', 'a program without its sequence area', ONE.map((line) => line.slice(6)).join('\n')],
    ['copybook', 'data entries', '      * ORDERS\n       01 ORDER.\n          05 NO PIC 9(6).'],
    ['copybook', 'statements', '           MOVE A TO B.\n           PERFORM C.'],
    ['text', 'a note', 'Make sure to ask Operations.\nCall before noon.'],
    ['text', 'JCL', '//JOB1 JOB (1)\n//S1 EXEC PGM=ONE\n//IN DD DSN=A.B'],
    ['text', 'other JSON', readFileSync('package.json', 'utf8')],
    ['text', 'a data file', '000001DUPONT    0012\n000002MARTIN    0450\n000003PETIT     0007'],
    ['empty', 'nothing', ''],
    ['empty', 'blank lines', ' \n\r\n\x1a'],
    ['binary', 'control characters', '\0\x01\x02\x03\x04'],
  ])('%s: %s', (kind, _, text) => expect(classify(decode('f', Buffer.from(text)))).toBe(kind));
});
