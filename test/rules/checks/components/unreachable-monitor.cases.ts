import { after, describeRule, option, remove } from '../../harness.js';

describeRule('unreachable-monitor', {
  accepts: {
    'a monitor that LOCATION names': [
      remove('LFLOAN'),
      after('LS', option('005', 'LOCATION=LMMAIN-TEST ERRSERV=LSERRS')),
    ],
  },
  reports: {
    'a monitor that nothing names': [
      remove('LFLOAN'),
      'LMMAIN LOCATION',
      'LMMAIN',
      'LOCATION=LMMAIN-',
      'info',
    ],
  },
});
