import { access, after, describeRule, set } from '../../harness.js';

const secondary = (subschema: string) =>
  after('LSBOOK.BK00', access('', 'BK00', { number: '01', key: 'TITLE', subschema }));

describeRule('invalid-subschema', {
  accepts: {
    'a secondary key, and subschema 10 of a table': [secondary('3'), set('LSLOAN.LO20', { subschema: '0' })],
  },
  reports: {
    'another digit on an indexed file': [secondary('4'), 'LSBOOK BK00', 'LSBOOK.BK00+1', 'takes only 2'],
    'a secondary key on line 00': [
      set('LSBOOK.BK00', { subschema: '2' }),
      'LSBOOK BK00',
      'LSBOOK.BK00',
      'primary key on line 00',
    ],
    'a letter': [set('LSLOAN.LO20', { subschema: 'A' }), 'LSLOAN LO20', 'LSLOAN.LO20', 'no digit'],
  },
});
