import type { ProcedureLine } from '../../design/model/index.js';
import { standard } from '../emit.js';
import type { GeneratedLine, Generation } from '../types.js';
import { DATES, DATE_FIELDS } from '../names/index.js';

const SHORT_DATE = `
 01  ${DATES.short}.
      10 DAT61   PICTURE XX.
      10 DAT62   PICTURE XX.
      10 DAT63   PICTURE XX.`;

/** The generator that writes 87 bytes of constants gives two of its parts a numeric view. */
const SHORT_DATE_WITH_NUMBERS = `
 01  ${DATES.short}.
      10 DAT61.
      15 DAT619  PICTURE 99.
      10 DAT62.
      15 DAT629  PICTURE 99.
      10 DAT63   PICTURE XX.`;

const EDITED_DATE = `
 01  ${DATES.shortEdited}.
      10 DAT81   PICTURE XX.
      10 DAT8S1  PICTURE X.
      10 DAT82   PICTURE XX.
      10 DAT8S2  PICTURE X.
      10 DAT83   PICTURE XX.`;

const LONG_DATES = `
 01  ${DATES.yearFirst}    REDEFINES    ${DATES.shortEdited}.
      10 DAT81E  PICTURE X(4).
      10 DAT82E  PICTURE XX.
      10 DAT83E  PICTURE XX.
 01  ${DATES.long}.
      10  DAT61C PICTURE XX.
      10  DAT62C PICTURE XX.
      10  DAT63C.
       15 DAT63CC PICTURE XX.
       15 DAT64C  PICTURE XX.
 01  ${DATES.longEdited}.
      10  DAT81C  PICTURE XX.
      10  DAT8S1C PICTURE X   VALUE '/'.
      10  DAT82C  PICTURE XX.
      10  DAT8S2C PICTURE X   VALUE '/'.
      10  DAT83C.
       15 DAT83CC PICTURE XX.
       15 DAT84C  PICTURE XX.`;

const TIMES = `
 01  ${DATES.time}.
   05  TIMCOH   PICTURE XX.
   05  TIMCOM   PICTURE XX.
   05  TIMCOS   PICTURE XX.
   05  TIMOC.
    10 TIMCOC   PICTURE XX.
 01  ${DATES.timeEdited}.
   05  TIMHOU   PICTURE XX.
   05  TIMS1    PICTURE X  VALUE ':'.
   05  TIMMIN   PICTURE XX.
   05  TIMS2    PICTURE X  VALUE ':'.
   05  TIMSEC   PICTURE XX.`;

const CENTURY_WINDOW = `
 01  ${DATES.workSeparator}     PICTURE X.
 01  ${DATES.window}.
   05  DAT-CTYD   PICTURE XX VALUE '61'.`;

const DAY_COUNTS = `
 01  ${DATES.days}.
   05  ${DATE_FIELDS.firstDay}    PICTURE 9(8).
   05  DATD2    PICTURE 9(8).`;

/** The operators that need each group of areas. */
const NEEDS = {
  short: ['ADT', 'ADC', 'AD6', 'AD8', 'ADF', 'ADI', 'ADE'],
  long: ['ADS', 'ADM', 'AD', 'AD0', 'AD1', 'AD2', 'TIF'],
  time: ['TIM', 'TIF'],
  days: ['DAD', 'DAO'],
};

/** The groups of areas that a program's operators call for. */
export function usedDateAreas(procedure: readonly ProcedureLine[]): {
  dates: 'none' | 'short' | 'long';
  times: 'none' | 'always';
  days: boolean;
} {
  const used = new Set(procedure.map(({ operator }) => operator));
  const needs = (operators: string[]): boolean => operators.some((operator) => used.has(operator));
  return {
    dates: needs(NEEDS.long) ? 'long' : needs(NEEDS.short) ? 'short' : 'none',
    times: needs(NEEDS.time) ? 'always' : 'none',
    days: needs(NEEDS.days),
  };
}

/** DATCE, and the work areas of the date and time operators. */
export function dateAreas(
  generation: Generation,
  procedure: readonly ProcedureLine[],
  printsDates = false,
): GeneratedLine[] {
  const { profile } = generation;
  const used = usedDateAreas(procedure);
  const needed = printsDates && used.dates === 'none' ? 'short' : used.dates;
  const dates = profile.dateAreas === 'used' ? needed : profile.dateAreas;
  const times = profile.timeAreas === 'used' ? used.times : profile.timeAreas;
  const recent = profile.constants === '87';
  return standard(generation)(
    ` 01  ${DATES.today}.
   05  ${DATE_FIELDS.century}   PICTURE XX   VALUE '${profile.century}'.
   05  ${DATE_FIELDS.systemDate}.
     10  DATOA  PICTURE XX.
     10  DATOM  PICTURE XX.
     10  DATOJ  PICTURE XX.`,
    dates !== 'none' && (recent ? SHORT_DATE_WITH_NUMBERS : SHORT_DATE) + EDITED_DATE,
    dates === 'long' && LONG_DATES,
    times === 'always' && TIMES,
    dates !== 'none' && ` 01  ${DATES.separator}     PICTURE X VALUE '/'.`,
    dates !== 'none' && recent && CENTURY_WINDOW,
    used.days && DAY_COUNTS,
  );
}
