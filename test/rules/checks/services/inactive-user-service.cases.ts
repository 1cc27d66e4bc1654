import { after, code, describeRule, macroCall, remove } from '../../harness.js';

const title = (levelAndType: string, reference: string) =>
  after('LSLOAN.body', code('50CA000', 'N', 'GIVE BACK', levelAndType, reference));
const macro = (...lines: ReturnType<typeof code>[]) => [
  after('end', ['0', { code: 'LSMAC', name: 'A SERVICE', kind: 'M' }], ...lines),
  after('LSLOAN.serviceName', macroCall('LSMAC', 'RETURN/')),
];

describeRule('inactive-user-service', {
  accepts: {
    'a title that a call of the same name matches': title('15*C', 'RENEW'),
    'an insertion point': title('10*C', 'BEGV'),
    'a Segment': title('10*C', 'LO10'),
    'a name after *A': title('10*A', 'RETURN'),
    'a remark that starts with REF=': [
      title('10BL', ''),
      after('LSLOAN.body+1', code('50CA010', '*', 'REF=INV123')),
    ],
  },
  reports: {
    'a bare name': [
      title('15*C', 'RETURN'),
      'LSLOAN RETURN',
      'LSLOAN.body+1',
      ' M££USER01 50/CA/15/GIVE BACK/\n M££USER01*RETURN/',
    ],
    'USER and a name': [title('15*C', 'USER RETURN'), 'LSLOAN RETURN', 'LSLOAN.body+1', '££USER01*RETURN/'],
    'two titles of one name, once': [
      [title('15*C', 'RETURN'), after('LSLOAN.body+1', code('50DA000', 'N', 'AGAIN', '15*C', 'RETURN'))],
      'LSLOAN RETURN',
      'LSLOAN.body+1',
      '££USER02 50/DA/15/AGAIN/',
    ],
    'a title whose call is gone': [
      [title('15*C', 'RENEW'), remove('LSLOAN.service', 'LSLOAN.serviceName')],
      'LSLOAN RENEW',
      'LSLOAN.body+1',
      '££USER00 50/CA/',
    ],
    'a title that a Macro brings': [
      macro(code('50CA000', 'N', 'GIVE BACK', '15*C', '$1')),
      'LSLOAN RETURN',
      'end+2',
      'Macro LSMAC brings',
    ],
    "a Macro's ACTION= and REF=": [
      macro(
        code('50CA000', 'N', 'GIVE BACK', '15BL'),
        code('50CA010', '*', 'ACTION=C'),
        code('50CA020', '*', 'REF=USER $1'),
      ),
      'LSLOAN RETURN',
      'end+2',
      '££USER01*RETURN/',
    ],
  },
});
