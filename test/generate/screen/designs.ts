import { elements, p, segment, w } from '../../support/batch.js';
import { record } from '../../support/design.js';

type Fields = Record<string, string | number>;

export const component = (code: string, type = '', variant = '') =>
  record('H1', { code, name: `COMPONENT ${code}`, type, variant });
export const call = (code: string, fields: Fields) =>
  record('H3', { segment: code, number: '00', ...fields });
export const options = (...texts: string[]) =>
  texts.map((text, rank) => record('V3', { kind: 'O', number: `${100 + rank}`, type: 'O', text }));

/** Field records from `[element, category, row, column, nature, other fields]`. */
export const fields = (...rows: [string, string, number, number, string, Fields?][]) =>
  rows.map(([element, category, row, column, nature, more], rank) =>
    record('H2', { number: `${100 + rank}`, element, category, row, column, nature, ...more }),
  );

const tied = (code: string, more: Fields = {}) => ({ updateSegment: code, displaySegment: code, ...more });

export const DATA = [
  ...elements({
    PARTNO: '9(4)',
    LABEL: 'X(10)',
    PRICE: 'S9(5)V99 3',
    ACTION: 'X',
    OPCODE: 'X',
    SHELF: 'XX',
    PLACE: 'X(8)',
    MOVED: 'M',
    COUNT: '9(3)',
    GRADE: 'X',
  }),
  record('E', { number: '010', value: 'A' }),
  record('E', { number: '020', value: "('C' 'E')" }),
  record('A', { code: 'PA' }),
  ...segment('PA00', ['PARTNO', 'LABEL', 'PRICE', 'SHELF', 'GRADE', 'MOVED']),
  record('A', { code: 'SH' }),
  ...segment('SH00', ['SHELF', 'PLACE']),
  record('A', { code: 'CA' }),
  ...segment('CA00', ['COUNT']),
  record('A', { code: 'PV', type: 'V' }),
  ...segment(
    'PV10',
    [{ element: 'PARTNO', key: 'U', presence: 'O' }, { element: 'LABEL', presence: 'P' }, 'PRICE'],
    2,
  ),
  record('A', { code: 'WK' }),
  ...segment('WK00', [
    { element: 'WKKEY', format: 'X(13)' },
    { element: 'WKDATA', format: 'X(50)' },
  ]),
  record('A', { code: 'SB' }),
  ...segment('SB00', ['COUNT']),
  record('L1', { code: 'STOCK', type: 'Q2', externalName: 'STOCKDB' }),
  record('L4', { number: '010', objectType: 'T', segment: 'PA00', externalName: 'PARTS' }),
];

/** A list of parts, three to a page, with the shelf of each. `storage` is the physical part of the -CS line of the parts. */
export const partsScreen = (variant = '', storage: Fields = { organization: 'V', externalName: 'PARTS' }) => [
  component('ST', '', variant),
  record('H4', { commonArea: 'CA' }),
  component('STLIST'),
  ...fields(
    ['', '', 1, 30, 'L', { label: "PARTS O' THE DAY" }],
    ['OPCODE', '', 2, 2, 'O'],
    ['ACTION', 'R', 4, 2, 'A', { repeat: 3 }],
    ['PARTNO', 'R', 4, 4, 'V', tied('PA00', { presence: 'O' })],
    ['LABEL', 'R', 4, 10, 'V', tied('PA00', { presence: 'O' })],
    ['PRICE', 'R', 4, 22, 'V', tied('PA00')],
    ['SHELF', 'R', 4, 34, 'V', tied('PA00')],
    ['GRADE', 'R', 4, 38, 'V', tied('PA00')],
    ['PLACE', 'R', 4, 40, 'P', { displaySegment: 'SH00' }],
    ['ERMSG', 'Z', 23, 2, 'P'],
  ),
  call('PA00', {
    category: 'R',
    reception: 'T',
    display: 'A',
    keySource: 'LIST-PARTNO',
    key: 'PARTNO',
    ...storage,
  }),
  call('SH00', {
    category: 'R',
    display: 'A',
    previous: 'PA00',
    keySource: 'PA00-SHELF',
    key: 'SHELF',
    organization: 'V',
    externalName: 'SHELVES',
    level: '15',
  }),
];

/** Creates or modifies one shelf, with no action field. */
export const shelfScreen = (reception = 'X') => [
  component('STSHLF'),
  ...fields(
    ['SHELF', '', 3, 2, 'V', tied('SH00', { presence: 'O' })],
    ['PLACE', '', 4, 2, 'V', tied('SH00')],
  ),
  call('SH00', {
    reception,
    display: 'A',
    keySource: 'I-SHLF-SHELF',
    key: 'SHELF',
    organization: 'V',
    externalName: 'SHELVES',
  }),
];

/** A Business Component for the parts, two rows at a time. */
export const partsServer = (variant = '', ...more: string[]) => [
  component('SV', 'S', variant),
  ...options('CHECKSER=YES', ...more),
  component('SVPART', 'S'),
  call('PV10', { organization: 'S' }),
  call('PA00', {
    category: 'R',
    reception: 'T',
    display: 'A',
    previous: 'PV10',
    keySource: '1-PV10-PARTNO',
    key: 'PARTNO',
    organization: 'V',
    externalName: 'PARTS',
  }),
];

/** Its client, three rows to a page. */
export const partsClient = (
  variant = '',
  more: string[] = [],
  use: Fields = { reception: 'M', display: 'A' },
) => [
  component('CL', 'C', variant),
  ...options(...more),
  component('CLPART', 'C'),
  ...fields(
    ['OPCODE', '', 2, 2, 'O'],
    ['ACTION', 'R', 4, 2, 'A', { repeat: 3 }],
    ['PARTNO', 'R', 4, 4, 'V', tied('PV10')],
    ['LABEL', 'R', 4, 10, 'V', tied('PV10')],
    ['PRICE', 'R', 4, 22, 'V', tied('PV10')],
  ),
  call('PV10', {
    category: 'R',
    keySource: 'I-PART-PARTNO',
    key: 'PARTNO',
    organization: 'X',
    descriptionType: '1',
    externalName: 'SVPART',
    ...use,
  }),
];

export const monitor = (organization: string, ...more: string[]) => [
  component('SVMON', 'MV'),
  ...options(
    `WORKFILB=${organization === 'H' ? 'STOCK' : 'WORKFILE'}`,
    'WORKFILS=WK00',
    `WORKFILO=${organization}`,
    ...more,
  ),
];

export const FOLDER = [
  record('F1', { code: 'PARTS', monitor: 'SVMON' }),
  record('F2', { number: '010', view: 'PV10', server: 'SVPART' }),
];

/** Specific code for the list of parts: every relative position, and every operator of a Screen. */
export const SPECIFIC = [
  w('WB100', '01               WB00-TRACE PICTURE X(8).'),
  w('WB110', '01               WB00-MOVED', { type: 'I' }),
  p('02  000', 'N', 'COUNT THE RUNS', '05BL'),
  p('02  100', 'M', '1 CA00-COUNT', '99IT', 'CA00-COUNT NOT NUMERIC'),
  p('07AA000', 'N', 'FUNCTION KEYS', '10BL'),
  p('07AA100', 'OTP', 'STSHLF', '99IT', "I-PFKEY = '04'"),
  p('07AA110', 'OSD', 'STSHLF', '99IT', "I-PFKEY = '05'"),
  p('07AA120', 'GFR', '', '99IT', "I-PFKEY = '06'"),
  p('20BB000', 'N', 'NO FREE PARTS', '10*P', 'F20R-PRICE'),
  p('20BB100', 'ERR', 'F PRICE', '99IT', 'I-LIST-PRICE = 0.01'),
  p('25BB000', 'N', 'RESERVED NUMBERS', '10*A', 'PA00 R'),
  p('25BC000', 'N', 'REFUSE THEM', '15IT', 'PA00-PARTNO = 9999'),
  p('25BC100', 'ERU', 'RSVD'),
  p('25BC110', 'GF'),
  p('35BB000', 'N', 'TRACE THE UPDATE', '10*P', 'PA00'),
  p('35BB100', 'MES', "'UPDATED ' PA00-PARTNO"),
  p('60BB000', 'N', 'SHELF BY HAND', '10*R', 'SH00'),
  p('60BB100', 'XR', 'SH00'),
  p('60BB110', 'M', "'NOWHERE' SH00-PLACE", '99IT', "IK = '1'"),
  p('65BB000', 'N', 'HIDE A ROW', '10*P', 'R'),
  p('65BB100', 'M', 'SPACE O-LIST-LINE', '99IT', "O-LIST-LABEL = 'HIDDEN'"),
  p('65BB110', 'GDI'),
  p('80BB000', 'N', 'TRACE A DELETION', '10*A', 'PA00 D'),
  p('80BB100', 'MES', "'DELETING ' PA00-PARTNO"),
];

const ERROR_FILE = [component('ER'), record('H4', { errorFileOrganization: 'V', errorFileName: 'MESSAGES' })];

/** Designs that between them use all that Screens and monitors can ask for, with the code of the program to generate. */
export function cases(variant: string): Record<string, [string, string[]]> {
  const client = (more: string[], use?: Fields): [string, string[]] => [
    'CLPART',
    [...partsServer(variant), component('SVINIT', 'IT'), ...partsClient(variant, more, use)],
  ];
  const monitored = (organization: string, ...more: string[]): [string, string[]] => [
    'SVMON',
    [...partsServer(variant, 'SERVBUFF=SB'), ...monitor(organization, ...more), ...FOLDER],
  ];
  const screen = (...records: string[]): [string, string[]] => [
    'STBARE',
    [component('ST', '', variant), component('STBARE'), ...records],
  ];
  const parts = (more: Fields) =>
    call('PA00', {
      keySource: 'I-BARE-PARTNO',
      key: 'PARTNO',
      organization: 'V',
      externalName: 'PARTS',
      ...more,
    });
  const shelf = (more: Fields) =>
    call('SH00', {
      previous: 'PA00',
      keySource: 'PA00-SHELF',
      key: 'SHELF',
      organization: 'V',
      externalName: 'SHELVES',
      ...more,
    });
  return {
    'an indexed list': ['STLIST', partsScreen(variant)],
    'specific code': ['STLIST', [...partsScreen(variant), ...SPECIFIC]],
    'an SQL list': [
      'STLIST',
      [
        ...partsScreen(variant, { organization: 'H', descriptionType: '1', externalName: 'STOCK' }),
        ...options('SQLIND', 'DCPROC', 'REFER'),
      ],
    ],
    'a single record': [
      'STSHLF',
      [component('ST', '', variant), ...shelfScreen('C'), ...options('NOOCF', 'BREAKDATE', 'FOR')],
    ],
    'nothing at all': screen(),
    'no field records': screen(
      parts({ reception: 'E', display: 'A' }),
      shelf({ reception: 'M', display: 'A' }),
      p('20AA000', 'N', 'CHECK', '10*P', 'LABEL'),
      p('20AA100', 'M', 'I-BARE-LABEL O-BARE-PLACE'),
    ),
    'a deletion in the bottom category': screen(
      parts({ category: 'Z', reception: 'S' }),
      shelf({ category: 'Z', reception: 'L' }),
    ),
    'a previous Segment with no use': screen(parts({}), shelf({ reception: 'T' })),
    'accesses left to the user': screen(
      parts({ category: 'R', display: 'A', reception: 'X', limitation: 'U' }),
      call('SH00', { display: 'A', keySource: "'AA'", key: 'SHELF', organization: 'W' }),
    ),
    'a Pactables table': screen(
      call('SH00', {
        reception: 'E',
        keySource: 'I-BARE-SHELF',
        key: 'SHELF',
        organization: 'G',
        descriptionType: '1',
      }),
    ),
    'replaced and suppressed functions': screen(
      p('0520000', 'N', 'MY OWN OPERATION', '10BL'),
      p('0520100', 'M', "'A' OPER"),
      p('7010000', 'SUP'),
      w('10100', '01               LK00-FLAG PICTURE X.'),
    ),
    'an error message file': ['ERSHOW', [...ERROR_FILE, component('ERSHOW', '', variant)]],
    'a client': client([]),
    'a client with every option': client([
      'FORMAT=EXTENDED',
      'INICHECK',
      'NUVERS=V2',
      'INITSERV=SVINIT',
      'TERMSERV=SVINIT',
    ]),
    'a client that shows the answer': client([], { reception: 'T' }),
    'a client that reads': client([], { reception: 'L' }),
    'a client of user services': client([], { reception: 'U', display: 'U', category: '' }),
    'a monitor on a file': monitored('V', 'SERVBUFF=SB', 'LGCOMZS=00200'),
    'a monitor on a table': monitored('H', 'BASE=STOCK', 'BASELOC=REMOTE', 'CALLSPG=CALL'),
    'a monitor in storage': monitored('W', 'BASE=STOCK', 'CONNECT=NO'),
    'a monitor with no component': [
      'SVMON',
      [
        component('SV', 'S', variant),
        ...monitor('V', 'SERVBUFF=SB', 'BASE=STOCK'),
        p('4025000', 'N', 'TRACE', '10BL'),
        p('4025100', 'MES', 'SRV-SERVER'),
      ],
    ],
    'a server monitor': ['SVMON', [...partsServer(variant, 'MONSER=SVMON'), component('SVMON', 'MS')]],
  };
}
