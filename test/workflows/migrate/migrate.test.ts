import { describe, expect, test } from '@jest/globals';
import { DRIFTS, mutate, seeded } from '../../../scripts/mutations.js';
import { audit } from '../../../src/workflows/audit/index.js';
import { compareFiles } from '../../../src/compare/index.js';
import { writeExport } from '../../../src/syntax/export/index.js';
import { migrate } from '../../../src/workflows/migrate/index.js';
import { ORDERS, cut, edit, programOf, withoutTags } from '../../compare/support.js';
import { BANK, UNEDITED, migrated, productionWith } from './bank.js';
import { edited } from './hot-fixes.js';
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
    ['tagged', (cobol: string) => cobol, []],
    ['stripped of its tags', withoutTags, ['profile']],
  ])('in COBOL %s', (_, form, stated) => {
    test.each(edits)('%s is carried', (_, from, to) => {
      const production = form(edit(text, from, to));
      const { conflicts, kinds, output, written, design } = run(BATCH, production);
      expect([conflicts, kinds]).toEqual([[], [...stated, 'production-edit']]);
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

  test('an edit of code that never runs is carried too', () => {
    const unused = record('P', {
      function: '95',
      subfunction: 'BA',
      number: '100',
      operator: 'MES',
      operands: "'OLD'",
    });
    const design = BATCH + unused;
    const { kinds, conflicts, output } = run(
      design,
      edit(programOf('ORB010', design).text, "'OLD'", "'NEW'"),
    );
    expect([kinds, conflicts]).toEqual([['production-edit'], []]);
    expect(output()).toContain("'NEW'");
  });

  test('a LINKAGE SECTION and its USING become -W lines', () => {
    const marker = 'ZONES-UTILISATEUR PICTURE X.';
    const linked = edit(text, marker, `${marker}\n LINKAGE SECTION.\n 01 LK PIC X.`);
    const { kinds, conflicts, output } = run(
      BATCH,
      edit(linked, 'PROCEDURE DIVISION', 'PROCEDURE DIVISION USING LK'),
    );
    expect([kinds, conflicts]).toEqual([['production-edit'], []]);
    expect(output()).toContain('USING LK');
  });

  test("a program's first work line is carried, although production lacks the generator's marker", () => {
    const design = record('0', { code: 'ORB010', kind: 'P' });
    const section = ' WORKING-STORAGE SECTION.';
    const production = edit(programOf('ORB010', design).text, section, `${section}\n 01 FIX PIC X.`);
    for (const { conflicts, written, output } of [run(design, production), run(NO_DESIGN, production)]) {
      expect([conflicts, /^ DK/m.test(written)]).toEqual([[], false]);
      expect(output()).toContain('01 FIX PIC X.');
    }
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
    const outcomes = Array.from({ length: process.env.REPAC_RUNS ? 400 : 20 }, () => {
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
    const design = BATCH.replace('RTP1', 'ITB1').replace('RTD1', 'FTB1');
    const production = programOf('ORB010', design, { profile }).text;
    const { kinds, conflicts, output } = run(design, production);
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

  test.each([
    ['with the export', ORDERS],
    ['from COBOL alone', NO_DESIGN],
  ])('those that RPP left dead in production are repaired, with one conflict each, %s', (_, design) => {
    const production = edit(programOf('ORS020', ORDERS).text, "'S' TO OR10-STATE", "'T' TO OR10-STATE");
    const { conflicts, written, output } = run(design, production);
    expect(conflicts.map(({ reason }) => reason.slice(0, reason.indexOf(',')))).toEqual([
      'User service SHIP does not run in production',
      'Extraction method UNSHIPPED does not run in production',
    ]);
    expect(inactive(written)).toEqual([]);
    expect(output('ORS020')).toContain("'T' TO OR10-STATE");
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

const standings = ({ programs }: ReturnType<typeof migrated>) =>
  programs
    .filter(({ before }) => before !== 'none')
    .map(({ name, before, againstProduction }) => `${name} ${before} ${againstProduction}`);
const RESOLVE = { resolve: 'production' } as const;

describe('the proof against production', () => {
  test('gives each program its standing, before and after', () => {
    const production = {
      ...productionWith('a literal'),
      FEE020: UNEDITED.FEE020!,
      ...productionWith("a column's format"),
    };
    const result = migrated(BANK, production);
    expect(standings(result)).toEqual([
      'FEE010 drifted identical',
      'FEE020 identical identical',
      'ACB010 drifted drifted',
    ]);
    expect(result.programs.at(-1)).toMatchObject({ name: 'ACS010', againstProduction: 'none' });
    expect(result.conflicts).toMatchObject([
      { entity: 'ACB010', reason: expect.stringContaining('--resolve production') },
    ]);
  });

  test('a compiler directive is a conflict, or with --resolve is kept', () => {
    const production = productionWith('a compiler directive');
    expect(migrated(BANK, production).conflicts).toMatchObject([{ entity: 'FEE010', line: 1 }]);
    const { conflicts, output } = migrated(BANK, production, RESOLVE);
    expect([conflicts, output.FEE010![0]]).toEqual([[], expect.stringContaining('CBL TRUNC(BIN)')]);
  });

  test.each([
    ["the program's name", /PROGRAM-ID\. +FEE011/],
    ['a constant that the code reads', /0033 PRD/],
    ['a nested program', /CALL 'SUBX'[^]*END PROGRAM SUBX/],
  ])('%s is carried', (name, expected) => {
    const { conflicts, output } = migrated(BANK, productionWith(name));
    expect([conflicts, output.FEE010!.join('\n')]).toEqual([[], expect.stringMatching(expected)]);
  });

  test.each([
    ['a condition name in a record', 'TR-CREDIT'],
    ['a file status', 'WB00-FS'],
  ])('%s is carried with its use, or not at all', (name, word) => {
    const production = { FEE010: edited(productionWith(name).FEE010!, [['> 1000', '> 600']]) };
    const { conflicts, output } = migrated(BANK, production);
    expect(conflicts.at(-1)!.reason).toContain(`another edit that touches ${word}`);
    expect(output.FEE010!.join()).not.toContain(word);
    expect(output.FEE010!.join()).toContain('> 600');
    expect(migrated(BANK, production, RESOLVE).conflicts).toEqual([]);
  });

  test('a file that is cut off is refused, and changes nothing', () => {
    const cut = UNEDITED.FEE010!.slice(
      0,
      UNEDITED.FEE010!.findIndex((line) => line.includes('*N95.')),
    );
    const result = migrated(BANK, { FEE010: cut });
    expect(result.refused).toMatchObject([{ name: 'FEE010', reason: expect.stringContaining('cut off') }]);
    expect([result.output, standings(result)]).toEqual([UNEDITED, ['FEE010 unverified unverified']]);
  });

  test('a name that production lacks too is said to be so', () => {
    const production = UNEDITED.FEE010!.map((line) => line.replace('1 TO WA00-BIG', '1 TO WA00-HUG'));
    expect(migrated(undefined, { FEE010: production }).conflicts).toMatchObject([
      { reason: expect.stringMatching(/WA00-HUG.*FEE010.cbl has the same fault/) },
    ]);
  });

  test('a name that the design lacks is a conflict, even without COBOL', () => {
    const { conflicts } = migrated(BANK.replace('A  1 WA00-BIG', 'A  1 WA00-HUGE'), {});
    expect(conflicts).toMatchObject([
      { entity: 'FEE010', reason: expect.stringMatching(/WA00-HUGE.*incomplete/) },
    ]);
  });
});

describe('a Server on another skeleton', () => {
  const foreign = edited(UNEDITED.ACS010!, [
    ['PAY 100', 'PAY 150'],
    ["'OP' TO", "'KO' TO"],
  ])
    .filter((line) => line[6] !== '*')
    .map((line) => line.replace(/\bF(SERVER|VV10)/g, 'G$1'));

  test('keeps its own COBOL, and its design takes the edit', () => {
    const result = migrated(BANK, { ACS010: foreign });
    expect(result.programs.at(-1)).toMatchObject({
      name: 'ACS010',
      againstProduction: 'identical',
      kept: true,
    });
    expect([result.kinds.at(-1), result.conflicts]).toEqual(['skeleton', []]);
    expect(result.written.replace(/^ B2.*\n/gm, '')).toBe(
      migrated(BANK, {}).written.replace('PAY 100', 'PAY 150'),
    );
  });

  test('from COBOL alone, has a conflict where the design cannot state the test of a service', () => {
    const negated = foreign.map((line) => line.replace("SRVUSR = 'CLOSE'    ", "SRVUSR NOT = 'CLOSE'"));
    expect(migrated(undefined, { ACS010: foreign }).conflicts).toEqual([]);
    expect(migrated(undefined, { ACS010: negated }).conflicts).toMatchObject([
      { reason: expect.stringContaining('any service but CLOSE') },
    ]);
  });

  test("keeps it even where it does what repac's does", () => {
    const renamed = UNEDITED.ACS010!.map((line) => line.replace(/\bF(SERVER|VV10)/g, 'G$1'));
    expect(migrated(BANK, { ACS010: renamed }).programs.at(-1)).toMatchObject({ kept: true });
  });

  test('is regenerated only when asked, and is then not proved', () => {
    const { programs, conflicts, output } = migrated(BANK, { ACS010: foreign }, { replaceSkeleton: true });
    expect([programs.at(-1)!.againstProduction, conflicts.length > 0]).toEqual(['unverified', true]);
    expect(output.ACS010!.join('\n')).toMatch(/'BONUS'[^]*PAY 150[^]*F60CA-FN\. EXIT/);
  });
});

describe('--resolve production', () => {
  const resolved = (name: string, others = {}) => {
    const result = migrated(BANK, { ...others, ...productionWith(name) }, RESOLVE);
    expect([result.conflicts, result.kinds.includes('raw-text')]).toEqual([[], false]);
    const amounts = result.design.segments
      .filter(({ code }) => code === 'TR00')
      .map(({ library, lines }) => `${library} ${lines[2]!.format}`);
    return { ...result, amounts };
  };

  test('changes a Segment where it stands when all its users agree', () => {
    const { amounts, design } = resolved('a Segment, in all its users');
    expect([amounts, design.libraries]).toEqual([['BNK 9(3)V99'], []]);
    expect(design.segments[0]).toMatchObject({ name: 'MOVE', lines: [{ key: 'A', format: '' }, {}, {}, {}] });
  });

  test.each([
    ['disagree', UNEDITED],
    ['have no COBOL', {}],
  ])('puts it in a sub-library when other users %s', (_, others) => {
    const { amounts, output, written } = resolved('a Segment, in one of its users', others);
    expect(amounts).toEqual(['BNK ', 'PAA 9(3)V99']);
    expect(output).toEqual({ ...UNEDITED, ...productionWith('a Segment, in one of its users') });
    expect(migrated(written, output, RESOLVE)).toMatchObject({ changes: [], conflicts: [], written });
  });

  test.each([
    ['an external name', ' 1OUTROUTG '],
    ['one of two records of a Segment', ' 2OU00'],
    ["a Report's title", ' R20011JOURNAL OF ORDERS'],
    ['a customized WHERE', /V3G.*BAL > 10/],
    ['a table name', ' L4010TAC10ACCOUNT2'],
    ['STOP RUN for GOBACK', /P2099.*STOP RUN/],
  ])('states %s in the design', (name, record) => {
    expect(resolved(name).written).toMatch(record);
  });

  test.each([
    [
      "a Macro's rate, in all callers",
      ['FEE', 'WF00-FEE ROUNDED =', '$2 * 0.025', 'WF00-FEE $3', "'FEE ' WF00-FEE"],
    ],
    [
      'a line added to a Macro, in all callers',
      ['FEE', 'WF00-FEE ROUNDED =', '$2 * 0.015', 'ADD $2 TO WF00-FEE', 'WF00-FEE $3', "'FEE ' WF00-FEE"],
    ],
    [
      "a Macro's line deleted, in all callers",
      ['FEE', 'WF00-FEE ROUNDED =', '$2 * 0.015', "'FEE ' WF00-FEE"],
    ],
  ])('puts %s into the Macro', (name, lines) => {
    const [macro, ...callers] = resolved(name).design.programs;
    expect(macro!.procedure.map(({ operands }) => operands)).toEqual(lines);
    expect(callers.map(({ procedure }) => procedure.length)).toEqual(
      designOf(BANK)
        .programs.slice(1)
        .map(({ procedure }) => procedure.length),
    );
  });

  test.each(["a Macro's rate, in one caller", "a Macro's rate, differently in each caller"])(
    'leaves the Macro alone for %s',
    (name) => {
      expect(resolved(name).design.programs[0]).toEqual(designOf(BANK).programs[0]);
    },
  );
});

test('--macros finds the Macro again in COBOL alone', () => {
  const copies = ['FEE020', 'FEE030', 'FEE040'].map((code) => [
    code,
    UNEDITED.FEE020!.map((line) => line.replaceAll('FEE020', code).replaceAll('WM00', `W${code.slice(3)}`)),
  ]);
  const result = migrated(
    undefined,
    { FEE010: UNEDITED.FEE010!, ...Object.fromEntries(copies) },
    { macros: true },
  );
  expect(result.design.programs[0]!.procedure.map(({ operands }) => operands)).toContainEqual(
    expect.stringMatching(/^\$\d \* 0.015$/),
  );
  expect([
    result.conflicts,
    new Set(result.programs.map(({ againstProduction }) => againstProduction)),
  ]).toEqual([[], new Set(['identical'])]);
});
