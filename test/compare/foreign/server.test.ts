import { describe, expect, test } from '@jest/globals';
import { audit } from '../../../src/workflows/audit/index.js';
import { parseProgram } from '../../../src/syntax/cobol/index.js';
import { splitPrograms } from '../../../src/syntax/cobol/members.js';
import { writeExport } from '../../../src/syntax/export/index.js';
import { DEFAULT_SETTINGS, Repository } from '../../../src/design/model/index.js';
import { recoverProgram } from '../../../src/recover/index.js';
import { findLegacyForms } from '../../../src/recover/server/index.js';
import { decode } from '../../../src/source/index.js';
import { foreignServer } from './server.js';
import { generated } from '../../generate/server/support.js';

const parsed = (lines: string[]) =>
  parseProgram('ORS020.cbl', splitPrograms(decode('ORS020.cbl', Buffer.from(lines.join('\n'))))[0]!);

/** What an audit of the COBOL alone says. No program may drift from the design that was recovered from it. */
function warnings(lines: string[], settings = DEFAULT_SETTINGS) {
  const { findings, programs } = audit([{ file: 'ORS020.cbl', text: lines.join('\n') }], { settings });
  const said = findings
    .filter(({ severity }) => severity !== 'info')
    .map(({ rule, subject }) => `${rule} ${subject}`);
  expect(programs[0]?.differences.flatMap(({ drift, explanation }) => (drift ? explanation : []))).toEqual(
    [],
  );
  expect(
    findLegacyForms(parsed(lines), 'ORS020', settings)
      .map(({ rule, subject }) => `${rule} ${subject}`)
      .sort(),
  ).toEqual(said.toSorted());
  return said;
}

const guarded = (condition: string, tag = 'P000') => `
*N50BA.    NOTE *MARK AN ORDER AS SHIPPED           *.|${tag}
 F50BA.  IF ${condition.replaceAll('\n', `|${tag}\n`)}|${tag}
         NEXT SENTENCE ELSE GO TO F50BA-FN.|${tag}
     MOVE 'S' TO OR10-STATE.|P100
 F50BA-FN. EXIT.|${tag}`;

const annotated = (comments: string, label = 'F50BA', tag = 'P000') => `
${comments.replaceAll('\n', `|${tag}\n`)}|${tag}
 ${label}.|${tag}
     MOVE 'S' TO OR10-STATE.|P100
 ${label}-FN. EXIT.|${tag}`;

const SERVICE = {
  'a guard': guarded("TECH-SRVUSR = 'SHIP'"),
  'a condition split over lines': guarded("TECH-SRVUSR\n           =\n           'SHIP'"),
  'IS EQUAL TO, in lower case and double quotes': guarded('tech-srvusr is equal to "SHIP   "'),
  'a reversed condition in brackets': guarded("(('SHIP' = TECH-SRVUSR OF TECH))"),
  'a longer condition': guarded("IK NOT GREATER OR EQUAL '1'\n    AND (TECH-SRVUSR (1:4) = 'SHIP' OR SPACE)"),
  'a condition name': guarded('ASKS-SHIP'),
  'a guard that the generator signs': guarded("TECH-SRVUSR = 'SHIP'", 'ORS020'),
  'other labels and a negated test': `
 SRV-SHIP-ORDER.|P000
     IF TECH-SRVUSR NOT = 'SHIP' GO TO SRV-SHIP-EXIT.|P000
     MOVE 'S' TO OR10-STATE.|P100
 SRV-SHIP-EXIT.|P100
     EXIT.|P100`,
  'a body inside its IF': `
 F50BA.|P000
     IF TECH-SRVUSR EQUAL 'SHIP'|P100
        MOVE 'S' TO OR10-STATE|P110
     END-IF.|P120
 F50BA-FN. EXIT.|P120`,
  'an EVALUATE that performs it': `
     EVALUATE TECH-SRVUSR
        WHEN SPACES CONTINUE
        WHEN 'SHIP' PERFORM F50BA THRU F50BA-FN
     END-EVALUATE
     GO TO Z000-END.${annotated('* SHIPPING')}`,
  'EVALUATE TRUE, amid the skeleton': `
     EVALUATE TRUE ALSO IK
        WHEN TECH-SRVUSR = 'SHIP' ALSO '0' MOVE 'S' TO OR10-STATE
     END-EVALUATE.`,
  'REF=USER': annotated('*ACTION=C\n*REF=USER SHIP'),
  'REF= and a bare name': annotated('*    REF=SHIP'),
  '*@ and another label': annotated('*@REPLACE USER SHIP', 'USER-SHIP'),
  'an annotation and a guard': `*@AFTER SHIP|P000${guarded("TECH-SRVUSR = 'SHIP'")}`,
  'an annotation under the label': ` F50BA.|P000\n*REF=USER SHIP|P000\n     MOVE 'S' TO OR10-STATE.|P100\n F50BA-FN. EXIT.|P100`,
};

const METHOD = {
  'REF=': annotated('*REF=OR10 EX UNSHIPPED', 'F80BA'),
  'a guard': guarded("TECH-EXTNAM = 'UNSHIPPED'").replaceAll('50BA', '80BA'),
  'a dispatch': `     IF TECH-EXTNAM = 'UNSHIPPED'\n        PERFORM F80BA THRU F80BA-FN.${annotated('* OPEN ORDERS', 'F80BA')}`,
};

const NOTHING = {
  'a call of ££USER': guarded("TECH-SRVUSR = 'SHIP'", '££USER'),
  '##USER': guarded("TECH-SRVUSR = 'SHIP'", '##USER'),
  'a called service that is tested again': `${guarded("TECH-SRVUSR = 'SHIP'", '££USER')}${guarded("TECH-SRVUSR = 'SHIP'").replaceAll('50BA', '50CA')}`,
  'a call of ££80EX': annotated('*REF=OR10 EX BIGORDERS', 'F80BA', '££80EX'),
  comments: annotated(
    "*    IF TECH-SRVUSR = 'SHIP'\n* SEE REF=USER SHIP\n* REF=USER SHIP WAS REMOVED IN 1999",
  ),
  'a literal': annotated('* TRACE').replace("MOVE 'S' TO OR10-STATE", `DISPLAY "TECH-SRVUSR = 'SHIP'"`),
  'a MOVE to the field': annotated('* NEXT').replace("'S' TO OR10-STATE", "'SHIP' TO TECH-SRVUSR"),
  'a test of another field': guarded("TECH-SRVUSR NOT = SPACE AND OR10-STATE = 'O'\n     OR 'S'"),
  'code on an insertion point': `${annotated('*@BEFORE CHUP CATA SRVL TRAN')}${annotated('*ACTION=C REF=OV10', 'F60')}`,
};

const TAGGINGS = {
  "Pacbase's tags": (lines: string[]) => lines,
  "RPP's tags": (lines: string[]) =>
    lines.map((line) => line.replace(/(?<=.{72})P\d{3}$/, /^.{7}F\d\w+\./.test(line) ? 'lv10' : '')),
};

describe.each(
  Object.entries({ ...TAGGINGS, 'no tags': (lines: string[]) => lines.map((line) => line.slice(0, 72)) }),
)('another skeleton with %s', (_, tagged) => {
  test.each(Object.entries(SERVICE))('warns of a service known by %s', (__, body) => {
    expect(warnings(tagged(foreignServer(body)))).toEqual(['inactive-user-service SHIP']);
  });

  test.each(Object.entries(METHOD))('warns of a method known by %s', (__, body) => {
    expect(warnings(tagged(foreignServer(body)))).toEqual(['inactive-extraction-method UNSHIPPED']);
  });
});

describe.each(Object.entries(TAGGINGS))('another skeleton with %s', (_, tagged) => {
  test.each(Object.entries(NOTHING))('raises nothing for %s', (__, body) => {
    expect(warnings(tagged(foreignServer(body)))).toEqual([]);
  });
});

test('each name of an abbreviated condition is a service', () => {
  expect(warnings(foreignServer(guarded("TECH-SRVUSR = 'SHIP' OR 'PACK'")))).toEqual([
    'inactive-user-service SHIP',
    'inactive-user-service PACK',
  ]);
});

test('the settings name the fields of the technical buffer', () => {
  const lines = foreignServer(SERVICE['a guard']).map((line) =>
    line.replaceAll('TECH-SRVUSR', 'BUFT-SERVIC'),
  );
  const technicalBuffer = { ...DEFAULT_SETTINGS.technicalBuffer, userService: 'BUFT-SERVIC' };
  expect(warnings(lines)).toEqual([]);
  expect(warnings(lines, { ...DEFAULT_SETTINGS, technicalBuffer })).toEqual(['inactive-user-service SHIP']);
});

test('recovers the View, the Segment, its access, work lines, placed code and services', () => {
  const body = [
    annotated('*@BEFORE SLCT OR10 CATA ALIM', 'F40AA'),
    SERVICE['a guard'],
    guarded("TECH-SRVUSR = 'COUNT'", '££USER').replaceAll('50BA', '50CA'),
  ].join('');
  const recovery = recoverProgram(parsed(foreignServer(body, ' 01  WC00-CALLS PIC 9(5).|*WC100')));
  expect(recovery.skeletonRecognised).toBe(false);
  expect(writeExport(recovery.design).filter((line) => /^ (?:[23MP7]|H3)/.test(line))).toEqual([
    ' 2OV10                                    0020',
    ' 3010MINAMT',
    ' 3020LINE                03R',
    ' 3030CUSTNO',
    ' 3040ORDNO',
    ' 3050STATE',
    ' 2OR10',
    ' 3010CUSTNO',
    ' 3020ORDNO',
    ' 3030STATE',
    ' H3 OV1000                                          S',
    ' H3 OR1000 L OV10OV10-CUSTNO (1)             CUSTNO H1SQLDB',
    ' H3 OR1001       OV10-ORDNO (1)              ORDNO',
    ' M££USER00 50/CA/10/MARK AN ORDER AS SHIPPED/',
    ' M££USER00*COUNT/',
    ' 7WC100 01  WC00-CALLS PIC 9(5).',
    ' P40AA000                                   10*ASLCT OR10 CATA ALIM',
    " P40AA100COBMOVE 'S' TO OR10-STATE",
    ' P50BA000N  MARK AN ORDER AS SHIPPED        10*CUSER SHIP',
    " P50BA100COBMOVE 'S' TO OR10-STATE",
    " P50CA100COBMOVE 'S' TO OR10-STATE",
  ]);
});

test.each([
  ['the skeleton', ' B100-DISPATCH.', 'ORS020', ''],
  ['a subfunction', ' F50BA.|P000', 'P090', ' F50BA-FN. EXIT.|P120'],
])(
  'services that one EVALUATE holds in %s keep their bodies, among the user services',
  (_, label, tag, closing) => {
    const lines = foreignServer(`${label}
     EVALUATE TECH-SRVUSR|${tag}
       WHEN 'PACK' MOVE 'P' TO OR10-STATE|P100
       WHEN 'HOLD' MOVE 'H' TO OR10-STATE|P110
     END-EVALUATE.|${tag.replace('090', '120')}
${closing}`);
    expect(warnings(lines)).toEqual(['inactive-user-service PACK', 'inactive-user-service HOLD']);
    const { text } = generated(new Repository(recoverProgram(parsed(lines)).design), 'ORS020');
    expect(text.join('\n')).toMatch(/FOV10-USER\.[^]*MOVE 'H' TO OR10-STATE[^]*FOV10-USER-FN\. /);
  },
);
