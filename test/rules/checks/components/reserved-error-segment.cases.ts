import { access, after, describeRule } from '../../harness.js';

const messages = access('', 'EM00', { key: 'ERKEY', organization: 'V' });

describeRule('reserved-error-segment', {
  accepts: {
    'EM00 in a Screen': after('LDREAD.LO20', messages),
  },
  reports: {
    'EM00 in a Business Component': [
      after('LSBOOK.BK00', messages),
      'LSBOOK EM00',
      'LSBOOK.BK00+1',
      'type E',
    ],
  },
});
