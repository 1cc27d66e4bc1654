import { describeRule, set } from '../../harness.js';

describeRule('missing-organization', {
  accepts: {
    'a Segment of a Screen': set('LDREAD.LO20', { organization: '' }),
  },
  reports: {
    'a Segment': [set('LSLOAN.LO10', { organization: '' }), 'LSLOAN LO10', 'LSLOAN.LO10', 'no organization'],
    'a Logical View, once': [
      set('LSLOAN.view', { organization: '' }),
      'LSLOAN LV10',
      'LSLOAN.view',
      'no organization',
    ],
  },
});
