import { after, describeRule, file, times } from '../../harness.js';

const asCall = (rank: number) =>
  after('LOB010.ED', ...times(rank - 3, (_, index) => file(`F${String.fromCharCode(65 + index)}`, 'BK')));

describeRule('late-file-call', {
  accepts: {
    'a break file as call 23': asCall(23),
  },
  reports: {
    'a break file as call 24': [asCall(24), 'LOB010 MV', 'LOB010.MV', 'call 24'],
  },
});
