import type { Case } from './procedure.cases.js';

const data = (first: string, second: string) => [{ data: first }, { data: second }] as const;
const select = (clauses: string, description = '') => ({
  environment: `INPUT-OUTPUT SECTION. | FILE-CONTROL. | SELECT F ${clauses}.`,
  files: `FD F ${description}. | 01 R PIC X.`,
});
const special = (clauses: string) => ({ environment: `CONFIGURATION SECTION. | SPECIAL-NAMES. ${clauses}.` });
const nested = (code: string) => ({
  code: `CALL 'N'. | IDENTIFICATION DIVISION. | PROGRAM-ID. N. | PROCEDURE DIVISION. | ${code} | END PROGRAM N. | END PROGRAM P.`,
});

// prettier-ignore
export const SAME_DECLARATIONS: Case[] = [
  ['clause order and spelling', ...data('01 A PIC S9(03)V9(2) VALUE ZERO COMP-3.', '1 A USAGE IS PACKED-DECIMAL PICTURE IS S999V99 VALUE +0.00.')],
  ['default usage, FILLER and level numbers', ...data('01 G. | 05 FILLER PIC X DISPLAY. | 05 B PIC X.', '01 G. | 10 PIC X. | 10 B PIC X.')],
  ["a group's usage, said again", ...data('01 G COMP. | 05 B PIC 9.', '01 G BINARY. | 05 B PIC 9 COMP.')],
  ['the optional words of files', select('ASSIGN FF', 'BLOCK 00000 RECORDS RECORDING F'), select('ASSIGN TO FF ORGANIZATION SEQUENTIAL', 'RECORDING MODE IS F BLOCK CONTAINS 0 RECORDS')],
  ['the order of special names', special('C01 IS TOP1 DECIMAL-POINT IS COMMA'), special('DECIMAL-POINT COMMA C01 IS TOP1')],
  ['a REPLACE and its result', { data: 'REPLACE ==Z== BY ==A==. | 01 Z PIC X.' }, { data: '01 A PIC X. | EJECT' }],
  ['a rewrite in a nested program', nested('P. GO TO Q. | Q. GOBACK.'), nested('GOBACK.')],
];

// prettier-ignore
export const OTHER_DECLARATIONS: [...Case, what: string][] = [
  ['a compiler option', { top: 'CBL TRUNC(BIN)' }, {}, 'directive'],
  ['a REPLACE before a missing member', { data: 'REPLACE ==Z== BY ==A==. | COPY GONE.' }, { data: 'COPY GONE.' }, 'directive'],
  ["the program's name", { name: 'P' }, { name: 'Q' }, 'name'],
  ['INITIAL', { name: 'P INITIAL' }, {}, 'setting'],
  ['the decimal point', special('C01 IS TOP1 DECIMAL-POINT IS COMMA'), special('C01 IS TOP1'), 'setting'],
  ['an assignment', select('ASSIGN FF'), select('ASSIGN GG'), 'file'],
  ['blocks of records or of characters', select('ASSIGN FF', 'BLOCK 10 RECORDS'), select('ASSIGN FF', 'BLOCK 10'), 'file'],
  ['a number as the value of text', ...data('01 A PIC XX VALUE 01.', '01 A PIC XX VALUE 1.'), 'data'],
  ['DISPLAY under a binary group', ...data('01 G COMP. | 05 B PIC 9.', '01 G COMP. | 05 B PIC 9 DISPLAY.'), 'data'],
  ['the order of items', ...data('01 G. | 05 A PIC X. | 05 B PIC X.', '01 G. | 05 B PIC X. | 05 A PIC X.'), 'data'],
  ['a level that changes the group', ...data('01 G. | 05 H. | 10 A PIC X. | 10 B PIC X.', '01 G. | 05 H. | 10 A PIC X. | 05 B PIC X.'), 'data'],
  ['a level before a missing member', ...data('01 G. | 05 H. | COPY GONE.', '01 G. | 10 H. | COPY GONE.'), 'data'],
  ['the place of a missing member in its record', ...data('01 G. | COPY GONE. | 05 A PIC X.', '01 G. | 05 A PIC X. | COPY GONE.'), 'data'],
  ['an entry that cannot be read', ...data('01 A PIC X FROB 1.', '01 A PIC X FROB 2.'), 'data'],
  ['an edit in a nested program', nested('DISPLAY 1.'), nested('DISPLAY 2.'), 'nested'],
];
