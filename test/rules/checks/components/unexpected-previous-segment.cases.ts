import { access, after, describeRule, set } from '../../harness.js';

describeRule('unexpected-previous-segment', {
  accepts: {
    'a second View without one': after('LSBOOK.BK00', access('', 'LV10', { organization: 'S' })),
  },
  reports: {
    'a Logical View': [
      set('LSBOOK.view', { previous: 'BK00' }),
      'LSBOOK LV20',
      'LSBOOK.view',
      'a Logical View',
    ],
    'the error message Segment': [
      set('LSERRS.EM00', { previous: 'LV10' }),
      'LSERRS EM00',
      'LSERRS.EM00',
      'Clear LV10',
    ],
  },
});
