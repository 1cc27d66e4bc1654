import { describeRule, set } from '../../harness.js';

describeRule('missing-access-key', {
  accepts: {
    'an SQL Segment that is not displayed': set('LSLOAN.LO20', { key: '', keySource: '' }),
  },
  reports: {
    'an indexed file': [
      set('LSBOOK.BK00', { key: '' }),
      'LSBOOK BK00',
      'LSBOOK.BK00',
      'primary key on line 00',
    ],
    'an SQL Segment in display': [
      set('LSLOAN.LO10', { key: '' }),
      'LSLOAN LO10',
      'LSLOAN.LO10',
      'used in display',
    ],
  },
});
