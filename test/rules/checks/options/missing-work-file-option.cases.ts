import { after, describeRule, remove, set } from '../../harness.js';

describeRule('missing-work-file-option', {
  accepts: {
    'all three on the Dialog': [
      remove('LMMAIN.file', 'LMMAIN.segment'),
      set('LM.organization', { text: 'WORKFILO=V WORKFILB=WORKF WORKFILS=WF10' }),
    ],
    'a server monitor without them': after('end', ['H1', { code: 'LSMONI', type: 'MS' }]),
  },
  reports: {
    'no WORKFILB': [remove('LMMAIN.file'), 'LMMAIN WORKFILB', 'LMMAIN', 'Enter WORKFILB='],
    'no WORKFILS': [remove('LMMAIN.segment'), 'LMMAIN WORKFILS', 'LMMAIN', 'Enter WORKFILS='],
    'none, once': [
      remove('LMMAIN.file', 'LMMAIN.segment', 'LM.organization'),
      'LMMAIN WORKFILB WORKFILS WORKFILO',
      'LMMAIN',
      'WORKFILO=<V, H or W>',
    ],
    'one that a Server Dialog holds': [
      set('LM', { type: 'S' }),
      'LMMAIN WORKFILO',
      'LMMAIN',
      'cannot hand them down',
    ],
  },
});
