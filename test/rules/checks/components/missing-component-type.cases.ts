import { after, describeRule, set } from '../../harness.js';

describeRule('missing-component-type', {
  accepts: {
    'a Screen in a Server Dialog': after('end', ['H1', { code: 'LSMENU' }]),
  },
  reports: {
    'a Business Component': [set('LSBOOK', { type: '' }), 'LSBOOK LSBOOK', 'LSBOOK', 'such as S'],
    'a monitor': [set('LMMAIN', { type: '' }), 'LMMAIN LMMAIN', 'LMMAIN', 'such as FM'],
  },
});
