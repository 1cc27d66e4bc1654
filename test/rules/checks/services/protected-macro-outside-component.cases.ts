import { after, describeRule, macroCall } from '../../harness.js';

const service = [
  macroCall('££USER', '60/BA/15/COUNT/'),
  macroCall('££USER', 'COUNT/', { continuation: '*' }),
];

describeRule('protected-macro-outside-component', {
  accepts: {
    'a Business Component': after('LSBOOK.BK00', ...service),
  },
  reports: {
    'a Program': [
      after('LOB010.macro', ...service),
      'LOB010 ££USER',
      'LOB010.macro+1',
      'only from a Business Component',
    ],
    'a TUI client': [after('LCLOAN.call', ...service), 'LCLOAN ££USER', 'LCLOAN.call+1', 'LCLOAN is not one'],
    'a Macro': [after('LOMSUM', ...service), 'LOMSUM ££USER', 'LOMSUM+1', 'LOMSUM is not one'],
    'a monitor, whatever the values': [
      after('LMMAIN', macroCall('££80EX', 'B/LO10/EX/NONE/')),
      'LMMAIN ££80EX',
      'LMMAIN+1',
      'LMMAIN is not one',
    ],
  },
});
