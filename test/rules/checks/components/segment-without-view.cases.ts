import { access, after, describeRule, remove, set } from '../../harness.js';

describeRule('segment-without-view', {
  accepts: {
    'the user buffer of a Dialog': after('LS.buffer', access('', 'SB10', { organization: 'W' })),
  },
  reports: {
    'the top of a chain': [
      [
        after(
          'LSLOAN.call',
          access('R', 'LO20', { previous: 'LO10', organization: 'H', externalName: 'LODB01' }),
        ),
        set('LSLOAN.LO10', { previous: '' }),
      ],
      'LSLOAN LO10',
      'LSLOAN.LO10',
      'Give it LV10',
    ],
    'a component with no View': [
      [remove('LSBOOK.view'), set('LSBOOK.BK00', { previous: '' })],
      'LSBOOK BK00',
      'LSBOOK.BK00',
      'organization S',
    ],
  },
});
