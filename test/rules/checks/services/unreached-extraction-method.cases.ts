import { after, code, describeRule, set } from '../../harness.js';

const undisplayed = set('LSLOAN.LO10', { display: '' });
const reported = (edit: Parameters<typeof set>[1], says: string) =>
  [set('LSLOAN.LO10', edit), 'LSLOAN LATE', 'LSLOAN.method', says] as [
    ReturnType<typeof set>,
    string,
    string,
    string,
  ];

describeRule('unreached-extraction-method', {
  accepts: {
    'a list that specific code opens': [
      undisplayed,
      after('LSLOAN.body', code('50BA200', 'P', 'F80-LO10-P F80-FN')),
    ],
  },
  reports: {
    'a Segment that is not displayed': reported({ display: '' }, 'has no Display A'),
    'a Segment whose accesses are left to the user': reported({ limitation: 'U' }, 'limitation U'),
  },
});
