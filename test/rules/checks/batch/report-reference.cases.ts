import { describeRule, set } from '../../harness.js';

describeRule('report-reference', {
  accepts: {
    'a blank label and no structure': set('ED1.line', { label: 2, structure: 0 }),
  },
  reports: {
    'a category': [set('ED1.line', { category: 'CA' }), 'ED1 category CA', 'ED1.line', 'does not define'],
    'a structure': [set('ED1.line', { structure: 2 }), 'ED1 structure 2', 'ED1.line', 'does not define'],
  },
});
