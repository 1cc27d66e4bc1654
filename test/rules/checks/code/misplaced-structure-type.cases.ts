import { after, code, describeRule, set } from '../../harness.js';

describeRule('misplaced-structure-type', {
  accepts: {
    'DO on a subfunction': after('LOB010.inline', code('50EA000', 'N', 'LOOP', '10DO', '1 10')),
    'an insertion in function 25 of a Screen': after(
      'LDREAD.LO20',
      code('25BA000', 'N', 'BEFORE', '10*A', 'LO20'),
    ),
  },
  reports: {
    'DO on a function': [
      set('LOB010.F50', { type: 'DO', condition: '1 10' }),
      'LOB010 DO',
      'LOB010.F50',
      'subfunctions only',
    ],
    'a loop at level 99': [set('LOB010.inline', { type: 'DW' }), 'LOB010 DW', 'LOB010.inline', 'level 99'],
    'an insertion in batch': [
      set('LOB010.F50', { type: '*A', condition: 'MV00' }),
      'LOB010 *A',
      'LOB010.F50',
      'batch Program',
    ],
    'an insertion in function 45 of a Screen': [
      after('LDREAD.LO20', code('45BA000', 'N', 'BEFORE', '10*A', 'LO20')),
      'LDREAD *A',
      'LDREAD.LO20+1',
      'only in function 15, 20',
    ],
  },
});
