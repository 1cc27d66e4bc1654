import { after, describeRule, item, set } from '../../harness.js';

describeRule('group-size', {
  accepts: {
    'a group that ends with its Segment': set('MV00.group', { groupSize: 4 }),
    'a group that ends with the group around it': after(
      'MV00.READER',
      item('025', 'INNER', { groupSize: 1 }),
    ),
  },
  reports: {
    'one line more than the Segment has': [
      set('MV00.group', { groupSize: 5 }),
      'MV00 MVKEY',
      'MV00.group',
      'only 4 follow in the Segment',
    ],
    'one line more than the group around it has': [
      after('MV00.READER', item('025', 'INNER', { groupSize: 2 })),
      'MV00 INNER',
      'MV00.READER+1',
      'only 1 follow in the group around it',
    ],
  },
});
