import fc from 'fast-check';
import { elements, file, p, profile, program, segment, w } from '../support/batch.js';
import { record } from '../support/design.js';

const FORMATS = {
  KEYA: 'X(3)',
  KEYB: '9(4)',
  NAME: 'X(20)',
  AMOUNT: 'S9(7)V99 3',
  COUNT: 'S9(4) C',
  BORN: 'S',
  BIG: 'S9(13)V(3) 3',
  FLAG: 'X',
  DUE: 'E',
  RATE: 'S9V9(4) X',
};
const DATA = Object.keys(FORMATS).slice(2);
const pick = fc.constantFrom;
const number = (value: number, width = 3) => String(value).padStart(width, '0');

/** -CE lines: some Data Elements, with a group, an OCCURS, a REDEFINES or a filler among them. */
const segmentLines = fc
  .tuple(
    fc.shuffledSubarray(DATA, { minLength: 2, maxLength: 5 }),
    fc.boolean(),
    pick(0, 0, 3),
    fc.boolean(),
    fc.boolean(),
    fc.boolean(),
  )
  .map(([names, grouped, occurs, redefines, filler, value]) => [
    ...(grouped ? [{ element: 'GROUP', groupSize: 2, occurs }] : []),
    ...names.map((element, rank) => ({ element, occurs: rank === 1 ? occurs : 0 })),
    ...(value ? [{ element: 'OWN', format: 'X(2)', value: "'AB'" }] : []),
    ...(value && redefines ? [{ element: 'OTHER', format: '99', redefines: 'R' }] : []),
    ...(filler ? [{ element: 'FILLER', format: 'X(7)' }] : []),
  ]);

const KINDS = {
  plain: {},
  blocked: { block: '00010', unit: 'D' },
  breaks: { breakLevel: 2, sortKeys: 'AB' },
  matched: { syncLevel: 2, sortKeys: 'AB' },
  both: { syncLevel: 1, breakLevel: 1, sortKeys: 'A' },
  output: { ioMode: 'O', usage: 'D' },
  extended: { ioMode: 'E', usage: 'D', organization: 'V', fileStatus: 'XX00STATUS' },
  indexed: { organization: 'V', access: 'R', ioMode: 'R', accessKey: 'KEYA', fileStatus: 'XX00STATUS' },
  browsed: { organization: 'I', access: 'S', accessKey: 'KEYA' },
  table: { usage: 'T' },
  area: { organization: 'W', ioMode: '' },
  values: { organization: 'W', ioMode: '', descriptionType: '2' },
  grouped: { organization: 'L', ioMode: '', placement: 'XM', descriptionType: '3', level: '2' },
};

const dataStructure = fc.record({
  kind: pick(...(Object.keys(KINDS) as (keyof typeof KINDS)[])),
  common: segmentLines,
  specific: fc.array(segmentLines, { maxLength: 2 }),
});

const NAMES = ['WA00-AMOUNT', 'WA00-COUNT', 'TB00-KEYB (J)', 'X OF Y'];
const name = pick(...NAMES);
const value = pick(...NAMES, 'ZERO', '12', "'A B'", "'IT''S'", "'. TO'");
const condition = fc
  .tuple(pick('IK', 'WA00-COUNT'), pick('=', 'NOT =', '<', '>'), value)
  .map((words) => words.join(' '));

const statement: fc.Arbitrary<string[][]> = fc.oneof(
  fc
    .tuple(pick('M', 'A', 'S', 'MP', 'DV'), value, name)
    .map(([operator, from, to]) => [[operator, `${from} ${to}`]]),
  fc.tuple(value, name).map(([from, to]) => [
    ['M', from],
    ['', to],
  ]),
  fc.tuple(pick('MES', 'CAL', 'INI'), value).map((line) => [line]),
  fc
    .tuple(pick('ADI', 'ADS', 'ADM', 'ADE', 'ADF', 'TIF'), name, name)
    .map(([operator, from, to]) => [[operator, `${from} ${to}`]]),
  pick(
    [['P', 'F95AA']],
    [['P', 'F95AA F96-FN']],
    [['GT', '']],
    [['GB', '']],
    [['GFT', '']],
    [['GDI', '']],
    [['ADT', '']],
    [['ADC', 'WA00-COUNT']],
    [['TIM', '']],
    [['CON', '']],
    [['AD', 'IS WA00-COUNT X']],
    [['DAO', 'X 3 Y']],
    [['MA', "'*' X"]],
    [['*', ' A COMMENT']],
    [['COB', 'SET X UP BY 1']],
    [['SCH', 'TB00-KEYB WA00-COUNT']],
    [
      ['MES', "'A LITERAL THAT RUNS TO THE END"],
      ['', "' AND ON' X"],
    ],
    [
      ['EXQ', 'DELETE FROM T'],
      ['', "  WHERE C = 'X.'"],
    ],
    [['EXC', 'RETURN']],
    [['SCO', '']],
  ),
);

const sentence = fc.record({
  tests: fc.array(fc.tuple(pick('AN', 'OR'), condition), { maxLength: 2 }),
  beside: fc.boolean(),
  then: fc.array(statement, { minLength: 1, maxLength: 3 }),
  otherwise: fc.option(statement),
});
const block = fc.record({
  type: pick('BL', 'BL', 'IT', 'IT', 'EL', 'DW', 'DU', 'DO', 'CO'),
  deeper: fc.integer({ min: -2, max: 1 }),
  test: condition,
  more: fc.boolean(),
  body: fc.array(sentence, { maxLength: 3 }),
});

type Value<T> = T extends fc.Arbitrary<infer V> ? V : never;

function bodyLines(key: string, body: Value<typeof sentence>[]) {
  const rows = body.flatMap(({ tests, beside, then, otherwise }, rank) => {
    const statements = then.flat();
    // Conditions can stand beside statements, or on lines of their own. A comment beside one would be fault EC5.
    const lines =
      beside && statements.length >= tests.length && statements.every(([operator]) => operator !== '*')
        ? statements
        : [...tests.map(() => ['', '']), ...statements];
    const opening = lines.map(([operator, operands], index) => [
      operator,
      operands,
      index === 0 ? (tests[0] ? '99IT' : rank > 0 ? '99BL' : '') : (tests[index]?.[0] ?? ''),
      tests[index]?.[1] ?? '',
    ]);
    const closed = then.some(([[operator]]) => /^(?:G|SCH|\*)/.test(operator));
    return [
      ...opening,
      ...(tests[0] && otherwise && !closed
        ? otherwise.map(([operator, operands], index) => [operator, operands, index === 0 ? '99EL' : '', ''])
        : []),
    ];
  });
  return rows.map(([operator, operands, structure, test], rank) =>
    p(key + number(100 + rank * 10), operator, operands, structure, test),
  );
}

function functionLines(code: string, blocks: Value<typeof block>[]) {
  const open: { level: number; type: string }[] = [];
  let level = 5;
  return [
    p(`${code}  000`, 'N', 'A FUNCTION', '05BL'),
    ...blocks.flatMap((chosen, rank) => {
      level = Math.max(10, level + 5 * chosen.deeper);
      const sibling = open.find((other) => other.level === level);
      while ((open.at(-1)?.level ?? 0) >= level) open.pop();
      const branch = open.at(-1)?.type === 'CO';
      const type = chosen.type === 'EL' && (sibling?.type !== 'IT' || branch) ? 'BL' : chosen.type;
      open.push({ level, type });
      const key = `${code}${'BCDEFGH'[rank]}A`;
      const test =
        { BL: '', EL: '', DO: chosen.more ? '9 1 -1' : '1 WA00-COUNT', CO: 'IK' }[type] ??
        (branch && type === 'IT' ? "'1'" : chosen.test);
      const second = chosen.more && /IT|DW|DU/.test(type) ? [p(`${key}010`, '', '', 'OR', test)] : [];
      return [
        p(`${key}000`, 'N', `BLOCK ${rank}`, `${level}${type}`, test),
        ...second,
        ...bodyLines(key, chosen.body),
      ];
    }),
  ];
}

const options = fc.record({
  layout: pick('native', 'formatted'),
  titles: pick('commented', 'live', 'label', 'absent'),
  language: pick('french', 'english'),
  compiler: pick('ibm', 'ibm-osvs', 'microfocus'),
  quote: pick('single', 'double'),
  constants: pick('60', '87'),
  sequenceStep: pick('100', '10'),
  decimalPoint: pick('period', 'comma'),
  callComments: pick('yes', 'no'),
  identification: pick('live', 'commented', 'absent'),
});

const REPORT = [
  record('R1', { code: 'ED2', pageLines: 55 }),
  record('R2', { number: 1, part: 2, text: '  A TITLE' }),
  record('R3', { code: 'BB', number: '000', pageSkip: '*', condition: "IK = '1'" }),
  record('R3', { code: 'BB', number: '010', condition: 'OR IK = 2' }),
  ...Array.from({ length: 9 }, (_, rank) =>
    record('R4', {
      category: 'BB',
      number: number(rank + 1),
      structure: rank % 3,
      label: rank % 2,
      skip: 1 + (rank % 2),
    }),
  ),
  record('R5', { structure: 2, position: 5, element: 'AMOUNT', format: 'ZZZBZZ9', blankWhenZero: 'Z' }),
  record('R5', { structure: 2, position: 12, element: 'NAME' }),
  record('R6', { structure: 2, number: '010', operation: 'M', target: 'NAME', source: 'W-WA00-NAME' }),
];

/** The records of a valid batch design. */
export const randomDesign = fc
  .record({
    options,
    files: fc.array(dataStructure, { maxLength: 4 }),
    called: fc.option(fc.tuple(segmentLines, pick('', '1', '2'), pick('1', '2'))),
    functions: fc.uniqueArray(
      fc.tuple(pick('0B', '02', '50', '7A', '95'), fc.array(block, { maxLength: 6 })),
      { selector: ([code]) => code, maxLength: 3 },
    ),
    report: fc.boolean(),
    breakDates: fc.boolean(),
    macro: fc.boolean(),
  })
  .map(({ options, files, called, functions, report, breakDates, macro }) => {
    const codes = ['AA', 'KB', 'MC', 'ZD'];
    const keys = [
      { element: 'KEYA', key: 'A' },
      { element: 'KEYB', key: 'B' },
    ];
    return [
      elements(FORMATS),
      ...files.flatMap(({ kind, common, specific }, rank) => [
        segment(`${codes[rank]}00`, [...keys, ...common], kind === 'table' ? 50 : 0),
        ...(kind === 'table'
          ? []
          : specific.map((lines, index) =>
              segment(`${codes[rank]}${index + 1}0`, lines, kind === 'grouped' ? 12 : 0),
            )),
      ]),
      called ? segment('WW10', called[0]) : [],
      report ? REPORT : [],
      program('RANDMC', 'M'),
      w('$1100', '01               $100-TOTAL PIC S9(9) VALUE ZERO.'),
      p('$2ZZ000', 'N', 'FROM A MACRO', '10BL'),
      p('$2ZZ100', 'A', '$3 $100-TOTAL'),
      program('RANDOM'),
      profile(options),
      breakDates ? record('V3', { kind: 'O', number: '010', type: 'O', text: 'BREAKDATE=YES' }) : [],
      files.map(({ kind }, rank) => file(codes[rank], KINDS[kind]).replace('XX00', `${codes[rank]}00`)),
      report ? file('ED', { ioMode: 'O', usage: 'I' }) : [],
      macro ? record('M', { macro: 'RANDMC', number: '00', values: 'TT/50/WA00-COUNT/' }) : [],
      w('WA100', '01               WA00-AMOUNT', { type: 'I' }),
      w('WA110', '01               WA00-COUNT VALUE ZERO', { type: 'I' }),
      w('WA120', '01               WA00-DUE', { type: 'I' }),
      w('WA130', 'A COMMENT', { type: '*' }),
      w('WB100', '01               TB00.'),
      w('WB110', '  05             TB00-KEYB', { type: 'I', tableSize: '00020' }),
      called
        ? w('WW100', `                 DSL=WW SEL=10 DES=${called[1]} LEV=${called[2]}`, { type: 'F' })
        : [],
      w('20100', "01               LATE PIC X(4) VALUE 'LATE'."),
      ...functions.map(([code, blocks]) => functionLines(code, blocks)),
    ];
  });
