import { describeRule, set } from '../../harness.js';

describeRule('invalid-control-break', {
  accepts: {
    'E on an Oracle table, and R on a key of the root': [
      set('LDREAD.LO20', { controlBreak: 'E' }),
      set('LSLOAN.LO10', { controlBreak: 'R' }),
    ],
  },
  reports: {
    'E on an indexed file': [
      set('LSBOOK.BK00', { controlBreak: 'E' }),
      'LSBOOK BK00',
      'LSBOOK.BK00',
      'SQL only',
    ],
    'R on a Server call': [
      set('LSLOAN.call', { controlBreak: 'R' }),
      'LSLOAN LV20',
      'LSLOAN.call',
      'H, D or V',
    ],
    'R in a client': [
      set('LCLOAN.call', { controlBreak: 'R' }),
      'LCLOAN LV10',
      'LCLOAN.call',
      'only a Server',
    ],
    'a break on a View': [
      set('LSBOOK.view', { controlBreak: 'C' }),
      'LSBOOK LV20',
      'LSBOOK.view',
      'Logical View',
    ],
    'an unknown value': [
      set('LSBOOK.BK00', { controlBreak: 'Y' }),
      'LSBOOK BK00',
      'LSBOOK.BK00',
      'does not exist',
    ],
  },
});
