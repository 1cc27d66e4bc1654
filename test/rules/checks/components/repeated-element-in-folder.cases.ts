import { describeRule, remove, set } from '../../harness.js';

describeRule('repeated-element-in-folder', {
  accepts: {
    'a repeated Data Element outside a Folder': [remove('LFLOAN.book'), set('LV20.TITLE', { occurs: 2 })],
  },
  reports: {
    'a repeated Data Element': [
      set('LV20.TITLE', { occurs: 2 }),
      'LV20 TITLE',
      'LV20.TITLE',
      'Folder LFLOAN',
    ],
  },
});
