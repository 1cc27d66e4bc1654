import { describeRule, set } from '../../harness.js';

describeRule('missing-report', {
  accepts: {
    'a print file that selects every Report': set('LOB010.ED', { segments: '' }),
  },
  reports: {
    'a selected Report': [set('LOB010.ED', { segments: '12' }), 'LOB010 ED2', 'LOB010.ED', 'Report ED2'],
  },
});
