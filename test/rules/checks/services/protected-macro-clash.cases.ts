import { after, describeRule, macroCall } from '../../harness.js';

const service = (values: string) =>
  after(
    'LSLOAN.serviceName',
    macroCall('££USER', values, { number: '01' }),
    macroCall('££USER', 'RETURN/', { number: '01', continuation: '*' }),
  );

describeRule('protected-macro-clash', {
  accepts: {
    'two services on two codes': service('50/CA/15/RETURN A BOOK/'),
  },
  reports: {
    'two services on one code': [
      service('50/BA/15/RETURN A BOOK/'),
      'LSLOAN F50BA',
      'LSLOAN.serviceName+1',
      'Give it another code',
    ],
  },
});
