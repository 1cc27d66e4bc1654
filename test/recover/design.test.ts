import { describe, expect, test } from '@jest/globals';
import { writeExport } from '../../src/syntax/export/index.js';
import { DEFAULT_PROFILE, PROFILE_CHOICES, type Program } from '../../src/design/model/index.js';
import { detectProfile, identify, mergeRecoveries, presentationOf } from '../../src/recover/index.js';
import { ALL, BREAKS, MATCH, REPORT, STRUCTURES, UPDATE } from '../generate/batch/designs.js';
import {
  cobolOf,
  elements,
  excerpt,
  file,
  linesOf,
  p,
  program,
  recovered,
  regenerated,
  segment,
  w,
} from '../support/batch.js';
import { designOf, record } from '../support/design.js';

const withoutPlaces = (value: unknown) =>
  JSON.parse(JSON.stringify(value, (key, field) => (key === 'at' ? undefined : field)));

describe('the recovered design', () => {
  test.each(Object.entries({ BREAKS, MATCH, UPDATE }))(
    '%s has the -P lines that it was written with',
    (_, design) => {
      expect(withoutPlaces(recovered(cobolOf(design)).entity.procedure)).toEqual(
        withoutPlaces(designOf(design.flat()).programs[0].procedure),
      );
    },
  );

  test('structures come back with their levels and conditions', () => {
    const heads = recovered(cobolOf(STRUCTURES)).entity.procedure.filter(({ operator }) => operator === 'N');
    expect(heads.map(({ level, type, condition }) => `${level}${type} ${condition}`.trim())).toEqual([
      '05BL',
      '10DO 5 1 -2',
      '15CO N',
      '20IT 5',
      '20IT 3',
      '20BL',
      '10DU N > 3',
      '10BL',
      '05BL',
    ]);
  });

  test('it holds no skeleton text, and COB only where no operator explains a line', () => {
    const texts = Object.values(ALL).flatMap((design) => writeExport(recovered(cobolOf(design)).design));
    expect(texts.filter((text) => /-FN\. |EXIT|PICTURE|NEXT SENTENCE|CPTENR|DEBUT-WSS/.test(text))).toEqual(
      [],
    );
    expect(texts.filter((text) => /^ P.{7}CO[AB]/.test(text))).toEqual([' P02DA210COBWHEN 4']);
  });

  test('-CD lines come back with their breaks, keys and Reports', () => {
    const { entity, design } = recovered(cobolOf(REPORT));
    expect((entity as Program).dataStructures).toMatchObject([
      { code: 'ED', usage: 'I', segments: '1' },
      { code: 'SA', usage: 'C', breakLevel: 1, sortKeys: 'A', externalName: 'SAFILE' },
    ]);
    expect(design.reports[0].steps.map(({ operation }) => operation).join('')).toBe('MMMST');
  });

  test("changing a Data Element's format changes every Segment that holds it", () => {
    const { design } = recovered(cobolOf(MATCH));
    design.elements.find(({ code }) => code === 'ITEM')!.internalFormat = 'X(9)';
    expect(
      cobolOf(writeExport(design)).flatMap((line) => /([\w-]+) +PICTURE +X\(0*9\)/.exec(line)?.[1] ?? []),
    ).toEqual(['IT00-ITEM', 'MV00-ITEM', 'OU00-ITEM', 'IND1', 'IT-IN-ITEM', 'MV-IN-ITEM']);
  });

  test('a replaced SELECT, and a section of its own among the declaratives', () => {
    const b = (number: string, text: string) => record('D', { section: '01', paragraph: 'OU', number, text });
    const cobol = cobolOf([
      elements({ A: 'X' }),
      segment('OU00', ['A']),
      program('OWNSEL'),
      file('IN', { dataStructure: 'OU', fileStatus: 'IN00STATUS' }),
      file('OU', { ioMode: 'O', usage: 'D', fileStatus: 'OU00STATUS' }),
      b('010', '      SELECT OU-FICHIER ASSIGN OUT LINE SEQUENTIAL'),
      b('020', '             FILE STATUS 1-OU00-STATUS.'),
      p('0AOU000', 'COA', 'SECOU SECTION.'),
      p('0AOU100', 'COB', 'USE AFTER ERROR PROCEDURE OUTPUT'),
      p('0AOU110', 'COA', 'F0AOU.'),
      p('0AOU120', 'COB', 'GO TO F0A90'),
    ]);
    expect(regenerated(cobol, 'leave')).toEqual(cobol);
    expect(recovered(cobol).findings).toEqual([]);
  });

  test('a line number with letters sorts before the title, and comes back', () => {
    const cobol = cobolOf([
      program('ALPHA'),
      p('50BA000', 'N', 'TITLE'),
      p('50BAFF0', 'M', '1 A'),
      p('50BA100', 'M', '2 A'),
    ]);
    expect(regenerated(cobol, 'leave')).toEqual(cobol);
  });

  test('the dropped period comes back, with the target that drops it', () => {
    const design = [
      program('EC5'),
      p('50  100', 'M', '1 A', '99IT', 'A = 0'),
      p('50  110', '*', 'WHY', 'AN', 'B = 0'),
      p('50  120', 'M', '2 A', '99IT', 'C = 0'),
    ];
    const cobol = cobolOf(design, { profile: { target: 'pacbase' } });
    expect(regenerated(cobol, 'leave')).toEqual(cobol);
    expect(recovered(cobol).profile.target).toBe('pacbase');
  });
});

describe('profiles', () => {
  const OPTIONS = [
    'layout',
    'titles',
    'identification',
    'header',
    'tags',
    'loops',
    'quote',
    'constants',
    'sequenceStep',
    'language',
    'compiler',
    'decimalPoint',
    'century',
  ] as const;

  test.each(OPTIONS.flatMap((option) => PROFILE_CHOICES[option].map((value) => [option, value])))(
    '%s=%s is detected',
    (option, value) => {
      expect(detectProfile(linesOf(cobolOf(STRUCTURES, { profile: { [option]: value } })))).toMatchObject({
        [option]: value,
      });
    },
  );

  test('a Library record sets a profile, and a program can differ from it', () => {
    const setting = (option: string, value: string) => record('B2', { option, value });
    const cobol = cobolOf([
      record('*', { library: 'SUB' }),
      record('B1', { code: 'TOP' }),
      setting('quote', 'double'),
      setting('language', 'english'),
      record('B1', { code: 'SUB', parent: 'TOP' }),
      program('HEIR'),
      setting('language', 'french'),
    ]);
    expect(detectProfile(linesOf(cobol))).toMatchObject({ quote: 'double', language: 'french' });
  });

  test('what changes behaviour is no part of the presentation', () => {
    expect(
      Object.keys(DEFAULT_PROFILE).filter((option) => !(option in presentationOf(DEFAULT_PROFILE))),
    ).toEqual(['iteration', 'decimalPoint', 'century', 'dateOrder', 'target']);
  });

  test('a site can tag the skeleton with the external name', () => {
    const cobol = cobolOf([record('0', { code: 'INNER', externalName: 'OUTER', kind: 'P' })], {
      profile: { programTag: 'external-name' },
    });
    expect(cobol.at(-1)!.slice(72)).toBe('OUTER');
    expect(identify(linesOf(cobol))).toMatchObject({ code: 'INNER', externalName: 'OUTER' });
    expect(regenerated(cobol)).toEqual(cobol);
  });
});

test('COBOL that Pacbase did not generate has no identity', () => {
  expect(
    identify(
      linesOf([
        '       IDENTIFICATION DIVISION.',
        '       PROGRAM-ID. PLAIN.',
        '       PROCEDURE DIVISION.',
        '       F10-FN. EXIT.',
      ]),
    ),
  ).toBeUndefined();
});

describe("RPP's COBOL", () => {
  const skeleton = cobolOf(
    [program('MODERN'), w('WA100', '01               HERE PIC X.'), p('50  000', 'N', 'HERE')],
    { profile: { tags: 'rpp', sequenceStep: '0' } },
  );
  const lines = (...rows: [string, string?][]) =>
    rows.map(([text, tag = '']) => `      ${text.padEnd(66)}${tag}`.trimEnd());
  const cobol = skeleton.flatMap((line) => {
    if (line.includes('HERE PIC')) {
      return lines(
        ['*!WI'],
        [' 01               WA00-PRICE'],
        ['                  PICTURE S9(5)V99', '000001'],
        ['                    COMPUTATIONAL-3.', '000001'],
        ['*{WF DSL=GD DSP=G1 SEL=01 FOR=I LEV=1 DES=1 GRP=N'],
        [' 01                 G101.', '000002'],
        ['      10            G101-PRICE  PICTURE  S9(5)V99', '000002'],
        ['                    COMPUTATIONAL-3.', '000002'],
        ['*}'],
        ['*!MINE "KEPT"'],
        [' 01               COUNT-UP PIC 9.', 'TRACER'],
      );
    }
    if (!line.includes('F50-FN')) return line;
    return [
      ...lines(
        ['*N50BA.    NOTE *TRACE                              *.', 'TRACER'],
        [' F50BA.', 'lv12'],
        ['     ADD         1 TO COUNT-UP.', 'TRACER'],
        ['           IF    COUNT-UP > 5', 'DOT'],
        ['     DISPLAY     COUNT-UP', 'TRACER'],
        ['     PERFORM VARYING COUNT-UP FROM 1 BY 1 UNTIL COUNT-UP > 3'],
        ['        CONTINUE END-PERFORM.'],
        [' F50BA-FN. EXIT.', 'TRACER'],
      ),
      line,
    ];
  });

  test('comes back line for line', () => {
    expect(regenerated(cobol, 'leave')).toEqual(cobol);
    expect(recovered(cobol).findings).toEqual([]);
  });

  test("lines tagged with a Macro are that Macro's", () => {
    const { design, entity } = recovered(cobol);
    const macro = design.programs.find(({ kind }) => kind === 'M')!;
    expect(entity.macroCalls).toMatchObject([{ macro: 'TRACER' }]);
    expect(macro.work).toHaveLength(1);
    expect(macro.procedure.map(({ operator, level, type }) => `${operator} ${level}${type}`.trim())).toEqual([
      'N 12BL',
      'A',
      '99IT',
      'MES',
    ]);
  });

  test('micropatterns are expanded afresh', () => {
    const { design } = recovered(cobol);
    expect(design.segments.map(({ code }) => code)).toEqual(['GD01']);
    design.elements[0].internalFormat = 'S9(9)V99';
    expect(
      excerpt(cobolOf(writeExport(design)), '*!WI', '*!MINE').filter((line) => line.includes('S9(9)V99')),
    ).toHaveLength(2);
  });
});

test('programs generated from different states of a Segment each keep their own', () => {
  const at = (code: string, format: string) =>
    cobolOf([elements({ A: format, B: 'X' }), segment('IN00', ['A', 'B']), program(code), file('IN')]);
  const programs = { OLD: at('OLD', 'X(2)'), NEW: at('NEW', 'X(5)'), SAME: at('SAME', 'X(2)') };
  const design = mergeRecoveries(Object.values(programs).map((cobol) => recovered(cobol)));
  expect(design.elements.map(({ code }) => code)).toEqual(['A', 'B', 'A']);
  for (const [code, cobol] of Object.entries(programs))
    expect(cobolOf(writeExport(design), {}, code)).toEqual(cobol);
});
