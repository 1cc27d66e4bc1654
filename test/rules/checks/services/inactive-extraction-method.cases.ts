import { after, code, describeRule, remove } from '../../harness.js';

const title = (key: string, reference: string) => code(key, 'N', 'OVERDUE', '10*R', reference);
const uncalled = remove('LSLOAN.method', 'LSLOAN.methodTitle');

describeRule('inactive-extraction-method', {
  accepts: {
    'a title that a call matches': after('LSLOAN.body', title('80CA000', 'LO10 EX LATE')),
    'code on a standard access': after('LSLOAN.body', title('80CA000', 'LO10 RN')),
  },
  reports: {
    'a title alone, and not the method as uncalled': [
      [uncalled, after('LSLOAN.body', title('80CA000', 'LO10 EX LATE'))],
      'LSLOAN LATE',
      'LSLOAN.body+1',
      ' M££80EX00 CA/LO10/EX/LATE/\n M££80EX00*OVERDUE/',
    ],
    'the titles of several accesses, once': [
      [uncalled, after('LSLOAN.body', title('80CA000', 'LO10 D1 LATE'), title('80CB000', 'LO10 P1 LATE'))],
      'LSLOAN LATE',
      'LSLOAN.body+1',
      '££80EX01 CB/LO10/P1/LATE/',
    ],
  },
});
