import { describeRule, set } from '../../harness.js';

const table = (externalName: string) => set('LSBOOK.BK00', { organization: 'G', externalName });

describeRule('invalid-external-name', {
  accepts: {
    'the default name of a file': set('LSBOOK.BK00', { externalName: '' }),
    'a table name of 4 under CICS': table('TABS'),
    'a table name of 6 under IMS': [table('TABLES'), set('LS', { variant: 'X1' })],
  },
  reports: {
    'a table name of 5 under CICS': [table('TABLE'), 'LSBOOK BK00', 'LSBOOK.BK00', '4 characters under CICS'],
    'a table name of 7 under IMS': [
      [table('TABLES1'), set('LS', { variant: 'X1' })],
      'LSBOOK BK00',
      'LSBOOK.BK00',
      '6 characters under IMS',
    ],
    'a call of no Server': [
      set('LSLOAN.call', { externalName: '' }),
      'LSLOAN LV20',
      'LSLOAN.call',
      'calls no Server',
    ],
    'a table in no Block': [
      set('LSLOAN.LO10', { externalName: '' }),
      'LSLOAN LO10',
      'LSLOAN.LO10',
      'no Database Block',
    ],
    'a Block without a type, once': [set('LODB01', { type: '' }), 'LODB01 LODB01', 'LODB01', 'has no type'],
  },
});
