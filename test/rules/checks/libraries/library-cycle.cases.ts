import { after, describeRule, set } from '../../harness.js';

describeRule('library-cycle', {
  accepts: {
    'three generations': [after('context', ['B1', { code: 'ALL' }]), set('TOP', { parent: 'ALL' })],
  },
  reports: {
    'two Libraries': [set('TOP', { parent: 'APP' }), 'TOP APP', 'TOP', 'TOP → APP → TOP'],
    'its own parent': [set('APP', { parent: 'APP' }), 'APP APP', 'APP', 'APP → APP'],
  },
});
