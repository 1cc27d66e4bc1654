/** The names of the batch skeleton. `code` is that of a Data Structure in the program, as `OR`. */
import type { Profile } from '../../design/model/index.js';
import { blockLabel } from './labels.js';
import { END_OF_RUN, SUFFIXES, areaName } from './storage.js';
import { vocabulary } from './vocabulary.js';

/** Whatever has a profile, which gives the language of the names. */
export interface Worded {
  profile: Profile;
}

/** The codes of the automatic functions. That of a file's subfunction is the function's, then the file's. */
export const FUNCTIONS = {
  declaratives: '0A',
  fileError: '0A90',
  open: '01',
  read: '05',
  readAhead: '10',
  close: '20',
  stop: '2099',
  breaks: '22',
  matching: '24',
  overallBreaks: '26',
  write: '90',
  iterationEnd: '9099',
} as const;

export const functionLabel = (job: keyof typeof FUNCTIONS, code = ''): string =>
  blockLabel(FUNCTIONS[job] + code);

const READ = '-10';
/** The paragraph of a file's subfunction that holds the READ. */
export const readLabel = (label: string): string => label + READ;
export const blockReadBy = (name: string): string | undefined =>
  name.endsWith(READ) ? name.slice(0, -READ.length) : undefined;

/** The end of the main loop. What follows it is only performed. */
export const ITERATION_END = `${functionLabel('iterationEnd')}-ITER-FN`;

/** The routine through which Pacbase can convert dates. repac does not generate it. */
export const DATE_ROUTINE = blockLabel('9520');

const SECTION = 'SEC';
/** The section of a file in DECLARATIVES. */
export const fileSection = (code: string): string => SECTION + code;
export const fileOfSection = (name: string): string | undefined =>
  name.length === SECTION.length + 2 && name.startsWith(SECTION) ? name.slice(SECTION.length) : undefined;
export const MAIN_SECTION = fileSection('00');

export const fileName = (worded: Worded, code: string): string => `${code}-${vocabulary(worded).file}`;
export const counterName = (worded: Worded, code: string): string =>
  `5-${areaName(code)}-${vocabulary(worded).counter}`;

/** Stands before the names of the record in hand, of a table's rows and of a file status. */
export const IN_HAND = '1-';
export const tableArea = (code: string): string => IN_HAND + code + SUFFIXES.table;

export const endOfFileFlag = (code: string): string => `${code}-${END_OF_RUN}`;
/** The groups of flags that have one member for each level of key. */
export const matchFlags = (code: string): string => `${code}-CF`;
export const lastRecordFlags = (worded: Worded, code: string): string =>
  `${code}-${vocabulary(worded).lastRecord}`;

/** Where a matched file's key is copied, and the name of one of its items there. */
export const keyArea = (code: string): string => `${code}IND`;
export const keyItem = (code: string, element: string): string => `${code}-IN-${element}`;

export const VSAM_STATUS = 'VSAM-STATUS';
