import { after, code, describeRule } from '../../harness.js';

describeRule('protected-macro-redefined', {
  accepts: {
    'its bare definition': after('end', ['0', { code: '££USER', kind: 'M' }]),
  },
  reports: {
    'lines of its own': [
      after('end', ['0', { code: '££USER', kind: 'M' }], code('$7$2100', 'M', 'A B')),
      '££USER ££USER',
      'end+1',
      'cannot be redefined',
    ],
  },
});
