import { describeRule, set } from '../../harness.js';

describeRule('invalid-level', {
  accepts: {
    'level 98': [set('LOB010.if', { level: '98' }), set('LOB010.else', { level: '98' })],
  },
  reports: {
    'level 04': [set('LOB010.F50', { level: '04' }), 'LOB010 04', 'LOB010.F50', 'Use 05'],
    'a letter, and not the EL after it': [
      set('LOB010.if', { level: 'O5' }),
      'LOB010 O5',
      'LOB010.if',
      'not a level',
    ],
  },
});
