import { describeRule, set } from '../../harness.js';

describeRule('view-not-served', {
  accepts: {
    'a View sent under another code': set('LSLOAN.call', { segment: 'ZV20', repositorySegment: 'LV20' }),
  },
  reports: {
    'a Server call': [
      set('LCLOAN.call', { externalName: 'LSBOOK' }),
      'LCLOAN LV10',
      'LCLOAN.call',
      'serves only LV20',
    ],
    'a Folder': [set('LFLOAN.book', { server: 'LSLOAN' }), 'LFLOAN LV20', 'LFLOAN.book', 'serves only LV10'],
  },
});
