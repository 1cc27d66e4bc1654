import { describe, expect, test } from '@jest/globals';
import { ORDERS, edit, programOf, withoutTags } from '../support.js';
import { BANK, OWN_SKELETONS } from './own-skeleton.js';

const { text, compare, generated } = programOf('ORS020', ORDERS, { profile: { target: 'pacbase' } });
const drift = (cobol: string) => compare(cobol).differences.filter((difference) => difference.drift);

const lines = (tag: string, code: string) => code.split('\n').map((line) => `      ${line.padEnd(66)}${tag}`);

/** The design's SQL, under other cursor names. */
const statements = generated.lines
  .map((line) => line.text)
  .join('\n')
  .match(/ +EXEC SQL\s+(?:DECLARE|SELECT|FETCH|INSERT|UPDATE|DELETE)[^]*?END-EXEC/g)!
  .map((statement, index) => ` Q${index}.\n${statement.replaceAll('C_OR10', 'K1')}.`);

/** The same Server on a skeleton of another make, with its subfunctions in another order. */
const FOREIGN = [
  ...lines(
    'ORS020',
    ` IDENTIFICATION DIVISION.
 PROGRAM-ID. ORS020.
 DATA DIVISION.
 WORKING-STORAGE SECTION.
 01 SWITCHES PIC X(20).
 01 HOST-AREA.
    02 OR10.
       05 OR10-CUSTNO PIC 9(6).
       05 OR10-ORDNO PIC 9(8).
       05 OR10-ORDDAT PIC X(8).
       05 OR10-AMOUNT PIC S9(7)V99.
       05 OR10-STATE PIC X.
 LINKAGE SECTION.
 01 OV10.
    05 OV10-MINAMT PIC S9(7)V99.
    05 OV10-ROWS OCCURS 20.
       07 OV10-CUSTNO PIC 9(6).
       07 OV10-ORDNO PIC 9(8).
       07 OV10-ORDDAT PIC X(8).
       07 OV10-AMOUNT PIC S9(7)V99.
       07 OV10-STATE PIC X.
 PROCEDURE DIVISION.
 MAIN-LINE.
     MOVE SPACE TO SWITCHES
     PERFORM VIEW-START
     PERFORM SERVICE-1 THRU SERVICE-END
     PERFORM METHODS THRU METHODS-END
     GOBACK.`,
  ),
  ...lines('P000', ` SERVICE-1.\n     IF TECH-SRVUSR NOT =\n        'SHIP' GO TO SERVICE-END.`),
  ...lines('P100', `     MOVE 'S' TO OR10-STATE.\n SERVICE-END. EXIT.`),
  ...lines('P000', ' VIEW-START.'),
  ...lines('P100', '     MOVE SPACES TO OR10-STATE.'),
  ...lines(
    'ORS020',
    ` METHODS.\n     IF TECH-EXTNAM = 'UNSHIPPED' PERFORM Q1.\n${statements.join('\n')}\n METHODS-END. EXIT.`,
  ),
].join('\n');

describe.each([
  ['with its tags', (cobol: string) => cobol],
  ['without tags', withoutTags],
])('on another skeleton, %s', (_, form) => {
  test('the skeleton is set apart once, and is no drift', () => {
    const { status, lines, differences } = compare(form(FOREIGN));
    expect(differences).toMatchObject([
      { class: 'unrecognised-skeleton', drift: false, summarises: lines.setApart },
    ]);
    expect(status).toBe('unverified');
    expect(drift(form(edit(FOREIGN, 'GOBACK', 'STOP RUN')))).toEqual([]);
  });

  test.each([
    ['a changed specific line', "'S' TO OR10-STATE", "'T' TO OR10-STATE", 'specific-code'],
    ['a removed specific line', /.*MOVE SPACES TO OR10.*/, '     EXIT.', 'specific-code'],
    [
      'a line added by hand',
      'SPACES TO OR10-STATE.',
      'SPACES TO OR10-STATE.\n     MOVE 1 TO IK.',
      'specific-code',
    ],
    ['a period', 'SPACES TO OR10-STATE.', 'SPACES TO OR10-STATE', 'specific-code'],
    ['a field', 'OR10-ORDNO PIC 9(8)', 'OR10-ORDNO PIC 9(9)', 'segment'],
    ['an added field', 'OR10-STATE PIC X.', 'OR10-STATE PIC X.\n       05 OR10-NEW PIC X.', 'segment'],
    ["a View's rows", 'OCCURS 20', 'OCCURS 30', 'segment'],
    ['SQL', "STATE = 'O'", "STATE = 'P'", 'sql'],
  ])('%s is drift', (_, from, to, name) => {
    const found = drift(form(edit(FOREIGN, from, to)));
    expect(new Set(found.map((difference) => difference.class))).toEqual(new Set([name]));
    expect(found.length).toBeLessThan(3);
  });
});

test('a subfunction and a work line that only production has are known by their tags', () => {
  const added = FOREIGN.replace(/.*LINKAGE SECTION.*/, (line) =>
    [...lines('*WC100', ' 01 WC00-NEW PIC X.'), line].join('\n'),
  );
  expect(drift([added, ...lines('P100', ' F60AA.\n     ADD 1 TO IK.')].join('\n'))).toMatchObject([
    { class: 'work', cobol: [expect.stringContaining('WC00-NEW')] },
    { class: 'specific-code', cobol: [expect.stringContaining('ADD 1 TO IK')] },
  ]);
});

test('specific code may perform a label that only the other skeleton has', () => {
  const design = programOf('ORS020', ORDERS.replace('M  SPACE OR10-STATE', 'COBPERFORM METHODS'), {
    profile: { target: 'pacbase' },
  });
  expect(design.compare(edit(FOREIGN, 'MOVE SPACES TO OR10-STATE', 'PERFORM METHODS')).status).toBe(
    'unverified',
  );
  expect(design.compare(edit(FOREIGN, 'MOVE SPACES TO OR10-STATE', 'PERFORM MAIN-LINE')).status).toBe(
    'drifted',
  );
});

test('a service of another name is drift', () => {
  expect(drift(edit(FOREIGN, "'SHIP'", "'SEND'")).map((difference) => difference.class)).toContain('service');
});

test('a service may be tested with trailing blanks, or through a condition name', () => {
  expect(drift(edit(FOREIGN, "'SHIP'", "'SHIP   '"))).toEqual([]);
  const byCondition = edit(edit(FOREIGN, "'SHIP' GO", 'GO'), 'TECH-SRVUSR NOT =', 'NOT SHIPPING');
  expect(drift(edit(byCondition, 'X(20).', "X(20).\n    88 SHIPPING VALUE 'SHIP'."))).toEqual([]);
});

test('our own skeleton under other labels is proved to be the same, or else set apart', () => {
  const relabelled = text.replace(/(?<=^.{6}.{0,64} )F(?=SERVER|OV10|CHCK|UPDT|SLCT|SQL|\d\d)/gm, 'X');
  expect(compare(relabelled).status).toBe('equivalent');
  const edited = edit(relabelled, "MOVE 'N' TO TECH-MORE", "MOVE 'Y' TO TECH-MORE");
  expect(compare(edited).differences).toMatchObject([{ class: 'unrecognised-skeleton', unverified: true }]);
});

test('an edit of a recognised skeleton is drift, even where most of it is cut off', () => {
  expect(
    drift(
      edit(text, "MOVE 'N' TO TECH-MORE", "MOVE 'Y' TO TECH-MORE").replace(/ {2,}PICTURE/g, (old) =>
        old.replace('PICTURE', 'PIC    '),
      ),
    ),
  ).toMatchObject([{ class: 'skeleton' }]);
  const cutOff = compare(text.slice(0, text.indexOf('FOV10-CHKD.')));
  expect([cutOff.status, cutOff.lines.setApart]).toEqual(['drifted', undefined]);
});

describe.each(Object.entries(OWN_SKELETONS))('a skeleton that %s', (_, cobol) => {
  const bank = programOf('ACS010', BANK);
  const said = (edited: string) =>
    bank.compare(edited).differences.flatMap(({ drift, explanation }) => (drift ? explanation : []));
  const swap = (text: string, a: string, b: string) => edit(edit(edit(text, a, '@@'), b, a), '@@', b);
  const paidAnyway = () => {
    const without = cobol.includes("'PAID'.")
      ? edit(cobol, "DISPLAY 'PAID'.", 'CONTINUE.')
      : edit(cobol, "DISPLAY 'PAID'", '');
    return edit(without, "DISPLAY 'LOGGED'", "DISPLAY 'PAID' DISPLAY 'LOGGED'");
  };

  test('is unverified as it stands, with or without tags', () => {
    for (const text of [cobol, withoutTags(cobol)])
      expect([said(text), bank.compare(text).status]).toEqual([[], 'unverified']);
  });

  test('shows services that are swapped', () => {
    const swapped = cobol.replace(/'BONUS'|'CLOSE'/g, (name) => (name === "'BONUS'" ? "'CLOSE'" : "'BONUS'"));
    expect(said(swapped)).toEqual([
      expect.stringMatching(
        /^DISPLAY 'BONUS ASKED', like 4 more .* service BONUS in the design and for the service CLOSE in production/,
      ),
      expect.stringMatching(
        /^DISPLAY 'ACCOUNT CLOSED' runs for the service CLOSE in the design and for the service BONUS/,
      ),
    ]);
  });

  test('shows services that run for another View', () => {
    expect(said(swap(cobol, "'VV10'", "'VV20'"))).toEqual([
      expect.stringContaining('for the View VV10 in the design and for the View VV20 in production'),
    ]);
  });

  test('shows services that nothing reaches', () => {
    expect(said(edit(cobol, 'PERFORM SERVE-ACCOUNT THRU SERVED', 'CONTINUE'))).toContainEqual(
      expect.stringContaining('and never in production'),
    );
  });

  test.each([
    ['a changed statement', () => edit(cobol, 'ADD 100', 'ADD 150')],
    ['a changed condition', () => edit(cobol, '> 10', '> 20')],
    ['a negated condition', () => edit(cobol, '> 10', 'NOT > 10')],
    ['a statement that left its condition', paidAnyway],
    ['statements in another order', () => swap(cobol, "'BONUS ASKED'", "'LOGGED'")],
    ['a statement that went to another service', () => swap(cobol, "'ACCOUNT CLOSED'", "'LOGGED'")],
    ['a statement added by hand', () => edit(cobol, "DISPLAY 'LOGGED'", "DISPLAY 'X' DISPLAY 'LOGGED'")],
  ])('shows %s', (__, edited) => {
    expect([bank.compare(edited()).status, bank.compare(withoutTags(edited())).status]).toEqual([
      'drifted',
      'drifted',
    ]);
  });
});

describe('what stands between the test of a service and its code', () => {
  const bank = programOf('ACS010', BANK);
  const jumping = OWN_SKELETONS['jumps over each service'];
  const performing = OWN_SKELETONS['performs each service'];
  const said = (cobol: string) =>
    bank.compare(cobol).differences.flatMap(({ drift, explanation }) => (drift ? explanation : []));
  const busy = edit(jumping, "= 'BONUS' GO", "= 'BONUS' OR CALL-COUNT > 9\n     GO");

  test.each([
    [
      'a test of the View',
      edit(jumping, "= 'BONUS' GO", "= 'BONUS' OR VV10-BAL > 5\n     GO"),
      'only when VV10-BAL > 5 is false in production',
    ],
    ['a test that the other service lacks', busy, 'only when CALL-COUNT > 9 is false in production'],
    [
      'a test around the PERFORM',
      edit(performing, 'PERFORM SHUT-ACCOUNT', 'IF VV10-BAL = 0\n     PERFORM SHUT-ACCOUNT END-IF'),
      'only when VV10-BAL = 0 is true in production',
    ],
    ['a loop', edit(performing, 'PERFORM SHUT-ACCOUNT', '$& 2 TIMES'), 'more than once in production'],
    ['a second PERFORM', edit(performing, 'PERFORM SHUT-ACCOUNT', '$& $&'), 'more than once in production'],
    ['a test of one letter', edit(jumping, "SRVUSR NOT = 'BONUS'", "SRVUSR (1:1) NOT = 'B'"), 'BONUS or B'],
    [
      'a test of a field too short',
      edit(jumping, 'TECH-SRVUSR NOT', 'WANTS-BONUS NOT'),
      'whatever the service',
    ],
    ['a negated View', edit(jumping, "= 'VV10'", "NOT = 'VV10'"), 'any View but VV10'],
    ['a compiler option', `       CBL TRUNC(BIN)\n${jumping}`, 'CBL TRUNC(BIN) only in production'],
  ])('%s is drift', (_, cobol, explanation) => {
    expect(said(cobol)).toContainEqual(expect.stringContaining(explanation));
  });

  test("a test that every service has is the skeleton's", () => {
    expect(said(edit(busy, 'NOT ASKS-CLOSE', 'NOT ASKS-CLOSE OR CALL-COUNT > 9'))).toEqual([]);
  });

  test('a flag may be tested in the paragraph of the service', () => {
    const noted = edit(
      jumping,
      'SERVE-ACCOUNT.',
      "$&\n     IF TECH-SRVUSR = 'BONUS' MOVE 'Y' TO WANTS-BONUS.",
    );
    const flagged = edit(noted, "TECH-SRVUSR NOT = 'BONUS'", "WANTS-BONUS NOT = 'Y'");
    expect(said(flagged.replaceAll('££USER', 'P000'))).toEqual([]);
  });
});
