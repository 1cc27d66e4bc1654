import { after, describeRule, file, item, set } from '../../harness.js';

const common = after('SB', ['2', { code: 'SB00' }], item('010', 'FINE'));
const area = set('LOB010.area', { description: 'DSL=SB DSP=WU SEL=00=10' });

describeRule('renamed-common-part', {
  accepts: { 'a Data Structure with no Segment 00': area, 'a Segment that keeps its code': common },
  reports: {
    'a -W line': [[common, area], 'LOB010 SB10', 'LOB010.area', 'common part SB00'],
    'a -CD line': [
      [common, after('LOB010.MV', file('SB', 'SB', { segments: '00=20' }))],
      'LOB010 SB20',
      'LOB010.MV+1',
      "IBM's migration check",
    ],
  },
});
