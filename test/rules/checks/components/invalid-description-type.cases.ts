import { describeRule, set } from '../../harness.js';

describeRule('invalid-description-type', {
  accepts: {
    'variable length on an indexed file': set('LSBOOK.BK00', { descriptionType: '2' }),
  },
  reports: {
    'variable length on a table': [
      set('LSLOAN.LO10', { descriptionType: '2' }),
      'LSLOAN LO10',
      'LSLOAN.LO10',
      'organization V only',
    ],
    'table type on a View': [
      set('LSBOOK.view', { descriptionType: 'E' }),
      'LSBOOK LV20',
      'LSBOOK.view',
      'always has type 1',
    ],
    'an unknown value': [
      set('LSBOOK.BK00', { descriptionType: '7' }),
      'LSBOOK BK00',
      'LSBOOK.BK00',
      'does not exist',
    ],
  },
});
