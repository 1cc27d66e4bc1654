import { after, describeRule, item, set, times } from '../../harness.js';

const groups = (count: number, occurs = 0) =>
  after('SB10', ...times(count, (n) => item(`0${n}`, `GRP${n}`, { groupSize: 1, occurs })));
const last = set('SB10.READER', { number: '100' });

describeRule('nesting-depth', {
  accepts: {
    '9 groups': [last, groups(9)],
    '3 OCCURS': [last, groups(3, 2)],
  },
  reports: {
    '10 groups': [[last, groups(10)], 'SB10 GRP10', 'SB10+10', 'at most 9'],
    '4 OCCURS': [[last, groups(4, 2)], 'SB10 GRP04', 'SB10+4', 'at most 3'],
  },
});
