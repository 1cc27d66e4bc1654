/** The names of a Report. `file` is the code of its print file, and `letter` the last character of its own code. */
import type { Worded } from './batch.js';
import { areaName } from './storage.js';
import { vocabulary } from './vocabulary.js';

/** The categories that wait to be printed, and the lines of the one in hand. */
export const PRINT_QUEUE = { record: 'CAT-TAB', view: 'CAT-TAB-R', lines: 'ST-TA' } as const;

/** The code of a Report's function, or with `part` of the subfunction of a category or a structure. */
export const reportFunction = (letter: string, part = ''): string => `8${letter}${part}`;

/** The record that holds the print lines of a file. */
export const printArea = (file: string): string => `6-${areaName(file)}`;
/** A structure, whose number has two digits. 00 is the whole line. */
export const structureName = (file: string, letter: string, number: string): string =>
  `6-${file}${letter}${number}`;

export const categoryName = (letter: string, category: string): string => `TS-${letter}-${category}`;
/** The group of a Report's labels, or with a number one of them. */
export const labelsName = (letter: string, number = ''): string => `${letter}-LIB${number}`;
export const totalName = (letter: string, total: string): string => `T-${letter}-${total}`;

export const reportCounter = (file: string, letter: string, suffix: string): string =>
  `5-${areaName(file)}-${letter}${suffix}`;
export const pageLinesSuffix = (worded: Worded): string => `${vocabulary(worded).lineCount}M`;
