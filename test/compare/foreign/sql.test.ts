import { describe, expect, test } from '@jest/globals';
import { audit } from '../../../src/workflows/audit/index.js';
import { writeExport } from '../../../src/syntax/export/index.js';
import { recovered } from '../../support/batch.js';

/** A Server on another skeleton. Lines carry the program's tag, unless they end with `|` and their own. */
const foreign = (files: string, data: string, accesses: string) =>
  `
 IDENTIFICATION DIVISION.
 PROGRAM-ID. PAS010.
${files}
 WORKING-STORAGE SECTION.
 01  IK PIC X.
${data}
 LINKAGE SECTION.
 01  DFHCOMMAREA.
     05  TECH-OPER PIC X.
     05  TECH-SRVUSR PIC X(27).
     05  TECH-EXTNAM PIC X(10).
 PROCEDURE DIVISION.
 FSERVER.
     PERFORM F80-PA10-R THRU F80-FN.
 FSERVER-END.
     GOBACK.
 F80. EXIT.
${accesses}
 F80-KO. MOVE '1' TO IK GO TO F80-FN.
 F80-OK. MOVE '0' TO IK.
 F80-FN. EXIT.`
    .split('\n')
    .filter(Boolean)
    .map((line) => {
      const [text, tag = 'PAS010'] = line.split('|');
      return `      ${text!.padEnd(66)}${tag}`;
    });

const RECORD = `
 01  PA10.
     05  PA10-REGION PIC XX.
     05  PA10-PARCEL PIC S9(7) COMP-3.
     05  PA10-WEIGHT PIC S9(5) COMP-3.`;

const SQL_SERVER = foreign(
  ' DATA DIVISION.',
  `${RECORD}
     EXEC SQL INCLUDE SQLCA END-EXEC.
     EXEC SQL DECLARE LIST-PA10 CURSOR FOR
        SELECT REGION, PARCEL_ID, GRAMS FROM POST.PARCEL
        WHERE REGION = :PA10-REGION AND PARCEL_ID >= :PA10-PARCEL
        ORDER BY REGION, PARCEL_ID END-EXEC.
     EXEC SQL DECLARE CUR2 CURSOR FOR
        select REGION, PARCEL_ID, GRAMS from POST.PARCEL
        where GRAMS > 2000 -- the heavy ones
        order by GRAMS desc END-EXEC.`,
  `
 F80-PA10-R.
     EXEC SQL SELECT REGION, PARCEL_ID, GRAMS
        INTO :PA10-REGION, :PA10-PARCEL, :PA10-WEIGHT
        FROM POST.PARCEL WHERE REGION=:PA10-REGION
        AND PARCEL_ID=:PA10-PARCEL END-EXEC GO TO F80-OK.
 F80-PA10-RU.
     EXEC SQL SELECT * INTO :PA10 FROM POST.PARCEL
        WHERE REGION = :PA10-REGION AND PARCEL_ID = :PA10-PARCEL
     END-EXEC GO TO F80-OK.
 F80-PA10-W.
     EXEC SQL INSERT INTO POST.PARCEL VALUES (:PA10) END-EXEC.
 F80-PA10-RW.
     EXEC SQL UPDATE POST.PARCEL SET GRAMS = :PA10-WEIGHT
        WHERE REGION = :PA10-REGION AND PARCEL_ID = :PA10-PARCEL
        AND GRAMS > 0 END-EXEC GO TO F80-OK.
 F80-PA10-P.
     EXEC SQL OPEN LIST-PA10 END-EXEC.
 F80-PA10-RN.
     EXEC SQL FETCH LIST-PA10
        INTO :PA10-REGION, :PA10-PARCEL, :PA10-WEIGHT END-EXEC.
 F80-PA10-CL.
     EXEC SQL CLOSE LIST-PA10 END-EXEC GO TO F80-OK.
 F80HA.  IF TECH-EXTNAM = 'HEAVY'|££80EX
         NEXT SENTENCE ELSE GO TO F80HA-FN.|££80EX
     EXEC SQL OPEN CUR2 END-EXEC.|££80EX
     EXEC SQL FETCH CUR2|££80EX
        INTO :PA10-REGION, :PA10-PARCEL, :PA10-WEIGHT END-EXEC.|££80EX
     EXEC SQL CLOSE CUR2 END-EXEC.|££80EX
 F80HA-FN. EXIT.|££80EX`,
);

const FILE_SERVER = foreign(
  `
 ENVIRONMENT DIVISION.
 INPUT-OUTPUT SECTION.
 FILE-CONTROL.
     SELECT PARCELS ASSIGN TO DA-I-PARCEL ORGANIZATION IS INDEXED
        ACCESS MODE IS DYNAMIC RECORD KEY IS PA10-PARCEL
        ALTERNATE KEY PA10-REGION WITH DUPLICATES.
 DATA DIVISION.
 FILE SECTION.
 FD  PARCELS.${RECORD}`,
  '',
  `
 F80-PA10-R.
     READ PARCELS INVALID KEY GO TO F80-KO. GO TO F80-OK.
 F80-PA10-P.
     START PARCELS KEY NOT LESS THAN PA10-REGION
        INVALID KEY GO TO F80-KO.
 F80-PA10-RN.
     READ PARCELS NEXT AT END GO TO F80-KO. GO TO F80-OK.`,
);

const CICS_SERVER = foreign(
  ' DATA DIVISION.',
  RECORD,
  `
 F80-PA10-R.
     EXEC CICS READ DATASET('PARCEL  ') INTO(PA10)
        RIDFLD(PA10-PARCEL) END-EXEC GO TO F80-OK.`,
);

const design = (cobol: string[], codes: RegExp) =>
  writeExport(recovered(cobol).design)
    .filter((line) => codes.test(line))
    .map((line) => line.replace(/ +/g, ' ').trim());

describe('a Server on another skeleton', () => {
  test('gives its table, columns, keys and control break', () => {
    expect(design(SQL_SERVER, /^ (?:3|L4|H3)/)).toEqual([
      '3010REGION',
      '3020PARCEL PARCEL_ID',
      '3030WEIGHT GRAMS',
      'L4001TPA10POST.PARCEL',
      'H3RPA1000 XA REGIONEH1SQLDB',
      'H3RPA1001 PARCEL',
    ]);
  });

  test('gives the -GG lines of what is not standard', () => {
    expect(design(SQL_SERVER, /^ V3G/).map((line) => line.slice(7))).toEqual([
      ...['SQL RU', 'COLUMN * :PA10', 'PARAM'],
      ...['SQL W', 'ACCESS INSERT INTO POST.PARCEL VALUES (:PA10)'],
      ...['SQL RW', 'WHERE ADD SQL-WEIGHT > 0'],
      ...['SQL EX HEAVY', 'WHERE SQL-WEIGHT > 2000', 'ORDER SQL-WEIGHT DESC'],
    ]);
  });

  test('gives the keys of its files', () => {
    expect([FILE_SERVER, CICS_SERVER].map((cobol) => design(cobol, /^ H3/))).toEqual([
      ['H3RPA1000 PARCEL V1PARCEL', 'H3RPA1001 A REGION 3'],
      ['H3 PA1000 L PARCEL V1PARCEL'],
    ]);
  });

  test.each(Object.entries({ SQL_SERVER, FILE_SERVER, CICS_SERVER }))(
    '%s does not drift from its own design',
    async (_name, cobol) => {
      const { programs } = await audit([{ file: 'PAS010.cbl', text: cobol.join('\n') }]);
      expect(programs.flatMap(({ differences }) => differences.filter(({ drift }) => drift))).toEqual([]);
    },
  );
});
