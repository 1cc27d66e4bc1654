import { describeRule, set } from '../../harness.js';

describeRule('previous-segment-category', {
  accepts: {
    'a Logical View of another category': set('LSLOAN.LO20', { category: 'Z' }),
  },
  reports: {
    'a Segment of another category': [
      set('LSLOAN.LO10', { previous: 'LO20' }),
      'LSLOAN LO10',
      'LSLOAN.LO10',
      'LO20 in the top category',
    ],
  },
});
