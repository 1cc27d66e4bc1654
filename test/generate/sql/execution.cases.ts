import { PGlite } from '@electric-sql/pglite';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from '@jest/globals';
import { readFileSync, readdirSync } from 'node:fs';
import { readExport } from '../../../src/syntax/export/index.js';
import { generateProgram, printProgram } from '../../../src/generate/index.js';
import { Repository } from '../../../src/design/model/index.js';
import { cobolOf } from '../../support/batch.js';
import { sourceOf } from '../../support/design.js';
import { acceptedServers } from '../server/random-designs.js';
import { CASES } from './cases.js';
import { Embedded, type Hosts } from './database.js';
import { statementsOf } from './designs.js';

const db = new PGlite();

beforeAll(
  () =>
    db.exec(`
    CREATE TABLE STOCK_ITEM (DEPOT_CODE text, ITEM_NO int, LABEL text, ON_HAND int, LAST_SEEN text, PRIMARY KEY (DEPOT_CODE, ITEM_NO));
    INSERT INTO STOCK_ITEM VALUES ('B', 1, 'BOLT', 40, '2001-01-04'), ('A', 9, 'washer', 5, '2001-01-03'), ('A', 1, 'BOLT', 10, '2001-01-01'),
      ('C', 2, 'RIVET', 7, '2001-01-06'), ('A', 5, 'NUT', 0, '2001-01-02'), ('B', 7, 'SCREW', 25, '2001-01-05');
    CREATE TABLE DEPOT (CODE text, TOWN text);
    INSERT INTO DEPOT VALUES ('A', 'LILLE'), ('B', 'NANTES');
    CREATE TABLE CUSTOMER_ORDER (CUSTOMER_NO int, ORDER_NO int, ORDDAT text, AMOUNT float, STATE text, PRIMARY KEY (CUSTOMER_NO, ORDER_NO));
    INSERT INTO CUSTOMER_ORDER VALUES (2, 1, '20010103', 900, 'O'), (1, 8, '20010102', 75.5, 'S'), (1, 3, '20010101', 120, 'O');`),
  120_000,
);
afterAll(() => db.close());
beforeEach(() => db.exec('BEGIN'));
afterEach(() => db.exec('ROLLBACK'));

const embedded = (name: keyof typeof CASES) => new Embedded(db, cobolOf(CASES[name]));
const key = (depot: string, item: number) => ({ 'ST10-DEPOT': depot, 'ST10-ITEM': item });
const row = (depot: string, item: number, label: string, stock: number, seen: string) => ({
  ...key(depot, item),
  'ST10-LABEL': label,
  'ST10-STOCK': stock,
  'ST10-SEEN': seen,
});
const keysOf = (rows: unknown[][]) => rows.map(([depot, item]) => `${depot}${item}`).join(' ');
const stored = async (depot: string, item: number) =>
  (
    await db.query(
      'SELECT LABEL, ON_HAND, LAST_SEEN FROM STOCK_ITEM WHERE DEPOT_CODE = $1 AND ITEM_NO = $2',
      [depot, item],
      { rowMode: 'array' },
    )
  ).rows[0];

describe('the ten standard accesses', () => {
  test.each(['standard', 'indicators', 'referenced', 'brokenDates'] as const)('%s', async (name) => {
    const program = embedded(name);
    for (const access of ['R', 'RA', 'RU']) {
      expect(await program.run(`F80-ST10-${access}`, key('B', 7))).toEqual(
        row('B', 7, 'SCREW', 25, '2001-01-05'),
      );
      expect(await program.run(`F80-ST10-${access}`, key('B', 9))).toBeUndefined();
    }
    expect(await program.run('F80-ST10-W', row('B', 3, 'PIN', 2, '2002-02-02'))).toBe(1);
    expect(await program.run('F80-ST10-RW', row('A', 1, 'LONG BOLT', 11, '2003-03-03'))).toBe(1);
    expect(await stored('A', 1)).toEqual(['LONG BOLT', 11, '2003-03-03']);
    expect(await program.run('F80-ST10-D', key('B', 1))).toBe(1);
    expect(keysOf(await program.list('F80-ST10', key('', 0)))).toBe('A1 A5 A9 B3 B7 C2');
    expect(program.left).toEqual([]);
  });

  test('a page that starts inside a depot goes on with the first items of the next', async () => {
    const program = embedded('standard');
    expect(keysOf(await program.list('F80-ST10', key('A', 5)))).toBe('A5 A9 B1 B7 C2');
    expect(keysOf(await program.list('F80-ST10', key('B', 8)))).toBe('C2');
  });

  test('a control break keeps the list inside its depot', async () => {
    expect(keysOf(await embedded('controlBreak').list('F80-ST10', key('A', 5)))).toBe('A5 A9');
  });

  test('an indicator writes a null and reads it back', async () => {
    const program = embedded('referenced');
    await program.run('F80-ST10-W', { ...row('D', 1, 'X', 1, 'X'), 'V-ST10-LABEL': -1 });
    expect(await stored('D', 1)).toEqual([null, 1, 'X']);
    expect(await program.run('F80-ST10-R')).toEqual({
      ...key('D', 1),
      'V-ST10-LABEL': -1,
      'ST10-STOCK': 1,
      'ST10-SEEN': 'X',
    });
  });

  test('a subschema reads and writes its own columns and the keys', async () => {
    const program = embedded('subschema');
    expect(await program.run('F80-ST10-R', key('A', 1))).toEqual({ ...key('A', 1), 'ST10-STOCK': 10 });
    await program.run('F80-ST10-RW', { 'ST10-STOCK': 3 });
    expect(await stored('A', 1)).toEqual(['BOLT', 3, '2001-01-01']);
  });
});

describe('customized accesses', () => {
  test('clauses that replace the standard ones', async () => {
    const program = embedded('replaced');
    expect(await program.run('F80-ST10-R', key('A', 1))).toEqual({ 'ST10-LABEL': 'BOLT', 'ST10-STOCK': 80 });
    await program.run('F80-ST10-W', key('D', 4));
    const [today] = (await db.query<string[]>('SELECT CURRENT_DATE::text', [], { rowMode: 'array' }))
      .rows[0]!;
    expect(await stored('D', 4)).toEqual(['NEW', 0, today]);
    await program.run('F80-ST10-RW', { ...key('A', 1), 'ST10-STOCK': 5 });
    expect(await stored('A', 1)).toEqual(['BOLT', 15, '2001-01-01']);
    await program.run('F80-ST10-D', key('A', 9));
    expect(await stored('A', 9)).toEqual(['washer', 0, '2001-01-03']);
    expect(await program.list('F80-ST10')).toEqual([['SCREW'], ['RIVET'], ['BOLT']]);
  });

  test('clauses that are added keep the keys, and no OR escapes', async () => {
    const program = embedded('added');
    expect(keysOf(await program.list('F80-ST10', key('A', 2)))).toBe('A9 B1');
    expect(await program.run('F80-ST10-RA', key('B', 1))).toEqual({
      ...row('B', 1, 'BOLT', 40, '2001-01-04'),
      'WS00-TOWN': 'NANTES',
    });
    expect([
      await program.run('F80-ST10-D', key('A', 1)),
      await program.run('F80-ST10-D', key('A', 5)),
    ]).toEqual([0, 1]);
  });

  test('nonstandard accesses, on a standard one and alone', async () => {
    const program = embedded('nonstandard');
    expect(await program.run('F70BA', { 'ST10-LABEL': 'RIVET' })).toEqual(
      row('C', 2, 'RIVET', 7, '2001-01-06'),
    );
    expect(await program.run('F70CA')).toEqual({ 'WS00-COUNT': 6 });
    expect(await program.run('F80-ST10-R2')).toEqual({ 'WS00-COUNT': 15 });
  });

  test('both forms of extraction method', async () => {
    const program = embedded('methods');
    expect(keysOf(await program.list('F80BA', { ...key('A', 5), 'SV10-LOWEST': 7 }))).toBe('B1 B7 C2');
    expect(await program.list(['F80CB-P', 'F80CC-RN', 'F80CD-CL'])).toEqual([
      ['B', 65],
      ['A', 15],
      ['C', 7],
    ]);
    expect(keysOf(await program.list('F80-ST10', key('B', 0)))).toBe('B1 B7 C2');
  });

  test('the accesses that a Program places', async () => {
    const program = embedded('batch');
    expect(await program.run('F70BA', key('A', 5))).toEqual(row('A', 5, 'NUT', 0, '2001-01-02'));
    expect(keysOf(await program.list(['F70CA', 'F70DA', 'F70EA']))).toBe('A5 A9');
    expect(await program.run('F70FA')).toEqual({ 'WS00-COUNT': 5 });
    await program.run('F70GA', { 'ST10-LABEL': 'WING NUT' });
    expect(await stored('A', 5)).toEqual(['WING NUT', 0, '2001-01-02']);
    expect(program.left).toEqual([]);
  });
});

test('every statement of random Servers runs', async () => {
  await db.exec(`
    CREATE TABLE BUYER (CUST_NO int, CUSNAM text, GRADE text, SINCE text, SCORE int);
    CREATE TABLE TL10 (CUSTNO int, LINENO int, ITEMNO text, QTY int);`);
  let ran = 0;
  for (const { text } of acceptedServers(
    Number(process.env.REPAC_SEED ?? 5),
    Number(process.env.REPAC_RUNS ?? 10),
  )) {
    const program = new Embedded(db, text);
    const names = text.join('\n').match(/(?<=:)[\w-]+/g) ?? [];
    program.hosts = Object.fromEntries(names.map((name) => [name, name.startsWith('V') ? 0 : 1]));
    const accesses = statementsOf(text).filter(
      ({ label, sql }) => label.startsWith('F80') && !sql.startsWith('DECLARE'),
    );
    for (const { label } of accesses) await program.run(label);
    // PostgreSQL has none of the connection statements. A cursor is left over when specific code replaces its OPEN.
    expect(program.left.filter((sql) => !/^(?:CONNECT|DISCONNECT|RELEASE|COMMIT|DECLARE)/.test(sql))).toEqual(
      [],
    );
    await db.exec('CLOSE ALL; DELETE FROM BUYER; DELETE FROM TL10');
    ran += accesses.length;
  }
  expect(ran).toBeGreaterThan(10);
});

describe('the samples', () => {
  const folder = 'samples/design';
  const sources = readdirSync(folder).map((name) =>
    sourceOf(readFileSync(`${folder}/${name}`, 'utf8'), name),
  );
  const repository = new Repository(readExport(sources).design);
  const programs = new Map(
    repository.generables().map((entity) => [entity.code, printProgram(generateProgram(entity, repository))]),
  );
  const order = (customer: number, number: number, more: Hosts = {}) => ({
    'OR10-CUSTNO': customer,
    'OR10-ORDNO': number,
    ...more,
  });
  const data = { 'OR10-ORDDAT': '20010102', 'OR10-AMOUNT': 75.5, 'OR10-STATE': 'S' };

  test.each([
    ['ORS010', '21 13'],
    ['ORS020', '13 21'],
  ])('every statement of %s', async (code, extracted) => {
    const program = new Embedded(db, programs.get(code)!);
    for (const access of ['R', 'RA', 'RU'])
      expect(await program.run(`F80-OR10-${access}`, order(1, 8))).toEqual(order(1, 8, data));
    expect(keysOf(await program.list('F80-OR10', order(1, 4)))).toBe('18 21');
    const rows = await program.list('F80BA', { 'OV10-MINAMT': 100 });
    // UNSHIPPED keeps the standard order, and BIGORDERS has its own.
    expect(keysOf(rows)).toBe(extracted);
    expect(await program.run('F80-OR10-W', order(3, 1, data))).toBe(1);
    expect(await program.run('F80-OR10-RW', order(2, 1))).toBe(1);
    expect(await program.run('F80-OR10-D', order(1, 3))).toBe(1);
    expect(await program.list('F80-OR10', order(0, 0))).toEqual(
      [
        [1, 8],
        [2, 1],
        [3, 1],
      ].map((keys) => [...keys, ...Object.values(data)]),
    );
    expect(program.left).toEqual([]);
  });

  test('no other sample has an access', () => {
    const accessing = [...programs].filter(([, cobol]) =>
      statementsOf(cobol).some(({ sql }) => /^(?:SELECT|INSERT|UPDATE|DELETE|DECLARE)/.test(sql)),
    );
    expect(accessing.map(([code]) => code).sort()).toEqual(['ORS010', 'ORS020']);
  });
});
