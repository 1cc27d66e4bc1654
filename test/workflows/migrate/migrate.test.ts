import { describe, expect, test } from '@jest/globals';
import { DRIFTS, mutate, seeded } from '../../../scripts/mutations.js';
import { audit } from '../../../src/workflows/audit/index.js';
import { compareFiles } from '../../../src/compare/index.js';
import { writeExport } from '../../../src/syntax/export/index.js';
import { migrate } from '../../../src/workflows/migrate/index.js';
import { ORDERS, cut, edit, programOf, withoutTags } from '../../compare/support.js';
import { designOf, record } from '../../support/design.js';

const BATCH = ORDERS.slice(0, ORDERS.indexOf(' H1OR '));
const NO_DESIGN = record('*', { library: 'ORD' });
const { text, generated } = programOf('ORB010', BATCH);

/** Migrates, writes the design as text, and generates from that text alone. */
function run(design: string, ...cobol: string[]) {
  const input = designOf(design, 'orders.txt');
  const before = JSON.stringify(input);
  const migration = migrate(
    input,
    cobol.map((each, index) => ({ file: `${index + 1}.cbl`, lines: cut(each) })),
  );
  expect(JSON.stringify(input)).toBe(before);
  const written = writeExport(migration.design).join('\n');
  const output = (code = 'ORB010') => programOf(code, written).text;
  return { ...migration, written, output, kinds: migration.changes.map(({ kind }) => kind) };
}

const behavesAs = (a: string, b: string) => compareFiles(cut(a), cut(b)).status !== 'drifted';

describe('production edits', () => {
  const edits: [string, string | RegExp, string][] = [
    ['a changed statement', 'ZERO TO WT00-TOTAL', '100 TO WT00-TOTAL'],
    ['a changed condition', 'WT00-TOTAL > ZERO', 'WT00-TOTAL > 50'],
    ["a subfunction's condition", "RTP1 = '1'", "RTP1 = '0'"],
    ['an added statement', 'ZERO TO WT00-TOTAL.', "ZERO TO WT00-TOTAL\n     DISPLAY 'NEW CUSTOMER'."],
    ['an added IF', 'ZERO TO WT00-TOTAL.', "ZERO TO WT00-TOTAL.\n     IF IK = '1' DISPLAY 'IK'."],
    ['a removed IF', /.*IF +WT00-TOTAL > ZERO/, ''],
    ["a Macro's changed line", 'ADD         1-MV00-AMOUNT TO', 'SUBTRACT 1-MV00-AMOUNT FROM'],
    ["a Macro's work line", 'S9(9)V99 VALUE', 'S9(11)V99 VALUE'],
    ['an added work line', 'V99 VALUE ZERO.', 'V99 VALUE ZERO.\n 01 WT00-COUNT PICTURE 9(4).'],
    [
      'an added subfunction',
      ' F70CA-FN. EXIT.',
      " F70CA-FN. EXIT.\n F70CB.\n     DISPLAY 'X'.\n F70CB-FN. EXIT.",
    ],
  ];

  describe.each([
    ['tagged', (cobol: string) => cobol],
    ['stripped of its tags', withoutTags],
  ])('in COBOL %s', (_, form) => {
    test.each(edits)('%s is carried', (_, from, to) => {
      const production = form(edit(text, from, to));
      const { conflicts, kinds, output, written, design } = run(BATCH, production);
      expect([conflicts, kinds]).toEqual([[], ['production-edit']]);
      expect(behavesAs(production, output())).toBe(true);
      expect(design.programs[0]).toEqual(designOf(BATCH, 'orders.txt').programs[0]);
      expect(run(written, output())).toMatchObject({ changes: [], conflicts: [], written });
    });
  });

  test("an edit of a Macro's line becomes the caller's one line on that key", () => {
    const { procedure } = run(BATCH, edit(text, '1-MV00-AMOUNT TO WT00', '1 TO WT00')).design.programs[1]!;
    expect(procedure.filter(({ subfunction }) => subfunction === 'CA')).toMatchObject([
      { number: '100', operator: 'A', operands: '1 WT00-TOTAL' },
    ]);
  });

  test('a work field that no longer has the format of its Data Element gets its own', () => {
    const design = `${BATCH}${record('7', { placement: 'WA', number: '100', type: 'I', level: '01', description: 'WA00-ORDDAT' })}`;
    const production = edit(
      programOf('ORB010', design).text,
      /^ +PICTURE X\(8\)/,
      '                  PICTURE X(10)',
    );
    const result = run(design, production);
    expect([result.conflicts, behavesAs(production, result.output())]).toEqual([[], true]);
    expect(result.design.elements).toEqual(designOf(design, 'orders.txt').elements);
  });

  test("a Macro's line that production deleted is switched off in the caller", () => {
    const { conflicts, output } = run(BATCH, edit(text, /.*ADD +1-MV00-AMOUNT.*/, ''));
    expect(conflicts).toEqual([]);
    expect(output()).not.toContain('1-MV00-AMOUNT TO');
  });

  test('an added comment is kept, and a respelt line is left alone', () => {
    const production = edit(
      edit(text, ' F70CA.', ' F70CA.\n* ASKED FOR BY SALES'),
      'MOVE        ZERO TO WT00',
      'move zeros to WT00',
    );
    const { kinds, output } = run(BATCH, production);
    expect(kinds).toEqual(['comment']);
    expect(output()).toMatch(/ZERO TO WT00[^]*\* ASKED FOR BY SALES/);
  });

  test('what cannot be carried is a conflict with both versions, and does not hold back the rest', () => {
    const production = edit(edit(edit(text, 'X(17)', 'X(19)'), 'GOBACK', 'STOP RUN'), '> ZERO', '> 50');
    const { conflicts, output } = run(BATCH, production);
    expect(conflicts).toMatchObject([
      {
        entity: 'ORB010',
        file: '1.cbl',
        cobol: [expect.stringContaining('X(19)')],
        generated: [expect.stringContaining('X(17)')],
      },
      { cobol: [expect.stringContaining('STOP RUN')], generated: [expect.stringContaining('GOBACK')] },
    ]);
    expect(output()).toContain('> 50');
  });

  test('a second file of the program is a conflict where it differs from the first', () => {
    const { conflicts } = run(BATCH, text, edit(text, '> ZERO', '> 50'));
    expect(conflicts).toMatchObject([
      { file: '2.cbl', reason: expect.stringContaining('The design follows 1.cbl') },
    ]);
  });

  test('no seeded edit is dropped: the output behaves as production, or there is a conflict', () => {
    const random = seeded(6);
    const designed = new Set(
      generated.lines
        .filter(({ role }) => ['specific', 'macro', 'segment'].includes(role))
        .map((line) => line.text),
    );
    const table = Object.fromEntries(
      [
        'period removed',
        'line deleted',
        'line repeated',
        'name changed',
        'relation changed',
        'statement added',
      ].map((name) => [
        name,
        (line, ...rest) =>
          designed.has(line.text) && /^ {5}/.test(line.text) ? DRIFTS[name](line, ...rest) : undefined,
      ]),
    );
    const outcomes = Array.from({ length: 40 }, () => {
      const { lines } = mutate(cut(text), table, random);
      const production = lines.map((line) => `      ${line.text.padEnd(66)}${line.tag}`).join('\n');
      const { conflicts, output } = run(BATCH, production);
      const same =
        behavesAs(production, output()) ||
        behavesAs(production, output().replace(/( F70CA\.) +EXIT\..*/, '$1'));
      return conflicts.length > 0 ? 'conflict' : same ? 'carried' : production;
    });
    expect(new Set(outcomes)).toEqual(new Set(['conflict', 'carried']));
  });
});

describe('what the export does not say', () => {
  test("production's profile is written into the design", () => {
    const profile = {
      language: 'english',
      layout: 'formatted',
      decimalPoint: 'comma',
      century: '20',
    } as const;
    const production = programOf('ORB010', BATCH, { profile }).text;
    const { kinds, conflicts, output } = run(BATCH, production);
    expect([kinds, conflicts]).toEqual([['profile'], []]);
    expect(output()).toBe(production);
  });

  test('COBOL alone gives its design, edits included', () => {
    const production = edit(text, 'ZERO TO WT00-TOTAL.', "ZERO TO WT00-TOTAL\n     DISPLAY 'NEW'.");
    const { kinds, conflicts, output } = run(NO_DESIGN, production);
    expect([kinds, conflicts]).toEqual([['recovered'], []]);
    expect(behavesAs(production, output())).toBe(true);
  });

  test("a program with no design shares the export's Segments, unless its own differ", () => {
    const other = (code: string, design: string) => programOf(code, design.replaceAll('ORB010', code)).text;
    const older = other('ORB030', BATCH.replaceAll('S9(7)V99 ', 'S9(5)V99 '));
    const { design, conflicts, output } = run(BATCH, text, older, other('ORB020', BATCH));
    expect(conflicts).toEqual([]);
    expect(design.programs.slice(1).map(({ code, library }) => `${code} ${library}`)).toEqual([
      'ORB010 ORD',
      'ORB030 RAA',
      'ORB020 ORD',
    ]);
    expect([output(), output('ORB020'), output('ORB030')]).toEqual([text, other('ORB020', BATCH), older]);
  });
});

describe('the period that Pacbase drops', () => {
  const line = (number: string, fields: Record<string, string>) =>
    record('P', { function: '70', subfunction: 'DA', number, ...fields });
  const design = [
    BATCH.trimEnd(),
    line('110', { operator: '*', operands: 'AND NOT IN ERROR', type: 'AN', condition: "IK = '0'" }),
    line('120', {
      operator: 'MES',
      operands: "'LARGE'",
      level: '99',
      type: 'IT',
      condition: 'WT00-TOTAL > 900',
    }),
    line('130', { operator: 'MES', operands: "'VERY'", type: 'OR', condition: "FT = '1'" }),
  ].join('\n');
  const [pacbase, rpp] = (['pacbase', 'rpp'] as const).map(
    (target) => programOf('ORB010', design, { profile: { target } }).text,
  ) as [string, string];

  test.each([
    ["Pacbase's COBOL", [pacbase], pacbase, ['dropped-period']],
    ['no COBOL', [], pacbase, ['dropped-period']],
    ["RPP's COBOL", [rpp], rpp, []],
  ])('with %s, the IFs nest as they did', (_, cobol, expected, changes) => {
    expect(behavesAs(pacbase, rpp)).toBe(false);
    const { kinds, conflicts, output, written } = run(design, ...cobol);
    expect([kinds, conflicts]).toEqual([changes, []]);
    expect(behavesAs(expected, output())).toBe(true);
    expect(run(written)).toMatchObject({ changes: [], written });
  });

  test("with Pacbase's COBOL alone too", () => {
    const { conflicts, output } = run(NO_DESIGN, pacbase);
    expect([conflicts, behavesAs(pacbase, output())]).toEqual([[], true]);
  });
});

describe('legacy services and methods', () => {
  const inactive = (design: string) =>
    audit([{ file: 'design.txt', text: design }]).findings.filter(({ rule }) => rule.startsWith('inactive'));
  const pacbase = (design: string) => programOf('ORS020', design, { profile: { target: 'pacbase' } }).text;
  const inMacro = ORDERS.replace(
    /( P50BA000N {2}MARK[^]*)/,
    `${record('M', { macro: 'ORMSHP', number: '00' })}\n${record('0', { code: 'ORMSHP', kind: 'M' })}\n$1`,
  );

  test.each([
    ['of the component', ORDERS],
    ['that a Macro brings', inMacro],
  ])('those %s get their calls, and run as under Pacbase', (_, design) => {
    expect(inactive(design)).toHaveLength(2);
    const { changes, conflicts, written, output } = run(design);
    expect(changes).toMatchObject([
      { kind: 'user-service', entity: 'ORS020', subject: 'SHIP' },
      { kind: 'extraction-method', entity: 'ORS020', subject: 'UNSHIPPED' },
    ]);
    expect([conflicts, inactive(written)]).toEqual([[], []]);
    expect(behavesAs(pacbase(design), output('ORS020'))).toBe(true);
    expect(run(written, output('ORS020'))).toMatchObject({ changes: [], conflicts: [], written });
  });

  test("an edit in a legacy service's body is carried too", () => {
    const production = edit(pacbase(ORDERS), "'S' TO OR10-STATE", "'T' TO OR10-STATE");
    const { kinds, conflicts, output } = run(ORDERS, production);
    expect([kinds, conflicts]).toEqual([['production-edit', 'user-service', 'extraction-method'], []]);
    expect(behavesAs(production, output('ORS020'))).toBe(true);
  });

  test("so is an untagged line just after the service's test", () => {
    const production = edit(
      pacbase(ORDERS),
      'GO TO     F50BA-FN.',
      "GO TO     F50BA-FN.\n     MOVE '0' TO IK",
    );
    const { conflicts, output } = run(ORDERS, production);
    expect([conflicts, behavesAs(production, output('ORS020'))]).toEqual([[], true]);
  });

  test('from COBOL alone', () => {
    const { kinds, conflicts, written, output } = run(NO_DESIGN, pacbase(ORDERS));
    expect([kinds, conflicts, inactive(written)]).toEqual([
      ['recovered', 'user-service', 'extraction-method'],
      [],
      [],
    ]);
    expect(behavesAs(pacbase(ORDERS), output('ORS020'))).toBe(true);
  });
});
