import { beforeAll, describe, expect, test } from '@jest/globals';
import { record } from '../../support/design.js';
import { cobolOf, generated, p, segment } from '../../support/batch.js';
import { describeWithCobol } from '../../support/gnucobol.js';
import { DATA, FOLDER, call, component, monitor, options, partsServer } from './designs.js';
import { drive } from './support.js';

/** The component counts its calls in the server buffer, and the monitor says what it does with the unit of work. */
const COUNTING = [p('50AA000', 'N', 'COUNT', '10*P', 'BS'), p('50AA100', 'A', '1 SB00-COUNT')];
const TRACING = [
  p('6015000', 'N', 'TRACE', '15BL'),
  p('6015100', 'MES', "'COMMIT AFTER ' SB00-COUNT"),
  p('6025000', 'N', 'TRACE', '15BL'),
  p('6025100', 'MES', "'ROLLBACK AFTER ' SB00-COUNT"),
];

/** 154 bytes less the header leave 100 for a piece. */
const PIECE = 100;
const design = (organization: string, folder = FOLDER) => [
  ...DATA,
  ...partsServer('', 'SERVBUFF=SB'),
  ...COUNTING,
  ...monitor(organization, 'SERVBUFF=SB', 'LGCOMZS=00154'),
  ...TRACING,
  ...folder,
];

/** The driver's area is the component's own LINKAGE SECTION, so that the two cannot differ. */
function storage(records: string[]) {
  const code = cobolOf([records], {}, 'SVPART').map((line) => line.slice(6, 72));
  return [
    ...code.slice(
      code.findIndex((line) => line.includes('LINKAGE SECTION')) + 1,
      code.findIndex((line) => line.includes('PROCEDURE DIVISION')),
    ),
    ' 01  EXCHANGE.',
    '     05  CLIENT PICTURE X(32).',
    '     05  ASKED PICTURE X.',
    '     05  OUTCOME PICTURE XX.',
    '     05  PIECE-OFFSET PICTURE 9(7).',
    '     05  PIECE-LENGTH PICTURE 9(5).',
    '     05  WHOLE PICTURE 9(7).',
    `     05  PIECE PICTURE X(${PIECE}).`,
    ' 01  HEADING-PART.',
    '     05  ADDRESSEE PICTURE X(12).',
    '     05  FILLER PICTURE 9(5) VALUE ZERO.',
    '     05  AREA-LENGTH PICTURE 9(5).',
    ' 01  TEXTS PICTURE X(2000).',
    ' 01  USED PICTURE 9(4) VALUE ZERO.',
    ' 01  DONE PICTURE 9(4).',
  ];
}

const exchange = (client: string, asked: string, offset: string | number, length: string | number) => [
  `MOVE '${client}' TO CLIENT MOVE '${asked}' TO ASKED`,
  `MOVE ${offset} TO PIECE-OFFSET`,
  `COMPUTE PIECE-LENGTH = ${length}`,
  `MOVE TEXTS (${offset} + 1:${PIECE}) TO PIECE`,
  "CALL 'SVMON' USING EXCHANGE",
];

const service = (addressee: string, ...moves: string[]) => [
  "MOVE SPACE TO COMM-AREA MOVE 'PV10' TO TECH-VIEW",
  ...moves,
  `MOVE '${addressee}' TO ADDRESSEE`,
  'MOVE LENGTH OF COMM-AREA TO AREA-LENGTH',
  'MOVE HEADING-PART TO TEXTS (USED + 1:)',
  'MOVE COMM-AREA TO TEXTS (USED + 23:)',
  'COMPUTE USED = USED + 22 + AREA-LENGTH',
];

const creation = (number: number, label: string) => [
  "MOVE 'M' TO TECH-OPER MOVE 'C' TO A-CATM-CR (1)",
  `MOVE ${number} TO PV10-PARTNO (1) PV10-PRICE (1)`,
  `MOVE '${label}' TO PV10-LABEL (1)`,
];
const SELECTION = ["MOVE 'L' TO TECH-OPER MOVE ZERO TO 1-PV10-PARTNO"];

/** Sends the message in pieces, with those of another client between them, fetches the answer, and takes the last area out of it. */
const SEND = [
  `PERFORM VARYING DONE FROM 0 BY ${PIECE} UNTIL DONE + ${PIECE} >= USED`,
  ...exchange('ANNA', 'P', 'DONE', PIECE),
  "MOVE 'BORIS' TO CLIENT MOVE ALL '?' TO PIECE",
  `MOVE ${PIECE} TO PIECE-LENGTH CALL 'SVMON' USING EXCHANGE`,
  'END-PERFORM',
  ...exchange('ANNA', 'L', 'DONE', 'USED - DONE'),
  "DISPLAY 'STATUS ' OUTCOME",
  'MOVE PIECE TO TEXTS',
  `PERFORM VARYING DONE FROM ${PIECE} BY ${PIECE} UNTIL DONE >= USED`,
  ...exchange('ANNA', 'N', 'DONE', 0),
  'MOVE PIECE TO TEXTS (DONE + 1:PIECE-LENGTH)',
  'END-PERFORM',
  'MOVE TEXTS (USED - AREA-LENGTH + 1:) TO COMM-AREA',
  'MOVE ZERO TO USED',
];

const scenario = (addressee: string) => [
  ...service(addressee, ...creation(20, 'NUT')),
  ...service('      SVPART', ...creation(10, 'BOLT')),
  ...service(addressee, ...SELECTION),
  ...SEND,
  "DISPLAY PV10-LABEL (1) PV10-LABEL (2) '[' SB00 ']'",
  ...exchange('ANNA', 'N', 0, 0),
  "DISPLAY 'AGAIN ' OUTCOME",
  ...service(addressee, ...creation(10, 'TWICE')),
  ...service(addressee, ...SELECTION),
  ...SEND,
  ...service('      NOBODY', ...SELECTION),
  ...SEND,
  ...[
    exchange('CARL', 'P', 0, 50),
    exchange('CARL', 'P', 60, 50),
    exchange('CARL', 'E', 0, 0),
    exchange('CARL', 'L', 50, 50),
  ].flatMap((call) => [...call, 'DISPLAY OUTCOME']),
  ...[
    exchange('CARL', '?', 0, 50),
    exchange('CARL', 'L', 0, 101),
    exchange('A LONG NAME', 'L', 0, 50),
    exchange('CARL', 'L', 0, 10),
  ].flatMap((call) => [...call, 'DISPLAY OUTCOME']),
];

describeWithCobol('monitors that run', () => {
  describe.each([
    ['an indexed work file and a Folder', design('V'), 'PARTS'],
    ['a work file in storage and no Folder', design('W', []), '      SVPART'],
  ])('with %s', (_, records, addressee) => {
    let output: string[];
    beforeAll(() => {
      output = drive(records, ['SVMON', 'SVPART'], storage(records), scenario(addressee));
    });

    test('a message sent in pieces is rebuilt, served and committed, and its answer comes back in pieces', () => {
      expect(output.slice(0, 4)).toEqual([
        'COMMIT AFTER 003',
        'STATUS 00',
        'BOLT      NUT       [   ]',
        'AGAIN SQ',
      ]);
    });

    test('a service in error stops the message and rolls it back', () => {
      expect(output.slice(4, 8)).toEqual([
        'ROLLBACK AFTER 001',
        'STATUS RB',
        'ROLLBACK AFTER 000',
        'STATUS SV',
      ]);
    });

    test('pieces out of order and malformed requests are refused', () => {
      expect(output.slice(8)).toEqual(['00', 'SQ', '00', 'SQ', 'RQ', 'LG', 'CL', 'ROLLBACK AFTER 000', 'LG']);
    });
  });
});

describe('the options of a monitor', () => {
  const text = (variant: string, organization: string, ...more: string[]) =>
    cobolOf([DATA, partsServer(variant), monitor(organization, ...more), FOLDER], {}, 'SVMON')
      .map((line) => line.slice(6, 72).trim())
      .join(' ');

  test('BASE connects, and a plain program commits in SQL', () => {
    expect(text('', 'V', 'BASE=STOCK', 'BASELOC=REMOTE')).toMatch(
      /CONNECT TO STOCKDB.*RELEASE CURRENT.*SQL COMMIT.*SQL ROLLBACK/,
    );
    expect(text('', 'V', 'BASE=STOCK', 'CONNECT=NO')).not.toContain('SQL CONNECT');
  });

  test('CICS and IMS own the unit of work', () => {
    expect(text('X0', 'H', 'BASE=STOCK')).toMatch(/CICS SYNCPOINT END-EXEC.*CICS SYNCPOINT ROLLBACK/);
    expect(text('X1', 'W')).toContain("CALL 'CBLTDLI' USING S-ROLB S-IOPCB");
  });

  test('CALLSPG wins over CALLTYPE, which wins over the default of the variant', () => {
    expect(text('X0', 'V')).toContain("LINK PROGRAM ('SVPART')");
    expect(text('X0', 'V', 'CALLTYPE=CALL')).toContain("CALL 'SVPART' USING S-EIB SERVICE-AREA");
    expect(text('X0', 'V', 'CALLTYPE=CALL', 'CALLSPG=LINK')).toContain("LINK PROGRAM ('SVPART')");
  });

  test('LOCATION attaches a component that no Folder holds', () => {
    const cobol = cobolOf([DATA, partsServer('', 'LOCATION=SVMON-TEST'), monitor('V')], {}, 'SVMON');
    expect(cobol.join('\n')).toContain("CALL 'SVPART' USING SERVICE-AREA");
  });

  test('a Segment with no room for data leaves a monitor that takes whole messages', () => {
    const records = [
      DATA,
      record('A', { code: 'XX' }),
      segment('XX00', ['PARTNO']),
      component('SVMON', 'MV'),
      options('WORKFILB=WORK', 'WORKFILS=XX00', 'WORKFILO=V'),
    ];
    expect(generated(records, {}, 'SVMON').findings).toMatchObject([
      { rule: 'unusable-work-file', severity: 'info', subject: 'XX00' },
    ]);
  });
});

describeWithCobol('a monitor with an error message server', () => {
  /** The server's own code stands in for its file, and makes a text of the key that it is asked for. */
  const records = (...more: string[]) => [
    ...DATA,
    ...partsServer('', 'ERRSERV=SVERRS', 'DATAERR=2', ...more),
    component('SVERRS', 'E'),
    call('EM00', { key: 'ERKEY', keySource: '1-EMSG-ERKEY', organization: 'V', externalName: 'TEXTS' }),
    p('80BA000', 'N', 'MAKE UP A TEXT', '10*R', 'EM00 RA'),
    p('80BA100', 'STR', "'NO ' EM00-ERKEY DELIMITED SIZE"),
    p('80BA110', '', 'INTO EM00-ERMSG'),
    ...monitor('W', 'LGCOMZS=00154'),
    ...FOLDER,
  ];

  test('adds the key and the text of each error to its answer', () => {
    const failing = (...moves: string[]) => [
      ...service('      SVPART', ...moves),
      ...SEND.slice(0, -2).map((statement) => statement.replace('UNTIL DONE >= USED', 'UNTIL DONE >= WHOLE')),
      'PERFORM VARYING DONE FROM USED BY 88 UNTIL DONE >= WHOLE',
      'DISPLAY TEXTS (DONE + 1:33) END-PERFORM',
      'MOVE ZERO TO USED',
    ];
    const printed = drive(records(), ['SVMON', 'SVPART', 'SVERRS'], storage(records()), [
      ...failing(...creation(10, 'BOLT')),
      ...failing(...creation(10, 'TWICE')),
      ...failing(...creation(20, ' ')),
    ]);
    expect(printed).toEqual([
      'STATUS 00',
      ...['STATUS RB', 'SVPARTPA00  DU  NO SVPARTPA00  DU'],
      ...['STATUS RB', 'SVPARTLABEL 2   NO SVPARTLABEL 2 '],
    ]);
  });

  test('does not call it under ERRLAB=NO', () => {
    expect(cobolOf([records('ERRLAB=NO')], {}, 'SVMON').join('\n')).not.toContain('SVERRS');
  });
});
