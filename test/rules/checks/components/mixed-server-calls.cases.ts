import { describeRule, set } from '../../harness.js';

describeRule('mixed-server-calls', {
  accepts: {
    'a global call alone in its category': set('LSLOAN.call', { organization: 'X', category: 'Z' }),
  },
  reports: {
    'a table in the same repetitive category': [
      set('LSLOAN.call', { organization: 'X' }),
      'LSLOAN LV20',
      'LSLOAN.call',
      'repetitive category of LV10 with LO10',
    ],
    'a table in the same selection': [
      set('LSLOAN.call', { organization: 'X', category: 'Z', display: 'A' }),
      'LSLOAN LV20',
      'LSLOAN.call',
      'selection of LV10',
    ],
  },
});
