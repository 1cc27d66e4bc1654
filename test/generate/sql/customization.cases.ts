import { describe, expect, test } from '@jest/globals';
import { cobolOf, generated, p, profile } from '../../support/batch.js';
import { CASES, placing, stockProgram } from './cases.js';
import {
  cs,
  cursorsOf,
  server,
  sqlAt,
  statementsOf,
  stockCobol,
  stockServer,
  stockTable,
  type Stock,
} from './designs.js';

const COLUMNS = 'DEPOT_CODE, ITEM_NO, LABEL, ON_HAND, LAST_SEEN';
const HOSTS = ':ST10-DEPOT, :ST10-ITEM, :ST10-LABEL, :ST10-STOCK, :ST10-SEEN';
const BY_KEY = 'DEPOT_CODE = :ST10-DEPOT AND ITEM_NO = :ST10-ITEM';
const READ = `SELECT ${COLUMNS} INTO ${HOSTS} FROM STOCK_ITEM WHERE ${BY_KEY}`;
const two = `SELECT LABEL, ON_HAND INTO :WS00-LABEL, :ST10-STOCK FROM STOCK_ITEM WHERE ${BY_KEY}`;

const access = (code: string, lines: string[], stock: Stock = {}) =>
  sqlAt(stockCobol({ gg: [`SQL ${code}`, ...lines], ...stock }), `F80-ST10-${code}`);
const text = (stock: Stock) =>
  stockCobol(stock)
    .map((line) => line.slice(6, 72))
    .join('\n');

describe('clauses', () => {
  test.each<[string, string, string[], string]>([
    ['no clause', 'R', [], READ],
    ['the host variable on a V line', 'R', ['COLUMN SQL-LABEL', 'V|:WS00-LABEL', 'SQL-STOCK'], two],
    ['the column on a V line', 'R', ['V|COLUMN SQL-LABEL', ':WS00-LABEL', 'SQL-STOCK :-STOCK'], two],
    ['a host variable without its colon', 'R', ['COLUMN LABEL WS00-LABEL', 'ON_HAND'], two],
    [
      'commas and INTO written out',
      'R',
      ['COLUMN SQL-LABEL, SQL-STOCK', 'INTO :WS00-LABEL,', ':-STOCK'],
      two,
    ],
    ['lower case', 'R', ['column sql-label :ws00-label', 'sql-stock'], two],
    [
      'comparisons on two lines',
      'D',
      ['WHERE SQL-STOCK = 0', "SQL-LABEL LIKE 'A%'"],
      "DELETE FROM STOCK_ITEM WHERE ON_HAND = 0 AND LABEL LIKE 'A%'",
    ],
    [
      'one comparison on two lines',
      'D',
      ['WHERE SQL-STOCK BETWEEN 1', 'AND 5 OR SQL-ITEM', '= 3'],
      'DELETE FROM STOCK_ITEM WHERE ON_HAND BETWEEN 1 AND 5 OR ITEM_NO = 3',
    ],
    [
      'ADD with OR',
      'D',
      ['WHERE ADD OR SQL-STOCK < 0'],
      `DELETE FROM STOCK_ITEM WHERE ${BY_KEY} OR ON_HAND < 0`,
    ],
    [
      'ADD with AND and an OR inside',
      'D',
      ['ADD WHERE AND SQL-STOCK < 0', 'OR SQL-STOCK > 9'],
      `DELETE FROM STOCK_ITEM WHERE ${BY_KEY} AND (ON_HAND < 0 OR ON_HAND > 9)`,
    ],
    [
      'keywords inside a subquery',
      'D',
      ['WHERE SQL-DEPOT IN (SELECT CODE', 'FROM DEPOT', 'WHERE TOWN IS NULL)'],
      'DELETE FROM STOCK_ITEM WHERE DEPOT_CODE IN (SELECT CODE FROM DEPOT WHERE TOWN IS NULL)',
    ],
    [
      'the design notation inside a literal',
      'D',
      ["WHERE SQL-LABEL = 'SQL-ITEM :-ITEM  X'"],
      "DELETE FROM STOCK_ITEM WHERE LABEL = 'SQL-ITEM :-ITEM  X'",
    ],
    ['FROM becomes INTO', 'W', ['FROM ARCHIVE'], `INSERT INTO ARCHIVE (${COLUMNS}) VALUES (${HOSTS})`],
    [
      'FROM of an update',
      'RW',
      ['FROM ARCHIVE', 'COLUMN SQL-SEEN SQL-CURDAT'],
      `UPDATE ARCHIVE SET LAST_SEEN = CURRENT_DATE WHERE ${BY_KEY}`,
    ],
    [
      'a join',
      'R',
      ['FROM ADD LEFT JOIN DEPOT', 'ON CODE = SQL-DEPOT'],
      READ.replace('STOCK_ITEM', 'STOCK_ITEM LEFT JOIN DEPOT ON CODE = DEPOT_CODE'),
    ],
    [
      'a list of tables',
      'R',
      ['FROM STOCK_ITEM S', 'DEPOT D'],
      READ.replace('STOCK_ITEM', 'STOCK_ITEM S, DEPOT D'),
    ],
    ['a quantifier', 'R', ['ACCESS ADD DISTINCT'], READ.replace('SELECT', 'SELECT DISTINCT')],
    [
      'a select list in ACCESS',
      'R',
      ['ACCESS SELECT COUNT(*) INTO :-STOCK'],
      `SELECT COUNT(*) INTO :ST10-STOCK FROM STOCK_ITEM WHERE ${BY_KEY}`,
    ],
    ['ACCESS with its own FROM', 'D', ['ACCESS DELETE FROM'], `DELETE FROM STOCK_ITEM WHERE ${BY_KEY}`],
    ['ACCESS with its own table', 'D', ['ACCESS DELETE FROM ARCHIVE'], `DELETE FROM ARCHIVE WHERE ${BY_KEY}`],
    ['FOR UPDATE OF', 'RU', ['PARAM FOR UPDATE OF SQL-STOCK'], `${READ} FOR UPDATE OF ON_HAND`],
    [
      'ORDER BY written out',
      'R',
      ['PARAM WITH UR', 'ORDER BY SQL-LABEL', 'V|DESC', 'SQL-ITEM'],
      `${READ} ORDER BY LABEL DESC, ITEM_NO WITH UR`,
    ],
    ['OPEN alone', 'P', ['ACCESS OPEN'], 'OPEN C_ST10'],
    ['FETCH with a direction', 'RN', ['ACCESS FETCH NEXT FROM'], `FETCH NEXT FROM C_ST10 INTO ${HOSTS}`],
  ])('%s', (_name, code, lines, expected) => {
    expect(access(code, lines)).toBe(expected);
  });

  test('a cursor that ACCESS names is the one that is opened', () => {
    const cobol = stockCobol({
      gg: ['SQL DC', 'ACCESS DECLARE MINE CURSOR WITH HOLD FOR', 'COLUMN SQL-ITEM', 'WHERE', 'ORDER'],
    });
    expect(cursorsOf(cobol)).toEqual([
      { label: 'FSQL-CURSR-ST10', sql: 'DECLARE MINE CURSOR WITH HOLD FOR SELECT ITEM_NO FROM STOCK_ITEM' },
    ]);
    expect(['P', 'RN', 'CL'].map((code) => sqlAt(cobol, `F80-ST10-${code}`))).toEqual([
      'OPEN MINE',
      'FETCH MINE INTO :ST10-ITEM',
      'CLOSE MINE',
    ]);
  });

  test('a line that grows past column 72 is wrapped outside its literals', () => {
    const literal = `'${'A B '.repeat(14)}'`;
    const sum = 'COALESCE(SQL-DEPOT,SQL-DEPOT,SQL-DEPOT,SQL-DEPOT,SQL-DEPOT)';
    const sql = access('D', ['WHERE', sum, '=', literal]);
    expect(sql?.replace(/, | ,/g, ',')).toBe(
      `DELETE FROM STOCK_ITEM WHERE ${sum.replaceAll('SQL-DEPOT', 'DEPOT_CODE')} = ${literal}`,
    );
  });

  test('each line knows the record that wrote it', () => {
    const records = stockServer({ gg: ['SQL D', 'WHERE ADD SQL-STOCK = 0'] }).flat();
    const origin = (start: string) => {
      const { role, origin } = generated(records).lines.find(({ text }) => text.trim().startsWith(start))!;
      return [role, origin.entity, records[origin.line - 1]!.slice(0, 13)];
    };
    expect(origin('AND ON_HAND')).toEqual(['sql', 'ST10', ' V3G020GWHERE']);
    expect(origin('DELETE')).toEqual(['sql', 'STS010', ' H3RST1000 TA']);
  });
});

describe('nonstandard accesses', () => {
  const placed = (call: string, lines: string[]) =>
    sqlAt(cobolOf(stockProgram([call], { gg: lines })), 'F70BA');

  test.each(['SQL R1 RA', 'SQL RA R1'])('%s is placed under any spelling of its call', (header) => {
    for (const call of ['ST10 R1', 'ST10 RA R1', 'ST10 R1 RA', 'ST10 RAR1', 'ST10 ST10 RAR1'])
      expect(placed(call, [header, 'WHERE ADD SQL-STOCK > 0'])).toBe(`${READ} AND ON_HAND > 0`);
  });

  test.each([
    [['ACCESS SELECT COUNT(*) INTO :WS00-COUNT', 'FROM STOCK_ITEM']],
    [['ACCESS SELECT', 'COLUMN COUNT(*) :WS00-COUNT', 'FROM STOCK_ITEM']],
    [['ACCESS SELECT COUNT(*)', 'INTO :WS00-COUNT']],
    [['ACCESS SELECT COUNT(*) INTO :WS00-COUNT FROM STOCK_ITEM']],
    [['ACCESS SELECT', 'PARAM COUNT(*) INTO :WS00-COUNT', 'FROM STOCK_ITEM']],
    [['ACCESS SELECT COUNT(*)', 'COLUMN INTO :WS00-COUNT', 'FROM STOCK_ITEM']],
    [['ACCESS SELECT COUNT(*)', 'PARAM INTO :WS00-COUNT', 'FROM STOCK_ITEM']],
    [['ACCESS SELECT COUNT(*)', 'COLUMN :WS00-COUNT', 'FROM STOCK_ITEM']],
    [['COLUMN COUNT(*) :WS00-COUNT']],
    [['SELECT COUNT(*)', 'INTO :WS00-COUNT', 'FROM STOCK_ITEM']],
  ])('a count that stands alone: %j', (lines) => {
    expect(placed('ST10 CP', ['SQL CP', ...lines])).toBe('SELECT COUNT(*) INTO :WS00-COUNT FROM STOCK_ITEM');
  });

  test.each(['LOCK TABLE STOCK_ITEM IN SHARE MODE', 'SET :WS00-COUNT = 1', 'DELETE FROM STOCK_ITEM'])(
    '%s stands as it is written',
    (sql) => {
      expect(placed('ST10 X', ['SQL X', `ACCESS ${sql}`])).toBe(sql);
    },
  );

  test('one that has all its own punctuation', () => {
    const lines = [
      'SQL I1',
      'ACCESS INSERT',
      'FROM ARCHIVE',
      'COLUMN (SQL-DEPOT,',
      'SQL-ITEM)',
      'PARAM VALUES (:-DEPOT, 0)',
    ];
    expect(placed('ST10 I1', lines)).toBe(
      'INSERT INTO ARCHIVE (DEPOT_CODE, ITEM_NO) VALUES (:ST10-DEPOT, 0)',
    );
  });

  test('a component that places its standard cursor declares it once', () => {
    expect(cursorsOf(stockCobol({ more: [placing(['ST10 DC'])] }))).toEqual(cursorsOf(stockCobol()));
  });

  test('one that nothing calls is not generated', () => {
    expect(stockCobol({ gg: ['SQL R1 RA', 'WHERE SQL-STOCK = 0'] })).toEqual(stockCobol());
  });
});

describe('options', () => {
  const where = ["WHERE SQL-LABEL = 'Nut'"];

  test('PACSQL and UPPER', () => {
    expect(access('D', where, { options: [] })).toBe(`DELETE FROM STOCK_ITEM WHERE ${BY_KEY}`);
    expect(access('D', where)).toMatch(/LABEL = 'NUT'$/);
    expect(access('D', where, { options: ['PACSQL', 'UPPER=NO'] })).toMatch(/LABEL = 'Nut'$/);
    expect(access('D', where, { more: [profile({ quote: 'double' })] })).toMatch(/LABEL = 'NUT'$/);
  });

  test('a placed access is customized unless PACSQL=NO', () => {
    const placed = (options: string[]) =>
      sqlAt(cobolOf(stockProgram(['ST10 D'], { gg: ['SQL D', ...where], options })), 'F70BA');
    expect([placed([]), placed(['PACSQL=NO'])]).toEqual([
      "DELETE FROM STOCK_ITEM WHERE LABEL = 'NUT'",
      `DELETE FROM STOCK_ITEM WHERE ${BY_KEY}`,
    ]);
  });

  test('SQLALL lists every column, whatever the subschema', () => {
    expect(access('R', [], { options: ['SQLALL'], depot: { subschema: '2' } })).toBe(
      READ.replace('SELECT', 'SELECT ALL'),
    );
  });

  test('the subschema can come from the Block', () => {
    expect(access('RW', [], { blockLine: { subschema: '1' } })).toBe(
      `UPDATE STOCK_ITEM SET LABEL = :ST10-LABEL, ON_HAND = :ST10-STOCK WHERE ${BY_KEY}`,
    );
  });

  test('SQLIND and SQLREF give indicators to columns, and none to conditions', () => {
    const update = (option: string) =>
      access('RW', ['COLUMN SQL-LABEL :-LABEL'], { options: ['PACSQL', option] });
    expect(update('SQLIND')).toBe(`UPDATE STOCK_ITEM SET LABEL = :ST10-LABEL :VST10LABEL WHERE ${BY_KEY}`);
    expect(update('SQLREF')).toBe(`UPDATE STOCK_ITEM SET LABEL = :ST10-LABEL :V-ST10-LABEL WHERE ${BY_KEY}`);
    expect(text({ options: ['SQLIND'] })).toContain('IF VST10LABEL < ZERO INITIALIZE ST10-LABEL.');
  });

  test('SQLCA', () => {
    const included = (options: string[]) =>
      statementsOf(stockCobol({ options })).some(({ sql }) => sql === 'INCLUDE SQLCA');
    expect([included([]), included(['SQC'])]).toEqual([false, true]);
  });

  test('DCPROC and CURSUFF', () => {
    const cursor = (options: string[]) =>
      cursorsOf(stockCobol({ options })).map(({ label, sql }) => `${label} ${sql.split(' ')[1]}`);
    expect([cursor([]), cursor(['DCPROC', 'CURSUFF=YES'])]).toEqual([
      [' C_ST10'],
      ['FSQL-CURSR-ST10 C_ST10_STS010'],
    ]);
    expect(text({})).toMatch(/DECLARE C_ST10[^]*LINKAGE SECTION/);
    expect([CASES.batch, CASES.batchOptions].map((records) => cursorsOf(cobolOf(records))[0]?.label)).toEqual(
      ['', 'F70BA'],
    );
  });

  test('BREAKDATE needs a DB2 Block with DESCR=ALL, and leaves the host variable whole', () => {
    const [options, blockOptions] = [['BREAKDATE=YES'], ['DESCR=ALL']];
    expect(text({ options, blockOptions })).toMatch(
      /ST10-SEEN +PICTURE +X\(10\)\.\s+10 +ST10-SEEN-BRK\s+REDEFINES +ST10-SEEN\.\s+11 +ST10-SEEN-YYX/,
    );
    for (const stock of [{ options }, { blockOptions }, { options, blockOptions, block: { type: 'QP' } }])
      expect(text(stock)).not.toContain('ST10-SEEN-');
  });

  test('CONNECT', () => {
    const first = (type: string, more: string[] = []) =>
      statementsOf(
        cobolOf([
          ...stockTable(),
          server('', type),
          more,
          cs('', 'ST10', '00', { organization: 'H', externalName: 'STDB01' }),
        ]),
      )
        .map(({ sql }) => sql)
        .filter((sql) => /^(?:CONNECT|RELEASE)/.test(sql));
    expect([first('SI'), first('ST'), first('SI', [' V3O010OCONNECT=NO'])]).toEqual([
      ['CONNECT TO STORE'],
      ['RELEASE CURRENT'],
      [],
    ]);
  });
});

describe('Blocks', () => {
  test.each<[Stock, string]>([
    [{ blockLine: { segment: 'ST20' } }, 'ST10'],
    [{ blockLine: { externalName: '.ITEMS' } }, 'STORE.ITEMS'],
    [{ blockLine: { externalName: '.ITEMS' }, block: { type: 'QR' }, gg: [] }, 'ITEMS'],
  ])('the name of the table: %j', (stock, name) => {
    expect(access('D', [], stock)).toBe(`DELETE FROM ${name} WHERE ${BY_KEY}`);
  });

  test('CURDAT and the code of a duplicate follow the type', () => {
    const stock = { block: { type: 'QP' } };
    expect(access('D', ['WHERE SQL-SEEN < CURDAT'], stock)).toMatch(/< SYSDATE$/);
    expect(text(stock)).toMatch(/IF SQLCODE = -1\s+MOVE 'DU'/);
  });
});

test('code that is placed around an access runs inside its PERFORM', () => {
  const around = (code: string, type: string) => [
    p(`80${code}000`, 'N', 'AROUND', `10${type}`, 'ST10 D'),
    p(`80${code}100`, 'M', `'${type}' ST10-LABEL`),
  ];
  expect(text({ more: [around('BA', '*P'), around('CA', '*A')] })).toMatch(
    /F80-ST10-D\.[^]*'\*A'[^]*DELETE[^]*'\*P'[^]*GO TO F80-OK\.\s+F80-ST10-UN/,
  );
  expect(text({ more: [around('BA', '*R')] })).not.toContain('DELETE');
});
