/** What an option can apply to. A Library or a Dialog holds options on behalf of these. */
export type OptionTarget = 'program' | 'screen' | 'client' | 'server' | 'monitor' | 'folder' | 'block';

export const TARGET_NAMES: Readonly<Record<OptionTarget, string>> = {
  program: 'Programs',
  screen: 'Screens',
  client: 'TUI clients',
  server: 'Servers',
  monitor: 'monitors',
  folder: 'Folders',
  block: 'Database Blocks',
};

export type Platform =
  | 'CICS'
  | 'IMS'
  | 'AS400'
  | 'BOS/TP'
  | 'DEC'
  | 'GCOS6'
  | 'GCOS7'
  | 'GCOS8'
  | 'HP3000'
  | 'IBM 36/38'
  | 'ICL'
  | 'MICRO FOCUS'
  | 'TANDEM'
  | 'TUXEDO'
  | 'UNISYS 2200'
  | 'UNISYS A';

/**
 * The platform of a variant, by its two characters or by the first alone.
 * Under any other variant, no option is refused for its platform.
 */
// prettier-ignore
export const VARIANT_PLATFORMS: Readonly<Record<string, Platform>> = {
  X0: 'CICS', X2: 'CICS', X5: 'CICS', XC: 'CICS', X1: 'IMS', X3: 'IMS', X4: 'IMS',
  3: 'MICRO FOCUS', 4: 'GCOS7', 5: 'GCOS8', 6: 'GCOS8', 8: 'UNISYS A',
  F: 'TANDEM', I: 'DEC', K: 'ICL', O: 'AS400', R: 'TUXEDO', U: 'UNISYS 2200',
};

/** The values that an option takes. */
export interface OptionValues {
  pattern: RegExp;
  /** The same in words, for messages and for the manual. */
  text: string;
  choices?: readonly string[];
}

export interface OptionDefinition {
  name: string;
  short?: string;
  meaning: string;
  targets: readonly OptionTarget[];
  /** Where it changes the COBOL that repac generates. */
  acts: readonly OptionTarget[];
  /** Set when it changes that COBOL under these platforms only. Under any other it is not generated. */
  actsUnder?: readonly Platform[];
  /** Where it changes the COBOL that Pacbase generates, and repac has no such code. */
  lacks: readonly OptionTarget[];
  /** Why it changes no program, for an option that neither acts nor lacks. */
  idle?: string;
  /** The types of Server on which it does not, although it acts on others. */
  idleOn?: readonly string[];
  values: OptionValues;
  default?: string;
  /** Left out when every platform has the option. */
  platforms?: readonly Platform[];
  /** The values of each platform, its default first. */
  byPlatform?: Partial<Record<Platform, readonly string[]>>;
  /** The only level at which it may be entered. */
  level?: 'dialog' | 'instance';
  /** How many times it may be entered; the values are joined. */
  repeats?: number;
  /** The option that it turns on. */
  implies?: string;
  /** The options that are not recognized beside it. */
  overrides?: readonly string[];
  /** The option that asks for the reverse. */
  opposite?: string;
  keepsCase?: boolean;
}

const oneOf = (...choices: string[]): OptionValues => ({
  pattern: new RegExp(`^(${choices.join('|')})$`),
  text: choices.join(', '),
  choices,
});
const digits = (count: number): OptionValues => ({
  pattern: new RegExp(`^\\d{${count}}$`),
  text: `${count} digits`,
});
const amount = (count: number): OptionValues => ({
  pattern: new RegExp(`^\\d{1,${count}}$`),
  text: `1 to ${count} digits`,
});
const word = (count: number): OptionValues => ({
  pattern: new RegExp(`^.{1,${count}}$`),
  text: `1 to ${count} characters`,
});

export const FLAG = oneOf('YES', 'NO');

const SCREENS: OptionTarget[] = ['screen', 'client'];
const COMPONENTS: OptionTarget[] = [...SCREENS, 'server', 'monitor'];
const ALL: OptionTarget[] = ['program', ...COMPONENTS];
const SERVER: OptionTarget[] = ['server'];
const SERVERS: OptionTarget[] = ['server', 'monitor'];
const SINGLE_VIEW: OptionTarget[] = ['server', 'folder'];
const CLIENT: OptionTarget[] = ['client'];
const MONITOR: OptionTarget[] = ['monitor'];

const CALL_TYPES = {
  values: oneOf('LINK', 'CALL', 'CHNG', 'NTPR', 'PATHSEND'),
  default: 'CALL',
  byPlatform: {
    CICS: ['LINK', 'CALL'],
    IMS: ['CALL', 'CHNG'],
    GCOS7: ['CALL', 'LINK', 'NTPR'],
    GCOS8: ['CALL', 'LINK', 'NTPR'],
    TANDEM: ['PATHSEND'],
  },
};

type Row = [targets: OptionTarget[], meaning: string, more?: Partial<OptionDefinition>];

/** An option without `values` is a flag, off by default. */
// prettier-ignore
const ROWS = {
  ACCESERR: [SERVER, 'Most access errors sent back', { values: digits(3), default: '001', acts: SERVER }],
  ATTRE: [COMPONENTS, 'Default attributes set for the Screen', { platforms: ['UNISYS 2200'], lacks: SCREENS }],
  ATTRIB: [COMPONENTS, 'Attributes changed at run time are honoured', { platforms: ['CICS', 'UNISYS 2200'], acts: SCREENS, actsUnder: ['CICS'] }],
  BASE: [MONITOR, 'Database Block to connect to', { values: word(6), acts: MONITOR }],
  BASELOC: [MONITOR, 'Where that database is', { values: oneOf('LOCAL', 'REMOTE'), default: 'LOCAL', acts: MONITOR }],
  BREAKDATE: [ALL, 'Dates are split into year, month and day', { acts: ALL }],
  CALLSPG: [MONITOR, 'How a monitor calls its components', { ...CALL_TYPES, acts: MONITOR }],
  CALLTYPE: [[...SERVERS, 'folder'], 'How a Server is called', { ...CALL_TYPES, acts: [...SERVERS, 'folder'] }],
  CHANGE: [SERVERS, 'Call with TPCHANGE', { platforms: ['TUXEDO'], lacks: SERVERS }],
  CHECKSER: [SERVER, 'The component checks the data of its Views', { implies: 'VECTPRES', acts: SERVER }],
  CONNECT: [SERVERS, 'Monitors and Servers of type SI and ST connect and disconnect', { default: 'YES', acts: SERVERS, idleOn: ['S', 'IT', 'E'] }],
  CSSA: [COMPONENTS, 'DL/1 search arguments are kept', { acts: SCREENS }],
  CURSUFF: [SERVERS, 'Cursor names end with the code of the component', { acts: SERVER }],
  CVISION: [COMPONENTS, 'The screen manager runs the standard checks', { platforms: ['GCOS6'], lacks: SCREENS }],
  DATAERR: [SERVER, 'Most data errors sent back', { values: amount(3), default: '001', acts: SERVER }],
  DCPROC: [ALL, 'Cursors are declared in the PROCEDURE DIVISION', { acts: [...SCREENS, 'server'] }],
  DESCR: [['block'], 'BREAKDATE reaches the Segments of this DB2 Block', { values: oneOf('ALL'), acts: ['block'] }],
  DFHAID: [COMPONENTS, 'Function keys come from DFHAID', { platforms: ['CICS'], acts: SCREENS, actsUnder: ['CICS'] }],
  DYNAM: [COMPONENTS, 'Pactables is called dynamically', { acts: COMPONENTS }],
  DYNPRT: [COMPONENTS, 'Fields can be protected at run time', { acts: SCREENS }],
  ERRLAB: [SINGLE_VIEW, 'Errors come back with their text', { default: 'YES', acts: SINGLE_VIEW }],
  ERRSERV: [SINGLE_VIEW, 'Error message server', { values: word(8), level: 'dialog', acts: SINGLE_VIEW }],
  F10: [COMPONENTS, 'Every category with a variable field or an access is processed', { acts: SCREENS }],
  FOR: [ALL, 'Formatted layout', { acts: ALL }],
  FORMAT: [CLIENT, 'Format of View data', { values: oneOf('INTERNAL', 'EXTENDED'), default: 'INTERNAL', acts: CLIENT }],
  HEXVAL: [COMPONENTS, 'Hexadecimal values are PIC XX', { platforms: ['UNISYS A'], lacks: SCREENS }],
  HLPI: [COMPONENTS, 'Accesses go through HLPI', { acts: ['screen', 'server', 'monitor'] }],
  HLPVAL: [COMPONENTS, 'Allowed values go to the error message file', { idle: 'it is for the error message file' }],
  HPRT: [COMPONENTS, 'Help on protected fields', { idle: 'it is for the help program' }],
  IMSME: [COMPONENTS, 'Multiscreen variant', { platforms: ['IMS'], lacks: SCREENS }],
  INDEXS: [COMPONENTS, 'DL/1 accesses use secondary indexes', { lacks: COMPONENTS }],
  INICHECK: [CLIENT, 'The client tracks which fields are present', { level: 'dialog', acts: CLIENT }],
  INITSERV: [CLIENT, 'Initialization server to call', { values: word(8), acts: CLIENT }],
  LGCOMM: [SERVER, 'Length of the communication area', { values: digits(5), acts: SERVER }],
  LGCOMZS: [MONITOR, 'Length of the area between monitors', { values: digits(5), default: '32000', acts: MONITOR }],
  LOCATION: [SINGLE_VIEW, 'Communication Monitor and environment', { values: { pattern: /^[^-]{3,6}-.{1,20}$/, text: 'a monitor code, a dash, then 1 to 20 characters' }, acts: SINGLE_VIEW }],
  LOCKMODE: [SINGLE_VIEW, 'Kind of lock', { values: oneOf('NO', 'PESSIMIST', 'OPTIMIST'), default: 'NO', acts: SERVER }],
  LOGMES: [COMPONENTS, 'Logical message', { platforms: ['CICS', 'IMS', 'AS400', 'MICRO FOCUS'], acts: SCREENS, actsUnder: ['CICS', 'IMS'] }],
  LPAGE: [COMPONENTS, 'Logical paging', { short: 'LPA', overrides: ['SWAP'], lacks: SCREENS }],
  LTHENATT: [CLIENT, 'Length of the attribute backup', { values: amount(5), default: '2000', acts: CLIENT }],
  LTHREPET: [CLIENT, 'Length of the repetitive category backup', { values: amount(5), default: '1000', acts: CLIENT }],
  LTHSCREEN: [CLIENT, 'Length of the message backup', { values: amount(5), default: '6000', acts: CLIENT }],
  MONIT: [COMPONENTS, 'Screens run under a monitor', { platforms: ['CICS', 'MICRO FOCUS', 'UNISYS A'], acts: SCREENS, actsUnder: ['CICS'] }],
  MONITOFF: [COMPONENTS, 'One transaction a Screen, no monitor', { short: 'MOFF', platforms: ['IMS'], overrides: ['NOTRAC', 'SWAP'], acts: SCREENS, actsUnder: ['IMS'] }],
  MONSER: [SERVER, 'Server monitor', { values: word(8), acts: SERVER }],
  NOATTR: [COMPONENTS, 'Protected fields have no attributes', { platforms: ['IMS'], acts: SCREENS, actsUnder: ['IMS'] }],
  NOLOCK: [COMPONENTS, 'Reads take no lock', { platforms: ['AS400'], lacks: COMPONENTS }],
  NOMAP: [SCREENS, 'No map', { idle: 'it is for the map' }],
  NOOCF: [COMPONENTS, 'OCF is not set on the first run', { opposite: 'OCF', acts: SCREENS }],
  NOOPEN: [COMPONENTS, 'Fewer opens of technical files', { platforms: ['DEC', 'MICRO FOCUS'], lacks: COMPONENTS }],
  NOOPENB: [COMPONENTS, 'The TURBOIMAGE database is not opened', { platforms: ['HP3000'], lacks: COMPONENTS }],
  NOP58: [COMPONENTS, 'DL/1 option that can clash with INDEXS', { lacks: COMPONENTS }],
  NOPSB: [COMPONENTS, 'Only the DL/1 Segments in use are described', { idle: 'repac describes only the Segments in use' }],
  NORPT: [COMPONENTS, 'Repeated fields are not processed', { opposite: 'REPET', idle: 'repac has no repeated fields' }],
  NOSAV: [COMPONENTS, 'No help backup file', { platforms: ['BOS/TP', 'DEC', 'GCOS7', 'IBM 36/38', 'ICL', 'MICRO FOCUS'], lacks: SCREENS }],
  NOSDERR: [COMPONENTS, 'ERMSG travels in the message', { platforms: ['UNISYS 2200'], lacks: SCREENS }],
  NOTRAC: [COMPONENTS, 'No transaction code in the first input message', { platforms: ['IMS'], idle: 'it is for the map' }],
  NULLMNGT: [SERVER, 'The proxy tracks which fields are present', { implies: 'VECTPRES', acts: SERVER }],
  NUVERS: [['client', 'server'], 'Version that client and component compare', { values: word(8), acts: ['client', 'server'] }],
  OCF: [COMPONENTS, 'OCF is set on the first run', { default: 'YES', opposite: 'NOOCF', acts: SCREENS }],
  OFF: [COMPONENTS, 'Maps use MDT-OFF', { opposite: 'ON', acts: SCREENS }],
  ON: [COMPONENTS, 'Maps use MDT-ON', { default: 'YES', opposite: 'OFF', acts: SCREENS }],
  PACSQL: [ALL, 'The -GG lines of Segments shape the SQL', { acts: ALL }],
  PACTABLE: [SERVER, 'Pactables access program', { values: word(8), default: 'PACTABLE', acts: SERVER }],
  PAGEMODE: [SINGLE_VIEW, 'Paging mode', { values: oneOf('NOEXTEND', 'EXTEND'), default: 'NOEXTEND', idle: 'it is for the graphical client' }],
  PROCESS: [SERVERS, 'Process name', { values: word(15), platforms: ['TANDEM'], keepsCase: true, lacks: SERVERS }],
  PSBINIT: [COMPONENTS, 'The monitor schedules the PSB, and not each Screen', { platforms: ['CICS'], acts: ['screen', 'monitor'], actsUnder: ['CICS'] }],
  REFER: [COMPONENTS, 'List of the Data Elements in use', { short: 'REF', acts: COMPONENTS }],
  REPET: [COMPONENTS, 'Repeated fields are processed', { short: 'RPT', opposite: 'NORPT', lacks: SCREENS }],
  SEGMBUFF: [SERVER, 'Segments kept in the server buffer', { values: { pattern: /^(..){1,10}$/, text: 'the last 2 characters of 1 to 10 Segments' }, level: 'instance', repeats: 10, acts: SERVER }],
  SERVBUFF: [SERVERS, 'Data Structure of the server buffer', { values: { pattern: /^..$/, text: '2 characters' }, acts: SERVERS }],
  SQLALL: [ALL, 'Accesses list every column', { short: 'SQA', acts: ALL }],
  SQLCA: [ALL, 'SQLCA is included', { short: 'SQC', acts: ALL }],
  SQLIND: [ALL, 'Null indicators', { short: 'SQI', acts: ALL }],
  SQLREF: [ALL, 'Indicators are named V-ssss-element', { short: 'SQR', acts: ALL }],
  SSMON: [COMPONENTS, 'One PSB a submonitor', { idle: 'it is for the PSBs' }],
  SWAP: [COMPONENTS, 'The map names the next Screen', { platforms: ['IMS'], acts: SCREENS, actsUnder: ['IMS'] }],
  TERMSERV: [CLIENT, 'Termination server to call', { values: word(8), acts: CLIENT }],
  TMF: [COMPONENTS, 'Transactional mode', { platforms: ['TANDEM'], lacks: COMPONENTS }],
  TRAN: [SERVERS, 'Transactional mode', { default: 'YES', platforms: ['TUXEDO'], lacks: SERVERS }],
  TS: [COMPONENTS, 'The common area is kept in temporary storage', { platforms: ['CICS'], acts: SCREENS, actsUnder: ['CICS'] }],
  TZVAR: [COMPONENTS, 'Reception and display areas serve on error', { platforms: ['GCOS6', 'GCOS7', 'GCOS8'], lacks: SCREENS }],
  UPPER: [ALL, 'Literals of customized SQL go to upper case', { default: 'YES', acts: ALL }],
  VECTPRES: [SERVER, 'Views carry a presence vector', { acts: SERVER }],
  WAITINT: [MONITOR, 'Seconds between two queries', { values: amount(4), lacks: MONITOR }],
  WAITINT1: [MONITOR, 'Seconds before the first request', { values: digits(4), lacks: MONITOR }],
  WORKFILB: [MONITOR, 'Block or external name of the work file', { values: word(8), acts: MONITOR }],
  WORKFILO: [MONITOR, 'Organization of the work file', { values: oneOf('V', 'H', 'W'), acts: MONITOR }],
  WORKFILS: [MONITOR, 'Segment of the work file', { values: { pattern: /^.{4}$/, text: '4 characters' }, acts: MONITOR }],
  ZNUM: [COMPONENTS, 'Numeric fields are sent only when there is no error', { acts: SCREENS }],
} satisfies Record<string, Row>;

export type OptionName = keyof typeof ROWS;

/** Every generation option, in alphabetical order. */
export const OPTIONS: readonly OptionDefinition[] = Object.entries<Row>(ROWS).map(
  ([name, [targets, meaning, more]]) => ({
    name,
    meaning,
    targets,
    acts: [],
    lacks: [],
    ...(more?.values ? {} : { default: 'NO' }),
    values: FLAG,
    ...more,
  }),
);

const BY_NAME = new Map(
  OPTIONS.flatMap((option) =>
    [option.name, option.short ?? option.name].map((name) => [name, option] as const),
  ),
);

/** The option of that full or short name, in any letter case. */
export function findOption(name: string): OptionDefinition | undefined {
  return BY_NAME.get(name.toUpperCase());
}

export function optionSpellings(): string[] {
  return [...BY_NAME.keys()];
}
