import { after, describeRule, macroCall, set } from '../../harness.js';

describeRule('missing-macro', {
  accepts: {
    'a Macro of a parent library': [
      after('end', ['*', { library: 'TOP' }], ['0', { code: 'TOPMAC', kind: 'M' }]),
      after('LOB010.macro', macroCall('TOPMAC', '')),
    ],
  },
  reports: {
    'a misspelt call': [
      set('LOB010.macro', { macro: 'LOMSUN' }),
      'LOB010 LOMSUN',
      'LOB010.macro',
      'Did you mean LOMSUM?',
    ],
    'the call of a Dialog, once': [
      after('LS.buffer', macroCall('TRACE', '')),
      'LS TRACE',
      'LS.buffer+1',
      'Macro TRACE',
    ],
  },
});
