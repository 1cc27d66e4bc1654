import { expect, test } from '@jest/globals';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { descriptions } from '../../../src/workflows/descriptions/index.js';
import { repac } from '../../support/cli.js';
import { record } from '../../support/design.js';
import { scratchFolder } from '../../support/gnucobol.js';

const filled = ([headings, ...rows]: string[][]) =>
  rows.map((row) =>
    Object.fromEntries(row.flatMap((cell, index) => (cell ? [[headings![index], cell]] : []))),
  );

test('each Program gets two files, from the export or else from its COBOL, and a Macro or a Server none', async () => {
  const folder = scratchFolder();
  const cobol = ['ORB010', 'BLB050', 'ORS010'].map((name) => `samples/cobol/${name}.cbl`);
  expect((await repac('descriptions', 'samples/design/orders.txt', ...cobol, '-o', folder)).code).toBe(0);
  expect(readdirSync(folder).sort()).toEqual([
    'P_BLB050_CD_BIL.csv',
    'P_BLB050_CP_BIL.csv',
    'P_ORB010_CD_ORD.csv',
    'P_ORB010_CP_ORD.csv',
  ]);
  const table = (name: string) =>
    filled(
      readFileSync(join(folder, name), 'utf8')
        .slice(1)
        .split('\r\n')
        .slice(0, -1)
        .map((line) => line.split(',')),
    );
  expect(table('P_ORB010_CP_ORD.csv')).toEqual([
    {
      Macro: 'ORMSUM',
      'Macro name': 'ADD A FIELD TO A TOTAL',
      'Parameter $1': 'WT',
      'Parameter $2': '70',
      'Parameter $3': 'CA',
      'Parameter $4': '1-MV00-AMOUNT',
    },
  ]);
  expect(table('P_BLB050_CD_BIL.csv')).toMatchObject([
    { 'Code in program': 'IV', 'External name': 'INVMST', 'Access mode': 'R', 'Access key': 'INVNO' },
    { 'Code in program': 'PY', 'External name': 'PAYMNT', 'Input-output mode': 'I' },
  ]);
});

test('calls are in order with their continuations, cells stay text, and accents survive', () => {
  const text = [
    record('0', { code: '../X', kind: 'P' }),
    record('M', { macro: 'ZETA', number: '00', values: 'E=AMOUNT/' }),
    record('M', { macro: 'ALPHA', number: '01', values: '=1+1;007;1E5;10/12;\'A\';a,"b";', separator: ';' }),
    record('M', { macro: 'ALPHA', number: '01', continuation: '*', values: 'ÉTÉ À NOËL/' }),
  ].join('\n');
  const [, calls] = descriptions([{ file: 'export', text: `${text}\n` }]).descriptions;
  expect(calls!.file).toBe('P____X_CP_none.csv');
  expect(filled(calls!.rows)).toMatchObject([
    { Macro: 'ALPHA', 'Parameter $2': '007', 'Parameter $A': 'ÉTÉ À NOËL' },
    { Macro: 'ZETA', 'Parameter $1': 'E=AMOUNT' },
  ]);
  expect(calls!.csv).toMatch(/^\uFEFFMacro,/);
  expect(calls!.csv).toContain(`\r\nALPHA,'01,,'=1+1,'007,'1E5,'10/12,''A',"a,""b""",,,,,ÉTÉ À NOËL,`);
});
