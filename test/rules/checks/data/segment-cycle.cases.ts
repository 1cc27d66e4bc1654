import { after, describeRule, item } from '../../harness.js';

describeRule('segment-cycle', {
  accepts: {
    'a Segment that two others call': [
      after('MV00.filler', item('060', 'SB10')),
      after('SB20.BOOKNO', item('020', 'SB10')),
    ],
  },
  reports: {
    'two Segments': [
      [after('MV00.filler', item('060', 'SB10')), after('SB10.READER', item('020', 'MV00'))],
      'MV00 SB10',
      'MV00.filler+1',
      'MV00 → SB10 → MV00',
    ],
    'a Segment that calls itself twice': [
      after('BK00.TITLE', item('030', 'BK00'), item('040', 'BK00')),
      'BK00 BK00',
      'BK00.TITLE+1',
      'cycle',
    ],
  },
});
