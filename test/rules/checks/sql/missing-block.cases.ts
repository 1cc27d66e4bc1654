import { describeRule, remove, set } from '../../harness.js';

describeRule('missing-block', {
  accepts: {
    'the older form with the kind of object after the code': set('LSLOAN.LO10', { externalName: 'LODB01 T' }),
  },
  reports: {
    'a Block that several lines use, once': [
      remove('LODB01'),
      'LSLOAN LODB01',
      'LSLOAN.LO20',
      'Also used by LMMAIN',
    ],
    'a relational work file': [
      set('LM.organization', { text: 'WORKFILO=H' }),
      'LMMAIN WORKF',
      'LMMAIN.file',
      'Database Block WORKF',
    ],
  },
});
