import { access, after, describeRule, set } from '../../harness.js';

const chained = after(
  'LSLOAN.call',
  access('R', 'LO20', { previous: 'LO10', organization: 'H', externalName: 'LODB01' }),
);

describeRule('previous-segment-cycle', {
  accepts: {
    'a chain': chained,
  },
  reports: {
    'two Segments': [
      [chained, set('LSLOAN.LO10', { previous: 'LO20' })],
      'LSLOAN LO10',
      'LSLOAN.LO10',
      'LO10 → LO20 → LO10',
    ],
    'its own previous Segment, and not what follows it': [
      [chained, set('LSLOAN.LO10', { previous: 'LO10' })],
      'LSLOAN LO10',
      'LSLOAN.LO10',
      'LO10 → LO10',
    ],
  },
});
