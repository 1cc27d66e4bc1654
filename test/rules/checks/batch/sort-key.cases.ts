import { describeRule, set } from '../../harness.js';

describeRule('sort-key', {
  accepts: {
    'fewer levels than keys': set('LOB010.MV', { breakLevel: 1 }),
  },
  reports: {
    'more break levels than keys': [
      set('LOB010.MV', { breakLevel: 3 }),
      'LOB010 MV',
      'LOB010.MV',
      'break level 3, and a sort key of 2',
    ],
    'matching without a key': [
      set('LOB010.MV', { breakLevel: 0, syncLevel: 1, sortKeys: '' }),
      'LOB010 MV',
      'LOB010.MV',
      'matching level 1',
    ],
    'a letter that marks nothing': [
      set('LOB010.MV', { sortKeys: 'AC' }),
      'LOB010 MV',
      'LOB010.MV',
      'key C, which no -CE line of MV00 has',
    ],
    'a letter given twice': [set('LOB010.MV', { sortKeys: 'AA' }), 'LOB010 MV', 'LOB010.MV', 'twice'],
    'a letter that marks two items': [
      set('MV00.FINE', { key: 'B' }),
      'LOB010 MV',
      'LOB010.MV',
      'BOOKNO and FINE',
    ],
  },
});
