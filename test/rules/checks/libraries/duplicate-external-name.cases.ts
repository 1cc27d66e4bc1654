import { after, describeRule, set } from '../../harness.js';

describeRule('duplicate-external-name', {
  accepts: {
    'a program that another library overrides': after(
      'end',
      ['*', { library: 'TOP' }],
      ['0', { code: 'LOB010', kind: 'P' }],
    ),
    'a program that generates nothing': after('end', [
      '0',
      { code: 'LOB020', kind: 'P', externalName: 'LOB010', variant: 'N' },
    ]),
  },
  reports: {
    'a Screen named like a Program': [
      set('LDREAD', { externalName: 'LOB010' }),
      'LDREAD LOB010',
      'LDREAD',
      'and so has LOB010',
    ],
  },
});
