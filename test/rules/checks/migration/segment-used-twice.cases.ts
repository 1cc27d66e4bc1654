import { access, after, describeRule, set } from '../../harness.js';

const second = (more: Record<string, string>, category = '') =>
  after('LDREAD.LO20', access(category, 'LO20', { number: '01', keySource: 'ZERO', key: 'FINE', ...more }));

describeRule('segment-used-twice', {
  accepts: {
    'a second line that only adds a key': second({ reception: 'N' }),
    'one line for each use': [set('LDREAD.LO20', { display: '' }), second({ display: 'A' })],
    'a use in another category': second(
      { number: '00', display: 'A', organization: 'P', descriptionType: '1', externalName: 'LODB01' },
      'Z',
    ),
  },
  reports: {
    'two displays': [second({ display: 'A' }), 'LDREAD LO20 display', 'LDREAD.LO20+1', 'as EC3'],
    'two receptions': [second({ reception: 'L' }), 'LDREAD LO20 reception', 'LDREAD.LO20+1', 'as EC3'],
  },
});
