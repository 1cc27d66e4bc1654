000100 IDENTIFICATION DIVISION.
000200 PROGRAM-ID.  CDLIST.                                             CDLIST
000300 AUTHOR.         BROWSE AND UPDATE CUSTOMERS.                     CDLIST
000400 DATE-COMPILED.   01/01/00.                                       CDLIST
000500 ENVIRONMENT DIVISION.                                            CDLIST
000600 CONFIGURATION SECTION.                                           CDLIST
000700 SOURCE-COMPUTER. IBM-370.                                        CDLIST
000800 OBJECT-COMPUTER. IBM-370.                                        CDLIST
000900 DATA DIVISION.                                                   CDLIST
001000 WORKING-STORAGE SECTION.                                         CDLIST
001100 01  WSS-BEGIN.                                                   CDLIST
001200        05  FILLER              PICTURE X(7) VALUE 'WORKING'.     CDLIST
001300        05  IK                  PICTURE X.                        CDLIST
001400        05  OPER                PICTURE X.                        CDLIST
001500        05  OPERD               PICTURE X.                        CDLIST
001600        05  CATX                PICTURE X.                        CDLIST
001700        05  CATM                PICTURE X.                        CDLIST
001800        88  CATM-EITHER         VALUE 'X' 'Y' 'Z'.                CDLIST
001900        05  CATM-CA             PICTURE X.                        CDLIST
002000        05  SCR-ER              PICTURE X.                        CDLIST
002100        05  CAT-ER              PICTURE X.                        CDLIST
002200        05  FT                  PICTURE X.                        CDLIST
002300        05  ICF                 PICTURE X.                        CDLIST
002400        05  OCF                 PICTURE X.                        CDLIST
002500        05  I-PFKEY             PICTURE XX.                       CDLIST
002600        05  ICATR               PICTURE S9(4) COMPUTATIONAL.      CDLIST
002700        05  CPOSL               PICTURE S9(4) COMPUTATIONAL.      CDLIST
002800        05  CPOSC               PICTURE S9(4) COMPUTATIONAL.      CDLIST
002900        05  CPOSN               PICTURE S9(4) COMPUTATIONAL.      CDLIST
003000        05  IRR                                                   CDLIST
003100                    PICTURE S9(4) COMPUTATIONAL VALUE +10.        CDLIST
003200        05  5-LIST-PROGE        PICTURE X(8).                     CDLIST
003300 01  PACBASE-CONSTANTS.                                           CDLIST
003400     05  FILLER  PICTURE X(60)   VALUE                            CDLIST
003500               '0412 CUS01/01/00CDLISTCDLIST  00:00:00DEMO        CDLIST
003600-     '01/01/2000'.                                               CDLIST
003700 01  CONSTANTS-PACBASE REDEFINES PACBASE-CONSTANTS.               CDLIST
003800     05  SESSI   PICTURE X(5).                                    CDLIST
003900     05  LIBRA   PICTURE X(3).                                    CDLIST
004000     05  DATGN   PICTURE X(8).                                    CDLIST
004100     05  PROGR   PICTURE X(6).                                    CDLIST
004200     05  PROGE   PICTURE X(8).                                    CDLIST
004300     05  TIMGN   PICTURE X(8).                                    CDLIST
004400     05  USERCO  PICTURE X(8).                                    CDLIST
004500     05  COBASE  PICTURE X(4).                                    CDLIST
004600     05  DATGNC  PICTURE X(10).                                   CDLIST
004700 01  DATCE.                                                       CDLIST
004800   05  CENTUR   PICTURE XX   VALUE '19'.                          CDLIST
004900   05  DATOR.                                                     CDLIST
005000     10  DATOA  PICTURE XX.                                       CDLIST
005100     10  DATOM  PICTURE XX.                                       CDLIST
005200     10  DATOJ  PICTURE XX.                                       CDLIST
005300 01  S-RESPONSE                 PICTURE S9(8) COMPUTATIONAL.      CDLIST
005400 01  ACCESS-AREA.                                                 CDLIST
005500     05  ACCESS-STATUS PICTURE XX VALUE SPACE.                    CDLIST
005600     05  ACCESS-DETAIL PICTURE X(10) VALUE SPACE.                 CDLIST
005700 01  S-LIST.                                                      CDLIST
005800        05  FILLER              PICTURE X(12).                    CDLIST
005900        05  S-LIST-HEADING.                                       CDLIST
006000        10  FILLER              PICTURE X(3).                     CDLIST
006100        10  S01030              PICTURE X(17).                    CDLIST
006200        10  FILLER              PICTURE X(3).                     CDLIST
006300        10  S03002              PICTURE X(13).                    CDLIST
006400        10  FILLER              PICTURE X(3).                     CDLIST
006500        10  S00001              PICTURE X(72).                    CDLIST
006600        05  S-LIST-LINE         OCCURS 10.                        CDLIST
006700        10  FILLER              PICTURE X(3).                     CDLIST
006800        10  S04002              PICTURE X(1).                     CDLIST
006900        10  FILLER              PICTURE X(3).                     CDLIST
007000        10  S04004              PICTURE X(6).                     CDLIST
007100        10  FILLER              PICTURE X(3).                     CDLIST
007200        10  S04011              PICTURE X(30).                    CDLIST
007300        10  FILLER              PICTURE X(3).                     CDLIST
007400        10  S04042              PICTURE X(20).                    CDLIST
007500        10  FILLER              PICTURE X(3).                     CDLIST
007600        10  S04063              PICTURE X(11).                    CDLIST
007700        05  S-LIST-FOOTING.                                       CDLIST
007800        10  FILLER              PICTURE X(3).                     CDLIST
007900        10  S22002              PICTURE X(1).                     CDLIST
008000 01  I-LIST.                                                      CDLIST
008100        05  I-LIST-HEADING.                                       CDLIST
008200        10  ER-LIST-ERMSG       PICTURE X.                        CDLIST
008300        10  I-LIST-ERMSG        PICTURE X(72).                    CDLIST
008400        05  J-LIST-LINE         PICTURE X(88) OCCURS 10.          CDLIST
008500        05  I-LIST-LINE.                                          CDLIST
008600        10  ER-LIST-ACTION      PICTURE X.                        CDLIST
008700        10  I-LIST-ACTION       PICTURE X.                        CDLIST
008800        10  ER-LIST-CUSTNO      PICTURE X.                        CDLIST
008900        10  E-LIST-CUSTNO       PICTURE X(6).                     CDLIST
009000        10  I-LIST-CUSTNO       PICTURE 9(6).                     CDLIST
009100        10  ER-LIST-CUSNAM      PICTURE X.                        CDLIST
009200        10  I-LIST-CUSNAM       PICTURE X(30).                    CDLIST
009300        10  ER-LIST-TOWN        PICTURE X.                        CDLIST
009400        10  I-LIST-TOWN         PICTURE X(20).                    CDLIST
009500        10  ER-LIST-CREDIT      PICTURE X.                        CDLIST
009600        10  E-LIST-CREDIT       PICTURE X(11).                    CDLIST
009700        10  I-LIST-CREDIT       PICTURE S9(7)V99.                 CDLIST
009800        05  I-LIST-FOOTING.                                       CDLIST
009900        10  ER-LIST-OPCODE      PICTURE X.                        CDLIST
010000        10  I-LIST-OPCODE       PICTURE X.                        CDLIST
010100 01  O-LIST.                                                      CDLIST
010200        05  O-LIST-HEADING.                                       CDLIST
010300        10  O-LIST-ERMSG        PICTURE X(72).                    CDLIST
010400        05  P-LIST-LINE         PICTURE X(68) OCCURS 10.          CDLIST
010500        05  O-LIST-LINE.                                          CDLIST
010600        10  O-LIST-ACTION       PICTURE X.                        CDLIST
010700        10  O-LIST-CUSTNO       PICTURE 9(6).                     CDLIST
010800        10  O-LIST-CUSNAM       PICTURE X(30).                    CDLIST
010900        10  O-LIST-TOWN         PICTURE X(20).                    CDLIST
011000        10  O-LIST-CREDIT       PICTURE -(7)9.9(2).               CDLIST
011100        05  O-LIST-FOOTING.                                       CDLIST
011200        10  O-LIST-OPCODE       PICTURE X.                        CDLIST
011300 01  USERS-ERROR.                                                 CDLIST
011400        05  XEMKY.                                                CDLIST
011500        10  XEMNA               PICTURE X(6).                     CDLIST
011600        10  XEMCO               PICTURE X(4).                     CDLIST
011700        10  XEMRO               PICTURE 9(4).                     CDLIST
011800        05  XEMAX               PICTURE 99.                       CDLIST
011900        05  XEMLB               PICTURE X(30).                    CDLIST
012000        05  T-XEMKY             PICTURE X(14) OCCURS 10.          CDLIST
012100 01  NUMERIC-CHECK.                                               CDLIST
012200        05  NUM-TEXT            PICTURE X(40).                    CDLIST
012300        05  NUM-SHAPE.                                            CDLIST
012400        10  NUM-INTEGERS        PICTURE 99.                       CDLIST
012500        10  NUM-DECIMALS        PICTURE 99.                       CDLIST
012600        10  NUM-SIGNED          PICTURE X.                        CDLIST
012700        05  NUM-STATE           PICTURE X.                        CDLIST
012800        05  NUM-PART            PICTURE X.                        CDLIST
012900        05  NUM-SIGN            PICTURE X.                        CDLIST
013000        05  NUM-BYTE            PICTURE X.                        CDLIST
013100        05  NUM-INDEX           PICTURE 99.                       CDLIST
013200        05  NUM-DIGITS          PICTURE 99.                       CDLIST
013300        05  NUM-BEFORE          PICTURE 99.                       CDLIST
013400        05  NUM-AFTER           PICTURE 99.                       CDLIST
013500 01  PFKEYS-TABLE.                                                CDLIST
013600        05  PFKEYS-AIDS                                           CDLIST
013700                    PICTURE X(24) VALUE                           CDLIST
013800      X'F1F2F3F4F5F6F7F8F97A7B7CC1C2C3C4C5C6C7C8C94A4B4C'.        CDLIST
013900        05  PFKEYS-RANK         PICTURE 99.                       CDLIST
014000 01  SEGMENT-FLAGS.                                               CDLIST
014100        05  CV10-CF             PICTURE X.                        CDLIST
014200        05  CV10-FT             PICTURE X.                        CDLIST
014300 01  CALL-INDEX-0               PICTURE S9(4) COMPUTATIONAL.      CDLIST
014400 01  CALL-INDEX-1               PICTURE S9(4) COMPUTATIONAL.      CDLIST
014500 01  CALL-INDEX-2               PICTURE S9(4) COMPUTATIONAL.      CDLIST
014600 01  CALL-INDEX-3               PICTURE S9(4) COMPUTATIONAL.      CDLIST
014700 01  C-CV10-ROW                 PICTURE S9(4) COMPUTATIONAL.      CDLIST
014800*SERVER CSS010 NAME=CSS010 CALLTYPE=LINK                          CDLIST
014900*SERVER CSS010 USER=0 BUFFER=0 LENGTH=0                           CDLIST
015000*SERVER CSS010 ROWS=10 DATA=715 PRESENCE=40                       CDLIST
015100*SERVER CSS010 DATAERR=1 ACCESERR=1                               CDLIST
015200 01  C-CV10-COMM-AREA.                                            CDLIST
015300     02  C-CV10-TECH-BUFFER.                                      CDLIST
015400        05  C-CV10-TECH-OPER    PICTURE X.                        CDLIST
015500        05  C-CV10-TECH-VIEW    PICTURE X(4).                     CDLIST
015600        05  C-CV10-TECH-SRVUSR  PICTURE X(27).                    CDLIST
015700        05  C-CV10-TECH-EXTNAM  PICTURE X(10).                    CDLIST
015800        05  C-CV10-TECH-NUVERS  PICTURE X(8).                     CDLIST
015900        05  C-CV10-TECH-ROWS    PICTURE 9(4).                     CDLIST
016000        05  C-CV10-TECH-LOCK    PICTURE X(16).                    CDLIST
016100        05  C-CV10-TECH-STATUS  PICTURE XX.                       CDLIST
016200        05  C-CV10-TECH-COUNT   PICTURE 9(4).                     CDLIST
016300        05  C-CV10-TECH-MORE    PICTURE X.                        CDLIST
016400        05  C-CV10-TECH-ERRDAT  PICTURE 9(3).                     CDLIST
016500        05  C-CV10-TECH-ERRACC  PICTURE 9(3).                     CDLIST
016600     02  C-CV10-A-CATM.                                           CDLIST
016700        05  C-CV10-A-CATM-CA    PICTURE X.                        CDLIST
016800        05  C-CV10-A-CATM-CR    PICTURE X OCCURS 10.              CDLIST
016900        05  C-CV10-A-CATM-CZ    PICTURE X.                        CDLIST
017000     02  C-CV10-VIEW-DATA       PICTURE X(715).                   CDLIST
017100     02  CV10-VIEW-DATA         REDEFINES C-CV10-VIEW-DATA.       CDLIST
017200      03  CV10.                                                   CDLIST
017300       04  CV10-CAT-R           OCCURS 10.                        CDLIST
017400      10            CV10-CUSTNO PICTURE  9(6).                    CDLIST
017500      10            CV10-CUSNAM PICTURE  X(30).                   CDLIST
017600      10            CV10-TOWN   PICTURE  X(20).                   CDLIST
017700      10            CV10-CREDIT PICTURE  S9(7)V99.                CDLIST
017800      03  1-CV10.                                                 CDLIST
017900      10          1-CV10-CUSTNO PICTURE  9(6).                    CDLIST
018000      10          1-CV10-CUSNAM PICTURE  X(30).                   CDLIST
018100      10          1-CV10-TOWN   PICTURE  X(20).                   CDLIST
018200      10          1-CV10-CREDIT PICTURE  S9(7)V99.                CDLIST
018300     02  C-CV10-PRESENCE-VECTOR PICTURE X(40).                    CDLIST
018400     02  CH-CV10                REDEFINES C-CV10-PRESENCE-VECTOR. CDLIST
018500      03  CH-CV10-CAT-R         OCCURS 10.                        CDLIST
018600        05  CH-CV10-CUSTNO      PICTURE X.                        CDLIST
018700        05  CH-CV10-CUSNAM      PICTURE X.                        CDLIST
018800        05  CH-CV10-TOWN        PICTURE X.                        CDLIST
018900        05  CH-CV10-CREDIT      PICTURE X.                        CDLIST
019000     02  C-CV10-ERRORS.                                           CDLIST
019100      03  C-CV10-ERRDAT         OCCURS 1.                         CDLIST
019200        05  C-CV10-ERRDAT-NAME  PICTURE X(6).                     CDLIST
019300        05  C-CV10-ERRDAT-ROW   PICTURE 9(4).                     CDLIST
019400        05  C-CV10-ERRDAT-CODE  PICTURE X(4).                     CDLIST
019500      03  C-CV10-ERRACC         OCCURS 1.                         CDLIST
019600        05  C-CV10-ERRACC-NAME  PICTURE X(6).                     CDLIST
019700        05  C-CV10-ERRACC-ROW   PICTURE 9(4).                     CDLIST
019800        05  C-CV10-ERRACC-CODE  PICTURE X(4).                     CDLIST
019900 LINKAGE SECTION.                                                 CDLIST
020000 01  S-EIB.                                                       CDLIST
020100        05  FILLER              PICTURE X(8).                     CDLIST
020200        05  S-EIB-TRNID         PICTURE X(4).                     CDLIST
020300        05  FILLER              PICTURE X(12).                    CDLIST
020400        05  S-EIB-CALEN         PICTURE S9(4) COMPUTATIONAL.      CDLIST
020500        05  S-EIB-AID           PICTURE X.                        CDLIST
020600 01  DFHCOMMAREA.                                                 CDLIST
020700     02  K-SLIST.                                                 CDLIST
020800        05  K-SLIST-PROGR       PICTURE X(6).                     CDLIST
020900        05  K-SLIST-PROGE       PICTURE X(8).                     CDLIST
021000        05  K-SLIST-OPER        PICTURE X.                        CDLIST
021100     02  K-SLIST-ROOM           PICTURE X(700).                   CDLIST
021200     02  K-SLIST-KEYS           REDEFINES K-SLIST-ROOM.           CDLIST
021300        05  K-RCV10-CUSTNO      PICTURE 9(6).                     CDLIST
021400        05  K-NCV10-CUSTNO      PICTURE 9(6).                     CDLIST
021500 PROCEDURE DIVISION.                                              CDLIST
021600*N01.      NOTE *************************************.            CDLIST
021700*               *                                   *             CDLIST
021800*               *INITIALIZATIONS                    *             CDLIST
021900*               *                                   *             CDLIST
022000*               *************************************.            CDLIST
022100 F01.      EXIT.                                                  CDLIST
022200*N0105.    NOTE *START OF THE TRANSACTION           *.            CDLIST
022300 F0105.                                                           CDLIST
022400     EXEC CICS ADDRESS EIB (ADDRESS OF S-EIB) END-EXEC.           CDLIST
022500     IF S-EIB-CALEN = ZERO                                        CDLIST
022600        EXEC CICS GETMAIN SET (ADDRESS OF DFHCOMMAREA)            CDLIST
022700           FLENGTH (LENGTH OF DFHCOMMAREA)                        CDLIST
022800        END-EXEC                                                  CDLIST
022900        MOVE SPACE TO DFHCOMMAREA.                                CDLIST
023000 F0105-FN. EXIT.                                                  CDLIST
023100*N0110.    NOTE *INITIAL VALUES                     *.            CDLIST
023200 F0110.                                                           CDLIST
023300     MOVE SPACE TO OPER OPERD CATM CATM-CA CAT-ER                 CDLIST
023400        5-LIST-PROGE                                              CDLIST
023500     MOVE '0' TO CATX SCR-ER FT ICF OCF                           CDLIST
023600        CV10-CF                                                   CDLIST
023700     MOVE '00' TO I-PFKEY                                         CDLIST
023800     MOVE ZERO TO ICATR                                           CDLIST
023900     MOVE 1 TO CPOSL CPOSC                                        CDLIST
024000     INITIALIZE USERS-ERROR                                       CDLIST
024100     PERFORM F81-CV10-CL THRU F81-CV10-CL-FN                      CDLIST
024200     IF K-SLIST-PROGR = PROGR                                     CDLIST
024300        MOVE '1' TO ICF OCF                                       CDLIST
024400     ELSE                                                         CDLIST
024500        MOVE SPACE TO S-LIST                                      CDLIST
024600        PERFORM F8145 THRU F8145-FN.                              CDLIST
024700     MOVE PROGR TO K-SLIST-PROGR.                                 CDLIST
024800 F0110-FN. EXIT.                                                  CDLIST
024900*N0160.    NOTE *FIRST RUN                          *.            CDLIST
025000 F0160.                                                           CDLIST
025100     IF ICF = '0'                                                 CDLIST
025200        MOVE 'A' TO OPER                                          CDLIST
025300        MOVE '1' TO OCF.                                          CDLIST
025400 F0160-FN. EXIT.                                                  CDLIST
025500 F01-FN.   EXIT.                                                  CDLIST
025600*N05.      NOTE *************************************.            CDLIST
025700*               *                                   *             CDLIST
025800*               *RECEPTION                          *             CDLIST
025900*               *                                   *             CDLIST
026000*               *************************************.            CDLIST
026100 F05.                                                             CDLIST
026200     IF ICF = '0' GO TO END-OF-RECEPTION.                         CDLIST
026300*N0510.    NOTE *RECEPTION OF THE MESSAGE           *.            CDLIST
026400 F0510.                                                           CDLIST
026500     MOVE ZERO TO PFKEYS-RANK                                     CDLIST
026600     INSPECT PFKEYS-AIDS TALLYING PFKEYS-RANK                     CDLIST
026700        FOR CHARACTERS BEFORE INITIAL S-EIB-AID                   CDLIST
026800     ADD 1 TO PFKEYS-RANK.                                        CDLIST
026900     IF PFKEYS-RANK NOT > 24 MOVE PFKEYS-RANK TO I-PFKEY.         CDLIST
027000     IF S-EIB-AID = X'6D' MOVE 'E' TO OPER.                       CDLIST
027100     MOVE SPACE TO S-LIST                                         CDLIST
027200     EXEC CICS RECEIVE MAP ('CDLIST') INTO (S-LIST)               CDLIST
027300        RESP (S-RESPONSE)                                         CDLIST
027400     END-EXEC.                                                    CDLIST
027500     INSPECT S-LIST REPLACING ALL LOW-VALUE BY SPACE              CDLIST
027600     PERFORM F8145 THRU F8145-FN.                                 CDLIST
027700 F0510-FN. EXIT.                                                  CDLIST
027800*N0520.    NOTE *OPERATION CODE                     *.            CDLIST
027900 F0520.                                                           CDLIST
028000     IF OPER = SPACE MOVE I-LIST-OPCODE TO OPER.                  CDLIST
028100     IF OPER NOT = SPACE AND NOT = 'A' AND NOT = 'M'              CDLIST
028200        AND NOT = 'S' AND NOT = 'P' AND NOT = 'E' AND NOT = 'O'   CDLIST
028300        MOVE 'OPCODE' TO XEMNA MOVE '5' TO XEMCO                  CDLIST
028400        PERFORM F81UT THRU F81UT-FN.                              CDLIST
028500     IF OPER = SPACE MOVE 'M' TO OPER.                            CDLIST
028600 F0520-FN. EXIT.                                                  CDLIST
028700 F05-FN.   EXIT.                                                  CDLIST
028800*N10.      NOTE *************************************.            CDLIST
028900*               *                                   *             CDLIST
029000*               *RECEPTION BY CATEGORY              *             CDLIST
029100*               *                                   *             CDLIST
029200*               *************************************.            CDLIST
029300 F10.      EXIT.                                                  CDLIST
029400*N1010.    NOTE *NEXT CATEGORY                      *.            CDLIST
029500 F1010.                                                           CDLIST
029600     MOVE SPACE TO CAT-ER CATM.                                   CDLIST
029700     EVALUATE TRUE                                                CDLIST
029800        WHEN CATX = '0' MOVE SPACE TO CATX MOVE 0 TO ICATR        CDLIST
029900        WHEN CATX = SPACE MOVE 'R' TO CATX MOVE 1 TO ICATR        CDLIST
030000        WHEN CATX = 'R' AND ICATR < IRR AND FT = '0'              CDLIST
030100           ADD 1 TO ICATR                                         CDLIST
030200        WHEN CATX = 'R' MOVE 'Z' TO CATX MOVE 0 TO ICATR          CDLIST
030300        WHEN OTHER GO TO F3999-ITER-FT                            CDLIST
030400     END-EVALUATE.                                                CDLIST
030500     IF CATX = 'R'                                                CDLIST
030600        MOVE J-LIST-LINE (ICATR) TO I-LIST-LINE                   CDLIST
030700        MOVE P-LIST-LINE (ICATR) TO O-LIST-LINE.                  CDLIST
030800 F1010-FN. EXIT.                                                  CDLIST
030900 F10-FN.   EXIT.                                                  CDLIST
031000*N15.      NOTE *************************************.            CDLIST
031100*               *                                   *             CDLIST
031200*               *ACTION CODE                        *             CDLIST
031300*               *                                   *             CDLIST
031400*               *************************************.            CDLIST
031500 F15.      EXIT.                                                  CDLIST
031600*N15A.     NOTE *TOP CATEGORY                       *.            CDLIST
031700 F15A.                                                            CDLIST
031800     IF CATX NOT = SPACE GO TO F15A-FN.                           CDLIST
031900     IF OPER NOT = 'M' GO TO F15A-FN.                             CDLIST
032000     MOVE 'X' TO CATM.                                            CDLIST
032100     MOVE CATM TO CATM-CA.                                        CDLIST
032200 F15A-FN.  EXIT.                                                  CDLIST
032300*N15R.     NOTE *REPETITIVE CATEGORY                *.            CDLIST
032400 F15R.                                                            CDLIST
032500     IF CATX NOT = 'R' GO TO F15R-FN.                             CDLIST
032600     IF OPER NOT = 'M' GO TO F15R-FN.                             CDLIST
032700     MOVE I-LIST-ACTION TO CATM.                                  CDLIST
032800     IF CATM NOT = SPACE                                          CDLIST
032900        AND CATM NOT = 'C' AND NOT = 'M' AND NOT = 'A'            CDLIST
033000        AND NOT CATM-EITHER                                       CDLIST
033100        MOVE 'ACTION' TO XEMNA MOVE '5' TO XEMCO                  CDLIST
033200        PERFORM F81UT THRU F81UT-FN                               CDLIST
033300        MOVE SPACE TO CATM.                                       CDLIST
033400 F15R-FN.  EXIT.                                                  CDLIST
033500*N15Z.     NOTE *BOTTOM CATEGORY                    *.            CDLIST
033600 F15Z.                                                            CDLIST
033700     IF CATX NOT = 'Z' GO TO F15Z-FN.                             CDLIST
033800     IF OPER NOT = 'M' GO TO F15Z-FN.                             CDLIST
033900     MOVE 'X' TO CATM.                                            CDLIST
034000 F15Z-FN.  EXIT.                                                  CDLIST
034100 F15-FN.   EXIT.                                                  CDLIST
034200*N20.      NOTE *************************************.            CDLIST
034300*               *                                   *             CDLIST
034400*               *CHECK OF THE FIELDS                *             CDLIST
034500*               *                                   *             CDLIST
034600*               *************************************.            CDLIST
034700 F20.      EXIT.                                                  CDLIST
034800*N20R.     NOTE *REPETITIVE CATEGORY                *.            CDLIST
034900 F20R.                                                            CDLIST
035000     IF CATX NOT = 'R' GO TO F20R-FN.                             CDLIST
035100     IF CATM = SPACE GO TO F20R-FN.                               CDLIST
035200*N20R-CUSTNO.                                                     CDLIST
035300*          NOTE *CHECK OF CUSTNO                    *.            CDLIST
035400 F20R-CUSTNO.                                                     CDLIST
035500     IF ER-LIST-CUSTNO = '0'                                      CDLIST
035600        MOVE 'CUSTNO' TO XEMNA MOVE '2' TO XEMCO                  CDLIST
035700        PERFORM F81UT THRU F81UT-FN.                              CDLIST
035800     IF ER-LIST-CUSTNO = '4'                                      CDLIST
035900        MOVE 'CUSTNO' TO XEMNA MOVE '4' TO XEMCO                  CDLIST
036000        PERFORM F81UT THRU F81UT-FN.                              CDLIST
036100 F20R-CUSTNO-FN. EXIT.                                            CDLIST
036200*N20R-CUSNAM.                                                     CDLIST
036300*          NOTE *CHECK OF CUSNAM                    *.            CDLIST
036400 F20R-CUSNAM.                                                     CDLIST
036500     IF ER-LIST-CUSNAM = '0' AND CATM NOT = 'A'                   CDLIST
036600        MOVE 'CUSNAM' TO XEMNA MOVE '2' TO XEMCO                  CDLIST
036700        PERFORM F81UT THRU F81UT-FN.                              CDLIST
036800 F20R-CUSNAM-FN. EXIT.                                            CDLIST
036900*N20R-CREDIT.                                                     CDLIST
037000*          NOTE *CHECK OF CREDIT                    *.            CDLIST
037100 F20R-CREDIT.                                                     CDLIST
037200     IF ER-LIST-CREDIT = '4'                                      CDLIST
037300        MOVE 'CREDIT' TO XEMNA MOVE '4' TO XEMCO                  CDLIST
037400        PERFORM F81UT THRU F81UT-FN.                              CDLIST
037500 F20R-CREDIT-FN. EXIT.                                            CDLIST
037600 F20R-FN.  EXIT.                                                  CDLIST
037700 F20-FN.   EXIT.                                                  CDLIST
037800*N25.      NOTE *************************************.            CDLIST
037900*               *                                   *             CDLIST
038000*               *ACCESSES FOR THE RECEPTION         *             CDLIST
038100*               *                                   *             CDLIST
038200*               *************************************.            CDLIST
038300 F25.      EXIT.                                                  CDLIST
038400*N25R.     NOTE *REPETITIVE CATEGORY                *.            CDLIST
038500 F25R.                                                            CDLIST
038600     IF CATX NOT = 'R' GO TO F25R-FN.                             CDLIST
038700     MOVE '0' TO CV10-CF.                                         CDLIST
038800     IF CAT-ER NOT = SPACE GO TO F25R-FN.                         CDLIST
038900*N25R-CV10.                                                       CDLIST
039000*          NOTE *SEGMENT CV10                       *.            CDLIST
039100 F25R-CV10.                                                       CDLIST
039200     IF ICATR = 1 OR C-CV10-ROW NOT < 10                          CDLIST
039300        PERFORM F81-CV10-CL THRU F81-CV10-CL-FN                   CDLIST
039400        MOVE 'T' TO C-CV10-TECH-OPER.                             CDLIST
039500     ADD 1 TO C-CV10-ROW.                                         CDLIST
039600     IF CATM = SPACE GO TO F25R-CV10-FN.                          CDLIST
039700     MOVE CATM TO C-CV10-A-CATM-CR (C-CV10-ROW)                   CDLIST
039800     MOVE I-LIST-CUSTNO TO CV10-CUSTNO (C-CV10-ROW)               CDLIST
039900     MOVE '1' TO CV10-CF.                                         CDLIST
040000 F25R-CV10-FN. EXIT.                                              CDLIST
040100 F25R-FN.  EXIT.                                                  CDLIST
040200 F25-FN.   EXIT.                                                  CDLIST
040300*N30.      NOTE *************************************.            CDLIST
040400*               *                                   *             CDLIST
040500*               *TRANSFERS TO THE SEGMENTS          *             CDLIST
040600*               *                                   *             CDLIST
040700*               *************************************.            CDLIST
040800 F30.      EXIT.                                                  CDLIST
040900*N30R.     NOTE *REPETITIVE CATEGORY                *.            CDLIST
041000 F30R.                                                            CDLIST
041100     IF CATX NOT = 'R' GO TO F30R-FN.                             CDLIST
041200     IF CATM = SPACE OR CAT-ER NOT = SPACE GO TO F30R-FN.         CDLIST
041300*N30R-CV10.                                                       CDLIST
041400*          NOTE *SEGMENT CV10                       *.            CDLIST
041500 F30R-CV10.                                                       CDLIST
041600     IF CV10-CF = '0' GO TO F30R-CV10-FN.                         CDLIST
041700     MOVE I-LIST-CUSTNO TO CV10-CUSTNO (C-CV10-ROW).              CDLIST
041800     MOVE I-LIST-CUSNAM TO CV10-CUSNAM (C-CV10-ROW).              CDLIST
041900     MOVE I-LIST-TOWN TO CV10-TOWN (C-CV10-ROW).                  CDLIST
042000     MOVE I-LIST-CREDIT TO CV10-CREDIT (C-CV10-ROW).              CDLIST
042100 F30R-CV10-FN. EXIT.                                              CDLIST
042200 F30R-FN.  EXIT.                                                  CDLIST
042300 F30-FN.   EXIT.                                                  CDLIST
042400*N35.      NOTE *************************************.            CDLIST
042500*               *                                   *             CDLIST
042600*               *UPDATES                            *             CDLIST
042700*               *                                   *             CDLIST
042800*               *************************************.            CDLIST
042900 F35.      EXIT.                                                  CDLIST
043000*N35R.     NOTE *REPETITIVE CATEGORY                *.            CDLIST
043100 F35R.                                                            CDLIST
043200     IF CATX NOT = 'R' GO TO F35R-FN.                             CDLIST
043300     IF CAT-ER NOT = SPACE GO TO F35R-FN.                         CDLIST
043400*N35R-CV10.                                                       CDLIST
043500*          NOTE *SEGMENT CV10                       *.            CDLIST
043600 F35R-CV10.                                                       CDLIST
043700     IF SCR-ER NOT = '0' OR (ICATR < IRR AND C-CV10-ROW < 10)     CDLIST
043800        GO TO F35R-CV10-FN.                                       CDLIST
043900     IF C-CV10-A-CATM = SPACE GO TO F35R-CV10-FN.                 CDLIST
044000     MOVE C-CV10-ROW TO C-CV10-TECH-ROWS.                         CDLIST
044100     PERFORM F81-CV10 THRU F81-CV10-FN.                           CDLIST
044200 F35R-CV10-FN. EXIT.                                              CDLIST
044300 F35R-FN.  EXIT.                                                  CDLIST
044400 F35-FN.   EXIT.                                                  CDLIST
044500 F3999-ITER-FI.                                                   CDLIST
044600     IF CATX = 'R'                                                CDLIST
044700        MOVE I-LIST-LINE TO J-LIST-LINE (ICATR)                   CDLIST
044800        MOVE O-LIST-LINE TO P-LIST-LINE (ICATR).                  CDLIST
044900     GO TO F10.                                                   CDLIST
045000 F3999-ITER-FT.                                                   CDLIST
045100     MOVE ZERO TO ICATR.                                          CDLIST
045200 F3999-FN. EXIT.                                                  CDLIST
045300*N40.      NOTE *************************************.            CDLIST
045400*               *                                   *             CDLIST
045500*               *END OF THE RECEPTION               *             CDLIST
045600*               *                                   *             CDLIST
045700*               *************************************.            CDLIST
045800 F40.                                                             CDLIST
045900     IF SCR-ER NOT = '0'                                          CDLIST
046000        MOVE 'P' TO OPER                                          CDLIST
046100        MOVE '1' TO OCF                                           CDLIST
046200        GO TO F40-FN.                                             CDLIST
046300 F40-A.                                                           CDLIST
046400     IF OPERD NOT = SPACE MOVE OPERD TO OPER.                     CDLIST
046500*N4010.    NOTE *KEYS OF A NEW DISPLAY              *.            CDLIST
046600 F4010.                                                           CDLIST
046700     IF OPER NOT = 'A' AND NOT = 'M' GO TO F4010-FN.              CDLIST
046800     MOVE J-LIST-LINE (1) TO I-LIST-LINE.                         CDLIST
046900     INITIALIZE 1-CV10-CUSTNO                                     CDLIST
047000     MOVE I-LIST-CUSTNO TO 1-CV10-CUSTNO                          CDLIST
047100     MOVE 1-CV10-CUSTNO TO K-RCV10-CUSTNO K-NCV10-CUSTNO.         CDLIST
047200 F4010-FN. EXIT.                                                  CDLIST
047300*N4020.    NOTE *KEYS OF THE NEXT PAGE              *.            CDLIST
047400 F4020.                                                           CDLIST
047500     IF OPER NOT = 'S' GO TO F4020-FN.                            CDLIST
047600     MOVE K-NCV10-CUSTNO TO K-RCV10-CUSTNO.                       CDLIST
047700 F4020-FN. EXIT.                                                  CDLIST
047800*N4030.    NOTE *END OF THE CONVERSATION            *.            CDLIST
047900 F4030.                                                           CDLIST
048000     IF OPER NOT = 'E' GO TO F4030-FN.                            CDLIST
048100     MOVE SPACE TO K-SLIST-PROGR                                  CDLIST
048200     EXEC CICS SEND CONTROL ERASE FREEKB END-EXEC                 CDLIST
048300     EXEC CICS RETURN END-EXEC                                    CDLIST
048400     GOBACK.                                                      CDLIST
048500 F4030-FN. EXIT.                                                  CDLIST
048600*N4040.    NOTE *TRANSFER TO ANOTHER SCREEN         *.            CDLIST
048700 F4040.                                                           CDLIST
048800     IF OPER NOT = 'O' OR 5-LIST-PROGE = SPACE                    CDLIST
048900        GO TO F4040-FN.                                           CDLIST
049000     MOVE '*' TO K-SLIST-PROGR                                    CDLIST
049100     EXEC CICS XCTL PROGRAM (5-LIST-PROGE)                        CDLIST
049200        COMMAREA (DFHCOMMAREA)                                    CDLIST
049300        LENGTH (LENGTH OF DFHCOMMAREA)                            CDLIST
049400     END-EXEC                                                     CDLIST
049500     GOBACK.                                                      CDLIST
049600 F4040-FN. EXIT.                                                  CDLIST
049700 F40-FN.   EXIT.                                                  CDLIST
049800 END-OF-RECEPTION. EXIT.                                          CDLIST
049900*N50.      NOTE *************************************.            CDLIST
050000*               *                                   *             CDLIST
050100*               *DISPLAY                            *             CDLIST
050200*               *                                   *             CDLIST
050300*               *************************************.            CDLIST
050400 F50.                                                             CDLIST
050500     IF OCF = '0' GO TO END-OF-DISPLAY.                           CDLIST
050600*N5010.    NOTE *CLEARING OF THE OUTPUT             *.            CDLIST
050700 F5010.                                                           CDLIST
050800     MOVE SPACE TO O-LIST-ERMSG                                   CDLIST
050900     MOVE '0' TO CATX FT                                          CDLIST
051000        CV10-FT                                                   CDLIST
051100     IF OPER NOT = 'P' MOVE SPACE TO O-LIST.                      CDLIST
051200 F5010-FN. EXIT.                                                  CDLIST
051300*N5020.    NOTE *KEYS OF THE FIRST DISPLAY          *.            CDLIST
051400 F5020.                                                           CDLIST
051500     IF ICF = '0' PERFORM F4010 THRU F4010-FN.                    CDLIST
051600 F5020-FN. EXIT.                                                  CDLIST
051700 F50-FN.   EXIT.                                                  CDLIST
051800*N55.      NOTE *************************************.            CDLIST
051900*               *                                   *             CDLIST
052000*               *DISPLAY BY CATEGORY                *             CDLIST
052100*               *                                   *             CDLIST
052200*               *************************************.            CDLIST
052300 F55.                                                             CDLIST
052400     IF OPER = 'P' GO TO F6999-ITER-FT.                           CDLIST
052500*N5505.    NOTE *END OF THE PAGE                    *.            CDLIST
052600 F5505.                                                           CDLIST
052700     IF CATX NOT = 'R' OR (ICATR < IRR AND FT = '0')              CDLIST
052800        GO TO F5505-FN.                                           CDLIST
052900     IF C-CV10-TECH-MORE NOT = 'Y' MOVE '1' TO CV10-FT.           CDLIST
053000     IF CV10-FT = '0'                                             CDLIST
053100        MOVE 1-CV10-CUSTNO TO K-NCV10-CUSTNO                      CDLIST
053200     ELSE                                                         CDLIST
053300        MOVE K-RCV10-CUSTNO TO K-NCV10-CUSTNO.                    CDLIST
053400     IF CV10-FT = '1'                                             CDLIST
053500        MOVE 'CV10' TO XEMNA MOVE 'EN' TO XEMCO                   CDLIST
053600        PERFORM F81UT THRU F81UT-FN.                              CDLIST
053700 F5505-FN. EXIT.                                                  CDLIST
053800*N5510.    NOTE *NEXT CATEGORY                      *.            CDLIST
053900 F5510.                                                           CDLIST
054000     MOVE SPACE TO CAT-ER CATM.                                   CDLIST
054100     EVALUATE TRUE                                                CDLIST
054200        WHEN CATX = '0' MOVE SPACE TO CATX MOVE 0 TO ICATR        CDLIST
054300        WHEN CATX = SPACE MOVE 'R' TO CATX MOVE 1 TO ICATR        CDLIST
054400        WHEN CATX = 'R' AND ICATR < IRR AND FT = '0'              CDLIST
054500           ADD 1 TO ICATR                                         CDLIST
054600        WHEN CATX = 'R' MOVE 'Z' TO CATX MOVE 0 TO ICATR          CDLIST
054700        WHEN OTHER GO TO F6999-ITER-FT                            CDLIST
054800     END-EVALUATE.                                                CDLIST
054900     IF CATX = 'R'                                                CDLIST
055000        MOVE J-LIST-LINE (ICATR) TO I-LIST-LINE                   CDLIST
055100        MOVE P-LIST-LINE (ICATR) TO O-LIST-LINE.                  CDLIST
055200 F5510-FN. EXIT.                                                  CDLIST
055300 F55-FN.   EXIT.                                                  CDLIST
055400*N60.      NOTE *************************************.            CDLIST
055500*               *                                   *             CDLIST
055600*               *ACCESSES FOR THE DISPLAY           *             CDLIST
055700*               *                                   *             CDLIST
055800*               *************************************.            CDLIST
055900 F60.      EXIT.                                                  CDLIST
056000*N60R.     NOTE *REPETITIVE CATEGORY                *.            CDLIST
056100 F60R.                                                            CDLIST
056200     IF CATX NOT = 'R' GO TO F60R-FN.                             CDLIST
056300     MOVE '0' TO CV10-CF.                                         CDLIST
056400*N60R-CV10.                                                       CDLIST
056500*          NOTE *SEGMENT CV10                       *.            CDLIST
056600 F60R-CV10.                                                       CDLIST
056700     IF CV10-FT = '1' GO TO F60R-CV10-FN.                         CDLIST
056800     IF ICATR = 1                                                 CDLIST
056900        PERFORM F81-CV10-CL THRU F81-CV10-CL-FN                   CDLIST
057000        MOVE K-RCV10-CUSTNO TO 1-CV10-CUSTNO                      CDLIST
057100        MOVE 'L' TO C-CV10-TECH-OPER.                             CDLIST
057200     MOVE '1' TO CV10-CF.                                         CDLIST
057300     IF ICATR = 1                                                 CDLIST
057400        OR (C-CV10-ROW NOT < C-CV10-TECH-COUNT                    CDLIST
057500        AND C-CV10-TECH-MORE = 'Y')                               CDLIST
057600        COMPUTE C-CV10-TECH-ROWS =                                CDLIST
057700           FUNCTION MIN (10 IRR - ICATR + 1)                      CDLIST
057800        MOVE 1 TO C-CV10-ROW                                      CDLIST
057900        PERFORM F81-CV10 THRU F81-CV10-FN                         CDLIST
058000     ELSE                                                         CDLIST
058100        ADD 1 TO C-CV10-ROW.                                      CDLIST
058200     IF C-CV10-ROW > C-CV10-TECH-COUNT                            CDLIST
058300        MOVE '0' TO CV10-CF                                       CDLIST
058400        MOVE '1' TO CV10-FT FT                                    CDLIST
058500        GO TO F60R-CV10-FN.                                       CDLIST
058600 F60R-CV10-FN. EXIT.                                              CDLIST
058700 F60R-FN.  EXIT.                                                  CDLIST
058800 F60-FN.   EXIT.                                                  CDLIST
058900*N65.      NOTE *************************************.            CDLIST
059000*               *                                   *             CDLIST
059100*               *TRANSFERS TO THE FIELDS            *             CDLIST
059200*               *                                   *             CDLIST
059300*               *************************************.            CDLIST
059400 F65.      EXIT.                                                  CDLIST
059500*N65R.     NOTE *REPETITIVE CATEGORY                *.            CDLIST
059600 F65R.                                                            CDLIST
059700     IF CATX NOT = 'R' GO TO F65R-FN.                             CDLIST
059800*N65R-CV10.                                                       CDLIST
059900*          NOTE *SEGMENT CV10                       *.            CDLIST
060000 F65R-CV10.                                                       CDLIST
060100     IF CV10-CF = '0' GO TO F65R-CV10-FN.                         CDLIST
060200     MOVE CV10-CUSTNO (C-CV10-ROW) TO O-LIST-CUSTNO.              CDLIST
060300     MOVE CV10-CUSNAM (C-CV10-ROW) TO O-LIST-CUSNAM.              CDLIST
060400     MOVE CV10-TOWN (C-CV10-ROW) TO O-LIST-TOWN.                  CDLIST
060500     MOVE CV10-CREDIT (C-CV10-ROW) TO O-LIST-CREDIT.              CDLIST
060600 F65R-CV10-FN. EXIT.                                              CDLIST
060700 F65R-FN.  EXIT.                                                  CDLIST
060800 F65-FN.   EXIT.                                                  CDLIST
060900 F6999-ITER-FI.                                                   CDLIST
061000     IF CATX = 'R'                                                CDLIST
061100        MOVE O-LIST-LINE TO P-LIST-LINE (ICATR).                  CDLIST
061200     GO TO F55.                                                   CDLIST
061300 F6999-ITER-FT.                                                   CDLIST
061400     MOVE ZERO TO ICATR.                                          CDLIST
061500 F6999-FN. EXIT.                                                  CDLIST
061600*N70.      NOTE *************************************.            CDLIST
061700*               *                                   *             CDLIST
061800*               *ERROR PROCESSING                   *             CDLIST
061900*               *                                   *             CDLIST
062000*               *************************************.            CDLIST
062100 F70.      EXIT.                                                  CDLIST
062200*N7010.    NOTE *ERROR MESSAGE                      *.            CDLIST
062300 F7010.                                                           CDLIST
062400     IF XEMAX = ZERO GO TO F7010-FN.                              CDLIST
062500     MOVE T-XEMKY (1) TO XEMKY.                                   CDLIST
062600     EVALUATE XEMCO                                               CDLIST
062700        WHEN '2' MOVE 'IS REQUIRED' TO XEMLB                      CDLIST
062800        WHEN '3' MOVE 'MUST BE ABSENT' TO XEMLB                   CDLIST
062900        WHEN '4' MOVE 'IS NOT A VALID NUMBER' TO XEMLB            CDLIST
063000        WHEN '5' MOVE 'HAS AN INVALID VALUE' TO XEMLB             CDLIST
063100        WHEN 'DU' MOVE 'ALREADY EXISTS' TO XEMLB                  CDLIST
063200        WHEN 'NF' MOVE 'IS NOT FOUND' TO XEMLB                    CDLIST
063300        WHEN 'AB' MOVE 'IS ABSENT' TO XEMLB                       CDLIST
063400        WHEN 'EN' MOVE 'END OF LIST' TO XEMLB                     CDLIST
063500        WHEN OTHER MOVE XEMCO TO XEMLB                            CDLIST
063600     END-EVALUATE.                                                CDLIST
063700     MOVE SPACE TO O-LIST-ERMSG                                   CDLIST
063800     STRING XEMNA DELIMITED BY SPACE                              CDLIST
063900        ' ' XEMLB DELIMITED BY SIZE                               CDLIST
064000        INTO O-LIST-ERMSG.                                        CDLIST
064100 F7010-FN. EXIT.                                                  CDLIST
064200*N7020.    NOTE *CURSOR POSITION                    *.            CDLIST
064300 F7020.                                                           CDLIST
064400     MOVE 4 TO CPOSL MOVE 2 TO CPOSC.                             CDLIST
064500     IF XEMAX = ZERO GO TO F7020-FN.                              CDLIST
064600     MOVE T-XEMKY (1) TO XEMKY.                                   CDLIST
064700     IF XEMNA = 'ACTION' MOVE 2 TO CPOSC                          CDLIST
064800        COMPUTE CPOSL = XEMRO + 3.                                CDLIST
064900     IF XEMNA = 'CUSTNO' MOVE 4 TO CPOSC                          CDLIST
065000        COMPUTE CPOSL = XEMRO + 3.                                CDLIST
065100     IF XEMNA = 'CUSNAM' MOVE 11 TO CPOSC                         CDLIST
065200        COMPUTE CPOSL = XEMRO + 3.                                CDLIST
065300     IF XEMNA = 'TOWN' MOVE 42 TO CPOSC                           CDLIST
065400        COMPUTE CPOSL = XEMRO + 3.                                CDLIST
065500     IF XEMNA = 'CREDIT' MOVE 63 TO CPOSC                         CDLIST
065600        COMPUTE CPOSL = XEMRO + 3.                                CDLIST
065700     IF XEMNA = 'OPCODE' MOVE 2 TO CPOSC                          CDLIST
065800        MOVE 22 TO CPOSL.                                         CDLIST
065900 F7020-FN. EXIT.                                                  CDLIST
066000 F70-FN.   EXIT.                                                  CDLIST
066100 END-OF-DISPLAY. EXIT.                                            CDLIST
066200*N8Z.      NOTE *************************************.            CDLIST
066300*               *                                   *             CDLIST
066400*               *END OF THE TRANSACTION             *             CDLIST
066500*               *                                   *             CDLIST
066600*               *************************************.            CDLIST
066700 F8Z.      EXIT.                                                  CDLIST
066800*N8Z10.    NOTE *SENDING OF THE MESSAGE             *.            CDLIST
066900 F8Z10.                                                           CDLIST
067000     PERFORM F8165 THRU F8165-FN                                  CDLIST
067100     COMPUTE CPOSN = (CPOSL - 1) * 80 + CPOSC - 1                 CDLIST
067200     EXEC CICS SEND MAP ('CDLIST') FROM (S-LIST)                  CDLIST
067300        ERASE CURSOR (CPOSN)                                      CDLIST
067400     END-EXEC.                                                    CDLIST
067500 F8Z10-FN. EXIT.                                                  CDLIST
067600*N8Z20.    NOTE *END OF THE PROGRAM                 *.            CDLIST
067700 F8Z20.                                                           CDLIST
067800     EXEC CICS RETURN TRANSID (S-EIB-TRNID)                       CDLIST
067900        COMMAREA (DFHCOMMAREA)                                    CDLIST
068000        LENGTH (LENGTH OF DFHCOMMAREA)                            CDLIST
068100     END-EXEC                                                     CDLIST
068200     GOBACK.                                                      CDLIST
068300 F8Z20-FN. EXIT.                                                  CDLIST
068400 F8Z-FN.   EXIT.                                                  CDLIST
068500*N80.      NOTE *************************************.            CDLIST
068600*               *                                   *             CDLIST
068700*               *PHYSICAL ACCESSES                  *             CDLIST
068800*               *                                   *             CDLIST
068900*               *************************************.            CDLIST
069000 F80.                                                             CDLIST
069100     GO TO F80-FN.                                                CDLIST
069200 F80-KO.                                                          CDLIST
069300     MOVE '1' TO IK.                                              CDLIST
069400     GO TO F80-FN.                                                CDLIST
069500 F80-OK.                                                          CDLIST
069600     MOVE '0' TO IK.                                              CDLIST
069700     MOVE SPACE TO ACCESS-STATUS.                                 CDLIST
069800 F80-FN.   EXIT.                                                  CDLIST
069900*N81.      NOTE *************************************.            CDLIST
070000*               *                                   *             CDLIST
070100*               *PERFORMED SUBFUNCTIONS             *             CDLIST
070200*               *                                   *             CDLIST
070300*               *************************************.            CDLIST
070400 F81.      EXIT.                                                  CDLIST
070500*N81-CV10. NOTE *CALL OF SERVER CSS010              *.            CDLIST
070600 F81-CV10.                                                        CDLIST
070700     MOVE 'CV10' TO C-CV10-TECH-VIEW.                             CDLIST
070800     MOVE SESSI TO C-CV10-TECH-NUVERS                             CDLIST
070900     MOVE SPACE TO C-CV10-TECH-STATUS                             CDLIST
071000     MOVE ZERO TO C-CV10-TECH-COUNT C-CV10-TECH-ERRDAT            CDLIST
071100        C-CV10-TECH-ERRACC                                        CDLIST
071200     EXEC CICS LINK PROGRAM ('CSS010')                            CDLIST
071300          COMMAREA (C-CV10-COMM-AREA) LENGTH (878)                CDLIST
071400     END-EXEC.                                                    CDLIST
071500     IF C-CV10-TECH-STATUS = '00' GO TO F81-CV10-FN.              CDLIST
071600     PERFORM VARYING CALL-INDEX-0 FROM 1 BY 1                     CDLIST
071700        UNTIL CALL-INDEX-0 > C-CV10-TECH-ERRDAT                   CDLIST
071800        MOVE C-CV10-ERRDAT-NAME (CALL-INDEX-0) TO XEMNA           CDLIST
071900        MOVE C-CV10-ERRDAT-CODE (CALL-INDEX-0) TO XEMCO           CDLIST
072000        COMPUTE XEMRO = FUNCTION MAX (ICATR - C-CV10-ROW 0)       CDLIST
072100           + C-CV10-ERRDAT-ROW (CALL-INDEX-0)                     CDLIST
072200        PERFORM F81UT THRU F81UT-FN                               CDLIST
072300     END-PERFORM.                                                 CDLIST
072400     PERFORM VARYING CALL-INDEX-0 FROM 1 BY 1                     CDLIST
072500        UNTIL CALL-INDEX-0 > C-CV10-TECH-ERRACC                   CDLIST
072600        MOVE C-CV10-ERRACC-NAME (CALL-INDEX-0) TO XEMNA           CDLIST
072700        MOVE C-CV10-ERRACC-CODE (CALL-INDEX-0) TO XEMCO           CDLIST
072800        COMPUTE XEMRO = FUNCTION MAX (ICATR - C-CV10-ROW 0)       CDLIST
072900           + C-CV10-ERRACC-ROW (CALL-INDEX-0)                     CDLIST
073000        PERFORM F81UT THRU F81UT-FN                               CDLIST
073100     END-PERFORM.                                                 CDLIST
073200     IF C-CV10-TECH-ERRDAT + C-CV10-TECH-ERRACC = ZERO            CDLIST
073300        MOVE 'CV10' TO XEMNA MOVE C-CV10-TECH-STATUS TO XEMCO     CDLIST
073400        PERFORM F81UT THRU F81UT-FN.                              CDLIST
073500 F81-CV10-FN. EXIT.                                               CDLIST
073600*N81-CV10-CL.                                                     CDLIST
073700*          NOTE *CLEARING OF VIEW CV10              *.            CDLIST
073800 F81-CV10-CL.                                                     CDLIST
073900     MOVE SPACE TO C-CV10-COMM-AREA                               CDLIST
074000     INITIALIZE CV10                                              CDLIST
074100     MOVE ZERO TO C-CV10-ROW C-CV10-TECH-COUNT.                   CDLIST
074200 F81-CV10-CL-FN. EXIT.                                            CDLIST
074300*N81ER.    NOTE *ABNORMAL END                       *.            CDLIST
074400 F81ER.                                                           CDLIST
074500     EXEC CICS ABEND ABCODE ('PACB') END-EXEC                     CDLIST
074600     GOBACK.                                                      CDLIST
074700 F81ER-FN. EXIT.                                                  CDLIST
074800*N81UT.    NOTE *STACKING OF AN ERROR               *.            CDLIST
074900 F81UT.                                                           CDLIST
075000     IF XEMRO = ZERO MOVE ICATR TO XEMRO.                         CDLIST
075100     IF XEMAX < 10                                                CDLIST
075200        ADD 1 TO XEMAX                                            CDLIST
075300        MOVE XEMKY TO T-XEMKY (XEMAX).                            CDLIST
075400     INITIALIZE XEMKY                                             CDLIST
075500     MOVE '1' TO SCR-ER                                           CDLIST
075600     MOVE 'E' TO CAT-ER.                                          CDLIST
075700 F81UT-FN. EXIT.                                                  CDLIST
075800*N8110.    NOTE *CHECK OF A NUMBER                  *.            CDLIST
075900 F8110.                                                           CDLIST
076000     MOVE '0' TO NUM-STATE.                                       CDLIST
076100     IF NUM-TEXT = SPACE GO TO F8110-FN.                          CDLIST
076200     MOVE '4' TO NUM-STATE                                        CDLIST
076300     MOVE 'L' TO NUM-PART                                         CDLIST
076400     MOVE SPACE TO NUM-SIGN                                       CDLIST
076500     MOVE ZERO TO NUM-DIGITS NUM-BEFORE NUM-AFTER.                CDLIST
076600     PERFORM VARYING NUM-INDEX FROM 1 BY 1 UNTIL NUM-INDEX > 40   CDLIST
076700        MOVE NUM-TEXT (NUM-INDEX:1) TO NUM-BYTE                   CDLIST
076800        EVALUATE TRUE                                             CDLIST
076900           WHEN NUM-BYTE = SPACE                                  CDLIST
077000              IF NUM-PART NOT = 'L' MOVE 'T' TO NUM-PART END-IF   CDLIST
077100           WHEN (NUM-BYTE = '+' OR '-') AND NUM-SIGN = SPACE      CDLIST
077200              MOVE NUM-BYTE TO NUM-SIGN                           CDLIST
077300              IF NUM-PART NOT = 'L' MOVE 'T' TO NUM-PART END-IF   CDLIST
077400           WHEN NUM-PART = 'T' GO TO F8110-FN                     CDLIST
077500           WHEN NUM-BYTE = '.' AND NUM-PART NOT = 'D'             CDLIST
077600              MOVE 'D' TO NUM-PART                                CDLIST
077700           WHEN NUM-BYTE NOT NUMERIC GO TO F8110-FN               CDLIST
077800           WHEN NUM-PART = 'D' ADD 1 TO NUM-DIGITS NUM-AFTER      CDLIST
077900           WHEN NUM-BYTE = '0' AND NUM-BEFORE = ZERO              CDLIST
078000              MOVE 'I' TO NUM-PART ADD 1 TO NUM-DIGITS            CDLIST
078100           WHEN OTHER                                             CDLIST
078200              MOVE 'I' TO NUM-PART ADD 1 TO NUM-DIGITS NUM-BEFORE CDLIST
078300        END-EVALUATE                                              CDLIST
078400     END-PERFORM.                                                 CDLIST
078500     IF NUM-DIGITS > ZERO AND NUM-BEFORE NOT > NUM-INTEGERS       CDLIST
078600        AND NUM-AFTER NOT > NUM-DECIMALS                          CDLIST
078700        AND (NUM-SIGN NOT = '-' OR NUM-SIGNED = 'Y')              CDLIST
078800        MOVE '1' TO NUM-STATE.                                    CDLIST
078900 F8110-FN. EXIT.                                                  CDLIST
079000*N8145.    NOTE *FIELDS OF THE MESSAGE RECEIVED     *.            CDLIST
079100 F8145.                                                           CDLIST
079200     MOVE S00001 TO O-LIST-ERMSG                                  CDLIST
079300        I-LIST-ERMSG.                                             CDLIST
079400     MOVE '1' TO ER-LIST-ERMSG.                                   CDLIST
079500     IF I-LIST-ERMSG = SPACE MOVE '0' TO ER-LIST-ERMSG.           CDLIST
079600     MOVE S22002 TO O-LIST-OPCODE                                 CDLIST
079700        I-LIST-OPCODE.                                            CDLIST
079800     MOVE '1' TO ER-LIST-OPCODE.                                  CDLIST
079900     IF I-LIST-OPCODE = SPACE MOVE '0' TO ER-LIST-OPCODE.         CDLIST
080000     PERFORM F8146 THRU F8146-FN                                  CDLIST
080100        VARYING ICATR FROM 1 BY 1 UNTIL ICATR > IRR.              CDLIST
080200     MOVE ZERO TO ICATR.                                          CDLIST
080300 F8145-FN. EXIT.                                                  CDLIST
080400*N8146.    NOTE *ONE ROW RECEIVED                   *.            CDLIST
080500 F8146.                                                           CDLIST
080600     MOVE S04002 (ICATR) TO O-LIST-ACTION                         CDLIST
080700        I-LIST-ACTION.                                            CDLIST
080800     MOVE '1' TO ER-LIST-ACTION.                                  CDLIST
080900     IF I-LIST-ACTION = SPACE MOVE '0' TO ER-LIST-ACTION.         CDLIST
081000     MOVE S04004 (ICATR) TO O-LIST-CUSTNO (1:6)                   CDLIST
081100        E-LIST-CUSTNO NUM-TEXT                                    CDLIST
081200     MOVE '0600N' TO NUM-SHAPE                                    CDLIST
081300     PERFORM F8110 THRU F8110-FN                                  CDLIST
081400     MOVE NUM-STATE TO ER-LIST-CUSTNO                             CDLIST
081500     MOVE ZERO TO I-LIST-CUSTNO.                                  CDLIST
081600     IF NUM-STATE = '1'                                           CDLIST
081700        COMPUTE I-LIST-CUSTNO = FUNCTION NUMVAL (NUM-TEXT).       CDLIST
081800     MOVE S04011 (ICATR) TO O-LIST-CUSNAM                         CDLIST
081900        I-LIST-CUSNAM.                                            CDLIST
082000     MOVE '1' TO ER-LIST-CUSNAM.                                  CDLIST
082100     IF I-LIST-CUSNAM = SPACE MOVE '0' TO ER-LIST-CUSNAM.         CDLIST
082200     MOVE S04042 (ICATR) TO O-LIST-TOWN                           CDLIST
082300        I-LIST-TOWN.                                              CDLIST
082400     MOVE '1' TO ER-LIST-TOWN.                                    CDLIST
082500     IF I-LIST-TOWN = SPACE MOVE '0' TO ER-LIST-TOWN.             CDLIST
082600     MOVE S04063 (ICATR) TO O-LIST-CREDIT (1:11)                  CDLIST
082700        E-LIST-CREDIT NUM-TEXT                                    CDLIST
082800     MOVE '0702Y' TO NUM-SHAPE                                    CDLIST
082900     PERFORM F8110 THRU F8110-FN                                  CDLIST
083000     MOVE NUM-STATE TO ER-LIST-CREDIT                             CDLIST
083100     MOVE ZERO TO I-LIST-CREDIT.                                  CDLIST
083200     IF NUM-STATE = '1'                                           CDLIST
083300        COMPUTE I-LIST-CREDIT = FUNCTION NUMVAL (NUM-TEXT).       CDLIST
083400     MOVE I-LIST-LINE TO J-LIST-LINE (ICATR)                      CDLIST
083500     MOVE O-LIST-LINE TO P-LIST-LINE (ICATR).                     CDLIST
083600 F8146-FN. EXIT.                                                  CDLIST
083700*N8165.    NOTE *FIELDS OF THE MESSAGE TO SEND      *.            CDLIST
083800 F8165.                                                           CDLIST
083900     MOVE LOW-VALUE TO S-LIST.                                    CDLIST
084000     MOVE 'CUSTOMER ACCOUNTS'                                     CDLIST
084100        TO S01030.                                                CDLIST
084200     MOVE 'A NUMBER NAME'                                         CDLIST
084300        TO S03002.                                                CDLIST
084400     MOVE O-LIST-ERMSG TO S00001.                                 CDLIST
084500     MOVE O-LIST-OPCODE TO S22002.                                CDLIST
084600     PERFORM F8166 THRU F8166-FN                                  CDLIST
084700        VARYING ICATR FROM 1 BY 1 UNTIL ICATR > IRR.              CDLIST
084800     MOVE ZERO TO ICATR.                                          CDLIST
084900 F8165-FN. EXIT.                                                  CDLIST
085000*N8166.    NOTE *ONE ROW TO SEND                    *.            CDLIST
085100 F8166.                                                           CDLIST
085200     MOVE P-LIST-LINE (ICATR) TO O-LIST-LINE.                     CDLIST
085300     MOVE O-LIST-ACTION TO S04002 (ICATR).                        CDLIST
085400     MOVE O-LIST-CUSTNO (1:6) TO S04004 (ICATR).                  CDLIST
085500     MOVE O-LIST-CUSNAM TO S04011 (ICATR).                        CDLIST
085600     MOVE O-LIST-TOWN TO S04042 (ICATR).                          CDLIST
085700     MOVE O-LIST-CREDIT (1:11) TO S04063 (ICATR).                 CDLIST
085800 F8166-FN. EXIT.                                                  CDLIST
085900 F81-FN.   EXIT.                                                  CDLIST
