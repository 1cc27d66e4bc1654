import { describeRule, set } from '../../harness.js';

describeRule('unknown-transfer-segment', {
  accepts: { 'a Segment of the design': set('LV20.TITLE', { transferSegment: 'BK00' }) },
  reports: {
    'a slip': [
      set('LV20.TITLE', { transferSegment: 'BK01' }),
      'LV20 BK01',
      'LV20.TITLE',
      'Did you mean BK00?',
    ],
  },
});
