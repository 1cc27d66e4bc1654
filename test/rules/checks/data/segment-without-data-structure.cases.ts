import { after, describeRule, remove } from '../../harness.js';

describeRule('segment-without-data-structure', {
  accepts: {
    'a Data Structure with no Segment': after('end', ['A', { code: 'ZZ' }]),
  },
  reports: {
    'the first of its Segments': [remove('LO'), 'LO10 LO', 'LO10', 'Data Structure LO'],
    'a Logical View': [remove('LV'), 'LV10 LV', 'LV10', 'Data Structure LV'],
  },
});
