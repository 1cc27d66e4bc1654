import { access, after, item, option, remove, set, type Edit, type Fields } from './harness.js';

/** A field of IBM's pages, its values, and the edits that give one of them to a program of the valid design. */
export interface FieldTrial {
  title: string;
  program: string;
  values: string[];
  edit(value: string): Edit[];
}

const blankOr = (letters: string) => ['', ...letters];

/** The trials of one record. `more` sets what the field needs in order to matter. */
const trialsOf =
  (heading: string, program: string, record: string) =>
  (
    title: string,
    field: string,
    values: string[],
    more: Fields | ((value: string) => Fields) = {},
    ...edits: Edit[]
  ): FieldTrial => ({
    title: `${heading}: ${title}`,
    program,
    values,
    edit: (value) => [
      ...edits,
      set(record, { ...(typeof more === 'function' ? more(value) : more), [field]: value }),
    ],
  });

const INDEXED = { organization: 'V', descriptionType: '', externalName: 'READ' };
const storage = (organization: string) => ({
  externalName: 'VGDATUWY'.includes(organization) ? 'READ' : 'LODB01',
});
const SUBSCHEMAS = [set('LO20.READER', { subschemas: '1' }), set('LO20.FINE', { subschemas: '10' })];

const SPECIFIC_PART = after(
  'BK00.TITLE',
  ['2', { code: 'BK10' }],
  item('010', 'BOOKNO'),
  item('020', 'FINE'),
);

const screen = trialsOf('Screen -CS', 'LDREAD', 'LDREAD.LO20');
const screenField = trialsOf('Screen field', 'LDREAD', 'LDREAD.FINE');
const client = trialsOf('Client -CS', 'LCLOAN', 'LCLOAN.call');
const server = trialsOf('Server -CS', 'LSBOOK', 'LSBOOK.BK00');
const serverList = trialsOf('Server -CS', 'LSLOAN', 'LSLOAN.LO10');
const serverCall = trialsOf('Server call in a Server', 'LSLOAN', 'LSLOAN.call');
const view = trialsOf('Logical View -CE', 'LSBOOK', 'LV20.TITLE');
const batch = trialsOf('Program -CD', 'LOB010', 'LOB010.BK');
const VARIANTS = ['', 'X0', 'X1', '3', '4', '5', '8', 'F', 'I', 'K', 'O', 'R', 'U'];
const variantOf = (heading: string, program: string): FieldTrial => ({
  title: `${heading}: variant`,
  program,
  values: VARIANTS,
  edit: (variant) => ['LS', 'LM', 'LC', 'LD'].map((dialog) => set(dialog, { variant })),
});

const firstReader = after(
  'LDREAD.FINE',
  access('', 'BK00', { reception: 'L', keySource: 'ZERO', key: 'BOOKNO', ...INDEXED }),
);

export const FIELD_TRIALS: FieldTrial[] = [
  screen('category', 'category', blankOr('RZ')),
  screen('reception', 'reception', blankOr('NLEMXSCTU')),
  screen('display', 'display', blankOr('NAU')),
  screen('generation limitation', 'limitation', blankOr('UP')),
  screen('organization', 'organization', [...'VDGATUWYH24CIMNOPQRS7'], storage),
  screen('description type of a file', 'descriptionType', blankOr('12E'), INDEXED),
  screen('description type under organization P', 'descriptionType', blankOr('12')),
  screen('control break of a file', 'controlBreak', blankOr('CER'), { ...INDEXED, category: 'R' }),
  screen('control break in SQL', 'controlBreak', blankOr('CER'), { category: 'R' }),
  screen(
    'subschema of a Pactables table',
    'subschema',
    blankOr('01'),
    { ...INDEXED, organization: 'G' },
    ...SUBSCHEMAS,
  ),
  screen('generate level', 'level', ['', '05', '10', '15', '99'], {}, firstReader),
  screenField('nature', 'nature', blankOr('VPFLOAX'), { label: 'FINE' }),
  screenField('presence', 'presence', blankOr('OPF')),
  trialsOf('Dialog complement', 'LCLOAN', 'LC.complement')(
    'error message file',
    'errorFileOrganization',
    blankOr('VWX'),
  ),
  variantOf('Screen', 'LDREAD'),
  client('reception of a Server call', 'reception', blankOr('NLEMXTUSC'), { display: '' }),
  client('display of a Server call', 'display', blankOr('NAU')),
  client('generation limitation of a Server call', 'limitation', blankOr('UP')),
  client('control break of a Server call', 'controlBreak', blankOr('CER')),
  client('subschema of a Server call', 'subschema', blankOr('1')),
  server('reception', 'reception', blankOr('NLEMXSCTU')),
  server('display', 'display', blankOr('NAU')),
  server('generation limitation', 'limitation', blankOr('UP')),
  server('organization', 'organization', [...'VDGAWHT'], (value) => ({
    ...storage(value),
    descriptionType: '1',
  })),
  server('description type of a file', 'descriptionType', blankOr('12E'), { segment: 'BK10' }, SPECIFIC_PART),
  serverList('control break in SQL', 'controlBreak', blankOr('CER')),
  serverCall(
    'organization',
    'organization',
    [...'2X'],
    {},
    remove('LSLOAN.LO10', 'LSLOAN.key', 'LSLOAN.method', 'LSLOAN.methodTitle', 'LSLOAN.body'),
  ),
  serverCall('reception', 'reception', blankOr('NLEMXTUSC')),
  serverCall('display', 'display', blankOr('NAU')),
  trialsOf('Logical View -CE', 'LCLOAN', 'LV10.BOOKNO')('data type, in a client', 'key', blankOr('U')),
  view('presence', 'presence', blankOr('OPF'), {}, after('LS', option('001', 'CHECKSER'))),
  view('transfer direction', 'direction', blankOr('CS')),
  view('transfer Segment', 'transferSegment', ['', 'BK00', 'LO10', 'ZZ99']),
  view('occurs', 'occurs', ['0', '3']),
  view('redefines', 'redefines', blankOr('R')),
  trialsOf('Logical View -CE', 'LSLOAN', 'LV10.MINFIN')('data type, in a Server', 'key', blankOr('EUR')),
  serverList('category', 'category', blankOr('RZ'), {}, remove('LSLOAN.key')),
  serverList('table or view', 'tableOrView', blankOr('TVX')),
  server('previous Segment', 'previous', ['', 'LV20', 'BK00', 'ZZ99']),
  server('access key', 'key', ['', 'BOOKNO', 'NOSUCH']),
  server('key source', 'keySource', ['', '1-LV20-BOOKNO', 'ZERO', '1-LV20-NOSUCH']),
  serverCall('generation limitation', 'limitation', blankOr('UP')),
  trialsOf('Database Block', 'LSLOAN', 'LODB01')('type', 'type', ['Q2', 'QP', 'QS', 'QY', 'QR']),
  trialsOf('Folder node', 'LMMAIN', 'LFLOAN.book')('cardinality', 'cardinality', [
    '0,1',
    '1,1',
    '0,N',
    '1,N',
    '2,3',
  ]),
  trialsOf('Monitor', 'LMMAIN', 'LM.organization')(
    'work file',
    'text',
    [...'VWX'].map((letter) => `WORKFILO=${letter}`),
  ),
  batch('access', 'access', [...'SRDX']),
  batch('I/O mode', 'ioMode', [...'IOREX']),
  batch('recording', 'recording', [...'FVUSX']),
  batch('description type', 'descriptionType', blankOr('1234X')),
  variantOf('Server', 'LSLOAN'),
  trialsOf('Monitor', 'LMMAIN', 'LMMAIN')('type', 'type', ['FM', 'MV', 'MS', 'MC']),
  variantOf('Monitor', 'LMMAIN'),
];
