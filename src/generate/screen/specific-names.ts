import { ERROR_SEGMENT, standardErrorSegment } from '../../design/components/segment-calls.js';
import { CATEGORY_LETTERS } from '../../design/components/views.js';
import { describeItems } from '../data/items.js';
import { checkedLayout } from '../data/segments.js';
import { standard } from '../emit.js';
import { COUNTS_RECORD, ERROR_RECORDS, SCREEN_ERROR } from '../names/screen.js';
import { picture } from '../online/platform.js';
import { entry } from '../server/area.js';
import type { GeneratedLine } from '../types.js';
import { isEntered } from './fields.js';
import { fieldsIn, type ScreenPlan } from './plan.js';

/** The error flags and the error message record, as the French skeleton names them. */
const FRENCH_SCREEN_ERROR = 'GR-EG';
const FRENCH_CATEGORY_ERROR = 'CATG';
export const FRENCH_ERROR_SEGMENT = 'LE00';

/** The variables that say whether the Screen has an error. The skeleton sets and tests those that specific code uses. */
export function errorFlags({ mentions }: ScreenPlan): { name: string; none: string; error: string }[] {
  const oneOrFour = { none: '1', error: '4' };
  const english = { name: SCREEN_ERROR, ...(mentions.errorIsFour ? oneOrFour : { none: '0', error: '1' }) };
  if (!mentions.anywhere.has(FRENCH_SCREEN_ERROR)) return [english];
  const french = { name: FRENCH_SCREEN_ERROR, ...oneOrFour };
  return mentions.anywhere.has(SCREEN_ERROR) ? [english, french] : [french];
}

/** The condition that the Screen has an error. */
export function hasError(plan: ScreenPlan): string {
  const tests = errorFlags(plan).map(({ name, none }) => `${name} NOT = '${none}'`);
  return tests.length > 1 ? `(${tests.join(' OR ')})` : tests.join('');
}

/** The entries that follow CAT-ER. */
export function frenchFlags({ mentions: { anywhere } }: ScreenPlan): string[] {
  return [
    ...(anywhere.has(FRENCH_CATEGORY_ERROR)
      ? [entry(5, FRENCH_CATEGORY_ERROR, 'REDEFINES CAT-ER PICTURE X')]
      : []),
    ...(anywhere.has(FRENCH_SCREEN_ERROR) ? [picture(FRENCH_SCREEN_ERROR, 'X')] : []),
  ];
}

/** The French names in use for the state of a field: PR, the Screen or its last two characters, the Data Element. */
export function stateAliases({ mentions, name }: ScreenPlan, element: string): string[] {
  return [...new Set([name, name.slice(-2)])]
    .map((screen) => `PR-${screen}-${element}`)
    .filter((alias) => mentions.anywhere.has(alias));
}

export function readsCursor({ mentions }: ScreenPlan): boolean {
  return ['CURPOS', 'CPOSL', 'CPOSC', 'CPOSN'].some((name) => mentions.inReception.has(name));
}

/** How many fields can be typed in: in the top, with one row, with one row and the bottom, and with every row. */
export function inputCounts(plan: ScreenPlan): Record<'INA' | 'INR' | 'INZ' | 'INT', number> {
  const [top = 0, row = 0, bottom = 0] = CATEGORY_LETTERS.map(
    (category) => fieldsIn(plan, category).filter(isEntered).length,
  );
  return { INA: top, INR: top + row, INZ: top + row + bottom, INT: top + row * plan.rows + bottom };
}

/** Whether specific code names a record or one of its items. */
export function mentionsRecord({ mentions }: ScreenPlan, record: string): boolean {
  return [...mentions.anywhere].some((name) => name === record || name.startsWith(`${record}-`));
}

function errorRecords(plan: ScreenPlan): GeneratedLine[] {
  const { generation, errorFile } = plan;
  const { scope, entity } = generation;
  const names = [...(errorFile ? [] : [ERROR_SEGMENT]), FRENCH_ERROR_SEGMENT].filter((name) =>
    mentionsRecord(plan, name),
  );
  if (names.length === 0) return [];
  const segment =
    errorFile?.segment ?? scope.find('segments', ERROR_SEGMENT) ?? standardErrorSegment(entity.at);
  const { items } = checkedLayout(generation, segment);
  return [
    ...standard(generation)(entry(1, ERROR_RECORDS)),
    ...names.flatMap((name) => [
      ...standard(generation)(entry(2, name)),
      ...describeItems(generation, items, { prefix: name }),
    ]),
  ];
}

/** The counts and the error message records that specific code uses. A Screen shows one error message, so IER is 1. */
export function describeMentioned(plan: ScreenPlan): GeneratedLine[] {
  const counts = Object.entries({ ...inputCounts(plan), IER: 1 })
    .filter(([name]) => plan.mentions.anywhere.has(name))
    .map(([name, count]) => picture(name, `S9(4) COMPUTATIONAL VALUE +${count}`));
  return [
    ...standard(plan.generation)(counts.length > 0 && entry(1, COUNTS_RECORD), ...counts),
    ...errorRecords(plan),
  ];
}
