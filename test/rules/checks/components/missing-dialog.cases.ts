import { describeRule, remove } from '../../harness.js';

describeRule('missing-dialog', {
  accepts: {
    'a Dialog with no Screen': remove('LDREAD'),
  },
  reports: {
    'a Screen whose Dialog is absent': [remove('LD'), 'LDREAD LD', 'LDREAD', 'Dialog LD'],
    'a Dialog whose options its Servers need, once': [
      remove('LS'),
      'LSLOAN LS',
      'LSLOAN',
      'LSLOAN, LSBOOK, LSINIT and LSERRS',
    ],
  },
});
