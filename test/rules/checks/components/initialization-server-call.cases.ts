import { access, after, describeRule, remove, set } from '../../harness.js';

describeRule('initialization-server-call', {
  accepts: {
    'no call': remove('LSINIT.call'),
  },
  reports: {
    'a second call': [
      after('LSINIT.call', access('', 'LV10', { organization: '2', externalName: 'LSLOAN' })),
      'LSINIT LV10',
      'LSINIT.call+1',
      'only one Server call',
    ],
    'a global call': [set('LSINIT.call', { organization: 'X' }), 'LSINIT LV20', 'LSINIT.call', 'Use 2'],
    'other fields': [
      set('LSINIT.call', { reception: 'E', key: 'BOOKNO' }),
      'LSINIT LV20',
      'LSINIT.call',
      'Clear its Reception and key',
    ],
  },
});
