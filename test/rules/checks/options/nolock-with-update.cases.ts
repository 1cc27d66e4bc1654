import { access, after, describeRule, option, set } from '../../harness.js';

const second = (reception: string) => [
  set('LS', { variant: 'O0' }),
  after('LSBOOK', option('010', 'NOLOCK')),
  after(
    'LSBOOK.BK00',
    access('', 'BK01', {
      repositorySegment: 'BK00',
      reception,
      previous: 'LV20',
      key: 'BOOKNO',
      organization: 'V',
      externalName: 'BOOKS',
    }),
  ),
];

describeRule('nolock-with-update', {
  accepts: {
    'two Segments that are both updated': second('M'),
  },
  reports: {
    'one that is only read': [second('E'), 'LSBOOK BK01', 'LSBOOK.BK00+1', 'lock on BK00'],
  },
});
