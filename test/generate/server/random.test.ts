import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { cutLines, parseProgram } from '../../../src/syntax/cobol/index.js';
import { writeExport } from '../../../src/syntax/export/index.js';
import { recoverProgram } from '../../../src/recover/index.js';
import { repositoryOf } from '../../support/design.js';
import { checkSyntax } from '../../support/exec.js';
import { describeWithCobol, scratchFolder } from '../../support/gnucobol.js';
import { CUSTOMERS, DATA, DIALOG, ITEMS } from './designs.js';
import { block, call, generated, macroCall, options, server, view } from './support.js';

const one = fc.constantFrom;
const OPTIONS = [
  'CHECKSER=YES',
  'NULLMNGT=YES',
  'LOCKMODE=OPTIMIST',
  'BREAKDATE=YES',
  'DATAERR=003',
  'REFER=YES',
];
const REFERENCES = [
  ...'BS ES BEGV CCNX OPEN USER LOCK CHKD CHUP SELC UNLK ERRV CLOS DCNX ENDV TRDT TRVW CHCK UPDT SLCT'.split(
    ' ',
  ),
  ...[
    'CHUP CATA SRVL TRAN',
    'CHUP CATT SRVM CHCK',
    'SELC CATR',
    'SELC CATZ SRVA',
    'CHKD CATR SRVL',
    'SLCT CU00',
    'CU00 R',
  ],
];

const use = fc.record({
  category: one('', 'R', 'Z'),
  reception: one('', 'L', 'E', 'M', 'X', 'S', 'C', 'T'),
  display: one('', 'A', 'A'),
  limitation: one('', '', '', 'U'),
  organization: one('V', 'V', 'V', 'W'),
});

const design = fc
  .record({
    variant: one('', '', 'X0', 'X1'),
    served: one('VW10', 'VW20', 'VW30'),
    entered: fc.subarray(OPTIONS),
    customer: use,
    item: use,
    follows: fc.boolean(),
    callee: fc.record({
      category: one('', 'R'),
      organization: one('2', 'X'),
      reception: one('', 'L', 'E', 'M', 'X', 'T', 'U'),
      display: one('', 'A', 'U'),
    }),
    calls: one(0, 1, 2),
    placed: fc.array(
      fc.tuple(
        one('10', '15'),
        one('*A', '*P', '*C', '*R'),
        one(...REFERENCES),
        one('M 1 IK', 'GF', 'GT 05', 'GFT', 'ERU X1'),
      ),
      { maxLength: 4 },
    ),
    target: one('rpp', 'pacbase') as fc.Arbitrary<'rpp' | 'pacbase'>,
  })
  .map(({ variant, served, entered, customer, item, follows, callee, calls, placed, target }) => {
    const [repositorySegment, externalName] = calls === 1 ? ['VW30', 'SHITEM'] : ['VW10', 'SHCUST'];
    const organization = served === 'VW20' ? '2' : callee.organization;
    const records = [
      server('SHTEST', { variant }),
      ...options(...entered),
      view(served),
      call('CU00', { ...customer, previous: served, key: 'CUSTNO', keySource: served === 'VW30' ? '7' : '' }),
      call('IT00', {
        ...item,
        ...(follows ? { category: customer.category, previous: 'CU00' } : { previous: served }),
        key: 'ITEMNO',
        keySource: "'NUT'",
      }),
      ...(calls > 0
        ? [call('VW90', { ...callee, organization, repositorySegment, externalName, previous: served })]
        : []),
      ...macroCall('££USER', '00', '50/ZA/15/A SERVICE/', 'ONE/'),
      ...block('50', `05*C${served}`),
      ...placed.flatMap(([level, type, reference, statement], rank) =>
        block(`50${'ABCD'[rank]}A`, level + type + reference, statement),
      ),
      ...block('50ZB', '15*CTWO', 'M 1 IK'),
    ];
    const repository = repositoryOf([...DATA, ...DIALOG, ...CUSTOMERS, ...ITEMS, ...records]);
    return { records, ...generated(repository, 'SHTEST', { profile: { target } }) };
  })
  .filter(({ findings }) => findings.length === 0);

const programs = fc.sample(design, { seed: 4, numRuns: Number(process.env.REPAC_RUNS ?? 25) });

test('random components come back from their COBOL', () => {
  for (const { text, records } of programs) {
    const { design, findings } = recoverProgram(
      parseProgram('server.cbl', cutLines({ file: 'server.cbl', lines: text })),
    );
    const again = generated(repositoryOf(writeExport(design)), 'SHTEST').text;
    expect({ records, findings, text: again.map((line) => line.slice(6)) }).toEqual({
      records,
      findings: [],
      text: text.map((line) => line.slice(6)),
    });
  }
});

describeWithCobol('random components', () => {
  test('compile', () => {
    expect(programs.length).toBeGreaterThan(0);
    checkSyntax(scratchFolder(), Object.fromEntries(programs.map(({ text }, rank) => [`P${rank}`, text])));
  });
});
