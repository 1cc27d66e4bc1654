import { describe, expect, test } from '@jest/globals';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { audit, designToText, generate, read, recover } from '../../src/index.js';
import { cobolOf, elements, file, generated, p, profile, program, segment, w } from '../support/batch.js';
import { record } from '../support/design.js';
import { cobc, describeWithCobol, run, scratchFolder } from '../support/gnucobol.js';

const fixture = (name: string) => ({ file: name, text: readFileSync(`test/fixtures/batch/${name}`, 'utf8') });
const edited = (name: string, edit: (text: string) => string) => ({
  file: name,
  text: edit(fixture(name).text),
});
const columns = (lines: string[]) => lines.map((line) => line.slice(6).trimEnd());
const again = (input: { file: string; text: string }) =>
  generate(read([{ file: 'design.txt', text: designToText(recover([input]).design) }]).design).programs[0]
    .lines;
const verdict = (...inputs: { file: string; text: string }[]) => {
  const { programs, findings } = audit(inputs);
  return [programs[0].status, ...findings.map(({ rule }) => rule)];
};

describe('forms seen in real programs', () => {
  test.each([
    'constants-no-period',
    'formatted-joined-continuation',
    'line-before-title',
    'no-iteration-loop',
    'report-date-field',
    'titles-deleted-gaps',
    'untagged-match-count',
  ])('%s is identical, with no warning, and comes back as design', (name) => {
    const input = fixture(`${name}.cbl`);
    expect(verdict(input)).toEqual(['identical']);
    expect(recover([input]).programs[0].lines.raw).toBe(0);
    expect(columns(again(input))).toEqual(columns(input.text.trimEnd().split('\n')));
  });

  test('a line before its title is generated from the export as Pacbase does', () => {
    expect(verdict(fixture('line-before-title.txt'), fixture('line-before-title.cbl'))).toEqual([
      'identical',
    ]);
  });

  test('a joined statement is two -P lines', () => {
    const { procedure } = recover([fixture('formatted-joined-continuation.cbl')]).design.programs[0];
    expect(procedure.slice(1, 5).map(({ operator, operands }) => [operator, operands])).toEqual([
      ['C', 'WA00-WEIGHT = WA00-CRATES *'],
      ['', 'WA00-APPLES'],
      ['MP', 'WA00-CRATES WA00-APPLES GIVING'],
      ['', 'WA00-WEIGHT'],
    ]);
  });

  test('a gap that is no title is still reported among deleted titles', () => {
    const input = edited('titles-deleted-gaps.cbl', (text) =>
      text.replace(/^.*ADD 1 TO 5-OR00-CPTENR.*\n/m, ''),
    );
    expect(verdict(input)).toContain('sequence-gap');
  });

  test('the date routine, which repac does not generate, is unverified and is kept', () => {
    const tagged = (tag: string, ...texts: string[]) =>
      texts.map((text) => `      ${text.padEnd(66)}${tag}\n`).join('');
    const input = edited('fees.cbl', (text) =>
      text
        .replace(/^(?=.*VARIABLES-CONDITIONNELLES)/m, tagged('FEE010', ' 01  DAT7 PICTURE X(6).'))
        .replace(
          /^(?=.*ADD +WB00-BIN)/m,
          tagged('P125', '     MOVE        DATOR TO DAT7', '     PERFORM     F9520-I THRU F9520-Z'),
        )
        .replace(/^(?=.* F95-FN)/m, tagged('FEE010', ' F9520-I.  MOVE DAT7 TO DATOR.', ' F9520-Z.  EXIT.'))
        .split('\n')
        .map((line, index) => line && String((index + 1) * 100).padStart(6, '0') + line.slice(6))
        .join('\n'),
    );
    expect(verdict(input)).toEqual(['unverified', 'unexplained-line']);
    expect(recover([input]).programs[0].proved).toBe(true);
    expect(again(input).join()).toMatch(/01 +DAT7.*PERFORM +F9520-I.*F9520-I\..*MOVE DAT7 TO DATOR/);
  });

  test('a statement numbered before its title, but printed under its condition, stays there', () => {
    const input = edited('fees.cbl', (text) => text.replace(/(ADD +1 TO WA00-BIG.*)P100/, '$1PFF0'));
    expect(verdict(input)).toEqual(['equivalent']);
  });

  test('each untagged SELECT is reported', () => {
    expect(audit([fixture('two-untagged-selects.cbl')]).findings.map(({ line }) => line)).toEqual([14, 15]);
  });

  test.each(['F9099-ITER-FN.  EXIT.     ', 'F9099-ITER-FN.            '])(
    'the loop can end in "%s"',
    (end) => {
      const input = edited('fees.cbl', (text) => text.replace('F9099-ITER-FN.  GO TO F05.', end));
      expect(verdict(input)).toEqual(['identical']);
      // An export that says nothing of it has the loop.
      expect(
        verdict({ file: 'd.txt', text: designToText(recover([fixture('fees.cbl')]).design) }, input)[0],
      ).toBe('drifted');
    },
  );

  test.each([
    ['EJECT', (text: string) => text.replace(/^(?=.*WB00-BIN PICTURE)/m, '           EJECT\n')],
    ['SKIP3 with its period', (text: string) => text.replace(/^(?=.*ADD +WB00-BIN)/m, '           SKIP3.\n')],
    ['END PROGRAM', (text: string) => `${text}       END PROGRAM FEE010.\n`],
    [
      'more of the AUTHOR entry',
      (text: string) => text.replace(/^(?=.*DATE-COMPILED)/m, '           SEE THE DATA DIVISION.\n'),
    ],
    [
      'a period on a continuation line',
      (text: string) => text.replace(/^(.*VALUE 'abc')\.(.*)$/m, `$1 $2\n${'      -    .'.padEnd(72)}7WB120`),
    ],
  ])('%s is no drift', (_, edit) => {
    expect(verdict(edited('fees.cbl', edit))).toEqual([expect.stringMatching(/identical|equivalent/)]);
  });

  test('a Librarian include is drift, and is named', () => {
    const { programs, findings } = audit([
      edited('fees.cbl', (text) => text.replace(/^(?=.*DEBUT-WSS)/m, '-INC FEEWS\n')),
    ]);
    expect(programs[0].status).toBe('drifted');
    expect(findings.map(({ message }) => message)).toContainEqual(
      expect.stringContaining('Librarian include of FEEWS'),
    );
  });
});

const DATA = [elements({ KEYA: 'X(3)' }), segment('AB00', [{ element: 'KEYA', key: 'A' }], 5), program('P1')];
const ONCE = [p('50  000', 'N', 'ONCE', '05BL')];

describeWithCobol('under GnuCOBOL', () => {
  const execute = (cobol: string[]) => {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'p.cbl'), `${cobol.join('\n')}\n`);
    cobc(folder, '-x', '-O0', '-o', 'p', 'p.cbl');
    return { folder, output: run(folder, './p') };
  };

  test('a line before its title runs whatever the condition, and a program without a loop runs once', () => {
    const design = [
      program('P1'),
      profile({ iteration: 'none' }),
      p('50BAFF0', 'MES', "'EARLY'"),
      p('50BA000', 'N', 'NEVER', '10IT', "FT = '9'"),
      p('50BA100', 'MES', "'LATE'"),
    ];
    expect(execute(cobolOf(design)).output).toBe('EARLY\n');
  });

  test.each([
    ['day-first', '31/12/02'],
    ['month-first', '12/31/02'],
  ])('a Report prints a date %s', (dateOrder, printed) => {
    const design = [
      record('R1', { code: 'ED1' }),
      record('R3', { code: 'AA', number: '000' }),
      record('R4', { category: 'AA', number: '010', structure: 1, skip: 1 }),
      record('R5', { structure: 1, position: 1, element: 'WHEN', format: 'X(8)' }),
      record('R6', { structure: 1, number: '010', operation: 'D', target: 'WHEN', source: "'021231'" }),
      program('P1'),
      profile({ dateOrder }),
      file('ED', { usage: 'I', ioMode: 'O' }),
      p('85  000', 'N', 'END', '05BL'),
      p('85  100', 'GFT'),
    ];
    const cobol = cobolOf(design);
    expect(readFileSync(join(execute(cobol).folder, 'EDFILE'), 'latin1')).toContain(printed);
    expect(verdict({ file: 'p.cbl', text: cobol.join('\n') })).toEqual(['identical']);
  });
});

describe('a value that shapes no COBOL leaves the program unverified', () => {
  const OUTPUT = { ioMode: 'O', usage: 'D' };
  test.each([
    ...[...'PRESXZ'].map((usage) => [`usage ${usage}`, [file('AB', { usage })]]),
    ['organization G', [file('AB', { organization: 'G' })]],
    ['unit T', [file('AB', { unit: 'T' })]],
    ['access mode R', [file('AB', { access: 'R' })]],
    ['an access key', [file('AB', { accessKey: 'KEYA' })]],
    ['a break or sync level', [file('AB', { ...OUTPUT, breakLevel: 1, sortKeys: 'A' })]],
    ['a file status', [file('AB', { organization: 'W', fileStatus: 'AB00STATUS' })]],
    ['a placement', [file('AB', { placement: 'WA' })]],
    ['linked to file CD', [file('AB', { result: 'CD' })]],
    ['recording mode V', [profile({ compiler: 'microfocus' }), file('AB', { recording: 'V' })]],
    ['type A', [w('WA100', '01 X PIC X.', { type: 'A' })]],
    ['table size TEN', [w('WA100', '01 X PIC X.', { tableSize: 'TEN' })]],
    ['SSC=3', [w('WA100', 'DSL=AB SSC=3', { type: 'F' })]],
    ['does not use NOW', [...ONCE, p('50  100', 'GFT', 'NOW')]],
    ['condition has no effect', [...ONCE, p('50  100', 'GFT', '', 'AN', 'IK = 1')]],
    ['before the title of F50BA', [p('50BAFF0', 'GFT'), p('50BA000', 'N', 'LOOP', '10DW', 'IK = 1')]],
    ['variant 5', [record('0', { code: 'P2', kind: 'P', variant: '5' })]],
  ] as [string, string[]][])('%s', (words, lines) => {
    const { findings } = generated([...DATA, lines], {}, words.startsWith('variant') ? 'P2' : 'P1');
    expect(findings).toEqual([
      expect.objectContaining({
        rule: 'not-generated',
        unverified: true,
        message: expect.stringContaining(words),
      }),
    ]);
  });
});

describe('the names of a generated program', () => {
  const problems = (...lines: string[]) => {
    const text = [...DATA, ...lines].flat().join('\n');
    const named = ({ rule }: { rule: string }) => rule.endsWith('-name');
    const ofAudit = audit([{ file: 'd.txt', text }]).findings.filter(named);
    expect(generate(read([{ file: 'd.txt', text }]).design).findings.filter(named)).toMatchObject(
      ofAudit.map(({ rule, line }) => ({ rule, line })),
    );
    return ofAudit.map(({ rule, severity, subject, line }) => [
      severity,
      rule,
      subject,
      text.split('\n')[line - 1],
    ]);
  };
  const TWICE = [
    w('WA100', '01 A.'),
    w('WA110', ' 05 X PIC X.'),
    w('WA200', '01 B.'),
    w('WA210', ' 05 X PIC X.'),
  ];

  test.each([
    ['undefined-name', 'NOPE', [], p('50  100', 'M', 'IK NOPE')],
    ['undefined-name', 'F95BA', [], p('50  100', 'COB', 'PERFORM F95BA')],
    ['undefined-name', 'F50', [], p('50  100', 'M', 'IK F50')],
    ['undefined-name', 'IK', [], p('50  100', 'COB', 'GO TO IK')],
    ['undefined-name', 'NOPE', [], p('50  100', 'EXQ', 'FETCH C INTO :NOPE')],
    ['undefined-name', 'X OF DATCE', TWICE, p('50  100', 'M', 'IK X OF DATCE')],
    ['ambiguous-name', 'X', TWICE, p('50  100', 'M', 'IK X')],
    ['undefined-name', 'AB00-NOKEY', [], file('AB', { organization: 'I', access: 'R', accessKey: 'NOKEY' })],
  ])('%s %s is an error at its design line', (rule, name, others, line) => {
    expect(problems(...others, ...ONCE, line)).toEqual([['error', rule, name, line]]);
  });

  test('are checked even when the COBOL is as generated', () => {
    const design = [program('P1'), ...ONCE, p('50  100', 'M', 'IK NOPE')];
    const inputs = [
      { file: 'd.txt', text: design.flat().join('\n') },
      { file: 'p.cbl', text: cobolOf(design).join('\n') },
    ];
    expect(verdict(...inputs)).toEqual(['identical', 'undefined-name']);
  });

  test('may be qualified, or come from a copybook that is not at hand', () => {
    expect(problems(...TWICE, ...ONCE, p('50  100', 'M', 'IK X OF B'))).toEqual([]);
    expect(problems(w('WA100', '    COPY ELSEWH.'), ...ONCE, p('50  100', 'M', 'IK NOPE'))).toEqual([]);
  });
});

describe('what COBOL alone shows', () => {
  const design = [
    elements({ CODE: 'X(3)' }),
    segment('AB00', ['CODE']),
    program('P1'),
    file('AB'),
    w('WA100', '01  WA00-LAST PICTURE X(3).'),
    p('50  000', 'N', 'KEEP', '05BL'),
    p('50  100', 'M', 'AB00-CODE WA00-LAST'),
    p('50  110', 'MES', 'WA00-LAST'),
  ];
  const cobol = cobolOf(design);
  const input = (lines: string[]) => ({ file: 'p.cbl', text: lines.join('\n') });
  const retagged = (tag: string) =>
    cobol.map((line) => (line.endsWith('P110') ? line.slice(0, 72) + tag : line));

  test('a deleted last line of the main loop is drift', () => {
    expect(cobol.at(-1)).toContain('F9099-ITER-FN');
    expect(verdict(input(cobol.slice(0, -1)))).toEqual(['drifted', 'sequence-gap']);
  });

  test("a tool's tag of eight characters is no warning, unless the line breaks the numbering", () => {
    const severities = (lines: string[]) => audit([input(lines)]).findings.map(({ severity }) => severity);
    const inserted = retagged('TRACE015').map((line) =>
      line.includes('DISPLAY') ? `      ${line.slice(6)}` : line,
    );
    expect(severities(retagged('TRACE015'))).toEqual(['info']);
    expect(severities(inserted)).toEqual(['warning']);
    expect(severities(retagged('FIX1'))).toEqual(['warning']);
  });

  test.each([
    ['MOVE        AB00', "*D   DISPLAY 'TRACE'"],
    ['DISPLAY', "D    DISPLAY 'TRACE'"],
  ])('a debugging line after %s is kept, once', (place, kept) => {
    const lines = cobol.flatMap((line) =>
      line.includes(place) ? [line, "      D    DISPLAY 'TRACE'"] : line,
    );
    const traces = again(input(lines)).filter((line) => line.includes('TRACE'));
    expect(traces.map((line) => line.slice(6, 72).trim())).toEqual([kept]);
  });

  test('a USING that was added under the tag of the generator is an edit, and comes back as a -W line', () => {
    const lines = cobol.flatMap((line) =>
      line.includes('PROCEDURE DIVISION')
        ? [
            '       LINKAGE SECTION.',
            '       01  LK PIC X.',
            line.replace('DIVISION.         ', 'DIVISION USING LK.'),
          ]
        : line,
    );
    const [{ work, beginning }] = recover([input(lines)]).design.programs;
    expect(verdict(input(lines))[0]).toBe('drifted');
    expect([work.at(-1).placement, beginning]).toEqual(['99', []]);
  });
});

describe('a comment that RPP reads as a micropattern', () => {
  const subjects = (line: string) =>
    generated([program('P1'), line]).findings.map(({ rule, subject }) => `${rule} ${subject}`);

  test.each([
    [p('50  100', '*', '!ADT "WA00-DAY"'), ['not-generated ADT']],
    [w('WA100', '!WX KEY=1', { type: '*' }), ['not-generated WX']],
    [p('50  100', '*', '!!! TAKE CARE'), []],
    [p('50  100', '*', '!CAREFUL HERE'), []],
  ])('%s gives %j', (line, expected) => {
    expect(subjects(line)).toEqual(expected);
  });
});
