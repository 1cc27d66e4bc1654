import { after, describeRule } from '../../harness.js';

describeRule('child-as-parent', {
  accepts: {
    'a child': after('MINFIN', ['C', { code: 'MAXFIN', parent: 'FINE' }]),
  },
  reports: {
    'a grandchild': [
      after('MINFIN', ['C', { code: 'MAXFIN', parent: 'MINFIN' }]),
      'MAXFIN MINFIN',
      'MINFIN+1',
      'a child of FINE',
    ],
  },
});
