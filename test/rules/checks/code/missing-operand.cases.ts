import { after, code, describeRule, set } from '../../harness.js';

describeRule('missing-operand', {
  accepts: {
    'an operand on the next line': [
      set('LOB010.move', { operands: 'ZERO' }),
      after('LOB010.move', code('50BA110', '', 'WT00-FINE')),
    ],
  },
  reports: {
    'a move to nowhere': [
      set('LOB010.move', { operands: 'ZERO' }),
      'LOB010 M',
      'LOB010.move',
      'needs 2 operands, and has only ZERO',
    ],
    'a read of nothing': [set('LOB010.read', { operands: '' }), 'LOB010 R', 'LOB010.read', 'has none'],
  },
});
