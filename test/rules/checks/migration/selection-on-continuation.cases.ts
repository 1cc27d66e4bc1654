import { after, describeRule, file } from '../../harness.js';

const called = (first: string) =>
  after(
    'LOB010.MV',
    file('SB', 'SB', { segments: first }),
    file('SB', 'SB', { segments: '20', continuation: '1' }),
  );

describeRule('selection-on-continuation', {
  accepts: { 'a selection on both lines': called('10') },
  reports: {
    'one on the continuation only': [called(''), 'LOB010 SB', 'LOB010.MV+2', "IBM's migration check"],
  },
});
