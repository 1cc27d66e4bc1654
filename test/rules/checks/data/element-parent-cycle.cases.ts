import { after, describeRule, set } from '../../harness.js';

describeRule('element-parent-cycle', {
  accepts: {
    'two children of one parent': after('MINFIN', ['C', { code: 'MAXFIN', parent: 'FINE' }]),
  },
  reports: {
    'two Data Elements': [set('FINE', { parent: 'MINFIN' }), 'FINE MINFIN', 'FINE', 'FINE → MINFIN → FINE'],
    'its own parent': [set('MINFIN', { parent: 'MINFIN' }), 'MINFIN MINFIN', 'MINFIN', 'cycle'],
  },
});
