import { after, describeRule, macroCall, set, sql } from '../../harness.js';

const declared = after(
  'LO10.where',
  ...['DC', 'P', 'RN', 'CL'].map((standard, index) => sql(`1${index}0`, `SQL X${index} ${standard} UNPAID`)),
);
const calls = (...types: string[]) => [
  declared,
  after(
    'LSLOAN.methodTitle',
    ...types.map((type, index) =>
      macroCall('££80EX', `C${index}/LO10/${type}/UNPAID/`, { number: `1${index}` }),
    ),
  ),
];

describeRule('incomplete-extraction-method', {
  accepts: {
    'four calls by standard code': calls('DC', 'P', 'RN', 'CL'),
    'four calls by customized code': calls('X0', 'X1', 'X2', 'X3'),
  },
  reports: {
    'three calls': [calls('DC', 'P', 'CL'), 'LSLOAN UNPAID', 'LSLOAN.methodTitle+1', 'no call for RN'],
    'one call of type EX': [
      calls('EX'),
      'LSLOAN UNPAID',
      'LSLOAN.methodTitle+1',
      'declared with DC, P, RN and CL',
    ],
    'a cursor access of a method in one piece': [
      set('LSLOAN.method', { values: 'BA/LO10/DC/LATE/' }),
      'LSLOAN LATE',
      'LSLOAN.method',
      'declared with EX',
    ],
  },
});
