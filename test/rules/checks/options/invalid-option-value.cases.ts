import { after, describeRule, option, set } from '../../harness.js';

const enter = (text: string) => after('LSBOOK', option('010', text));

describeRule('invalid-option-value', {
  accepts: {
    'values at their limits': enter('LGCOMM=32000 SEGMBUFF=10201020102010201020 CALLTYPE=CALL'),
    'CHNG under IMS': [set('LS', { variant: 'X1' }), enter('CALLTYPE=CHNG')],
    'a value as long as its Input Aid allows': set('LSLOAN.aid', { text: 'DATAERR=12' }),
  },
  reports: {
    'too few digits': [enter('ACCESERR=5'), 'LSBOOK ACCESERR', 'LSBOOK+1', 'Did you mean 005?'],
    'too many digits': [enter('LGCOMM=320000'), 'LSBOOK LGCOMM', 'LSBOOK+1', '5 digits'],
    'a misspelt choice': [
      enter('LOCKMODE=PESIMIST'),
      'LSBOOK LOCKMODE',
      'LSBOOK+1',
      'Did you mean PESSIMIST?',
    ],
    'a flag that is neither YES nor NO': [enter('CHECKSER=OUI'), 'LSBOOK CHECKSER', 'LSBOOK+1', 'YES or NO'],
    'CHNG under CICS': [
      enter('CALLTYPE=CHNG'),
      'LSBOOK CALLTYPE',
      'LSBOOK+1',
      'under CICS it takes LINK or CALL',
    ],
    '11 buffer Segments': [
      enter('SEGMBUFF=1020102010201020102010'),
      'LSBOOK SEGMBUFF',
      'LSBOOK+1',
      '1 to 10 Segments',
    ],
    'a forgotten equals sign, once': [
      enter('ACCESERR 005'),
      'LSBOOK ACCESERR',
      'LSBOOK+1',
      'without a value',
    ],
    'a required option, once': [
      set('LM.organization', { text: 'WORKFILO=X' }),
      'LM WORKFILO',
      'LM.organization',
      'V, H or W',
    ],
    'THREAD under CICS': [
      set('LMMAIN.base', { text: 'BASE=THREAD' }),
      'LMMAIN BASE',
      'LMMAIN.base',
      'UNISYS 2200',
    ],
    'a value longer than its Input Aid allows': [
      set('LSLOAN.aid', { text: 'DATAERR=123' }),
      'LSLOAN DATAERR',
      'LSLOAN.aid',
      'allows 2 characters',
    ],
  },
});
