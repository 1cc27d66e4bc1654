import { file, p, program, w } from '../../support/batch.js';
import { macro, options, stockServer, stockTable, type Records, type Stock } from './designs.js';

const COUNT = w('WS100', '01               WS00-COUNT PICTURE S9(9) COMPUTATIONAL-3.');

/** `*!SQL` comments, each in a subfunction of its own: F70BA, F70CA… */
export const placing = (calls: string[]) => [
  p('70  000', 'N', 'ACCESSES', '05BL'),
  ...calls.flatMap((call, index) => {
    const code = `70${String.fromCharCode(66 + index)}A`;
    return [p(`${code}000`, 'N', 'ACCESS', '10BL'), p(`${code}100`, '*', `!SQL "${call}"`)];
  }),
];

export const stockProgram = (calls: string[], stock: Stock = {}): Records => [
  ...stockTable(stock),
  program('STB010'),
  options(stock.options ?? ['SQLCA=YES']),
  file('ST', {
    organization: 'Q',
    externalName: 'STDB01',
    descriptionType: '1',
    segments: '10',
    ...stock.depot,
  }),
  COUNT,
  placing(calls),
];

/** Designs that the database, the compiler and the recovery are all tried on. */
export const CASES = {
  standard: stockServer(),
  controlBreak: stockServer({ depot: { controlBreak: 'E' } }),
  indicators: stockServer({ options: ['SQLIND', 'SQLCA', 'DCPROC', 'CURSUFF=YES'] }),
  referenced: stockServer({ options: ['SQLREF', 'SQLALL'] }),
  subschema: stockServer({ depot: { subschema: '2' } }),
  brokenDates: stockServer({ options: ['BREAKDATE=YES'], blockOptions: ['DESCR=ALL'] }),
  replaced: stockServer({
    gg: [
      'SQL R',
      'COLUMN SQL-LABEL',
      'V|SQL-STOCK * 2',
      ':-STOCK',
      'WHERE SQL-ITEM = :-ITEM',
      'ORDER SQL-STOCK DESC',
      'PARAM FETCH FIRST 1 ROW ONLY',
      'SQL W',
      'COLUMN SQL-DEPOT',
      'SQL-ITEM',
      "SQL-LABEL 'new'",
      'SQL-STOCK 0',
      'SQL-SEEN CURDAT',
      'SQL RW',
      'COLUMN SQL-STOCK = SQL-STOCK + :-STOCK',
      'SQL D',
      'ACCESS UPDATE',
      'COLUMN SQL-STOCK 0',
      'SQL DC',
      'ACCESS SELECT DISTINCT',
      'COLUMN SQL-LABEL',
      'WHERE SQL-STOCK > 0',
      'ORDER SQL-LABEL DESC',
    ],
  }),
  added: stockServer({
    options: ['PACSQL', 'UPPER=NO'],
    gg: [
      'SQL DC',
      "WHERE ADD SQL-LABEL = 'BOLT' OR SQL-LABEL = 'washer'",
      'ADD ORDER SQL-LABEL',
      'SQL RA',
      'FROM ADD DEPOT',
      'COLUMN ADD TOWN WS00-TOWN',
      'ADD WHERE CODE = SQL-DEPOT',
      'SQL D',
      'WHERE ADD AND SQL-STOCK = 0',
    ],
    more: [w('WS100', '01               WS00-TOWN PICTURE X(20).')],
  }),
  nonstandard: stockServer({
    gg: [
      'SQL R1 RA',
      'WHERE SQL-LABEL = :-LABEL',
      'SQL CP',
      'ACCESS SELECT COUNT(*) INTO :WS00-COUNT',
      'FROM STOCK_ITEM',
      'SQL R R2',
      'COLUMN SUM(SQL-STOCK) :WS00-COUNT',
      'WHERE',
      'PARAM GROUP BY SQL-DEPOT',
      'HAVING COUNT(*) > 2',
    ],
    more: [
      COUNT,
      placing(['ST10 RA R1', 'ST10 ST10 CP']),
      p('70ZA100', 'COB', 'PERFORM F80-ST10-R2 THRU F80-FN'),
    ],
  }),
  methods: stockServer({
    gg: [
      'SQL EX PLENTY',
      'WHERE ADD SQL-STOCK >= :SV10-LOWEST',
      'SQL D1 DC TOTALS',
      'COLUMN SQL-DEPOT',
      'SUM(SQL-STOCK)',
      'WHERE',
      'PARAM GROUP BY SQL-DEPOT',
      'ORDER 2 DESC',
      'SQL P1 P TOTALS',
      'SQL N1 RN TOTALS',
      'COLUMN :-DEPOT',
      ':-STOCK',
      'SQL C1 CL TOTALS',
    ],
    more: [
      macro('££80EX', '00', 'BA/ST10/EX/PLENTY/', 'PLENTY IN STOCK/'),
      ...['D1', 'P1', 'N1', 'C1'].map((code, index) =>
        macro('££80EX', `0${index + 1}`, `C${'ABCD'[index]}/ST10/${code}/TOTALS/`, 'STOCK BY DEPOT/'),
      ),
    ],
  }),
  batch: stockProgram(['ST10 R', 'ST10 P', 'ST10 RN', 'ST10 CL', 'ST10 CP', 'ST10 RWU1'], {
    gg: [
      'SQL CP',
      'SELECT COUNT(*) INTO :WS00-COUNT',
      'FROM STOCK_ITEM WHERE SQL-STOCK > 0',
      'SQL U1 RW',
      'COLUMN SQL-LABEL',
    ],
    depot: { breakLevel: 1 },
  }),
  batchOptions: stockProgram(['ST10 P', 'ST10 RN', 'ST10 CL', 'ST10 W'], {
    options: ['SQLCA', 'DCPROC', 'SQLIND', 'BREAKDATE=YES'],
    blockOptions: ['DESCR=ALL'],
  }),
} satisfies Record<string, Records>;
