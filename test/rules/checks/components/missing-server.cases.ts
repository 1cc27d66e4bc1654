import { after, describeRule, option, set } from '../../harness.js';

describeRule('missing-server', {
  accepts: {
    'a Server called by its external name': [
      set('LSBOOK', { externalName: 'BOOKSRV' }),
      set('LSLOAN.call', { externalName: 'BOOKSRV' }),
    ],
  },
  reports: {
    'a Server call': [
      set('LCLOAN.call', { externalName: 'LSLAON' }),
      'LCLOAN LSLAON',
      'LCLOAN.call',
      'Did you mean LSLOAN?',
      'error',
    ],
    'the monitor of a Folder': [
      set('LFLOAN', { monitor: 'LMNONE' }),
      'LFLOAN LMNONE',
      'LFLOAN',
      'Server LMNONE',
    ],
    'an option, as a warning': [
      after('LCLOAN', option('010', 'INITSERV=START')),
      'LCLOAN START',
      'LCLOAN+1',
      'Server START',
      'warning',
    ],
  },
});
