import { after, describeRule, item, remove, set } from '../../harness.js';

describeRule('repeated-structure', {
  accepts: {
    'a View that repeats as a whole': remove('LV10.rows'),
  },
  reports: {
    'a second one': [
      after('LV10.FINE', item('070', 'MORE', { key: 'R', groupSize: 1 }), item('080', 'TITLE')),
      'LV10 MORE',
      'LV10.FINE+1',
      'second repeated structure',
    ],
    'one that is no group': [set('LV20.TITLE', { key: 'R' }), 'LV20 TITLE', 'LV20.TITLE', 'not a group'],
    'no number of occurrences': [
      set('LV10', { occurs: 0 }),
      'LV10 LOANS',
      'LV10.rows',
      'no number of occurrences',
    ],
    'another repeated group': [
      after('LV20.BOOKNO', item('015', 'MORE', { groupSize: 1, occurs: 2 })),
      'LV20 MORE',
      'LV20.BOOKNO+1',
      'repeated group',
    ],
  },
});
