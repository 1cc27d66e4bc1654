import { after, describeRule, macroCall, set } from '../../harness.js';

describeRule('missing-macro-parameter', {
  accepts: {
    'a value on the continuation line': [
      set('LOMSUM.add', { operands: '$3 $A' }),
      after('LOB010.macro', macroCall('LOMSUM', 'WT00-FINE/', { continuation: '*' })),
    ],
  },
  reports: {
    'one value': [set('LOB010.macro', { values: '50/DA/' }), 'LOB010 LOMSUM', 'LOB010.macro', 'uses $3'],
    'every value, once': [
      set('LOB010.macro', { values: '' }),
      'LOB010 LOMSUM',
      'LOB010.macro',
      'uses $1, $2 and $3',
    ],
    'no continuation line': [
      set('LOMSUM.add', { operands: '$3 $A' }),
      'LOB010 LOMSUM',
      'LOB010.macro',
      'continuation line',
    ],
  },
});
