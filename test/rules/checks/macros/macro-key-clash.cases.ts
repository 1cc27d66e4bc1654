import { after, code, describeRule, macroCall } from '../../harness.js';

const again = (values: string) => after('LOB010.macro', macroCall('LOMSUM', values, { number: '01' }));

describeRule('macro-key-clash', {
  accepts: {
    'a second call on other keys': again('50/EA/1/'),
    'the same lines twice': again('50/DA/1-MV00-FINE/'),
    'a line of the caller, which wins': after('LOB010.inline', code('50DA100', 'A', '2 WT00-FINE')),
  },
  reports: {
    'different lines on one key': [again('50/DA/1/'), 'LOB010 LOMSUM', 'LOB010.macro+1', 'key 50DA100'],
  },
});
