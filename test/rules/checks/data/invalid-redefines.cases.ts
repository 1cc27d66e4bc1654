import { describeRule, set } from '../../harness.js';

describeRule('invalid-redefines', {
  accepts: {
    'a redefinition of the item before': set('MV00.filler', { redefines: 'R' }),
  },
  reports: {
    'the first item of a Segment': [
      set('SB10.READER', { redefines: 'R' }),
      'SB10 READER',
      'SB10.READER',
      'no item of its level',
    ],
    'the first item of a group': [
      set('MV00.READER', { redefines: 'R' }),
      'MV00 READER',
      'MV00.READER',
      'no item of its level',
    ],
    'an initial value': [
      set('MV00.FINE', { redefines: 'R', value: '0' }),
      'MV00 FINE',
      'MV00.FINE',
      'initial value',
    ],
    'a sort key': [set('MV00.BOOKNO', { redefines: 'R' }), 'MV00 BOOKNO', 'MV00.BOOKNO', 'sort key B'],
  },
});
