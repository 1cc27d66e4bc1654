import { after, describeRule, file, set } from '../../harness.js';

describeRule('work-line-placement', {
  accepts: {
    'line 999 of another placement': set('LOB010.area', { number: '999' }),
    'line 998': set('LOB010.area', { placement: 'MV', number: '998' }),
  },
  reports: {
    'the code of a -CD line': [
      set('LOB010.area', { placement: 'MV', number: '999' }),
      'LOB010 MV999',
      'LOB010.area',
      '-CD line MV',
    ],
    'the placement of one': [
      [
        set('LOB010.area', { number: '999' }),
        after('LOB010.MV', file('SB', 'SB', { organization: 'L', placement: 'WU' })),
      ],
      'LOB010 WU999',
      'LOB010.area',
      '-CD line SB',
    ],
  },
});
