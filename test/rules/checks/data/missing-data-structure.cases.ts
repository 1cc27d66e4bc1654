import { describeRule, remove, set } from '../../harness.js';

describeRule('missing-data-structure', {
  accepts: {
    'a file called under another code': set('LOB010.MV', { code: 'NV' }),
  },
  reports: {
    'a -CD line': [remove('MV', 'MV00'), 'LOB010 MV', 'LOB010.MV', 'Data Structure MV'],
    'a common area': [
      set('LC.complement', { commonArea: 'CA' }),
      'LC CA',
      'LC.complement',
      'Data Structure CA',
    ],
    'a server buffer that a whole Dialog inherits, once': [
      remove('SB', 'SB10', 'SB20'),
      'LC SB',
      'LC.complement',
      'Also used by LOB010, LS and LMMAIN',
    ],
  },
});
