import { describe, expect, test } from '@jest/globals';
import { auditPrograms } from '../../../src/workflows/audit/index.js';
import { audit, fails, parseSettings, read, type AuditResult, type Input } from '../../../src/index.js';
import { record } from '../../support/design.js';
import { cobolOf, edited, exported, handWritten, ORDERS, replaced } from './estate.js';

const batch = cobolOf('ORB010');
const named = (result: AuditResult, name: string) =>
  result.programs.filter((program) => program.name === name);
const first = (...inputs: Input[]) => audit(inputs).programs[0]!;
const said = (result: AuditResult) =>
  result.findings.map(({ rule, entity, subject }) => `${rule} ${entity} ${subject}`).sort();

const program = (code: string, externalName: string, message: string) => [
  record('0', { code, name: 'A PROGRAM', externalName, kind: 'P' }),
  record('P', { function: '50', number: '000', operator: 'N', operands: 'SAY IT', level: '05', type: 'BL' }),
  record('P', { function: '50', number: '100', operator: 'MES', operands: `'${message}'` }),
];
const library = (code: string) => record('*', { user: 'DEMO', library: code, session: '0001' });
const text = (...records: (string | string[])[]) => `${records.flat().join('\n')}\n`;

describe('pairing', () => {
  test('the code in the constants wins over the external name', () => {
    const cobol = cobolOf('OLDNAME', text(program('AAB010', 'OLDNAME', 'A')));
    const design = text(program('AAB010', 'NEWNAME', 'A'), program('AAB020', 'OLDNAME', 'B'));
    expect(first(exported(design), cobol)).toMatchObject({ code: 'AAB010', design: 'export' });
  });

  test('the external name serves when no design has the code', () => {
    const cobol = cobolOf('SAME', text(program('AAB010', 'SAME', 'A')));
    expect(first(exported(text(program('ZZB010', 'SAME', 'A'))), cobol)).toMatchObject({
      code: 'ZZB010',
      design: 'export',
    });
  });

  test('the library settles a tie, even against a design that would match', () => {
    const cobol = cobolOf('AAB010', text(library('TWO'), program('AAB010', '', 'ONE')));
    const design = text(
      library('ONE'),
      program('AAB010', '', 'ONE'),
      library('TWO'),
      program('AAB010', '', 'TWO'),
    );
    expect(audit([exported(design), cobol]).programs).toMatchObject([
      { library: 'TWO', status: 'drifted' },
      { library: 'ONE', status: 'design-only' },
    ]);
  });

  test('COBOL with no design in the export is recovered, and a design with no COBOL is listed', () => {
    expect(audit([exported(text(program('AAB010', '', 'A'))), batch]).programs).toMatchObject([
      { name: 'ORB010', design: 'recovered', status: 'identical' },
      { name: 'AAB010', design: 'export', status: 'design-only', file: 'design.txt' },
    ]);
  });

  test.each([
    ['info', batch, 'identical'],
    ['warning', edited(batch, 'WT00-TOTAL > ZERO', 'WT00-TOTAL < ZERO'), 'drifted'],
  ])(
    'two files for one program are both reported, with a finding of severity %s',
    (severity, copy, status) => {
      const result = audit([exported(), batch, { ...copy, file: 'copy' }]);
      expect(named(result, 'ORB010').map((one) => one.status)).toEqual(['identical', status]);
      expect(result.findings.filter(({ rule }) => rule === 'duplicate-program')).toMatchObject([
        { severity, file: 'copy' },
      ]);
    },
  );
});

describe('what the export leaves unset', () => {
  test('follows the COBOL in its presentation', () => {
    const cobol = cobolOf('ORB010', ORDERS, { layout: 'formatted', quote: 'double', language: 'english' });
    expect(first(exported(), cobol).status).toBe('identical');
  });

  test('does not follow it where that would hide drift', () => {
    expect(first(exported(), cobolOf('ORB010', ORDERS, { decimalPoint: 'comma' })).status).toBe('drifted');
  });
});

describe('COBOL that Pacbase did not generate', () => {
  test('gives no difference and no finding', () => {
    const result = audit([{ file: 'a', text: handWritten('OTHER') }]);
    expect(result.programs).toMatchObject([
      { name: 'OTHER', status: 'not-pacbase', design: null, differences: [] },
    ]);
    expect(fails(result.summary, 'info')).toBe(false);
  });

  test('is drift and an error when it has the name of a design', () => {
    const result = audit([exported(), { file: 'a', text: handWritten('ORB010') }]);
    expect(named(result, 'ORB010').map(({ status }) => status)).toEqual(['drifted', 'design-only']);
    expect(said(result)).toContain('replaced-program ORB010 ORB010');
  });

  test('is compared when it is that design with its marks removed', () => {
    const disguised = batch.text.replace(/CONSTANTES-PAC|DEBUT-WSS|-FN\b|VARIABLES-COND/g, (mark) =>
      'X'.repeat(mark.length),
    );
    expect(first(exported(), { ...batch, text: disguised })).toMatchObject({
      design: 'export',
      status: 'drifted',
    });
  });
});

describe('inactive services', () => {
  const INACTIVE = ['inactive-extraction-method ORS020 UNSHIPPED', 'inactive-user-service ORS020 SHIP'];
  const UNCALLED = 'uncalled-extraction-method OR10 SAMEDAY';

  test.each(['pacbase', 'rpp'] as const)(
    'warn once, from the export, from COBOL for %s, and from both',
    (target) => {
      const cobol = ['ORS010', 'ORS020'].map((name) => cobolOf(name, ORDERS, { target }));
      const both = audit([exported(), ...cobol]);
      expect(both.programs.slice(0, 2).map(({ status }) => status)).toEqual(['identical', 'identical']);
      expect(said(both)).toEqual([...INACTIVE, UNCALLED]);
      expect(said(audit([exported()]))).toEqual([...INACTIVE, UNCALLED]);
      expect(said(audit(cobol)).filter((one) => one.startsWith('inactive'))).toEqual(INACTIVE);
    },
  );

  test('are found in COBOL when the export lacks them, and their method counts as used', () => {
    const without = replaced(ORDERS, / P50BA000N {2}MARK AN ORDER[^]*/, '');
    const result = audit([exported(without), cobolOf('ORS020', ORDERS, { target: 'pacbase' })]);
    expect(said(result)).toEqual([...INACTIVE, UNCALLED]);
    expect(result.findings.filter(({ rule }) => rule.startsWith('inactive')).map(({ file }) => file)).toEqual(
      ['ORS020.cbl', 'ORS020.cbl'],
    );
  });

  test('a method is used when a component that only the COBOL holds calls it', () => {
    const segmentsOnly = replaced(ORDERS, / H1OR {4}[^]*/, '');
    const uncalled = said(audit([exported(segmentsOnly), cobolOf('ORS010')])).filter((one) =>
      one.startsWith('uncalled'),
    );
    expect(uncalled).toEqual([UNCALLED, 'uncalled-extraction-method OR10 UNSHIPPED']);
  });
});

describe('a program that cannot be generated whole', () => {
  const whole = text(program('AAB010', '', 'A'));
  const broken = text(program('AAB010', '', 'A'), record('M', { macro: 'ABSENT', number: '00' }));

  test('is never identical, and its fault is reported once', () => {
    const result = audit([exported(broken), cobolOf('AAB010', whole)]);
    expect(result.programs).toMatchObject([{ status: 'failed', reason: expect.stringContaining('ABSENT') }]);
    expect(result.findings.map(({ rule }) => rule)).toEqual(['missing-macro']);
    expect(fails(result.summary, 'drift')).toBe(true);
  });

  test('is reported by the generator when the rule is off', () => {
    const settings = parseSettings('{"rules": {"missing-macro": "off"}}', 'settings');
    expect(audit([exported(broken)], { settings }).findings.map(({ rule }) => rule)).toEqual([
      'cannot-generate',
    ]);
  });
});

test('an exception fails its program and no other', () => {
  const { design, programs } = read([batch]);
  const [sound] = programs;
  const lines = sound!.lines.map((line, index) =>
    index === 40 ? { ...line, text: undefined as never } : line,
  );
  expect(auditPrograms(design, [{ file: 'bad', lines }, sound!]).programs).toMatchObject([
    { file: 'bad', status: 'failed', reason: expect.stringContaining('fault in repac') },
    { status: 'identical' },
  ]);
});

test('a copybook that the inputs hold in two versions gives a warning', () => {
  const design = text(program('AAB010', 'AAB010', 'A'));
  const cobol = cobolOf('AAB010', design);
  const copying = {
    ...cobol,
    text: cobol.text.replace(/DISPLAY +'A'\./, (old) => 'COPY SAY.'.padEnd(old.length)),
  };
  const member = (file: string, word: string) => ({ file, text: `           DISPLAY '${word}'.\n` });
  const saidWith = (word: string) =>
    said(
      audit([
        { file: 'design.txt', text: design },
        copying,
        member('a/SAY.cpy', 'A'),
        member('b/SAY.cpy', word),
      ]),
    );
  expect([saidWith('A'), saidWith('B')]).toEqual([[], ['ambiguous-member  SAY']]);
});
