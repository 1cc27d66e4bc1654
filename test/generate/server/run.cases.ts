import { expect, test } from '@jest/globals';
import { repositoryOf } from '../../support/design.js';
import { describeWithCobol } from '../../support/gnucobol.js';
import { CUSTOMERS, DATA, DIALOG, SHOP, customerFile, front } from './designs.js';
import { block, call, drive, request, server, view } from './support.js';
import { customer, nextPage, page } from './requests.js';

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
});
