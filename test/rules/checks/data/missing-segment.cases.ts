import { after, describeRule, item, option, remove, set } from '../../harness.js';

describeRule('missing-segment', {
  accepts: {
    'a Segment called under another code': set('LSBOOK.BK00', { segment: 'ZZ00', repositorySegment: 'BK00' }),
    'an indexed error message file that is not described': remove('EM00', 'EM'),
  },
  reports: {
    'a -CS line': [
      set('LSBOOK.BK00', { repositorySegment: 'BK99' }),
      'LSBOOK BK99',
      'LSBOOK.BK00',
      'Segment BK99',
      'error',
    ],
    'a View that several components use, once': [
      remove('LV20'),
      'LFLOAN LV20',
      'LFLOAN.book',
      'Also used by LSLOAN, LSBOOK and LSINIT',
    ],
    'a -CD line': [set('LOB010.MV', { segments: '77' }), 'LOB010 MV77', 'LOB010.MV', 'Segment MV77'],
    'a -W call': [
      set('LOB010.area', { description: 'DSL=SB SEL=30' }),
      'LOB010 SB30',
      'LOB010.area',
      'Segment SB30',
    ],
    'a called Segment': [
      after('MV00.filler', item('060', 'AD10')),
      'MV00 AD10',
      'MV00.filler+1',
      'Segment AD10',
    ],
    'a work file': [remove('WF10'), 'LMMAIN WF10', 'LMMAIN.segment', 'Segment WF10'],
    'a Segment of the server buffer': [
      after('LSBOOK', option('010', 'SEGMBUFF=1030')),
      'LSBOOK SB30',
      'LSBOOK+1',
      'Segment SB30',
    ],
    'a -DR line, as a warning': [
      after('LODB01.LO20', ['L4', { number: '030', objectType: 'T', segment: 'LO30' }]),
      'LODB01 LO30',
      'LODB01.LO20+1',
      'Segment LO30',
      'warning',
    ],
  },
});
