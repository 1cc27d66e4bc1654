import { after, describeRule, macroCall } from '../../harness.js';

describeRule('folder-macro', {
  accepts: { 'a Folder with no call': [] },
  reports: {
    'a call': [
      after('LFLOAN.book', macroCall('LOMSUM', '50/DA/ZERO/')),
      'LFLOAN LOMSUM',
      'LFLOAN.book+1',
      'no program',
    ],
  },
});
