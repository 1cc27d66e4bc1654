import { after, describeRule, macroCall } from '../../harness.js';

const inner = after('end', ['0', { code: 'INNER', kind: 'M' }]);

describeRule('nested-macro-call', {
  accepts: {
    'two Macros called side by side': [inner, after('LOB010.macro', macroCall('INNER', ''))],
  },
  reports: {
    'a Macro that calls another': [
      [inner, after('LOMSUM', macroCall('INNER', ''))],
      'LOMSUM INNER',
      'LOMSUM+1',
      'from each caller of LOMSUM',
    ],
    'a Macro that calls itself': [
      after('LOMSUM', macroCall('LOMSUM', '')),
      'LOMSUM LOMSUM',
      'LOMSUM+1',
      'cannot do',
    ],
  },
});
