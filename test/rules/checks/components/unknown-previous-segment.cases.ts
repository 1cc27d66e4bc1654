import { access, after, describeRule, remove, set } from '../../harness.js';

describeRule('unknown-previous-segment', {
  accepts: {
    'a Segment of the same category': after(
      'LSLOAN.call',
      access('R', 'LO20', { previous: 'LO10', organization: 'H', externalName: 'LODB01' }),
    ),
  },
  reports: {
    'a slip': [set('LSBOOK.BK00', { previous: 'LV02' }), 'LSBOOK BK00', 'LSBOOK.BK00', 'Did you mean LV20?'],
    'a View that is not called, once': [
      remove('LSLOAN.view'),
      'LSLOAN LO20',
      'LSLOAN.LO20',
      'LV10, which LSLOAN does not call',
    ],
  },
});
