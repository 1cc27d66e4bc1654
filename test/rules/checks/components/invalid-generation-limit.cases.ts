import { describeRule, set } from '../../harness.js';

describeRule('invalid-generation-limit', {
  accepts: {
    'U and P on Segments': [set('LSBOOK.BK00', { limitation: 'U' }), set('LSLOAN.call', { limitation: 'P' })],
  },
  reports: {
    'a Logical View': [set('LSBOOK.view', { limitation: 'U' }), 'LSBOOK LV20', 'LSBOOK.view', 'Logical View'],
    'the Server call of a client': [
      set('LCLOAN.call', { limitation: 'P' }),
      'LCLOAN LV10',
      'LCLOAN.call',
      'Server call of a client',
    ],
    'an unknown value': [
      set('LSBOOK.BK00', { limitation: 'A' }),
      'LSBOOK BK00',
      'LSBOOK.BK00',
      'Use U, P or blank',
    ],
  },
});
