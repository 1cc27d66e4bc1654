import { after, describeRule, item } from '../../harness.js';

describeRule('repeated-element-in-view', {
  accepts: {
    'two fillers': after(
      'LV20.TITLE',
      item('030', 'FILLER', { format: 'X' }),
      item('040', 'FILLER', { format: 'X' }),
    ),
  },
  reports: {
    'a second line': [
      after('LV20.TITLE', item('030', 'TITLE')),
      'LV20 TITLE',
      'LV20.TITLE+1',
      'on its own lines',
    ],
  },
});
