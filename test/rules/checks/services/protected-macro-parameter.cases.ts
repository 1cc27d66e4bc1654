import { describeRule, remove, set } from '../../harness.js';

const service = (values: string) => set('LSLOAN.service', { values });
const named = (length: number) => set('LSLOAN.serviceName', { values: `${'N'.repeat(length)}/` });
const titled = (length: number) => set('LSLOAN.methodTitle', { values: `${'T'.repeat(length)}/` });
const method = (name: string) => [
  set('LSLOAN.method', { values: `BA/LO10/EX/${name}/` }),
  set('LO10.method', { text: `SQL EX ${name}` }),
];

describeRule('protected-macro-parameter', {
  accepts: {
    'a service that is a whole function': service('60/  /05/RENEW/'),
    'the longest values': [
      service(`50/BA/15/${'T'.repeat(32)}/`),
      named(27),
      titled(32),
      ...method('TENLETTERS'),
    ],
  },
  reports: {
    'a service title of 33': [
      service(`50/BA/15/${'T'.repeat(33)}/`),
      'LSLOAN ££USER',
      'LSLOAN.service',
      'at most 32 characters',
    ],
    'a service name of 28': [named(28), 'LSLOAN ££USER', 'LSLOAN.service', '1 to 27 characters'],
    'no service name': [
      remove('LSLOAN.serviceName'),
      'LSLOAN ££USER',
      'LSLOAN.service',
      '$A, the service name, is missing',
    ],
    'a function code of 3': [
      service('500/BA/15/RENEW/'),
      'LSLOAN ££USER',
      'LSLOAN.service',
      '$1, the function code, is "500"',
    ],
    'a level that is no number': [
      service('50/BA/XV/RENEW/'),
      'LSLOAN ££USER',
      'LSLOAN.service',
      '$3, the level',
    ],
    'a method title of 33': [titled(33), 'LSLOAN ££80EX', 'LSLOAN.method', 'at most 32 characters'],
    'a method name of 11': [method('TENLETTERS1'), 'LSLOAN ££80EX', 'LSLOAN.method', '1 to 10 characters'],
    'an access type of 3': [
      set('LSLOAN.method', { values: 'BA/LO10/EXT/LATE/' }),
      'LSLOAN ££80EX',
      'LSLOAN.method',
      'EX, DC, P, RN or CL',
    ],
  },
});
