import { describeRule, set } from '../../harness.js';

describeRule('invalid-display', {
  accepts: {
    'a user service of a call, and a record read twice': [
      set('LCLOAN.call', { display: 'U' }),
      set('LSBOOK.BK00', { reception: 'L' }),
    ],
  },
  reports: {
    'a user service on a file': [
      set('LSBOOK.BK00', { display: 'U' }),
      'LSBOOK BK00',
      'LSBOOK.BK00',
      'Use A, N or blank',
    ],
    'any use of a Logical View': [
      set('LSBOOK.view', { display: 'A' }),
      'LSBOOK LV20',
      'LSBOOK.view',
      'Use N or blank',
    ],
    'two selections of one Server': [
      set('LCLOAN.call', { reception: 'L' }),
      'LCLOAN LV10',
      'LCLOAN.call',
      'Display A and Reception L',
    ],
  },
});
