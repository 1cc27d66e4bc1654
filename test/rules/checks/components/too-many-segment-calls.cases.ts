import { access, after, describeRule, times } from '../../harness.js';

const withLines = (total: number) =>
  after('LSLOAN.call', ...times(total - 3, (n) => access('R', 'LV20', { number: n })));

describeRule('too-many-segment-calls', {
  accepts: {
    '100 lines in one category, and more in another': withLines(100),
  },
  reports: {
    '101 lines': [withLines(101), 'LSLOAN LV20', 'LSLOAN.call+98', 'repetitive category of LSLOAN has 101'],
  },
});
