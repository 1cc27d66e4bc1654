000100 IDENTIFICATION DIVISION.
000200 PROGRAM-ID.  CSS020.                                             CSS020
000300 AUTHOR.         CREDIT CHECK.                                    CSS020
000400 DATE-COMPILED.   01/01/00.                                       CSS020
000500 ENVIRONMENT DIVISION.                                            CSS020
000600 CONFIGURATION SECTION.                                           CSS020
000700 SOURCE-COMPUTER. IBM-370.                                        CSS020
000800 OBJECT-COMPUTER. IBM-370.                                        CSS020
000900 DATA DIVISION.                                                   CSS020
001000 WORKING-STORAGE SECTION.                                         CSS020
001100 01  WSS-BEGIN.                                                   CSS020
001200        05  FILLER              PICTURE X(7) VALUE 'WORKING'.     CSS020
001300        05  IK                  PICTURE X.                        CSS020
001400        05  OPERS               PICTURE X.                        CSS020
001500        05  OPERT               PICTURE X.                        CSS020
001600        05  OPERB               PICTURE X.                        CSS020
001700        05  OPERV               PICTURE X.                        CSS020
001800        05  CATX                PICTURE X.                        CSS020
001900        05  CATM                PICTURE X.                        CSS020
002000        88  CATM-EITHER         VALUE 'X' 'Y' 'Z'.                CSS020
002100        05  ROW-ER              PICTURE X.                        CSS020
002200        05  LIST-STEP           PICTURE X.                        CSS020
002300        05  ERROR-NAME          PICTURE X(6).                     CSS020
002400        05  ERROR-CODE          PICTURE X(4).                     CSS020
002500        05  ERROR-IGNORED       PICTURE X(4).                     CSS020
002600        05  ACCESS-IN-HAND.                                       CSS020
002700        10  SEGMENT-IN-HAND     PICTURE X(4).                     CSS020
002800        10  CATEGORY-IN-HAND    PICTURE X.                        CSS020
002900        05  CF-CV10             PICTURE X.                        CSS020
003000        05  CATM-CV10           PICTURE X.                        CSS020
003100 01  PACBASE-CONSTANTS.                                           CSS020
003200     05  FILLER  PICTURE X(60)   VALUE                            CSS020
003300               '0412 CUS01/01/00CSS020CSS020  00:00:00DEMO        CSS020
003400-     '01/01/2000'.                                               CSS020
003500 01  CONSTANTS-PACBASE REDEFINES PACBASE-CONSTANTS.               CSS020
003600     05  SESSI   PICTURE X(5).                                    CSS020
003700     05  LIBRA   PICTURE X(3).                                    CSS020
003800     05  DATGN   PICTURE X(8).                                    CSS020
003900     05  PROGR   PICTURE X(6).                                    CSS020
004000     05  PROGE   PICTURE X(8).                                    CSS020
004100     05  TIMGN   PICTURE X(8).                                    CSS020
004200     05  USERCO  PICTURE X(8).                                    CSS020
004300     05  COBASE  PICTURE X(4).                                    CSS020
004400     05  DATGNC  PICTURE X(10).                                   CSS020
004500 01  DATCE.                                                       CSS020
004600   05  CENTUR   PICTURE XX   VALUE '19'.                          CSS020
004700   05  DATOR.                                                     CSS020
004800     10  DATOA  PICTURE XX.                                       CSS020
004900     10  DATOM  PICTURE XX.                                       CSS020
005000     10  DATOJ  PICTURE XX.                                       CSS020
005100 01  PACBASE-INDEXES            COMPUTATIONAL.                    CSS020
005200        05  TALLI               PICTURE S9(4) VALUE ZERO.         CSS020
005300        05  ICATR               PICTURE S9(4) VALUE ZERO.         CSS020
005400        05  ICATRC              PICTURE S9(4) VALUE ZERO.         CSS020
005500        05  IRR                 PICTURE S9(4) VALUE ZERO.         CSS020
005600        05  ERROR-ROW           PICTURE S9(4) VALUE ZERO.         CSS020
005700        05  J-ERROR             PICTURE S9(4) VALUE ZERO.         CSS020
005800        05  J-OCCURS-1          PICTURE S9(4) VALUE ZERO.         CSS020
005900        05  J-OCCURS-2          PICTURE S9(4) VALUE ZERO.         CSS020
006000        05  J-OCCURS-3          PICTURE S9(4) VALUE ZERO.         CSS020
006100        05  ICATR-CV10          PICTURE S9(4) VALUE ZERO.         CSS020
006200 01  ACCESS-AREA.                                                 CSS020
006300     05  ACCESS-STATUS PICTURE XX VALUE SPACE.                    CSS020
006400     05  ACCESS-DETAIL PICTURE X(10) VALUE SPACE.                 CSS020
006500 01  C-CV10-COMM-AREA.                                            CSS020
006600     02  C-CV10-TECH-BUFFER.                                      CSS020
006700        05  C-CV10-TECH-OPER    PICTURE X.                        CSS020
006800        05  C-CV10-TECH-VIEW    PICTURE X(4).                     CSS020
006900        05  C-CV10-TECH-SRVUSR  PICTURE X(27).                    CSS020
007000        05  C-CV10-TECH-EXTNAM  PICTURE X(10).                    CSS020
007100        05  C-CV10-TECH-NUVERS  PICTURE X(8).                     CSS020
007200        05  C-CV10-TECH-ROWS    PICTURE 9(4).                     CSS020
007300        05  C-CV10-TECH-LOCK    PICTURE X(16).                    CSS020
007400        05  C-CV10-TECH-STATUS  PICTURE XX.                       CSS020
007500        05  C-CV10-TECH-COUNT   PICTURE 9(4).                     CSS020
007600        05  C-CV10-TECH-MORE    PICTURE X.                        CSS020
007700        05  C-CV10-TECH-ERRDAT  PICTURE 9(3).                     CSS020
007800        05  C-CV10-TECH-ERRACC  PICTURE 9(3).                     CSS020
007900     02  C-CV10-A-CATM.                                           CSS020
008000        05  C-CV10-A-CATM-CA    PICTURE X.                        CSS020
008100        05  C-CV10-A-CATM-CR    PICTURE X OCCURS 10.              CSS020
008200        05  C-CV10-A-CATM-CZ    PICTURE X.                        CSS020
008300     02  C-CV10-VIEW-DATA       PICTURE X(715).                   CSS020
008400     02  CV10-VIEW-DATA         REDEFINES C-CV10-VIEW-DATA.       CSS020
008500      03  CV10.                                                   CSS020
008600       04  CV10-CAT-R           OCCURS 10.                        CSS020
008700      10            CV10-CUSTNO PICTURE  9(6).                    CSS020
008800      10            CV10-CUSNAM PICTURE  X(30).                   CSS020
008900      10            CV10-TOWN   PICTURE  X(20).                   CSS020
009000      10            CV10-CREDIT PICTURE  S9(7)V99.                CSS020
009100      03  1-CV10.                                                 CSS020
009200      10          1-CV10-CUSTNO PICTURE  9(6).                    CSS020
009300      10          1-CV10-CUSNAM PICTURE  X(30).                   CSS020
009400      10          1-CV10-TOWN   PICTURE  X(20).                   CSS020
009500      10          1-CV10-CREDIT PICTURE  S9(7)V99.                CSS020
009600     02  C-CV10-PRESENCE-VECTOR PICTURE X(40).                    CSS020
009700     02  CH-CV10                REDEFINES C-CV10-PRESENCE-VECTOR. CSS020
009800      03  CH-CV10-CAT-R         OCCURS 10.                        CSS020
009900        05  CH-CV10-CUSTNO      PICTURE X.                        CSS020
010000        05  CH-CV10-CUSNAM      PICTURE X.                        CSS020
010100        05  CH-CV10-TOWN        PICTURE X.                        CSS020
010200        05  CH-CV10-CREDIT      PICTURE X.                        CSS020
010300     02  C-CV10-ERRORS.                                           CSS020
010400      03  C-CV10-ERRDAT         OCCURS 1.                         CSS020
010500        05  C-CV10-ERRDAT-NAME  PICTURE X(6).                     CSS020
010600        05  C-CV10-ERRDAT-ROW   PICTURE 9(4).                     CSS020
010700        05  C-CV10-ERRDAT-CODE  PICTURE X(4).                     CSS020
010800      03  C-CV10-ERRACC         OCCURS 1.                         CSS020
010900        05  C-CV10-ERRACC-NAME  PICTURE X(6).                     CSS020
011000        05  C-CV10-ERRACC-ROW   PICTURE 9(4).                     CSS020
011100        05  C-CV10-ERRACC-CODE  PICTURE X(4).                     CSS020
011200 01  START-CV10                 PICTURE X(65).                    CSS020
011300 01  2-CV10.                                                      CSS020
011400      10          2-CV10-CUSTNO PICTURE  9(6).                    CSS020
011500      10          2-CV10-CUSNAM PICTURE  X(30).                   CSS020
011600      10          2-CV10-TOWN   PICTURE  X(20).                   CSS020
011700      10          2-CV10-CREDIT PICTURE  S9(7)V99.                CSS020
011800 LINKAGE SECTION.                                                 CSS020
011900 01  DFHCOMMAREA.                                                 CSS020
012000     02  TECH-BUFFER.                                             CSS020
012100        05  TECH-OPER           PICTURE X.                        CSS020
012200        05  TECH-VIEW           PICTURE X(4).                     CSS020
012300        05  TECH-SRVUSR         PICTURE X(27).                    CSS020
012400        05  TECH-EXTNAM         PICTURE X(10).                    CSS020
012500        05  TECH-NUVERS         PICTURE X(8).                     CSS020
012600        05  TECH-ROWS           PICTURE 9(4).                     CSS020
012700        05  TECH-LOCK           PICTURE X(16).                    CSS020
012800        05  TECH-STATUS         PICTURE XX.                       CSS020
012900        05  TECH-COUNT          PICTURE 9(4).                     CSS020
013000        05  TECH-MORE           PICTURE X.                        CSS020
013100        05  TECH-ERRDAT         PICTURE 9(3).                     CSS020
013200        05  TECH-ERRACC         PICTURE 9(3).                     CSS020
013300     02  A-CATM.                                                  CSS020
013400        05  A-CATM-CA           PICTURE X.                        CSS020
013500        05  A-CATM-CZ           PICTURE X.                        CSS020
013600     02  VIEW-DATA              PICTURE X(45).                    CSS020
013700     02  CV20-VIEW-DATA         REDEFINES VIEW-DATA.              CSS020
013800      03  CV20.                                                   CSS020
013900       04  CV20-CAT-A.                                            CSS020
014000      10            CV20-CUSTNO PICTURE  9(6).                    CSS020
014100      10            CV20-CUSNAM PICTURE  X(30).                   CSS020
014200      10            CV20-CREDIT PICTURE  S9(7)V99.                CSS020
014300       04  1-CV20               REDEFINES CV20-CAT-A.             CSS020
014400      10          1-CV20-CUSTNO PICTURE  9(6).                    CSS020
014500      10          1-CV20-CUSNAM PICTURE  X(30).                   CSS020
014600      10          1-CV20-CREDIT PICTURE  S9(7)V99.                CSS020
014700     02  PRESENCE-VECTOR        PICTURE X(3).                     CSS020
014800     02  CH-CV20                REDEFINES PRESENCE-VECTOR.        CSS020
014900      03  CH-CV20-CAT-A.                                          CSS020
015000        05  CH-CV20-CUSTNO      PICTURE X.                        CSS020
015100        05  CH-CV20-CUSNAM      PICTURE X.                        CSS020
015200        05  CH-CV20-CREDIT      PICTURE X.                        CSS020
015300     02  ERRORS.                                                  CSS020
015400      03  ERRDAT                OCCURS 1.                         CSS020
015500        05  ERRDAT-NAME         PICTURE X(6).                     CSS020
015600        05  ERRDAT-ROW          PICTURE 9(4).                     CSS020
015700        05  ERRDAT-CODE         PICTURE X(4).                     CSS020
015800      03  ERRACC                OCCURS 1.                         CSS020
015900        05  ERRACC-NAME         PICTURE X(6).                     CSS020
016000        05  ERRACC-ROW          PICTURE 9(4).                     CSS020
016100        05  ERRACC-CODE         PICTURE X(4).                     CSS020
016200 PROCEDURE DIVISION USING DFHCOMMAREA.                            CSS020
016300*NSERVER.  NOTE *************************************.            CSS020
016400*               *                                   *             CSS020
016500*               *START OF THE SERVER                *             CSS020
016600*               *                                   *             CSS020
016700*               *************************************.            CSS020
016800 FSERVER.                                                         CSS020
016900     MOVE '00' TO TECH-STATUS                                     CSS020
017000     MOVE 'N' TO TECH-MORE                                        CSS020
017100     MOVE ZERO TO TECH-COUNT TECH-ERRDAT TECH-ERRACC              CSS020
017200     INITIALIZE ERRORS                                            CSS020
017300     MOVE '0' TO OPERS OPERT OPERB OPERV ROW-ER IK                CSS020
017400     MOVE ZERO TO ICATR ERROR-ROW                                 CSS020
017500     MOVE SPACE TO CATM CATX                                      CSS020
017600     IF TECH-SRVUSR = LOW-VALUE                                   CSS020
017700         MOVE SPACE TO TECH-SRVUSR                                CSS020
017800     END-IF                                                       CSS020
017900     IF TECH-EXTNAM = LOW-VALUE                                   CSS020
018000         MOVE SPACE TO TECH-EXTNAM                                CSS020
018100     END-IF.                                                      CSS020
018200     EVALUATE TECH-OPER                                           CSS020
018300         WHEN 'L'                                                 CSS020
018400             MOVE '1' TO OPERS                                    CSS020
018500         WHEN 'E'                                                 CSS020
018600             MOVE '1' TO OPERV                                    CSS020
018700         WHEN 'M'                                                 CSS020
018800             MOVE '1' TO OPERV OPERT                              CSS020
018900         WHEN 'X'                                                 CSS020
019000             MOVE '1' TO OPERV OPERS                              CSS020
019100         WHEN 'T'                                                 CSS020
019200             MOVE '1' TO OPERV OPERT OPERS                        CSS020
019300         WHEN 'U'                                                 CSS020
019400             CONTINUE                                             CSS020
019500         WHEN 'K'                                                 CSS020
019600             MOVE '1' TO OPERB OPERS                              CSS020
019700         WHEN 'F'                                                 CSS020
019800             MOVE '2' TO OPERB                                    CSS020
019900         WHEN OTHER                                               CSS020
020000             MOVE 'OP' TO TECH-STATUS                             CSS020
020100     END-EVALUATE.                                                CSS020
020200     IF TECH-VIEW = SPACE OR LOW-VALUE                            CSS020
020300         MOVE 'CV20' TO TECH-VIEW                                 CSS020
020400     END-IF.                                                      CSS020
020500     IF NOT (TECH-VIEW = 'CV20')                                  CSS020
020600         MOVE 'VW' TO TECH-STATUS                                 CSS020
020700     END-IF.                                                      CSS020
020800     IF TECH-STATUS NOT = '00'                                    CSS020
020900         GO TO FSERVER-END                                        CSS020
021000     END-IF.                                                      CSS020
021100 FSERVER-FN. EXIT.                                                CSS020
021200*NCV20.    NOTE *************************************.            CSS020
021300*               *                                   *             CSS020
021400*               *LOGICAL VIEW CV20                  *             CSS020
021500*               *                                   *             CSS020
021600*               *************************************.            CSS020
021700 FCV20.                                                           CSS020
021800     IF TECH-VIEW NOT = 'CV20'                                    CSS020
021900         GO TO FCV20-FN.                                          CSS020
022000     MOVE 0 TO ICATRC                                             CSS020
022100     MOVE ICATRC TO IRR.                                          CSS020
022200*NCV20-CHKD.                                                      CSS020
022300*          NOTE *DATA CHECKS                        *.            CSS020
022400 FCV20-CHKD.                                                      CSS020
022500     IF OPERV = '0'                                               CSS020
022600         GO TO FCV20-CHKD-FN.                                     CSS020
022700 FCV20-CHKD-CATA.                                                 CSS020
022800     MOVE 'A' TO CATX                                             CSS020
022900     MOVE ZERO TO ICATR.                                          CSS020
023000     MOVE A-CATM-CA TO CATM                                       CSS020
023100     IF CATM-EITHER                                               CSS020
023200         MOVE 'X' TO CATM                                         CSS020
023300     END-IF                                                       CSS020
023400     MOVE '0' TO ROW-ER                                           CSS020
023500     IF CATM = SPACE OR LOW-VALUE                                 CSS020
023600         GO TO FCV20-CHKD-CATA-END                                CSS020
023700     END-IF.                                                      CSS020
023800 FCV20-CHKD-CATA-SRVL.                                            CSS020
023900     EVALUATE TRUE                                                CSS020
024000         WHEN CH-CV20-CUSTNO = 'P'                                CSS020
024100                 OR 1-CV20-CUSTNO (1:) = SPACE OR LOW-VALUE       CSS020
024200             MOVE 'CUSTNO' TO ERROR-NAME                          CSS020
024300             MOVE '2' TO ERROR-CODE                               CSS020
024400             PERFORM FSERVER-ERRDAT THRU FSERVER-ERRDAT-FN        CSS020
024500         WHEN 1-CV20-CUSTNO NOT NUMERIC                           CSS020
024600             MOVE 'CUSTNO' TO ERROR-NAME                          CSS020
024700             MOVE '4' TO ERROR-CODE                               CSS020
024800             PERFORM FSERVER-ERRDAT THRU FSERVER-ERRDAT-FN        CSS020
024900     END-EVALUATE.                                                CSS020
025000     IF CATM NOT = 'A'                                            CSS020
025100         EVALUATE TRUE                                            CSS020
025200             WHEN CH-CV20-CREDIT = 'P'                            CSS020
025300                     OR 1-CV20-CREDIT (1:) = SPACE OR LOW-VALUE   CSS020
025400                 CONTINUE                                         CSS020
025500             WHEN 1-CV20-CREDIT NOT NUMERIC                       CSS020
025600                 MOVE 'CREDIT' TO ERROR-NAME                      CSS020
025700                 MOVE '4' TO ERROR-CODE                           CSS020
025800                 PERFORM FSERVER-ERRDAT THRU FSERVER-ERRDAT-FN    CSS020
025900         END-EVALUATE                                             CSS020
026000     END-IF.                                                      CSS020
026100 FCV20-CHKD-CATA-SRVL-FN. EXIT.                                   CSS020
026200 FCV20-CHKD-CATA-END. EXIT.                                       CSS020
026300 FCV20-CHKD-CATA-FN. EXIT.                                        CSS020
026400 FCV20-CHKD-FN. EXIT.                                             CSS020
026500*NCV20-CHUP.                                                      CSS020
026600*          NOTE *CHECK AND UPDATE                   *.            CSS020
026700 FCV20-CHUP.                                                      CSS020
026800     IF OPERV = '0' OR TECH-STATUS NOT = '00'                     CSS020
026900         GO TO FCV20-CHUP-FN.                                     CSS020
027000 FCV20-CHUP-CATA.                                                 CSS020
027100     MOVE 'A' TO CATX                                             CSS020
027200     MOVE ZERO TO ICATR.                                          CSS020
027300     MOVE A-CATM-CA TO CATM                                       CSS020
027400     IF CATM-EITHER                                               CSS020
027500         MOVE 'X' TO CATM                                         CSS020
027600     END-IF                                                       CSS020
027700     MOVE '0' TO ROW-ER                                           CSS020
027800     IF CATM = SPACE OR LOW-VALUE                                 CSS020
027900         GO TO FCV20-CHUP-CATA-END                                CSS020
028000     END-IF.                                                      CSS020
028100 FCV20-CHUP-CATA-SRVL. EXIT.                                      CSS020
028200 FCV20-CHUP-CATA-SRVL-CHCK.                                       CSS020
028300     MOVE '0' TO CF-CV10.                                         CSS020
028400     MOVE '0' TO IK                                               CSS020
028500     MOVE 'CV10A' TO ACCESS-IN-HAND                               CSS020
028600     PERFORM FCHCK THRU FCHCK-FN                                  CSS020
028700     IF IK = '0'                                                  CSS020
028800         MOVE '1' TO CF-CV10                                      CSS020
028900         MOVE 'CV10A' TO ACCESS-IN-HAND                           CSS020
029000         PERFORM FCV20-TRVW THRU FCV20-TRVW-FN                    CSS020
029100     END-IF.                                                      CSS020
029200 FCV20-CHUP-CATA-SRVL-CHCK-FN. EXIT.                              CSS020
029300 FCV20-CHUP-CATA-SRVL-FN. EXIT.                                   CSS020
029400 FCV20-CHUP-CATA-END. EXIT.                                       CSS020
029500 FCV20-CHUP-CATA-FN. EXIT.                                        CSS020
029600 FCV20-CHUP-FN. EXIT.                                             CSS020
029700 FCV20-010.                                                       CSS020
029800     MOVE SPACE TO CATM.                                          CSS020
029900 FCV20-END. EXIT.                                                 CSS020
030000 FCV20-FN. EXIT.                                                  CSS020
030100*NSERVER-END.                                                     CSS020
030200*          NOTE *************************************.            CSS020
030300*               *                                   *             CSS020
030400*               *END OF THE SERVER                  *             CSS020
030500*               *                                   *             CSS020
030600*               *************************************.            CSS020
030700 FSERVER-END. EXIT.                                               CSS020
030800 FSERVER-END-FN. EXIT.                                            CSS020
030900 FSERVER-RETURN.                                                  CSS020
031000     EXEC CICS RETURN END-EXEC                                    CSS020
031100     GOBACK.                                                      CSS020
031200 FSERVER-RETURN-FN. EXIT.                                         CSS020
031300*NCV20-TRVW.                                                      CSS020
031400*          NOTE *SEGMENTS TO VIEW                   *.            CSS020
031500 FCV20-TRVW. EXIT.                                                CSS020
031600 FCV20-TRVW-CV10.                                                 CSS020
031700     IF SEGMENT-IN-HAND NOT = 'CV10'                              CSS020
031800         GO TO FCV20-TRVW-CV10-FN.                                CSS020
031900 FCV20-TRVW-CV10-CATA.                                            CSS020
032000     IF CATEGORY-IN-HAND NOT = 'A'                                CSS020
032100         GO TO FCV20-TRVW-CV10-CATA-FN.                           CSS020
032200     IF 1-CV10-CUSTNO NUMERIC                                     CSS020
032300         MOVE 1-CV10-CUSTNO TO 1-CV20-CUSTNO                      CSS020
032400     ELSE                                                         CSS020
032500         MOVE ZERO TO 1-CV20-CUSTNO                               CSS020
032600     END-IF                                                       CSS020
032700     MOVE 'N' TO CH-CV20-CUSTNO.                                  CSS020
032800     MOVE 1-CV10-CUSNAM TO 1-CV20-CUSNAM                          CSS020
032900     MOVE 'N' TO CH-CV20-CUSNAM.                                  CSS020
033000     IF 1-CV10-CREDIT NUMERIC                                     CSS020
033100         MOVE 1-CV10-CREDIT TO 1-CV20-CREDIT                      CSS020
033200     ELSE                                                         CSS020
033300         MOVE ZERO TO 1-CV20-CREDIT                               CSS020
033400     END-IF                                                       CSS020
033500     MOVE 'N' TO CH-CV20-CREDIT.                                  CSS020
033600 FCV20-TRVW-CV10-CATA-FN. EXIT.                                   CSS020
033700 FCV20-TRVW-CV10-FN. EXIT.                                        CSS020
033800 FCV20-TRVW-FN. EXIT.                                             CSS020
033900*NCHCK.    NOTE *************************************.            CSS020
034000*               *                                   *             CSS020
034100*               *LOGICAL ACCESSES: CHECK            *             CSS020
034200*               *                                   *             CSS020
034300*               *************************************.            CSS020
034400 FCHCK. EXIT.                                                     CSS020
034500 FCHCK-CV10.                                                      CSS020
034600     IF SEGMENT-IN-HAND NOT = 'CV10'                              CSS020
034700         GO TO FCHCK-CV10-FN.                                     CSS020
034800 FCHCK-CV10-CATA.                                                 CSS020
034900     IF CATEGORY-IN-HAND NOT = 'A'                                CSS020
035000         GO TO FCHCK-CV10-CATA-FN.                                CSS020
035100     MOVE SPACE TO C-CV10-COMM-AREA                               CSS020
035200     MOVE 'L' TO C-CV10-TECH-OPER                                 CSS020
035300     MOVE TECH-LOCK TO C-CV10-TECH-LOCK.                          CSS020
035400 FCHCK-CV10-CATA-ALIM.                                            CSS020
035500     IF 1-CV20-CUSTNO NUMERIC                                     CSS020
035600         MOVE 1-CV20-CUSTNO TO 1-CV10-CUSTNO                      CSS020
035700     END-IF.                                                      CSS020
035800     IF 1-CV20-CUSTNO NUMERIC                                     CSS020
035900         MOVE 1-CV20-CUSTNO TO 1-CV10-CUSTNO                      CSS020
036000     ELSE                                                         CSS020
036100         MOVE ZERO TO 1-CV10-CUSTNO                               CSS020
036200     END-IF.                                                      CSS020
036300 FCHCK-CV10-CATA-ALIM-FN. EXIT.                                   CSS020
036400 FCHCK-CV10-CATA-CALL.                                            CSS020
036500     MOVE 1 TO C-CV10-TECH-ROWS                                   CSS020
036600     MOVE 1-CV10 TO 2-CV10                                        CSS020
036700     PERFORM F80-CV10-R1 THRU F80-FN                              CSS020
036800     IF IK = '0'                                                  CSS020
036900         IF C-CV10-TECH-COUNT = ZERO                              CSS020
037000             OR CV10-CUSTNO (1) NOT = 2-CV10-CUSTNO               CSS020
037100             MOVE '1' TO IK                                       CSS020
037200         ELSE                                                     CSS020
037300             MOVE CV10-CAT-R (1) TO 1-CV10                        CSS020
037400         END-IF                                                   CSS020
037500     END-IF.                                                      CSS020
037600 FCHCK-CV10-CATA-CALL-FN. EXIT.                                   CSS020
037700 FCHCK-CV10-CATA-ERRS.                                            CSS020
037800     MOVE 'AB' TO ERROR-IGNORED                                   CSS020
037900     PERFORM FSERVER-CV10-ERRS THRU FSERVER-CV10-ERRS-FN.         CSS020
038000 FCHCK-CV10-CATA-ERRS-FN. EXIT.                                   CSS020
038100 FCHCK-CV10-CATA-FN. EXIT.                                        CSS020
038200 FCHCK-CV10-FN. EXIT.                                             CSS020
038300 FCHCK-FN. EXIT.                                                  CSS020
038400*NSERVER-ERRDAT.                                                  CSS020
038500*          NOTE *************************************.            CSS020
038600*               *                                   *             CSS020
038700*               *ERROR ON THE DATA OF A VIEW        *             CSS020
038800*               *                                   *             CSS020
038900*               *************************************.            CSS020
039000 FSERVER-ERRDAT.                                                  CSS020
039100     IF ERROR-CODE NOT = 'EN'                                     CSS020
039200         MOVE 'ER' TO TECH-STATUS                                 CSS020
039300         MOVE '1' TO ROW-ER                                       CSS020
039400     END-IF.                                                      CSS020
039500     IF TECH-ERRDAT < 1                                           CSS020
039600         ADD 1 TO TECH-ERRDAT                                     CSS020
039700         MOVE ERROR-NAME TO ERRDAT-NAME (TECH-ERRDAT)             CSS020
039800         MOVE ERROR-CODE TO ERRDAT-CODE (TECH-ERRDAT)             CSS020
039900         IF ERROR-ROW = ZERO                                      CSS020
040000             MOVE ICATR TO ERRDAT-ROW (TECH-ERRDAT)               CSS020
040100         ELSE                                                     CSS020
040200             MOVE ERROR-ROW TO ERRDAT-ROW (TECH-ERRDAT)           CSS020
040300         END-IF                                                   CSS020
040400     END-IF.                                                      CSS020
040500 FSERVER-ERRDAT-FN. EXIT.                                         CSS020
040600*NSERVER-ERRACC.                                                  CSS020
040700*          NOTE *************************************.            CSS020
040800*               *                                   *             CSS020
040900*               *ERROR ON AN ACCESS                 *             CSS020
041000*               *                                   *             CSS020
041100*               *************************************.            CSS020
041200 FSERVER-ERRACC.                                                  CSS020
041300     IF ERROR-CODE NOT = 'EN'                                     CSS020
041400         MOVE 'ER' TO TECH-STATUS                                 CSS020
041500         MOVE '1' TO ROW-ER                                       CSS020
041600     END-IF.                                                      CSS020
041700     IF TECH-ERRACC < 1                                           CSS020
041800         ADD 1 TO TECH-ERRACC                                     CSS020
041900         MOVE ERROR-NAME TO ERRACC-NAME (TECH-ERRACC)             CSS020
042000         MOVE ERROR-CODE TO ERRACC-CODE (TECH-ERRACC)             CSS020
042100         IF ERROR-ROW = ZERO                                      CSS020
042200             MOVE ICATR TO ERRACC-ROW (TECH-ERRACC)               CSS020
042300         ELSE                                                     CSS020
042400             MOVE ERROR-ROW TO ERRACC-ROW (TECH-ERRACC)           CSS020
042500         END-IF                                                   CSS020
042600     END-IF.                                                      CSS020
042700 FSERVER-ERRACC-FN. EXIT.                                         CSS020
042800 FSERVER-CV10-ERRS.                                               CSS020
042900     EVALUATE C-CV10-TECH-STATUS                                  CSS020
043000         WHEN '00'                                                CSS020
043100             CONTINUE                                             CSS020
043200         WHEN 'ER'                                                CSS020
043300             PERFORM VARYING J-ERROR FROM 1 BY 1                  CSS020
043400                     UNTIL J-ERROR > C-CV10-TECH-ERRDAT           CSS020
043500                 MOVE C-CV10-ERRDAT-NAME (J-ERROR) TO ERROR-NAME  CSS020
043600                 MOVE C-CV10-ERRDAT-CODE (J-ERROR) TO ERROR-CODE  CSS020
043700                 IF ERROR-CODE NOT = 'EN' AND NOT = ERROR-IGNORED CSS020
043800                     PERFORM FSERVER-ERRDAT THRU FSERVER-ERRDAT-FNCSS020
043900                 END-IF                                           CSS020
044000             END-PERFORM                                          CSS020
044100             PERFORM VARYING J-ERROR FROM 1 BY 1                  CSS020
044200                     UNTIL J-ERROR > C-CV10-TECH-ERRACC           CSS020
044300                 MOVE C-CV10-ERRACC-NAME (J-ERROR) TO ERROR-NAME  CSS020
044400                 MOVE C-CV10-ERRACC-CODE (J-ERROR) TO ERROR-CODE  CSS020
044500                 IF ERROR-CODE NOT = 'EN' AND NOT = ERROR-IGNORED CSS020
044600                     PERFORM FSERVER-ERRACC THRU FSERVER-ERRACC-FNCSS020
044700                 END-IF                                           CSS020
044800             END-PERFORM                                          CSS020
044900         WHEN OTHER                                               CSS020
045000             MOVE 'CV10' TO ERROR-NAME                            CSS020
045100             MOVE C-CV10-TECH-STATUS TO ERROR-CODE                CSS020
045200             PERFORM FSERVER-ERRACC THRU FSERVER-ERRACC-FN        CSS020
045300     END-EVALUATE.                                                CSS020
045400 FSERVER-CV10-ERRS-FN. EXIT.                                      CSS020
045500*N80.      NOTE *************************************.            CSS020
045600*               *                                   *             CSS020
045700*               *PHYSICAL ACCESSES                  *             CSS020
045800*               *                                   *             CSS020
045900*               *************************************.            CSS020
046000 F80.                                                             CSS020
046100     GO TO F80-FN.                                                CSS020
046200 F80-CV10. EXIT.                                                  CSS020
046300 F80-CV10-R1.                                                     CSS020
046400     MOVE 'CV10' TO C-CV10-TECH-VIEW.                             CSS020
046500 F80-CV10-R1-FN. EXIT.                                            CSS020
046600 F80-CV10-R2.                                                     CSS020
046700     EXEC CICS LINK PROGRAM ('CSS010')                            CSS020
046800          COMMAREA (C-CV10-COMM-AREA) LENGTH (878)                CSS020
046900     END-EXEC.                                                    CSS020
047000 F80-CV10-R2-FN. EXIT.                                            CSS020
047100 F80-CV10-010.                                                    CSS020
047200     IF C-CV10-TECH-STATUS = '00'                                 CSS020
047300         GO TO F80-OK                                             CSS020
047400     END-IF                                                       CSS020
047500     GO TO F80-KO.                                                CSS020
047600 F80-CV10-FN. EXIT.                                               CSS020
047700 F80-END.                                                         CSS020
047800     GO TO F80-FN.                                                CSS020
047900 F80-KO.                                                          CSS020
048000     MOVE '1' TO IK.                                              CSS020
048100     GO TO F80-FN.                                                CSS020
048200 F80-OK.                                                          CSS020
048300     MOVE '0' TO IK.                                              CSS020
048400     MOVE SPACE TO ACCESS-STATUS.                                 CSS020
048500 F80-FN.   EXIT.                                                  CSS020
