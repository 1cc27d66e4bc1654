import { describeRule, set } from '../../harness.js';

describeRule('invalid-generate-level', {
  accepts: {
    '06 and 98': [set('LCLOAN.call', { level: '06' }), set('LDREAD.LO20', { level: '98' })],
  },
  reports: {
    'level 05': [set('LCLOAN.call', { level: '05' }), 'LCLOAN LV10', 'LCLOAN.call', '06 to 98'],
    'level 99': [set('LCLOAN.call', { level: '99' }), 'LCLOAN LV10', 'LCLOAN.call', '06 to 98'],
  },
});
