import { describeRule, set } from '../../harness.js';

describeRule('invalid-reception', {
  accepts: {
    'deletion of a record, and a user service of a call': [
      set('LSBOOK.BK00', { reception: 'S' }),
      set('LSLOAN.call', { reception: 'U' }),
      set('LSBOOK.view', { reception: 'N' }),
    ],
  },
  reports: {
    'a user service on a table': [
      set('LSLOAN.LO10', { reception: 'U' }),
      'LSLOAN LO10',
      'LSLOAN.LO10',
      'organization H does not take',
    ],
    'deletion on a Server call': [
      set('LCLOAN.call', { reception: 'S' }),
      'LCLOAN LV10',
      'LCLOAN.call',
      'Use L, E, M, X, T, U, N or blank',
    ],
    'creation on a Server call': [
      set('LSLOAN.call', { reception: 'C' }),
      'LSLOAN LV20',
      'LSLOAN.call',
      'Reception C',
    ],
    'any use of a Logical View': [
      set('LSBOOK.view', { reception: 'T' }),
      'LSBOOK LV20',
      'LSBOOK.view',
      'Use N or blank',
    ],
    'an unknown value': [set('LDREAD.LO20', { reception: 'Q' }), 'LDREAD LO20', 'LDREAD.LO20', 'Reception Q'],
  },
});
