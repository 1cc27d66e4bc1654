/** Model-written hot-fixes of the programs of test/fixtures/migrate/bank.txt. */

/** Replaces text in the first line that holds it. `$&` keeps it, and further lines are added without number or tag. */
type Edit = [from: string | RegExp, to: string];
export type HotFix = { area: string; name: string; edits: Record<string, Edit[]> };

const B = '     ';
const after = (from: string | RegExp, ...lines: string[]): Edit => [from, ['$&', ...lines].join('\n')];
const remove = (text: string): Edit => [new RegExp(`.*${text}.*`), ''];
const fixes = (
  area: string,
  program: string,
  table: Record<string, Edit[] | Record<string, Edit[]>>,
): HotFix[] =>
  Object.entries(table).map(([name, edits]) => ({
    area,
    name,
    edits: Array.isArray(edits) ? { [program]: edits } : edits,
  }));
const inBoth = (...edits: Edit[]) => ({ FEE010: edits, FEE020: edits });
const picture = (item: string, to: string): Edit => [new RegExp(`(${item} +PICTURE +)\\S+\\.`), `$1${to}.`];

const SPECIFIC = fixes('specific code', 'FEE010', {
  'a literal': [["'SMALL '", "'MINOR '"]],
  'a number': [['5 TO OU00-AMT', '7 TO OU00-AMT']],
  'a verb': [['ADD         TR00-AMT TO WA00', 'SUBTRACT TR00-AMT FROM WA00']],
  'a receiving field': [['TR00-AMT TO WB00-AMT', 'TR00-AMT TO WA00-BIG']],
  "a subfunction's condition": [['> 1000', '> 600']],
  "a function's condition": [["TR00-KIND = 'X'", "TR00-KIND = 'X' OR 'D'"]],
  'a condition on a second line': [after('TR00-AMT > 1000', `${B}      OR TR00-KIND = 'C'`)],
  'a negated condition': [['TR00-AMT < 100', 'TR00-AMT NOT < 100']],
  'an added statement': [after('TR00 TO OU00', `${B}DISPLAY 'COPIED'`)],
  'an added sentence': [after('TO RT00-RATE.', `${B}ADD 1 TO WA00-TOTAL.`)],
  'a deleted statement': [remove('1 TO WA00-BIG')],
  'a statement made a comment': [[/^ ( +ADD +1 TO WA00-BIG)/, '*$1']],
  'a statement moved to another subfunction': [
    remove('TR00 TO OU00'),
    after('5 TO OU00-AMT.', `${B}MOVE TR00 TO OU00.`),
  ],
  'an added IF': [after('TO RT00-RATE.', `${B}IF TR00-AMT > 400 DISPLAY 'OVER'.`)],
  'an IF with END-IF': [
    after('TR00 TO OU00', `${B}IF TR00-AMT > 400`, `${B}    MOVE 400 TO OU00-AMT`, `${B}END-IF`),
  ],
  'an added ELSE': [["'D' TO OU00-KIND.", `'D' TO OU00-KIND\n${B}ELSE MOVE 'Z' TO OU00-KIND.`]],
  'a deleted IF': [remove('IF +TR00-AMT < 100')],
  'a lost period': [["'D' TO OU00-KIND.", "'D' TO OU00-KIND"]],
  'an EVALUATE': [
    after(
      'TR00 TO OU00',
      `${B}EVALUATE TR00-KIND`,
      `${B}  WHEN 'C' DISPLAY 'CREDIT'`,
      `${B}  WHEN OTHER DISPLAY 'DEBIT'`,
      `${B}END-EVALUATE`,
    ),
  ],
  'an inline PERFORM': [
    after('TR00 TO OU00', `${B}PERFORM 2 TIMES`, `${B}  ADD 1 TO WA00-TOTAL`, `${B}END-PERFORM`),
  ],
  'a GO TO': [after('TO RT00-RATE.', `${B}IF TR00-AMT = 99 GO TO F50-FN.`)],
  "a loop's bound": [[/IF {10}2/, 'IF          3']],
  'an added subfunction': [after('F50FA-FN. EXIT.', ' F50FB.', `${B}DISPLAY 'NEW'.`, ' F50FB-FN. EXIT.')],
  'a routine with a name of its own': [
    after('F95-FN.   EXIT.', ' PATCH-1.', `${B}DISPLAY 'PATCHED'.`),
    after('TR00 TO OU00', `${B}PERFORM PATCH-1`),
  ],
  'a deleted subfunction': [
    'F50FA\\.  ',
    "KIND = 'C'",
    "'D' TO OU00",
    'AMT < 100',
    '5 TO OU00',
    'F50FA-FN',
  ].map((text) => remove(text.replace('  ', '$'))),
  'a long statement': [
    after('TR00 TO OU00', `${B}DISPLAY 'ACCOUNT ' TR00-ACCT ' OF KIND ' TR00-KIND ' MOVES'`),
  ],
  'a return code': [after("' ' RT00.", `${B}MOVE 4 TO RETURN-CODE.`)],
  'a nested program': [
    after('TR00 TO OU00', `${B}CALL 'SUBX'`),
    after(
      'F95-FN.   EXIT.',
      ' IDENTIFICATION DIVISION.',
      ' PROGRAM-ID. SUBX.',
      ' PROCEDURE DIVISION.',
      `${B}DISPLAY 'X'. GOBACK.`,
      ' END PROGRAM SUBX.',
      ' END PROGRAM FEE010.',
    ),
  ],
  "a service's code": { ACS010: [['PAY 100', 'PAY 150']] },
  'a line added to a service': { ACS010: [after("'ACCOUNT CLOSED'.", `${B}DISPLAY 'FOR GOOD'.`)] },
  "a service's name": { ACS010: [["= 'CLOSE'", "= 'SHUT'"]] },
});

const DATA = fixes('data', 'FEE010', {
  'a wider work field': [['WA00-TOTAL PICTURE 9(7)', 'WA00-TOTAL PICTURE 9(9)']],
  'a value': [["'abc'", "'xyz'"]],
  'a usage': [['WA00-BIG PICTURE 99', 'WA00-BIG PICTURE 99 COMP-3']],
  'a new field and its use': [
    after("VALUE 'abc'.", ' 01 WB00-COUNT PICTURE 99 VALUE 3.'),
    after('TR00 TO OU00', `${B}ADD WB00-COUNT TO WA00-TOTAL`),
  ],
  'a condition name on a work field': [
    after("VALUE 'abc'.", `${B}88 WB00-PLAIN VALUE 'abc'.`),
    ["TR00-KIND = 'C'", 'WB00-PLAIN'],
  ],
  'a table': [
    after("VALUE 'abc'.", ' 01 WB00-ROWS.', `${B}05 WB00-ROW PICTURE 9 OCCURS 3 VALUE 1.`),
    after('TR00 TO OU00', `${B}DISPLAY WB00-ROW (2)`),
  ],
  'a deleted field': [remove('WB00-SPARE')],
  'a field that called a Data Element': [[/^( +PICTURE )9\(5\)\./, '$19(3).']],
  'a Segment, in one of its users': [picture('TR00-AMT', '9(3)V99'), picture('OU00-AMT', '9(3)V99')],
  'a Segment, in all its users': {
    FEE010: [picture('TR00-AMT', '9(3)V99'), picture('OU00-AMT', '9(3)V99')],
    FEE020: [picture('TR00-AMT', '9(3)V99')],
    ACB010: [picture('TR00-AMT', '9(3)V99')],
  },
  'one of two records of a Segment': [picture('OU00-FILLER', 'X(8)')],
  'a field cut out of a filler': [
    [/TR00-FILLER PICTURE +X\(2\)\./, `TR00-ZONE PICTURE X.\n${B} 10 TR00-FILLER PICTURE X.`],
    after('TR00 TO OU00', `${B}DISPLAY TR00-ZONE`),
  ],
  'a field added to a record': [
    after(/OU00-FILLER PICTURE +X\(2\)\./, `${B} 10 OU00-FEE PICTURE 9(3).`),
    after('TR00 TO OU00', `${B}MOVE 12 TO OU00-FEE`),
  ],
  'a condition name in a record': [
    after(/TR00-KIND +PICTURE +X\./, `${B}   88 TR-CREDIT VALUE 'C'.`),
    ["TR00-KIND = 'C'", 'TR-CREDIT'],
  ],
  'a Segment in working storage': [['PICTURE  9V999', 'PICTURE  9V9999']],
  'a constant that the code reads': [['0033 BNK', '0033 PRD']],
  'a field of a View': { ACS010: [[/(VV10-BAL +PICTURE +)9\(5\)/, '$19(7)']] },
});

const FILES = fixes('files and Reports', 'FEE010', {
  'an external name': [['UT-S-OUTF', 'UT-S-OUTG']],
  'a block size': [['00000 RECORDS', '00010 RECORDS']],
  'a file that is extended': [
    ['OPEN OUTPUT                   OU', 'OPEN EXTEND                   OU'],
    ['UT-S-OUTF', 'UT-S-OLDF'],
  ],
  'an optional file': [['SELECT     TR-FICHIER', 'SELECT OPTIONAL TR-FICHIER']],
  'a line sequential file': [['UT-S-OUTF.', `UT-S-OUTF\n${B}   ORGANIZATION LINE SEQUENTIAL.`]],
  'a file status': [
    ['UT-S-INF.', `UT-S-INF\n${B}   FILE STATUS WB00-FS.`],
    after("VALUE 'abc'.", ' 01 WB00-FS PICTURE XX.'),
    after('TR00 TO OU00', `${B}DISPLAY WB00-FS`),
  ],
  'a file added in the style of the others': [
    after('UT-S-INF.', `${B} SELECT     XL-FICHIER    ASSIGN    UT-S-LOGF.`),
    [
      ' WORKING-STORAGE',
      ` FD                 XL-FICHIER\n${B} BLOCK              00000 RECORDS\n${B} RECORDING  F.\n 01                 XL00.\n${B} 10            XL00-ACCT   PICTURE  X(4).\n$&`,
    ],
    after('F01TR-FN. EXIT.', ' F01XL.    OPEN OUTPUT                   XL-FICHIER.', ' F01XL-FN. EXIT.'),
    after('F20TR-FN. EXIT.', ' F20XL.    CLOSE    XL-FICHIER.', ' F20XL-FN. EXIT.'),
    after('TR00 TO OU00', `${B}WRITE XL00 FROM TR00-ACCT`),
  ],
  'a file added freely': [
    after('UT-S-INF.', `${B}SELECT TRACE-FILE ASSIGN TO LOGF.`),
    [' WORKING-STORAGE', ' FD TRACE-FILE.\n 01 TRACE-LINE PIC X(12).\n$&'],
    after('OPEN INPUT                    TR-FICHIER.', `${B}OPEN OUTPUT TRACE-FILE.`),
    after('CLOSE    TR-FICHIER.', `${B}CLOSE TRACE-FILE.`),
    after('TR00 TO OU00', `${B}WRITE TRACE-LINE FROM TR00`),
  ],
  "a Report's title": [['JOURNAL OF MOVES ', 'JOURNAL OF ORDERS']],
  "a Report's page length": ['1CLM', '1CL ', '1CL1'].map((name): Edit => [
    new RegExp(`(${name} +PICTURE S999 VALUE \\+)60`),
    '$104',
  ]),
  "a Report's column": [picture('6-ED101-AMT', 'ZZZZ9')],
  "the source of a Report's column": [['TR00-AMT     TO   6-ED101', 'OU00-AMT     TO   6-ED101']],
});

const MACROS = fixes('Macros', 'FEE010', {
  "a Macro's rate, in one caller": [['0.015', '0.025']],
  "a Macro's rate, in all callers": inBoth(['0.015', '0.025']),
  "a Macro's rate, differently in each caller": {
    FEE010: [['0.015', '0.025']],
    FEE020: [['0.015', '0.035']],
  },
  'a line added to a Macro, in one caller': [after('* 0.015', `${B}ADD 1 TO WF00-FEE`)],
  'a line added to a Macro, in all callers': {
    FEE010: [after('* 0.015', `${B}ADD TR00-AMT TO WF00-FEE`)],
    FEE020: [after('* 0.015', `${B}ADD WM00-BASE TO WF00-FEE`)],
  },
  "a Macro's line deleted, in one caller": [remove('WF00-FEE TO')],
  "a Macro's line deleted, in all callers": inBoth(remove('WF00-FEE TO')),
  "a Macro's work field, in all callers": inBoth(picture('WF00-FEE', '9(5)V999')),
  'the value of a parameter': [['TR00-AMT * 0.015', 'WA00-TOTAL * 0.015']],
});

const SQL = fixes('SQL', 'ACB010', {
  'a customized WHERE': [['BAL > 0', 'BAL > 10']],
  'a standard WHERE': [[/(WHERE {2}ACCT = :AC10-ACCT)$/, "$1 AND KIND <> 'X'"]],
  'a SET clause': [['BAL = :AC10-BAL', 'BAL = BAL + :AC10-BAL']],
  'a table name': [
    ['FROM   ACCOUNT', 'FROM   ACCOUNT2'],
    [/^( +)ACCOUNT$/, '$1ACCOUNT2'],
  ],
  'an isolation clause': [after('BAL > 0', `${B}  WITH UR`)],
  'SQL in specific code': [['FROM PENDING', 'FROM WAITING']],
  'an added COMMIT': [after(/WHERE ACCT = :AC10-ACCT +END-EXEC\./, `${B}EXEC SQL COMMIT END-EXEC.`)],
  "a column's format": [picture('AC10-BAL', '9(7)')],
});

const SKELETON = fixes('skeleton', 'FEE010', {
  'a line after an OPEN': [after('OPEN INPUT                    TR-FICHIER.', `${B}DISPLAY 'OPENED'.`)],
  'a filter after the READ': [after('ADD 1 TO 5-TR00-CPTENR.', `${B}IF TR00-AMT = 99 GO TO F05TR-10.`)],
  'a counter that no longer counts': [['ADD 1 TO 5-TR00', 'ADD 0 TO 5-TR00']],
  'a conditional WRITE': [after(/^ F90OU\.$/, `${B}IF OU00-AMT < 100 GO TO F90OU-FN.`)],
  'STOP RUN for GOBACK': [['GOBACK', 'STOP RUN']],
  'a line before the end': [['F2099.     GOBACK.', `F2099.     DISPLAY 'END'.\n${B}GOBACK.`]],
  'an earlier end': [["IF FT =            ALL '1'", "IF FT = ALL '1' OR 5-TR00-CPTENR > 3"]],
  "a counter's first value": [[/(5-TR00-CPTENR PICTURE S9\(9\) VALUE )ZERO/, '$1100']],
  'a line in the printing routine': [after('MOVE     6-ED00     TO   ED00.', `${B}DISPLAY 'PRINTED'.`)],
  'a compiler directive': [[' IDENTIFICATION DIVISION.', ' CBL TRUNC(BIN)\n$&']],
  "the program's name": [['PROGRAM-ID.  FEE010', 'PROGRAM-ID.  FEE011']],
  "a line in a Server's skeleton": {
    ACS010: [after("MOVE 'N' TO TECH-MORE", `${B}DISPLAY 'ASKED ' TECH-OPER`)],
  },
});

export const HOT_FIXES = [...SPECIFIC, ...DATA, ...FILES, ...MACROS, ...SQL, ...SKELETON];

export function edited(cobol: readonly string[], edits: readonly Edit[] = []) {
  return edits.reduce(
    (lines, [from, to]) => {
      const code = (line: string) => line.slice(6, 72).trimEnd();
      const index = lines.findIndex(
        (line) => line[6] !== '*' && code(line).replace(from, '\0').includes('\0'),
      );
      if (index < 0) throw new Error(`No line holds ${from}.`);
      const line = lines[index]!;
      const texts = code(line).replace(from, to).split('\n').filter(Boolean);
      const own = to.endsWith('\n$&') ? texts.length - 1 : 0;
      if (texts.some(({ length }) => length > 66)) throw new Error(`The edit of ${from} passes column 72.`);
      const written = texts.map((text, rank) =>
        (rank === own ? line.slice(0, 6) + text.padEnd(66) + line.slice(72) : `      ${text}`).trimEnd(),
      );
      return lines.toSpliced(index, 1, ...written);
    },
    [...cobol],
  );
}
