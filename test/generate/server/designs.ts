import { record } from '../../support/design.js';
import { block, call, element, macroCall, options, segment, server, view } from './support.js';

const identifier = (code: string) => ({ element: code, key: 'U', presence: 'O' });

/** Customers and their order lines on indexed files, and the Views on them. */
export const DATA = [
  element('CUSTNO', '9(4)'),
  element('CUSNAM', 'X(8)'),
  element('GRADE', 'X'),
  record('E', { number: '010', value: "'A' 'C'" }),
  record('E', { number: '020', value: "'Z'" }),
  element('SINCE', 'S'),
  element('LINENO', '99'),
  element('QTY', 'S9(3)', '3'),
  element('ITEMNO', 'X(4)'),
  element('LABEL', 'X(8)'),
  element('CALLS', '99'),
  record('A', { code: 'CU', name: 'CUSTOMERS' }),
  ...segment('CU00', ['CUSTNO', 'CUSNAM', 'GRADE', 'SINCE']),
  record('A', { code: 'LI', name: 'LINES' }),
  ...segment('LI00', [{ element: 'LIKEY', groupSize: 2 }, 'CUSTNO', 'LINENO', 'ITEMNO', 'QTY']),
  record('A', { code: 'IT', name: 'ITEMS' }),
  ...segment('IT00', ['ITEMNO', 'LABEL']),
  record('A', { code: 'UB', name: 'USER BUFFER' }),
  ...segment('UB00', ['CALLS']),
  record('A', { code: 'VW', name: 'VIEWS', type: 'V' }),
  ...segment('VW10', [identifier('CUSTNO'), { element: 'CUSNAM', presence: 'O' }, 'GRADE', 'SINCE'], 2),
  ...segment(
    'VW20',
    [
      identifier('CUSTNO'),
      'CUSNAM',
      { element: 'ROWS', groupSize: 4, key: 'R' },
      identifier('LINENO'),
      'ITEMNO',
      'LABEL',
      'QTY',
    ],
    3,
  ),
  ...segment('VW30', [identifier('ITEMNO'), 'LABEL']),
  ...segment('VW40', [identifier('CUSTNO'), 'CUSNAM'], 2),
];

export const DIALOG = [server('SH'), call('UB00', { organization: 'W' })];

const file = (externalName: string, previous: string, key: string, keySource: string) => ({
  organization: 'V',
  externalName,
  previous,
  key,
  keySource,
});

export const customerFile = (fields = {}) =>
  call('CU00', {
    category: 'R',
    reception: 'T',
    display: 'A',
    ...file('CUSTF', 'VW10', 'CUSTNO', '1-VW10-CUSTNO'),
    ...fields,
  });

/** A list of customers, with one called service and one legacy service. */
export const CUSTOMERS = [
  server('SHCUST'),
  ...options('CHECKSER=YES', 'DATAERR=004', 'ACCESERR=002'),
  view('VW10'),
  customerFile(),
  ...macroCall('££USER', '00', '50/BA/15/COUNT A CALL/', 'COUNT/'),
  ...block('50', '05*CVW10'),
  ...block('50BA', '', 'A 1 UB00-CALLS', "MES 'COUNTED'"),
  ...block('50CA', '15*CGREET', "MES 'HELLO'"),
];

export const ITEMS = [
  server('SHITEM'),
  view('VW30'),
  call('IT00', { reception: 'T', display: 'A', ...file('ITEMF', 'VW30', 'ITEMNO', '') }),
];

/** A header with its lines, whose labels come from SHITEM. A second View keeps the items through that component. */
export const ORDERS = [
  server('SHORDR'),
  ...options('ACCESERR=002'),
  view('VW20'),
  call('VW31', { organization: 'S', repositorySegment: 'VW30' }),
  call('VW32', {
    organization: '2',
    repositorySegment: 'VW30',
    externalName: 'SHITEM',
    previous: 'VW31',
    reception: 'T',
    display: 'A',
  }),
  call('CU00', { reception: 'X', display: 'A', ...file('CUSTF', 'VW20', 'CUSTNO', 'VW20-CUSTNO') }),
  call('LI00', { category: 'R', reception: 'T', display: 'A', ...file('LINEF', 'VW20', 'LIKEY', '') }),
  call('LI00', { category: 'R', number: '01', key: 'CUSTNO', keySource: 'VW20-CUSTNO', controlBreak: 'C' }),
  call('LI00', { category: 'R', number: '02', key: 'LINENO', keySource: '1-VW20-LINENO' }),
  call('VW30', {
    category: 'R',
    organization: '2',
    externalName: 'SHITEM',
    previous: 'LI00',
    reception: 'E',
    display: 'A',
    key: 'ITEMNO',
    keySource: '1-VW20-ITEMNO',
  }),
];

/** A component that hands all its work to SHCUST, in one call (X) or one a row (2). */
export const front = (organization: string) => [
  server('SHFRNT'),
  ...options('ACCESERR=002'),
  view('VW40'),
  call('VW10', {
    category: 'R',
    organization,
    externalName: 'SHCUST',
    previous: 'VW40',
    reception: 'M',
    display: 'A',
    key: 'CUSTNO',
    keySource: '1-VW40-CUSTNO',
  }),
];

export const SHOP = [...DATA, ...DIALOG, ...CUSTOMERS, ...ITEMS, ...ORDERS, ...front('X')];

const say = (code: string, placing: string) => block(code, placing, `MES '${placing.slice(2)}'`);
const fromMacro = [
  record('0', { code: 'SHMAC', name: 'MACRO', kind: 'M' }),
  ...block('$1ZA', '10BL', '* ACTION=P', '* REF=$2', "MES 'MACRO $2'"),
];
const specific = [
  ...macroCall('SHMAC', '00', '40/CLOS/'),
  ...say('10', '05*ABS'),
  ...say('15', '05*PES'),
  ...block('40', '05*CVW10'),
  ...say('40AA', '10*CBEGV'),
  ...say('40AB', '10BL'),
  ...say('40BA', '10*AOPEN'),
  ...say('40CA', '10*PCHKD'),
  ...block('40DA', '10*CCHUP'),
  ...say('40DB', '15*ACATT SRVM CHCK'),
  ...say('40EA', '10*PCHUP CATR SRVL TRAN'),
  ...block('40FA', '10*PTRDT', "M 'Z' CU00-GRADE"),
  ...say('40GA', '10*ASELC CATR'),
  ...say('40HA', '10*CERRV'),
  ...say('40IA', '10*CENDV'),
  ...block('60', '05*CSLCT'),
  ...block('60AA', '10*CCU00'),
  ...block('60AB', '15*CCATR'),
  ...block('60AC', '20*RALIM', 'M 2 CU00-CUSTNO', 'P F90AA'),
  ...say('80AA', '10*PCU00 W'),
  ...block('80BA', '10*RCU00 D', 'ERU KEEP CUSTNO', 'COB GO TO F80-OK'),
  ...say('90AA', '10BL'),
];

/** A component with specific code on each kind of block. Each piece displays how it is placed. */
export const PLACED = [...DATA, ...fromMacro, server('SHCUST'), view('VW10'), customerFile(), ...specific];

/** A View with transfer directions, a called Segment, a redefinition and occurrences. */
export const STATISTICS = [
  ...DATA,
  element('MONTH', '99'),
  record('A', { code: 'ST', name: 'STATISTICS' }),
  ...segment('ST00', ['CUSTNO', 'CUSNAM', 'GRADE', 'ITEMNO', 'LABEL', { element: 'MONTH', occurs: 3 }]),
  ...segment('VW50', [
    { element: 'CUSTNO', key: 'U' },
    { element: 'CUSNAM', direction: 'C' },
    { element: 'INITL', format: 'X', redefines: 'R' },
    { element: 'GRADE', direction: 'S' },
    { element: 'IT00', presence: 'O' },
    { element: 'MONTH', occurs: 2 },
  ]),
  server('SHSTAT'),
  ...options('CHECKSER=YES'),
  view('VW50'),
  call('ST00', { organization: 'V', previous: 'VW50', reception: 'C', display: 'A', key: 'CUSTNO' }),
  ...block('50AA', '10*PTRVW', "MES 'STORED ' ST00-CUSNAM"),
];

/** The other types, platforms and options, and specific code with structures, jumps and a reference that names nothing. */
export const VARIED = [
  ...DATA,
  element('ERKEY', 'X(8)'),
  record('A', { code: 'EM', name: 'MESSAGES' }),
  ...segment('EM00', ['ERKEY', 'LABEL']),
  record('A', { code: 'SB', name: 'SERVER BUFFER' }),
  ...segment('SB00', ['CALLS']),
  ...segment('SB10', ['GRADE']),
  ...segment('SB20', ['LABEL']),
  server('VA'),
  ...options('SERVBUFF=SB'),
  server('VAMSG', { type: 'E' }),
  call('EM00', { organization: 'V', externalName: 'MSGF', key: 'ERKEY' }),
  server('VALIST', { variant: 'X1' }),
  ...options(
    'CALLTYPE=CHNG',
    'SEGMBUFF=10',
    'LGCOMM=00900',
    'NUVERS=V2',
    'LOCKMODE=OPTIMIST',
    'REFER=YES',
    'BREAKDATE=YES',
  ),
  view('VW10'),
  customerFile({ organization: 'W', externalName: '' }),
  ...block('60AA', '10*RSLCT CU00 CATR', "M '1' IK"),
  server('VACICS', { variant: 'X0' }),
  ...options('CALLTYPE=CALL', 'NULLMNGT=YES', 'LOCKMODE=PESSIMIST'),
  view('VW10'),
  view('VW30'),
  customerFile(),
  call('IT00', { reception: 'M', limitation: 'U', ...file('ITEMF', 'VW30', 'ITEMNO', '') }),
  ...macroCall('££USER', '00', '45/AA/10/FOR EVERY VIEW/', 'PING/'),
  ...macroCall('££USER', '01', '50;CA;15;IN/OUT;', 'A GUARDED SERVICE;').map((line) => `${line.padEnd(61)};`),
  record('7', {
    placement: 'WA',
    number: '100',
    level: '01',
    description: 'WA00-SEEN PICTURE 9 VALUE ZERO.',
  }),
  ...block('50', '05*CVW30'),
  ...block('50AA', '10*PUPDT IT00', 'GF'),
  ...block('50BA', '10*CENDV', 'GT 05'),
  ...block('50BB', "15ITOPERT = '1'", 'GT 10'),
  ...block('50BC', '15EL', 'XR IT00'),
  ...block('50CA', '15ITWA00-SEEN = 0', 'M 1 WA00-SEEN', 'GFT'),
  ...block('50CB', '20DO1 3', 'ERU LOOP'),
  ...block('55AA', '10*ACHUP CATQ', 'M 2 WA00-SEEN'),
  ...block('80ZA', '10BL', 'M 3 WA00-SEEN'),
  ...block('90', '05BL', 'M 4 WA00-SEEN'),
  server('VAINIT', { type: 'IT', variant: 'X0' }),
  call('VW30', { organization: '2', externalName: 'VACICS' }),
  server('VACHNG', { variant: 'X1' }),
  view('VW40'),
  call('VW10', {
    category: 'R',
    organization: 'X',
    externalName: 'VALIST',
    previous: 'VW40',
    reception: 'T',
  }),
];
