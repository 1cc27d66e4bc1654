import { describe, expect, test } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { generateProgram, printProgram } from '../../../src/generate/index.js';
import { checkDesign } from '../../../src/rules/index.js';
import { nameFindings } from '../../../src/workflows/audit/generation.js';
import { audit } from '../../../src/workflows/audit/index.js';
import { record, repositoryOf } from '../../support/design.js';
import { checkSyntax } from '../../support/exec.js';
import { describeWithCobol, scratchFolder } from '../../support/gnucobol.js';
import { sqlAt, statementsOf } from '../sql/designs.js';
import { codeOf, options, server } from './support.js';

type Edit = [from: string, to: string];

function design(name: string, ...edits: Edit[]) {
  return edits.reduce(
    (text, [from, to]) => {
      expect(text).toContain(from);
      return text.replace(from, to);
    },
    readFileSync(`test/fixtures/server/designs/${name}.txt`, 'utf8'),
  );
}

/** The last program of a design. `findings` holds the warnings and errors of the rules and of the generator. */
function last(text: string) {
  const repository = repositoryOf(text);
  const program = generateProgram(repository.generables().at(-1)!, repository);
  const cobol = printProgram(program);
  const findings = [...checkDesign(repository), ...program.findings, ...nameFindings(program)].filter(
    ({ severity }) => severity !== 'info',
  );
  return {
    cobol,
    code: codeOf(cobol).join(' ').replace(/ +/g, ' '),
    findings,
    rules: findings.map(({ rule }) => rule),
  };
}

const statusAlone = (cobol: string[]) =>
  audit([{ file: 'alone.cbl', text: cobol.join('\n') }]).programs[0]?.status;
const statusWith = (text: string) =>
  audit([
    { file: 'design.txt', text },
    { file: 'program.cbl', text: last(text).cobol.join('\n') },
  ]).programs.find(({ status }) => status !== 'design-only')?.status;

const ADABAS = 'NOTJ   A1';
const option = (line: string, text: string): Edit => [line, ` V3O010O${text}\n${line}`];
const underCics: Edit = [' H1SC0010N SC0010', ' H1SC0010N SC0010                        X0'];
const dl1Screen = (...edits: Edit[]) => design('adabas', [ADABAS, 'NOTJ   D1DBPCB'], ...edits);
const DL1_LINE = record('H3', {
  segment: 'TJ10',
  number: '00',
  display: 'A',
  key: 'NOTJ',
  keySource: 'ZERO',
  organization: 'D',
  descriptionType: '1',
  externalName: 'DBPCB',
});
const monitorWith = (text: string, ...lines: string[]) =>
  [
    design('adabas').split(' H1')[0]!.trimEnd(),
    server('SV', { variant: 'X0' }),
    server('SVMON', { type: 'MS' }),
    ...options(text),
    ...lines,
  ].join('\n');
const withCode = (...lines: string[]) => `${design('service-name-apostrophe')}${lines.join('\n')}\n`;

/** Designs with nothing to report, whose COBOL must compile and audit identical by itself. */
const SOUND: Record<string, () => string> = {
  ...Object.fromEntries(
    // prettier-ignore
    [
      'limit-p', 'limit-p-with-own-description', 'declared-view2', 'between', 'from-dot', 'host-without-colon',
      'v-line-indicator', 'connect-at', 'date-in-called-segment', 'pactables-subschema', 'service-name-apostrophe',
      'gcos8-blocking',
    ].map((name) => [name, () => design(name)]),
  ),
  'an SQL subschema': () => design('pactables-subschema').split(' H1SV0020')[0]!,
  'an SQL subschema that no line has': () => design('pactables-subschema').split(' H1SV0030')[0]!,
  'a Sybase connection': () => design('connect-at', ['QPPTB0', 'QYPTB0'], ['P2DB01', 'I2DB01']),
  'a PSB under CICS': () => dl1Screen(underCics),
  PSBINIT: () => dl1Screen(underCics, option(' H2010', 'PSBINIT')),
  'a monitor under PSBINIT': () => monitorWith('PSBINIT'),
  'a monitor under PSBINIT and HLPI': () => monitorWith('PSBINIT HLPI'),
  'a monitor with a DL/1 Segment under PSBINIT': () => monitorWith('PSBINIT', DL1_LINE),
  DYNAM: () => design('adabas', [ADABAS, 'NOTJ   G1TABS'], option(' H2010', 'DYNAM')),
  "IBM's variables": () =>
    withCode(' P50BA110M  OPER OPER2', ' P50BA120M  GR-EG CATG', ' P50BA130M  SCR-ER CAT-ER'),
};

test.each(Object.keys(SOUND))('%s has no finding, and audits identical from its COBOL alone', (name) => {
  const { findings, cobol } = last(SOUND[name]!());
  expect(findings).toEqual([]);
  expect(statusAlone(cobol)).toBe('identical');
});

describeWithCobol('with GnuCOBOL', () => {
  test('they compile, and so do the programs that lack a part', () => {
    const texts = [
      ...Object.values(SOUND).map((text) => text()),
      ...['calltype-gcos8', 'turbo-image', 'adabas'].map((name) => design(name)),
    ];
    checkSyntax(
      scratchFolder(),
      Object.fromEntries(texts.map((text, rank) => [`P${rank}`, last(text).cobol])),
    );
  });
});

describe('limitation P', () => {
  test.each(['V FILE1', 'H1DB01', 'D1DBPCB', 'G1TABS'])(
    'leaves out the accesses of organization %s, and keeps the description',
    (storage) => {
      const { code, findings } = last(design('limit-p', ['V FILE1', storage]));
      expect(findings).toEqual([]);
      expect(code).toContain('TJ10-NAME PICTURE X(8)');
      expect(code).not.toMatch(/F80-TJ10|SELECT|EXEC SQL|CALL /);
    },
  );

  test('does not describe again what -W lines describe', () => {
    expect(last(design('limit-p-with-own-description')).code.match(/TJ10-NAME PIC/g)).toHaveLength(1);
  });

  test('keeps the SQL that specific code performs', () => {
    const text = `${design('limit-p', ['V FILE1', 'H1DB01'])} P50BA000N  READ                            10*CBEGV\n P50BA100XR TJ10\n`;
    const { cobol, code } = last(text);
    expect(sqlAt(cobol, 'F80-TJ10-R')).toMatch(/^SELECT/);
    expect(code).not.toContain('F80-TJ10-W');
  });
});

test('a line of organization S for the View of a call declares it, and does not serve it', () => {
  const { code } = last(design('declared-view2'));
  expect(code).toContain("IF NOT (TECH-VIEW = 'VW30')");
  expect(code).toContain("CALL 'SV0010' USING C-VW10-COMM-AREA");
  const alone = design(
    'declared-view2',
    [' H3 VW3000                                          S\n', ''],
    ['TAVW30', 'TAVW10'],
  );
  expect(last(alone).findings).toContainEqual(
    expect.objectContaining({ message: expect.stringContaining('serves no View') }),
  );
});

describe('-GG lines', () => {
  const read = (name: string, ...edits: Edit[]) => sqlAt(last(design(name, ...edits)).cobol, 'F80-TJ10-R');

  test.each<[string, Edit[], string]>([
    ['between', [], "WHERE AMT BETWEEN 1 AND 5 AND TRIP_NAME = 'X'"],
    ['between', [['1 AND 5\n', '1\n V3G025GAND 5\n']], "WHERE AMT BETWEEN 1 AND 5 AND TRIP_NAME = 'X'"],
    ['from-dot', [], 'FROM PTB0.TRAJET WHERE'],
    [
      'from-dot',
      [['FROM .TRAJET', 'FROM .TRAJET T, OTHER.LINE\n V3G030G.STOP']],
      'FROM PTB0.TRAJET T, OTHER.LINE, PTB0.STOP WHERE',
    ],
    ['from-dot', [['Q2PTB0', 'Q2']], 'FROM TRAJET WHERE'],
    ['host-without-colon', [], 'SELECT AMT INTO :COMPTEUR FROM'],
    [
      'host-without-colon',
      [['SQL-AMT COMPTEUR', 'COUNT(*) COMPTEUR WW00-IND']],
      'SELECT COUNT(*) INTO :COMPTEUR :WW00-IND FROM',
    ],
    [
      'host-without-colon',
      [['SQL-AMT COMPTEUR', 'SQL-AMT TOTAL :-AMT']],
      'SELECT AMT TOTAL INTO :TJ10-AMT FROM',
    ],
    ['v-line-indicator', [], 'SELECT TRIP_NAME INTO :WW00-NAME :WW00-IND FROM'],
  ])('%s with %j gives %s', (name, edits, sql) => {
    expect(read(name, ...edits)).toContain(sql);
  });

  test('a declared variable is written to a column without its colon too', () => {
    const { cobol } = last(design('host-without-colon', ['SQL R\n', 'SQL RW\n']));
    expect(sqlAt(cobol, 'F80-TJ10-RW')).toContain('SET AMT = :COMPTEUR WHERE');
  });

  test('a method on RDMS keeps the standard cursor, with a warning', () => {
    const { code, rules } = last(design('rdms-method'));
    expect(rules).toEqual(['ignored-sql-clause']);
    expect(code).toContain('DECLARE C_TJ10_BIG CURSOR');
    expect(code).not.toContain('AMT > 5');
  });
});

test('description type 2 on Oracle declares its database, connects to it and names it', () => {
  const statements = statementsOf(last(design('connect-at')).cobol).map(({ sql }) => sql);
  expect(statements).toEqual(
    expect.arrayContaining([
      'DECLARE PTB0 DATABASE',
      'CONNECT :DB-USER IDENTIFIED BY :DB-PASS AT PTB0',
      expect.stringMatching(/^AT PTB0 SELECT /),
      expect.stringMatching(/^AT PTB0 DECLARE C_TJ10 /),
      'OPEN C_TJ10',
    ]),
  );
});

test.each([
  ['AB-CD010', 'ASSIGN TO AB-CD ', 'BLOCK CONTAINS 010 RECORDS'],
  ['AB CD010', 'ASSIGN TO AB-CD ', 'BLOCK CONTAINS 010 RECORDS'],
  ['TRIP0512', 'ASSIGN TO TRIP ', 'BLOCK CONTAINS 0512 CHARACTERS'],
])('under GCOS8 the external name %s holds the blocking', (name, assign, blocking) => {
  const { code } = last(design('gcos8-blocking', ['AB-CD010', name]));
  expect(code).toContain(assign);
  expect(code).toContain(blocking);
});

describe('options', () => {
  test('HLPI turns the DL/1 calls into commands', () => {
    const { code, cobol } = last(dl1Screen(option(' H2010', 'HLPI')));
    expect(code).toContain(
      'EXEC DLI GU USING PCB (1) SEGMENT (TJ10) INTO (TJ10) WHERE (NOTJ = S-TJ10-SSA-KEY) END-EXEC',
    );
    expect(code).not.toContain('CBLTDLI');
    expect(statusAlone(cobol)).toBe('identical');
  });

  test('a Screen under CICS schedules its PSB, unless PSBINIT leaves that to its caller', () => {
    expect(last(SOUND['a PSB under CICS']!()).code).toMatch(
      /MOVE 'PCB' .* SET ADDRESS OF PCB-DBPCB .* MOVE 'TERM'/,
    );
    expect(last(SOUND['PSBINIT']!()).code).not.toMatch(/MOVE 'PCB'|'TERM'/);
  });

  test('a monitor schedules the PSB under PSBINIT only', () => {
    expect(last(monitorWith('PSBINIT')).code).toMatch(/MOVE 'PCB' .* MOVE 'TERM'/);
    expect(last(monitorWith('PSBINIT HLPI')).code).toMatch(/EXEC DLI SCHD .* EXEC DLI TERM/);
    expect(last(monitorWith('PSBINIT', DL1_LINE)).code).toMatch(/DIVISION\. .* SET ADDRESS OF PCB-DBPCB /);
    expect(last(monitorWith('REFER')).code).not.toMatch(/MOVE 'PCB'|'TERM'/);
  });

  test('the call of a Server that needs a PCB is reported', () => {
    const { findings } = last(design('declared-view2', ['H1DB01', 'D1DBPCB']));
    expect(findings.filter(({ unverified }) => unverified)).toMatchObject([
      { entity: 'SV0020', message: expect.stringContaining('needs the PCB of DL/1 Segment TJ10') },
    ]);
  });

  test('a field that is repeated by itself is reported', () => {
    const field = record('H2', { number: '900', nature: 'L', label: 'TOTAL', row: 9, column: 2, repeat: 4 });
    expect(last(dl1Screen([' H2010', `${field}\n H2010`])).findings).toMatchObject([
      { rule: 'not-generated', subject: 'TOTAL', unverified: true },
    ]);
  });

  test('DYNAM calls Pactables by a variable', () => {
    expect(last(SOUND['DYNAM']!()).code).toContain('CALL G-TJ10-PROGRAM USING G-TJ10');
  });
});

test.each<[string, () => string, RegExp]>([
  ['a call of type LINK under GCOS8', () => design('calltype-gcos8'), /CALL 'SV0010'/],
  ['TURBO IMAGE', () => design('turbo-image'), /CBLTDLI|PCB/],
  ['the control block of ADABAS', () => design('adabas'), /CALL /],
  ['a large read', () => design('between', ['NOTJ   H1', 'NOTJ  RH1']), /NOTJ = :TJ10-NOTJ ORDER/],
  [
    'a second key for one read',
    () => `${design('between')} H3ZTJ1000 L VW107                           AMT    H1DB01\n`,
    /^$/,
  ],
  ['a letter in OPERS', () => withCode(" P50BA110M  '0' IK                          99ITOPERS = 'L'"), /^$/],
])('%s is not generated, and the program is unverified', (_, text, wrongCode) => {
  const { findings, code } = last(text());
  expect(findings).toContainEqual(expect.objectContaining({ rule: 'not-generated', unverified: true }));
  expect(code).not.toMatch(wrongCode);
  expect(statusWith(text())).toBe('unverified');
});

test.each([
  ['view-duplicate-element', 'repeated-element-in-view', 'error'],
  ['key-source-unknown', 'unknown-key-source', 'error'],
  ['transfer-segment-unknown', 'unknown-transfer-segment', 'error'],
  ['method-never-run', 'unreached-extraction-method', 'warning'],
])('%s raises %s', (name, rule, severity) => {
  expect(last(design(name)).findings).toContainEqual(expect.objectContaining({ rule, severity }));
});

test("IBM's variables are declared only where the code names them and no -W line does", () => {
  expect(last(withCode()).code).not.toMatch(/OPER2|GR-EG|CATG/);
  const { code } = last(withCode(' P50BA110M  OPER2 CATG', ' 7WW100 01               CATG PIC X.'));
  expect(code.match(/(?:OPER2|CATG) PIC/g)).toEqual(['OPER2 PIC', 'CATG PIC']);
});
