import fc from 'fast-check';
import { OPTIONS, type OptionTarget } from '../../../src/design/options/options-table.js';
import { elements, p, segment } from '../../support/batch.js';
import { record } from '../../support/design.js';
import { DATA, call, component, fields, options, partsServer } from './designs.js';

const one = fc.constantFrom;
/** Mostly a usual value, and now and then one of the others. */
const mostly = <T>(usual: T[], rare: T[], odds = 8) =>
  fc.oneof({ arbitrary: one(...usual), weight: odds }, { arbitrary: one(...rare), weight: 1 });

/** A file with a common part and a key of two items, Views of every shape, and Data Elements with ranges. */
const MORE = [
  ...elements({ RATE: '9V99' }),
  record('E', { number: '010', value: ')0 1.5)' }),
  record('E', { number: '020', value: '(2 9(' }),
  record('C', { code: 'BONUS', type: 'R', parent: 'RATE' }),
  record('A', { code: 'MO' }),
  ...segment('MO00', [{ element: 'MOKEY', groupSize: 2 }, 'SHELF', 'PARTNO']),
  ...segment('MO10', ['COUNT', 'MOVED']),
  ...segment(
    'PV20',
    [
      { element: 'GRADE', key: 'E' },
      'SHELF',
      { element: 'ROW', key: 'R', groupSize: 2 },
      { element: 'PARTNO', key: 'U' },
      'PRICE',
      'COUNT',
    ],
    4,
  ),
  ...segment('PV30', [{ element: 'PARTNO', key: 'U' }, 'LABEL', { element: 'PRICE', occurs: 2 }]),
  record('H1', { code: 'SVMORE', type: 'S', externalName: 'MOREVIEW' }),
  ...options('CHECKSER=NO', 'LGCOMM=00200'),
  call('PV20', { organization: 'S' }),
  call('PV30', { organization: 'S' }),
  component('SVINIT', 'IT'),
  component('SVERRS', 'E'),
  call('EM00', { key: 'ERKEY', organization: 'V', externalName: 'MESSAGES' }),
];

const STORED = ['V', 'V', 'H', 'H', 'W', 'G', 'D'];
const SEGMENTS = {
  PA00: { keys: ['PARTNO'], items: ['PARTNO', 'LABEL', 'PRICE', 'GRADE', 'MOVED'], usual: STORED },
  SH00: { keys: ['SHELF'], items: ['SHELF', 'PLACE'], usual: STORED },
  MO10: { keys: ['MOKEY', 'SHELF', 'PARTNO'], items: ['COUNT', 'SHELF'], usual: ['V'] },
  PV10: { keys: ['PARTNO'], items: ['PARTNO', 'LABEL', 'PRICE'], usual: ['X'] },
  PV20: { keys: ['PARTNO'], items: ['SHELF', 'PRICE', 'COUNT'], usual: ['X'] },
  PV30: { keys: ['PARTNO'], items: ['LABEL'], usual: ['X'] },
};
type Code = keyof typeof SEGMENTS;
const SQL = [...'H2CIMNOPQRS47'];

const use = one(...(Object.keys(SEGMENTS) as Code[])).chain((code) => {
  const { usual } = SEGMENTS[code];
  const isView = usual[0] === 'X';
  return fc.record({
    code: fc.constant(code),
    organization: usual === STORED ? mostly(usual, [...SQL, ...'ATUY'], 2) : one(...usual),
    category: one('', 'R', 'R', 'Z'),
    reception: one('', ...(isView ? 'NLEMXTU' : 'NLEMXSCT')),
    display: one('', ...(isView ? 'NAAU' : 'NAA')),
    limitation: mostly([''], ['U', 'U', 'P'], isView ? 60 : 4),
    descriptionType: mostly(isView ? ['1', ''] : ['', '1'], ['2', 'E'], isView ? 60 : 8),
    controlBreak: mostly([''], ['C', 'C', 'C', 'E', 'R']),
    subschema: mostly([''], ['1', '2'], 40),
    level: one('', '', '15', '06'),
    chained: fc.boolean(),
    sourced: mostly([true], [false], 3),
  });
});

const ELEMENTS = 'PARTNO LABEL PRICE GRADE MOVED SHELF PLACE COUNT BONUS ACTION OPCODE ERMSG TITLE'.split(
  ' ',
);
const field = fc.record({
  element: one(...ELEMENTS),
  category: one('', 'R', 'Z'),
  nature: one('V', 'V', '', 'P', 'F'),
  presence: one('', '', 'O', 'P', 'F'),
  updates: fc.boolean(),
});

/** Values for the options that are no flag and have no list of choices. */
const VALUES: Record<string, string[]> = {
  BASE: ['STOCK', 'THREAD'],
  INITSERV: ['SVINIT'],
  LGCOMZS: ['00200', '32000'],
  LTHENATT: ['300', '2000'],
  LTHREPET: ['1000'],
  LTHSCREEN: ['900', '6000'],
  NUVERS: ['V2'],
  SERVBUFF: ['SB'],
  TERMSERV: ['SVINIT'],
  WAITINT: ['5'],
  WAITINT1: ['0005'],
};

/** Any option of a kind of program. Those that change its COBOL come up most. */
function optionsOf(target: OptionTarget) {
  const entries = (acting: boolean) =>
    OPTIONS.filter(
      ({ targets, acts }) => targets.includes(target) && acts.includes(target) === acting,
    ).flatMap(({ name, values, default: usual }) =>
      (VALUES[name] ?? values.choices ?? []).flatMap((value) =>
        value === usual && !VALUES[name] ? [] : `${name}=${value}`,
      ),
    );
  const entry = mostly(
    entries(true).filter((text) => !text.startsWith('WORKFIL')),
    entries(false),
  );
  return fc.uniqueArray(entry, { selector: (text) => text.split('=')[0], maxLength: 10, size: 'max' });
}

const variant = mostly(['', 'X0', 'X0', 'X1'], ['X2', 'X4', '5', 'F', 'O', 'R', 'U']);

/** Specific lines that use the names and the operators of a Screen. */
const SPECIFIC = [
  ['M', "'4' GR-EG", '99IT', "CATG = 'E'"],
  ['M', "'4' SCR-ER"],
  ['M', "'Y' CATM", '99IT', 'INA + INR + INZ > INT - IER'],
  ['MES', 'CURPOS CPOSN'],
  ['M', "'F' DE-AT (5 1)"],
  ['M', 'SPACE LE00-ERMSG'],
  ['M', "'5' PR-ND-PRICE O-RAND-PRICE"],
  ['OSC', 'CLNEXT', '99IT', "I-PFKEY = '03'"],
  ['OSD', 'CLNEXT'],
  ['ERU', 'AB01'],
];

const screen = fc
  .record({
    variant,
    type: one('', '', 'C'),
    uses: fc.uniqueArray(use, { selector: ({ code }) => code, maxLength: 3 }),
    shown: fc.uniqueArray(field, { selector: ({ element }) => element }),
    commonArea: one('', 'CA'),
    errorFileOrganization: one('', '', 'V', 'W'),
    specific: fc.subarray(SPECIFIC, { maxLength: 4 }),
  })
  .chain((drawn) => optionsOf(drawn.type ? 'client' : 'screen').map((chosen) => ({ ...drawn, chosen })))
  .map(({ variant, type, uses, shown, chosen, specific, ...complement }) => {
    const calls = uses.flatMap(({ code, chained, sourced, controlBreak, ...rest }, rank) => {
      const previous =
        (chained && uses.slice(0, rank).find(({ category }) => category === rest.category)?.code) || '';
      const names: Record<string, string> = { X: code === 'PV10' ? 'SVPART' : 'SVMORE', V: `${code}FILE` };
      const externalName = SQL.includes(rest.organization) ? 'STOCK' : (names[rest.organization] ?? '');
      return SEGMENTS[code].keys.map((key, line) =>
        call(code, {
          category: rest.category,
          number: `0${line}`,
          key,
          keySource: sourced && key !== 'MOKEY' ? `I-RAND-${key}` : '',
          ...(line === 0 && { ...rest, previous, externalName, controlBreak }),
        }),
      );
    });
    const rows = shown.map(({ element, category, nature, presence, updates }, rank) => {
      const tied = uses.find(({ code }) => SEGMENTS[code].items.includes(element))?.code ?? '';
      const more = { presence, repeat: 3, displaySegment: tied, updateSegment: updates ? tied : '' };
      const kind = { ACTION: 'A', OPCODE: 'O' }[element] ?? nature;
      return (
        element === 'TITLE'
          ? ['', category, 1, 2, 'L', { label: "TODAY'S PARTS", repeat: 3 }]
          : [element, category, 3, 1 + rank * 6, kind, more]
      ) as Parameters<typeof fields>[0];
    });
    return {
      code: 'CLRAND',
      records: [
        ...partsServer(variant),
        ...MORE,
        component('CL', type, variant),
        record('H4', complement),
        ...options(...chosen),
        component('CLRAND', type),
        ...fields(...rows),
        ...calls,
        ...(specific.length > 0 ? [p('07AA000', 'N', 'SPECIFIC', '10BL')] : []),
        ...specific.map((line, rank) => p(`07AA1${rank}0`, ...line)),
      ],
    };
  });

const monitor = fc
  .record({
    variant,
    type: mostly(['MV', 'FM', 'MS'], ['MC']),
    organization: one('V', 'H', 'W'),
    chosen: optionsOf('monitor'),
    attachment: one('', 'folder', 'LOCATION=SVMON-TEST', 'MONSER=SVMON'),
    ofServers: fc.subarray(['ERRSERV=SVERRS', 'CALLTYPE=CALL', 'DATAERR=3']),
  })
  .map(({ variant, type, organization, chosen, attachment, ofServers }) => ({
    code: 'SVMON',
    records: [
      ...partsServer(
        variant,
        ...ofServers,
        ...chosen.filter((text) => text.startsWith('SERVBUFF')),
        ...(attachment.includes('=') ? [attachment] : []),
      ),
      ...MORE,
      component('SVMON', type),
      ...options(
        `WORKFILB=${organization === 'H' ? 'STOCK' : 'WORKFILE'}`,
        'WORKFILS=WK00',
        `WORKFILO=${organization}`,
        ...chosen,
      ),
      ...(attachment === 'folder'
        ? [
            record('F1', { code: 'PARTS', monitor: 'SVMON' }),
            record('F2', { number: '010', view: 'PV10', server: 'SVPART' }),
          ]
        : []),
    ],
  }));

/** Designs of a Screen, a TUI client or a monitor, with the code of that program. Some are invalid. */
export const designs = fc
  .oneof({ arbitrary: screen, weight: 3 }, { arbitrary: monitor, weight: 1 })
  .map(({ code, records }) => ({ code, records: [...DATA, ...records] }));
