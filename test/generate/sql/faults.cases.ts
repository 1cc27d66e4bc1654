import { describe, expect, test } from '@jest/globals';
import { placing } from './cases.js';
import { findingsOf, macro, stockServer, type Stock } from './designs.js';

describe('faults', () => {
  const method = macro('££80EX', '00', 'BA/ST10/EX/NONE/', 'TITLE/');

  test.each<[Stock, string]>([
    [{ gg: ['SQL R', 'WHERE SQL-PRICE > 0'] }, 'cannot-generate: SQL-PRICE names no Data Element'],
    [{ gg: ['SQL R', 'WHERE (SQL-STOCK > 0'] }, 'a parenthesis is not closed'],
    [{ gg: ['SQL R', "WHERE SQL-LABEL = 'A"] }, 'a literal is not closed'],
    [{ gg: ['SQL R', 'COLUMN COUNT(*)'] }, 'Column COUNT(*) needs a host variable'],
    [{ gg: ['SQL W', 'WHERE SQL-STOCK > 0'] }, 'ignored-sql-clause: WHERE is left out'],
    [{ gg: ['SQL R'], block: { type: 'QR' } }, 'no effect on an RDMS Block'],
    [{ item: { key: 'LOWEST' } }, 'The key LOWEST is not a column'],
    [{ more: [method] }, 'describe no extraction method NONE'],
    [{ more: [placing(['ST20 R'])] }, 'ST20 is not called with an SQL organization'],
    [{ more: [placing(['ST10 Z9'])] }, 'describe no access Z9'],
    [{ more: [placing(['ST10'])] }, 'it takes a Segment code'],
    [
      { gg: ['SQL D1 DC', 'ORDER SQL-LABEL'], more: [placing(['ST10 D1'])] },
      'Cursor C_ST10 is declared twice',
    ],
    [{ gg: ['SQL D1 DC TOTALS'], more: [placing(['ST10 D1'])] }, 'which only ££80EX can place'],
  ])('%j', (stock, message) => {
    expect(findingsOf(stockServer(stock))).toEqual([expect.stringContaining(message)]);
  });
});
