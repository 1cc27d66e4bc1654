import { elements, file, p, program, segment, w } from '../../support/batch.js';
import { record } from '../../support/design.js';

const DICTIONARY = elements({
  REGION: 'X(2)',
  SHOP: '9(2)',
  AMOUNT: '9(4)',
  ITEM: 'X(3)',
  LABEL: 'X(6)',
  STOCK: '9(4)',
});
const SALES = segment('SA00', [{ element: 'REGION', key: 'A' }, { element: 'SHOP', key: 'B' }, 'AMOUNT']);
const ITEMS = segment('IT00', [{ element: 'ITEM', key: 'A' }, 'LABEL'], 4);
const MOVES = segment('MV00', [{ element: 'ITEM', key: 'A' }, 'AMOUNT']);

export const BREAKS = [
  DICTIONARY,
  SALES,
  program('BREAKS'),
  file('SA', { breakLevel: 2, sortKeys: 'AB' }),
  w('WA100', '01               WASH-AMOUNT', { type: 'I' }),
  w('WA110', '01               WARE-AMOUNT', { type: 'I' }),
  p('70BA000', 'N', 'NEW REGION', '10IT', "RTP1 = '1'"),
  p('70BA100', 'M', 'ZERO WARE-AMOUNT'),
  p('70CA000', 'N', 'NEW SHOP', '10IT', "RTP2 = '1'"),
  p('70CA100', 'M', 'ZERO WASH-AMOUNT'),
  p('70DA000', 'N', 'ADD UP', '10BL'),
  p('70DA100', 'A', '1-SA00-AMOUNT WASH-AMOUNT'),
  p('70DA110', '', 'WARE-AMOUNT'),
  p('70DA200', 'MES', "'SHOP ' 1-SA00-SHOP ' '", '99IT', "RTD2 = '1'"),
  p('70DA210', '', 'WASH-AMOUNT'),
  p('70DA300', 'MES', "'REGION ' 1-SA00-REGION ' '", '99IT', "RTD1 = '1'"),
  p('70DA310', '', 'WARE-AMOUNT'),
];

export const MATCH = [
  DICTIONARY,
  ITEMS,
  MOVES,
  program('MATCH'),
  file('IT', { syncLevel: 1, sortKeys: 'A' }),
  file('MV', { syncLevel: 1, sortKeys: 'A' }),
  file('OU', { dataStructure: 'MV', ioMode: 'O', usage: 'D' }),
  p('71BA000', 'N', 'IN BOTH FILES', '10IT', "IT-CF1 = '1'"),
  p('71BA010', '', '', 'AN', "MV-CF1 = '1'"),
  p('71BA100', 'MES', "'BOTH ' IT00-LABEL MV00-AMOUNT"),
  p('71BA200', 'M', 'MV00 OU00'),
  p('71CA000', 'N', 'IN ONE FILE', '10EL'),
  p('71CA100', 'MES', "'ITEM ' IT00-ITEM", '99IT', "IT-CF1 = '1'"),
  p('71CA200', 'MES', "'MOVE ' MV00-ITEM", '99EL'),
  p('71CA300', 'GDI', '', '99BL'),
];

export const MATCH_WITH_BREAKS = [
  DICTIONARY,
  ITEMS,
  MOVES,
  program('MATCHB'),
  file('IT', { syncLevel: 1, breakLevel: 1, sortKeys: 'A' }),
  file('MV', { syncLevel: 1, breakLevel: 1, sortKeys: 'A' }),
  w('WA100', '01               WA00-AMOUNT', { type: 'I' }),
  p('71BA000', 'N', 'TOTAL BY ITEM', '10BL'),
  p('71BA100', 'M', 'ZERO WA00-AMOUNT', '99IT', "RTP1 = '1'"),
  p('71BA200', 'A', '1-MV00-AMOUNT WA00-AMOUNT', '99IT', "MV-CF1 = '1'"),
  p('71BA300', 'MES', "IND1 ' ' WA00-AMOUNT", '99IT', "RTD1 = '1'"),
];

export const SEARCH = [
  DICTIONARY,
  ITEMS,
  MOVES,
  program('LOOKUP'),
  file('IT', { usage: 'T' }),
  file('MV'),
  p('60  000', 'N', 'FIND THE LABEL', '05BL'),
  p('60  100', 'SCH', '1-IT00-ITEM MV00-ITEM'),
  p('60  200', 'MES', "MV00-ITEM ' UNKNOWN'", '99IT', 'IIT00R > IIT00L'),
  p('60  300', 'MES', "MV00-ITEM ' '", '99EL'),
  p('60  310', '', '1-IT00-LABEL (IIT00R)'),
];

const STOCK = segment('ST00', ['ITEM', 'STOCK']);
const INDEXED = { organization: 'V', access: 'D', ioMode: 'R', accessKey: 'ITEM', fileStatus: 'ST00STATUS' };

export const LOAD = [
  DICTIONARY,
  STOCK,
  MOVES,
  program('LOAD'),
  file('MV'),
  file('ST', { ...INDEXED, access: 'S', ioMode: 'O', usage: 'D' }),
  p('50  000', 'N', 'COPY', '05BL'),
  p('50  100', 'M', 'MV00 ST00'),
];

export const UPDATE = [
  DICTIONARY,
  STOCK,
  MOVES,
  program('UPDATE'),
  file('MV'),
  file('ST', INDEXED),
  p('20BA000', 'N', 'LIST THE STOCK', '10BL'),
  p('20BA100', 'M', 'LOW-VALUE ST00-ITEM'),
  p('20BA110', 'STA', 'ST'),
  p('20BA120', 'RN', 'ST'),
  p('20BC000', 'N', 'EACH RECORD', '15DW', 'IK = 0'),
  p('20BC100', 'MES', 'ST00'),
  p('20BC110', 'RN', 'ST'),
  p('50  000', 'N', 'APPLY A MOVEMENT', '05BL'),
  p('50  100', 'M', 'MV00-ITEM ST00-ITEM'),
  p('50  110', 'R', 'ST'),
  p('50BA000', 'N', 'UNKNOWN ITEM', '10IT', 'IK = 1'),
  p('50BA100', 'M', 'MV00 ST00'),
  p('50BA110', 'W', 'ST00'),
  p('50CA000', 'N', 'KNOWN ITEM', '10EL'),
  p('50CC000', 'N', 'WITHDRAWN', '15IT', 'MV00-AMOUNT = ZERO'),
  p('50CC100', 'DEL', 'ST'),
  p('50CC110', 'GT', '10'),
  p('50CE000', 'N', 'RECEIVED', '15BL'),
  p('50CE100', 'A', 'MV00-AMOUNT ST00-STOCK'),
  p('50CE110', 'RW', 'ST00'),
];

export const REPORT = [
  DICTIONARY,
  record('C', { code: 'PAGENO', type: 'R', internalFormat: '9(2)', usage: 'D' }),
  record('S1', { format: 'Z9' }),
  SALES,
  record('R1', { code: 'ED1', pageLines: 4, lineLength: 132 }),
  record('R2', { number: 1, part: 1, text: 'SALES PAGE' }),
  record('R2', { number: 2, part: 1, text: "REGION'S SUM" }),
  record('R3', { code: 'BB', number: '000', pageSkip: '*', condition: '5-ED00-1CL NOT < 5-ED00-1CLM' }),
  record('R3', { code: 'CC', number: '000' }),
  record('R3', { code: 'DD', number: '000', condition: "RTD1 = '1'" }),
  record('R4', { category: 'BB', number: '010', structure: 1, label: 1, skip: 1 }),
  record('R4', { category: 'CC', number: '010', structure: 2, skip: 1 }),
  record('R4', { category: 'DD', number: '010', structure: 3, label: 2, skip: 1 }),
  record('R5', { structure: 1, position: 12, element: 'PAGENO' }),
  record('R5', { structure: 2, position: 1, element: 'REGION' }),
  record('R5', { structure: 2, position: 14, element: 'AMOUNT', format: 'ZZZ9' }),
  record('R5', { structure: 3, position: 14, element: 'AMOUNT', format: 'ZZZ9' }),
  record('R6', { structure: 1, number: '010', operation: 'M', target: 'PAGENO', source: '5-ED00-1CP' }),
  record('R6', {
    structure: 2,
    number: '010',
    operation: 'M',
    target: 'REGION',
    source: '1-SA00-REGION',
    condition: "RTP1 = '1'",
  }),
  record('R6', { structure: 2, number: '020', operation: 'M', target: 'AMOUNT', source: '1-SA00-AMOUNT' }),
  record('R6', { structure: 2, number: '030', operation: 'S', target: 'REGION', source: '1-SA00-AMOUNT' }),
  record('R6', { structure: 3, number: '010', operation: 'T', target: 'AMOUNT', source: 'REGION' }),
  program('PAGED'),
  file('ED', { ioMode: 'O', usage: 'I' }),
  file('SA', { breakLevel: 1, sortKeys: 'A' }),
];

export const STRUCTURES = [
  program('SHAPES'),
  w('WA100', '01               N PIC 9(2) VALUE ZERO.'),
  p('02  000', 'N', 'EVERY STRUCTURE', '05BL'),
  p('02BA000', 'N', 'DOWN BY TWO', '10DO', '5 1 -2'),
  p('02BA100', 'M', 'J02BAR N'),
  p('02BC000', 'N', 'BY CASE', '15CO', 'N'),
  p('02BE000', 'N', 'FIVE', '20IT', '5'),
  p('02BE100', 'MES', "'FIVE'"),
  p('02BG000', 'N', 'THREE OR FOUR', '20IT', '3'),
  p('02BG010', '', '', 'OR', '4'),
  p('02BG100', 'MES', "'THREE'"),
  p('02BI000', 'N', 'ANY OTHER', '20BL'),
  p('02BI100', 'MES', "'OTHER ' N"),
  p('02CA000', 'N', 'UNTIL', '10DU', 'N > 3'),
  p('02CA100', 'A', '1 N'),
  p('02CA110', 'GB', '10', '99IT', 'N = 3'),
  p('02CA120', 'MES', "'UNTIL ' N", '99BL'),
  p('02DA000', 'N', 'A LONG LITERAL', '10BL'),
  p('02DA100', 'MES', "'THIS LITERAL IS FAR TOO LONG TO"),
  p('02DA110', '', "' FIT, AND IT TAKES THREE LINES "),
  p('02DA120', '', "'TO END'"),
  p('02DA200', 'EVA', 'N'),
  p('02DA210', 'COB', 'WHEN 4'),
  p('02DA220', 'C', 'N = N * 2 + 1'),
  p('02DA230', 'EEV'),
  p('02DA240', 'MP', '2 N'),
  p('02DA250', 'DV', '3 N'),
  p('02DA260', 'S', '1 N'),
  p('02DA270', 'P', 'F95'),
  p('02DA900', 'GFT'),
  p('95  000', 'N', 'PERFORMED', '05BL'),
  p('95  100', 'MES', "'RESULT ' N"),
];

const DATE_STATEMENTS = [
  ['ADI', "'240229' D"],
  ['ADE', "'290224' D"],
  ['ADF', "'240229' D"],
  ['ADS', "'20240229' D"],
  ['ADM', "'29022024' D"],
  ['TIF', "'13054700' D"],
  ['AD', 'SG LEAP D'],
  ['AD1', 'IM SHORT D'],
  ['DAO', 'LEAP 366 D'],
  ['DAD', '20250101 LEAP N'],
];

export const DATES = [
  program('DATES'),
  w('WA100', '01               D PIC X(10).'),
  w('WA110', '01               N PIC 9(3).'),
  w('WA120', "01               LEAP PIC X(8) VALUE '20240229'."),
  w('WA130', "01               SHORT PIC X(6) VALUE '600301'."),
  p('02  000', 'N', 'DATES', '05BL'),
  p('02  010', 'ADC'),
  p('02  020', 'MES', 'DATCE'),
  ...DATE_STATEMENTS.flatMap(([operator, operands], rank) => [
    p(`02  1${rank}0`, operator, operands),
    p(`02  1${rank}5`, 'MES', operator === 'DAD' ? 'N' : 'D'),
  ]),
  p('02  900', 'GFT'),
];

export const SORT = [
  DICTIONARY,
  MOVES,
  program('SORTED'),
  file('MV', { usage: 'U' }),
  file('TR', { dataStructure: 'MV', ioMode: 'T', sortKeys: 'A' }),
  p('01MV000', 'SUP'),
  p('02  000', 'N', 'SORT', '05BL'),
  p('02  100', 'SRT', 'TR USING MV-FICHIER'),
  p('02  110', '', 'OUTPUT PROCEDURE F95 THRU F95-FN'),
  p('02  900', 'GFT'),
  p('20MV000', 'SUP'),
  p('95  000', 'N', 'SORTED RECORDS', '05DU', 'IK = 1'),
  p('95  100', 'R', 'TR'),
  p('95  200', 'MES', 'TR00', '99IT', 'IK = 0'),
];

export const CALLED = [
  DICTIONARY,
  MOVES,
  program('CALLED'),
  file('MV', { organization: 'L', placement: '02', ioMode: '' }),
  w('01000', 'LINKAGE SECTION.'),
  w('99999', 'PROCEDURE DIVISION USING MV00.'),
  p('02  000', 'N', 'DOUBLE', '05BL'),
  p('02  100', 'MP', '2 MV00-AMOUNT'),
  p('02  900', 'GFT'),
];

export const CALLER = [
  DICTIONARY,
  MOVES,
  program('CALLER'),
  w('WA100', '                 DSL=MV DSP=WM DES=2', { type: 'F' }),
  p('02  000', 'N', 'CALL', '05BL'),
  p('02  100', 'M', '21 WM00-AMOUNT'),
  p('02  110', 'CAL', "'CALLED' USING WM00"),
  p('02  120', 'MES', "'[' WM00 ']'"),
  p('02  900', 'GFT'),
];

export const ALL = {
  BREAKS,
  MATCH,
  MATCH_WITH_BREAKS,
  SEARCH,
  LOAD,
  UPDATE,
  REPORT,
  STRUCTURES,
  DATES,
  SORT,
  CALLED,
  CALLER,
};
