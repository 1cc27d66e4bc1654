import { describeRule, remove, set } from '../../harness.js';

describeRule('folder-tree', {
  accepts: {
    'a root alone': remove('LFLOAN.book'),
  },
  reports: {
    'two roots': [set('LFLOAN.book', { parent: '' }), 'LFLOAN LV20', 'LFLOAN.book', 'second root'],
    'an unknown parent': [
      set('LFLOAN.book', { parent: 'LV30' }),
      'LFLOAN LV20',
      'LFLOAN.book',
      'not one of its Views',
    ],
    'a cycle': [set('LFLOAN.root', { parent: 'LV20' }), 'LFLOAN LV10', 'LFLOAN.root', 'LV10 → LV20 → LV10'],
    'no component': [
      set('LFLOAN.book', { server: '' }),
      'LFLOAN LV20',
      'LFLOAN.book',
      'no Business Component',
    ],
  },
});
