import fc from 'fast-check';
import { generateProgram, printProgram } from '../../../src/generate/index.js';
import type { Profile } from '../../../src/design/model/index.js';
import { checkDesign } from '../../../src/rules/index.js';
import { nameFindings } from '../../../src/workflows/audit/generation.js';
import { record, repositoryOf } from '../../support/design.js';
import { gg } from '../sql/designs.js';
import { CUSTOMERS, DATA, DIALOG, ITEMS } from './designs.js';
import { block, call, element, macroCall, segment, server, view } from './support.js';

type Fields = Record<string, string | number>;

/** Draws values from a seeded list of numbers. */
function drawing(numbers: number[]) {
  let next = 0;
  const one = <T>(...values: T[]) => values[numbers[next++ % numbers.length]! % values.length]!;
  const chance = (inHowMany: number) => one(true, ...Array<boolean>(inHowMany - 1).fill(false));
  /** Mostly the usual value, and now and then one of the others. */
  const mostly = <T>(usual: T, ...others: T[]) => (chance(4) ? one(...others) : usual);
  return { one, chance, mostly };
}
type Draw = ReturnType<typeof drawing>;

// prettier-ignore
const OPTIONS = [
  'CHECKSER=YES', 'NULLMNGT=YES', 'VECTPRES=YES', 'LOCKMODE=OPTIMIST', 'LOCKMODE=PESSIMIST', 'BREAKDATE=YES', 'DATAERR=003',
  'ACCESERR=004', 'REFER=YES', 'NUVERS=V2', 'LGCOMM=02000', 'SERVBUFF=SB', 'PACSQL=YES', 'SQLALL=YES', 'SQLCA=YES',
  'SQLIND=YES', 'SQLREF=YES', 'DCPROC=YES', 'CURSUFF=YES', 'UPPER=NO', 'PACTABLE=TABLES', 'DYNAM=YES', 'HLPI=YES', 'CONNECT=NO',
];
const CALL_TYPES: Record<string, string> = { X0: 'CALL', X1: 'CHNG', 5: 'LINK' };
// prettier-ignore
const REFERENCES = [
  ...'BS ES BEGV CCNX OPEN USER LOCK CHKD CHUP SELC UNLK ERRV CLOS DCNX ENDV TRDT TRVW CHCK UPDT SLCT SQ SQLW RV10'.split(' '),
  'CHUP CATA SRVL TRAN', 'CHUP CATT SRVM CHCK', 'SELC CATR', 'SELC CATZ SRVA', 'CHKD CATR SRVL', 'SLCT TB10', 'CHCK TB10 ALIM',
  'TB10 R', 'TB10 RW', 'SQLD TB10', 'VW90 R1', 'VW90 R2',
];
const STATEMENTS = ['M 1 IK', 'GF', 'GT 05', 'GFT', 'ERU X1', 'XR TB10', "M 'L' OPER2", 'M GR-EG CATG'];

/** Two Segments that any organization can store, and the Blocks that make them tables. */
const stored = ({ one, chance }: Draw) => [
  element('SCORE', 'S9(4)', 'C'),
  record('E', { number: '010', value: one('(1 9)', ')0 10(', '5') }),
  element('LOWEST', 'S9(3)'),
  record('A', { code: 'TB' }),
  ...segment('TB10', [
    { element: 'CUSTNO', key: 'A', column: 'CUST_NO' },
    { element: 'CUSNAM', subschemas: '1' },
    'GRADE',
    { element: 'SINCE', subschemas: '10' },
    'SCORE',
  ]),
  ...gg([
    ...(chance(3) ? ['SQL R', "WHERE ADD SQL-GRADE <> 'x'"] : []),
    ...(chance(4) ? ['SQL DC', 'ORDER SQL-CUSNAM'] : []),
    ...['SQL EX BEST', 'WHERE SQL-SCORE BETWEEN 1 AND 5', "SQL-GRADE = 'A'"],
    ...['SQL D1 DC FOUR', 'ORDER SQL-SCORE', 'SQL P1 P FOUR', 'SQL R1 RN FOUR', 'SQL C1 CL FOUR'],
  ]),
  record('A', { code: 'TL' }),
  ...segment('TL10', [{ element: 'TLKEY', groupSize: 2 }, 'CUSTNO', 'LINENO', 'ITEMNO', 'QTY']),
  record('L1', {
    code: 'SHDB',
    type: one('Q2', 'Q2', 'QP', 'QS', 'QY', 'QR'),
    externalName: one('', 'SHOP'),
  }),
  record('L4', { number: '010', objectType: 'T', segment: 'TB10', externalName: 'BUYER' }),
  record('A', { code: 'SB' }),
  ...segment('SB00', ['CALLS']),
  ...segment('SB10', ['GRADE']),
  ...segment('SB20', ['LABEL']),
];

function logicalView({ one, chance, mostly }: Draw) {
  const field = (code: string, more: Fields = {}) => ({
    element: code,
    presence: one('', '', 'O', 'P', 'F'),
    direction: mostly('', 'C', 'S'),
    transferSegment: chance(6) ? one('TB10', 'TL10', 'CU00') : '',
    ...more,
  });
  const parameters = chance(3) ? [{ element: 'LOWEST', key: 'E' }] : [];
  const head = [field('CUSTNO', { key: one('U', 'U', '') }), field('CUSNAM'), field('SINCE')];
  const item = chance(4) ? [field('IT00')] : [field('ITEMNO', { key: mostly('', 'U') })];
  const row = [field('LINENO', { key: 'U' }), ...item, field('QTY'), field('GRADE'), field('SCORE')];
  const extras = [
    ...(chance(5) ? [{ element: 'INITL', format: 'X', redefines: 'R' }] : []),
    ...(chance(5) ? [field('CALLS', { occurs: 2 })] : []),
  ];
  const shape = one('single', 'rows', 'rows', 'structure', 'group');
  const group = (more: Fields) => ({ element: 'ROWS', groupSize: row.length, ...more });
  const bottom = shape === 'structure' && chance(2) ? [head.pop()!] : [];
  const middle =
    { structure: [group({ key: 'R' })], group: [group({ presence: one('', 'O') })] }[shape] ?? [];
  const lines = [...parameters, ...head, ...extras, ...middle, ...row, ...bottom];
  return [record('A', { code: 'RV', type: 'V' }), ...segment('RV10', lines, shape === 'single' ? 0 : 2)];
}

function storedCall(
  { one, chance, mostly }: Draw,
  code: string,
  category: string,
  previous: string,
  variant: string,
) {
  const organization = one('H', 'H', 'H', 'V', 'V', 'V', 'D', 'G', 'W', 'A');
  const names: Record<string, string> = {
    H: 'SHDB',
    V: variant === '5' ? one(`${code}0512`, `${code.slice(0, 2)} XY010`) : one('', `${code}F`),
    D: 'DBPCB',
    G: 'TABS',
  };
  const types = { V: ['', '1', '2', 'E'], G: ['1', 'E'], W: ['', '1', 'E'] }[organization] ?? ['1'];
  const source = (key: string) => one('', `1-RV10-${key}`, `1-RV10-${key}`, '7');
  const line = (number: string, key: string, more: Fields = {}) =>
    call(code, {
      category,
      number,
      key,
      keySource: source(key),
      controlBreak: mostly('', 'C', organization === 'H' ? 'E' : 'C', 'R'),
      ...more,
    });
  const head = {
    organization,
    previous,
    reception: one('', 'N', 'L', 'E', 'M', 'X', 'S', 'C', 'T', 'T'),
    display: one('', 'N', 'A', 'A', 'A'),
    limitation: chance(7) ? one('U', 'P') : '',
    descriptionType: one(...types),
    externalName: names[organization] ?? '',
    subschema: 'HG'.includes(organization) ? mostly('', '1', '0', '5') : '',
  };
  if (code === 'TB10') {
    const secondary = organization === 'V' && chance(4);
    if (!secondary) return [line('00', 'CUSTNO', head)];
    const { reception, display, ...file } = head;
    const use = { reception, display };
    return [
      line('00', 'CUSTNO', { ...file, controlBreak: '', keySource: '' }),
      line('01', 'CUSNAM', { ...use, subschema: one('2', '3'), keySource: '1-RV10-CUSNAM' }),
    ];
  }
  const members = organization === 'H' || (organization === 'V' && chance(3));
  if (members) return [line('00', 'CUSTNO', head), line('01', 'LINENO')];
  const group = line('00', 'TLKEY', { ...head, keySource: '', controlBreak: '' });
  return chance(2) ? [group] : [group, line('01', 'CUSTNO'), line('02', 'LINENO')];
}

/** The same -CS lines in another category, with another Reception and Display. */
function inAnotherCategory({ one }: Draw, lines: string[], category: string) {
  const other = one(...[' ', 'R', 'Z'].filter((letter) => letter.trim() !== category));
  const use = one('L ', 'EA', ' A', 'MA', 'C ');
  return lines.map(
    (line) => ` H3${other}${line.slice(4, 11)}${line.slice(11, 13).trim() ? use : '  '}${line.slice(13)}`,
  );
}

function serverCall({ one, chance, mostly }: Draw) {
  const [repositorySegment, externalName, key] = one(
    ['VW30', 'SHITEM', 'ITEMNO'],
    ['VW10', 'SHCUST', 'CUSTNO'],
  );
  const keyed = chance(2) && {
    key: key!,
    keySource: one('', `1-RV10-${key}`, '7'),
    controlBreak: mostly('', 'C'),
  };
  return [
    ...(chance(5)
      ? [call('VW90', { category: 'Z', organization: 'S', repositorySegment: repositorySegment! })]
      : []),
    call('VW90', {
      category: one('', 'R', 'R'),
      organization: one('2', '2', 'X'),
      reception: one('', 'L', 'E', 'M', 'X', 'T', 'U'),
      display: one('', 'A', 'A', 'U'),
      limitation: chance(10) ? one('U', 'P') : '',
      previous: 'RV10',
      repositorySegment: repositorySegment!,
      externalName: externalName!,
      ...keyed,
    }),
  ];
}

function specificCode({ one, chance }: Draw, hasMethods: boolean) {
  const placed = [...'ABCD'].flatMap((letter) =>
    chance(2)
      ? [
          ...block(
            `50${letter}A`,
            one('10', '15') + one('*A', '*P', '*C', '*R') + one(...REFERENCES),
            one(...STATEMENTS),
          ),
          ...(chance(4) ? block(`50${letter}B`, one('10BL', '20BL', "20ITIK = '1'"), 'M 0 IK') : []),
        ]
      : [],
  );
  const whole = one(
    macroCall('££80EX', '00', 'BA/TB10/EX/BEST/', 'THE BEST/'),
    block('80BA', '10*RTB10 EX BEST', 'M 0 IK'),
  );
  const four = ['D1', 'P1', 'R1', 'C1'].flatMap((code, rank) =>
    macroCall('££80EX', `1${rank}`, `C${'ABCD'[rank]}/TB10/${code}/FOUR/`, 'IN FOUR/'),
  );
  return [
    ...(chance(2)
      ? macroCall('££USER', '00', `${one('45', '50')}/ZA/15/A SERVICE/`, one('ONE/', "L'ETAT/"))
      : []),
    ...(chance(4) ? [] : block('50', '05*CRV10')),
    ...placed,
    ...(chance(2) ? block('50ZB', '15*CTWO', 'M 1 IK') : []),
    ...(hasMethods && chance(2) ? whole : []),
    ...(hasMethods && chance(4) ? four : []),
    ...(chance(5) ? block('90AA', '10BL', 'M 0 IK') : []),
  ];
}

function component(draw: Draw, variant: string) {
  const { one, chance } = draw;
  const type = chance(8) ? one('IT', 'E', 'SI', 'ST') : 'S';
  const entered = OPTIONS.filter((text) => chance(text === 'CHECKSER=YES' ? 2 : 6));
  if (entered.includes('SERVBUFF=SB') && chance(2)) entered.push(`SEGMBUFF=${one('10', '20', '00')}`);
  if (CALL_TYPES[variant] && chance(3)) entered.push(`CALLTYPE=${CALL_TYPES[variant]}`);
  const head = [
    server('SHTEST', { variant, type }),
    ...entered.map((text, rank) => record('V3', { kind: 'O', number: `${100 + rank}`, type: 'O', text })),
  ];
  if (type === 'IT') return [...head, call('VW30', { organization: '2', externalName: 'SHITEM' })];
  if (type === 'E')
    return [...head, call('EM00', { organization: one('V', 'W'), externalName: 'MSGF', key: 'ERKEY' })];
  if (type !== 'S')
    return [...head, call('TB10', { organization: 'H', externalName: 'SHDB', key: 'CUSTNO' })];
  const category = one('', 'R', 'R', 'Z');
  const buyer = chance(8) ? [] : storedCall(draw, 'TB10', category, 'RV10', variant);
  const follows = buyer.length > 0 && chance(2);
  const second = chance(5);
  const lines = chance(2)
    ? storedCall(
        draw,
        'TL10',
        follows ? category : one('', 'R', 'Z'),
        follows ? 'TB10' : second ? 'RV11' : 'RV10',
        variant,
      )
    : [];
  return [
    ...head,
    view('RV10'),
    ...(second ? [call('RV11', { organization: 'S', repositorySegment: 'VW20' })] : []),
    ...buyer,
    ...(chance(6) ? inAnotherCategory(draw, buyer, category) : []),
    ...lines,
    ...(chance(3) ? serverCall(draw) : []),
    ...specificCode(
      draw,
      buyer.some((line) => line.includes('SHDB')),
    ),
  ];
}

/** A design of SHTEST, given by its own records. */
export const withShop = (own: string[]) => [...DATA, ...DIALOG, ...CUSTOMERS, ...ITEMS, ...own];

/** Designs of the Server SHTEST, over all the values of its -CS lines, of its View's lines and of its options. */
export const randomServers = fc
  .array(fc.noBias(fc.nat(1_000_000)), { minLength: 400, maxLength: 400 })
  .map((numbers) => {
    const draw = drawing(numbers);
    const variant = draw.one('', '', '', 'X0', 'X0', 'X1', 'X1', '5');
    const own = [...stored(draw), ...logicalView(draw), ...component(draw, variant)];
    const profile = { target: draw.one('rpp', 'pacbase'), tags: draw.mostly('pacbase', 'rpp') } as const;
    return { own, records: withShop(own), profile };
  });

/** The Servers of some random designs, less those that have an error finding. */
export const acceptedServers = (seed: number, numRuns: number) =>
  accepted(fc.sample(randomServers, { seed, numRuns }));

export function accepted(designs: { own: string[]; records: string[]; profile: Partial<Profile> }[]) {
  return designs.flatMap(({ own, records, profile }) => {
    const repository = repositoryOf(records);
    const program = generateProgram(repository.all('components', 'SHTEST')[0]!, repository, { profile });
    const findings = [...program.findings, ...checkDesign(repository), ...nameFindings(program)];
    return findings.some(({ severity }) => severity === 'error')
      ? []
      : { own, findings, text: printProgram(program) };
  });
}
