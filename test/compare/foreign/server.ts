/** Lays out lines written as `text|tag`. A line with no tag carries the program's code; `|` alone leaves it blank. */
export function cobol(code: string, text: string) {
  return text
    .split('\n')
    .filter(Boolean)
    .map((line, index) => {
      const [body = '', tag = code] = line.split('|');
      return (String((index + 1) * 10).padStart(6, '0') + body.trimEnd().padEnd(66) + tag).trimEnd();
    });
}

/** A Server on a skeleton that is not repac's. `body` is the block of its View. */
export const foreignServer = (body: string, work = '') =>
  cobol(
    'ORS020',
    `
 IDENTIFICATION DIVISION.
 PROGRAM-ID. ORS020.
 ENVIRONMENT DIVISION.
 DATA DIVISION.
 WORKING-STORAGE SECTION.
 01  WSS-BEGIN.
     05 IK PIC X.
     05 CATM PIC X.
 01  OR10.
     10 OR10-CUSTNO PIC 9(6).
     10 OR10-ORDNO PIC 9(8).
     10 OR10-STATE PIC X.
${work}
 LINKAGE SECTION.
 01  DFHCOMMAREA.
   02 TECH.
     05 TECH-OPER PIC X.
     05 TECH-SRVUSR PIC X(27).
        88 ASKS-SHIP VALUE 'SHIP'.
     05 TECH-EXTNAM PIC X(10).
   02 OV10.
     10 OV10-MINAMT PIC S9(7)V99.
     10 OV10-LINE OCCURS 20.
       11 OV10-CUSTNO PIC 9(6).
       11 OV10-ORDNO PIC 9(8).
       11 OV10-STATE PIC X.
 PROCEDURE DIVISION.
 A000-MAIN.
     IF TECH-SRVUSR = SPACES OR TECH-EXTNAM NOT = ' '
        MOVE '0' TO IK.
 B000-OV10.
     MOVE OV10-CUSTNO (1) TO OR10-CUSTNO
     MOVE OV10-ORDNO (1) TO OR10-ORDNO
     PERFORM F80-OR10-R THRU F80-FN.
${body}
 Z000-END.
     GOBACK.
 F80-OR10-R.
     EXEC SQL SELECT CUSTNO, ORDNO, STATE
          INTO :OR10-CUSTNO, :OR10-ORDNO, :OR10-STATE
          FROM CUSTOMER_ORDER
          WHERE CUSTNO = :OR10-CUSTNO AND ORDNO = :OR10-ORDNO
     END-EXEC
     GO TO F80-OK.
 F80-KO. MOVE '1' TO IK GO TO F80-FN.
 F80-OK. MOVE '0' TO IK.
 F80-FN. EXIT.
`,
  );
