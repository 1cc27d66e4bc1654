import { describe, expect, test } from '@jest/globals';
import {
  allEntries,
  cutLine,
  cutLines,
  literalText,
  parseProgram,
  tokenize,
} from '../../../src/syntax/cobol/index.js';

/** Texts are columns 7-72. */
const values = (...texts: string[]) => tokenize(texts.map((text) => ({ text }))).map(({ value }) => value);
const parse = (...texts: string[]) =>
  parseProgram('p.cbl', cutLines({ file: 'p.cbl', lines: texts.map((text) => `000000${text}`) }));
const data = (...texts: string[]) => parse(' DATA DIVISION.', ' WORKING-STORAGE SECTION.', ...texts);

test('a line is cut by column, even where the code touches the tag', () => {
  const code = `     DISPLAY ${"'".padEnd(53, 'X')}`;
  expect(cutLine(`000100${code}P100`, 7)).toEqual({ number: 7, sequence: '000100', text: code, tag: 'P100' });
});

describe('tokens', () => {
  test('a continued literal keeps its blanks up to column 72', () => {
    const [, token] = tokenize([
      { text: "     DISPLAY 'AB" },
      { text: '* BETWEEN' },
      { text: "-        'CD'." },
    ]);
    expect(literalText(token)).toBe(`AB${' '.repeat(50)}CD`);
    expect([token.first, token.last]).toEqual([0, 2]);
  });

  test('a doubled quote can be cut at column 72', () => {
    expect(values(`${"'A".padStart(65)}'`, "-    ''B'")).toEqual(["'A''B'"]);
  });

  test('a word can be continued', () => {
    expect(values('     MOVE LONG-NA', '-        ME TO X')).toEqual(['MOVE', 'LONG-NAME', 'TO', 'X']);
  });

  test('both quotes give one value', () => {
    expect(values(`     "IT'S" 'IT''S' "A""B" x"0F"`)).toEqual(["'IT''S'", "'IT''S'", `'A"B'`, "X'0F'"]);
  });

  test('a comma is a decimal point only after DECIMAL-POINT IS COMMA', () => {
    expect(values('     1,5 2.5.')).toEqual(['1', ',', '5', '2.5', '.']);
    expect(values('     DECIMAL-POINT IS COMMA.', '     1,5 2, 3.').slice(4)).toEqual([
      '1,5',
      '2',
      ',',
      '3',
      '.',
    ]);
  });

  test('a picture is one token, without the period that ends the entry', () => {
    expect(values('     PIC IS -Z(3),ZZ9.99. PICTURE X(2) VALUE')).toEqual([
      'PIC',
      'IS',
      '-Z(3),ZZ9.99',
      '.',
      'PICTURE',
      'X(2)',
      'VALUE',
    ]);
  });

  test('comment entries are not code, whatever they hold', () => {
    const tokens = values(
      ' IDENTIFICATION DIVISION.',
      " AUTHOR. L'ATELIER.",
      '     STILL THE AUTHOR.',
      ' ENVIRONMENT DIVISION.',
    );
    expect(tokens).toEqual(['IDENTIFICATION', 'DIVISION', '.', 'ENVIRONMENT', 'DIVISION', '.']);
  });

  test('a live title is not code, but what follows it is', () => {
    expect(
      values(
        ' N01.      NOTE *******.',
        "                *L'AN. *",
        '                *******.',
        '     STOP RUN.',
      ),
    ).toEqual(['N01', '.', 'STOP', 'RUN', '.']);
  });

  test('debugging lines count only WITH DEBUGGING MODE', () => {
    expect(values('D    STOP RUN')).toEqual([]);
    expect(values('     WITH DEBUGGING MODE', 'D    STOP RUN').slice(3)).toEqual(['STOP', 'RUN']);
  });

  test('an unknown indicator is kept as an error', () => {
    expect(tokenize([{ text: 'X    STOP RUN' }])[0]).toMatchObject({ type: 'error', column: 7 });
  });
});

describe('data entries', () => {
  test('clauses are read in any order, and levels make a tree', () => {
    const { entries, problems } = data(
      ' 01  T.',
      '   05  ROW OCCURS 1 TO 20 TIMES DEPENDING ON N INDEXED BY I.',
      '     10  A VALUE IS ZERO USAGE COMP-3 PIC S9(3).',
      '       88  NONE VALUES 0 THRU 3, 9.',
      '     10  REDEFINES A PIC XX.',
      ' 77  B PIC S9 SIGN IS LEADING SEPARATE CHARACTER.',
    );
    expect(problems).toEqual([]);
    expect(entries.map(({ name }) => name)).toEqual(['T', 'B']);
    expect(allEntries(entries).slice(1)).toMatchObject([
      { level: 5, name: 'ROW', occurs: 20, clauses: ['DEPENDING N', 'INDEXED I'] },
      { level: 10, name: 'A', picture: 'S9(3)', usage: 'COMPUTATIONAL-3', value: 'ZERO' },
      { level: 88, value: '0 THRU 3 9' },
      { level: 10, name: 'FILLER', redefines: 'A' },
      { level: 77, clauses: ['LEADING SEPARATE'] },
    ]);
  });

  test('an entry that the grammar refuses is kept, reported, and stops nothing', () => {
    const { entries, problems } = data(
      ' 01  A PIC X VALUE.',
      '     EXEC SQL INCLUDE SQLCA END-EXEC',
      ' 01  B PIC X.',
    );
    expect(entries.map(({ level, tokens }) => [level, tokens.length])).toEqual([
      [0, 6],
      [0, 5],
      [1, 5],
    ]);
    expect(problems).toEqual([{ line: 3, message: expect.stringContaining('data entry could not be read') }]);
  });

  test('SELECT and FD give their clauses', () => {
    const { files } = parse(
      ' ENVIRONMENT DIVISION.',
      '     SELECT F ASSIGN TO DD1 ORGANIZATION IS INDEXED',
      '     RECORD KEY IS K FILE STATUS S1 S2.',
      ' DATA DIVISION.',
      ' FD  F LABEL RECORDS ARE STANDARD RECORD CONTAINS 80.',
    );
    expect(files.map(({ clauses }) => clauses)).toEqual([
      { ASSIGN: ['DD1'], ORGANIZATION: ['INDEXED'], KEY: ['K'], STATUS: ['S1', 'S2'] },
      { LABEL: ['STANDARD'], RECORD: ['80'] },
    ]);
  });
});
