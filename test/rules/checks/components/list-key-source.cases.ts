import { describeRule, set } from '../../harness.js';

describeRule('list-key-source', {
  accepts: {
    'an item outside the repeated structure': set('LSLOAN.LO10', { keySource: 'LV10-READER' }),
  },
  reports: {
    'a repeated item': [
      set('LSLOAN.key', { keySource: 'LV10-BOOKNO' }),
      'LSLOAN LO10',
      'LSLOAN.key',
      'Write 1-LV10-BOOKNO',
    ],
  },
});
