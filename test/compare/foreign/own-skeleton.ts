/** A Server of two Views, its design, and the same Server written on skeletons that share no label with repac's. */
export const BANK = [
  ' *BANK            BNK0033',
  ' CACCT  ACCOUNT                             RX(4)      X(4)      D',
  ' CBAL   BALANCE                             R9(5)      9(5)      D',
  ' AVVVIEWS                               V',
  ' 2VV10ACCOUNT',
  ' 3010ACCT                  U',
  ' 3020BAL',
  ' 2VV20CARD',
  ' 3010ACCT                  U',
  ' H1AC    SERVICES                      S X',
  ' H1ACS010ACCOUNT                       S   ACS010',
  ' H3 VV1000                                          S1',
  ' H3 VV2000                                          S1',
  ' M££USER00 60/CA/15/BONUS/',
  ' M££USER00*BONUS/',
  ' M££USER01 60/DA/15/CLOSE/',
  ' M££USER01*CLOSE/',
  ' P60  000N  VIEW                            05*CVV10',
  " P60CA100MES'BONUS ASKED'",
  ' P60CD000N  PAY                             20ITVV10-BAL > 10',
  ' P60CD100A  100 VV10-BAL',
  " P60CD110MES'PAID'",
  ' P60CF000N  LOG                             20BL',
  " P60CF100MES'LOGGED'",
  " P60DA100MES'ACCOUNT CLOSED'",
].join('\n');

/** A line that ends with `|` and a tag has that tag. The others have the program's. */
const server = (procedure: string) =>
  `
 IDENTIFICATION DIVISION.
 PROGRAM-ID. ACS010.
 DATA DIVISION.
 WORKING-STORAGE SECTION.
 01  WANTS-BONUS PIC X VALUE 'N'.
 01  CALL-COUNT PIC 9(4) VALUE ZERO.
 LINKAGE SECTION.
 01  REQUEST.
     02  TECH-VIEW PIC X(4).
     02  TECH-SRVUSR PIC X(27).
         88  ASKS-CLOSE VALUE 'CLOSE'.
     02  VV10.
         05  VV10-ACCT PIC X(4).
         05  VV10-BAL PIC 9(5).
     02  VV20.
         05  VV20-ACCT PIC X(4).
 PROCEDURE DIVISION USING REQUEST.
 TAKE-REQUEST.
     ADD 1 TO CALL-COUNT.
     IF TECH-VIEW = 'VV10' PERFORM SERVE-ACCOUNT THRU SERVED.
     IF TECH-VIEW = 'VV20' MOVE SPACE TO TECH-SRVUSR.
     GOBACK.
 SERVE-ACCOUNT.${procedure}`
    .split('\n')
    .filter(Boolean)
    .map((line) => {
      const [text = '', tag = 'ACS010'] = line.split('|');
      return `      ${text.padEnd(66)}${tag}`;
    })
    .join('\n');

const BODIES = `
 GIVE-BONUS.|P000
     DISPLAY 'BONUS ASKED'.|P100
 PAY-IT.|P000
     IF VV10-BAL > 10|P000
        ADD 100 TO VV10-BAL|P100
        DISPLAY 'PAID'|P110
     END-IF.|P110
 LOG-IT.|P000
     DISPLAY 'LOGGED'.|P100
 BONUS-DONE. EXIT.|P100
 SHUT-ACCOUNT.|P000
     DISPLAY 'ACCOUNT CLOSED'.|P100`;

export const OWN_SKELETONS = {
  'jumps over each service': server(`
 TRY-BONUS.|££USER
     IF TECH-SRVUSR NOT = 'BONUS' GO TO BONUS-DONE.|££USER
     DISPLAY 'BONUS ASKED'.|P100
 PAY-IT. IF VV10-BAL > 10|P000
     NEXT SENTENCE ELSE GO TO PAY-DONE.|P000
     ADD 100 TO VV10-BAL|P100
     DISPLAY 'PAID'.|P110
 PAY-DONE. EXIT.|P110
 LOG-IT.|P000
     DISPLAY 'LOGGED'.|P100
 BONUS-DONE. EXIT.|££USER
 TRY-CLOSE.|££USER
     IF NOT ASKS-CLOSE GO TO SERVED.|££USER
     DISPLAY 'ACCOUNT CLOSED'.|P100
 SERVED. EXIT.`),
  'performs each service': server(`
     EVALUATE TECH-SRVUSR
        WHEN 'CLOSE' PERFORM SHUT-ACCOUNT
        WHEN 'BONUS' PERFORM GIVE-BONUS THRU BONUS-DONE
     END-EVALUATE.
 SERVED. EXIT.${BODIES}`),
  'notes the service in a flag': server(`
     MOVE 'N' TO WANTS-BONUS.
     IF TECH-SRVUSR = 'BONUS' MOVE 'Y' TO WANTS-BONUS.
     IF WANTS-BONUS = 'Y' PERFORM GIVE-BONUS THRU BONUS-DONE.
     IF ASKS-CLOSE PERFORM SHUT-ACCOUNT.
 SERVED. EXIT.${BODIES}`),
  'holds the services in one EVALUATE': server(`
     EVALUATE TECH-SRVUSR
        WHEN 'BONUS'
           DISPLAY 'BONUS ASKED'|P100
           IF VV10-BAL > 10|P000
              ADD 100 TO VV10-BAL|P100
              DISPLAY 'PAID'|P110
           END-IF|P110
           DISPLAY 'LOGGED'|P100
        WHEN 'CLOSE'
           DISPLAY 'ACCOUNT CLOSED'|P100
        WHEN OTHER
           MOVE ZERO TO CALL-COUNT
     END-EVALUATE.
 SERVED. EXIT.`),
};
