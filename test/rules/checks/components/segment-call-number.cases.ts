import { access, after, describeRule, remove, set } from '../../harness.js';

describeRule('segment-call-number', {
  accepts: {
    'one line 00 in each of two categories': after(
      'LSLOAN.call',
      access('Z', 'LO20', { previous: 'LV10', organization: 'H', externalName: 'LODB01' }),
    ),
  },
  reports: {
    'no line 00': [set('LSLOAN.LO10', { number: '02' }), 'LSLOAN LO10', 'LSLOAN.LO10', 'no line 00'],
    'only a key line, once': [remove('LSLOAN.LO10'), 'LSLOAN LO10', 'LSLOAN.key', 'no line 00'],
    'two lines 00': [
      set('LSLOAN.key', { number: '00', action: '+' }),
      'LSLOAN LO10',
      'LSLOAN.key',
      'already has a line 00',
    ],
    'a letter in the number': [
      set('LSLOAN.key', { number: '0A' }),
      'LSLOAN LO10',
      'LSLOAN.key',
      'not numeric',
    ],
  },
});
