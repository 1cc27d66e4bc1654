import { describeRule, set } from '../../harness.js';

describeRule('invalid-macro-parameter', {
  accepts: {
    '10 values on a line': set('LOB010.macro', { values: '50/DA/1/4/5/6/7/8/9/0/' }),
  },
  reports: {
    '11 values on a line': [
      set('LOB010.macro', { values: '50/DA/1/4/5/6/7/8/9/0/A/' }),
      'LOB010 LOMSUM',
      'LOB010.macro',
      'more than 10 values',
    ],
    'a function code of 3 characters': [
      set('LOB010.macro', { values: '500/DA/1/' }),
      'LOB010 LOMSUM',
      'LOB010.macro',
      '"500" of the function code $1',
    ],
    'a subfunction code of 1 character': [
      set('LOB010.macro', { values: '50/D/1/' }),
      'LOB010 LOMSUM',
      'LOB010.macro',
      'takes 2 characters',
    ],
    'a line number with a letter': [
      set('LOB010.macro', { number: 'A1' }),
      'LOB010 LOMSUM',
      'LOB010.macro',
      'two digits',
    ],
  },
});
