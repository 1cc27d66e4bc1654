import { describeRule, set } from '../../harness.js';

describeRule('unknown-key-source', {
  accepts: {
    'a literal': set('LSBOOK.BK00', { keySource: '02' }),
    'an item of another Segment': set('LSLOAN.call', { keySource: 'LO10-BOOKNO' }),
  },
  reports: {
    'an item that the View lacks': [
      set('LSBOOK.BK00', { keySource: '1-LV20-BOOKNB' }),
      'LSBOOK 1-LV20-BOOKNB',
      'LSBOOK.BK00',
      'Did you mean BOOKNO?',
    ],
  },
});
