import { after, describeRule, macroCall, set } from '../../harness.js';

const call = (values: string) => after('LSLOAN.methodTitle', macroCall('££80EX', values, { number: '01' }));

describeRule('undeclared-extraction-method', {
  accepts: {
    'a Segment called under another code': [
      set('LSLOAN.LO10', { segment: 'LO11', repositorySegment: 'LO10' }),
      set('LSLOAN.key', { segment: 'LO11' }),
      set('LSLOAN.method', { values: 'BA/LO11/EX/LATE/' }),
    ],
  },
  reports: {
    'a method that no -GG line declares': [
      call('CA/LO10/EX/UNPAID/'),
      'LSLOAN UNPAID',
      'LSLOAN.methodTitle+1',
      'Add "SQL EX UNPAID"',
    ],
    'a slip, and not the method that it leaves uncalled': [
      set('LSLOAN.method', { values: 'BA/LO10/EX/LAET/' }),
      'LSLOAN LAET',
      'LSLOAN.method',
      'Did you mean LATE?',
    ],
    'a Segment that the component does not call': [
      call('CA/BK00/EX/LATE/'),
      'LSLOAN LATE',
      'LSLOAN.methodTitle+1',
      'no -CS line',
    ],
  },
});
