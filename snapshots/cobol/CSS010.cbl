000100 IDENTIFICATION DIVISION.
000200 PROGRAM-ID.  CSS010.                                             CSS010
000300 AUTHOR.         CUSTOMER ACCOUNTS.                               CSS010
000400 DATE-COMPILED.   01/01/00.                                       CSS010
000500 ENVIRONMENT DIVISION.                                            CSS010
000600 CONFIGURATION SECTION.                                           CSS010
000700 SOURCE-COMPUTER. IBM-370.                                        CSS010
000800 OBJECT-COMPUTER. IBM-370.                                        CSS010
000900 DATA DIVISION.                                                   CSS010
001000 WORKING-STORAGE SECTION.                                         CSS010
001100 01  WSS-BEGIN.                                                   CSS010
001200        05  FILLER              PICTURE X(7) VALUE 'WORKING'.     CSS010
001300        05  IK                  PICTURE X.                        CSS010
001400        05  OPERS               PICTURE X.                        CSS010
001500        05  OPERT               PICTURE X.                        CSS010
001600        05  OPERB               PICTURE X.                        CSS010
001700        05  OPERV               PICTURE X.                        CSS010
001800        05  CATX                PICTURE X.                        CSS010
001900        05  CATM                PICTURE X.                        CSS010
002000        88  CATM-EITHER         VALUE 'X' 'Y' 'Z'.                CSS010
002100        05  ROW-ER              PICTURE X.                        CSS010
002200        05  LIST-STEP           PICTURE X.                        CSS010
002300        05  ERROR-NAME          PICTURE X(6).                     CSS010
002400        05  ERROR-CODE          PICTURE X(4).                     CSS010
002500        05  ERROR-IGNORED       PICTURE X(4).                     CSS010
002600        05  ACCESS-IN-HAND.                                       CSS010
002700        10  SEGMENT-IN-HAND     PICTURE X(4).                     CSS010
002800        10  CATEGORY-IN-HAND    PICTURE X.                        CSS010
002900        05  CF-CF00             PICTURE X.                        CSS010
003000        05  CATM-CF00           PICTURE X.                        CSS010
003100 01  PACBASE-CONSTANTS.                                           CSS010
003200     05  FILLER  PICTURE X(60)   VALUE                            CSS010
003300               '0412 CUS01/01/00CSS010CSS010  00:00:00DEMO        CSS010
003400-     '01/01/2000'.                                               CSS010
003500 01  CONSTANTS-PACBASE REDEFINES PACBASE-CONSTANTS.               CSS010
003600     05  SESSI   PICTURE X(5).                                    CSS010
003700     05  LIBRA   PICTURE X(3).                                    CSS010
003800     05  DATGN   PICTURE X(8).                                    CSS010
003900     05  PROGR   PICTURE X(6).                                    CSS010
004000     05  PROGE   PICTURE X(8).                                    CSS010
004100     05  TIMGN   PICTURE X(8).                                    CSS010
004200     05  USERCO  PICTURE X(8).                                    CSS010
004300     05  COBASE  PICTURE X(4).                                    CSS010
004400     05  DATGNC  PICTURE X(10).                                   CSS010
004500 01  DATCE.                                                       CSS010
004600   05  CENTUR   PICTURE XX   VALUE '19'.                          CSS010
004700   05  DATOR.                                                     CSS010
004800     10  DATOA  PICTURE XX.                                       CSS010
004900     10  DATOM  PICTURE XX.                                       CSS010
005000     10  DATOJ  PICTURE XX.                                       CSS010
005100 01  PACBASE-INDEXES            COMPUTATIONAL.                    CSS010
005200        05  TALLI               PICTURE S9(4) VALUE ZERO.         CSS010
005300        05  ICATR               PICTURE S9(4) VALUE ZERO.         CSS010
005400        05  ICATRC              PICTURE S9(4) VALUE ZERO.         CSS010
005500        05  IRR                 PICTURE S9(4) VALUE ZERO.         CSS010
005600        05  ERROR-ROW           PICTURE S9(4) VALUE ZERO.         CSS010
005700        05  J-ERROR             PICTURE S9(4) VALUE ZERO.         CSS010
005800        05  J-OCCURS-1          PICTURE S9(4) VALUE ZERO.         CSS010
005900        05  J-OCCURS-2          PICTURE S9(4) VALUE ZERO.         CSS010
006000        05  J-OCCURS-3          PICTURE S9(4) VALUE ZERO.         CSS010
006100 01  START-CV10                 PICTURE X(65).                    CSS010
006200 01  1-CH-CV10.                                                   CSS010
006300        05  1-CH-CV10-CUSTNO    PICTURE X.                        CSS010
006400        05  1-CH-CV10-CUSNAM    PICTURE X.                        CSS010
006500        05  1-CH-CV10-TOWN      PICTURE X.                        CSS010
006600        05  1-CH-CV10-CREDIT    PICTURE X.                        CSS010
006700 01  ACCESS-AREA.                                                 CSS010
006800     05  ACCESS-STATUS PICTURE XX VALUE SPACE.                    CSS010
006900     05  ACCESS-DETAIL PICTURE X(10) VALUE SPACE.                 CSS010
007000     05  ACCESS-RESPONSE PICTURE S9(8) BINARY.                    CSS010
007100     05  ACCESS-LENGTH PICTURE S9(4) BINARY.                      CSS010
007200 01                 CF00.                                         CSS010
007300      10            CF00-CUSTNO PICTURE  9(6).                    CSS010
007400      10            CF00-CUSNAM PICTURE  X(30).                   CSS010
007500      10            CF00-TOWN   PICTURE  X(20).                   CSS010
007600      10            CF00-CREDIT PICTURE  S9(7)V99.                CSS010
007700      10            CF00-TERMS  PICTURE  9(3).                    CSS010
007800 01               B-CF00-KEY PICTURE X(006).                      CSS010
007900 01               WC00-ASKED PICTURE 9(7) VALUE ZERO.             *WC100
008000 LINKAGE SECTION.                                                 CSS010
008100 01  DFHCOMMAREA.                                                 CSS010
008200     02  TECH-BUFFER.                                             CSS010
008300        05  TECH-OPER           PICTURE X.                        CSS010
008400        05  TECH-VIEW           PICTURE X(4).                     CSS010
008500        05  TECH-SRVUSR         PICTURE X(27).                    CSS010
008600        05  TECH-EXTNAM         PICTURE X(10).                    CSS010
008700        05  TECH-NUVERS         PICTURE X(8).                     CSS010
008800        05  TECH-ROWS           PICTURE 9(4).                     CSS010
008900        05  TECH-LOCK           PICTURE X(16).                    CSS010
009000        05  TECH-STATUS         PICTURE XX.                       CSS010
009100        05  TECH-COUNT          PICTURE 9(4).                     CSS010
009200        05  TECH-MORE           PICTURE X.                        CSS010
009300        05  TECH-ERRDAT         PICTURE 9(3).                     CSS010
009400        05  TECH-ERRACC         PICTURE 9(3).                     CSS010
009500     02  A-CATM.                                                  CSS010
009600        05  A-CATM-CA           PICTURE X.                        CSS010
009700        05  A-CATM-CR           PICTURE X OCCURS 10.              CSS010
009800        05  A-CATM-CZ           PICTURE X.                        CSS010
009900     02  VIEW-DATA              PICTURE X(715).                   CSS010
010000     02  CV10-VIEW-DATA         REDEFINES VIEW-DATA.              CSS010
010100      03  CV10.                                                   CSS010
010200       04  CV10-CAT-R           OCCURS 10.                        CSS010
010300      10            CV10-CUSTNO PICTURE  9(6).                    CSS010
010400      10            CV10-CUSNAM PICTURE  X(30).                   CSS010
010500      10            CV10-TOWN   PICTURE  X(20).                   CSS010
010600      10            CV10-CREDIT PICTURE  S9(7)V99.                CSS010
010700      03  1-CV10.                                                 CSS010
010800      10          1-CV10-CUSTNO PICTURE  9(6).                    CSS010
010900      10          1-CV10-CUSNAM PICTURE  X(30).                   CSS010
011000      10          1-CV10-TOWN   PICTURE  X(20).                   CSS010
011100      10          1-CV10-CREDIT PICTURE  S9(7)V99.                CSS010
011200     02  PRESENCE-VECTOR        PICTURE X(40).                    CSS010
011300     02  CH-CV10                REDEFINES PRESENCE-VECTOR.        CSS010
011400      03  CH-CV10-CAT-R         OCCURS 10.                        CSS010
011500        05  CH-CV10-CUSTNO      PICTURE X.                        CSS010
011600        05  CH-CV10-CUSNAM      PICTURE X.                        CSS010
011700        05  CH-CV10-TOWN        PICTURE X.                        CSS010
011800        05  CH-CV10-CREDIT      PICTURE X.                        CSS010
011900     02  ERRORS.                                                  CSS010
012000      03  ERRDAT                OCCURS 1.                         CSS010
012100        05  ERRDAT-NAME         PICTURE X(6).                     CSS010
012200        05  ERRDAT-ROW          PICTURE 9(4).                     CSS010
012300        05  ERRDAT-CODE         PICTURE X(4).                     CSS010
012400      03  ERRACC                OCCURS 1.                         CSS010
012500        05  ERRACC-NAME         PICTURE X(6).                     CSS010
012600        05  ERRACC-ROW          PICTURE 9(4).                     CSS010
012700        05  ERRACC-CODE         PICTURE X(4).                     CSS010
012800 PROCEDURE DIVISION USING DFHCOMMAREA.                            CSS010
012900*NSERVER.  NOTE *************************************.            CSS010
013000*               *                                   *             CSS010
013100*               *START OF THE SERVER                *             CSS010
013200*               *                                   *             CSS010
013300*               *************************************.            CSS010
013400 FSERVER.                                                         CSS010
013500     MOVE '00' TO TECH-STATUS                                     CSS010
013600     MOVE 'N' TO TECH-MORE                                        CSS010
013700     MOVE ZERO TO TECH-COUNT TECH-ERRDAT TECH-ERRACC              CSS010
013800     INITIALIZE ERRORS                                            CSS010
013900     MOVE '0' TO OPERS OPERT OPERB OPERV ROW-ER IK                CSS010
014000     MOVE ZERO TO ICATR ERROR-ROW                                 CSS010
014100     MOVE SPACE TO CATM CATX                                      CSS010
014200     IF TECH-SRVUSR = LOW-VALUE                                   CSS010
014300         MOVE SPACE TO TECH-SRVUSR                                CSS010
014400     END-IF                                                       CSS010
014500     IF TECH-EXTNAM = LOW-VALUE                                   CSS010
014600         MOVE SPACE TO TECH-EXTNAM                                CSS010
014700     END-IF.                                                      CSS010
014800     EVALUATE TECH-OPER                                           CSS010
014900         WHEN 'L'                                                 CSS010
015000             MOVE '1' TO OPERS                                    CSS010
015100         WHEN 'E'                                                 CSS010
015200             MOVE '1' TO OPERV                                    CSS010
015300         WHEN 'M'                                                 CSS010
015400             MOVE '1' TO OPERV OPERT                              CSS010
015500         WHEN 'X'                                                 CSS010
015600             MOVE '1' TO OPERV OPERS                              CSS010
015700         WHEN 'T'                                                 CSS010
015800             MOVE '1' TO OPERV OPERT OPERS                        CSS010
015900         WHEN 'U'                                                 CSS010
016000             CONTINUE                                             CSS010
016100         WHEN 'K'                                                 CSS010
016200             MOVE '1' TO OPERB OPERS                              CSS010
016300         WHEN 'F'                                                 CSS010
016400             MOVE '2' TO OPERB                                    CSS010
016500         WHEN OTHER                                               CSS010
016600             MOVE 'OP' TO TECH-STATUS                             CSS010
016700     END-EVALUATE.                                                CSS010
016800     IF TECH-VIEW = SPACE OR LOW-VALUE                            CSS010
016900         MOVE 'CV10' TO TECH-VIEW                                 CSS010
017000     END-IF.                                                      CSS010
017100     IF NOT (TECH-VIEW = 'CV10')                                  CSS010
017200         MOVE 'VW' TO TECH-STATUS                                 CSS010
017300     END-IF.                                                      CSS010
017400     IF TECH-STATUS NOT = '00'                                    CSS010
017500         GO TO FSERVER-END                                        CSS010
017600     END-IF.                                                      CSS010
017700 FSERVER-FN. EXIT.                                                CSS010
017800*NCV10.    NOTE *************************************.            CSS010
017900*               *                                   *             CSS010
018000*               *LOGICAL VIEW CV10                  *             CSS010
018100*               *                                   *             CSS010
018200*               *************************************.            CSS010
018300 FCV10.                                                           CSS010
018400     IF TECH-VIEW NOT = 'CV10'                                    CSS010
018500         GO TO FCV10-FN.                                          CSS010
018600     MOVE 10 TO ICATRC                                            CSS010
018700     IF TECH-ROWS NUMERIC                                         CSS010
018800         IF TECH-ROWS > ZERO AND < ICATRC                         CSS010
018900             MOVE TECH-ROWS TO ICATRC                             CSS010
019000         END-IF                                                   CSS010
019100     END-IF                                                       CSS010
019200     MOVE ICATRC TO IRR                                           CSS010
019300     MOVE SPACE TO 1-CH-CV10.                                     CSS010
019400*NCV10-USER.                                                      CSS010
019500*          NOTE *USER SERVICES                      *.            CSS010
019600 FCV10-USER.                                                      CSS010
019700     IF TECH-SRVUSR = SPACE                                       CSS010
019800         GO TO FCV10-USER-FN.                                     CSS010
019900*PROTECTED                                                        ££USER
020000*N50BA.    NOTE *COUNT THE ENQUIRIES                *.            ££USER
020100 F50BA.    IF    TECH-SRVUSR = 'ENQUIRY'                          ££USER
020200           NEXT SENTENCE ELSE GO TO     F50BA-FN.                 ££USER
020300     ADD         1 TO WC00-ASKED.                                 P100
020400 F50BA-FN. EXIT.                                                  ££USER
020500 FCV10-USER-FN. EXIT.                                             CSS010
020600 FCV10-010.                                                       CSS010
020700     MOVE 1-CV10 TO START-CV10.                                   CSS010
020800*NCV10-CHKD.                                                      CSS010
020900*          NOTE *DATA CHECKS                        *.            CSS010
021000 FCV10-CHKD.                                                      CSS010
021100     IF OPERV = '0'                                               CSS010
021200         GO TO FCV10-CHKD-FN.                                     CSS010
021300 FCV10-CHKD-CATR.                                                 CSS010
021400     MOVE 'R' TO CATX                                             CSS010
021500     MOVE ZERO TO ICATR.                                          CSS010
021600 FCV10-CHKD-CATR-ROW.                                             CSS010
021700     IF ICATR NOT < ICATRC                                        CSS010
021800         GO TO FCV10-CHKD-CATR-END                                CSS010
021900     END-IF                                                       CSS010
022000     ADD 1 TO ICATR                                               CSS010
022100     MOVE A-CATM-CR (ICATR) TO CATM                               CSS010
022200     IF CATM-EITHER                                               CSS010
022300         MOVE 'X' TO CATM                                         CSS010
022400     END-IF                                                       CSS010
022500     IF CATM = SPACE OR LOW-VALUE                                 CSS010
022600         GO TO FCV10-CHKD-CATR-ROW                                CSS010
022700     END-IF                                                       CSS010
022800     MOVE '0' TO ROW-ER                                           CSS010
022900     MOVE CV10-CAT-R (ICATR) TO 1-CV10                            CSS010
023000     MOVE CH-CV10-CAT-R (ICATR) TO 1-CH-CV10.                     CSS010
023100 FCV10-CHKD-CATR-SRVL.                                            CSS010
023200     IF NOT (CATM = 'C' OR 'M' OR 'A' OR 'X')                     CSS010
023300         MOVE 'CATM' TO ERROR-NAME                                CSS010
023400         MOVE '5' TO ERROR-CODE                                   CSS010
023500         PERFORM FSERVER-ERRDAT THRU FSERVER-ERRDAT-FN            CSS010
023600     END-IF.                                                      CSS010
023700     EVALUATE TRUE                                                CSS010
023800         WHEN 1-CH-CV10-CUSTNO = 'P'                              CSS010
023900                 OR 1-CV10-CUSTNO (1:) = SPACE OR LOW-VALUE       CSS010
024000             MOVE 'CUSTNO' TO ERROR-NAME                          CSS010
024100             MOVE '2' TO ERROR-CODE                               CSS010
024200             PERFORM FSERVER-ERRDAT THRU FSERVER-ERRDAT-FN        CSS010
024300         WHEN 1-CV10-CUSTNO NOT NUMERIC                           CSS010
024400             MOVE 'CUSTNO' TO ERROR-NAME                          CSS010
024500             MOVE '4' TO ERROR-CODE                               CSS010
024600             PERFORM FSERVER-ERRDAT THRU FSERVER-ERRDAT-FN        CSS010
024700     END-EVALUATE.                                                CSS010
024800     IF CATM NOT = 'A'                                            CSS010
024900         EVALUATE TRUE                                            CSS010
025000             WHEN 1-CH-CV10-CUSNAM = 'P'                          CSS010
025100                     OR 1-CV10-CUSNAM = SPACE OR LOW-VALUE        CSS010
025200                 MOVE 'CUSNAM' TO ERROR-NAME                      CSS010
025300                 MOVE '2' TO ERROR-CODE                           CSS010
025400                 PERFORM FSERVER-ERRDAT THRU FSERVER-ERRDAT-FN    CSS010
025500         END-EVALUATE                                             CSS010
025600     END-IF.                                                      CSS010
025700     IF CATM NOT = 'A'                                            CSS010
025800         EVALUATE TRUE                                            CSS010
025900             WHEN 1-CH-CV10-CREDIT = 'P'                          CSS010
026000                     OR 1-CV10-CREDIT (1:) = SPACE OR LOW-VALUE   CSS010
026100                 CONTINUE                                         CSS010
026200             WHEN 1-CV10-CREDIT NOT NUMERIC                       CSS010
026300                 MOVE 'CREDIT' TO ERROR-NAME                      CSS010
026400                 MOVE '4' TO ERROR-CODE                           CSS010
026500                 PERFORM FSERVER-ERRDAT THRU FSERVER-ERRDAT-FN    CSS010
026600         END-EVALUATE                                             CSS010
026700     END-IF.                                                      CSS010
026800 FCV10-CHKD-CATR-SRVL-FN. EXIT.                                   CSS010
026900 FCV10-CHKD-CATR-NXT.                                             CSS010
027000     MOVE 1-CV10 TO CV10-CAT-R (ICATR)                            CSS010
027100     MOVE 1-CH-CV10 TO CH-CV10-CAT-R (ICATR)                      CSS010
027200     GO TO FCV10-CHKD-CATR-ROW.                                   CSS010
027300 FCV10-CHKD-CATR-END.                                             CSS010
027400     MOVE ZERO TO ICATR.                                          CSS010
027500 FCV10-CHKD-CATR-FN. EXIT.                                        CSS010
027600 FCV10-CHKD-FN. EXIT.                                             CSS010
027700*NCV10-CHUP.                                                      CSS010
027800*          NOTE *CHECK AND UPDATE                   *.            CSS010
027900 FCV10-CHUP.                                                      CSS010
028000     IF OPERV = '0' OR TECH-STATUS NOT = '00'                     CSS010
028100         GO TO FCV10-CHUP-FN.                                     CSS010
028200 FCV10-CHUP-CATR.                                                 CSS010
028300     MOVE 'R' TO CATX                                             CSS010
028400     MOVE ZERO TO ICATR.                                          CSS010
028500 FCV10-CHUP-CATR-ROW.                                             CSS010
028600     IF ICATR NOT < ICATRC                                        CSS010
028700         GO TO FCV10-CHUP-CATR-END                                CSS010
028800     END-IF                                                       CSS010
028900     ADD 1 TO ICATR                                               CSS010
029000     MOVE A-CATM-CR (ICATR) TO CATM                               CSS010
029100     IF CATM-EITHER                                               CSS010
029200         MOVE 'X' TO CATM                                         CSS010
029300     END-IF                                                       CSS010
029400     IF CATM = SPACE OR LOW-VALUE                                 CSS010
029500         GO TO FCV10-CHUP-CATR-ROW                                CSS010
029600     END-IF                                                       CSS010
029700     MOVE '0' TO ROW-ER                                           CSS010
029800     MOVE CV10-CAT-R (ICATR) TO 1-CV10                            CSS010
029900     MOVE CH-CV10-CAT-R (ICATR) TO 1-CH-CV10.                     CSS010
030000 FCV10-CHUP-CATR-SRVL. EXIT.                                      CSS010
030100 FCV10-CHUP-CATR-SRVL-CHCK.                                       CSS010
030200     MOVE '0' TO CF-CF00                                          CSS010
030300     MOVE SPACE TO CATM-CF00.                                     CSS010
030400     MOVE '0' TO IK                                               CSS010
030500     MOVE CATM TO CATM-CF00                                       CSS010
030600     MOVE 'CF00R' TO ACCESS-IN-HAND                               CSS010
030700     PERFORM FCHCK THRU FCHCK-FN                                  CSS010
030800     IF IK = '0'                                                  CSS010
030900         MOVE '1' TO CF-CF00                                      CSS010
031000     END-IF.                                                      CSS010
031100 FCV10-CHUP-CATR-SRVL-CHCK-FN. EXIT.                              CSS010
031200 FCV10-CHUP-CATR-SRVL-TRAN.                                       CSS010
031300     IF ROW-ER = '1'                                              CSS010
031400         GO TO FCV10-CHUP-CATR-SRVL-TRAN-FN.                      CSS010
031500     IF CATM-CF00 = 'C' OR 'M' OR 'X'                             CSS010
031600         MOVE 'CF00R' TO ACCESS-IN-HAND                           CSS010
031700         PERFORM FCV10-TRDT THRU FCV10-TRDT-FN                    CSS010
031800     END-IF.                                                      CSS010
031900 FCV10-CHUP-CATR-SRVL-TRAN-FN. EXIT.                              CSS010
032000 FCV10-CHUP-CATR-SRVL-FN. EXIT.                                   CSS010
032100 FCV10-CHUP-CATR-SRVM.                                            CSS010
032200     IF OPERT = '0' OR TECH-STATUS NOT = '00'                     CSS010
032300         GO TO FCV10-CHUP-CATR-SRVM-FN.                           CSS010
032400 FCV10-CHUP-CATR-SRVM-UPDT.                                       CSS010
032500     IF CATM-CF00 NOT = SPACE AND ROW-ER = '0'                    CSS010
032600         MOVE '0' TO IK                                           CSS010
032700         MOVE 'CF00R' TO ACCESS-IN-HAND                           CSS010
032800         PERFORM FUPDT THRU FUPDT-FN                              CSS010
032900         MOVE SPACE TO CATM-CF00                                  CSS010
033000     END-IF.                                                      CSS010
033100 FCV10-CHUP-CATR-SRVM-UPDT-FN. EXIT.                              CSS010
033200 FCV10-CHUP-CATR-SRVM-FN. EXIT.                                   CSS010
033300 FCV10-CHUP-CATR-010.                                             CSS010
033400     IF OPERT = '1' AND CF-CF00 = '1'                             CSS010
033500         IF CATM-CF00 NOT = SPACE OR ROW-ER = '1'                 CSS010
033600             PERFORM F80-CF00-UN THRU F80-FN                      CSS010
033700         END-IF                                                   CSS010
033800     END-IF.                                                      CSS010
033900 FCV10-CHUP-CATR-NXT.                                             CSS010
034000     MOVE 1-CV10 TO CV10-CAT-R (ICATR)                            CSS010
034100     MOVE 1-CH-CV10 TO CH-CV10-CAT-R (ICATR)                      CSS010
034200     GO TO FCV10-CHUP-CATR-ROW.                                   CSS010
034300 FCV10-CHUP-CATR-END.                                             CSS010
034400     MOVE ZERO TO ICATR.                                          CSS010
034500 FCV10-CHUP-CATR-FN. EXIT.                                        CSS010
034600 FCV10-CHUP-FN. EXIT.                                             CSS010
034700 FCV10-020.                                                       CSS010
034800     IF OPERV = '1' MOVE START-CV10 TO 1-CV10 END-IF              CSS010
034900     MOVE SPACE TO CATM.                                          CSS010
035000*NCV10-SELC.                                                      CSS010
035100*          NOTE *SELECTION                          *.            CSS010
035200 FCV10-SELC.                                                      CSS010
035300     IF OPERS = '0' OR TECH-STATUS NOT = '00'                     CSS010
035400         GO TO FCV10-SELC-FN.                                     CSS010
035500 FCV10-SELC-CATR.                                                 CSS010
035600     IF TECH-STATUS NOT = '00'                                    CSS010
035700         GO TO FCV10-SELC-CATR-FN                                 CSS010
035800     END-IF.                                                      CSS010
035900     MOVE 'R' TO CATX                                             CSS010
036000     MOVE 'P' TO LIST-STEP                                        CSS010
036100     MOVE 1-CV10 TO START-CV10                                    CSS010
036200     PERFORM VARYING ICATR FROM 1 BY 1 UNTIL ICATR > 10           CSS010
036300         INITIALIZE CV10-CAT-R (ICATR)                            CSS010
036400     END-PERFORM                                                  CSS010
036500     MOVE ZERO TO ICATR.                                          CSS010
036600 FCV10-SELC-CATR-ROW.                                             CSS010
036700     ADD 1 TO ICATR                                               CSS010
036800     MOVE '0' TO IK ROW-ER.                                       CSS010
036900 FCV10-SELC-CATR-SRVA. EXIT.                                      CSS010
037000 FCV10-SELC-CATR-SRVA-SLCT.                                       CSS010
037100     MOVE '0' TO CF-CF00                                          CSS010
037200     MOVE '0' TO IK                                               CSS010
037300     MOVE 'CF00R' TO ACCESS-IN-HAND                               CSS010
037400     PERFORM FSLCT THRU FSLCT-FN                                  CSS010
037500     IF IK = '0'                                                  CSS010
037600         MOVE '1' TO CF-CF00                                      CSS010
037700     END-IF                                                       CSS010
037800     IF CF-CF00 = '1'                                             CSS010
037900         MOVE 'CF00R' TO ACCESS-IN-HAND                           CSS010
038000         PERFORM FCV10-TRVW THRU FCV10-TRVW-FN                    CSS010
038100     END-IF.                                                      CSS010
038200     MOVE 'N' TO LIST-STEP                                        CSS010
038300     IF CF-CF00 = '0' OR ICATR > IRR                              CSS010
038400         GO TO FCV10-SELC-CATR-SRVA-SLCT-END                      CSS010
038500     END-IF.                                                      CSS010
038600 FCV10-SELC-CATR-SRVA-SLCT-END.                                   CSS010
038700     IF CF-CF00 = '1'                                             CSS010
038800         MOVE '0' TO IK                                           CSS010
038900     ELSE                                                         CSS010
039000         MOVE '1' TO IK                                           CSS010
039100     END-IF.                                                      CSS010
039200 FCV10-SELC-CATR-SRVA-SLCT-FN. EXIT.                              CSS010
039300 FCV10-SELC-CATR-SRVA-010.                                        CSS010
039400     IF TECH-STATUS NOT = '00'                                    CSS010
039500         GO TO FCV10-SELC-CATR-END                                CSS010
039600     END-IF.                                                      CSS010
039700     IF IK NOT = '0'                                              CSS010
039800         MOVE 'CF00' TO ERROR-NAME                                CSS010
039900         MOVE 'EN' TO ERROR-CODE                                  CSS010
040000         PERFORM FSERVER-ERRACC THRU FSERVER-ERRACC-FN            CSS010
040100         MOVE START-CV10 TO 1-CV10                                CSS010
040200         GO TO FCV10-SELC-CATR-END                                CSS010
040300     END-IF.                                                      CSS010
040400     IF ICATR > IRR                                               CSS010
040500         MOVE 'Y' TO TECH-MORE                                    CSS010
040600         MOVE CF00-CUSTNO TO 1-CV10-CUSTNO                        CSS010
040700         GO TO FCV10-SELC-CATR-END                                CSS010
040800     END-IF.                                                      CSS010
040900 FCV10-SELC-CATR-SRVA-FN. EXIT.                                   CSS010
041000 FCV10-SELC-CATR-NXT.                                             CSS010
041100     MOVE 1-CV10 TO CV10-CAT-R (ICATR)                            CSS010
041200     MOVE 1-CH-CV10 TO CH-CV10-CAT-R (ICATR)                      CSS010
041300     MOVE ICATR TO TECH-COUNT                                     CSS010
041400     GO TO FCV10-SELC-CATR-ROW.                                   CSS010
041500 FCV10-SELC-CATR-END.                                             CSS010
041600     PERFORM F80-CF00-CL THRU F80-FN                              CSS010
041700     MOVE ZERO TO ICATR.                                          CSS010
041800 FCV10-SELC-CATR-FN. EXIT.                                        CSS010
041900 FCV10-SELC-FN. EXIT.                                             CSS010
042000 FCV10-END. EXIT.                                                 CSS010
042100 FCV10-FN. EXIT.                                                  CSS010
042200*NSERVER-END.                                                     CSS010
042300*          NOTE *************************************.            CSS010
042400*               *                                   *             CSS010
042500*               *END OF THE SERVER                  *             CSS010
042600*               *                                   *             CSS010
042700*               *************************************.            CSS010
042800 FSERVER-END. EXIT.                                               CSS010
042900 FSERVER-END-FN. EXIT.                                            CSS010
043000 FSERVER-RETURN.                                                  CSS010
043100     EXEC CICS RETURN END-EXEC                                    CSS010
043200     GOBACK.                                                      CSS010
043300 FSERVER-RETURN-FN. EXIT.                                         CSS010
043400*NCV10-TRDT.                                                      CSS010
043500*          NOTE *VIEW TO SEGMENTS                   *.            CSS010
043600 FCV10-TRDT. EXIT.                                                CSS010
043700 FCV10-TRDT-CF00.                                                 CSS010
043800     IF SEGMENT-IN-HAND NOT = 'CF00'                              CSS010
043900         GO TO FCV10-TRDT-CF00-FN.                                CSS010
044000 FCV10-TRDT-CF00-CATR.                                            CSS010
044100     IF CATEGORY-IN-HAND NOT = 'R'                                CSS010
044200         GO TO FCV10-TRDT-CF00-CATR-FN.                           CSS010
044300     IF 1-CH-CV10-CUSNAM NOT = 'P'                                CSS010
044400         MOVE 1-CV10-CUSNAM TO CF00-CUSNAM                        CSS010
044500     END-IF.                                                      CSS010
044600     IF 1-CH-CV10-TOWN NOT = 'P'                                  CSS010
044700         MOVE 1-CV10-TOWN TO CF00-TOWN                            CSS010
044800     END-IF.                                                      CSS010
044900     IF 1-CH-CV10-CREDIT NOT = 'P'                                CSS010
045000         IF 1-CV10-CREDIT NUMERIC                                 CSS010
045100             MOVE 1-CV10-CREDIT TO CF00-CREDIT                    CSS010
045200         ELSE                                                     CSS010
045300             MOVE ZERO TO CF00-CREDIT                             CSS010
045400         END-IF                                                   CSS010
045500     END-IF.                                                      CSS010
045600 FCV10-TRDT-CF00-CATR-FN. EXIT.                                   CSS010
045700 FCV10-TRDT-CF00-FN. EXIT.                                        CSS010
045800 FCV10-TRDT-FN. EXIT.                                             CSS010
045900*NCV10-TRVW.                                                      CSS010
046000*          NOTE *SEGMENTS TO VIEW                   *.            CSS010
046100 FCV10-TRVW. EXIT.                                                CSS010
046200 FCV10-TRVW-CF00.                                                 CSS010
046300     IF SEGMENT-IN-HAND NOT = 'CF00'                              CSS010
046400         GO TO FCV10-TRVW-CF00-FN.                                CSS010
046500 FCV10-TRVW-CF00-CATR.                                            CSS010
046600     IF CATEGORY-IN-HAND NOT = 'R'                                CSS010
046700         GO TO FCV10-TRVW-CF00-CATR-FN.                           CSS010
046800     MOVE CF00-CUSTNO TO 1-CV10-CUSTNO                            CSS010
046900     MOVE 'N' TO 1-CH-CV10-CUSTNO.                                CSS010
047000     MOVE CF00-CUSNAM TO 1-CV10-CUSNAM                            CSS010
047100     MOVE 'N' TO 1-CH-CV10-CUSNAM.                                CSS010
047200     MOVE CF00-TOWN TO 1-CV10-TOWN                                CSS010
047300     MOVE 'N' TO 1-CH-CV10-TOWN.                                  CSS010
047400     MOVE CF00-CREDIT TO 1-CV10-CREDIT                            CSS010
047500     MOVE 'N' TO 1-CH-CV10-CREDIT.                                CSS010
047600 FCV10-TRVW-CF00-CATR-FN. EXIT.                                   CSS010
047700 FCV10-TRVW-CF00-FN. EXIT.                                        CSS010
047800 FCV10-TRVW-FN. EXIT.                                             CSS010
047900*NCHCK.    NOTE *************************************.            CSS010
048000*               *                                   *             CSS010
048100*               *LOGICAL ACCESSES: CHECK            *             CSS010
048200*               *                                   *             CSS010
048300*               *************************************.            CSS010
048400 FCHCK. EXIT.                                                     CSS010
048500 FCHCK-CF00.                                                      CSS010
048600     IF SEGMENT-IN-HAND NOT = 'CF00'                              CSS010
048700         GO TO FCHCK-CF00-FN.                                     CSS010
048800 FCHCK-CF00-CATR.                                                 CSS010
048900     IF CATEGORY-IN-HAND NOT = 'R'                                CSS010
049000         GO TO FCHCK-CF00-CATR-FN.                                CSS010
049100 FCHCK-CF00-CATR-ALIM.                                            CSS010
049200     IF 1-CV10-CUSTNO NUMERIC                                     CSS010
049300         MOVE 1-CV10-CUSTNO TO CF00-CUSTNO                        CSS010
049400     ELSE                                                         CSS010
049500         MOVE ZERO TO CF00-CUSTNO                                 CSS010
049600     END-IF.                                                      CSS010
049700 FCHCK-CF00-CATR-ALIM-FN. EXIT.                                   CSS010
049800 FCHCK-CF00-CATR-CALL.                                            CSS010
049900     IF OPERT = '1'                                               CSS010
050000         PERFORM F80-CF00-RU THRU F80-FN                          CSS010
050100     ELSE                                                         CSS010
050200         PERFORM F80-CF00-R THRU F80-FN                           CSS010
050300     END-IF.                                                      CSS010
050400 FCHCK-CF00-CATR-CALL-FN. EXIT.                                   CSS010
050500 FCHCK-CF00-CATR-ERRS.                                            CSS010
050600     IF ACCESS-STATUS = 'ER'                                      CSS010
050700         MOVE SPACE TO CATM-CF00                                  CSS010
050800         MOVE 'CF00' TO ERROR-NAME                                CSS010
050900         MOVE ACCESS-STATUS TO ERROR-CODE                         CSS010
051000         PERFORM FSERVER-ERRACC THRU FSERVER-ERRACC-FN            CSS010
051100     ELSE                                                         CSS010
051200         MOVE SPACE TO CATM-CF00                                  CSS010
051300         EVALUATE IK ALSO CATM                                    CSS010
051400             WHEN '0' ALSO 'C'                                    CSS010
051500                 MOVE 'CF00' TO ERROR-NAME                        CSS010
051600                 MOVE 'DU' TO ERROR-CODE                          CSS010
051700                 PERFORM FSERVER-ERRACC THRU FSERVER-ERRACC-FN    CSS010
051800             WHEN '0' ALSO 'M'                                    CSS010
051900             WHEN '0' ALSO 'X'                                    CSS010
052000                 MOVE 'M' TO CATM-CF00                            CSS010
052100             WHEN '0' ALSO 'A'                                    CSS010
052200                 MOVE 'A' TO CATM-CF00                            CSS010
052300             WHEN '1' ALSO 'C'                                    CSS010
052400             WHEN '1' ALSO 'X'                                    CSS010
052500                 MOVE 'C' TO CATM-CF00                            CSS010
052600                 INITIALIZE CF00-CUSNAM                           CSS010
052700                 INITIALIZE CF00-TOWN                             CSS010
052800                 INITIALIZE CF00-CREDIT                           CSS010
052900                 INITIALIZE CF00-TERMS                            CSS010
053000             WHEN '1' ALSO 'M'                                    CSS010
053100                 MOVE 'CF00' TO ERROR-NAME                        CSS010
053200                 MOVE 'NF' TO ERROR-CODE                          CSS010
053300                 PERFORM FSERVER-ERRACC THRU FSERVER-ERRACC-FN    CSS010
053400             WHEN '1' ALSO 'A'                                    CSS010
053500                 MOVE 'CF00' TO ERROR-NAME                        CSS010
053600                 MOVE 'NF' TO ERROR-CODE                          CSS010
053700                 PERFORM FSERVER-ERRACC THRU FSERVER-ERRACC-FN    CSS010
053800         END-EVALUATE                                             CSS010
053900     END-IF.                                                      CSS010
054000 FCHCK-CF00-CATR-ERRS-FN. EXIT.                                   CSS010
054100 FCHCK-CF00-CATR-FN. EXIT.                                        CSS010
054200 FCHCK-CF00-FN. EXIT.                                             CSS010
054300 FCHCK-FN. EXIT.                                                  CSS010
054400*NUPDT.    NOTE *************************************.            CSS010
054500*               *                                   *             CSS010
054600*               *LOGICAL ACCESSES: UPDATE           *             CSS010
054700*               *                                   *             CSS010
054800*               *************************************.            CSS010
054900 FUPDT. EXIT.                                                     CSS010
055000 FUPDT-CF00.                                                      CSS010
055100     IF SEGMENT-IN-HAND NOT = 'CF00'                              CSS010
055200         GO TO FUPDT-CF00-FN.                                     CSS010
055300 FUPDT-CF00-CATR.                                                 CSS010
055400     IF CATEGORY-IN-HAND NOT = 'R'                                CSS010
055500         GO TO FUPDT-CF00-CATR-FN.                                CSS010
055600 FUPDT-CF00-CATR-CALL.                                            CSS010
055700     EVALUATE CATM-CF00                                           CSS010
055800         WHEN 'C'                                                 CSS010
055900             PERFORM F80-CF00-W THRU F80-FN                       CSS010
056000         WHEN 'M'                                                 CSS010
056100             PERFORM F80-CF00-RW THRU F80-FN                      CSS010
056200         WHEN 'A'                                                 CSS010
056300             PERFORM F80-CF00-D THRU F80-FN                       CSS010
056400     END-EVALUATE.                                                CSS010
056500 FUPDT-CF00-CATR-CALL-FN. EXIT.                                   CSS010
056600 FUPDT-CF00-CATR-ERRS.                                            CSS010
056700     IF IK = '1'                                                  CSS010
056800         MOVE 'CF00' TO ERROR-NAME                                CSS010
056900         MOVE ACCESS-STATUS TO ERROR-CODE                         CSS010
057000         PERFORM FSERVER-ERRACC THRU FSERVER-ERRACC-FN            CSS010
057100     END-IF.                                                      CSS010
057200 FUPDT-CF00-CATR-ERRS-FN. EXIT.                                   CSS010
057300 FUPDT-CF00-CATR-FN. EXIT.                                        CSS010
057400 FUPDT-CF00-FN. EXIT.                                             CSS010
057500 FUPDT-FN. EXIT.                                                  CSS010
057600*NSLCT.    NOTE *************************************.            CSS010
057700*               *                                   *             CSS010
057800*               *LOGICAL ACCESSES: SELECTION        *             CSS010
057900*               *                                   *             CSS010
058000*               *************************************.            CSS010
058100 FSLCT. EXIT.                                                     CSS010
058200 FSLCT-CF00.                                                      CSS010
058300     IF SEGMENT-IN-HAND NOT = 'CF00'                              CSS010
058400         GO TO FSLCT-CF00-FN.                                     CSS010
058500 FSLCT-CF00-CATR.                                                 CSS010
058600     IF CATEGORY-IN-HAND NOT = 'R'                                CSS010
058700         GO TO FSLCT-CF00-CATR-FN.                                CSS010
058800 FSLCT-CF00-CATR-ALIM.                                            CSS010
058900     IF LIST-STEP NOT = 'P'                                       CSS010
059000         GO TO FSLCT-CF00-CATR-ALIM-FN.                           CSS010
059100     IF 1-CV10-CUSTNO NUMERIC                                     CSS010
059200         MOVE 1-CV10-CUSTNO TO CF00-CUSTNO                        CSS010
059300     ELSE                                                         CSS010
059400         MOVE ZERO TO CF00-CUSTNO                                 CSS010
059500     END-IF.                                                      CSS010
059600 FSLCT-CF00-CATR-ALIM-FN. EXIT.                                   CSS010
059700 FSLCT-CF00-CATR-CALL.                                            CSS010
059800     IF LIST-STEP = 'P'                                           CSS010
059900         PERFORM F80-CF00-P THRU F80-FN                           CSS010
060000     END-IF.                                                      CSS010
060100     IF IK = '0'                                                  CSS010
060200         PERFORM F80-CF00-RN THRU F80-FN                          CSS010
060300     END-IF.                                                      CSS010
060400 FSLCT-CF00-CATR-CALL-FN. EXIT.                                   CSS010
060500 FSLCT-CF00-CATR-ERRS.                                            CSS010
060600     IF ACCESS-STATUS = 'ER'                                      CSS010
060700         MOVE 'CF00' TO ERROR-NAME                                CSS010
060800         MOVE ACCESS-STATUS TO ERROR-CODE                         CSS010
060900         PERFORM FSERVER-ERRACC THRU FSERVER-ERRACC-FN            CSS010
061000     END-IF.                                                      CSS010
061100 FSLCT-CF00-CATR-ERRS-FN. EXIT.                                   CSS010
061200 FSLCT-CF00-CATR-FN. EXIT.                                        CSS010
061300 FSLCT-CF00-FN. EXIT.                                             CSS010
061400 FSLCT-FN. EXIT.                                                  CSS010
061500*NSERVER-ERRDAT.                                                  CSS010
061600*          NOTE *************************************.            CSS010
061700*               *                                   *             CSS010
061800*               *ERROR ON THE DATA OF A VIEW        *             CSS010
061900*               *                                   *             CSS010
062000*               *************************************.            CSS010
062100 FSERVER-ERRDAT.                                                  CSS010
062200     IF ERROR-CODE NOT = 'EN'                                     CSS010
062300         MOVE 'ER' TO TECH-STATUS                                 CSS010
062400         MOVE '1' TO ROW-ER                                       CSS010
062500     END-IF.                                                      CSS010
062600     IF TECH-ERRDAT < 1                                           CSS010
062700         ADD 1 TO TECH-ERRDAT                                     CSS010
062800         MOVE ERROR-NAME TO ERRDAT-NAME (TECH-ERRDAT)             CSS010
062900         MOVE ERROR-CODE TO ERRDAT-CODE (TECH-ERRDAT)             CSS010
063000         IF ERROR-ROW = ZERO                                      CSS010
063100             MOVE ICATR TO ERRDAT-ROW (TECH-ERRDAT)               CSS010
063200         ELSE                                                     CSS010
063300             MOVE ERROR-ROW TO ERRDAT-ROW (TECH-ERRDAT)           CSS010
063400         END-IF                                                   CSS010
063500     END-IF.                                                      CSS010
063600 FSERVER-ERRDAT-FN. EXIT.                                         CSS010
063700*NSERVER-ERRACC.                                                  CSS010
063800*          NOTE *************************************.            CSS010
063900*               *                                   *             CSS010
064000*               *ERROR ON AN ACCESS                 *             CSS010
064100*               *                                   *             CSS010
064200*               *************************************.            CSS010
064300 FSERVER-ERRACC.                                                  CSS010
064400     IF ERROR-CODE NOT = 'EN'                                     CSS010
064500         MOVE 'ER' TO TECH-STATUS                                 CSS010
064600         MOVE '1' TO ROW-ER                                       CSS010
064700     END-IF.                                                      CSS010
064800     IF TECH-ERRACC < 1                                           CSS010
064900         ADD 1 TO TECH-ERRACC                                     CSS010
065000         MOVE ERROR-NAME TO ERRACC-NAME (TECH-ERRACC)             CSS010
065100         MOVE ERROR-CODE TO ERRACC-CODE (TECH-ERRACC)             CSS010
065200         IF ERROR-ROW = ZERO                                      CSS010
065300             MOVE ICATR TO ERRACC-ROW (TECH-ERRACC)               CSS010
065400         ELSE                                                     CSS010
065500             MOVE ERROR-ROW TO ERRACC-ROW (TECH-ERRACC)           CSS010
065600         END-IF                                                   CSS010
065700     END-IF.                                                      CSS010
065800 FSERVER-ERRACC-FN. EXIT.                                         CSS010
065900*N80.      NOTE *************************************.            CSS010
066000*               *                                   *             CSS010
066100*               *PHYSICAL ACCESSES                  *             CSS010
066200*               *                                   *             CSS010
066300*               *************************************.            CSS010
066400 F80.                                                             CSS010
066500     GO TO F80-FN.                                                CSS010
066600 F80-CF00-R.                                                      CSS010
066700     MOVE 68 TO ACCESS-LENGTH.                                    CSS010
066800     EXEC CICS READ FILE ('CUSTFILE')                             CSS010
066900         INTO (CF00) LENGTH (ACCESS-LENGTH)                       CSS010
067000         RIDFLD (CF00-CUSTNO)                                     CSS010
067100         RESP (ACCESS-RESPONSE) END-EXEC.                         CSS010
067200     IF ACCESS-RESPONSE NOT = 0 AND NOT = 15 GO TO F80-CICS-KO.   CSS010
067300     GO TO F80-OK.                                                CSS010
067400 F80-CF00-RA.                                                     CSS010
067500     MOVE 68 TO ACCESS-LENGTH.                                    CSS010
067600     EXEC CICS READ FILE ('CUSTFILE')                             CSS010
067700         INTO (CF00) LENGTH (ACCESS-LENGTH)                       CSS010
067800         RIDFLD (CF00-CUSTNO)                                     CSS010
067900         RESP (ACCESS-RESPONSE) END-EXEC.                         CSS010
068000     IF ACCESS-RESPONSE NOT = 0 AND NOT = 15 GO TO F80-CICS-KO.   CSS010
068100     GO TO F80-OK.                                                CSS010
068200 F80-CF00-RU.                                                     CSS010
068300     MOVE 68 TO ACCESS-LENGTH.                                    CSS010
068400     EXEC CICS READ FILE ('CUSTFILE')                             CSS010
068500         INTO (CF00) LENGTH (ACCESS-LENGTH)                       CSS010
068600         RIDFLD (CF00-CUSTNO) UPDATE                              CSS010
068700         RESP (ACCESS-RESPONSE) END-EXEC.                         CSS010
068800     IF ACCESS-RESPONSE NOT = 0 AND NOT = 15 GO TO F80-CICS-KO.   CSS010
068900     GO TO F80-OK.                                                CSS010
069000 F80-CF00-W.                                                      CSS010
069100     MOVE 68 TO ACCESS-LENGTH.                                    CSS010
069200     EXEC CICS WRITE FILE ('CUSTFILE')                            CSS010
069300         FROM (CF00) LENGTH (ACCESS-LENGTH)                       CSS010
069400         RIDFLD (CF00-CUSTNO)                                     CSS010
069500         RESP (ACCESS-RESPONSE) END-EXEC.                         CSS010
069600     IF ACCESS-RESPONSE NOT = 0 AND NOT = 15 GO TO F80-CICS-KO.   CSS010
069700     GO TO F80-OK.                                                CSS010
069800 F80-CF00-RW.                                                     CSS010
069900     MOVE 68 TO ACCESS-LENGTH.                                    CSS010
070000     EXEC CICS REWRITE FILE ('CUSTFILE')                          CSS010
070100         FROM (CF00) LENGTH (ACCESS-LENGTH)                       CSS010
070200         RESP (ACCESS-RESPONSE) END-EXEC.                         CSS010
070300     IF ACCESS-RESPONSE NOT = 0 AND NOT = 15 GO TO F80-CICS-KO.   CSS010
070400     GO TO F80-OK.                                                CSS010
070500 F80-CF00-D.                                                      CSS010
070600     EXEC CICS DELETE FILE ('CUSTFILE')                           CSS010
070700         RESP (ACCESS-RESPONSE) END-EXEC.                         CSS010
070800     IF ACCESS-RESPONSE NOT = 0 AND NOT = 15 GO TO F80-CICS-KO.   CSS010
070900     GO TO F80-OK.                                                CSS010
071000 F80-CF00-UN.                                                     CSS010
071100     EXEC CICS UNLOCK FILE ('CUSTFILE')                           CSS010
071200         RESP (ACCESS-RESPONSE) END-EXEC.                         CSS010
071300     IF ACCESS-RESPONSE NOT = 0 AND NOT = 15 GO TO F80-CICS-KO.   CSS010
071400     GO TO F80-OK.                                                CSS010
071500 F80-CF00-P.                                                      CSS010
071600     MOVE CF00 (1:6) TO B-CF00-KEY.                               CSS010
071700     EXEC CICS STARTBR FILE ('CUSTFILE')                          CSS010
071800         RIDFLD (B-CF00-KEY) GTEQ                                 CSS010
071900         RESP (ACCESS-RESPONSE) END-EXEC.                         CSS010
072000     IF ACCESS-RESPONSE NOT = 0 AND NOT = 15 GO TO F80-CICS-KO.   CSS010
072100     GO TO F80-OK.                                                CSS010
072200 F80-CF00-RN.                                                     CSS010
072300     MOVE 68 TO ACCESS-LENGTH.                                    CSS010
072400     EXEC CICS READNEXT FILE ('CUSTFILE')                         CSS010
072500         INTO (CF00) LENGTH (ACCESS-LENGTH)                       CSS010
072600         RIDFLD (B-CF00-KEY)                                      CSS010
072700         RESP (ACCESS-RESPONSE) END-EXEC.                         CSS010
072800     IF ACCESS-RESPONSE NOT = 0 AND NOT = 15 GO TO F80-CICS-KO.   CSS010
072900     GO TO F80-OK.                                                CSS010
073000 F80-CF00-CL.                                                     CSS010
073100     EXEC CICS ENDBR FILE ('CUSTFILE')                            CSS010
073200         RESP (ACCESS-RESPONSE) END-EXEC.                         CSS010
073300     GO TO F80-OK.                                                CSS010
073400 F80-CICS-KO.                                                     CSS010
073500     MOVE ACCESS-RESPONSE TO ACCESS-DETAIL.                       CSS010
073600     MOVE 'ER' TO ACCESS-STATUS.                                  CSS010
073700     IF ACCESS-RESPONSE = 13 OR 20                                CSS010
073800         MOVE 'NF' TO ACCESS-STATUS.                              CSS010
073900     IF ACCESS-RESPONSE = 14                                      CSS010
074000         MOVE 'DU' TO ACCESS-STATUS.                              CSS010
074100     GO TO F80-KO.                                                CSS010
074200 F80-KO.                                                          CSS010
074300     MOVE '1' TO IK.                                              CSS010
074400     GO TO F80-FN.                                                CSS010
074500 F80-OK.                                                          CSS010
074600     MOVE '0' TO IK.                                              CSS010
074700     MOVE SPACE TO ACCESS-STATUS.                                 CSS010
074800 F80-FN.   EXIT.                                                  CSS010
