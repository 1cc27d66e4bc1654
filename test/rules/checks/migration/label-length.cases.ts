import { after, describeRule } from '../../harness.js';

const label = (row: number, column: number, text: string) =>
  after('LDREAD.FINE', ['H2', { number: '030', row, column, nature: 'L', label: text }]);

describeRule('label-length', {
  accepts: {
    'a label up to the next field': label(3, 4, 'READER'),
    'one up to column 80': label(1, 76, 'LOANS'),
  },
  reports: {
    'no text': [label(1, 2, ''), 'LDREAD 030', 'LDREAD.FINE+1', 'as EC7'],
    'a label over a field': [label(3, 5, 'READER'), 'LDREAD 030', 'LDREAD.FINE+1', 'column 10'],
    'one past the edge': [label(1, 77, 'LOANS'), 'LDREAD 030', 'LDREAD.FINE+1', 'column 81'],
  },
});
