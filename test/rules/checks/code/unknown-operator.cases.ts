import { after, code, describeRule, macroCall, set } from '../../harness.js';

describeRule('unknown-operator', {
  accepts: {
    'an online operator in a Screen': after('LDREAD.LO20', code('07BA100', 'XR', 'LO20')),
  },
  reports: {
    'a slip': [set('LOB010.inline', { operator: 'MSE' }), 'LOB010 MSE', 'LOB010.inline', 'Did you mean MES?'],
    'an online operator in batch': [
      set('LOB010.read', { operator: 'XR' }),
      'LOB010 XR',
      'LOB010.read',
      'batch Program',
    ],
    'a line of a Macro, once for all its calls': [
      [set('LOMSUM.add', { operator: 'ZZZ' }), after('LSBOOK.BK00', macroCall('LOMSUM', '93/DA/1/'))],
      'LOMSUM ZZZ',
      'LOMSUM.add',
      'not a known operator',
    ],
  },
});
