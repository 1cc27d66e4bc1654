import { describeRule, remove, set } from '../../harness.js';

const largeRead = set('LSBOOK.BK00', { controlBreak: 'R' });

describeRule('large-read-outside-root', {
  accepts: {
    'an identifier of the root': largeRead,
    'a component outside any Folder': [largeRead, remove('LFLOAN.book'), set('LV10.BOOKNO', { key: '' })],
  },
  reports: {
    'another key': [
      [largeRead, set('LV10.BOOKNO', { key: '' })],
      'LSBOOK BK00',
      'LSBOOK.BK00',
      'no identifier of LV10',
    ],
  },
});
