import { after, describeRule, option, set } from '../../harness.js';

describeRule('misplaced-option', {
  accepts: {
    'any option on a Library': after('APP', option('010', 'CHECKSER FORMAT=EXTENDED')),
    'an option of a Dialog that suits one of its members': [
      after('LC.complement', option('010', 'CHECKSER')),
      after('end', ['H1', { code: 'LCSERV', type: 'S' }]),
    ],
    'an IMS option under IMS': [set('LD', { variant: 'X1' }), after('LDREAD', option('010', 'NOTRAC'))],
  },
  reports: {
    'a Server option on a client': [
      after('LCLOAN', option('010', 'CHECKSER=YES')),
      'LCLOAN CHECKSER',
      'LCLOAN+1',
      'applies to Servers',
    ],
    'NOMAP on a Server Dialog': [
      after('LS', option('005', 'NOMAP')),
      'LS NOMAP',
      'LS+1',
      'applies to Screens and TUI clients',
    ],
    'an IMS option under CICS': [
      after('LDREAD', option('010', 'NOTRAC')),
      'LDREAD NOTRAC',
      'LDREAD+1',
      'only for IMS',
    ],
    'a TUXEDO option under CICS': [
      after('LSBOOK', option('010', 'TRAN=NO')),
      'LSBOOK TRAN',
      'LSBOOK+1',
      'only for TUXEDO',
    ],
    'SEGMBUFF on a Dialog': [
      after('LS', option('005', 'SEGMBUFF=10')),
      'LS SEGMBUFF',
      'LS+1',
      'Business Component itself',
    ],
    'INICHECK on a client': [
      after('LCLOAN', option('010', 'INICHECK')),
      'LCLOAN INICHECK',
      'LCLOAN+1',
      'belongs on the Dialog',
    ],
    'an option on a Segment': [
      after('LO20', option('010', 'PACSQL')),
      'LO20 PACSQL',
      'LO20+1',
      'ignored on LO20',
    ],
  },
});
