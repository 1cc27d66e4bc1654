import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { emptyDesign } from '../../../src/design/model/index.js';
import { auditPrograms } from '../../../src/workflows/audit/index.js';
import {
  cobolOf,
  code,
  elements,
  excerpt,
  generated,
  linesOf,
  p,
  program,
  segment,
  w,
} from '../../support/batch.js';
import { designOf, record } from '../../support/design.js';
import { describeWithCobol } from '../../support/gnucobol.js';
import { underCics } from './cics.js';
import {
  DATA,
  FOLDER,
  call,
  component,
  fields,
  monitor,
  options,
  partsClient,
  partsScreen,
  partsServer,
} from './designs.js';
import { converse, listed, rows } from './support.js';

const cobol = (name: string, ...records: string[][]) => cobolOf([DATA, ...records], {}, name);
const text = (name: string, ...records: string[][]) =>
  code(cobol(name, ...records).map((line) => line.slice(6)))
    .join(' ')
    .replace(/ +/g, ' ');
const gaps = (name: string, ...records: string[][]) =>
  generated([DATA, ...records], {}, name).findings.map(({ rule, subject, unverified }) => [
    rule,
    subject,
    unverified,
  ]);
const statusOf = (lines: string[], design = emptyDesign()) =>
  auditPrograms(design, [{ file: 'program.cbl', lines: linesOf(lines) }]).programs[0]!.status;

describeWithCobol('a Screen that uses the names of Pacbase', () => {
  const records = [
    ...DATA,
    ...elements({ RATE: '99' }),
    record('E', { number: '010', value: ')0 5)' }),
    record('E', { number: '020', value: '(10 20(' }),
    record('C', { code: 'BONUS', type: 'R', parent: 'RATE' }),
    component('ST'),
    component('STRATE'),
    ...options('ZNUM'),
    ...fields(
      ['ACTION', '', 2, 2, 'A'],
      ['SHELF', '', 3, 2, 'V', { updateSegment: 'SH00' }],
      ['BONUS', '', 4, 2, 'V'],
      ['COUNT', 'R', 6, 2, 'V', { repeat: 2 }],
      ['GRADE', 'Z', 9, 2, 'V'],
    ),
    call('SH00', {
      reception: 'X',
      keySource: 'RATE-SHELF',
      key: 'SHELF',
      organization: 'V',
      externalName: 'SHELVES',
    }),
    p('07AA000', 'N', 'FUNCTION KEYS', '10BL'),
    p('07AA100', 'MES', "INA ' ' INR ' ' INZ ' ' INT ' ' IER", '99IT', "I-PFKEY = '01'"),
    p('07AA110', 'MES', "CPOSL ' ' CPOSC ' ' CPOSN", '99IT', "I-PFKEY = '02' AND CURPOS > LOW-VALUE"),
    p('07AA120', 'OSC', 'STNEXT', '99IT', "I-PFKEY = '03'"),
    p('07AA130', 'MES', "'AFTER OSC'"),
    p('20BB000', 'N', 'NO THREES', '10*P', 'BONUS'),
    p('20BB100', 'M', "'4' GR-EG", '99IT', 'I-RATE-BONUS = 3'),
    p('20BB110', 'M', "'E' CATG"),
    p('35BB000', 'N', 'TRACE', '10*P', 'SH00'),
    p('35BB100', 'MES', "'STORED BY ' CATM"),
    p('7015000', 'N', 'TRACE', '10IT', "GR-EG NOT = '1'"),
    p('7015100', 'MES', "'ERROR ' GR-EG ' ' PR-TE-BONUS"),
    p('7015110', 'M', 'ZERO O-RATE-BONUS'),
  ];
  const BONUSES = { 0: false, 1: true, 5: true, 6: false, 10: true, 19: true, 20: false };
  const script = {
    ...Object.fromEntries(Object.keys(BONUSES).map((BONUS) => [BONUS, { ACTION: 'X', SHELF: 'A1', BONUS }])),
    three: { ACTION: 'X', SHELF: 'B1', BONUS: '3' },
    y: { ACTION: 'Y', SHELF: 'C1', BONUS: '1' },
    z: { ACTION: 'Z', SHELF: 'C1' },
    counts: { key: '01', ACTION: '' },
    cursor: { key: '02', cursor: '03011', ACTION: '' },
    transfer: { key: '03', ACTION: 'X', SHELF: 'D1' },
  };
  let answers: Record<string, Record<string, string>>;
  beforeAll(() => {
    const map = { ACTION: 1, SHELF: 2, BONUS: 2, ERMSG: 72, ...rows(2, { COUNT: 3 }), GRADE: 1 };
    const [, ...all] = converse(records, ['STRATE'], map, Object.values(script));
    answers = Object.fromEntries(Object.keys(script).map((name, rank) => [name, all[rank]!]));
  });
  const numbers = (name: string) => answers[name]!.printed!.split(' ').map(Number);

  test.each(Object.entries(BONUSES))(
    "checks %s against its parent's ranges, less their reversed bounds",
    (typed, valid) => {
      expect(answers[typed]!.printed).toBe(valid ? 'STORED BY X' : 'ERROR 4 5');
    },
  );

  test('GR-EG and CATG stop an update, and under ZNUM the number comes back as typed', () => {
    expect(answers.three).toMatchObject({ printed: 'ERROR 4 1', BONUS: '3' });
  });

  test('the actions Y and Z create or modify', () => {
    expect([answers.y!.printed, answers.z!.printed]).toEqual(['STORED BY Y', 'STORED BY Z']);
  });

  test('the counts of input fields, and the cursor', () => {
    expect(numbers('counts')).toEqual([3, 4, 5, 6, 1]);
    expect(numbers('cursor')).toEqual([3, 11, 170]);
  });

  test('OSC leaves at once, and the line after it stays under its condition', () => {
    expect(answers.transfer!.next).toBe('O STNEXT');
    expect(answers.transfer).not.toHaveProperty('printed');
    expect(JSON.stringify(answers)).not.toContain('AFTER OSC');
  });

  test('comes back from its COBOL alone', () => {
    expect(statusOf(cobolOf([records], {}, 'STRATE'))).toBe('identical');
  });
});

describeWithCobol('options that run', () => {
  test('under CICS: TS, MONIT, DFHAID, OFF, DYNPRT and ATTRIB', () => {
    const screen = cobol('STKEEP', [
      component('ST', '', 'X0'),
      record('H4', { commonArea: 'CA', options: 'TS MONIT DFHAID OFF DYNPRT ATTRIB' }),
      component('STKEEP'),
      ...fields(['SHELF', '', 3, 2, 'V'], ['PLACE', 'R', 4, 2, 'V', { repeat: 2 }]),
      p('02  000', 'N', 'COUNT THE RUNS', '05BL'),
      p('02  100', 'M', 'ZERO CA00-COUNT', '99IT', "ICF = '0'"),
      p('02  110', 'A', '1 CA00-COUNT', '99BL'),
      p('07AA000', 'N', 'TRACE', '10BL'),
      p('07AA100', 'MES', 'CA00-COUNT I-PFKEY I-KEEP-SHELF'),
      p('07AA110', 'MES', "'[' J-KEEP-LINE (2) ']'"),
      p('07AA120', 'M', "'E' OPER", '99IT', 'S-EIB-AID = DFHPF3'),
      p('65BB000', 'N', 'FILL', '10BL'),
      p('65BB100', 'M', "'S1' O-KEEP-SHELF"),
      p('65BB110', 'M', "'CELLAR' O-KEEP-PLACE"),
      p('65BB120', 'M', "'F' DE-AT (5 3)"),
      p('65BB130', 'M', "'R' DE-AT (2 1)"),
    ]);
    // After 12 bytes, each field has a length (2), an attribute and a presentation: SHELF, ERMSG, then two rows.
    const [shelf, secondRow] = [13, 13 + 6 + 76 + 12];
    const exchange = (aid: string) => [
      `MOVE X'${aid}' TO CICS-EIB (27:1)`,
      "CALL 'STKEEP'",
      'DISPLAY CICS-AREA (7:9)',
    ];
    const printed = underCics(screen, [
      'MOVE LOW-VALUE TO CICS-EIB CICS-TYPED',
      "MOVE 'T042' TO CICS-EIB (17:4)",
      ...exchange('7D'),
      `IF CICS-SENT (${shelf + 2}:2) = X'00F2'`,
      `AND CICS-SENT (${secondRow + 2}:2) = X'6100'`,
      "DISPLAY 'REVERSED AND PROTECTED' END-IF",
      "MOVE X'000F' TO CICS-EIB (25:2)",
      `MOVE 'S2' TO CICS-TYPED (${shelf + 4}:2)`,
      ...exchange('7B'),
      'MOVE LOW-VALUE TO CICS-TYPED',
      `MOVE X'80' TO CICS-TYPED (${secondRow + 2}:1)`,
      ...exchange('F3'),
      "IF CICS-QUEUE = SPACE DISPLAY 'NO QUEUE' END-IF",
    ]);
    expect(printed).toEqual([
      ...['WRITEQ STCAT042', 'STKEEP  A', 'REVERSED AND PROTECTED'],
      // PF11 with one field typed: the row keeps what was sent.
      ...['00211S2', '[1CELLAR  ]', 'WRITEQ STCAT042', 'STKEEP  A'],
      // PF3 with the row erased.
      ...['00303S1', '[0        ]', '        E', 'NO QUEUE'],
    ]);
  });

  test('INICHECK with a component that has no vector, and a control break on its list', () => {
    const list = [
      ...segment('PV40', [{ element: 'SHELF', key: 'U' }, { element: 'PARTNO', key: 'U' }, 'LABEL'], 3),
      ...segment('PA10', ['SHELF', 'PARTNO', 'LABEL']),
      component('SV', 'S'),
      component('SVLIST', 'S'),
      call('PV40', { organization: 'S' }),
      call('PA10', {
        category: 'R',
        reception: 'T',
        display: 'A',
        previous: 'PV40',
        keySource: '1-PV40-SHELF',
        key: 'SHELF',
        organization: 'V',
        descriptionType: '1',
        externalName: 'PARTS',
      }),
      call('PA10', { category: 'R', number: '01', keySource: '1-PV40-PARTNO', key: 'PARTNO' }),
      component('CL', 'C'),
      ...options('INICHECK'),
      component('CLLIST', 'C'),
      ...fields(
        ...['SHELF', 'PARTNO', 'LABEL'].map((element, rank): Parameters<typeof fields>[0] => [
          element,
          'R',
          4,
          2 + rank * 6,
          'V',
          { repeat: 3, updateSegment: 'PV40', displaySegment: 'PV40' },
        ]),
      ),
      call('PV40', {
        category: 'R',
        reception: 'M',
        display: 'A',
        keySource: 'LIST-SHELF',
        key: 'SHELF',
        controlBreak: 'C',
        organization: 'X',
        externalName: 'SVLIST',
      }),
      p('30BB000', 'N', 'TRACE', '10*P', 'PV40'),
      p('30BB100', 'MES', 'CH-PV40-LABEL (C-PV40-ROW)'),
    ];
    const map = { ERMSG: 72, ...rows(3, { SHELF: 2, PARTNO: 4, LABEL: 10 }) };
    const typed = {
      SHELF1: 'AA',
      PARTNO1: '1',
      LABEL1: 'BOLT',
      SHELF2: 'AA',
      PARTNO2: '2',
      SHELF3: 'BB',
      PARTNO3: '3',
      LABEL3: 'NUT',
    };
    const [, answer] = converse([...DATA, ...list], ['CLLIST', 'SVLIST'], map, [typed]);
    expect(answer!.printed).toBe('N, P, N');
    expect(listed(answer!)).toEqual(['AA 0001 BOLT', 'AA 0002']);
  });
});

describe('options of IMS', () => {
  const screen = (...more: string[]) => [...partsScreen('X1'), ...options(...more)];
  const message = (...more: string[]) =>
    code(excerpt(cobol('STLIST', screen(...more)), '01  S-LIST.', 'S23002')).map(
      (line) => line.trim().split(/ +/)[1],
    );

  test('NOATTR takes the attribute bytes off the three protected fields, and LOGMES off all ten', () => {
    const fillers = (...more: string[]) => message(...more).filter((name) => name === 'FILLER').length;
    expect([fillers() - fillers('NOATTR'), fillers() - fillers('LOGMES')]).toEqual([3, 10]);
  });

  test('SWAP adds the field FUNC, unless MONITOFF overrides it', () => {
    expect(message('SWAP')).toContain('FUNC.');
    expect(message('SWAP', 'MONITOFF')).not.toContain('FUNC.');
    expect(text('STLIST', screen('MONITOFF'))).toContain("MOVE 'STLIST' TO K-SLIST-TRAN");
  });

  test('CSSA keeps the search argument of a DL/1 Segment in the common area', () => {
    const program = text(
      'STLIST',
      partsScreen('X1', { organization: 'D', externalName: 'PARTS' }),
      options('CSSA'),
    );
    expect(program).toContain('MOVE S-PA00-SSA TO K-SLIST-SSAS (1:24)');
    expect(program).toContain('MOVE K-SLIST-SSAS (1:24) TO S-PA00-SSA');
  });
});

describe('names that specific code can use', () => {
  const bare = (...records: string[]) => [component('ST'), component('STBARE'), ...records];

  test('are not declared where no line uses them, or where a -W line declares them', () => {
    expect(text('STBARE', bare(p('07AA100', 'MES', "'GR-EG CURPOS INA'")))).not.toMatch(
      /0\d (?:GR-EG|CATG|CURPOS|INA|LE00|DE-ATT)/,
    );
    const own = text(
      'STBARE',
      bare(w('WB100', '01               GR-EG PICTURE X.'), p('07AA100', 'M', "'4' GR-EG")),
    );
    expect(own.match(/GR-EG/g)).toHaveLength(2);
  });

  test('SCR-ER is 1 or 4 for code that expects a 4', () => {
    expect(text('STBARE', bare(p('07AA100', 'M', "'4' SCR-ER")))).toContain("F40. IF SCR-ER NOT = '1'");
    expect(text('STBARE', bare(p('07AA100', 'M', "'1' SCR-ER")))).toContain("F40. IF SCR-ER NOT = '0'");
  });

  test('LE00 is a copy of the error message that was read', () => {
    const complement = record('H4', { errorFileOrganization: 'V', errorFileName: 'MESSAGES' });
    expect(text('STBARE', bare(complement, p('7015100', 'MES', 'LE00-ERMSG')))).toContain(
      'PERFORM F8098 THRU F80-FN MOVE EM00 TO LE00.',
    );
  });
});

describe('what repac does not generate', () => {
  const client = (variant: string, ...more: string[]) => [
    ...partsServer(variant, ...more),
    ...partsClient(variant),
  ];

  test.each([
    [
      'an option',
      'STLIST',
      [...partsScreen('X1'), ...options('LPAGE', 'NOMAP')],
      [['option-not-generated', 'LPAGE']],
    ],
    [
      'an option of CICS with no variant',
      'STLIST',
      [...partsScreen(), ...options('TS')],
      [['option-not-generated', 'TS']],
    ],
    ['another platform', 'STLIST', partsScreen('U0'), [['not-generated', 'U0']]],
    [
      'a position of DE-AT',
      'STLIST',
      [...partsScreen('X0'), p('65BB100', 'M', "'B' DE-AT (1 2)")],
      [['not-generated', 'DE-AT']],
    ],
    [
      'a call of GCOS8',
      'CLPART',
      client('5', 'CALLTYPE=LINK'),
      [
        ['not-generated', '5'],
        ['not-generated', 'LINK'],
      ],
    ],
    [
      'a client monitor',
      'SVMON',
      [component('SV', 'S'), component('SVMON', 'MC')],
      [['not-generated', 'MC']],
    ],
    ['SFS', 'SVMON', [component('SV', 'S'), ...monitor('V', 'BASE=THREAD')], [['not-generated', 'BASE']]],
    [
      "a Folder's Macro",
      'SVMON',
      [
        program('HELLO', 'M'),
        ...partsServer(),
        ...monitor('V'),
        ...FOLDER,
        record('M', { macro: 'HELLO', number: '00' }),
      ],
      [['not-generated', 'HELLO']],
    ],
  ])('%s is reported, and leaves the program unverified', (_, name, records, expected) => {
    expect(gaps(name, records)).toEqual(expected.map((gap) => [...gap, true]));
  });

  test('a call of another platform is not written as a plain CALL', () => {
    const { lines } = generated([DATA, client('5', 'CALLTYPE=LINK')], {}, 'CLPART');
    expect(lines.filter((line) => /^ +CALL /.test(line.text))).toEqual([]);
  });

  test('a backup area that is too short is an error', () => {
    expect(gaps('CLPART', partsServer(), partsClient('', ['LTHREPET=71']))).toEqual([
      ['cannot-generate', 'LTHREPET', undefined],
    ]);
    expect(gaps('CLPART', partsServer(), partsClient('', ['LTHREPET=72']))).toEqual([]);
  });

  test("a bad reference cites IBM's check", () => {
    const { findings } = generated(
      [DATA, partsScreen(), p('25BB000', 'N', 'LOST', '10*A', 'ZZ99')],
      {},
      'STLIST',
    );
    expect(findings).toMatchObject([{ rule: 'cannot-generate', message: expect.stringContaining('EC6') }]);
  });
});

test("a monitor leaves out its Dialog's user services and insertions, and keeps the Dialog's other code", () => {
  const dialog = [
    component('SV', 'S'),
    record('M', { macro: '££USER', number: '00', values: '50/BA/10/COUNT/' }),
    record('M', { macro: '££USER', number: '00', continuation: '*', values: 'COUNT/' }),
    p('50BA100', 'MES', "'SERVICE'"),
    p('50BB000', 'N', 'UNDER IT', '15BL'),
    p('50BB100', 'MES', "'NESTED'"),
    p('50CA000', 'N', 'FOR ALL', '10BL'),
    p('50CA100', 'MES', "'COMMON'"),
    p('51AA000', 'N', 'AT THE START', '10*P', 'BS'),
    p('51AA100', 'MES', "'INSERTED'"),
  ];
  expect(text('SVMON', dialog, monitor('W')).match(/(?<=DISPLAY )\S+/g)).toEqual(["'COMMON'."]);
});

describe('COBOL that the first release generated', () => {
  const read = (name: string) =>
    readFileSync(new URL(`../../fixtures/screen/${name}`, import.meta.url), 'utf8')
      .trimEnd()
      .split('\n');

  test.each(['STLIST', 'CLPART', 'SVMON'])('%s is identical to its design', (name) => {
    expect(statusOf(read(`${name}.cbl`), designOf(read('released.txt')))).toBe('identical');
  });

  test.each(['STLIST', 'CLPART', 'SVMON', 'CDLIST'])('%s is identical from its COBOL alone', (name) => {
    expect(statusOf(read(`${name}.cbl`))).toBe('identical');
  });
});

test('no comment is read back: a client calls the same Server without its notes', () => {
  const server = partsServer('X0', 'LGCOMM=00900').map((line) =>
    line.includes('H1SVPART') ? record('H1', { code: 'SVPART', type: 'S', externalName: 'PARTSRV1' }) : line,
  );
  const lines = cobol('CLPART', server, partsClient('X0'));
  const misleading = lines.map((line) =>
    line.replace(
      '*SERVER PARTSRV1 USER=0 BUFFER=0 LENGTH=900',
      '*SERVER ANOTHER1 USER=0 BUFFER=0 LENGTH=999',
    ),
  );
  expect(misleading).not.toEqual(lines);
  expect([statusOf(lines), statusOf(misleading)]).toEqual(['identical', 'equivalent']);
});
