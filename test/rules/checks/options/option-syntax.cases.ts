import { describeRule, set } from '../../harness.js';

describeRule('option-syntax', {
  accepts: {
    'blanks around the equals sign': set('LSLOAN.errors', { text: 'ACCESERR = 005' }),
  },
  reports: {
    'a value without a name': [
      set('LSLOAN.errors', { text: '=005' }),
      'LSLOAN =005',
      'LSLOAN.errors',
      'position 1',
    ],
    'two equals signs': [
      set('LMMAIN.segment', { text: 'WORKFILS==WF10' }),
      'LMMAIN WORKFILS==WF10',
      'LMMAIN.segment',
      'position 10',
    ],
  },
});
