import { describe, expect, test } from '@jest/globals';
import {
  allEntries,
  bodiesOf,
  cutLine,
  labelsIn,
  parseProgram,
  partsOf,
  referencesIn,
  spelling,
  spellOut,
  textOf,
  type Statement,
} from '../../../src/syntax/cobol/index.js';
import { folderWith } from '../../cli/folder.js';
import { repac } from '../../support/cli.js';

/** Texts are columns 7-72. */
const linesOf = (texts: string[]) => texts.map((text, index) => ({ ...cutLine('', index + 1), text }));
const parse = (texts: string[], members: Record<string, string[]> = {}) =>
  parseProgram('p.cbl', linesOf(texts), {
    copybooks: (name) => members[name] && { file: `${name}.cpy`, lines: linesOf(members[name]) },
  });
const procedure = (...texts: string[]) => parse([' PROCEDURE DIVISION.', ...texts]);
const sentence = (text: string) => procedure(`     ${text}`).paragraphs[0].sentences[0];
const statement = (text: string) => sentence(`${text}.`).statements[0] as Statement & Record<string, never>;
const meaning = (text: string) =>
  JSON.stringify(statement(text), (key, value) =>
    ['token', 'tokens', 'first', 'last', 'terminated'].includes(key) ? undefined : value,
  );

/** As `if(move|stop)`: each statement, with its lists of statements between parentheses. */
const outline = (statements: readonly Statement[]): string =>
  statements
    .map(
      (each) => each.kind + (bodiesOf(each).length > 0 ? `(${bodiesOf(each).map(outline).join('|')})` : ''),
    )
    .join(' ');

describe('statements', () => {
  // prettier-ignore
  test.each([
    ['MOVE CORR A OF B (I + 1, 2) (3:) TO C D', { kind: 'move', corresponding: true, source: { name: 'A', qualifiers: ['B'], subscripts: [{ operator: '+' }, { value: '2' }], slice: { start: { value: '3' } } }, targets: [{ name: 'C' }, { name: 'D' }] }],
    ['MOVE A(I+1:2) TO B', { source: { slice: { start: { operator: '+' }, length: { value: '2' } } } }],
    ['ADD A 1 TO B GIVING C ROUNDED', { operands: [{ name: 'A' }, { value: '1' }], other: { name: 'B' }, giving: [{ rounded: true }], receivers: [] }],
    ['DIVIDE A BY B GIVING C REMAINDER D', { preposition: 'BY', remainder: { name: 'D' } }],
    ['COMPUTE A = - B + C * D ** 2', { expression: { operator: '+', left: { kind: 'unary' }, right: { operator: '*', right: { operator: '**' } } } }],
    ['COMPUTE A = FUNCTION MAX(B, - C, (D))', { expression: { name: 'MAX', arguments: [{ name: 'B' }, { kind: 'unary' }, { kind: 'group' }] } }],
    ['MOVE FUNCTION TRIM(A TRAILING) (1:2) TO B', { source: { arguments: [{ name: 'A' }, { keyword: 'TRAILING' }], slice: {} } }],
    ['CALL "X" USING A BY CONTENT B LENGTH OF C RETURNING D', { arguments: [{ mode: 'REFERENCE' }, { mode: 'CONTENT' }, { mode: 'CONTENT', value: { name: 'LENGTH' } }], returning: { name: 'D' } }],
    ['SET ADDRESS OF A TO NULL', { assignments: [{ targets: [{ name: 'ADDRESS' }], value: { value: 'NULL' } }] }],
    ['PERFORM A OF S THRU 20 WITH TEST AFTER VARYING I FROM 1 BY 1 UNTIL I > 9', { range: { from: { name: 'A', section: 'S' }, thru: { name: '20' } }, loop: { kind: 'varying', testAfter: true } }],
    ['PERFORM N TIMES EXIT PERFORM CYCLE END-PERFORM', { kind: 'inline-perform', loop: { count: { name: 'N' } }, body: [{ what: 'PERFORM CYCLE' }] }],
    ['GO A B DEPENDING C', { targets: [{ name: 'A' }, { name: 'B' }], depending: { name: 'C' } }],
    ['ALTER A TO PROCEED TO B', { changes: [{ paragraph: { name: 'A' }, target: { name: 'B' } }] }],
    ['UNSTRING A DELIMITED ALL SPACE OR "," INTO B COUNT C D TALLYING E', { delimiters: [{ all: true }, { all: false }], targets: [{ count: { name: 'C' } }, {}], tally: { name: 'E' } }],
    ['SORT F DESCENDING K INPUT PROCEDURE A THRU B GIVING G', { inputProcedure: { thru: { name: 'B' } }, giving: [{ name: 'G' }] }],
    ['START F KEY NOT LESS THAN K', { phrases: [{ keyword: 'KEY NOT <' }] }],
    ['EXAMINE A TALLYING UNTIL FIRST "X" REPLACING BY ZERO', { kind: 'examine', phrases: [{ keyword: 'TALLYING UNTIL FIRST' }] }],
    ['TRANSFORM A CHARACTERS FROM "AB" TO "CD"', { phrases: [{ keyword: 'FROM' }, { keyword: 'TO' }] }],
    ['XML PARSE D PROCESSING PROCEDURE P ON EXCEPTION GOBACK END-XML', { action: 'PARSE', procedure: { from: { name: 'P' } }, handlers: [{}] }],
    ['XML GENERATE D FROM R COUNT N SUPPRESS A WHEN ZERO', { phrases: [{ keyword: 'FROM' }, { keyword: 'COUNT' }, { keyword: 'SUPPRESS' }] }],
    ['JSON GENERATE D FROM R NAME A IS "a"', { kind: 'json', phrases: [{}, { keyword: 'NAME' }] }],
    ['ACCEPT A FROM ENVIRONMENT-VALUE ON EXCEPTION GOBACK', { handlers: [{ exception: 'EXCEPTION' }] }],
    ['MOVE FREE TO SERVICE CYCLE', { source: { name: 'FREE' }, targets: [{ name: 'SERVICE' }, { name: 'CYCLE' }] }],
    ['EVALUATE A ALSO TRUE WHEN 1 THRU 3 ALSO ANY WHEN DFHRESP(END) ALSO B > 1 GOBACK WHEN OTHER CONTINUE', { branches: [{ objects: [{ kind: 'range' }, {}], body: [] }, { objects: [{ operand: { name: 'DFHRESP' } }, { kind: 'relation' }] }, { other: true }] }],
    ['EXEC CICS READ FILE(F) RIDFLD(K(1:2)) LENGTH(LENGTH OF R) UPDATE END-EXEC', { command: 'READ', options: [{ name: 'FILE' }, { argument: { slice: {} } }, { argument: { kind: 'register' } }, { name: 'UPDATE' }] }],
    ['EXEC CICS HANDLE CONDITION ERROR(P) NOTFND RESP(R) END-EXEC', { options: [{}, { argument: { kind: 'label' } }, {}, { argument: { kind: 'reference' } }] }],
    ['EXEC DLI GU USING PCB(1) SEGMENT(S) WHERE(K = V) END-EXEC', { kind: 'dli', options: [{}, {}, {}, { argument: { kind: 'relation' } }] }],
    ['EXEC SQL WHENEVER NOT FOUND GO TO :P END-EXEC', { whenever: { condition: 'NOT FOUND', goTo: { name: 'P' } }, hostVariables: [] }],
  ])('%s', (text, expected) => expect(statement(text)).toMatchObject(expected));

  test('SQL is cut by clause, and a subselect stays in its own', () => {
    const sql = procedure(
      "     EXEC SQL SELECT A, B INTO :G.A :I, :B -- it's FROM here",
      '       FROM S.T WHERE C IN (SELECT C FROM U) ORDER BY 1 END-EXEC.',
    ).paragraphs[0].sentences[0].statements[0];
    if (sql.kind !== 'sql') throw new Error(sql.kind);
    expect(sql.clauses.map(({ keyword, tokens }) => `${keyword}: ${spelling(tokens)}`)).toEqual([
      'SELECT: A , B',
      'INTO: : G . A : I , : B',
      'FROM: S . T',
      'WHERE: C IN ( SELECT C FROM U )',
      'ORDER BY: 1',
    ]);
    expect(sql.hostVariables.map(textOf)).toEqual(['A OF G', 'I', 'B']);
  });

  test.each([
    ['IF A IS GREATER THAN OR EQUAL TO ZEROS THEN GO TO P', 'if a >= zero go p'],
    ['WRITE R AFTER ADVANCING 2 LINES AT EOP GOBACK', 'WRITE R AFTER 2 END-OF-PAGE GOBACK END-WRITE'],
    ['CALL X USING BY REFERENCE A, B', 'CALL X USING A B'],
  ])('optional words leave no trace: %s', (first, second) => expect(meaning(first)).toBe(meaning(second)));

  test.each([
    ['READ F NEXT', 'READ F'],
    ['INSPECT A REPLACING ALL B BY C BEFORE D', 'INSPECT A REPLACING ALL B BY C AFTER D'],
    ['CLOSE F WITH LOCK', 'CLOSE F'],
    ['ACCEPT A FROM DATE YYYYMMDD', 'ACCEPT A FROM DATE'],
    ['DISPLAY FUNCTION MAX(A, (B))', 'DISPLAY FUNCTION MAX(A (B))'],
    ['MOVE ALL "1" TO A', 'MOVE "1" TO A'],
  ])('every other word does: %s', (first, second) => {
    expect([statement(first).kind, statement(second).kind]).not.toContain('unknown');
    expect(meaning(first)).not.toBe(meaning(second));
  });

  test('names are found in operands, but not in nested statements', () => {
    const test = statement('IF A (I) = B MOVE C TO D');
    expect(referencesIn(test).map(({ name }) => name)).toEqual(['A', 'I', 'B']);
    expect(labelsIn(statement('PERFORM P THRU Q')).map(textOf)).toEqual(['P', 'Q']);
  });
});

test.each([
  ['A = 1 OR 2 AND > 3', 'A = 1 OR A = 2 AND A > 3'],
  ['A > B AND NOT < C OR D', 'A > B AND A NOT < C OR A NOT < D'],
  ['NOT A = B OR C', 'NOT A = B OR A = C'],
  ['A NOT = (1 AND 2) OR IS-ON', 'A NOT = 1 AND A NOT = 2 OR IS-ON'],
  ['(A + 1) * 2 = B AND (C OR NOT D)', '(A + 1) * 2 = B AND ((A + 1) * 2 = C OR NOT (A + 1) * 2 = D)'],
  ['A NOT NUMERIC OR (IS-ON)', 'A NOT NUMERIC OR IS-ON'],
])('the condition %s is %s', (written, whole) => {
  const { condition } = statement(`IF ${written} GOBACK`);
  expect(textOf(spellOut(condition, ({ name }) => name === 'IS-ON'))).toBe(whole);
});

describe('nesting', () => {
  test.each([
    ['IF A IF B GOBACK ELSE CONTINUE', 'if(if(goback|continue))'],
    ['IF A IF B GOBACK END-IF ELSE CONTINUE', 'if(if(goback)|continue)'],
    ['IF A READ F AT END GOBACK ELSE CONTINUE END-IF STOP RUN', 'if(read(goback)|continue) stop'],
    ['IF A DISPLAY B OTHERWISE GOBACK', 'if(display|goback)'],
    ['IF A READ F ELSE CONTINUE', 'if(read|continue)'],
    ['READ F AT END ADD 1 TO A NOT AT END GOBACK END-READ STOP RUN', 'read(add|goback) stop'],
    ['ADD 1 TO A SIZE ERROR ADD 1 TO B END-ADD GOBACK', 'add(add goback)'],
    ['CALL X ON EXCEPTION DISPLAY A NOT ON EXCEPTION GOBACK', 'call(display|goback)'],
    [
      'EVALUATE A WHEN 1 IF B GOBACK WHEN 2 SEARCH T WHEN C GOBACK WHEN D CONTINUE',
      'evaluate(if(goback)|search(goback|continue))',
    ],
    ['PERFORM UNTIL A IF B NEXT SENTENCE END-PERFORM PERFORM P', 'inline-perform(if(next-sentence)) perform'],
    ["IF A DISPLAY 'END-IF.' EXEC SQL DELETE FROM S.T END-EXEC", 'if(display sql)'],
  ])('%s', (text, expected) => expect(outline(sentence(`${text}.`).statements)).toBe(expected));

  test('the parts of a sentence come in the order written', () => {
    const parts = partsOf(sentence('IF A READ F AT END GOBACK END-READ ELSE STOP RUN.'));
    expect(parts.map(({ role, depth, tokens }) => `${depth} ${role} ${spelling(tokens)}`)).toEqual([
      '0 statement IF A',
      '1 statement READ F',
      '1 handler AT END',
      '2 statement GOBACK',
      '1 end END-READ',
      '0 else ELSE',
      '1 statement STOP RUN',
    ]);
  });
});

describe('text that is not COBOL', () => {
  test.each([
    ['MOVE TO TO TO.', 'it goes wrong at TO'],
    ['ELSE END-IF END-IF IF.', 'something is missing after IF'],
    ['IF 1 GOBACK.', 'something is missing after 1'],
    ['the quick brown fox.', 'it goes wrong at the'],
    ['MOVE A TO B ELSE GOBACK.', 'ELSE belongs to no statement here'],
    ['IF A GOBACK END-IF END-IF.', 'END-IF belongs to no statement here'],
    ['PERFORM UNTIL A GOBACK.', 'it ends before its last statement is complete'],
    ['MOVE A TO B AT END GOBACK.', 'AT END belongs to no statement here'],
    ['EXEC SQL SELECT A FROM WHERE (B END-EXEC.', 'it goes wrong at WHERE'],
    ['EXEC CICS RETURN.', 'it goes wrong at EXEC'],
    [`${'IF A '.repeat(600)}GOBACK.`, 'it nests more than 500 statements'],
  ])('%.30s is unknown, and the next sentence is read', (text, cause) => {
    const { paragraphs, problems } = procedure(`     ${text}`, '     EXEC CICS RETURN END-EXEC.');
    expect(paragraphs[0].sentences.map(({ statements }) => outline(statements))).toEqual(['unknown', 'cics']);
    expect(problems).toEqual([{ line: 2, message: `This sentence could not be read: ${cause}.` }]);
  });

  test('an open literal or bracket is reported with its line', () => {
    expect(procedure(" F1. DISPLAY 'A", '     .', '     MOVE A (1 TO B.').problems).toEqual([
      { line: 2, message: expect.stringContaining('a literal is never closed') },
      { line: 4, message: expect.stringContaining('sentence could not be read') },
    ]);
  });

  test('a label starts a paragraph even where the period before it is lost', () => {
    const { paragraphs, problems } = procedure(' P1.', '     MOVE A TO B', ' P2.', '     GOBACK.');
    expect(paragraphs.map(({ name }) => name)).toEqual(['P1', 'P2']);
    expect(problems[0].message).toContain('its period is missing');
  });
});

describe('what is no code', () => {
  const kinds = (...texts: string[]) =>
    procedure(...texts).paragraphs.flatMap(({ sentences }) =>
      sentences.map(({ statements }) => outline(statements)),
    );

  test('a listing directive owns its period', () => {
    expect(
      kinds('     IF A GOBACK', '     SKIP1.', "     TITLE 'X'.", '     EJECT', '     STOP RUN.'),
    ).toEqual(['if(goback stop)']);
  });

  test('a NOTE runs to its period, or through the paragraph that it opens', () => {
    expect(
      kinds(
        " P1. GOBACK. NOTE IT'S",
        '     OVER. STOP RUN.',
        ' P2. NOTE ALL.',
        '     OF THIS.',
        ' P3. EXIT.',
      ),
    ).toEqual(['goback', 'stop', 'exit']);
  });

  test('a comment entry ends only in area A', () => {
    const program = parse([
      ' CBL trunc(bin)',
      ' ID DIVISION.',
      ' PROGRAM-ID. P INITIAL.',
      ' AUTHOR. JO',
      '     DATA DIVISION.',
      ' PROCEDURE DIVISION.',
    ]);
    expect(program).toMatchObject({
      problems: [],
      divisions: { data: -1 },
      directives: [{ kind: 'options', text: 'TRUNC(BIN)' }],
    });
    expect(program.settings[0].phrases.map(textOf)).toEqual(['INITIAL']);
  });

  test('a continuation after a closed literal starts another', () => {
    const [display] = procedure("     DISPLAY 'AB'", "-    'CD'.").paragraphs[0].sentences[0].statements;
    expect(display).toMatchObject({ operands: [{ value: "'AB'" }, { value: "'CD'" }] });
  });
});

test('what other compilers take, and the blanks and periods that they forgive', () => {
  const { problems, paragraphs } = parse([
    ' ID DIVISION. PROGRAM-ID. P.',
    ' AUTHOR JO.',
    ' ENVIRONMENT DIVISION. SOURCE-COMPUTER. IBM Z/OS.',
    ' SPECIAL-NAMES. OBJECT IS COMMA. FILE-CONTROL.',
    '     SELECT F ASSIGN F-PRINTER WITH SSF ORGANIZATION UFF INDEXED.',
    ' DATA DIVISION. 01 C SQL-CURSOR. 78 N VALUE 1. 01 B USAGE BIT.',
    ' PROCEDURE DIVISION. P.EXEC ORACLE OPTION (A=B) END-EXEC.STOP RUN..',
  ]);
  expect([problems, paragraphs[0].sentences.map(({ statements }) => outline(statements))]).toEqual([
    [],
    ['sql', 'stop'],
  ]);
});

test('programs nest, and DECLARATIVES are told from the rest', () => {
  const program = parse([
    ' ID DIVISION. PROGRAM-ID. A. PROCEDURE DIVISION USING BY VALUE X.',
    ' DECLARATIVES. S1 SECTION. USE AFTER ERROR PROCEDURE ON F.',
    ' END DECLARATIVES. S2 SECTION 50. P. CALL "B".',
    ' ID DIVISION. PROGRAM-ID. B. PROCEDURE DIVISION. GOBACK.',
    ' END PROGRAM B. END PROGRAM A.',
  ]);
  expect(program).toMatchObject({
    problems: [],
    parameters: [{ mode: 'VALUE' }],
    nested: [{ programId: 'B', paragraphs: [{ name: '' }] }],
  });
  expect(
    program.paragraphs.map(({ name, declarative, inSection, priority }) => [
      name,
      declarative,
      inSection,
      priority,
    ]),
  ).toEqual([
    ['DECLARATIVES', true, '', undefined],
    ['S1', true, 'S1', undefined],
    ['END DECLARATIVES', false, '', undefined],
    ['S2', false, 'S2', 50],
    ['P', false, 'S2', undefined],
  ]);
});

describe('COPY and REPLACE', () => {
  const MEMBERS = {
    REC: [' 01  :P:-REC.', '     05  :P:-A PIC X(:N:).', '     05  OLD-B PIC 9 VALUE 1.'],
    OUTER: ['     COPY INNER.'],
    INNER: [' 01  IN-A PIC X.'],
    SELF: ['     COPY SELF.'],
    COMMA: ['     DECIMAL-POINT IS COMMA.'],
  };
  const data = (...texts: string[]) =>
    parse([' DATA DIVISION.', ' WORKING-STORAGE SECTION.', ...texts], MEMBERS);
  const described = (...texts: string[]) =>
    allEntries(data(...texts).entries).map(({ name, picture, value }) =>
      `${name} ${picture} ${value}`.trim(),
    );

  test('REPLACING changes words, parts of words and pictures', () => {
    expect(
      described(
        '     COPY REC REPLACING ==:P:== BY ==WS== ==:N:== BY 12',
        '     LEADING ==OLD== BY ==NEW== ==VALUE 1== BY ====.',
      ),
    ).toEqual(['WS-REC', 'WS-A X(12)', 'NEW-B 9']);
  });

  test.each([
    '     COPY "OUTER" OF LIB SUPPRESS.',
    '     EXEC SQL INCLUDE INNER END-EXEC.',
    ' -INC INNER',
    ' ++INCLUDE INNER',
  ])('%s brings its member', (line) => {
    const [entry] = data(line).entries;
    expect([entry.name, entry.first, entry.tokens[0].copied]).toEqual([
      'IN-A',
      2,
      { member: 'INNER', file: 'INNER.cpy', line: 1 },
    ]);
  });

  test('OS/VS COBOL renames the record of a member', () => {
    expect(described(' 01  MINE COPY INNER.')).toEqual(['MINE X']);
  });

  test('a missing member, or one that includes itself, stays a node', () => {
    const { entries, includes, problems } = data(
      '     COPY ABSENT.',
      '     COPY SELF.',
      '     EXEC SQL INCLUDE SQLCA END-EXEC',
    );
    expect(entries.map(({ include }) => include?.member)).toEqual(['ABSENT', 'SELF', 'SQLCA']);
    expect(includes.map(({ file, supplied }) => file ?? supplied)).toEqual([
      undefined,
      'SELF.cpy',
      undefined,
      true,
    ]);
    expect(problems).toEqual([]);
    const { paragraphs } = procedure(' P1. IF A COPY ABSENT.', ' P2. GOBACK.');
    expect(paragraphs.map(({ sentences }) => outline(sentences[0].statements))).toEqual([
      'if(include)',
      'goback',
    ]);
  });

  test('REPLACE goes by spelling, until it is turned off', () => {
    const { paragraphs, directives } = procedure(
      '     REPLACE ==ZERO== BY ==7==.',
      '     DISPLAY zero ZEROS.',
      '     REPLACE OFF.',
      '     DISPLAY ZERO.',
    );
    expect(paragraphs[0].sentences.map(({ tokens }) => spelling(tokens))).toEqual([
      'DISPLAY 7 ZEROS .',
      'DISPLAY ZERO .',
    ]);
    expect(directives).toHaveLength(2);
  });

  test('a member can set the decimal point of the whole program', () => {
    const texts = [
      ' ENVIRONMENT DIVISION. SPECIAL-NAMES. COPY "COMMA".',
      ' DATA DIVISION. 01 A COMP-2 VALUE 1,5E-02.',
    ];
    expect(parse(texts, MEMBERS).entries[0].value).toBe('1,5E-02');
  });
});

describe('repac parse', () => {
  const program = (name: string, ...texts: string[]) =>
    [
      ' IDENTIFICATION DIVISION.',
      ` PROGRAM-ID. ${name}.`,
      ' DATA DIVISION.',
      ' WORKING-STORAGE SECTION.',
      '     COPY FIELDS.',
      ' PROCEDURE DIVISION.',
      ...texts,
      '     GOBACK.',
    ]
      .map((text) => `      ${text}\n`)
      .join('');
  const at = folderWith({
    'cobol/a.cbl': program('A', '     IF N = 1 MOVE 2 TO M.'),
    'cobol/b.cbl': program('B', '     MOVE TO TO TO.'),
    'copy/fields.cpy': '       01  N PIC 9.\n',
  });

  test('counts statements, and names a missing member once', async () => {
    const { code, stdout } = await repac('parse', at('cobol'), '--format', 'json');
    const { programs, missingMembers } = JSON.parse(stdout);
    expect(code).toBe(1);
    expect(programs).toMatchObject([
      { statements: { total: 3, unknown: 0 }, remarks: [] },
      { statements: { total: 2, unknown: 1 }, remarks: [{ kind: 'unknown', line: 7 }] },
    ]);
    expect(missingMembers).toEqual([{ member: 'FIELDS', file: at('cobol/a.cbl'), line: 5, programs: 2 }]);
  });

  test('finds members on the copy path, reports an undefined name, and prints the tree', async () => {
    const { code, stdout } = await repac('parse', at('cobol/a.cbl'), '--copy-path', at('copy'), '--tree');
    expect(code).toBe(0);
    expect(stdout).toContain('a.cbl:7: undefined-name: M ');
    expect(stdout).toMatch(/if \(line 7\)\n +condition: relation operator==/);
  });
});
