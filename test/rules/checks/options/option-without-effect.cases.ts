import { after, describeRule, option } from '../../harness.js';

describeRule('option-without-effect', {
  accepts: {
    'an option that acts': after('LDREAD', option('010', 'NOOCF')),
  },
  reports: {
    'CONNECT on a Business Component': [
      after('LSBOOK', option('010', 'CONNECT=NO')),
      'LSBOOK CONNECT',
      'LSBOOK+1',
      'Servers of this type',
    ],
    'an option that never acts': [
      after('LD', option('010', 'HPRT')),
      'LD HPRT',
      'LD+1',
      'no effect on the Screens',
      'info',
    ],
    'an option that acts elsewhere': [
      after('LSBOOK', option('010', 'NOOCF')),
      'LSBOOK NOOCF',
      'LSBOOK+1',
      'no effect on the Servers',
    ],
  },
});
