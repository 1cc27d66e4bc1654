import { access, after, describeRule, item, times } from '../../harness.js';

const withKeys = (total: number) => [
  after('LO10.FINE', ...times(total - 2, (n) => item(`1${n}`, `KEY${n}`, { format: 'X' }))),
  after(
    'LSLOAN.key',
    ...times(total - 2, (n) => access('R', 'LO10', { number: `1${n[1]}`, key: `KEY${n}` })),
  ),
];

describeRule('too-many-keys', {
  accepts: {
    '10 keys': withKeys(10),
  },
  reports: {
    '11 keys': [withKeys(11), 'LSLOAN LO10', 'LSLOAN.key+9', '11 key Data Elements'],
  },
});
