import type { EntityKind } from '../../design/model/index.js';
import type { Kind, KindName } from './kinds.js';
import type { FieldLayout } from './layout.js';

/** What the values of a field look like. It lets `repac learn` place a field that no COBOL shows. */
export interface Form {
  type: 'letters' | 'lineNumber' | 'count' | 'picture' | 'word' | 'text';
  /** For `letters`, the values that are known. The rules, not this table, say which are valid. */
  values?: readonly string[];
  /** For a word, the entities that it names. */
  refers?: readonly EntityKind[];
  /** What most values of a word or a text match. */
  pattern?: RegExp;
  /** True when other text hardly ever matches the pattern. */
  distinctive?: boolean;
  /** True when the field is seldom blank. */
  usual?: boolean;
  /** True when the COBOL does not show it, so that recovery makes a value up. */
  madeUp?: boolean;
  /** True when the blanks at its start change the COBOL. */
  indented?: boolean;
}

/** One letter a value, or values between blanks. */
const letters = (values: string): Form => ({
  type: 'letters',
  values: values.includes(' ') ? values.split(' ') : [...values],
});
const word = (pattern: RegExp): Form => ({ type: 'word', pattern });
const text = (pattern: RegExp): Form => ({ type: 'text', pattern });
const names = (...refers: EntityKind[]): Form => ({ type: 'word', refers });
const usual = (form: Form): Form => ({ ...form, usual: true });

const NUMBER: Form = { type: 'lineNumber' };
const MADE_UP_NUMBER: Form = { ...NUMBER, usual: true, madeUp: true };
const PICTURE: Form = { type: 'picture' };
const INDENTED: Form = { type: 'text', indented: true };
const USAGE = letters('DCRF0123456789GHIJNOPQTUWXYZ');
const KEY = word(/^[\w$]{2}$/);
const VARIANT = letters('X N C X0 XC N0 00 0C 0');
const DATA_NAME = /^[\w$]{1,4}-[\w$-]+$/;
const CONDITION = text(/[=<>]|\w-\w/);

/** The forms that go with a field's name, in any kind of record. */
const BY_NAME: Record<string, Form> = {
  name: usual({ type: 'text' }),
  number: usual(NUMBER),
  part: NUMBER,
  element: usual(names('elements')),
  segment: usual(names('segments')),
  variant: VARIANT,
  blankWhenZero: letters('Z'),
  subschema: letters('0123456789'),
  condition: CONDITION,
};

/** A field that is in neither table is a number, a text or a word, as its type says. */
// prettier-ignore
const BY_KIND: Partial<Record<KindName, Record<string, Form>>> = {
  context: { library: usual(names('libraries')), session: word(/^\d{4}$/), status: letters('HTZ') },
  library: { parent: names('libraries') },
  profileLine: { option: word(/^[a-z][A-Za-z]+$/) },
  generalLine: {
    number: MADE_UP_NUMBER, kind: letters('CEGO'), type: letters('OGPVSUDLKIXRZ*'), inputAid: names('inputAids'),
    text: usual(text(/^(?:\w+=\S|(?:SQL|WHERE|ORDER|FROM|SELECT|AND) )/)),
  },
  dataElement: { type: usual(letters('RPALU')), inputFormat: PICTURE, internalFormat: PICTURE, usage: USAGE, parent: names('elements') },
  outputFormat: { format: usual(PICTURE) },
  valueLine: { number: MADE_UP_NUMBER, type: letters('DPSO*'), value: usual(text(/^(?:'[^']*'|[-+]?\d+|[()].*[()])$/)) },
  dataStructure: { code: KEY, type: letters('VZGMNEJ') },
  segment: { code: word(/^\w\w\d\w$/) },
  segmentLine: {
    element: usual(names('elements', 'segments')), format: PICTURE, usage: USAGE, key: letters('ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789'),
    presence: letters('OPFI'), redefines: letters('R*'), direction: letters('CS'), transferSegment: names('segments'),
    value: text(/^(?:'|[-+]?\d|ZERO|SPACE)/), subschemas: word(/^\d+$/),
  },
  databaseBlock: { type: usual(letters('Q2 QB QC QG QI QN QP QR QS QT QU QY Q3 DB DP DR')) },
  blockLine: { number: MADE_UP_NUMBER, objectType: usual(letters('TVIKJAPRCEQ')) },
  report: { code: word(/^\w{3}$/) },
  reportLabel: { text: INDENTED },
  reportCategory: { code: usual(KEY), pageSkip: letters('*') },
  reportLine: { category: usual(KEY) },
  reportField: { format: PICTURE },
  reportStep: { number: MADE_UP_NUMBER, operation: letters('MSTD'), target: names('elements'), source: usual(text(DATA_NAME)) },
  inputAid: { type: letters('OCG') },
  program: { kind: letters('PM') },
  dataStructureCall: {
    code: KEY, dataStructure: usual(names('dataStructures')), organization: usual(letters('SIVWLDGHQY2')), access: letters('SRD'),
    recording: letters('FVUSN'), ioMode: letters('IOERT'), block: word(/^(?:\d+|N)$/), usage: usual(letters('CDEIJMNPRSTUX')),
    result: names('dataStructures'), source: names('dataStructures'), segments: word(/^[\d=*]+$/), format: letters('IES'),
    descriptionType: letters('1234'), level: letters('12345'), placement: KEY, accessKey: names('elements'),
    unit: letters('UADN'), padding: letters('N'), continuation: letters('*123456789'),
  },
  component: { type: letters('C S IT E SI ST MC MS MV FM') },
  dialogComplement: { commonArea: names('dataStructures', 'segments'), errorFileOrganization: letters('VWHDQ'), options: text(/\w=\S/) },
  screenField: {
    number: MADE_UP_NUMBER, category: letters('RZ'), nature: usual(letters('VPLOAF')), presence: letters('OPF'),
    updateSegment: names('segments'), displaySegment: names('segments'),
  },
  segmentCall: {
    category: letters('RZ'), limitation: letters('UP'), reception: letters('LEMXSCTUN'), display: letters('AUN'),
    previous: names('segments'), keySource: text(DATA_NAME), key: names('elements'), controlBreak: letters('CER'),
    organization: usual(letters('VWHGXDASTUYCIMNOPQR247')), descriptionType: letters('1234'), externalName: names('blocks', 'components'),
    repositorySegment: names('segments'), level: NUMBER, tableOrView: letters('TV'),
  },
  macroCall: {
    macro: names('programs'), continuation: letters('*'), values: { ...usual(text(/^[^\s/].*\/$|^\w.*([;,!#|%&:@~]).*\1$/)), distinctive: true },
    separator: letters('/;,!#|%&:@+~'),
  },
  beginningLine: { section: usual(word(/^\d\d$/)), paragraph: KEY, text: usual(INDENTED) },
  workLine: {
    placement: usual(KEY), type: letters('*-IESF'), level: { ...INDENTED, pattern: /^ *\d\d\b/ },
    description: usual(text(/\w-\w|PIC|\.$/)), tableSize: word(/^\d+$/),
  },
  procedureLine: {
    function: usual(word(/^[\d$]\w$/)), subfunction: KEY, operator: usual(word(/^(?:[A-Z]{1,3}\d?|\*)$/)), operands: usual(text(/\w-\w|'/)),
    level: NUMBER, type: letters('BL IT EL DW DU DO CO AN OR *A *P *R *C *B'),
  },
  folder: { monitor: names('components') },
  folderNode: {
    view: usual(names('segments')), parent: names('segments'), server: usual(names('components')), cardinality: word(/^[01],[1N]$/),
  },
};

export function formOf(kind: Kind, { name, type }: Pick<FieldLayout, 'name' | 'type'>): Form {
  if (type === 'number') return { type: 'count', usual: kind.key.includes(name) };
  return BY_KIND[kind.name]?.[name] ?? BY_NAME[name] ?? { type: type === 'verbatim' ? 'text' : 'word' };
}
