import { after, describeRule, item, set } from '../../harness.js';

describeRule('extraction-parameter-order', {
  accepts: {
    'two parameters first': after('LV10.MINFIN', item('015', 'TITLE', { key: 'E' })),
    'sort key E in a Segment': set('LO10.FINE', { key: 'E' }),
  },
  reports: {
    'a parameter after the identifier': [
      set('LV10.MINFIN', { number: '025' }),
      'LV10 MINFIN',
      'LV10.MINFIN',
      'comes after READER',
    ],
  },
});
