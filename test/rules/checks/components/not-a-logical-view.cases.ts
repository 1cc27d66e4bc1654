import { describeRule, set } from '../../harness.js';

describeRule('not-a-logical-view', {
  accepts: {
    'a View under another code': [
      set('LSBOOK.view', { segment: 'ZV20', repositorySegment: 'LV20' }),
      set('LSBOOK.BK00', { previous: 'ZV20' }),
    ],
  },
  reports: {
    'a Data Structure without type V, once': [
      set('LV', { type: '' }),
      'LSLOAN LV10',
      'LSLOAN.view',
      'not of type V',
    ],
  },
});
