import { describeRule, remove, set } from '../../harness.js';

describeRule('missing-input-aid', {
  accepts: {
    'options entered without it': [
      remove('ERRAID'),
      set('LSLOAN.aid', { type: 'O', text: 'DATAERR=005', inputAid: '' }),
    ],
  },
  reports: {
    'a called Input Aid': [remove('ERRAID'), 'LSLOAN ERRAID', 'LSLOAN.aid', 'Input Aid ERRAID'],
  },
});
