import { access, after, describeRule, set } from '../../harness.js';

describeRule('server-call-cycle', {
  accepts: {
    'two callers of one Server': set('LSINIT.call', { segment: 'LV10', externalName: 'LSLOAN' }),
  },
  reports: {
    'two Servers': [
      after(
        'LSBOOK.BK00',
        access('', 'LV10', { reception: 'E', previous: 'LV20', organization: '2', externalName: 'LSLOAN' }),
      ),
      'LSLOAN LSBOOK',
      'LSLOAN.call',
      'LSLOAN → LSBOOK → LSLOAN',
    ],
    'a Server that calls itself': [
      set('LSLOAN.call', { externalName: 'LSLOAN', repositorySegment: 'LV10' }),
      'LSLOAN LSLOAN',
      'LSLOAN.call',
      'cycle',
    ],
  },
});
