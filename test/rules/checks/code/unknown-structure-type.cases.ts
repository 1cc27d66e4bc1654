import { after, code, describeRule, set } from '../../harness.js';

describeRule('unknown-structure-type', {
  accepts: {
    'a condition that goes on': after('LOB010.if', code('50BA010', '', '', '  AN', "RTP2 = '1'")),
  },
  reports: {
    'a slip, and not the EL after it': [
      set('LOB010.if', { type: 'IF' }),
      'LOB010 IF',
      'LOB010.if',
      'Use BL, IT, EL',
    ],
    'a type whose meaning is not public': [
      set('LOB010.inline', { type: 'DV' }),
      'LOB010 DV',
      'LOB010.inline',
      'not a known structure type',
    ],
  },
});
