000100 IDENTIFICATION DIVISION.
000200 PROGRAM-ID.  ORS010.                                             ORS010
000300 AUTHOR.         ORDER LIST.                                      ORS010
000400 DATE-COMPILED.   01/01/00.                                       ORS010
000500 ENVIRONMENT DIVISION.                                            ORS010
000600 CONFIGURATION SECTION.                                           ORS010
000700 SOURCE-COMPUTER. IBM-370.                                        ORS010
000800 OBJECT-COMPUTER. IBM-370.                                        ORS010
000900 DATA DIVISION.                                                   ORS010
001000 WORKING-STORAGE SECTION.                                         ORS010
001100 01  WSS-BEGIN.                                                   ORS010
001200        05  FILLER              PICTURE X(7) VALUE 'WORKING'.     ORS010
001300        05  IK                  PICTURE X.                        ORS010
001400        05  OPERS               PICTURE X.                        ORS010
001500        05  OPERT               PICTURE X.                        ORS010
001600        05  OPERB               PICTURE X.                        ORS010
001700        05  OPERV               PICTURE X.                        ORS010
001800        05  CATX                PICTURE X.                        ORS010
001900        05  CATM                PICTURE X.                        ORS010
002000        88  CATM-EITHER         VALUE 'X' 'Y' 'Z'.                ORS010
002100        05  ROW-ER              PICTURE X.                        ORS010
002200        05  LIST-STEP           PICTURE X.                        ORS010
002300        05  ERROR-NAME          PICTURE X(6).                     ORS010
002400        05  ERROR-CODE          PICTURE X(4).                     ORS010
002500        05  ERROR-IGNORED       PICTURE X(4).                     ORS010
002600        05  ACCESS-IN-HAND.                                       ORS010
002700        10  SEGMENT-IN-HAND     PICTURE X(4).                     ORS010
002800        10  CATEGORY-IN-HAND    PICTURE X.                        ORS010
002900        05  CF-OR10             PICTURE X.                        ORS010
003000        05  CATM-OR10           PICTURE X.                        ORS010
003100 01  DATE-CHECKED.                                                ORS010
003200        05  DATE-YEAR           PICTURE X(4).                     ORS010
003300        05  DATE-NUMBER         REDEFINES DATE-YEAR PICTURE 9(4). ORS010
003400        05  DATE-MONTH          PICTURE XX.                       ORS010
003500        05  DATE-DAY            PICTURE XX.                       ORS010
003600 01  DATE-LAST                  PICTURE XX.                       ORS010
003700 01  PACBASE-CONSTANTS.                                           ORS010
003800     05  FILLER  PICTURE X(60)   VALUE                            ORS010
003900               '0412 ORD01/01/00ORS010ORS010  00:00:00DEMO        ORS010
004000-     '01/01/2000'.                                               ORS010
004100 01  CONSTANTS-PACBASE REDEFINES PACBASE-CONSTANTS.               ORS010
004200     05  SESSI   PICTURE X(5).                                    ORS010
004300     05  LIBRA   PICTURE X(3).                                    ORS010
004400     05  DATGN   PICTURE X(8).                                    ORS010
004500     05  PROGR   PICTURE X(6).                                    ORS010
004600     05  PROGE   PICTURE X(8).                                    ORS010
004700     05  TIMGN   PICTURE X(8).                                    ORS010
004800     05  USERCO  PICTURE X(8).                                    ORS010
004900     05  COBASE  PICTURE X(4).                                    ORS010
005000     05  DATGNC  PICTURE X(10).                                   ORS010
005100 01  DATCE.                                                       ORS010
005200   05  CENTUR   PICTURE XX   VALUE '19'.                          ORS010
005300   05  DATOR.                                                     ORS010
005400     10  DATOA  PICTURE XX.                                       ORS010
005500     10  DATOM  PICTURE XX.                                       ORS010
005600     10  DATOJ  PICTURE XX.                                       ORS010
005700 01  PACBASE-INDEXES            COMPUTATIONAL.                    ORS010
005800        05  TALLI               PICTURE S9(4) VALUE ZERO.         ORS010
005900        05  ICATR               PICTURE S9(4) VALUE ZERO.         ORS010
006000        05  ICATRC              PICTURE S9(4) VALUE ZERO.         ORS010
006100        05  IRR                 PICTURE S9(4) VALUE ZERO.         ORS010
006200        05  ERROR-ROW           PICTURE S9(4) VALUE ZERO.         ORS010
006300        05  J-ERROR             PICTURE S9(4) VALUE ZERO.         ORS010
006400        05  J-OCCURS-1          PICTURE S9(4) VALUE ZERO.         ORS010
006500        05  J-OCCURS-2          PICTURE S9(4) VALUE ZERO.         ORS010
006600        05  J-OCCURS-3          PICTURE S9(4) VALUE ZERO.         ORS010
006700 01  START-OV10                 PICTURE X(32).                    ORS010
006800 01  1-CH-OV10.                                                   ORS010
006900        05  1-CH-OV10-CUSTNO    PICTURE X.                        ORS010
007000        05  1-CH-OV10-ORDNO     PICTURE X.                        ORS010
007100        05  1-CH-OV10-ORDDAT    PICTURE X.                        ORS010
007200        05  1-CH-OV10-AMOUNT    PICTURE X.                        ORS010
007300        05  1-CH-OV10-STATE     PICTURE X.                        ORS010
007400 01  ACCESS-AREA.                                                 ORS010
007500     05  ACCESS-STATUS PICTURE XX VALUE SPACE.                    ORS010
007600     05  ACCESS-DETAIL PICTURE X(10) VALUE SPACE.                 ORS010
007700     05  ACCESS-SQLCODE PICTURE -(9)9.                            ORS010
007800 01  SQLCA.                                                       ORS010
007900     05  SQLCAID  PICTURE X(8).                                   ORS010
008000     05  SQLCABC  PICTURE S9(9) COMPUTATIONAL-5.                  ORS010
008100     05  SQLCODE  PICTURE S9(9) COMPUTATIONAL-5.                  ORS010
008200     05  SQLERRM.                                                 ORS010
008300         49  SQLERRML PICTURE S9(4) COMPUTATIONAL-5.              ORS010
008400         49  SQLERRMC PICTURE X(70).                              ORS010
008500     05  SQLERRP  PICTURE X(8).                                   ORS010
008600     05  SQLERRD  PICTURE S9(9) COMPUTATIONAL-5 OCCURS 6.         ORS010
008700     05  SQLWARN  PICTURE X(11).                                  ORS010
008800     05  SQLSTATE PICTURE X(5).                                   ORS010
008900*BEGIN DB2          OR10 BLOCK ORDB01 Q2                          ORS010
009000 01                 OR10.                                         ORS010
009100      10            OR10-CUSTNO PICTURE  9(6).                    ORS010
009200      10            OR10-ORDNO  PICTURE  9(8).                    ORS010
009300      10            OR10-ORDDAT PICTURE  X(8).                    ORS010
009400      10            OR10-AMOUNT PICTURE  S9(7)V99.                ORS010
009500      10            OR10-STATE  PICTURE  X.                       ORS010
009600*END DB2                                                          ORS010
009700     EXEC SQL                                                     ORS010
009800       DECLARE C_OR10 CURSOR FOR SELECT                           ORS010
009900              CUSTOMER_NO,                                        ORS010
010000              ORDER_NO,                                           ORS010
010100              ORDDAT,                                             ORS010
010200              AMOUNT,                                             ORS010
010300              STATE                                               ORS010
010400       FROM   CUSTOMER_ORDER                                      ORS010
010500       WHERE  CUSTOMER_NO > :OR10-CUSTNO                          ORS010
010600              OR (CUSTOMER_NO = :OR10-CUSTNO AND ORDER_NO >=      ORS010
010700                :OR10-ORDNO)                                      ORS010
010800       ORDER BY CUSTOMER_NO,                                      ORS010
010900              ORDER_NO                                            ORS010
011000     END-EXEC.                                                    ORS010
011100 01               WC00-CALLS PICTURE 9(5) VALUE ZERO.             *WC100
011200 LINKAGE SECTION.                                                 ORS010
011300 01  DFHCOMMAREA.                                                 ORS010
011400     02  TECH-BUFFER.                                             ORS010
011500        05  TECH-OPER           PICTURE X.                        ORS010
011600        05  TECH-VIEW           PICTURE X(4).                     ORS010
011700        05  TECH-SRVUSR         PICTURE X(27).                    ORS010
011800        05  TECH-EXTNAM         PICTURE X(10).                    ORS010
011900        05  TECH-NUVERS         PICTURE X(8).                     ORS010
012000        05  TECH-ROWS           PICTURE 9(4).                     ORS010
012100        05  TECH-LOCK           PICTURE X(16).                    ORS010
012200        05  TECH-STATUS         PICTURE XX.                       ORS010
012300        05  TECH-COUNT          PICTURE 9(4).                     ORS010
012400        05  TECH-MORE           PICTURE X.                        ORS010
012500        05  TECH-ERRDAT         PICTURE 9(3).                     ORS010
012600        05  TECH-ERRACC         PICTURE 9(3).                     ORS010
012700     02  A-CATM.                                                  ORS010
012800        05  A-CATM-CA           PICTURE X.                        ORS010
012900        05  A-CATM-CR           PICTURE X OCCURS 20.              ORS010
013000        05  A-CATM-CZ           PICTURE X.                        ORS010
013100     02  VIEW-DATA              PICTURE X(681).                   ORS010
013200     02  OV10-VIEW-DATA         REDEFINES VIEW-DATA.              ORS010
013300      03  OV10.                                                   ORS010
013400       04  OV10-CAT-A.                                            ORS010
013500      10            OV10-MINAMT PICTURE  S9(7)V99.                ORS010
013600       04  1-OV10-CAT-A         REDEFINES OV10-CAT-A.             ORS010
013700      10          1-OV10-MINAMT PICTURE  S9(7)V99.                ORS010
013800       04  OV10-CAT-R           OCCURS 20.                        ORS010
013900      10            OV10-CUSTNO PICTURE  9(6).                    ORS010
014000      10            OV10-ORDNO  PICTURE  9(8).                    ORS010
014100      10            OV10-ORDDAT PICTURE  X(8).                    ORS010
014200      10            OV10-AMOUNT PICTURE  S9(7)V99.                ORS010
014300      10            OV10-STATE  PICTURE  X.                       ORS010
014400      03  1-OV10.                                                 ORS010
014500      10          1-OV10-CUSTNO PICTURE  9(6).                    ORS010
014600      10          1-OV10-ORDNO  PICTURE  9(8).                    ORS010
014700      10          1-OV10-ORDDAT PICTURE  X(8).                    ORS010
014800      10          1-OV10-AMOUNT PICTURE  S9(7)V99.                ORS010
014900      10          1-OV10-STATE  PICTURE  X.                       ORS010
015000     02  PRESENCE-VECTOR        PICTURE X(100).                   ORS010
015100     02  CH-OV10                REDEFINES PRESENCE-VECTOR.        ORS010
015200      03  CH-OV10-CAT-R         OCCURS 20.                        ORS010
015300        05  CH-OV10-CUSTNO      PICTURE X.                        ORS010
015400        05  CH-OV10-ORDNO       PICTURE X.                        ORS010
015500        05  CH-OV10-ORDDAT      PICTURE X.                        ORS010
015600        05  CH-OV10-AMOUNT      PICTURE X.                        ORS010
015700        05  CH-OV10-STATE       PICTURE X.                        ORS010
015800     02  ERRORS.                                                  ORS010
015900      03  ERRDAT                OCCURS 1.                         ORS010
016000        05  ERRDAT-NAME         PICTURE X(6).                     ORS010
016100        05  ERRDAT-ROW          PICTURE 9(4).                     ORS010
016200        05  ERRDAT-CODE         PICTURE X(4).                     ORS010
016300      03  ERRACC                OCCURS 5.                         ORS010
016400        05  ERRACC-NAME         PICTURE X(6).                     ORS010
016500        05  ERRACC-ROW          PICTURE 9(4).                     ORS010
016600        05  ERRACC-CODE         PICTURE X(4).                     ORS010
016700     EXEC SQL                                                     ££80EX
016800       DECLARE C_OR10_BIGORDERS CURSOR FOR SELECT                 ££80EX
016900              CUSTOMER_NO,                                        ££80EX
017000              ORDER_NO,                                           ££80EX
017100              ORDDAT,                                             ££80EX
017200              AMOUNT,                                             ££80EX
017300              STATE                                               ££80EX
017400       FROM   CUSTOMER_ORDER                                      ££80EX
017500       WHERE  AMOUNT >= :OV10-MINAMT                              ££80EX
017600       ORDER BY AMOUNT DESC                                       ££80EX
017700     END-EXEC.                                                    ££80EX
017800 PROCEDURE DIVISION USING DFHCOMMAREA.                            ORS010
017900*NSERVER.  NOTE *************************************.            ORS010
018000*               *                                   *             ORS010
018100*               *START OF THE SERVER                *             ORS010
018200*               *                                   *             ORS010
018300*               *************************************.            ORS010
018400 FSERVER.                                                         ORS010
018500     MOVE '00' TO TECH-STATUS                                     ORS010
018600     MOVE 'N' TO TECH-MORE                                        ORS010
018700     MOVE ZERO TO TECH-COUNT TECH-ERRDAT TECH-ERRACC              ORS010
018800     INITIALIZE ERRORS                                            ORS010
018900     MOVE '0' TO OPERS OPERT OPERB OPERV ROW-ER IK                ORS010
019000     MOVE ZERO TO ICATR ERROR-ROW                                 ORS010
019100     MOVE SPACE TO CATM CATX                                      ORS010
019200     IF TECH-SRVUSR = LOW-VALUE                                   ORS010
019300         MOVE SPACE TO TECH-SRVUSR                                ORS010
019400     END-IF                                                       ORS010
019500     IF TECH-EXTNAM = LOW-VALUE                                   ORS010
019600         MOVE SPACE TO TECH-EXTNAM                                ORS010
019700     END-IF.                                                      ORS010
019800     EVALUATE TECH-OPER                                           ORS010
019900         WHEN 'L'                                                 ORS010
020000             MOVE '1' TO OPERS                                    ORS010
020100         WHEN 'E'                                                 ORS010
020200             MOVE '1' TO OPERV                                    ORS010
020300         WHEN 'M'                                                 ORS010
020400             MOVE '1' TO OPERV OPERT                              ORS010
020500         WHEN 'X'                                                 ORS010
020600             MOVE '1' TO OPERV OPERS                              ORS010
020700         WHEN 'T'                                                 ORS010
020800             MOVE '1' TO OPERV OPERT OPERS                        ORS010
020900         WHEN 'U'                                                 ORS010
021000             CONTINUE                                             ORS010
021100         WHEN 'K'                                                 ORS010
021200             MOVE '1' TO OPERB OPERS                              ORS010
021300         WHEN 'F'                                                 ORS010
021400             MOVE '2' TO OPERB                                    ORS010
021500         WHEN OTHER                                               ORS010
021600             MOVE 'OP' TO TECH-STATUS                             ORS010
021700     END-EVALUATE.                                                ORS010
021800     IF TECH-VIEW = SPACE OR LOW-VALUE                            ORS010
021900         MOVE 'OV10' TO TECH-VIEW                                 ORS010
022000     END-IF.                                                      ORS010
022100     IF NOT (TECH-VIEW = 'OV10')                                  ORS010
022200         MOVE 'VW' TO TECH-STATUS                                 ORS010
022300     END-IF.                                                      ORS010
022400     IF TECH-STATUS NOT = '00'                                    ORS010
022500         GO TO FSERVER-END                                        ORS010
022600     END-IF.                                                      ORS010
022700 FSERVER-FN. EXIT.                                                ORS010
022800*NOV10.    NOTE *************************************.            ORS010
022900*               *                                   *             ORS010
023000*               *LOGICAL VIEW OV10                  *             ORS010
023100*               *                                   *             ORS010
023200*               *************************************.            ORS010
023300 FOV10.                                                           ORS010
023400     IF TECH-VIEW NOT = 'OV10'                                    ORS010
023500         GO TO FOV10-FN.                                          ORS010
023600     MOVE 20 TO ICATRC                                            ORS010
023700     IF TECH-ROWS NUMERIC                                         ORS010
023800         IF TECH-ROWS > ZERO AND < ICATRC                         ORS010
023900             MOVE TECH-ROWS TO ICATRC                             ORS010
024000         END-IF                                                   ORS010
024100     END-IF                                                       ORS010
024200     MOVE ICATRC TO IRR                                           ORS010
024300     MOVE SPACE TO 1-CH-OV10                                      ORS010
024400     IF 1-OV10-MINAMT NOT NUMERIC                                 ORS010
024500         MOVE ZERO TO 1-OV10-MINAMT                               ORS010
024600     END-IF.                                                      ORS010
024700*NOV10-USER.                                                      ORS010
024800*          NOTE *USER SERVICES                      *.            ORS010
024900 FOV10-USER.                                                      ORS010
025000     IF TECH-SRVUSR = SPACE                                       ORS010
025100         GO TO FOV10-USER-FN.                                     ORS010
025200*PROTECTED                                                        ££USER
025300*N50BA.    NOTE *COUNT A CALL                       *.            ££USER
025400 F50BA.    IF    TECH-SRVUSR = 'COUNTCALL'                        ££USER
025500           NEXT SENTENCE ELSE GO TO     F50BA-FN.                 ££USER
025600     ADD         1 TO WC00-CALLS.                                 P100
025700 F50BA-FN. EXIT.                                                  ££USER
025800 FOV10-USER-FN. EXIT.                                             ORS010
025900 FOV10-010.                                                       ORS010
026000     MOVE 1-OV10 TO START-OV10.                                   ORS010
026100*NOV10-CHKD.                                                      ORS010
026200*          NOTE *DATA CHECKS                        *.            ORS010
026300 FOV10-CHKD.                                                      ORS010
026400     IF OPERV = '0'                                               ORS010
026500         GO TO FOV10-CHKD-FN.                                     ORS010
026600 FOV10-CHKD-CATR.                                                 ORS010
026700     MOVE 'R' TO CATX                                             ORS010
026800     MOVE ZERO TO ICATR.                                          ORS010
026900 FOV10-CHKD-CATR-ROW.                                             ORS010
027000     IF ICATR NOT < ICATRC                                        ORS010
027100         GO TO FOV10-CHKD-CATR-END                                ORS010
027200     END-IF                                                       ORS010
027300     ADD 1 TO ICATR                                               ORS010
027400     MOVE A-CATM-CR (ICATR) TO CATM                               ORS010
027500     IF CATM-EITHER                                               ORS010
027600         MOVE 'X' TO CATM                                         ORS010
027700     END-IF                                                       ORS010
027800     IF CATM = SPACE OR LOW-VALUE                                 ORS010
027900         GO TO FOV10-CHKD-CATR-ROW                                ORS010
028000     END-IF                                                       ORS010
028100     MOVE '0' TO ROW-ER                                           ORS010
028200     MOVE OV10-CAT-R (ICATR) TO 1-OV10                            ORS010
028300     MOVE CH-OV10-CAT-R (ICATR) TO 1-CH-OV10.                     ORS010
028400 FOV10-CHKD-CATR-SRVL.                                            ORS010
028500     IF NOT (CATM = 'C' OR 'M' OR 'A' OR 'X')                     ORS010
028600         MOVE 'CATM' TO ERROR-NAME                                ORS010
028700         MOVE '5' TO ERROR-CODE                                   ORS010
028800         PERFORM FSERVER-ERRDAT THRU FSERVER-ERRDAT-FN            ORS010
028900     END-IF.                                                      ORS010
029000     EVALUATE TRUE                                                ORS010
029100         WHEN 1-CH-OV10-CUSTNO = 'P'                              ORS010
029200                 OR 1-OV10-CUSTNO (1:) = SPACE OR LOW-VALUE       ORS010
029300             MOVE 'CUSTNO' TO ERROR-NAME                          ORS010
029400             MOVE '2' TO ERROR-CODE                               ORS010
029500             PERFORM FSERVER-ERRDAT THRU FSERVER-ERRDAT-FN        ORS010
029600         WHEN 1-OV10-CUSTNO NOT NUMERIC                           ORS010
029700             MOVE 'CUSTNO' TO ERROR-NAME                          ORS010
029800             MOVE '4' TO ERROR-CODE                               ORS010
029900             PERFORM FSERVER-ERRDAT THRU FSERVER-ERRDAT-FN        ORS010
030000     END-EVALUATE.                                                ORS010
030100     EVALUATE TRUE                                                ORS010
030200         WHEN 1-CH-OV10-ORDNO = 'P'                               ORS010
030300                 OR 1-OV10-ORDNO (1:) = SPACE OR LOW-VALUE        ORS010
030400             MOVE 'ORDNO' TO ERROR-NAME                           ORS010
030500             MOVE '2' TO ERROR-CODE                               ORS010
030600             PERFORM FSERVER-ERRDAT THRU FSERVER-ERRDAT-FN        ORS010
030700         WHEN 1-OV10-ORDNO NOT NUMERIC                            ORS010
030800             MOVE 'ORDNO' TO ERROR-NAME                           ORS010
030900             MOVE '4' TO ERROR-CODE                               ORS010
031000             PERFORM FSERVER-ERRDAT THRU FSERVER-ERRDAT-FN        ORS010
031100     END-EVALUATE.                                                ORS010
031200     IF CATM NOT = 'A'                                            ORS010
031300         EVALUATE TRUE                                            ORS010
031400             WHEN 1-CH-OV10-ORDDAT = 'P'                          ORS010
031500                     OR 1-OV10-ORDDAT = SPACE OR LOW-VALUE        ORS010
031600                 CONTINUE                                         ORS010
031700             WHEN OTHER                                           ORS010
031800                 MOVE '2000' TO DATE-YEAR                         ORS010
031900                 MOVE 1-OV10-ORDDAT (1:4) TO DATE-YEAR            ORS010
032000                 MOVE 1-OV10-ORDDAT (5:2) TO DATE-MONTH           ORS010
032100                 MOVE 1-OV10-ORDDAT (7:2) TO DATE-DAY             ORS010
032200                 PERFORM FSERVER-DATE THRU FSERVER-DATE-FN        ORS010
032300                 IF IK = '1'                                      ORS010
032400                     MOVE 'ORDDAT' TO ERROR-NAME                  ORS010
032500                     MOVE '5' TO ERROR-CODE                       ORS010
032600                     PERFORM FSERVER-ERRDAT THRU FSERVER-ERRDAT-FNORS010
032700                 END-IF                                           ORS010
032800         END-EVALUATE                                             ORS010
032900     END-IF.                                                      ORS010
033000     IF CATM NOT = 'A'                                            ORS010
033100         EVALUATE TRUE                                            ORS010
033200             WHEN 1-CH-OV10-AMOUNT = 'P'                          ORS010
033300                     OR 1-OV10-AMOUNT (1:) = SPACE OR LOW-VALUE   ORS010
033400                 CONTINUE                                         ORS010
033500             WHEN 1-OV10-AMOUNT NOT NUMERIC                       ORS010
033600                 MOVE 'AMOUNT' TO ERROR-NAME                      ORS010
033700                 MOVE '4' TO ERROR-CODE                           ORS010
033800                 PERFORM FSERVER-ERRDAT THRU FSERVER-ERRDAT-FN    ORS010
033900         END-EVALUATE                                             ORS010
034000     END-IF.                                                      ORS010
034100     IF CATM NOT = 'A'                                            ORS010
034200         EVALUATE TRUE                                            ORS010
034300             WHEN 1-CH-OV10-STATE = 'P'                           ORS010
034400                     OR 1-OV10-STATE = SPACE OR LOW-VALUE         ORS010
034500                 CONTINUE                                         ORS010
034600             WHEN 1-OV10-STATE = 'O'                              ORS010
034700                     OR 1-OV10-STATE = 'S'                        ORS010
034800                 CONTINUE                                         ORS010
034900             WHEN OTHER                                           ORS010
035000                 MOVE 'STATE' TO ERROR-NAME                       ORS010
035100                 MOVE '5' TO ERROR-CODE                           ORS010
035200                 PERFORM FSERVER-ERRDAT THRU FSERVER-ERRDAT-FN    ORS010
035300         END-EVALUATE                                             ORS010
035400     END-IF.                                                      ORS010
035500 FOV10-CHKD-CATR-SRVL-FN. EXIT.                                   ORS010
035600 FOV10-CHKD-CATR-NXT.                                             ORS010
035700     MOVE 1-OV10 TO OV10-CAT-R (ICATR)                            ORS010
035800     MOVE 1-CH-OV10 TO CH-OV10-CAT-R (ICATR)                      ORS010
035900     GO TO FOV10-CHKD-CATR-ROW.                                   ORS010
036000 FOV10-CHKD-CATR-END.                                             ORS010
036100     MOVE ZERO TO ICATR.                                          ORS010
036200 FOV10-CHKD-CATR-FN. EXIT.                                        ORS010
036300 FOV10-CHKD-FN. EXIT.                                             ORS010
036400*NOV10-CHUP.                                                      ORS010
036500*          NOTE *CHECK AND UPDATE                   *.            ORS010
036600 FOV10-CHUP.                                                      ORS010
036700     IF OPERV = '0' OR TECH-STATUS NOT = '00'                     ORS010
036800         GO TO FOV10-CHUP-FN.                                     ORS010
036900 FOV10-CHUP-CATR.                                                 ORS010
037000     MOVE 'R' TO CATX                                             ORS010
037100     MOVE ZERO TO ICATR.                                          ORS010
037200 FOV10-CHUP-CATR-ROW.                                             ORS010
037300     IF ICATR NOT < ICATRC                                        ORS010
037400         GO TO FOV10-CHUP-CATR-END                                ORS010
037500     END-IF                                                       ORS010
037600     ADD 1 TO ICATR                                               ORS010
037700     MOVE A-CATM-CR (ICATR) TO CATM                               ORS010
037800     IF CATM-EITHER                                               ORS010
037900         MOVE 'X' TO CATM                                         ORS010
038000     END-IF                                                       ORS010
038100     IF CATM = SPACE OR LOW-VALUE                                 ORS010
038200         GO TO FOV10-CHUP-CATR-ROW                                ORS010
038300     END-IF                                                       ORS010
038400     MOVE '0' TO ROW-ER                                           ORS010
038500     MOVE OV10-CAT-R (ICATR) TO 1-OV10                            ORS010
038600     MOVE CH-OV10-CAT-R (ICATR) TO 1-CH-OV10.                     ORS010
038700 FOV10-CHUP-CATR-SRVL. EXIT.                                      ORS010
038800 FOV10-CHUP-CATR-SRVL-CHCK.                                       ORS010
038900     MOVE '0' TO CF-OR10                                          ORS010
039000     MOVE SPACE TO CATM-OR10.                                     ORS010
039100     MOVE '0' TO IK                                               ORS010
039200     MOVE CATM TO CATM-OR10                                       ORS010
039300     MOVE 'OR10R' TO ACCESS-IN-HAND                               ORS010
039400     PERFORM FCHCK THRU FCHCK-FN                                  ORS010
039500     IF IK = '0'                                                  ORS010
039600         MOVE '1' TO CF-OR10                                      ORS010
039700     END-IF.                                                      ORS010
039800 FOV10-CHUP-CATR-SRVL-CHCK-FN. EXIT.                              ORS010
039900 FOV10-CHUP-CATR-SRVL-TRAN.                                       ORS010
040000     IF ROW-ER = '1'                                              ORS010
040100         GO TO FOV10-CHUP-CATR-SRVL-TRAN-FN.                      ORS010
040200     IF CATM-OR10 = 'C' OR 'M' OR 'X'                             ORS010
040300         MOVE 'OR10R' TO ACCESS-IN-HAND                           ORS010
040400         PERFORM FOV10-TRDT THRU FOV10-TRDT-FN                    ORS010
040500     END-IF.                                                      ORS010
040600 FOV10-CHUP-CATR-SRVL-TRAN-FN. EXIT.                              ORS010
040700 FOV10-CHUP-CATR-SRVL-FN. EXIT.                                   ORS010
040800 FOV10-CHUP-CATR-SRVM.                                            ORS010
040900     IF OPERT = '0' OR TECH-STATUS NOT = '00'                     ORS010
041000         GO TO FOV10-CHUP-CATR-SRVM-FN.                           ORS010
041100 FOV10-CHUP-CATR-SRVM-UPDT.                                       ORS010
041200     IF CATM-OR10 NOT = SPACE AND ROW-ER = '0'                    ORS010
041300         MOVE '0' TO IK                                           ORS010
041400         MOVE 'OR10R' TO ACCESS-IN-HAND                           ORS010
041500         PERFORM FUPDT THRU FUPDT-FN                              ORS010
041600         MOVE SPACE TO CATM-OR10                                  ORS010
041700     END-IF.                                                      ORS010
041800 FOV10-CHUP-CATR-SRVM-UPDT-FN. EXIT.                              ORS010
041900 FOV10-CHUP-CATR-SRVM-FN. EXIT.                                   ORS010
042000 FOV10-CHUP-CATR-010.                                             ORS010
042100     IF OPERT = '1' AND CF-OR10 = '1'                             ORS010
042200         IF CATM-OR10 NOT = SPACE OR ROW-ER = '1'                 ORS010
042300             PERFORM F80-OR10-UN THRU F80-FN                      ORS010
042400         END-IF                                                   ORS010
042500     END-IF.                                                      ORS010
042600 FOV10-CHUP-CATR-NXT.                                             ORS010
042700     MOVE 1-OV10 TO OV10-CAT-R (ICATR)                            ORS010
042800     MOVE 1-CH-OV10 TO CH-OV10-CAT-R (ICATR)                      ORS010
042900     GO TO FOV10-CHUP-CATR-ROW.                                   ORS010
043000 FOV10-CHUP-CATR-END.                                             ORS010
043100     MOVE ZERO TO ICATR.                                          ORS010
043200 FOV10-CHUP-CATR-FN. EXIT.                                        ORS010
043300 FOV10-CHUP-FN. EXIT.                                             ORS010
043400 FOV10-020.                                                       ORS010
043500     IF OPERV = '1' MOVE START-OV10 TO 1-OV10 END-IF              ORS010
043600     MOVE SPACE TO CATM.                                          ORS010
043700*NOV10-SELC.                                                      ORS010
043800*          NOTE *SELECTION                          *.            ORS010
043900 FOV10-SELC.                                                      ORS010
044000     IF OPERS = '0' OR TECH-STATUS NOT = '00'                     ORS010
044100         GO TO FOV10-SELC-FN.                                     ORS010
044200 FOV10-SELC-CATR.                                                 ORS010
044300     IF TECH-STATUS NOT = '00'                                    ORS010
044400         GO TO FOV10-SELC-CATR-FN                                 ORS010
044500     END-IF.                                                      ORS010
044600     MOVE 'R' TO CATX                                             ORS010
044700     MOVE 'P' TO LIST-STEP                                        ORS010
044800     MOVE 1-OV10 TO START-OV10                                    ORS010
044900     PERFORM VARYING ICATR FROM 1 BY 1 UNTIL ICATR > 20           ORS010
045000         INITIALIZE OV10-CAT-R (ICATR)                            ORS010
045100     END-PERFORM                                                  ORS010
045200     MOVE ZERO TO ICATR.                                          ORS010
045300 FOV10-SELC-CATR-ROW.                                             ORS010
045400     ADD 1 TO ICATR                                               ORS010
045500     MOVE '0' TO IK ROW-ER.                                       ORS010
045600 FOV10-SELC-CATR-SRVA. EXIT.                                      ORS010
045700 FOV10-SELC-CATR-SRVA-SLCT.                                       ORS010
045800     MOVE '0' TO CF-OR10                                          ORS010
045900     MOVE '0' TO IK                                               ORS010
046000     MOVE 'OR10R' TO ACCESS-IN-HAND                               ORS010
046100     PERFORM FSLCT THRU FSLCT-FN                                  ORS010
046200     IF IK = '0'                                                  ORS010
046300         MOVE '1' TO CF-OR10                                      ORS010
046400     END-IF                                                       ORS010
046500     IF CF-OR10 = '1'                                             ORS010
046600         MOVE 'OR10R' TO ACCESS-IN-HAND                           ORS010
046700         PERFORM FOV10-TRVW THRU FOV10-TRVW-FN                    ORS010
046800     END-IF.                                                      ORS010
046900     MOVE 'N' TO LIST-STEP                                        ORS010
047000     IF CF-OR10 = '0' OR ICATR > IRR                              ORS010
047100         GO TO FOV10-SELC-CATR-SRVA-SLCT-END                      ORS010
047200     END-IF.                                                      ORS010
047300 FOV10-SELC-CATR-SRVA-SLCT-END.                                   ORS010
047400     IF CF-OR10 = '1'                                             ORS010
047500         MOVE '0' TO IK                                           ORS010
047600     ELSE                                                         ORS010
047700         MOVE '1' TO IK                                           ORS010
047800     END-IF.                                                      ORS010
047900 FOV10-SELC-CATR-SRVA-SLCT-FN. EXIT.                              ORS010
048000 FOV10-SELC-CATR-SRVA-010.                                        ORS010
048100     IF TECH-STATUS NOT = '00'                                    ORS010
048200         GO TO FOV10-SELC-CATR-END                                ORS010
048300     END-IF.                                                      ORS010
048400     IF IK NOT = '0'                                              ORS010
048500         MOVE 'OR10' TO ERROR-NAME                                ORS010
048600         MOVE 'EN' TO ERROR-CODE                                  ORS010
048700         PERFORM FSERVER-ERRACC THRU FSERVER-ERRACC-FN            ORS010
048800         MOVE START-OV10 TO 1-OV10                                ORS010
048900         GO TO FOV10-SELC-CATR-END                                ORS010
049000     END-IF.                                                      ORS010
049100     IF ICATR > IRR                                               ORS010
049200         MOVE 'Y' TO TECH-MORE                                    ORS010
049300         MOVE OR10-CUSTNO TO 1-OV10-CUSTNO                        ORS010
049400         MOVE OR10-ORDNO TO 1-OV10-ORDNO                          ORS010
049500         GO TO FOV10-SELC-CATR-END                                ORS010
049600     END-IF.                                                      ORS010
049700 FOV10-SELC-CATR-SRVA-FN. EXIT.                                   ORS010
049800 FOV10-SELC-CATR-NXT.                                             ORS010
049900     MOVE 1-OV10 TO OV10-CAT-R (ICATR)                            ORS010
050000     MOVE 1-CH-OV10 TO CH-OV10-CAT-R (ICATR)                      ORS010
050100     MOVE ICATR TO TECH-COUNT                                     ORS010
050200     GO TO FOV10-SELC-CATR-ROW.                                   ORS010
050300 FOV10-SELC-CATR-END.                                             ORS010
050400     PERFORM F80-OR10-CL THRU F80-FN                              ORS010
050500     MOVE ZERO TO ICATR.                                          ORS010
050600 FOV10-SELC-CATR-FN. EXIT.                                        ORS010
050700 FOV10-SELC-FN. EXIT.                                             ORS010
050800 FOV10-END. EXIT.                                                 ORS010
050900 FOV10-FN. EXIT.                                                  ORS010
051000*NSERVER-END.                                                     ORS010
051100*          NOTE *************************************.            ORS010
051200*               *                                   *             ORS010
051300*               *END OF THE SERVER                  *             ORS010
051400*               *                                   *             ORS010
051500*               *************************************.            ORS010
051600 FSERVER-END. EXIT.                                               ORS010
051700 FSERVER-END-FN. EXIT.                                            ORS010
051800 FSERVER-RETURN.                                                  ORS010
051900     EXEC CICS RETURN END-EXEC                                    ORS010
052000     GOBACK.                                                      ORS010
052100 FSERVER-RETURN-FN. EXIT.                                         ORS010
052200*NOV10-TRDT.                                                      ORS010
052300*          NOTE *VIEW TO SEGMENTS                   *.            ORS010
052400 FOV10-TRDT. EXIT.                                                ORS010
052500 FOV10-TRDT-OR10.                                                 ORS010
052600     IF SEGMENT-IN-HAND NOT = 'OR10'                              ORS010
052700         GO TO FOV10-TRDT-OR10-FN.                                ORS010
052800 FOV10-TRDT-OR10-CATR.                                            ORS010
052900     IF CATEGORY-IN-HAND NOT = 'R'                                ORS010
053000         GO TO FOV10-TRDT-OR10-CATR-FN.                           ORS010
053100     IF 1-CH-OV10-ORDDAT NOT = 'P'                                ORS010
053200         MOVE 1-OV10-ORDDAT TO OR10-ORDDAT                        ORS010
053300     END-IF.                                                      ORS010
053400     IF 1-CH-OV10-AMOUNT NOT = 'P'                                ORS010
053500         IF 1-OV10-AMOUNT NUMERIC                                 ORS010
053600             MOVE 1-OV10-AMOUNT TO OR10-AMOUNT                    ORS010
053700         ELSE                                                     ORS010
053800             MOVE ZERO TO OR10-AMOUNT                             ORS010
053900         END-IF                                                   ORS010
054000     END-IF.                                                      ORS010
054100     IF 1-CH-OV10-STATE NOT = 'P'                                 ORS010
054200         MOVE 1-OV10-STATE TO OR10-STATE                          ORS010
054300     END-IF.                                                      ORS010
054400 FOV10-TRDT-OR10-CATR-FN. EXIT.                                   ORS010
054500 FOV10-TRDT-OR10-FN. EXIT.                                        ORS010
054600 FOV10-TRDT-FN. EXIT.                                             ORS010
054700*NOV10-TRVW.                                                      ORS010
054800*          NOTE *SEGMENTS TO VIEW                   *.            ORS010
054900 FOV10-TRVW. EXIT.                                                ORS010
055000 FOV10-TRVW-OR10.                                                 ORS010
055100     IF SEGMENT-IN-HAND NOT = 'OR10'                              ORS010
055200         GO TO FOV10-TRVW-OR10-FN.                                ORS010
055300 FOV10-TRVW-OR10-CATR.                                            ORS010
055400     IF CATEGORY-IN-HAND NOT = 'R'                                ORS010
055500         GO TO FOV10-TRVW-OR10-CATR-FN.                           ORS010
055600     MOVE OR10-CUSTNO TO 1-OV10-CUSTNO                            ORS010
055700     MOVE 'N' TO 1-CH-OV10-CUSTNO.                                ORS010
055800     MOVE OR10-ORDNO TO 1-OV10-ORDNO                              ORS010
055900     MOVE 'N' TO 1-CH-OV10-ORDNO.                                 ORS010
056000     MOVE OR10-ORDDAT TO 1-OV10-ORDDAT                            ORS010
056100     MOVE 'N' TO 1-CH-OV10-ORDDAT.                                ORS010
056200     MOVE OR10-AMOUNT TO 1-OV10-AMOUNT                            ORS010
056300     MOVE 'N' TO 1-CH-OV10-AMOUNT.                                ORS010
056400     MOVE OR10-STATE TO 1-OV10-STATE                              ORS010
056500     MOVE 'N' TO 1-CH-OV10-STATE.                                 ORS010
056600 FOV10-TRVW-OR10-CATR-FN. EXIT.                                   ORS010
056700 FOV10-TRVW-OR10-FN. EXIT.                                        ORS010
056800 FOV10-TRVW-FN. EXIT.                                             ORS010
056900*NCHCK.    NOTE *************************************.            ORS010
057000*               *                                   *             ORS010
057100*               *LOGICAL ACCESSES: CHECK            *             ORS010
057200*               *                                   *             ORS010
057300*               *************************************.            ORS010
057400 FCHCK. EXIT.                                                     ORS010
057500 FCHCK-OR10.                                                      ORS010
057600     IF SEGMENT-IN-HAND NOT = 'OR10'                              ORS010
057700         GO TO FCHCK-OR10-FN.                                     ORS010
057800 FCHCK-OR10-CATR.                                                 ORS010
057900     IF CATEGORY-IN-HAND NOT = 'R'                                ORS010
058000         GO TO FCHCK-OR10-CATR-FN.                                ORS010
058100 FCHCK-OR10-CATR-ALIM.                                            ORS010
058200     IF 1-OV10-CUSTNO NUMERIC                                     ORS010
058300         MOVE 1-OV10-CUSTNO TO OR10-CUSTNO                        ORS010
058400     ELSE                                                         ORS010
058500         MOVE ZERO TO OR10-CUSTNO                                 ORS010
058600     END-IF.                                                      ORS010
058700     IF 1-OV10-ORDNO NUMERIC                                      ORS010
058800         MOVE 1-OV10-ORDNO TO OR10-ORDNO                          ORS010
058900     ELSE                                                         ORS010
059000         MOVE ZERO TO OR10-ORDNO                                  ORS010
059100     END-IF.                                                      ORS010
059200 FCHCK-OR10-CATR-ALIM-FN. EXIT.                                   ORS010
059300 FCHCK-OR10-CATR-CALL.                                            ORS010
059400     IF OPERT = '1'                                               ORS010
059500         PERFORM F80-OR10-RU THRU F80-FN                          ORS010
059600     ELSE                                                         ORS010
059700         PERFORM F80-OR10-R THRU F80-FN                           ORS010
059800     END-IF.                                                      ORS010
059900 FCHCK-OR10-CATR-CALL-FN. EXIT.                                   ORS010
060000 FCHCK-OR10-CATR-ERRS.                                            ORS010
060100     IF ACCESS-STATUS = 'ER'                                      ORS010
060200         MOVE SPACE TO CATM-OR10                                  ORS010
060300         MOVE 'OR10' TO ERROR-NAME                                ORS010
060400         MOVE ACCESS-STATUS TO ERROR-CODE                         ORS010
060500         PERFORM FSERVER-ERRACC THRU FSERVER-ERRACC-FN            ORS010
060600     ELSE                                                         ORS010
060700         MOVE SPACE TO CATM-OR10                                  ORS010
060800         EVALUATE IK ALSO CATM                                    ORS010
060900             WHEN '0' ALSO 'C'                                    ORS010
061000                 MOVE 'OR10' TO ERROR-NAME                        ORS010
061100                 MOVE 'DU' TO ERROR-CODE                          ORS010
061200                 PERFORM FSERVER-ERRACC THRU FSERVER-ERRACC-FN    ORS010
061300             WHEN '0' ALSO 'M'                                    ORS010
061400             WHEN '0' ALSO 'X'                                    ORS010
061500                 MOVE 'M' TO CATM-OR10                            ORS010
061600             WHEN '0' ALSO 'A'                                    ORS010
061700                 MOVE 'A' TO CATM-OR10                            ORS010
061800             WHEN '1' ALSO 'C'                                    ORS010
061900             WHEN '1' ALSO 'X'                                    ORS010
062000                 MOVE 'C' TO CATM-OR10                            ORS010
062100                 INITIALIZE OR10-ORDDAT                           ORS010
062200                 INITIALIZE OR10-AMOUNT                           ORS010
062300                 INITIALIZE OR10-STATE                            ORS010
062400             WHEN '1' ALSO 'M'                                    ORS010
062500                 MOVE 'OR10' TO ERROR-NAME                        ORS010
062600                 MOVE 'NF' TO ERROR-CODE                          ORS010
062700                 PERFORM FSERVER-ERRACC THRU FSERVER-ERRACC-FN    ORS010
062800             WHEN '1' ALSO 'A'                                    ORS010
062900                 MOVE 'OR10' TO ERROR-NAME                        ORS010
063000                 MOVE 'NF' TO ERROR-CODE                          ORS010
063100                 PERFORM FSERVER-ERRACC THRU FSERVER-ERRACC-FN    ORS010
063200         END-EVALUATE                                             ORS010
063300     END-IF.                                                      ORS010
063400 FCHCK-OR10-CATR-ERRS-FN. EXIT.                                   ORS010
063500 FCHCK-OR10-CATR-FN. EXIT.                                        ORS010
063600 FCHCK-OR10-FN. EXIT.                                             ORS010
063700 FCHCK-FN. EXIT.                                                  ORS010
063800*NUPDT.    NOTE *************************************.            ORS010
063900*               *                                   *             ORS010
064000*               *LOGICAL ACCESSES: UPDATE           *             ORS010
064100*               *                                   *             ORS010
064200*               *************************************.            ORS010
064300 FUPDT. EXIT.                                                     ORS010
064400 FUPDT-OR10.                                                      ORS010
064500     IF SEGMENT-IN-HAND NOT = 'OR10'                              ORS010
064600         GO TO FUPDT-OR10-FN.                                     ORS010
064700 FUPDT-OR10-CATR.                                                 ORS010
064800     IF CATEGORY-IN-HAND NOT = 'R'                                ORS010
064900         GO TO FUPDT-OR10-CATR-FN.                                ORS010
065000 FUPDT-OR10-CATR-CALL.                                            ORS010
065100     EVALUATE CATM-OR10                                           ORS010
065200         WHEN 'C'                                                 ORS010
065300             PERFORM F80-OR10-W THRU F80-FN                       ORS010
065400         WHEN 'M'                                                 ORS010
065500             PERFORM F80-OR10-RW THRU F80-FN                      ORS010
065600         WHEN 'A'                                                 ORS010
065700             PERFORM F80-OR10-D THRU F80-FN                       ORS010
065800     END-EVALUATE.                                                ORS010
065900 FUPDT-OR10-CATR-CALL-FN. EXIT.                                   ORS010
066000 FUPDT-OR10-CATR-ERRS.                                            ORS010
066100     IF IK = '1'                                                  ORS010
066200         MOVE 'OR10' TO ERROR-NAME                                ORS010
066300         MOVE ACCESS-STATUS TO ERROR-CODE                         ORS010
066400         PERFORM FSERVER-ERRACC THRU FSERVER-ERRACC-FN            ORS010
066500     END-IF.                                                      ORS010
066600 FUPDT-OR10-CATR-ERRS-FN. EXIT.                                   ORS010
066700 FUPDT-OR10-CATR-FN. EXIT.                                        ORS010
066800 FUPDT-OR10-FN. EXIT.                                             ORS010
066900 FUPDT-FN. EXIT.                                                  ORS010
067000*NSLCT.    NOTE *************************************.            ORS010
067100*               *                                   *             ORS010
067200*               *LOGICAL ACCESSES: SELECTION        *             ORS010
067300*               *                                   *             ORS010
067400*               *************************************.            ORS010
067500 FSLCT. EXIT.                                                     ORS010
067600 FSLCT-OR10.                                                      ORS010
067700     IF SEGMENT-IN-HAND NOT = 'OR10'                              ORS010
067800         GO TO FSLCT-OR10-FN.                                     ORS010
067900 FSLCT-OR10-CATR.                                                 ORS010
068000     IF CATEGORY-IN-HAND NOT = 'R'                                ORS010
068100         GO TO FSLCT-OR10-CATR-FN.                                ORS010
068200 FSLCT-OR10-CATR-ALIM.                                            ORS010
068300     IF LIST-STEP NOT = 'P'                                       ORS010
068400         GO TO FSLCT-OR10-CATR-ALIM-FN.                           ORS010
068500     IF 1-OV10-CUSTNO NUMERIC                                     ORS010
068600         MOVE 1-OV10-CUSTNO TO OR10-CUSTNO                        ORS010
068700     ELSE                                                         ORS010
068800         MOVE ZERO TO OR10-CUSTNO                                 ORS010
068900     END-IF.                                                      ORS010
069000     IF 1-OV10-ORDNO NUMERIC                                      ORS010
069100         MOVE 1-OV10-ORDNO TO OR10-ORDNO                          ORS010
069200     ELSE                                                         ORS010
069300         MOVE ZERO TO OR10-ORDNO                                  ORS010
069400     END-IF.                                                      ORS010
069500 FSLCT-OR10-CATR-ALIM-FN. EXIT.                                   ORS010
069600 FSLCT-OR10-CATR-CALL.                                            ORS010
069700     IF LIST-STEP = 'P'                                           ORS010
069800         PERFORM F80-OR10-P THRU F80-FN                           ORS010
069900     END-IF.                                                      ORS010
070000     IF IK = '0'                                                  ORS010
070100         PERFORM F80-OR10-RN THRU F80-FN                          ORS010
070200     END-IF.                                                      ORS010
070300 FSLCT-OR10-CATR-CALL-FN. EXIT.                                   ORS010
070400 FSLCT-OR10-CATR-ERRS.                                            ORS010
070500     IF ACCESS-STATUS = 'ER'                                      ORS010
070600         MOVE 'OR10' TO ERROR-NAME                                ORS010
070700         MOVE ACCESS-STATUS TO ERROR-CODE                         ORS010
070800         PERFORM FSERVER-ERRACC THRU FSERVER-ERRACC-FN            ORS010
070900     END-IF.                                                      ORS010
071000 FSLCT-OR10-CATR-ERRS-FN. EXIT.                                   ORS010
071100 FSLCT-OR10-CATR-FN. EXIT.                                        ORS010
071200 FSLCT-OR10-FN. EXIT.                                             ORS010
071300 FSLCT-FN. EXIT.                                                  ORS010
071400*NSERVER-ERRDAT.                                                  ORS010
071500*          NOTE *************************************.            ORS010
071600*               *                                   *             ORS010
071700*               *ERROR ON THE DATA OF A VIEW        *             ORS010
071800*               *                                   *             ORS010
071900*               *************************************.            ORS010
072000 FSERVER-ERRDAT.                                                  ORS010
072100     IF ERROR-CODE NOT = 'EN'                                     ORS010
072200         MOVE 'ER' TO TECH-STATUS                                 ORS010
072300         MOVE '1' TO ROW-ER                                       ORS010
072400     END-IF.                                                      ORS010
072500     IF TECH-ERRDAT < 1                                           ORS010
072600         ADD 1 TO TECH-ERRDAT                                     ORS010
072700         MOVE ERROR-NAME TO ERRDAT-NAME (TECH-ERRDAT)             ORS010
072800         MOVE ERROR-CODE TO ERRDAT-CODE (TECH-ERRDAT)             ORS010
072900         IF ERROR-ROW = ZERO                                      ORS010
073000             MOVE ICATR TO ERRDAT-ROW (TECH-ERRDAT)               ORS010
073100         ELSE                                                     ORS010
073200             MOVE ERROR-ROW TO ERRDAT-ROW (TECH-ERRDAT)           ORS010
073300         END-IF                                                   ORS010
073400     END-IF.                                                      ORS010
073500 FSERVER-ERRDAT-FN. EXIT.                                         ORS010
073600*NSERVER-ERRACC.                                                  ORS010
073700*          NOTE *************************************.            ORS010
073800*               *                                   *             ORS010
073900*               *ERROR ON AN ACCESS                 *             ORS010
074000*               *                                   *             ORS010
074100*               *************************************.            ORS010
074200 FSERVER-ERRACC.                                                  ORS010
074300     IF ERROR-CODE NOT = 'EN'                                     ORS010
074400         MOVE 'ER' TO TECH-STATUS                                 ORS010
074500         MOVE '1' TO ROW-ER                                       ORS010
074600     END-IF.                                                      ORS010
074700     IF TECH-ERRACC < 5                                           ORS010
074800         ADD 1 TO TECH-ERRACC                                     ORS010
074900         MOVE ERROR-NAME TO ERRACC-NAME (TECH-ERRACC)             ORS010
075000         MOVE ERROR-CODE TO ERRACC-CODE (TECH-ERRACC)             ORS010
075100         IF ERROR-ROW = ZERO                                      ORS010
075200             MOVE ICATR TO ERRACC-ROW (TECH-ERRACC)               ORS010
075300         ELSE                                                     ORS010
075400             MOVE ERROR-ROW TO ERRACC-ROW (TECH-ERRACC)           ORS010
075500         END-IF                                                   ORS010
075600     END-IF.                                                      ORS010
075700 FSERVER-ERRACC-FN. EXIT.                                         ORS010
075800*NSERVER-DATE.                                                    ORS010
075900*          NOTE *************************************.            ORS010
076000*               *                                   *             ORS010
076100*               *CHECK OF A DATE                    *             ORS010
076200*               *                                   *             ORS010
076300*               *************************************.            ORS010
076400 FSERVER-DATE.                                                    ORS010
076500     MOVE '1' TO IK                                               ORS010
076600     IF DATE-CHECKED NOT NUMERIC                                  ORS010
076700         GO TO FSERVER-DATE-FN                                    ORS010
076800     END-IF.                                                      ORS010
076900     EVALUATE DATE-MONTH                                          ORS010
077000         WHEN '02'                                                ORS010
077100             MOVE '28' TO DATE-LAST                               ORS010
077200             IF FUNCTION MOD (DATE-NUMBER 4) = 0                  ORS010
077300                 AND (DATE-YEAR (3:2) NOT = ZERO                  ORS010
077400                     OR FUNCTION MOD (DATE-NUMBER 400) = 0)       ORS010
077500                 MOVE '29' TO DATE-LAST                           ORS010
077600             END-IF                                               ORS010
077700         WHEN '04' WHEN '06' WHEN '09' WHEN '11'                  ORS010
077800             MOVE '30' TO DATE-LAST                               ORS010
077900         WHEN '01' THRU '12'                                      ORS010
078000             MOVE '31' TO DATE-LAST                               ORS010
078100         WHEN OTHER                                               ORS010
078200             MOVE '00' TO DATE-LAST                               ORS010
078300     END-EVALUATE.                                                ORS010
078400     IF DATE-DAY > '00' AND NOT > DATE-LAST                       ORS010
078500         MOVE '0' TO IK                                           ORS010
078600     END-IF.                                                      ORS010
078700 FSERVER-DATE-FN. EXIT.                                           ORS010
078800 FSQL.                                                            ORS010
078900     EXIT.                                                        ORS010
079000 FSQL-WHENEVER.                                                   ORS010
079100     EXEC SQL WHENEVER NOT FOUND CONTINUE END-EXEC.               ORS010
079200     EXEC SQL WHENEVER SQLERROR CONTINUE END-EXEC.                ORS010
079300     EXEC SQL WHENEVER SQLWARNING CONTINUE END-EXEC.              ORS010
079400 FSQL-WHENEVER-FN. EXIT.                                          ORS010
079500 FSQL-CURSR-OR10.                                                 ORS010
079600     EXIT.                                                        ORS010
079700 FSQL-CURSR-OR10-FN. EXIT.                                        ORS010
079800 FSQL-FN.  EXIT.                                                  ORS010
079900*N80.      NOTE *************************************.            ORS010
080000*               *                                   *             ORS010
080100*               *PHYSICAL ACCESSES                  *             ORS010
080200*               *                                   *             ORS010
080300*               *************************************.            ORS010
080400 F80.                                                             ORS010
080500     GO TO F80-FN.                                                ORS010
080600 F80-OR10-R.                                                      ORS010
080700     EXEC SQL                                                     ORS010
080800       SELECT                                                     ORS010
080900              CUSTOMER_NO,                                        ORS010
081000              ORDER_NO,                                           ORS010
081100              ORDDAT,                                             ORS010
081200              AMOUNT,                                             ORS010
081300              STATE                                               ORS010
081400       INTO   :OR10-CUSTNO,                                       ORS010
081500              :OR10-ORDNO,                                        ORS010
081600              :OR10-ORDDAT,                                       ORS010
081700              :OR10-AMOUNT,                                       ORS010
081800              :OR10-STATE                                         ORS010
081900       FROM   CUSTOMER_ORDER                                      ORS010
082000       WHERE  CUSTOMER_NO = :OR10-CUSTNO                          ORS010
082100              AND ORDER_NO = :OR10-ORDNO                          ORS010
082200     END-EXEC.                                                    ORS010
082300     IF SQLCODE NOT = ZERO GO TO F80-SQL-KO.                      ORS010
082400     GO TO F80-OK.                                                ORS010
082500 F80-OR10-RA.                                                     ORS010
082600     EXEC SQL                                                     ORS010
082700       SELECT                                                     ORS010
082800              CUSTOMER_NO,                                        ORS010
082900              ORDER_NO,                                           ORS010
083000              ORDDAT,                                             ORS010
083100              AMOUNT,                                             ORS010
083200              STATE                                               ORS010
083300       INTO   :OR10-CUSTNO,                                       ORS010
083400              :OR10-ORDNO,                                        ORS010
083500              :OR10-ORDDAT,                                       ORS010
083600              :OR10-AMOUNT,                                       ORS010
083700              :OR10-STATE                                         ORS010
083800       FROM   CUSTOMER_ORDER                                      ORS010
083900       WHERE  CUSTOMER_NO = :OR10-CUSTNO                          ORS010
084000              AND ORDER_NO = :OR10-ORDNO                          ORS010
084100     END-EXEC.                                                    ORS010
084200     IF SQLCODE NOT = ZERO GO TO F80-SQL-KO.                      ORS010
084300     GO TO F80-OK.                                                ORS010
084400 F80-OR10-RU.                                                     ORS010
084500     EXEC SQL                                                     ORS010
084600       SELECT                                                     ORS010
084700              CUSTOMER_NO,                                        ORS010
084800              ORDER_NO,                                           ORS010
084900              ORDDAT,                                             ORS010
085000              AMOUNT,                                             ORS010
085100              STATE                                               ORS010
085200       INTO   :OR10-CUSTNO,                                       ORS010
085300              :OR10-ORDNO,                                        ORS010
085400              :OR10-ORDDAT,                                       ORS010
085500              :OR10-AMOUNT,                                       ORS010
085600              :OR10-STATE                                         ORS010
085700       FROM   CUSTOMER_ORDER                                      ORS010
085800       WHERE  CUSTOMER_NO = :OR10-CUSTNO                          ORS010
085900              AND ORDER_NO = :OR10-ORDNO                          ORS010
086000       FOR UPDATE                                                 ORS010
086100     END-EXEC.                                                    ORS010
086200     IF SQLCODE NOT = ZERO GO TO F80-SQL-KO.                      ORS010
086300     GO TO F80-OK.                                                ORS010
086400 F80-OR10-W.                                                      ORS010
086500     EXEC SQL                                                     ORS010
086600       INSERT                                                     ORS010
086700       INTO   CUSTOMER_ORDER                                      ORS010
086800              (CUSTOMER_NO,                                       ORS010
086900              ORDER_NO,                                           ORS010
087000              ORDDAT,                                             ORS010
087100              AMOUNT,                                             ORS010
087200              STATE)                                              ORS010
087300       VALUES (:OR10-CUSTNO,                                      ORS010
087400              :OR10-ORDNO,                                        ORS010
087500              :OR10-ORDDAT,                                       ORS010
087600              :OR10-AMOUNT,                                       ORS010
087700              :OR10-STATE)                                        ORS010
087800     END-EXEC.                                                    ORS010
087900     IF SQLCODE NOT = ZERO GO TO F80-SQL-KO.                      ORS010
088000     GO TO F80-OK.                                                ORS010
088100 F80-OR10-RW.                                                     ORS010
088200     EXEC SQL                                                     ORS010
088300       UPDATE                                                     ORS010
088400              CUSTOMER_ORDER                                      ORS010
088500       SET    ORDDAT = :OR10-ORDDAT,                              ORS010
088600              AMOUNT = :OR10-AMOUNT,                              ORS010
088700              STATE = :OR10-STATE                                 ORS010
088800       WHERE  CUSTOMER_NO = :OR10-CUSTNO                          ORS010
088900              AND ORDER_NO = :OR10-ORDNO                          ORS010
089000     END-EXEC.                                                    ORS010
089100     IF SQLCODE NOT = ZERO GO TO F80-SQL-KO.                      ORS010
089200     GO TO F80-OK.                                                ORS010
089300 F80-OR10-D.                                                      ORS010
089400     EXEC SQL                                                     ORS010
089500       DELETE                                                     ORS010
089600       FROM   CUSTOMER_ORDER                                      ORS010
089700       WHERE  CUSTOMER_NO = :OR10-CUSTNO                          ORS010
089800              AND ORDER_NO = :OR10-ORDNO                          ORS010
089900     END-EXEC.                                                    ORS010
090000     IF SQLCODE NOT = ZERO GO TO F80-SQL-KO.                      ORS010
090100     GO TO F80-OK.                                                ORS010
090200 F80-OR10-UN.                                                     ORS010
090300     GO TO F80-OK.                                                ORS010
090400 F80-OR10-P.                                                      ORS010
090500     IF TECH-EXTNAM = 'BIGORDERS'                                 ££80EX
090600         GO TO F80BA.                                             ££80EX
090700     EXEC SQL                                                     ORS010
090800       OPEN C_OR10                                                ORS010
090900     END-EXEC.                                                    ORS010
091000     IF SQLCODE NOT = ZERO GO TO F80-SQL-KO.                      ORS010
091100     GO TO F80-OK.                                                ORS010
091200 F80-OR10-RN.                                                     ORS010
091300     IF TECH-EXTNAM = 'BIGORDERS'                                 ££80EX
091400         GO TO F80BA-RN.                                          ££80EX
091500     EXEC SQL                                                     ORS010
091600       FETCH C_OR10                                               ORS010
091700       INTO   :OR10-CUSTNO,                                       ORS010
091800              :OR10-ORDNO,                                        ORS010
091900              :OR10-ORDDAT,                                       ORS010
092000              :OR10-AMOUNT,                                       ORS010
092100              :OR10-STATE                                         ORS010
092200     END-EXEC.                                                    ORS010
092300     IF SQLCODE NOT = ZERO GO TO F80-SQL-KO.                      ORS010
092400     GO TO F80-OK.                                                ORS010
092500 F80-OR10-CL.                                                     ORS010
092600     IF TECH-EXTNAM = 'BIGORDERS'                                 ££80EX
092700         GO TO F80BA-CL.                                          ££80EX
092800     EXEC SQL                                                     ORS010
092900       CLOSE C_OR10                                               ORS010
093000     END-EXEC.                                                    ORS010
093100     IF SQLCODE NOT = ZERO GO TO F80-SQL-KO.                      ORS010
093200     GO TO F80-OK.                                                ORS010
093300*PROTECTED                                                        ££80EX
093400*N80BA.    NOTE *ORDERS OVER AN AMOUNT              *.            ££80EX
093500 F80BA.    EXIT.                                                  ££80EX
093600 F80BA-FN. EXIT.                                                  ££80EX
093700 F80BA-P.                                                         ££80EX
093800     EXEC SQL                                                     ££80EX
093900       OPEN C_OR10_BIGORDERS                                      ££80EX
094000     END-EXEC.                                                    ££80EX
094100     IF SQLCODE NOT = ZERO GO TO F80-SQL-KO.                      ££80EX
094200     GO TO F80-OK.                                                ££80EX
094300 F80BA-RN.                                                        ££80EX
094400     EXEC SQL                                                     ££80EX
094500       FETCH C_OR10_BIGORDERS                                     ££80EX
094600       INTO   :OR10-CUSTNO,                                       ££80EX
094700              :OR10-ORDNO,                                        ££80EX
094800              :OR10-ORDDAT,                                       ££80EX
094900              :OR10-AMOUNT,                                       ££80EX
095000              :OR10-STATE                                         ££80EX
095100     END-EXEC.                                                    ££80EX
095200     IF SQLCODE NOT = ZERO GO TO F80-SQL-KO.                      ££80EX
095300     GO TO F80-OK.                                                ££80EX
095400 F80BA-CL.                                                        ££80EX
095500     EXEC SQL                                                     ££80EX
095600       CLOSE C_OR10_BIGORDERS                                     ££80EX
095700     END-EXEC.                                                    ££80EX
095800     IF SQLCODE NOT = ZERO GO TO F80-SQL-KO.                      ££80EX
095900     GO TO F80-OK.                                                ££80EX
096000 F80-SQL-KO.                                                      ORS010
096100     MOVE SQLCODE TO ACCESS-SQLCODE.                              ORS010
096200     MOVE ACCESS-SQLCODE TO ACCESS-DETAIL.                        ORS010
096300     MOVE 'ER' TO ACCESS-STATUS.                                  ORS010
096400     IF SQLCODE = 100                                             ORS010
096500         MOVE 'NF' TO ACCESS-STATUS.                              ORS010
096600     IF SQLCODE = -803                                            ORS010
096700         MOVE 'DU' TO ACCESS-STATUS.                              ORS010
096800     GO TO F80-KO.                                                ORS010
096900 F80-KO.                                                          ORS010
097000     MOVE '1' TO IK.                                              ORS010
097100     GO TO F80-FN.                                                ORS010
097200 F80-OK.                                                          ORS010
097300     MOVE '0' TO IK.                                              ORS010
097400     MOVE SPACE TO ACCESS-STATUS.                                 ORS010
097500 F80-FN.   EXIT.                                                  ORS010
