import { access, after, describeRule, set } from '../../harness.js';

const second = (externalName: string) =>
  after(
    'LSBOOK.BK00',
    access('', 'BK01', {
      repositorySegment: 'BK00',
      previous: 'LV20',
      key: 'BOOKNO',
      organization: 'V',
      externalName,
    }),
  );

describeRule('inconsistent-data-structure', {
  accepts: {
    'two Segments of one file': second('BOOKS'),
    'a description type left to its default': set('LSLOAN.LO20', { descriptionType: '' }),
  },
  reports: {
    'two organizations': [
      set('LSLOAN.LO20', { organization: 'V' }),
      'LSLOAN LO10',
      'LSLOAN.LO10',
      'organization H, and LO20',
    ],
    'two files': [second('OTHER'), 'LSBOOK BK01', 'LSBOOK.BK00+1', 'external name OTHER'],
    'two description types': [
      [second('BOOKS'), set('LSBOOK.BK00', { descriptionType: '2' })],
      'LSBOOK BK01',
      'LSBOOK.BK00+1',
      'description type blank',
    ],
  },
});
