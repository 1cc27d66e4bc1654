import { describeRule, set } from '../../harness.js';

describeRule('linked-server-call', {
  accepts: {
    'a call that follows the View': set('LSLOAN.call', { category: 'Z' }),
  },
  reports: {
    'a call that follows a table': [
      set('LSLOAN.call', { previous: 'LO10' }),
      'LSLOAN LV20',
      'LSLOAN.call',
      'follows LO10',
      'info',
    ],
  },
});
