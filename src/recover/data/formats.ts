import { BROKEN_DATE_FORMATS, dateParts } from '../../generate/parts.js';
import type { DataEntry } from '../../syntax/cobol/index.js';
import type { Profile } from '../../design/model/index.js';
import { USAGES, formatOf } from '../../design/data/pictures.js';
import type { RecordedFormat } from '../builder.js';
import type { RecoveryContext } from '../context.js';
import { DATE_PART_NAMES, datePartGroup, dateSeparator } from '../../generate/names/index.js';

const USAGE_CODES = new Map(
  Object.entries(USAGES).map(([code, clause]) => [clause.replace('SIGN ', ''), code]),
);

const UNEDITED_SYMBOLS = new Set('SXA9VPGN');

export function isEdited(picture: string): boolean {
  const symbols = picture.split('(').map((piece) => piece.slice(piece.indexOf(')') + 1));
  return [...symbols.join('')].some((symbol) => !UNEDITED_SYMBOLS.has(symbol));
}

/** The letters of a date's parts, when an entry is a date that BREAKDATE broke down. */
function brokenParts({ name, children }: DataEntry): string {
  const parts = children.map((child) => {
    const suffix = child.name.startsWith(`${name}-`) ? child.name.slice(name.length + 1) : '';
    if (suffix === dateSeparator(1) || suffix === dateSeparator(2)) return '/';
    if (suffix === datePartGroup(DATE_PART_NAMES.Y)) return child.children[0]?.picture === '9(4)' ? 'C' : 'Y';
    return (['M', 'D'] as const).find((part) => suffix === datePartGroup(DATE_PART_NAMES[part])) ?? '?';
  });
  return parts.join('');
}

/** The date format of a broken-down date, or ''. Finding one settles BREAKDATE and the order of day and month. */
function brokenDateFormat(context: RecoveryContext, entry: DataEntry): string {
  const parts = entry.children.length > 2 ? brokenParts(entry) : '?';
  if (parts.includes('?')) return '';
  const dateOrder: Profile['dateOrder'] = parts.startsWith('M') ? 'month-first' : context.profile.dateOrder;
  const format =
    BROKEN_DATE_FORMATS.find((code) => dateParts(code, { ...context.profile, dateOrder }) === parts) ?? '';
  if (format) {
    context.breaksDates = true;
    context.profile.dateOrder = dateOrder;
  }
  return format;
}

/** The format of an elementary entry or of a broken-down date; undefined for a group. */
export function recordedFormat(context: RecoveryContext, entry: DataEntry): RecordedFormat | undefined {
  const date = brokenDateFormat(context, entry);
  if (!date && entry.children.some(({ level }) => level !== 88)) return undefined;
  const usage =
    USAGE_CODES.get(entry.usage || (entry.clauses.find((clause) => clause.endsWith('SEPARATE')) ?? '')) ??
    'D';
  return {
    format: date || formatOf(entry.picture),
    usage,
    blankWhenZero: entry.clauses.some((clause) => clause.startsWith('BLANK')),
  };
}
