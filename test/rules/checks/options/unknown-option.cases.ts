import { after, describeRule, option, set } from '../../harness.js';

describeRule('unknown-option', {
  accepts: {
    'a short name in lower case': after('LS.buffer', option('030', 'sqa sqc')),
    'a comment': after('LS.buffer', option('030', 'ASK THE DBA FIRST', { type: '*' })),
  },
  reports: {
    'a slip': [
      after('LS.buffer', option('030', 'CHEKSER=YES')),
      'LS CHEKSER',
      'LS.buffer+1',
      'Did you mean CHECKSER?',
    ],
    'a word of the complement': [
      set('LC.complement', { options: 'REFER WHATEVER' }),
      'LC WHATEVER',
      'LC.complement',
      'Remove it',
    ],
    'a misspelt required option, once': [
      set('LMMAIN.segment', { text: 'WORKFILES=WF10' }),
      'LMMAIN WORKFILES',
      'LMMAIN.segment',
      'Did you mean WORKFILS?',
    ],
    'a misspelt PACSQL, once': [
      set('LS.sql', { text: 'PACSLQ' }),
      'LS PACSLQ',
      'LS.sql',
      'Did you mean PACSQL?',
    ],
  },
});
