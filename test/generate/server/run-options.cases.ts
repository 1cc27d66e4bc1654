import { expect, test } from '@jest/globals';
import { repositoryOf } from '../../support/design.js';
import { describeWithCobol } from '../../support/gnucobol.js';
import { DATA, PLACED, STATISTICS, customerFile } from './designs.js';
import { block, call, drive, options, request, segment, server, view } from './support.js';
import { customer, page } from './requests.js';

describeWithCobol('specific code and options of a Business Component', () => {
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
