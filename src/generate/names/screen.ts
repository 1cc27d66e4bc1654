/** The labels, records and fields of a Screen that the generator writes and recovery looks for. */
import { PART, nameForm } from './screen-forms.js';

export * from './screen-hosts.js';

/** What stands for the Screen in its names: its code without that of its Dialog. */
export const screenName = ({ code }: { code: string }): string => code.slice(2);
const SCREEN = '[^-]{1,4}';

// ---- Variables

export const OPERATION = 'OPER';
/** The category in hand: blank, R or Z. */
export const CATEGORY = 'CATX';
export const ACTION = 'CATM';
export const TOP_ACTION = 'CATM-CA';
/** True for the action codes X, Y and Z, which all mean create or modify. */
export const EITHER_ACTION = 'CATM-EITHER';
export const ROW_COUNT = 'IRR';
export const SCREEN_ERROR = 'SCR-ER';
export const ERROR_NAME = 'XEMNA';
export const ERROR_CODE = 'XEMCO';
export const ERROR_ROW = 'XEMRO';
export const ERROR_TEXT = 'XEMLB';
export const nextProgram = nameForm`5-${SCREEN}-PROGE`;

export const FLAGS_RECORD = 'SEGMENT-FLAGS';
/** 0 when a Segment is not accessed or not found, 1 when it is found, 2 when it is to be created. */
export const foundFlag = nameForm`${PART.segment}-CF`;
/** 1 once a list has ended. */
export const endFlag = nameForm`${PART.segment}-FT`;

// ---- Fields

/** The input area (I) and the output area (O). */
export const fieldArea = nameForm`${'[IO]'}-${SCREEN}`;

/** I the value received, E its text when it is a number, ER its state, O the value shown. */
export const fieldItem = nameForm`${'I|E|ER|O'}-${SCREEN}-${PART.element}`;

/** The group of each category in the message (S), the input area (I) and the output area (O). J and P hold all rows. */
export const CATEGORY_GROUPS = { A: 'HEADING', R: 'LINE', Z: 'FOOTING' } as const;
export const categoryGroup = nameForm`${'[SIOJP]'}-${SCREEN}-${Object.values(CATEGORY_GROUPS).join('|')}`;

export const messageName = nameForm`S-${SCREEN}`;
/** A field of the message, by its row and its column. */
export const positionName = nameForm`S${'\\d{2}'}${'\\d{3}'}`;
/** Under SWAP, the function key and the next Screen as the map sends them. */
export const SWAP_FIELD = 'FUNC';

/** The attributes that specific code asks for, and the bytes that F7020 makes of them for DYNPRT and ATTRIB. */
export const ATTRIBUTE_TABLE = 'DE-ATT';
export const PROTECTIONS = 'T-PROTECTION';
export const PRESENTATIONS = 'T-PRESENTATION';

/** The attention identifiers of the function keys, and the record that fills them under the option DFHAID. */
export const FUNCTION_KEY_TABLE = 'PFKEYS-AIDS';
export const ATTENTION_KEYS = 'DFHAID';

// ---- The common area

/** The fields of its header that tell a caller what to do next, and IMS which transaction to start. */
export const HEADER_FIELDS = { operation: 'OPER', transaction: 'TRAN' } as const;

export const COMMON_AREA = 'COMMON-AREA';
export const commonHeader = nameForm`K-S${SCREEN}`;
export const commonField = nameForm`K-S${SCREEN}-${'[A-Z]+'}`;
/** A key of the page on display, by its category, or under N that of the next page. */
export const savedKey = nameForm`K-${'[ARZN]'}${PART.segment}-${PART.element}`;
/** The field of the common area that each option adds. Under OFF the Screen also keeps its message. */
export const OPTION_FIELDS = {
  CSSA: 'SSAS',
  LTHSCREEN: 'SCREEN',
  LTHREPET: 'REPET',
  LTHENATT: 'ENATT',
  LOGMES: 'MESSAGE',
} as const;
export const SAVED_MESSAGE = 'SAVED-MESSAGE';

// ---- Names that are declared only where specific code uses them

export const COUNTS_RECORD = 'SCREEN-COUNTS';
export const ERROR_RECORDS = 'ERROR-RECORDS';

// ---- Labels

export const END_OF_RECEPTION = 'END-OF-RECEPTION';
export const END_OF_DISPLAY = 'END-OF-DISPLAY';

/** The codes of the automatic subfunctions that recovery reads. */
export const SUBFUNCTIONS = {
  firstRun: '0160',
  receiving: '0510',
  operation: '0520',
  displayKeys: '4010',
  transfer: '4040',
  cursor: '7020',
  sending: '8Z10',
  leaving: '8Z20',
  fieldsReceived: '8145',
  rowReceived: '8146',
  fieldsToSend: '8165',
  rowToSend: '8166',
} as const;
export const labelOf = (subfunction: keyof typeof SUBFUNCTIONS): string => `F${SUBFUNCTIONS[subfunction]}`;

/** The two loops over the categories: the function that starts each, and the stem of the labels that end it. */
export const LOOPS = {
  reception: { start: '10', next: '1010', end: 'F3999' },
  display: { start: '55', next: '5510', end: 'F6999' },
} as const;
export type Phase = keyof typeof LOOPS;
/** FI ends one pass of a loop, and FT the loop. */
export const loopExit = (phase: Phase, which: 'FI' | 'FT'): string => `${LOOPS[phase].end}-ITER-${which}`;

/** The functions that are made of steps: one for each category, and in it one for each field or Segment. */
export const STEP_FUNCTIONS = {
  action: '15',
  checks: '20',
  reads: '25',
  toSegments: '30',
  updates: '35',
  selections: '60',
  toFields: '65',
} as const;
const STEP_FUNCTION = Object.values(STEP_FUNCTIONS).join('|');

export const categoryLabel = nameForm`F${STEP_FUNCTION}${PART.category}`;
export const stepLabel = nameForm`F${STEP_FUNCTION}${PART.category}-${PART.element}`;
const longerLabel = nameForm`F${STEP_FUNCTION}${PART.category}-${'.+'}`;

/** Whether a label is that of a step, or of one of its paragraphs. */
export const isStepLabel = (name: string): boolean =>
  (categoryLabel.read(name) ?? longerLabel.read(name)) !== undefined;

const PARTS = { body: 'B', instead: 'R', after: 'P' } as const;
export type StepPart = keyof typeof PARTS;
/** In a step with specific code: the label before its automatic code, before what replaces that, or before what follows. */
export const partLabel = (step: string, part: StepPart): string => `${step}-${PARTS[part]}`;

// ---- Server calls

/** The option that names each server without a View, and the code under which the client calls it. */
export const BOUNDARY_SERVERS = { INITSERV: 'INIT', TERMSERV: 'TERM' } as const;
export type Boundary = keyof typeof BOUNDARY_SERVERS;

export const callLabel = nameForm`F81-${PART.segment}`;
export const clearingLabel = nameForm`F81-${PART.segment}-CL`;
/** The row of the View that goes with the row of the Screen. */
export const viewRow = nameForm`C-${PART.segment}-ROW`;
/** The item of a Segment or a View, and that of a View in the start key of a selection. */
export const segmentItem = nameForm`${PART.segment}-${PART.element}`;
export const startField = nameForm`1-${PART.segment}-${PART.element}`;
/** Under FORMAT=EXTENDED: the client's copy of a View, and the View's name in the communication area. */
export const extendedRecord = nameForm`${PART.segment}-EXTENDED`;
export const internalName = nameForm`N-${PART.segment}`;
/** Under INICHECK, the client's own presence flags for a component that has no vector. */
export const ownPresence = nameForm`C-${PART.segment}-PRESENCE`;
