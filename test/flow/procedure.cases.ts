/** Pairs of procedures. The verdicts are model-labelled, by the rules of COBOL and the assumptions of equivalence.md. */
import type { Parts } from './support.js';

export type Case = [title: string, first: string | Parts, second: string | Parts];

const file = (select: string) => (code: string) => ({
  environment: `INPUT-OUTPUT SECTION. | FILE-CONTROL. | SELECT F ASSIGN ${select}.`,
  files: 'FD F. | 01 R PIC X(4). | SD S. | 01 K PIC X.',
  code,
});
const [plainFile, withStatus, indexed] = [file('FF'), file('FF STATUS FT'), file('FF INDEXED RECORD KEY R')];
const withMember = (code: string) => ({ data: '01 A PIC 9. | COPY GONE.', code });

const READ_AND_JUMP = 'P. READ F AT END DISPLAY 1 GO TO Q. DISPLAY 2. | Q. GOBACK.';
const READ_WITH_NOT = 'READ F AT END DISPLAY 1 NOT AT END DISPLAY 2 END-READ GOBACK.';
const use = (body: string, code: string) =>
  plainFile(
    `DECLARATIVES. | U SECTION. USE AFTER ERROR PROCEDURE ON F. | U1. ${body}. | END DECLARATIVES. | M SECTION. | ${code}`,
  );
const sql = (text: string) => `EXEC SQL ${text} END-EXEC`;
const cics = (text: string) => `EXEC CICS ${text} END-EXEC`;
/** INNER jumps to the exit of OUTER. IBM's compilers return there, and one with a plain stack falls through. */
const mined = (inner: string, main = 'PERFORM OUTER THRU OUTER-FN') =>
  `M. ${main} DISPLAY 1 GOBACK. | OUTER. PERFORM INNER THRU INNER-FN DISPLAY 2. | OUTER-FN. EXIT. | Z. DISPLAY 3 GOBACK. | INNER. ${inner}. | INNER-FN. EXIT.`;
const altered = (first: string, second: string) =>
  `M. ALTER SW TO ${first} GO TO SW. | SW. GO TO ${second}. | P. DISPLAY 1 GOBACK. | Q. DISPLAY 2 GOBACK.`;

const beforeMember = (write: (label: string) => string) =>
  ['P', 'Q'].map((label) => `M. ${write(label)}. | N. COPY GONE. | P. STOP RUN. | Q. GOBACK.`) as [
    string,
    string,
  ];

// prettier-ignore
export const PROVED: Case[] = [
  ['a jump against nesting', 'P. IF A = 1 NEXT SENTENCE ELSE GO TO P-FN. DISPLAY 1. | P-FN. EXIT. | Q. GOBACK.', 'IF A = 1 DISPLAY 1 END-IF GOBACK.'],
  ['swapped branches', 'IF A >= B DISPLAY 1 ELSE DISPLAY 2.', 'IF B > A DISPLAY 2 ELSE DISPLAY 1.'],
  ["De Morgan's rule", 'IF NOT (A = 1 OR B = 2) DISPLAY 1.', 'IF A NOT = 1 IF 2 NOT = B DISPLAY 1.'],
  ['abbreviations', 'IF A NOT = 1 AND 2 AND < B OR X-ON DISPLAY 1.', 'IF (A NOT = 1 AND A NOT = 2 AND A < B) OR X-ON DISPLAY 1.'],
  ['an else chain', "IF X = 'A' OR 'B' DISPLAY 1 ELSE IF X-ON DISPLAY 2 ELSE DISPLAY 3.", "EVALUATE TRUE WHEN X = 'A' WHEN X = 'B' DISPLAY 1 WHEN X-ON DISPLAY 2 WHEN OTHER DISPLAY 3."],
  ['ALSO, THRU and ANY', 'EVALUATE A ALSO B WHEN 1 THRU 5 ALSO ANY DISPLAY 1 WHEN ANY ALSO NOT 2 DISPLAY 2.', 'IF A >= 1 AND <= 5 DISPLAY 1 ELSE IF B NOT = 2 DISPLAY 2.'],
  ['DEPENDING, with its cases grouped', 'M. GO TO P Q P R DEPENDING A. | R. GOBACK. | P. DISPLAY 1 GOBACK. | Q. DISPLAY 2 GOBACK.', 'EVALUATE A WHEN 2 DISPLAY 2 WHEN 1 WHEN 3 DISPLAY 1 END-EVALUATE GOBACK.'],
  ['a DO loop', 'M. MOVE 001 TO J GO TO PB. | PA. ADD 1 TO J. | PB. IF A < J GO TO PZ. DISPLAY J GO TO PA. | PZ. GOBACK.', 'PERFORM VARYING J FROM 1 BY 1 UNTIL J > A DISPLAY J END-PERFORM GOBACK.'],
  ['a loop downwards', 'MOVE 9 TO J PERFORM UNTIL J < 1 DISPLAY J SUBTRACT 1 FROM J END-PERFORM.', 'PERFORM VARYING J FROM 9 BY -1 UNTIL J < 1 DISPLAY J END-PERFORM.'],
  ['a loop on an index', 'SET I TO 1 PERFORM UNTIL I > 9 DISPLAY T (I) SET I UP BY 1 END-PERFORM.', 'PERFORM VARYING I FROM 1 BY 1 UNTIL I > 9 DISPLAY T (I) END-PERFORM.'],
  ['TEST AFTER', 'P. ACCEPT A IF A > 0 GO TO P. GOBACK.', 'PERFORM TEST AFTER UNTIL A NOT > 0 ACCEPT A END-PERFORM GOBACK.'],
  ['loops left from within', 'PERFORM UNTIL 1 = 0 ACCEPT A IF A = 1 EXIT PERFORM CYCLE END-IF IF A = 2 EXIT PERFORM END-IF DISPLAY A END-PERFORM.', 'P. ACCEPT A IF A = 1 GO TO P. IF A NOT = 2 DISPLAY A GO TO P.'],
  ['TIMES, inline and not', 'M. PERFORM P 3 TIMES GOBACK. | P. DISPLAY 1.', 'PERFORM 03 TIMES DISPLAY 1 END-PERFORM GOBACK.'],
  ['code divided otherwise among paragraphs', 'M. PERFORM P DISPLAY 3 PERFORM P GOBACK. | P. DISPLAY 1 DISPLAY 2.', 'M. PERFORM P PERFORM Q PERFORM P DISPLAY 2 GOBACK. | P. DISPLAY 1. | Q. DISPLAY 2 PERFORM E DISPLAY 3. | E. EXIT.'],
  ['EXIT PARAGRAPH and EXIT SECTION', 'M SECTION. PERFORM S GOBACK. | S SECTION. | P. IF A = 1 EXIT SECTION. IF A = 2 EXIT PARAGRAPH. DISPLAY 1. | Q. DISPLAY 2.', 'IF A NOT = 1 IF A NOT = 2 DISPLAY 1 END-IF DISPLAY 2 END-IF GOBACK.'],
  ['a jump from a routine to the next iteration', 'M. ACCEPT A PERFORM P THRU P-FN DISPLAY 2 GO TO M. | P. IF A = 1 GO TO M. DISPLAY 1. | P-FN. EXIT.', 'PERFORM UNTIL EXIT ACCEPT A IF A NOT = 1 DISPLAY 1 DISPLAY 2 END-IF END-PERFORM.'],
  ['a jump from a routine to the end of the run', "M. ACCEPT FT. | E. IF FT = ALL '1' NEXT SENTENCE ELSE GO TO W. DISPLAY 9 STOP RUN. | W. PERFORM P GO TO M. | P. IF A = 1 MOVE ALL '1' TO FT GO TO E.", "M. ACCEPT FT IF FT = ALL '1' PERFORM E. IF A = 1 MOVE ALL '1' TO FT PERFORM E. GO TO M. | E. DISPLAY 9 STOP RUN."],
  ['many entries with one exit', 'M. PERFORM R1 THRU FN PERFORM R2 THRU FN GOBACK. | R1. DISPLAY 1 GO TO OK. | R2. PERFORM R1 THRU FN. | OK. DISPLAY 0. | FN. EXIT.', 'M. PERFORM R1 PERFORM R1 PERFORM OK GOBACK. | R1. DISPLAY 1 PERFORM OK. | OK. DISPLAY 0.'],
  ['the same mine, with a rewrite beside it', mined('IF A = 1 GO TO OUTER-FN. DISPLAY 4'), mined('IF A NOT = 1 DISPLAY 4 ELSE GO TO OUTER-FN')],
  ['the same recursion', 'M. PERFORM P GOBACK. | P. ACCEPT A IF A > 1 PERFORM P END-IF DISPLAY 1.', 'M. PERFORM Q GOBACK. | Q. ACCEPT A IF 1 < A PERFORM Q. DISPLAY 1.'],
  ['an IF that decides nothing', 'M. IF A = 1 AND B = 2 PERFORM E. GOBACK. | E. EXIT.', 'GOBACK.'],
  ['unreachable code', 'M. PERFORM P DISPLAY 1. | P. STOP RUN. | Q. DISPLAY 2.', 'STOP RUN.'],
  ['loops that do nothing', 'P. PERFORM E GO TO P. | E. EXIT.', 'PERFORM UNTIL EXIT CONTINUE END-PERFORM.'],
  ['the spelling of numbers and names', "move 01 to a move zeroes to b add +1 to a move ' ' to x if ft1 of ft = x display t (01).", 'MOVE 1 TO A MOVE 0 TO B ADD 1 TO A MOVE SPACE TO X IF X IS EQUAL TO FT1 THEN DISPLAY T (1).'],
  ['NOT AT END, where a failure ends the run', plainFile(READ_AND_JUMP), plainFile(READ_WITH_NOT)],
  ['NOT ON SIZE ERROR', 'P. ADD 1 TO A ON SIZE ERROR GO TO Q. DISPLAY 1. | Q. GOBACK.', 'ADD 1 TO A SIZE ERROR CONTINUE NOT SIZE ERROR DISPLAY 1. GOBACK.'],
  ['SEARCH', "P. SEARCH T WHEN T (I) = 'A' GO TO Q. DISPLAY 1. | Q. GOBACK.", "SEARCH T AT END DISPLAY 1 WHEN 'A' = T (I) CONTINUE. GOBACK."],
  ['a renamed SORT procedure', plainFile('M. SORT S ASCENDING K INPUT PROCEDURE P THRU Q GIVING F GOBACK. | P. RELEASE K. | Q. EXIT.'), plainFile('M. SORT S ON ASCENDING KEY K INPUT PROCEDURE IS N GIVING F GOBACK. | N. RELEASE K.')],
  ['a rewritten USE procedure', use('IF A = 1 GO TO U2. DISPLAY 1. | U2. EXIT', 'READ F.'), use('IF A NOT = 1 DISPLAY 1', 'READ F NEXT RECORD.')],
  ['a WHENEVER that moves and stays in force', `M. GO TO P. | W. ${sql('WHENEVER SQLERROR GO TO E')}. | P. ${sql('COMMIT')} GOBACK. | E. STOP RUN.`, `M. ${sql('WHENEVER SQLERROR GOTO Z')} ${sql('COMMIT')} GOBACK. | Z. STOP RUN.`],
  ['renamed labels of HANDLE', `M. ${cics('HANDLE CONDITION NOTFND(P)')} ${cics('READ FILE(X) INTO(FT) RIDFLD(A)')} GOBACK. | P. STOP RUN.`, `M. ${cics('HANDLE CONDITION NOTFND(Q)')} ${cics('READ FILE(X) RIDFLD(A) INTO(FT)')} GOBACK. | Q. STOP RUN.`],
  ['what CICS never comes back to', `M. PERFORM P ${cics('RETURN')}. | P. DISPLAY 1.`, `DISPLAY 1 ${cics('RETURN')}.`],
  ['the same ALTER', altered('P', 'Q'), altered('PROCEED TO P', 'Q').replaceAll('SW', 'SWITCH')],
  ['an ALTER that is never reached', 'SW. GO TO P. | P. GOBACK. | Q. ALTER SW TO P.', 'GOBACK.'],
  ['a rewrite away from a missing member', 'M. IF A = 1 DISPLAY 1. | P. COPY GONE.', 'M. IF 1 = A DISPLAY 1 END-IF. | P. COPY GONE.'],
];

// prettier-ignore
export const NOT_PROVED: Case[] = [
  ['a moved period', 'IF A = 1 DISPLAY 1. DISPLAY 2.', 'IF A = 1 DISPLAY 1 DISPLAY 2.'],
  ['NEXT SENTENCE against CONTINUE', 'IF A = 1 NEXT SENTENCE END-IF DISPLAY 1.', 'IF A = 1 CONTINUE END-IF DISPLAY 1.'],
  ['a NOT that an abbreviation carries', 'IF A NOT = 1 AND 2 DISPLAY 1.', 'IF A NOT = 1 AND A = 2 DISPLAY 1.'],
  ['a name that may be a condition name', withMember('IF A = 1 OR C DISPLAY 1.'), withMember('IF A = 1 OR A = C DISPLAY 1.')],
  ['a subject that is evaluated once', 'EVALUATE FUNCTION RANDOM WHEN 1 DISPLAY 1 WHEN 2 DISPLAY 2.', 'IF FUNCTION RANDOM = 1 DISPLAY 1 ELSE IF FUNCTION RANDOM = 2 DISPLAY 2.'],
  ['a number moved to text', 'MOVE 01 TO X.', 'MOVE 1 TO X.'],
  ['a number compared with text', 'IF X = 01 DISPLAY 1.', 'IF X = 1 DISPLAY 1.'],
  ['ZERO moved to text', 'MOVE ZERO TO X.', 'MOVE 0 TO X.'],
  ['a number shown', 'DISPLAY 01.', 'DISPLAY 1.'],
  ['decimal places in a division', 'COMPUTE A = B / 3 * 1.000.', 'COMPUTE A = B / 3 * 1.'],
  ['one literal against two', `DISPLAY "A', 'B".`, "DISPLAY 'A', 'B'."],
  ['the case of a literal', "MOVE 'a' TO X.", "MOVE 'A' TO X."],
  ['an exception phrase that does nothing', 'ADD 1 TO A ON SIZE ERROR CONTINUE.', 'ADD 1 TO A.'],
  ['NOT AT END with a FILE STATUS', withStatus(READ_AND_JUMP), withStatus(READ_WITH_NOT)],
  ['NOT AT END on a VSAM file', indexed(READ_AND_JUMP), indexed(READ_WITH_NOT)],
  ['NOT AT END with a USE procedure', use('DISPLAY 0', READ_AND_JUMP), use('DISPLAY 0', READ_WITH_NOT)],
  ['an edited USE procedure', use('DISPLAY 1', 'WRITE R.'), use('DISPLAY 2', 'WRITE R.')],
  ['a step that a jump skips', 'MOVE 1 TO J PERFORM UNTIL J > 9 IF A = 1 EXIT PERFORM CYCLE END-IF ADD 1 TO J END-PERFORM.', 'PERFORM VARYING J FROM 1 BY 1 UNTIL J > 9 IF A = 1 EXIT PERFORM CYCLE END-IF END-PERFORM.'],
  ['the inner loop left for the outer', 'PERFORM 2 TIMES PERFORM 2 TIMES DISPLAY 1 EXIT PERFORM END-PERFORM END-PERFORM.', 'PERFORM 2 TIMES PERFORM 2 TIMES DISPLAY 1 NEXT SENTENCE END-PERFORM END-PERFORM.'],
  ['a loop that does nothing, against none', 'M. PERFORM P GO TO M. | P. IF A = 1 CONTINUE.', 'GOBACK.'],
  ['a mine against what IBM makes of it', mined('GO TO OUTER-FN'), 'DISPLAY 1 GOBACK.'],
  ['a mine against what a stack makes of it', mined('GO TO OUTER-FN'), 'DISPLAY 3 GOBACK.'],
  ['a PERFORM around a mine', mined('GO TO OUTER-FN'), `${mined('GO TO OUTER-FN', 'PERFORM W')} | W. PERFORM OUTER THRU OUTER-FN.`],
  ['a mine left for the next call', 'M. DISPLAY 1. | P. IF A = 1 GOBACK. | Q. ACCEPT A PERFORM P DISPLAY 2 STOP RUN.', 'DISPLAY 1 IF A = 1 GOBACK. ACCEPT A IF A = 1 GOBACK. DISPLAY 2 STOP RUN.'],
  ['recursion against a loop', 'M. PERFORM P DISPLAY 1 GOBACK. | P. ACCEPT A IF A = 1 PERFORM P.', 'P. ACCEPT A IF A = 1 GO TO P. DISPLAY 1 GOBACK.'],
  ['falling off the end', 'DISPLAY 1.', 'DISPLAY 1 GOBACK.'],
  ['what follows EXIT PROGRAM', 'M. EXIT PROGRAM. | P. DISPLAY 1.', 'M. EXIT PROGRAM. | P. DISPLAY 2.'],
  ['code behind an ENTRY', "GOBACK. ENTRY 'E' DISPLAY 1.", "GOBACK. ENTRY 'E' DISPLAY 2."],
  ['a lost ENTRY', "GOBACK. ENTRY 'E' GOBACK.", 'GOBACK.'],
  ['another target of ALTER', altered('P', 'P'), altered('Q', 'P')],
  ['ALTER among segments', `S SECTION 50. | ${altered('P', 'Q')}`, `S SECTION 40. | ${altered('P', 'Q')}`],
  ['an edited SORT procedure', plainFile('M. SORT S ASCENDING K USING F OUTPUT PROCEDURE P GOBACK. | P. DISPLAY 1.'), plainFile('M. SORT S ASCENDING K USING F OUTPUT PROCEDURE P GOBACK. | P. DISPLAY 2.')],
  ['an unreachable WHENEVER', `M. GO TO P. | W. ${sql('WHENEVER SQLERROR GO TO E')}. | P. ${sql('COMMIT')} GOBACK. | E. STOP RUN.`, `${sql('COMMIT')} GOBACK.`],
  ['an unreachable cursor', `${sql('COMMIT')} GOBACK. ${sql('DECLARE C CURSOR FOR SELECT A FROM T')}.`, `${sql('COMMIT')} GOBACK. ${sql('DECLARE C CURSOR FOR SELECT B FROM T')}.`],
  ['a cursor declared after its use', `${sql('DECLARE C CURSOR FOR S')} ${sql('OPEN C')}.`, `${sql('OPEN C')} ${sql('DECLARE C CURSOR FOR S')}.`],
  ['swapped labels of HANDLE', `M. ${cics('HANDLE AID PF3(P) PF4(Q)')} ${cics('RECEIVE MAP(X)')}. | P. DISPLAY 1. | Q. GOBACK.`, `M. ${cics('HANDLE AID PF3(Q) PF4(P)')} ${cics('RECEIVE MAP(X)')}. | P. DISPLAY 1. | Q. GOBACK.`],
  ['what follows an XCTL that may fail', `${cics('XCTL PROGRAM(X) RESP(J)')} DISPLAY 1.`, `${cics('XCTL PROGRAM(X) RESP(J)')} DISPLAY 2.`],
  ['what follows an XCTL whose failure is ignored', ...(['1', '2'].map((n) => `${cics('IGNORE CONDITION PGMIDERR')} ${cics('XCTL PROGRAM(X)')} DISPLAY ${n}.`) as [string, string])],
  ['the GOBACK after a RETURN', `${cics('RETURN')}. GOBACK.`, `${cics('RETURN')}. DISPLAY 1 GOBACK.`],
  ['an edited abend handler', `M. ${cics('HANDLE ABEND LABEL(P)')} GOBACK. | P. DISPLAY 1.`, `M. ${cics('HANDLE ABEND LABEL(P)')} GOBACK. | P. DISPLAY 2.`],
  ['a renamed label under a trace', 'M. READY TRACE. | P. GOBACK.', 'M. READY TRACE. | Q. GOBACK.'],
  ['a label that a missing member may name', 'M. COPY GONE. | P. GOBACK.', 'M. COPY GONE. | Q. GOBACK.'],
  ['code that an unknown sentence may reach', 'M. FROB A. GOBACK. | P. DISPLAY 1.', 'M. FROB A. GOBACK. | P. DISPLAY 2.'],
  ['a WHENEVER before a missing member', ...beforeMember((label) => sql(`WHENEVER SQLERROR GO TO ${label}`))],
  ['a HANDLE before a missing member', ...beforeMember((label) => cics(`HANDLE CONDITION ERROR(${label})`))],
  ['a doubled quote', `DISPLAY "A''B".`, "DISPLAY 'A''B'."],
  ['a period that may close a missing IF', 'M. COPY GONE. | DISPLAY 1. DISPLAY 2.', 'M. COPY GONE. | DISPLAY 1 DISPLAY 2.'],
  ['an undefined name in dead code', 'GOBACK.', 'GOBACK. MOVE 1 TO NOWHERE.'],
  ['an undefined name in an empty IF', 'GOBACK.', 'IF NOWHERE = 1 CONTINUE. GOBACK.'],
  ['a label with the name of data', 'P. GOBACK.', 'A. GOBACK.'],
  ['an undefined label in dead code', 'GOBACK.', 'GOBACK. GO TO NOWHERE.'],
];
