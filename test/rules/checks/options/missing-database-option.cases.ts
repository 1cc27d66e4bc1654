import { describeRule, remove, set } from '../../harness.js';

describeRule('missing-database-option', {
  accepts: {
    'a Folder with no relational table': [
      remove('LMMAIN.base', 'LMMAIN.place', 'LFLOAN.root'),
      set('LFLOAN.book', { parent: '' }),
    ],
  },
  reports: {
    'a relational component': [
      remove('LMMAIN.base'),
      'LMMAIN BASE',
      'LMMAIN',
      'Component LSLOAN uses a relational table',
    ],
    'a relational work file': [
      [
        remove('LMMAIN.base'),
        set('LM.organization', { text: 'WORKFILO=H' }),
        set('LMMAIN.file', { text: 'WORKFILB=LODB01' }),
      ],
      'LMMAIN BASE',
      'LMMAIN',
      'Its work file',
    ],
    'BASE alone': [remove('LMMAIN.place'), 'LMMAIN BASELOC', 'LMMAIN.base', 'BASELOC=LOCAL'],
  },
});
