import { describeRule, set } from '../../harness.js';

describeRule('unknown-batch-value', {
  accepts: {
    'blank fields': set('LOB010.MV', { access: '', recording: '', ioMode: '' }),
  },
  reports: {
    'an organization': [
      set('LOB010.MV', { organization: 'K' }),
      'LOB010 K',
      'LOB010.MV',
      'file organization',
    ],
    'a usage': [set('LOB010.MV', { usage: 'Z' }), 'LOB010 Z', 'LOB010.MV', 'file usage'],
    'the type of a -W line': [
      set('LOB010.total', { type: 'A' }),
      'LOB010 A',
      'LOB010.total',
      'type of -W line',
    ],
  },
});
