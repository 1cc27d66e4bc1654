/** The labels, records and fields of a monitor that the generator writes and recovery looks for. */
import { PART, nameForm } from './screen-forms.js';

export * from './screen-hosts.js';

export const MONITOR_TYPE = 'MON-TYPE';
export const REQUEST_FUNCTION = 'MON-FUNCTION';
/** The piece of a message that one exchange carries. */
export const PIECE = 'MON-DATA';
/** The constants that hold the values of BASE and BASELOC. */
export const OPTION_CONSTANTS = { BASE: 'MON-BASE', BASELOC: 'MON-BASELOC' } as const;

export const SERVICE_HEADER = 'SERVICE-HEADER';
export const SERVICE_LENGTH = 'SRV-LENGTH';
export const SERVICE_AREA = 'SERVICE-AREA';

export const WORK_KEY = 'WORK-KEY';
export const WORK_NUMBER = 'WORK-NUMBER';

/** The table of Folders, and the width of each of its columns. */
export const FOLDER_VALUES = 'FOLDER-VALUES';
export const NODE_COLUMNS = { FOLDER: 6, VIEW: 4, PARENT: 4, SERVER: 6, CARDINALITY: 3 } as const;

/** The codes of the automatic subfunctions that recovery reads. */
export const SUBFUNCTIONS = {
  connection: '0110',
  bufferClearing: '3910',
  dispatch: '4030',
  disconnection: '8Z15',
} as const;
export const labelOf = (subfunction: keyof typeof SUBFUNCTIONS): string => `F${SUBFUNCTIONS[subfunction]}`;

/** The subfunctions of F81 that a monitor performs. */
export type Routine =
  'ASK' | 'APPEND' | 'READ' | 'WRITE' | 'DELETE' | 'LOAD' | 'SAVE' | 'PURGE' | 'COMMIT' | 'ROLLBACK';
export const routineLabel = (routine: Routine): string => `F81-${routine}`;

/** The subfunction that calls a component. */
export const componentLabel = nameForm`F81-C-${PART.component}`;
/** The subfunction that asks the error message server for the texts of a component's errors. */
export const errorTextsLabel = nameForm`F81-T-${PART.component}`;

/** The fields in which that subfunction says where things stand in the two areas. Places count from 1. */
export const TEXT_FIELDS = {
  view: 'TEXT-VIEW',
  length: 'TEXT-AREA-LENGTH',
  keyAt: 'TEXT-KEY-AT',
  keyLength: 'TEXT-KEY-LENGTH',
  textAt: 'TEXT-AT',
  textLength: 'TEXT-LENGTH',
  dataErrorsAt: 'TEXT-ERRDAT-AT',
  accessErrorsAt: 'TEXT-ERRACC-AT',
} as const;
