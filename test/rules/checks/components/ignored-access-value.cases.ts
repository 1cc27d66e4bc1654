import { describeRule, set } from '../../harness.js';

describeRule('ignored-access-value', {
  accepts: { 'the organization of line 00 again': set('LSLOAN.key', { organization: 'H' }) },
  reports: {
    'a subschema on a call': [
      set('LSLOAN.call', { subschema: '1' }),
      'LSLOAN LV20',
      'LSLOAN.call',
      'subschema 1',
      'info',
    ],
    'a control break at the top': [
      set('LSBOOK.BK00', { controlBreak: 'C' }),
      'LSBOOK BK00',
      'LSBOOK.BK00',
      'only a list',
    ],
    'another organization': [
      set('LSLOAN.key', { organization: 'V' }),
      'LSLOAN LO10',
      'LSLOAN.key',
      'line 00 counts',
    ],
  },
});
