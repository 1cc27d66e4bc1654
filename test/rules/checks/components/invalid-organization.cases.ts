import { describeRule, set } from '../../harness.js';

describeRule('invalid-organization', {
  accepts: {
    'DL/1 in a Server': set('LSBOOK.BK00', { organization: 'D' }),
    'S, which is DB2, in a Screen': set('LDREAD.LO20', { organization: 'S' }),
  },
  reports: {
    'a Screen organization in a Server': [
      set('LSLOAN.LO10', { organization: 'P' }),
      'LSLOAN LO10',
      'LSLOAN.LO10',
      'a Server cannot have',
    ],
    'a call by instance in a client': [
      set('LCLOAN.call', { organization: '2' }),
      'LCLOAN LV10',
      'LCLOAN.call',
      'a TUI client cannot have',
    ],
    'an error message file in DL/1': [
      set('LSERRS.EM00', { organization: 'D' }),
      'LSERRS EM00',
      'LSERRS.EM00',
      'V, W or H',
    ],
  },
});
