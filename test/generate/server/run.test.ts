import { expect, test } from '@jest/globals';
import { repositoryOf } from '../../support/design.js';
import { describeWithCobol } from '../../support/gnucobol.js';
import { CUSTOMERS, DATA, DIALOG, PLACED, SHOP, STATISTICS, customerFile, front } from './designs.js';
import { block, call, drive, options, request, segment, server, view } from './support.js';

const customer = (row: number, action: string, number: number, name = '', view = 'VW10') => ({
  [`A-CATM-CR (${row})`]: action,
  [`${view}-CUSTNO (${row})`]: number,
  ...(name && { [`${view}-CUSNAM (${row})`]: name }),
});
const page = (view: string) =>
  `TECH-COUNT, TECH-MORE, ${view}-CUSTNO (1), ${view}-CUSNAM (1), ${view}-CUSTNO (2), ${view}-CUSNAM (2)`;
const nextPage = (view: string) => ['PERFORM CALL-IT', ...request('L', {}, page(view)).slice(-1)];
const shop = repositoryOf(SHOP);

describeWithCobol('a Business Component on indexed files', () => {
  test('creates, rejects a duplicate, modifies, deletes and pages', () => {
    const output = drive(
      shop,
      ['SHCUST'],
      [
        ...request('M', { ...customer(1, 'C', 30, 'CAROL'), ...customer(2, 'C', 10, 'ALICE') }),
        ...request('M', { ...customer(1, 'X', 20, 'BOB'), ...customer(2, 'C', 40, 'DAVE') }),
        ...request('M', customer(2, 'C', 10, 'AGAIN')),
        ...request('M', { ...customer(1, 'M', 20, 'ROBERT'), ...customer(2, 'A', 30) }),
        ...request('M', customer(1, 'M', 30, 'GONE')),
        ...request('E', customer(1, 'C', 50, 'CHECKED')),
        ...request('L', {}, page('VW10'), '1-VW10-CUSTNO'),
        ...nextPage('VW10'),
        ...request('T', { ...customer(1, 'A', 10), '1-VW10-CUSTNO': 5, 'TECH-ROWS': 1 }, page('VW10')),
      ],
    );
    expect(output).toEqual([
      '00',
      '00',
      'ER CU00 0002DU',
      '00',
      'ER CU00 0001NF',
      '00',
      '00',
      '0002 Y 0010 ALICE 0020 ROBERT',
      '0040',
      '00 CU00 0002EN',
      '0001 N 0040 DAVE 0000',
      '00',
      '0001 Y 0020 ROBERT 0000',
    ]);
  });

  test("takes Y and Z for X, and keeps IBM's variables for specific code", () => {
    const reporting = block('60AA', '10*CENDV', "MES OPER '/' GR-EG '/' IER");
    const send = (action: string, name: string) => request('M', customer(1, action, 1, name));
    const output = drive(
      repositoryOf([...DATA, server('SHCUST'), view('VW10'), customerFile(), ...reporting]),
      ['SHCUST'],
      [...send('Y', 'ANN'), ...send('Z', 'BOB'), ...send('C', 'EVE'), ...request('L', {}, 'VW10-CUSNAM (1)')],
    );
    expect(output).toEqual([
      'M/1/001',
      '00',
      'M/1/001',
      '00',
      'M/4/001',
      'ER CU00 0001DU',
      'L/1/001',
      '00 CU00 0002EN',
      'BOB',
    ]);
  });

  test('ends a list from another component at its control break', () => {
    const list = (controlBreak: string) => [
      server('SHFRNT'),
      view('VW40'),
      call('VW10', {
        ...{
          category: 'R',
          organization: '2',
          externalName: 'SHCUST',
          previous: 'VW40',
          reception: 'M',
          display: 'A',
        },
        ...{ key: 'CUSTNO', keySource: '1-VW40-CUSTNO', controlBreak },
      }),
    ];
    const rows = { ...customer(1, 'C', 1, '', 'VW40'), ...customer(2, 'C', 2, '', 'VW40') };
    const count = (controlBreak: string) =>
      drive(
        repositoryOf([...DATA, server('SHCUST'), view('VW10'), customerFile(), ...list(controlBreak)]),
        ['SHFRNT', 'SHCUST'],
        [...request('M', rows), ...request('L', { '1-VW40-CUSTNO': 1 }, 'TECH-COUNT')],
      ).at(-1);
    expect([count(''), count('C')]).toEqual(['0002', '0001']);
  });

  test('checks presence, class, values and dates, and writes nothing after an error', () => {
    const good = customer(1, 'C', 1, 'ALICE');
    const output = drive(
      shop,
      ['SHCUST'],
      [
        ...request('M', { ...good, ...customer(2, 'C', 2) }),
        ...request('M', {
          ...good,
          'VW10-CUSTNO (1) (2:1)': 'X',
          'VW10-GRADE (1)': 'D',
          'VW10-SINCE (1)': '19000229',
        }),
        ...request('M', { ...good, 'CH-VW10-CUSNAM (1)': 'P' }),
        ...request('M', { ...good, 'A-CATM-CR (1)': 'Q' }),
        ...request('L', {}, 'TECH-COUNT'),
        ...request('M', { ...good, 'VW10-GRADE (1)': 'B', 'VW10-SINCE (1)': '20000229' }),
        ...request('T', { ...customer(1, 'M', 1, 'ALISON'), 'CH-VW10-GRADE (1)': 'P' }, 'VW10-CAT-R (1)'),
        ...request('?'),
        ...request('L', { 'TECH-VIEW': 'VW99' }),
      ],
    );
    expect(output).toEqual([
      'ER CUSNAM00022',
      'ER CUSTNO00014 GRADE 00015 SINCE 00015',
      'ER CUSNAM00012',
      'ER CATM 00015',
      '00 CU00 0001EN',
      '0000',
      '00',
      '00 CU00 0002EN',
      '0001ALISON B',
      'OP',
      'VW',
    ]);
  });

  const services = [
    ...request('U', { 'TECH-SRVUSR': 'COUNT', 'UB00-CALLS': 6 }, 'UB00-CALLS'),
    ...request('U', { 'TECH-SRVUSR': 'GREET' }),
  ];

  test.each([
    ['rpp', ['COUNTED', '00', '07', '00']],
    ['pacbase', ['COUNTED', '00', '07', 'HELLO', '00']],
  ] as const)(
    'runs the ££USER service under %s, and the legacy one only under pacbase',
    (target, expected) => {
      expect(drive(shop, ['SHCUST'], services, { profile: { target } })).toEqual(expected);
    },
  );

  test('keeps a header and its lines, with a control break and a call for each line', () => {
    const item = (code: string, label: string) =>
      request('M', { 'TECH-VIEW': 'VW30', 'A-CATM-CA': 'C', 'VW31-ITEMNO': code, 'VW31-LABEL': label });
    const header = (number: number) => ({ 'TECH-VIEW': 'VW20', 'VW20-CUSTNO': number });
    const line = (row: number, code: string) => ({
      [`A-CATM-CR (${row})`]: 'C',
      [`VW20-LINENO (${row})`]: row,
      [`VW20-ITEMNO (${row})`]: code,
      [`VW20-QTY (${row})`]: row * 5,
    });
    const output = drive(
      shop,
      ['SHORDR', 'SHITEM'],
      [
        ...item('NUT', 'HEX NUT'),
        ...item('BOLT', 'M8 BOLT'),
        ...item('NUT', 'AGAIN'),
        ...request('L', { 'TECH-VIEW': 'VW30', 'VW31-ITEMNO': 'BOLT' }, 'VW31-LABEL'),
        ...request('M', {
          ...header(1),
          'A-CATM-CA': 'C',
          'VW20-CUSNAM': 'ALICE',
          ...line(1, 'NUT'),
          ...line(2, 'BOLT'),
        }),
        ...request('M', {
          ...header(2),
          'A-CATM-CA': 'C',
          'VW20-CUSNAM': 'BOB',
          ...line(1, 'BOLT'),
          ...line(2, 'NAIL'),
        }),
        ...request('L', header(1), 'VW20-CUSNAM, TECH-COUNT, VW20-LABEL (1), VW20-LABEL (2), VW20-QTY (2)'),
        ...request('L', header(3)),
      ],
    );
    expect(output).toEqual([
      '00',
      '00',
      'ER IT00 0000DU',
      '00',
      'M8 BOLT',
      '00',
      'ER IT00 0002NF',
      '00 LI00 0003EN',
      'ALICE 0002 HEX NUT M8 BOLT +010',
      'ER CU00 0000AB',
    ]);
  });

  test.each([
    ['X', 1],
    ['2', 2],
  ])('calls a second component with organization %s', (organization, calls) => {
    const counting = [...block('60', '05*CVW10'), ...block('60AA', '10*CBEGV', 'A 1 UB00-CALLS')];
    const repository = repositoryOf([...DATA, ...DIALOG, ...CUSTOMERS, ...counting, ...front(organization)]);
    const row = (rank: number, action: string, number: number, name = '') =>
      customer(rank, action, number, name, 'VW40');
    const output = drive(
      repository,
      ['SHFRNT', 'SHCUST'],
      [
        ...request(
          'M',
          { ...row(1, 'C', 1, 'ALICE'), ...row(2, 'C', 2, 'BOB'), 'UB00-CALLS': 0 },
          'UB00-CALLS',
        ),
        ...request('M', { ...row(1, 'C', 3, 'CAROL'), ...row(2, 'C', 2, 'AGAIN'), 'UB00-CALLS': 0 }),
        ...request('M', { ...row(2, 'C', 4), 'UB00-CALLS': 0 }),
        ...request('L', { 'UB00-CALLS': 0 }, page('VW40'), 'UB00-CALLS'),
        ...nextPage('VW40'),
      ],
    );
    expect(output).toEqual([
      '00',
      `0${calls}`,
      'ER CU00 0002DU',
      'ER CUSNAM00022',
      '00',
      '0002 Y 0001 ALICE 0002 BOB',
      `0${calls}`,
      '00 VW10 0002EN',
      '0001 N 0003 CAROL 0000',
    ]);
  });

  test.each([
    ['a Reception U', 'S', { previous: 'VW40', reception: 'U' }],
    ['a component of type IT', 'IT', {}],
  ])('passes a user service on through %s', (_, type, fields) => {
    const relay = [
      server('SHFRNT', { type }),
      view('VW40'),
      call('VW10', { organization: '2', externalName: 'SHCUST', ...fields }),
    ];
    const repository = repositoryOf([...DATA, ...DIALOG, ...CUSTOMERS, ...relay]);
    expect(drive(repository, ['SHFRNT', 'SHCUST'], services.slice(0, 6))).toEqual(['COUNTED', '00', '07']);
  });

  test('runs specific code before, after, instead of and attached to each kind of block', () => {
    const repository = repositoryOf(PLACED);
    const output = drive(
      repository,
      ['SHCUST'],
      [
        ...request('T', { ...customer(1, 'C', 1, 'ALICE'), ...customer(2, 'C', 2, 'BOB') }, 'VW10-CAT-R (1)'),
        ...request('M', customer(1, 'A', 1)),
      ],
    );
    const start = ['*ABS', '*CBEGV', 'BL', '*AOPEN', '*PCHKD'];
    const row = ['*PCHUP CATR SRVL TRAN', '*ACATT SRVM CHCK'];
    const end = ['MACRO CLOS', '*CENDV', '*PES'];
    expect(output).toEqual([
      ...[
        ...start,
        ...row,
        '*PCU00 W',
        ...row,
        '*PCU00 W',
        '*ASELC CATR',
        'BL',
        ...end,
        '00 CU00 0002EN',
        '0002BOB Z',
      ],
      ...[...start, ...row, '*CERRV', ...end, 'ER CUSTNO0001KEEP'],
    ]);
  });

  test('follows transfer directions, called Segments, redefinitions and occurrences', () => {
    const sent = {
      'A-CATM-CA': 'C',
      'VW50-CUSTNO': 1,
      'VW50-CUSNAM': 'ALICE',
      'VW50-GRADE': 'A',
      'VW50-MONTH (2)': 12,
    };
    const output = drive(
      repositoryOf(STATISTICS),
      ['SHSTAT'],
      [
        ...request('M', sent),
        ...request('M', { ...sent, 'VW50-LABEL': 'NUT' }),
        ...request('M', { ...sent, 'VW50-LABEL': 'NUT', 'A-CATM-CA': 'A' }),
        ...request('L', { 'VW50-CUSTNO': 1 }, 'VW50'),
      ],
    );
    expect(output).toEqual(['ER IT00 00002', '00', 'ER CATM 00005', 'STORED ALICE', '00', '0001 NUT 0012']);
  });

  const withOptions = (...texts: string[]) =>
    repositoryOf([...DATA, server('SHCUST'), ...options(...texts), view('VW10'), customerFile()]);
  const alice = request('M', customer(1, 'C', 1, 'ALICE'));

  test('refuses a stale update under LOCKMODE=OPTIMIST, and another version under NUVERS', () => {
    const again = [
      "MOVE 'M' TO TECH-OPER A-CATM-CR (1)",
      "MOVE 'ALISON' TO VW10-CUSNAM (1)",
      'PERFORM CALL-IT',
      'PERFORM CALL-IT',
    ];
    const statements = [
      ...alice,
      ...request('L'),
      ...again,
      ...request('L', { 'TECH-NUVERS': 'V1' }, 'TECH-NUVERS'),
    ];
    expect(drive(withOptions('LOCKMODE=OPTIMIST', 'NUVERS=V2'), ['SHCUST'], statements)).toEqual([
      '00',
      '00 CU00 0002EN',
      '00',
      'ER CU00 0001LK',
      'VS',
      'V2',
    ]);
  });

  test('updates only with a token under LOCKMODE=PESSIMIST, and clears a field flagged absent under NULLMNGT', () => {
    const statements = [
      ...alice,
      ...request('K'),
      ...alice.slice(1),
      ...request('T', { ...customer(1, 'M', 1, 'KEPT'), 'CH-VW10-CUSNAM (1)': 'P' }, 'VW10-CAT-R (1)').slice(
        1,
      ),
    ];
    expect(drive(withOptions('LOCKMODE=PESSIMIST', 'NULLMNGT=YES'), ['SHCUST'], statements)).toEqual([
      'ER VW10 0000LK',
      '00 CU00 0001EN',
      '00',
      '00 CU00 0002EN',
      '0001',
    ]);
  });

  test('updates a Segment that follows another, never deletes it, and reads the bottom category', () => {
    const indexed = (externalName: string, previous: string, key: string, keySource: string) => ({
      organization: 'V',
      externalName,
      previous,
      key,
      keySource,
    });
    const records = [
      ...segment(
        'VW60',
        [
          { element: 'ROWS', groupSize: 4, key: 'R' },
          { element: 'CUSTNO', transferSegment: 'LI00' },
          'CUSNAM',
          'ITEMNO',
          'QTY',
          'LABEL',
        ],
        2,
      ),
      server('SHLINK'),
      view('VW60'),
      call('LI00', { category: 'R', reception: 'T', display: 'A', ...indexed('LINEF', 'VW60', 'LIKEY', '') }),
      call('LI00', { category: 'R', number: '01', key: 'LINENO', keySource: '1' }),
      call('CU00', {
        category: 'R',
        reception: 'T',
        display: 'A',
        ...indexed('CUSTF', 'LI00', 'CUSTNO', 'LI00-QTY'),
      }),
      call('IT00', {
        category: 'Z',
        reception: 'X',
        display: 'A',
        ...indexed('ITEMF', 'VW60', 'ITEMNO', "'NOTE'"),
      }),
    ];
    const row = (rank: number, action: string, number: number, name: string) => ({
      ...customer(rank, action, number, name, 'VW60'),
      [`VW60-QTY (${rank})`]: 7,
    });
    const output = drive(
      repositoryOf([...DATA, ...records]),
      ['SHLINK'],
      [
        ...request('M', {
          ...row(1, 'C', 1, 'FIRST'),
          ...row(2, 'C', 2, 'SECOND'),
          'A-CATM-CZ': 'X',
          'VW60-LABEL': 'FOOTER',
        }),
        ...request('L', {}, page('VW60'), 'VW60-LABEL'),
        ...request('T', row(1, 'A', 1, ''), page('VW60')),
      ],
    );
    expect(output).toEqual([
      '00',
      '00 LI00 0003EN',
      '0002 N 0001 SECOND 0002 SECOND',
      'FOOTER',
      '00 LI00 0002EN',
      '0001 N 0002 SECOND 0000',
    ]);
  });

  test('serves error messages from a Server of type E', () => {
    const records = [
      server('SHMSG', { type: 'E' }),
      call('EM00', { organization: 'W', key: 'ERKEY' }),
      ...block('50AA', '10*PSLCT EM00', "M 'NO SUCH ITEM' EM00-ERMSG", 'MES EM00-ERKEY'),
    ];
    const output = drive(
      repositoryOf(records),
      ['SHMSG'],
      request('L', { '1-EMSG-ERKEY': 'IT00NF' }, 'EMSG-ERMSG'),
    );
    expect(output).toEqual(['IT00NF', '00', 'NO SUCH ITEM']);
  });
});
