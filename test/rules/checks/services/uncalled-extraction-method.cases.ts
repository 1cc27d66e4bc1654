import { after, describeRule, remove } from '../../harness.js';

describeRule('uncalled-extraction-method', {
  accepts: {
    'a method that one component calls and another does not': after('LSLOAN.body', [
      'H1',
      { code: 'LSOTHR', name: 'ANOTHER', type: 'S' },
    ]),
  },
  reports: {
    'a method that nothing calls': [
      remove('LSLOAN.method', 'LSLOAN.methodTitle'),
      'LO10 LATE',
      'LO10.method',
      'Call ££80EX',
    ],
  },
});
