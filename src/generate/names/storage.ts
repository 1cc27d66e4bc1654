/** The data names that every kind of program has. */
import type { Constants } from '../../design/model/index.js';

/** Set to 1 by a file operator that fails. */
export const RETURN_FLAG = 'IK';
/** All ones once every input has ended. */
export const END_OF_RUN = 'FT';
export const TALLY = 'TALLI';

/** The records of the date and time operators. */
export const DATES = {
  today: 'DATCE',
  short: 'DAT6',
  shortEdited: 'DAT8',
  yearFirst: 'DAT8E',
  long: 'DAT6C',
  longEdited: 'DAT8C',
  time: 'TIMCO',
  timeEdited: 'TIMDAY',
  separator: 'DATSEP',
  workSeparator: 'DATSEW',
  window: 'DAT-TRANS',
  days: 'DATE-DAYS',
} as const;

export const DATE_RECORDS: readonly string[] = Object.values(DATES);

/** The fields of those records by which an operator is recognised. */
export const DATE_FIELDS = {
  century: 'CENTUR',
  systemDate: 'DATOR',
  month: 'DATOM',
  /** The three parts of DAT6, of DAT8 and of DAT8E. */
  short: ['DAT61', 'DAT62', 'DAT63'],
  shortEdited: ['DAT81', 'DAT82', 'DAT83'],
  yearFirst: ['DAT81E', 'DAT82E', 'DAT83E'],
  firstDay: 'DATD1',
} as const;

/** The indexes of a table: rows filled, row in hand, and most rows. */
export const tableIndexes = (table: string): { filled: string; row: string; most: string } => ({
  filled: `I${table}L`,
  row: `I${table}R`,
  most: `I${table}M`,
});

/** `IAB10R` gives `AB10`. The name is an index only if `tableIndexes` gives it back. */
export const tableOfIndex = (index: string): string => index.slice(1, -1);

/** What follows a Segment's code in the name of a group, or a date's name in that of its parts. */
export const SUFFIXES = {
  commonPart: '-00',
  specificPart: '-SUITE',
  table: '-TABLE',
  brokenDate: '-BRK',
} as const;

const HEAD = new RegExp(
  `^([A-Z]\\w{3})(?:${SUFFIXES.commonPart}|${SUFFIXES.table}|${SUFFIXES.specificPart})?$`,
);
const ITEM = new RegExp(`^([A-Z]\\w{3})-.{1,6}(?:${SUFFIXES.brokenDate})?$`);

/** The Segment that a group is named after: `OR00-SUITE` gives `OR00`. */
export const segmentOfHead = (name: string): string | undefined => HEAD.exec(name)?.[1];
/** The Segment of an item: `OR10-AMOUNT` gives `OR10`. */
export const segmentOfItem = (name: string): string | undefined => ITEM.exec(name)?.[1];

/** After a date's name, the parts that BREAKDATE gives it. Each stands in a group whose name ends in X. */
export const DATE_PART_NAMES = { Y: 'YY', M: 'MM', D: 'DD' } as const;
export const datePartGroup = (part: string): string => `${part}X`;
export const dateSeparator = (rank: number): string => `S${rank}`;

/** The record that holds all the Segments of a Data Structure. */
export const areaName = (code: string): string => `${code}00`;

export type ConstantField = Exclude<keyof Constants, 'at'> | 'code' | 'externalName';

/** The fields of the constants block in order: COBOL name, meaning, length. The last three belong to the 87-byte form. */
export const CONSTANT_FIELDS: Readonly<
  Record<'batch' | 'online', readonly (readonly [string, ConstantField, number])[]>
> = {
  batch: [
    ['NUGNA', 'session', 5],
    ['APPLI', 'library', 3],
    ['DATGN', 'date', 8],
    ['PROGR', 'code', 6],
    ['CODUTI', 'user', 8],
    ['TIMGN', 'time', 8],
    ['PROGE', 'externalName', 8],
    ['COBASE', 'base', 4],
    ['DATGNC', 'longDate', 10],
    ['RELEAS', 'release', 7],
    ['DATGE', 'generatorDate', 10],
    ['DATSQ', 'skeletonDate', 10],
  ],
  online: [
    ['SESSI', 'session', 5],
    ['LIBRA', 'library', 3],
    ['DATGN', 'date', 8],
    ['PROGR', 'code', 6],
    ['PROGE', 'externalName', 8],
    ['TIMGN', 'time', 8],
    ['USERCO', 'user', 8],
    ['COBASE', 'base', 4],
    ['DATGNC', 'longDate', 10],
    ['RELEAS', 'release', 7],
    ['DATGE', 'generatorDate', 10],
    ['DATSQ', 'skeletonDate', 10],
  ],
};
