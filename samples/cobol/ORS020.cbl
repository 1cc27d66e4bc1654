000100 IDENTIFICATION DIVISION.
000200 PROGRAM-ID.  ORS020.                                             ORS020
000300 AUTHOR.         SHIPPING.                                        ORS020
000400 DATE-COMPILED.   01/01/00.                                       ORS020
000500 ENVIRONMENT DIVISION.                                            ORS020
000600 CONFIGURATION SECTION.                                           ORS020
000700 SOURCE-COMPUTER. IBM-370.                                        ORS020
000800 OBJECT-COMPUTER. IBM-370.                                        ORS020
000900 DATA DIVISION.                                                   ORS020
001000 WORKING-STORAGE SECTION.                                         ORS020
001100 01  WSS-BEGIN.                                                   ORS020
001200        05  FILLER              PICTURE X(7) VALUE 'WORKING'.     ORS020
001300        05  IK                  PICTURE X.                        ORS020
001400        05  OPERS               PICTURE X.                        ORS020
001500        05  OPERT               PICTURE X.                        ORS020
001600        05  OPERB               PICTURE X.                        ORS020
001700        05  OPERV               PICTURE X.                        ORS020
001800        05  CATX                PICTURE X.                        ORS020
001900        05  CATM                PICTURE X.                        ORS020
002000        88  CATM-EITHER         VALUE 'X' 'Y' 'Z'.                ORS020
002100        05  ROW-ER              PICTURE X.                        ORS020
002200        05  LIST-STEP           PICTURE X.                        ORS020
002300        05  ERROR-NAME          PICTURE X(6).                     ORS020
002400        05  ERROR-CODE          PICTURE X(4).                     ORS020
002500        05  ERROR-IGNORED       PICTURE X(4).                     ORS020
002600        05  ACCESS-IN-HAND.                                       ORS020
002700        10  SEGMENT-IN-HAND     PICTURE X(4).                     ORS020
002800        10  CATEGORY-IN-HAND    PICTURE X.                        ORS020
002900        05  CF-OR10             PICTURE X.                        ORS020
003000        05  CATM-OR10           PICTURE X.                        ORS020
003100 01  DATE-CHECKED.                                                ORS020
003200        05  DATE-YEAR           PICTURE X(4).                     ORS020
003300        05  DATE-NUMBER         REDEFINES DATE-YEAR PICTURE 9(4). ORS020
003400        05  DATE-MONTH          PICTURE XX.                       ORS020
003500        05  DATE-DAY            PICTURE XX.                       ORS020
003600 01  DATE-LAST                  PICTURE XX.                       ORS020
003700 01  PACBASE-CONSTANTS.                                           ORS020
003800     05  FILLER  PICTURE X(60)   VALUE                            ORS020
003900               '0412 ORD01/01/00ORS020ORS020  00:00:00DEMO        ORS020
004000-     '01/01/2000'.                                               ORS020
004100 01  CONSTANTS-PACBASE REDEFINES PACBASE-CONSTANTS.               ORS020
004200     05  SESSI   PICTURE X(5).                                    ORS020
004300     05  LIBRA   PICTURE X(3).                                    ORS020
004400     05  DATGN   PICTURE X(8).                                    ORS020
004500     05  PROGR   PICTURE X(6).                                    ORS020
004600     05  PROGE   PICTURE X(8).                                    ORS020
004700     05  TIMGN   PICTURE X(8).                                    ORS020
004800     05  USERCO  PICTURE X(8).                                    ORS020
004900     05  COBASE  PICTURE X(4).                                    ORS020
005000     05  DATGNC  PICTURE X(10).                                   ORS020
005100 01  DATCE.                                                       ORS020
005200   05  CENTUR   PICTURE XX   VALUE '19'.                          ORS020
005300   05  DATOR.                                                     ORS020
005400     10  DATOA  PICTURE XX.                                       ORS020
005500     10  DATOM  PICTURE XX.                                       ORS020
005600     10  DATOJ  PICTURE XX.                                       ORS020
005700 01  PACBASE-INDEXES            COMPUTATIONAL.                    ORS020
005800        05  TALLI               PICTURE S9(4) VALUE ZERO.         ORS020
005900        05  ICATR               PICTURE S9(4) VALUE ZERO.         ORS020
006000        05  ICATRC              PICTURE S9(4) VALUE ZERO.         ORS020
006100        05  IRR                 PICTURE S9(4) VALUE ZERO.         ORS020
006200        05  ERROR-ROW           PICTURE S9(4) VALUE ZERO.         ORS020
006300        05  J-ERROR             PICTURE S9(4) VALUE ZERO.         ORS020
006400        05  J-OCCURS-1          PICTURE S9(4) VALUE ZERO.         ORS020
006500        05  J-OCCURS-2          PICTURE S9(4) VALUE ZERO.         ORS020
006600        05  J-OCCURS-3          PICTURE S9(4) VALUE ZERO.         ORS020
006700 01  START-OV10                 PICTURE X(32).                    ORS020
006800 01  1-CH-OV10.                                                   ORS020
006900        05  1-CH-OV10-CUSTNO    PICTURE X.                        ORS020
007000        05  1-CH-OV10-ORDNO     PICTURE X.                        ORS020
007100        05  1-CH-OV10-ORDDAT    PICTURE X.                        ORS020
007200        05  1-CH-OV10-AMOUNT    PICTURE X.                        ORS020
007300        05  1-CH-OV10-STATE     PICTURE X.                        ORS020
007400 01  ACCESS-AREA.                                                 ORS020
007500     05  ACCESS-STATUS PICTURE XX VALUE SPACE.                    ORS020
007600     05  ACCESS-DETAIL PICTURE X(10) VALUE SPACE.                 ORS020
007700     05  ACCESS-SQLCODE PICTURE -(9)9.                            ORS020
007800 01  SQLCA.                                                       ORS020
007900     05  SQLCAID  PICTURE X(8).                                   ORS020
008000     05  SQLCABC  PICTURE S9(9) COMPUTATIONAL-5.                  ORS020
008100     05  SQLCODE  PICTURE S9(9) COMPUTATIONAL-5.                  ORS020
008200     05  SQLERRM.                                                 ORS020
008300         49  SQLERRML PICTURE S9(4) COMPUTATIONAL-5.              ORS020
008400         49  SQLERRMC PICTURE X(70).                              ORS020
008500     05  SQLERRP  PICTURE X(8).                                   ORS020
008600     05  SQLERRD  PICTURE S9(9) COMPUTATIONAL-5 OCCURS 6.         ORS020
008700     05  SQLWARN  PICTURE X(11).                                  ORS020
008800     05  SQLSTATE PICTURE X(5).                                   ORS020
008900*BEGIN DB2          OR10 BLOCK ORDB01 Q2                          ORS020
009000 01                 OR10.                                         ORS020
009100      10            OR10-CUSTNO PICTURE  9(6).                    ORS020
009200      10            OR10-ORDNO  PICTURE  9(8).                    ORS020
009300      10            OR10-ORDDAT PICTURE  X(8).                    ORS020
009400      10            OR10-AMOUNT PICTURE  S9(7)V99.                ORS020
009500      10            OR10-STATE  PICTURE  X.                       ORS020
009600*END DB2                                                          ORS020
009700     EXEC SQL                                                     ORS020
009800       DECLARE C_OR10 CURSOR FOR SELECT                           ORS020
009900              CUSTOMER_NO,                                        ORS020
010000              ORDER_NO,                                           ORS020
010100              ORDDAT,                                             ORS020
010200              AMOUNT,                                             ORS020
010300              STATE                                               ORS020
010400       FROM   CUSTOMER_ORDER                                      ORS020
010500       WHERE  CUSTOMER_NO > :OR10-CUSTNO                          ORS020
010600              OR (CUSTOMER_NO = :OR10-CUSTNO AND ORDER_NO >=      ORS020
010700                :OR10-ORDNO)                                      ORS020
010800       ORDER BY CUSTOMER_NO,                                      ORS020
010900              ORDER_NO                                            ORS020
011000     END-EXEC.                                                    ORS020
011100 LINKAGE SECTION.                                                 ORS020
011200 01  DFHCOMMAREA.                                                 ORS020
011300     02  TECH-BUFFER.                                             ORS020
011400        05  TECH-OPER           PICTURE X.                        ORS020
011500        05  TECH-VIEW           PICTURE X(4).                     ORS020
011600        05  TECH-SRVUSR         PICTURE X(27).                    ORS020
011700        05  TECH-EXTNAM         PICTURE X(10).                    ORS020
011800        05  TECH-NUVERS         PICTURE X(8).                     ORS020
011900        05  TECH-ROWS           PICTURE 9(4).                     ORS020
012000        05  TECH-LOCK           PICTURE X(16).                    ORS020
012100        05  TECH-STATUS         PICTURE XX.                       ORS020
012200        05  TECH-COUNT          PICTURE 9(4).                     ORS020
012300        05  TECH-MORE           PICTURE X.                        ORS020
012400        05  TECH-ERRDAT         PICTURE 9(3).                     ORS020
012500        05  TECH-ERRACC         PICTURE 9(3).                     ORS020
012600     02  A-CATM.                                                  ORS020
012700        05  A-CATM-CA           PICTURE X.                        ORS020
012800        05  A-CATM-CR           PICTURE X OCCURS 20.              ORS020
012900        05  A-CATM-CZ           PICTURE X.                        ORS020
013000     02  VIEW-DATA              PICTURE X(681).                   ORS020
013100     02  OV10-VIEW-DATA         REDEFINES VIEW-DATA.              ORS020
013200      03  OV10.                                                   ORS020
013300       04  OV10-CAT-A.                                            ORS020
013400      10            OV10-MINAMT PICTURE  S9(7)V99.                ORS020
013500       04  1-OV10-CAT-A         REDEFINES OV10-CAT-A.             ORS020
013600      10          1-OV10-MINAMT PICTURE  S9(7)V99.                ORS020
013700       04  OV10-CAT-R           OCCURS 20.                        ORS020
013800      10            OV10-CUSTNO PICTURE  9(6).                    ORS020
013900      10            OV10-ORDNO  PICTURE  9(8).                    ORS020
014000      10            OV10-ORDDAT PICTURE  X(8).                    ORS020
014100      10            OV10-AMOUNT PICTURE  S9(7)V99.                ORS020
014200      10            OV10-STATE  PICTURE  X.                       ORS020
014300      03  1-OV10.                                                 ORS020
014400      10          1-OV10-CUSTNO PICTURE  9(6).                    ORS020
014500      10          1-OV10-ORDNO  PICTURE  9(8).                    ORS020
014600      10          1-OV10-ORDDAT PICTURE  X(8).                    ORS020
014700      10          1-OV10-AMOUNT PICTURE  S9(7)V99.                ORS020
014800      10          1-OV10-STATE  PICTURE  X.                       ORS020
014900     02  PRESENCE-VECTOR        PICTURE X(100).                   ORS020
015000     02  CH-OV10                REDEFINES PRESENCE-VECTOR.        ORS020
015100      03  CH-OV10-CAT-R         OCCURS 20.                        ORS020
015200        05  CH-OV10-CUSTNO      PICTURE X.                        ORS020
015300        05  CH-OV10-ORDNO       PICTURE X.                        ORS020
015400        05  CH-OV10-ORDDAT      PICTURE X.                        ORS020
015500        05  CH-OV10-AMOUNT      PICTURE X.                        ORS020
015600        05  CH-OV10-STATE       PICTURE X.                        ORS020
015700     02  ERRORS.                                                  ORS020
015800      03  ERRDAT                OCCURS 1.                         ORS020
015900        05  ERRDAT-NAME         PICTURE X(6).                     ORS020
016000        05  ERRDAT-ROW          PICTURE 9(4).                     ORS020
016100        05  ERRDAT-CODE         PICTURE X(4).                     ORS020
016200      03  ERRACC                OCCURS 5.                         ORS020
016300        05  ERRACC-NAME         PICTURE X(6).                     ORS020
016400        05  ERRACC-ROW          PICTURE 9(4).                     ORS020
016500        05  ERRACC-CODE         PICTURE X(4).                     ORS020
016600     EXEC SQL                                                     ORS020
016700       DECLARE C_OR10_UNSHIPPED CURSOR FOR SELECT                 ORS020
016800              CUSTOMER_NO,                                        ORS020
016900              ORDER_NO,                                           ORS020
017000              ORDDAT,                                             ORS020
017100              AMOUNT,                                             ORS020
017200              STATE                                               ORS020
017300       FROM   CUSTOMER_ORDER                                      ORS020
017400       WHERE  STATE = 'O'                                         ORS020
017500       ORDER BY CUSTOMER_NO,                                      ORS020
017600              ORDER_NO                                            ORS020
017700     END-EXEC.                                                    ORS020
017800 PROCEDURE DIVISION USING DFHCOMMAREA.                            ORS020
017900*NSERVER.  NOTE *************************************.            ORS020
018000*               *                                   *             ORS020
018100*               *START OF THE SERVER                *             ORS020
018200*               *                                   *             ORS020
018300*               *************************************.            ORS020
018400 FSERVER.                                                         ORS020
018500     MOVE '00' TO TECH-STATUS                                     ORS020
018600     MOVE 'N' TO TECH-MORE                                        ORS020
018700     MOVE ZERO TO TECH-COUNT TECH-ERRDAT TECH-ERRACC              ORS020
018800     INITIALIZE ERRORS                                            ORS020
018900     MOVE '0' TO OPERS OPERT OPERB OPERV ROW-ER IK                ORS020
019000     MOVE ZERO TO ICATR ERROR-ROW                                 ORS020
019100     MOVE SPACE TO CATM CATX                                      ORS020
019200     IF TECH-SRVUSR = LOW-VALUE                                   ORS020
019300         MOVE SPACE TO TECH-SRVUSR                                ORS020
019400     END-IF                                                       ORS020
019500     IF TECH-EXTNAM = LOW-VALUE                                   ORS020
019600         MOVE SPACE TO TECH-EXTNAM                                ORS020
019700     END-IF.                                                      ORS020
019800     EVALUATE TECH-OPER                                           ORS020
019900         WHEN 'L'                                                 ORS020
020000             MOVE '1' TO OPERS                                    ORS020
020100         WHEN 'E'                                                 ORS020
020200             MOVE '1' TO OPERV                                    ORS020
020300         WHEN 'M'                                                 ORS020
020400             MOVE '1' TO OPERV OPERT                              ORS020
020500         WHEN 'X'                                                 ORS020
020600             MOVE '1' TO OPERV OPERS                              ORS020
020700         WHEN 'T'                                                 ORS020
020800             MOVE '1' TO OPERV OPERT OPERS                        ORS020
020900         WHEN 'U'                                                 ORS020
021000             CONTINUE                                             ORS020
021100         WHEN 'K'                                                 ORS020
021200             MOVE '1' TO OPERB OPERS                              ORS020
021300         WHEN 'F'                                                 ORS020
021400             MOVE '2' TO OPERB                                    ORS020
021500         WHEN OTHER                                               ORS020
021600             MOVE 'OP' TO TECH-STATUS                             ORS020
021700     END-EVALUATE.                                                ORS020
021800     IF TECH-VIEW = SPACE OR LOW-VALUE                            ORS020
021900         MOVE 'OV10' TO TECH-VIEW                                 ORS020
022000     END-IF.                                                      ORS020
022100     IF NOT (TECH-VIEW = 'OV10')                                  ORS020
022200         MOVE 'VW' TO TECH-STATUS                                 ORS020
022300     END-IF.                                                      ORS020
022400     IF TECH-STATUS NOT = '00'                                    ORS020
022500         GO TO FSERVER-END                                        ORS020
022600     END-IF.                                                      ORS020
022700 FSERVER-FN. EXIT.                                                ORS020
022800*NOV10.    NOTE *************************************.            ORS020
022900*               *                                   *             ORS020
023000*               *LOGICAL VIEW OV10                  *             ORS020
023100*               *                                   *             ORS020
023200*               *************************************.            ORS020
023300 FOV10.                                                           ORS020
023400     IF TECH-VIEW NOT = 'OV10'                                    ORS020
023500         GO TO FOV10-FN.                                          ORS020
023600     MOVE 20 TO ICATRC                                            ORS020
023700     IF TECH-ROWS NUMERIC                                         ORS020
023800         IF TECH-ROWS > ZERO AND < ICATRC                         ORS020
023900             MOVE TECH-ROWS TO ICATRC                             ORS020
024000         END-IF                                                   ORS020
024100     END-IF                                                       ORS020
024200     MOVE ICATRC TO IRR                                           ORS020
024300     MOVE SPACE TO 1-CH-OV10                                      ORS020
024400     IF 1-OV10-MINAMT NOT NUMERIC                                 ORS020
024500         MOVE ZERO TO 1-OV10-MINAMT                               ORS020
024600     END-IF.                                                      ORS020
024700*NOV10-BEGV.                                                      ORS020
024800*          NOTE *START OF THE VIEW                  *.            ORS020
024900 FOV10-BEGV. EXIT.                                                ORS020
025000*N50AA.    NOTE *START OF THE VIEW                  *.            P000
025100 F50AA.                                                           P000
025200     MOVE        SPACE TO OR10-STATE.                             P100
025300 F50AA-FN. EXIT.                                                  P100
025400 FOV10-BEGV-FN. EXIT.                                             ORS020
025500*NOV10-USER.                                                      ORS020
025600*          NOTE *USER SERVICES                      *.            ORS020
025700 FOV10-USER.                                                      ORS020
025800     IF TECH-SRVUSR = SPACE                                       ORS020
025900         GO TO FOV10-USER-FN.                                     ORS020
026000*N50BA.    NOTE *MARK AN ORDER AS SHIPPED           *.            P000
026100 F50BA.    IF    TECH-SRVUSR = 'SHIP'                             P000
026200           NEXT SENTENCE ELSE GO TO     F50BA-FN.                 P000
026300     MOVE        'S' TO OR10-STATE.                               P100
026400 F50BA-FN. EXIT.                                                  P000
026500 FOV10-USER-FN. EXIT.                                             ORS020
026600 FOV10-010.                                                       ORS020
026700     MOVE 1-OV10 TO START-OV10.                                   ORS020
026800*NOV10-CHKD.                                                      ORS020
026900*          NOTE *DATA CHECKS                        *.            ORS020
027000 FOV10-CHKD.                                                      ORS020
027100     IF OPERV = '0'                                               ORS020
027200         GO TO FOV10-CHKD-FN.                                     ORS020
027300 FOV10-CHKD-CATR.                                                 ORS020
027400     MOVE 'R' TO CATX                                             ORS020
027500     MOVE ZERO TO ICATR.                                          ORS020
027600 FOV10-CHKD-CATR-ROW.                                             ORS020
027700     IF ICATR NOT < ICATRC                                        ORS020
027800         GO TO FOV10-CHKD-CATR-END                                ORS020
027900     END-IF                                                       ORS020
028000     ADD 1 TO ICATR                                               ORS020
028100     MOVE A-CATM-CR (ICATR) TO CATM                               ORS020
028200     IF CATM-EITHER                                               ORS020
028300         MOVE 'X' TO CATM                                         ORS020
028400     END-IF                                                       ORS020
028500     IF CATM = SPACE OR LOW-VALUE                                 ORS020
028600         GO TO FOV10-CHKD-CATR-ROW                                ORS020
028700     END-IF                                                       ORS020
028800     MOVE '0' TO ROW-ER                                           ORS020
028900     MOVE OV10-CAT-R (ICATR) TO 1-OV10                            ORS020
029000     MOVE CH-OV10-CAT-R (ICATR) TO 1-CH-OV10.                     ORS020
029100 FOV10-CHKD-CATR-SRVL.                                            ORS020
029200     IF NOT (CATM = 'C' OR 'M' OR 'A' OR 'X')                     ORS020
029300         MOVE 'CATM' TO ERROR-NAME                                ORS020
029400         MOVE '5' TO ERROR-CODE                                   ORS020
029500         PERFORM FSERVER-ERRDAT THRU FSERVER-ERRDAT-FN            ORS020
029600     END-IF.                                                      ORS020
029700     EVALUATE TRUE                                                ORS020
029800         WHEN 1-CH-OV10-CUSTNO = 'P'                              ORS020
029900                 OR 1-OV10-CUSTNO (1:) = SPACE OR LOW-VALUE       ORS020
030000             MOVE 'CUSTNO' TO ERROR-NAME                          ORS020
030100             MOVE '2' TO ERROR-CODE                               ORS020
030200             PERFORM FSERVER-ERRDAT THRU FSERVER-ERRDAT-FN        ORS020
030300         WHEN 1-OV10-CUSTNO NOT NUMERIC                           ORS020
030400             MOVE 'CUSTNO' TO ERROR-NAME                          ORS020
030500             MOVE '4' TO ERROR-CODE                               ORS020
030600             PERFORM FSERVER-ERRDAT THRU FSERVER-ERRDAT-FN        ORS020
030700     END-EVALUATE.                                                ORS020
030800     EVALUATE TRUE                                                ORS020
030900         WHEN 1-CH-OV10-ORDNO = 'P'                               ORS020
031000                 OR 1-OV10-ORDNO (1:) = SPACE OR LOW-VALUE        ORS020
031100             MOVE 'ORDNO' TO ERROR-NAME                           ORS020
031200             MOVE '2' TO ERROR-CODE                               ORS020
031300             PERFORM FSERVER-ERRDAT THRU FSERVER-ERRDAT-FN        ORS020
031400         WHEN 1-OV10-ORDNO NOT NUMERIC                            ORS020
031500             MOVE 'ORDNO' TO ERROR-NAME                           ORS020
031600             MOVE '4' TO ERROR-CODE                               ORS020
031700             PERFORM FSERVER-ERRDAT THRU FSERVER-ERRDAT-FN        ORS020
031800     END-EVALUATE.                                                ORS020
031900     IF CATM NOT = 'A'                                            ORS020
032000         EVALUATE TRUE                                            ORS020
032100             WHEN 1-CH-OV10-ORDDAT = 'P'                          ORS020
032200                     OR 1-OV10-ORDDAT = SPACE OR LOW-VALUE        ORS020
032300                 CONTINUE                                         ORS020
032400             WHEN OTHER                                           ORS020
032500                 MOVE '2000' TO DATE-YEAR                         ORS020
032600                 MOVE 1-OV10-ORDDAT (1:4) TO DATE-YEAR            ORS020
032700                 MOVE 1-OV10-ORDDAT (5:2) TO DATE-MONTH           ORS020
032800                 MOVE 1-OV10-ORDDAT (7:2) TO DATE-DAY             ORS020
032900                 PERFORM FSERVER-DATE THRU FSERVER-DATE-FN        ORS020
033000                 IF IK = '1'                                      ORS020
033100                     MOVE 'ORDDAT' TO ERROR-NAME                  ORS020
033200                     MOVE '5' TO ERROR-CODE                       ORS020
033300                     PERFORM FSERVER-ERRDAT THRU FSERVER-ERRDAT-FNORS020
033400                 END-IF                                           ORS020
033500         END-EVALUATE                                             ORS020
033600     END-IF.                                                      ORS020
033700     IF CATM NOT = 'A'                                            ORS020
033800         EVALUATE TRUE                                            ORS020
033900             WHEN 1-CH-OV10-AMOUNT = 'P'                          ORS020
034000                     OR 1-OV10-AMOUNT (1:) = SPACE OR LOW-VALUE   ORS020
034100                 CONTINUE                                         ORS020
034200             WHEN 1-OV10-AMOUNT NOT NUMERIC                       ORS020
034300                 MOVE 'AMOUNT' TO ERROR-NAME                      ORS020
034400                 MOVE '4' TO ERROR-CODE                           ORS020
034500                 PERFORM FSERVER-ERRDAT THRU FSERVER-ERRDAT-FN    ORS020
034600         END-EVALUATE                                             ORS020
034700     END-IF.                                                      ORS020
034800     IF CATM NOT = 'A'                                            ORS020
034900         EVALUATE TRUE                                            ORS020
035000             WHEN 1-CH-OV10-STATE = 'P'                           ORS020
035100                     OR 1-OV10-STATE = SPACE OR LOW-VALUE         ORS020
035200                 CONTINUE                                         ORS020
035300             WHEN 1-OV10-STATE = 'O'                              ORS020
035400                     OR 1-OV10-STATE = 'S'                        ORS020
035500                 CONTINUE                                         ORS020
035600             WHEN OTHER                                           ORS020
035700                 MOVE 'STATE' TO ERROR-NAME                       ORS020
035800                 MOVE '5' TO ERROR-CODE                           ORS020
035900                 PERFORM FSERVER-ERRDAT THRU FSERVER-ERRDAT-FN    ORS020
036000         END-EVALUATE                                             ORS020
036100     END-IF.                                                      ORS020
036200 FOV10-CHKD-CATR-SRVL-FN. EXIT.                                   ORS020
036300 FOV10-CHKD-CATR-NXT.                                             ORS020
036400     MOVE 1-OV10 TO OV10-CAT-R (ICATR)                            ORS020
036500     MOVE 1-CH-OV10 TO CH-OV10-CAT-R (ICATR)                      ORS020
036600     GO TO FOV10-CHKD-CATR-ROW.                                   ORS020
036700 FOV10-CHKD-CATR-END.                                             ORS020
036800     MOVE ZERO TO ICATR.                                          ORS020
036900 FOV10-CHKD-CATR-FN. EXIT.                                        ORS020
037000 FOV10-CHKD-FN. EXIT.                                             ORS020
037100*NOV10-CHUP.                                                      ORS020
037200*          NOTE *CHECK AND UPDATE                   *.            ORS020
037300 FOV10-CHUP.                                                      ORS020
037400     IF OPERV = '0' OR TECH-STATUS NOT = '00'                     ORS020
037500         GO TO FOV10-CHUP-FN.                                     ORS020
037600 FOV10-CHUP-CATR.                                                 ORS020
037700     MOVE 'R' TO CATX                                             ORS020
037800     MOVE ZERO TO ICATR.                                          ORS020
037900 FOV10-CHUP-CATR-ROW.                                             ORS020
038000     IF ICATR NOT < ICATRC                                        ORS020
038100         GO TO FOV10-CHUP-CATR-END                                ORS020
038200     END-IF                                                       ORS020
038300     ADD 1 TO ICATR                                               ORS020
038400     MOVE A-CATM-CR (ICATR) TO CATM                               ORS020
038500     IF CATM-EITHER                                               ORS020
038600         MOVE 'X' TO CATM                                         ORS020
038700     END-IF                                                       ORS020
038800     IF CATM = SPACE OR LOW-VALUE                                 ORS020
038900         GO TO FOV10-CHUP-CATR-ROW                                ORS020
039000     END-IF                                                       ORS020
039100     MOVE '0' TO ROW-ER                                           ORS020
039200     MOVE OV10-CAT-R (ICATR) TO 1-OV10                            ORS020
039300     MOVE CH-OV10-CAT-R (ICATR) TO 1-CH-OV10.                     ORS020
039400 FOV10-CHUP-CATR-SRVL. EXIT.                                      ORS020
039500 FOV10-CHUP-CATR-SRVL-CHCK.                                       ORS020
039600     MOVE '0' TO CF-OR10                                          ORS020
039700     MOVE SPACE TO CATM-OR10.                                     ORS020
039800     MOVE '0' TO IK                                               ORS020
039900     MOVE CATM TO CATM-OR10                                       ORS020
040000     MOVE 'OR10R' TO ACCESS-IN-HAND                               ORS020
040100     PERFORM FCHCK THRU FCHCK-FN                                  ORS020
040200     IF IK = '0'                                                  ORS020
040300         MOVE '1' TO CF-OR10                                      ORS020
040400     END-IF.                                                      ORS020
040500 FOV10-CHUP-CATR-SRVL-CHCK-FN. EXIT.                              ORS020
040600 FOV10-CHUP-CATR-SRVL-TRAN.                                       ORS020
040700     IF ROW-ER = '1'                                              ORS020
040800         GO TO FOV10-CHUP-CATR-SRVL-TRAN-FN.                      ORS020
040900     IF CATM-OR10 = 'C' OR 'M' OR 'X'                             ORS020
041000         MOVE 'OR10R' TO ACCESS-IN-HAND                           ORS020
041100         PERFORM FOV10-TRDT THRU FOV10-TRDT-FN                    ORS020
041200     END-IF.                                                      ORS020
041300 FOV10-CHUP-CATR-SRVL-TRAN-FN. EXIT.                              ORS020
041400 FOV10-CHUP-CATR-SRVL-FN. EXIT.                                   ORS020
041500 FOV10-CHUP-CATR-SRVM.                                            ORS020
041600     IF OPERT = '0' OR TECH-STATUS NOT = '00'                     ORS020
041700         GO TO FOV10-CHUP-CATR-SRVM-FN.                           ORS020
041800 FOV10-CHUP-CATR-SRVM-UPDT.                                       ORS020
041900     IF CATM-OR10 NOT = SPACE AND ROW-ER = '0'                    ORS020
042000         MOVE '0' TO IK                                           ORS020
042100         MOVE 'OR10R' TO ACCESS-IN-HAND                           ORS020
042200         PERFORM FUPDT THRU FUPDT-FN                              ORS020
042300         MOVE SPACE TO CATM-OR10                                  ORS020
042400     END-IF.                                                      ORS020
042500 FOV10-CHUP-CATR-SRVM-UPDT-FN. EXIT.                              ORS020
042600 FOV10-CHUP-CATR-SRVM-FN. EXIT.                                   ORS020
042700 FOV10-CHUP-CATR-010.                                             ORS020
042800     IF OPERT = '1' AND CF-OR10 = '1'                             ORS020
042900         IF CATM-OR10 NOT = SPACE OR ROW-ER = '1'                 ORS020
043000             PERFORM F80-OR10-UN THRU F80-FN                      ORS020
043100         END-IF                                                   ORS020
043200     END-IF.                                                      ORS020
043300 FOV10-CHUP-CATR-NXT.                                             ORS020
043400     MOVE 1-OV10 TO OV10-CAT-R (ICATR)                            ORS020
043500     MOVE 1-CH-OV10 TO CH-OV10-CAT-R (ICATR)                      ORS020
043600     GO TO FOV10-CHUP-CATR-ROW.                                   ORS020
043700 FOV10-CHUP-CATR-END.                                             ORS020
043800     MOVE ZERO TO ICATR.                                          ORS020
043900 FOV10-CHUP-CATR-FN. EXIT.                                        ORS020
044000 FOV10-CHUP-FN. EXIT.                                             ORS020
044100 FOV10-020.                                                       ORS020
044200     IF OPERV = '1' MOVE START-OV10 TO 1-OV10 END-IF              ORS020
044300     MOVE SPACE TO CATM.                                          ORS020
044400*NOV10-SELC.                                                      ORS020
044500*          NOTE *SELECTION                          *.            ORS020
044600 FOV10-SELC.                                                      ORS020
044700     IF OPERS = '0' OR TECH-STATUS NOT = '00'                     ORS020
044800         GO TO FOV10-SELC-FN.                                     ORS020
044900 FOV10-SELC-CATR.                                                 ORS020
045000     IF TECH-STATUS NOT = '00'                                    ORS020
045100         GO TO FOV10-SELC-CATR-FN                                 ORS020
045200     END-IF.                                                      ORS020
045300     MOVE 'R' TO CATX                                             ORS020
045400     MOVE 'P' TO LIST-STEP                                        ORS020
045500     MOVE 1-OV10 TO START-OV10                                    ORS020
045600     PERFORM VARYING ICATR FROM 1 BY 1 UNTIL ICATR > 20           ORS020
045700         INITIALIZE OV10-CAT-R (ICATR)                            ORS020
045800     END-PERFORM                                                  ORS020
045900     MOVE ZERO TO ICATR.                                          ORS020
046000 FOV10-SELC-CATR-ROW.                                             ORS020
046100     ADD 1 TO ICATR                                               ORS020
046200     MOVE '0' TO IK ROW-ER.                                       ORS020
046300 FOV10-SELC-CATR-SRVA. EXIT.                                      ORS020
046400 FOV10-SELC-CATR-SRVA-SLCT.                                       ORS020
046500     MOVE '0' TO CF-OR10                                          ORS020
046600     MOVE '0' TO IK                                               ORS020
046700     MOVE 'OR10R' TO ACCESS-IN-HAND                               ORS020
046800     PERFORM FSLCT THRU FSLCT-FN                                  ORS020
046900     IF IK = '0'                                                  ORS020
047000         MOVE '1' TO CF-OR10                                      ORS020
047100     END-IF                                                       ORS020
047200     IF CF-OR10 = '1'                                             ORS020
047300         MOVE 'OR10R' TO ACCESS-IN-HAND                           ORS020
047400         PERFORM FOV10-TRVW THRU FOV10-TRVW-FN                    ORS020
047500     END-IF.                                                      ORS020
047600     MOVE 'N' TO LIST-STEP                                        ORS020
047700     IF CF-OR10 = '0' OR ICATR > IRR                              ORS020
047800         GO TO FOV10-SELC-CATR-SRVA-SLCT-END                      ORS020
047900     END-IF.                                                      ORS020
048000 FOV10-SELC-CATR-SRVA-SLCT-END.                                   ORS020
048100     IF CF-OR10 = '1'                                             ORS020
048200         MOVE '0' TO IK                                           ORS020
048300     ELSE                                                         ORS020
048400         MOVE '1' TO IK                                           ORS020
048500     END-IF.                                                      ORS020
048600 FOV10-SELC-CATR-SRVA-SLCT-FN. EXIT.                              ORS020
048700 FOV10-SELC-CATR-SRVA-010.                                        ORS020
048800     IF TECH-STATUS NOT = '00'                                    ORS020
048900         GO TO FOV10-SELC-CATR-END                                ORS020
049000     END-IF.                                                      ORS020
049100     IF IK NOT = '0'                                              ORS020
049200         MOVE 'OR10' TO ERROR-NAME                                ORS020
049300         MOVE 'EN' TO ERROR-CODE                                  ORS020
049400         PERFORM FSERVER-ERRACC THRU FSERVER-ERRACC-FN            ORS020
049500         MOVE START-OV10 TO 1-OV10                                ORS020
049600         GO TO FOV10-SELC-CATR-END                                ORS020
049700     END-IF.                                                      ORS020
049800     IF ICATR > IRR                                               ORS020
049900         MOVE 'Y' TO TECH-MORE                                    ORS020
050000         MOVE OR10-CUSTNO TO 1-OV10-CUSTNO                        ORS020
050100         MOVE OR10-ORDNO TO 1-OV10-ORDNO                          ORS020
050200         GO TO FOV10-SELC-CATR-END                                ORS020
050300     END-IF.                                                      ORS020
050400 FOV10-SELC-CATR-SRVA-FN. EXIT.                                   ORS020
050500 FOV10-SELC-CATR-NXT.                                             ORS020
050600     MOVE 1-OV10 TO OV10-CAT-R (ICATR)                            ORS020
050700     MOVE 1-CH-OV10 TO CH-OV10-CAT-R (ICATR)                      ORS020
050800     MOVE ICATR TO TECH-COUNT                                     ORS020
050900     GO TO FOV10-SELC-CATR-ROW.                                   ORS020
051000 FOV10-SELC-CATR-END.                                             ORS020
051100     PERFORM F80-OR10-CL THRU F80-FN                              ORS020
051200     MOVE ZERO TO ICATR.                                          ORS020
051300 FOV10-SELC-CATR-FN. EXIT.                                        ORS020
051400 FOV10-SELC-FN. EXIT.                                             ORS020
051500 FOV10-END. EXIT.                                                 ORS020
051600 FOV10-FN. EXIT.                                                  ORS020
051700*NSERVER-END.                                                     ORS020
051800*          NOTE *************************************.            ORS020
051900*               *                                   *             ORS020
052000*               *END OF THE SERVER                  *             ORS020
052100*               *                                   *             ORS020
052200*               *************************************.            ORS020
052300 FSERVER-END. EXIT.                                               ORS020
052400 FSERVER-END-FN. EXIT.                                            ORS020
052500 FSERVER-RETURN.                                                  ORS020
052600     EXEC CICS RETURN END-EXEC                                    ORS020
052700     GOBACK.                                                      ORS020
052800 FSERVER-RETURN-FN. EXIT.                                         ORS020
052900*NOV10-TRDT.                                                      ORS020
053000*          NOTE *VIEW TO SEGMENTS                   *.            ORS020
053100 FOV10-TRDT. EXIT.                                                ORS020
053200 FOV10-TRDT-OR10.                                                 ORS020
053300     IF SEGMENT-IN-HAND NOT = 'OR10'                              ORS020
053400         GO TO FOV10-TRDT-OR10-FN.                                ORS020
053500 FOV10-TRDT-OR10-CATR.                                            ORS020
053600     IF CATEGORY-IN-HAND NOT = 'R'                                ORS020
053700         GO TO FOV10-TRDT-OR10-CATR-FN.                           ORS020
053800     IF 1-CH-OV10-ORDDAT NOT = 'P'                                ORS020
053900         MOVE 1-OV10-ORDDAT TO OR10-ORDDAT                        ORS020
054000     END-IF.                                                      ORS020
054100     IF 1-CH-OV10-AMOUNT NOT = 'P'                                ORS020
054200         IF 1-OV10-AMOUNT NUMERIC                                 ORS020
054300             MOVE 1-OV10-AMOUNT TO OR10-AMOUNT                    ORS020
054400         ELSE                                                     ORS020
054500             MOVE ZERO TO OR10-AMOUNT                             ORS020
054600         END-IF                                                   ORS020
054700     END-IF.                                                      ORS020
054800     IF 1-CH-OV10-STATE NOT = 'P'                                 ORS020
054900         MOVE 1-OV10-STATE TO OR10-STATE                          ORS020
055000     END-IF.                                                      ORS020
055100 FOV10-TRDT-OR10-CATR-FN. EXIT.                                   ORS020
055200 FOV10-TRDT-OR10-FN. EXIT.                                        ORS020
055300 FOV10-TRDT-FN. EXIT.                                             ORS020
055400*NOV10-TRVW.                                                      ORS020
055500*          NOTE *SEGMENTS TO VIEW                   *.            ORS020
055600 FOV10-TRVW. EXIT.                                                ORS020
055700 FOV10-TRVW-OR10.                                                 ORS020
055800     IF SEGMENT-IN-HAND NOT = 'OR10'                              ORS020
055900         GO TO FOV10-TRVW-OR10-FN.                                ORS020
056000 FOV10-TRVW-OR10-CATR.                                            ORS020
056100     IF CATEGORY-IN-HAND NOT = 'R'                                ORS020
056200         GO TO FOV10-TRVW-OR10-CATR-FN.                           ORS020
056300     MOVE OR10-CUSTNO TO 1-OV10-CUSTNO                            ORS020
056400     MOVE 'N' TO 1-CH-OV10-CUSTNO.                                ORS020
056500     MOVE OR10-ORDNO TO 1-OV10-ORDNO                              ORS020
056600     MOVE 'N' TO 1-CH-OV10-ORDNO.                                 ORS020
056700     MOVE OR10-ORDDAT TO 1-OV10-ORDDAT                            ORS020
056800     MOVE 'N' TO 1-CH-OV10-ORDDAT.                                ORS020
056900     MOVE OR10-AMOUNT TO 1-OV10-AMOUNT                            ORS020
057000     MOVE 'N' TO 1-CH-OV10-AMOUNT.                                ORS020
057100     MOVE OR10-STATE TO 1-OV10-STATE                              ORS020
057200     MOVE 'N' TO 1-CH-OV10-STATE.                                 ORS020
057300 FOV10-TRVW-OR10-CATR-FN. EXIT.                                   ORS020
057400 FOV10-TRVW-OR10-FN. EXIT.                                        ORS020
057500 FOV10-TRVW-FN. EXIT.                                             ORS020
057600*NCHCK.    NOTE *************************************.            ORS020
057700*               *                                   *             ORS020
057800*               *LOGICAL ACCESSES: CHECK            *             ORS020
057900*               *                                   *             ORS020
058000*               *************************************.            ORS020
058100 FCHCK. EXIT.                                                     ORS020
058200 FCHCK-OR10.                                                      ORS020
058300     IF SEGMENT-IN-HAND NOT = 'OR10'                              ORS020
058400         GO TO FCHCK-OR10-FN.                                     ORS020
058500 FCHCK-OR10-CATR.                                                 ORS020
058600     IF CATEGORY-IN-HAND NOT = 'R'                                ORS020
058700         GO TO FCHCK-OR10-CATR-FN.                                ORS020
058800 FCHCK-OR10-CATR-ALIM.                                            ORS020
058900     IF 1-OV10-CUSTNO NUMERIC                                     ORS020
059000         MOVE 1-OV10-CUSTNO TO OR10-CUSTNO                        ORS020
059100     ELSE                                                         ORS020
059200         MOVE ZERO TO OR10-CUSTNO                                 ORS020
059300     END-IF.                                                      ORS020
059400     IF 1-OV10-ORDNO NUMERIC                                      ORS020
059500         MOVE 1-OV10-ORDNO TO OR10-ORDNO                          ORS020
059600     ELSE                                                         ORS020
059700         MOVE ZERO TO OR10-ORDNO                                  ORS020
059800     END-IF.                                                      ORS020
059900 FCHCK-OR10-CATR-ALIM-FN. EXIT.                                   ORS020
060000 FCHCK-OR10-CATR-CALL.                                            ORS020
060100     IF OPERT = '1'                                               ORS020
060200         PERFORM F80-OR10-RU THRU F80-FN                          ORS020
060300     ELSE                                                         ORS020
060400         PERFORM F80-OR10-R THRU F80-FN                           ORS020
060500     END-IF.                                                      ORS020
060600 FCHCK-OR10-CATR-CALL-FN. EXIT.                                   ORS020
060700 FCHCK-OR10-CATR-ERRS.                                            ORS020
060800     IF ACCESS-STATUS = 'ER'                                      ORS020
060900         MOVE SPACE TO CATM-OR10                                  ORS020
061000         MOVE 'OR10' TO ERROR-NAME                                ORS020
061100         MOVE ACCESS-STATUS TO ERROR-CODE                         ORS020
061200         PERFORM FSERVER-ERRACC THRU FSERVER-ERRACC-FN            ORS020
061300     ELSE                                                         ORS020
061400         MOVE SPACE TO CATM-OR10                                  ORS020
061500         EVALUATE IK ALSO CATM                                    ORS020
061600             WHEN '0' ALSO 'C'                                    ORS020
061700                 MOVE 'OR10' TO ERROR-NAME                        ORS020
061800                 MOVE 'DU' TO ERROR-CODE                          ORS020
061900                 PERFORM FSERVER-ERRACC THRU FSERVER-ERRACC-FN    ORS020
062000             WHEN '0' ALSO 'M'                                    ORS020
062100             WHEN '0' ALSO 'X'                                    ORS020
062200                 MOVE 'M' TO CATM-OR10                            ORS020
062300             WHEN '0' ALSO 'A'                                    ORS020
062400                 MOVE 'A' TO CATM-OR10                            ORS020
062500             WHEN '1' ALSO 'C'                                    ORS020
062600             WHEN '1' ALSO 'X'                                    ORS020
062700                 MOVE 'C' TO CATM-OR10                            ORS020
062800                 INITIALIZE OR10-ORDDAT                           ORS020
062900                 INITIALIZE OR10-AMOUNT                           ORS020
063000                 INITIALIZE OR10-STATE                            ORS020
063100             WHEN '1' ALSO 'M'                                    ORS020
063200                 MOVE 'OR10' TO ERROR-NAME                        ORS020
063300                 MOVE 'NF' TO ERROR-CODE                          ORS020
063400                 PERFORM FSERVER-ERRACC THRU FSERVER-ERRACC-FN    ORS020
063500             WHEN '1' ALSO 'A'                                    ORS020
063600                 MOVE 'OR10' TO ERROR-NAME                        ORS020
063700                 MOVE 'NF' TO ERROR-CODE                          ORS020
063800                 PERFORM FSERVER-ERRACC THRU FSERVER-ERRACC-FN    ORS020
063900         END-EVALUATE                                             ORS020
064000     END-IF.                                                      ORS020
064100 FCHCK-OR10-CATR-ERRS-FN. EXIT.                                   ORS020
064200 FCHCK-OR10-CATR-FN. EXIT.                                        ORS020
064300 FCHCK-OR10-FN. EXIT.                                             ORS020
064400 FCHCK-FN. EXIT.                                                  ORS020
064500*NUPDT.    NOTE *************************************.            ORS020
064600*               *                                   *             ORS020
064700*               *LOGICAL ACCESSES: UPDATE           *             ORS020
064800*               *                                   *             ORS020
064900*               *************************************.            ORS020
065000 FUPDT. EXIT.                                                     ORS020
065100 FUPDT-OR10.                                                      ORS020
065200     IF SEGMENT-IN-HAND NOT = 'OR10'                              ORS020
065300         GO TO FUPDT-OR10-FN.                                     ORS020
065400 FUPDT-OR10-CATR.                                                 ORS020
065500     IF CATEGORY-IN-HAND NOT = 'R'                                ORS020
065600         GO TO FUPDT-OR10-CATR-FN.                                ORS020
065700 FUPDT-OR10-CATR-CALL.                                            ORS020
065800     EVALUATE CATM-OR10                                           ORS020
065900         WHEN 'C'                                                 ORS020
066000             PERFORM F80-OR10-W THRU F80-FN                       ORS020
066100         WHEN 'M'                                                 ORS020
066200             PERFORM F80-OR10-RW THRU F80-FN                      ORS020
066300         WHEN 'A'                                                 ORS020
066400             PERFORM F80-OR10-D THRU F80-FN                       ORS020
066500     END-EVALUATE.                                                ORS020
066600 FUPDT-OR10-CATR-CALL-FN. EXIT.                                   ORS020
066700 FUPDT-OR10-CATR-ERRS.                                            ORS020
066800     IF IK = '1'                                                  ORS020
066900         MOVE 'OR10' TO ERROR-NAME                                ORS020
067000         MOVE ACCESS-STATUS TO ERROR-CODE                         ORS020
067100         PERFORM FSERVER-ERRACC THRU FSERVER-ERRACC-FN            ORS020
067200     END-IF.                                                      ORS020
067300 FUPDT-OR10-CATR-ERRS-FN. EXIT.                                   ORS020
067400 FUPDT-OR10-CATR-FN. EXIT.                                        ORS020
067500 FUPDT-OR10-FN. EXIT.                                             ORS020
067600 FUPDT-FN. EXIT.                                                  ORS020
067700*NSLCT.    NOTE *************************************.            ORS020
067800*               *                                   *             ORS020
067900*               *LOGICAL ACCESSES: SELECTION        *             ORS020
068000*               *                                   *             ORS020
068100*               *************************************.            ORS020
068200 FSLCT. EXIT.                                                     ORS020
068300 FSLCT-OR10.                                                      ORS020
068400     IF SEGMENT-IN-HAND NOT = 'OR10'                              ORS020
068500         GO TO FSLCT-OR10-FN.                                     ORS020
068600 FSLCT-OR10-CATR.                                                 ORS020
068700     IF CATEGORY-IN-HAND NOT = 'R'                                ORS020
068800         GO TO FSLCT-OR10-CATR-FN.                                ORS020
068900 FSLCT-OR10-CATR-ALIM.                                            ORS020
069000     IF LIST-STEP NOT = 'P'                                       ORS020
069100         GO TO FSLCT-OR10-CATR-ALIM-FN.                           ORS020
069200     IF 1-OV10-CUSTNO NUMERIC                                     ORS020
069300         MOVE 1-OV10-CUSTNO TO OR10-CUSTNO                        ORS020
069400     ELSE                                                         ORS020
069500         MOVE ZERO TO OR10-CUSTNO                                 ORS020
069600     END-IF.                                                      ORS020
069700     IF 1-OV10-ORDNO NUMERIC                                      ORS020
069800         MOVE 1-OV10-ORDNO TO OR10-ORDNO                          ORS020
069900     ELSE                                                         ORS020
070000         MOVE ZERO TO OR10-ORDNO                                  ORS020
070100     END-IF.                                                      ORS020
070200 FSLCT-OR10-CATR-ALIM-FN. EXIT.                                   ORS020
070300 FSLCT-OR10-CATR-CALL.                                            ORS020
070400     IF LIST-STEP = 'P'                                           ORS020
070500         PERFORM F80-OR10-P THRU F80-FN                           ORS020
070600     END-IF.                                                      ORS020
070700     IF IK = '0'                                                  ORS020
070800         PERFORM F80-OR10-RN THRU F80-FN                          ORS020
070900     END-IF.                                                      ORS020
071000 FSLCT-OR10-CATR-CALL-FN. EXIT.                                   ORS020
071100 FSLCT-OR10-CATR-ERRS.                                            ORS020
071200     IF ACCESS-STATUS = 'ER'                                      ORS020
071300         MOVE 'OR10' TO ERROR-NAME                                ORS020
071400         MOVE ACCESS-STATUS TO ERROR-CODE                         ORS020
071500         PERFORM FSERVER-ERRACC THRU FSERVER-ERRACC-FN            ORS020
071600     END-IF.                                                      ORS020
071700 FSLCT-OR10-CATR-ERRS-FN. EXIT.                                   ORS020
071800 FSLCT-OR10-CATR-FN. EXIT.                                        ORS020
071900 FSLCT-OR10-FN. EXIT.                                             ORS020
072000 FSLCT-FN. EXIT.                                                  ORS020
072100*NSERVER-ERRDAT.                                                  ORS020
072200*          NOTE *************************************.            ORS020
072300*               *                                   *             ORS020
072400*               *ERROR ON THE DATA OF A VIEW        *             ORS020
072500*               *                                   *             ORS020
072600*               *************************************.            ORS020
072700 FSERVER-ERRDAT.                                                  ORS020
072800     IF ERROR-CODE NOT = 'EN'                                     ORS020
072900         MOVE 'ER' TO TECH-STATUS                                 ORS020
073000         MOVE '1' TO ROW-ER                                       ORS020
073100     END-IF.                                                      ORS020
073200     IF TECH-ERRDAT < 1                                           ORS020
073300         ADD 1 TO TECH-ERRDAT                                     ORS020
073400         MOVE ERROR-NAME TO ERRDAT-NAME (TECH-ERRDAT)             ORS020
073500         MOVE ERROR-CODE TO ERRDAT-CODE (TECH-ERRDAT)             ORS020
073600         IF ERROR-ROW = ZERO                                      ORS020
073700             MOVE ICATR TO ERRDAT-ROW (TECH-ERRDAT)               ORS020
073800         ELSE                                                     ORS020
073900             MOVE ERROR-ROW TO ERRDAT-ROW (TECH-ERRDAT)           ORS020
074000         END-IF                                                   ORS020
074100     END-IF.                                                      ORS020
074200 FSERVER-ERRDAT-FN. EXIT.                                         ORS020
074300*NSERVER-ERRACC.                                                  ORS020
074400*          NOTE *************************************.            ORS020
074500*               *                                   *             ORS020
074600*               *ERROR ON AN ACCESS                 *             ORS020
074700*               *                                   *             ORS020
074800*               *************************************.            ORS020
074900 FSERVER-ERRACC.                                                  ORS020
075000     IF ERROR-CODE NOT = 'EN'                                     ORS020
075100         MOVE 'ER' TO TECH-STATUS                                 ORS020
075200         MOVE '1' TO ROW-ER                                       ORS020
075300     END-IF.                                                      ORS020
075400     IF TECH-ERRACC < 5                                           ORS020
075500         ADD 1 TO TECH-ERRACC                                     ORS020
075600         MOVE ERROR-NAME TO ERRACC-NAME (TECH-ERRACC)             ORS020
075700         MOVE ERROR-CODE TO ERRACC-CODE (TECH-ERRACC)             ORS020
075800         IF ERROR-ROW = ZERO                                      ORS020
075900             MOVE ICATR TO ERRACC-ROW (TECH-ERRACC)               ORS020
076000         ELSE                                                     ORS020
076100             MOVE ERROR-ROW TO ERRACC-ROW (TECH-ERRACC)           ORS020
076200         END-IF                                                   ORS020
076300     END-IF.                                                      ORS020
076400 FSERVER-ERRACC-FN. EXIT.                                         ORS020
076500*NSERVER-DATE.                                                    ORS020
076600*          NOTE *************************************.            ORS020
076700*               *                                   *             ORS020
076800*               *CHECK OF A DATE                    *             ORS020
076900*               *                                   *             ORS020
077000*               *************************************.            ORS020
077100 FSERVER-DATE.                                                    ORS020
077200     MOVE '1' TO IK                                               ORS020
077300     IF DATE-CHECKED NOT NUMERIC                                  ORS020
077400         GO TO FSERVER-DATE-FN                                    ORS020
077500     END-IF.                                                      ORS020
077600     EVALUATE DATE-MONTH                                          ORS020
077700         WHEN '02'                                                ORS020
077800             MOVE '28' TO DATE-LAST                               ORS020
077900             IF FUNCTION MOD (DATE-NUMBER 4) = 0                  ORS020
078000                 AND (DATE-YEAR (3:2) NOT = ZERO                  ORS020
078100                     OR FUNCTION MOD (DATE-NUMBER 400) = 0)       ORS020
078200                 MOVE '29' TO DATE-LAST                           ORS020
078300             END-IF                                               ORS020
078400         WHEN '04' WHEN '06' WHEN '09' WHEN '11'                  ORS020
078500             MOVE '30' TO DATE-LAST                               ORS020
078600         WHEN '01' THRU '12'                                      ORS020
078700             MOVE '31' TO DATE-LAST                               ORS020
078800         WHEN OTHER                                               ORS020
078900             MOVE '00' TO DATE-LAST                               ORS020
079000     END-EVALUATE.                                                ORS020
079100     IF DATE-DAY > '00' AND NOT > DATE-LAST                       ORS020
079200         MOVE '0' TO IK                                           ORS020
079300     END-IF.                                                      ORS020
079400 FSERVER-DATE-FN. EXIT.                                           ORS020
079500 FSQL.                                                            ORS020
079600     EXIT.                                                        ORS020
079700 FSQL-WHENEVER.                                                   ORS020
079800     EXEC SQL WHENEVER NOT FOUND CONTINUE END-EXEC.               ORS020
079900     EXEC SQL WHENEVER SQLERROR CONTINUE END-EXEC.                ORS020
080000     EXEC SQL WHENEVER SQLWARNING CONTINUE END-EXEC.              ORS020
080100 FSQL-WHENEVER-FN. EXIT.                                          ORS020
080200 FSQL-CURSR-OR10.                                                 ORS020
080300     EXIT.                                                        ORS020
080400 FSQL-CURSR-OR10-FN. EXIT.                                        ORS020
080500 FSQL-FN.  EXIT.                                                  ORS020
080600*N80.      NOTE *************************************.            ORS020
080700*               *                                   *             ORS020
080800*               *PHYSICAL ACCESSES                  *             ORS020
080900*               *                                   *             ORS020
081000*               *************************************.            ORS020
081100 F80.                                                             ORS020
081200     GO TO F80-FN.                                                ORS020
081300 F80-OR10-R.                                                      ORS020
081400     EXEC SQL                                                     ORS020
081500       SELECT                                                     ORS020
081600              CUSTOMER_NO,                                        ORS020
081700              ORDER_NO,                                           ORS020
081800              ORDDAT,                                             ORS020
081900              AMOUNT,                                             ORS020
082000              STATE                                               ORS020
082100       INTO   :OR10-CUSTNO,                                       ORS020
082200              :OR10-ORDNO,                                        ORS020
082300              :OR10-ORDDAT,                                       ORS020
082400              :OR10-AMOUNT,                                       ORS020
082500              :OR10-STATE                                         ORS020
082600       FROM   CUSTOMER_ORDER                                      ORS020
082700       WHERE  CUSTOMER_NO = :OR10-CUSTNO                          ORS020
082800              AND ORDER_NO = :OR10-ORDNO                          ORS020
082900     END-EXEC.                                                    ORS020
083000     IF SQLCODE NOT = ZERO GO TO F80-SQL-KO.                      ORS020
083100     GO TO F80-OK.                                                ORS020
083200 F80-OR10-RA.                                                     ORS020
083300     EXEC SQL                                                     ORS020
083400       SELECT                                                     ORS020
083500              CUSTOMER_NO,                                        ORS020
083600              ORDER_NO,                                           ORS020
083700              ORDDAT,                                             ORS020
083800              AMOUNT,                                             ORS020
083900              STATE                                               ORS020
084000       INTO   :OR10-CUSTNO,                                       ORS020
084100              :OR10-ORDNO,                                        ORS020
084200              :OR10-ORDDAT,                                       ORS020
084300              :OR10-AMOUNT,                                       ORS020
084400              :OR10-STATE                                         ORS020
084500       FROM   CUSTOMER_ORDER                                      ORS020
084600       WHERE  CUSTOMER_NO = :OR10-CUSTNO                          ORS020
084700              AND ORDER_NO = :OR10-ORDNO                          ORS020
084800     END-EXEC.                                                    ORS020
084900     IF SQLCODE NOT = ZERO GO TO F80-SQL-KO.                      ORS020
085000     GO TO F80-OK.                                                ORS020
085100 F80-OR10-RU.                                                     ORS020
085200     EXEC SQL                                                     ORS020
085300       SELECT                                                     ORS020
085400              CUSTOMER_NO,                                        ORS020
085500              ORDER_NO,                                           ORS020
085600              ORDDAT,                                             ORS020
085700              AMOUNT,                                             ORS020
085800              STATE                                               ORS020
085900       INTO   :OR10-CUSTNO,                                       ORS020
086000              :OR10-ORDNO,                                        ORS020
086100              :OR10-ORDDAT,                                       ORS020
086200              :OR10-AMOUNT,                                       ORS020
086300              :OR10-STATE                                         ORS020
086400       FROM   CUSTOMER_ORDER                                      ORS020
086500       WHERE  CUSTOMER_NO = :OR10-CUSTNO                          ORS020
086600              AND ORDER_NO = :OR10-ORDNO                          ORS020
086700       FOR UPDATE                                                 ORS020
086800     END-EXEC.                                                    ORS020
086900     IF SQLCODE NOT = ZERO GO TO F80-SQL-KO.                      ORS020
087000     GO TO F80-OK.                                                ORS020
087100 F80-OR10-W.                                                      ORS020
087200     EXEC SQL                                                     ORS020
087300       INSERT                                                     ORS020
087400       INTO   CUSTOMER_ORDER                                      ORS020
087500              (CUSTOMER_NO,                                       ORS020
087600              ORDER_NO,                                           ORS020
087700              ORDDAT,                                             ORS020
087800              AMOUNT,                                             ORS020
087900              STATE)                                              ORS020
088000       VALUES (:OR10-CUSTNO,                                      ORS020
088100              :OR10-ORDNO,                                        ORS020
088200              :OR10-ORDDAT,                                       ORS020
088300              :OR10-AMOUNT,                                       ORS020
088400              :OR10-STATE)                                        ORS020
088500     END-EXEC.                                                    ORS020
088600     IF SQLCODE NOT = ZERO GO TO F80-SQL-KO.                      ORS020
088700     GO TO F80-OK.                                                ORS020
088800 F80-OR10-RW.                                                     ORS020
088900     EXEC SQL                                                     ORS020
089000       UPDATE                                                     ORS020
089100              CUSTOMER_ORDER                                      ORS020
089200       SET    ORDDAT = :OR10-ORDDAT,                              ORS020
089300              AMOUNT = :OR10-AMOUNT,                              ORS020
089400              STATE = :OR10-STATE                                 ORS020
089500       WHERE  CUSTOMER_NO = :OR10-CUSTNO                          ORS020
089600              AND ORDER_NO = :OR10-ORDNO                          ORS020
089700     END-EXEC.                                                    ORS020
089800     IF SQLCODE NOT = ZERO GO TO F80-SQL-KO.                      ORS020
089900     GO TO F80-OK.                                                ORS020
090000 F80-OR10-D.                                                      ORS020
090100     EXEC SQL                                                     ORS020
090200       DELETE                                                     ORS020
090300       FROM   CUSTOMER_ORDER                                      ORS020
090400       WHERE  CUSTOMER_NO = :OR10-CUSTNO                          ORS020
090500              AND ORDER_NO = :OR10-ORDNO                          ORS020
090600     END-EXEC.                                                    ORS020
090700     IF SQLCODE NOT = ZERO GO TO F80-SQL-KO.                      ORS020
090800     GO TO F80-OK.                                                ORS020
090900 F80-OR10-UN.                                                     ORS020
091000     GO TO F80-OK.                                                ORS020
091100 F80-OR10-P.                                                      ORS020
091200     IF TECH-EXTNAM = 'UNSHIPPED'                                 ORS020
091300         GO TO F80BA.                                             ORS020
091400     EXEC SQL                                                     ORS020
091500       OPEN C_OR10                                                ORS020
091600     END-EXEC.                                                    ORS020
091700     IF SQLCODE NOT = ZERO GO TO F80-SQL-KO.                      ORS020
091800     GO TO F80-OK.                                                ORS020
091900 F80-OR10-RN.                                                     ORS020
092000     IF TECH-EXTNAM = 'UNSHIPPED'                                 ORS020
092100         GO TO F80BA-RN.                                          ORS020
092200     EXEC SQL                                                     ORS020
092300       FETCH C_OR10                                               ORS020
092400       INTO   :OR10-CUSTNO,                                       ORS020
092500              :OR10-ORDNO,                                        ORS020
092600              :OR10-ORDDAT,                                       ORS020
092700              :OR10-AMOUNT,                                       ORS020
092800              :OR10-STATE                                         ORS020
092900     END-EXEC.                                                    ORS020
093000     IF SQLCODE NOT = ZERO GO TO F80-SQL-KO.                      ORS020
093100     GO TO F80-OK.                                                ORS020
093200 F80-OR10-CL.                                                     ORS020
093300     IF TECH-EXTNAM = 'UNSHIPPED'                                 ORS020
093400         GO TO F80BA-CL.                                          ORS020
093500     EXEC SQL                                                     ORS020
093600       CLOSE C_OR10                                               ORS020
093700     END-EXEC.                                                    ORS020
093800     IF SQLCODE NOT = ZERO GO TO F80-SQL-KO.                      ORS020
093900     GO TO F80-OK.                                                ORS020
094000*N80BA.    NOTE *ORDERS STILL TO SHIP               *.            P000
094100 F80BA.    EXIT.                                                  P000
094200 F80BA-FN. EXIT.                                                  P000
094300 F80BA-P.                                                         ORS020
094400     EXEC SQL                                                     ORS020
094500       OPEN C_OR10_UNSHIPPED                                      ORS020
094600     END-EXEC.                                                    ORS020
094700     IF SQLCODE NOT = ZERO GO TO F80-SQL-KO.                      ORS020
094800     GO TO F80-OK.                                                ORS020
094900 F80BA-RN.                                                        ORS020
095000     EXEC SQL                                                     ORS020
095100       FETCH C_OR10_UNSHIPPED                                     ORS020
095200       INTO   :OR10-CUSTNO,                                       ORS020
095300              :OR10-ORDNO,                                        ORS020
095400              :OR10-ORDDAT,                                       ORS020
095500              :OR10-AMOUNT,                                       ORS020
095600              :OR10-STATE                                         ORS020
095700     END-EXEC.                                                    ORS020
095800     IF SQLCODE NOT = ZERO GO TO F80-SQL-KO.                      ORS020
095900     GO TO F80-OK.                                                ORS020
096000 F80BA-CL.                                                        ORS020
096100     EXEC SQL                                                     ORS020
096200       CLOSE C_OR10_UNSHIPPED                                     ORS020
096300     END-EXEC.                                                    ORS020
096400     IF SQLCODE NOT = ZERO GO TO F80-SQL-KO.                      ORS020
096500     GO TO F80-OK.                                                ORS020
096600 F80-SQL-KO.                                                      ORS020
096700     MOVE SQLCODE TO ACCESS-SQLCODE.                              ORS020
096800     MOVE ACCESS-SQLCODE TO ACCESS-DETAIL.                        ORS020
096900     MOVE 'ER' TO ACCESS-STATUS.                                  ORS020
097000     IF SQLCODE = 100                                             ORS020
097100         MOVE 'NF' TO ACCESS-STATUS.                              ORS020
097200     IF SQLCODE = -803                                            ORS020
097300         MOVE 'DU' TO ACCESS-STATUS.                              ORS020
097400     GO TO F80-KO.                                                ORS020
097500 F80-KO.                                                          ORS020
097600     MOVE '1' TO IK.                                              ORS020
097700     GO TO F80-FN.                                                ORS020
097800 F80-OK.                                                          ORS020
097900     MOVE '0' TO IK.                                              ORS020
098000     MOVE SPACE TO ACCESS-STATUS.                                 ORS020
098100 F80-FN.   EXIT.                                                  ORS020
