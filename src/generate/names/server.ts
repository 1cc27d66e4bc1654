/** The labels and variables of a Server. The generator writes them and recovery looks for them. */
import { ACCESS_LABELS } from './access.js';

// ---- Labels

export const SERVER_LABELS = {
  start: 'FSERVER',
  end: 'FSERVER-END',
  leave: 'FSERVER-RETURN',
  /** Holds the user services that belong to no one View. */
  services: 'FSERVER-USER',
  dateCheck: 'FSERVER-DATE',
} as const;

/** The routines that add an entry to a table of errors. */
export const DATA_ERROR = 'FSERVER-ERRDAT';
export const ACCESS_ERROR = 'FSERVER-ERRACC';

/** The blocks of the logical accesses: check, update and selection. */
export const LOGICAL_BLOCKS = ['CHCK', 'UPDT', 'SLCT'] as const;
export type LogicalBlock = (typeof LOGICAL_BLOCKS)[number];

/** The name of the block of a component that has no View. */
export const NO_VIEW = 'MAIN';

/** The label of a step is its reference: `CHUP CATR` in View CV10 is `FCV10-CHUP-CATR`. */
export const stepLabel = (...words: string[]): string => `F${words.join('-')}`;
/** The word of a step for category A, R or Z. */
export const categoryWord = (letter: string): string => `CAT${letter}`;
/** The block that calls another component, or one of its parts: R1, R2, R3. */
export const callLabel = (view: string, ...part: string[]): string =>
  [ACCESS_LABELS.start, view, ...part].join('-');
/** The routine that takes over the errors of a call. */
export const callErrorsLabel = (view: string): string => `${SERVER_LABELS.start}-${view}-ERRS`;
/** Ends the code that stands inside a replaced step, and is jumped over. */
export const orphansEnd = (step: string): string => `${step}-990`;

/** The label of a function or subfunction of specific code. F80 is the skeleton's. */
export function isSpecificLabel(label: string): boolean {
  return /^F\d[0-9A-Z](?:[0-9A-Z]{2})?$/.test(label) && label !== ACCESS_LABELS.start;
}

// ---- Comments

/** Stands above a legacy form under the target rpp. */
export const INACTIVE_COMMENT = '*WARNING: INACTIVE CODE. NO PROTECTED MACRO CALLS IT.';
/** Stands above what a protected Macro brings. It takes the place of the Macro's tag once columns 73-80 are lost. */
export const CALLED_MARK = 'PROTECTED';

// ---- Variables

/** The error to record, and the row to give it when that is not the row in hand. */
export const ERROR_NAME = 'ERROR-NAME';
export const ERROR_CODE = 'ERROR-CODE';
export const ERROR_ROW = 'ERROR-ROW';
/** The error code that the routine which takes over a callee's errors leaves out, beside EN. */
export const ERROR_IGNORED = 'ERROR-IGNORED';

/** The Segment and the category for which a logical access or a transfer is performed. */
export const IN_HAND = 'ACCESS-IN-HAND';
export const SEGMENT_IN_HAND = 'SEGMENT-IN-HAND';
export const CATEGORY_IN_HAND = 'CATEGORY-IN-HAND';

/** 1 once the row in hand has an error. */
export const ROW_ERROR = 'ROW-ER';
/** P for the read that starts a list, N for the next ones. */
export const LIST_STEP = 'LIST-STEP';
/** True when CATM is X, Y or Z, which all mean "create or modify". */
export const EITHER_ACTION = 'CATM-EITHER';

/** 1 when the Segment was found for the row in hand. */
export const foundFlag = (segment: string): string => `CF-${segment}`;
/** What is to be done to the Segment: C, M, A or blank. */
export const actionFlag = (segment: string): string => `CATM-${segment}`;
/** The copy of a View's start key. */
export const startKey = (view: string): string => `START-${view}`;
/** The row of a callee's answer that is in hand. */
export const answerRow = (view: string): string => `ICATR-${view}`;
/** The copy of the keys that were sent to a callee. */
export const askedRow = (view: string): string => `2-${view}`;

export const DATE_CHECK = {
  record: 'DATE-CHECKED',
  year: 'DATE-YEAR',
  month: 'DATE-MONTH',
  day: 'DATE-DAY',
  last: 'DATE-LAST',
} as const;

/** Under IMS with CALLTYPE=CHNG: the function codes and the PCB of a Server's own messages, then those of its calls. */
export const MESSAGE_CODES = { get: 'MESSAGE-GET', insert: 'MESSAGE-INSERT' } as const;
export const IO_PCB = 'S-IOPCB';
export const CHANGE_FIELDS = {
  change: 'CHNG-FUNCTION',
  insert: 'CHNG-INSERT',
  destination: 'CHNG-DESTINATION',
} as const;
export const ALTERNATE_PCB = 'S-ALTPCB';
/** Under CICS, a component that is reached by CALL needs the address of the EIB. */
export const EIB = 'S-EIB';

/** The record of IBM's variables that a Server has only when its specific code names them. */
export const EXTRA_VARIABLES = 'WSS-ON-DEMAND';
