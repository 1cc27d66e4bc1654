/** Keys for the entries of the first three divisions. The order of an entry's clauses makes no difference. */
import {
  spelling,
  type DataEntry,
  type FileEntry,
  type Phrase,
  type Setting,
} from '../../syntax/cobol/index.js';
import type { Names } from '../types.js';
import { isNumericEntry, isTextEntry, pictureRuns } from './items.js';
import { operandKey, type Use } from './operands.js';
import { statementKey } from './statements.js';

/** Clauses with the same keyword keep their order, as ALTERNATE keys must. */
const inOrder = (phrases: readonly Phrase[]): Phrase[] =>
  phrases.toSorted((a, b) => (a.keyword < b.keyword ? -1 : Number(a.keyword > b.keyword)));

const usageOf = ({ usage }: DataEntry): string =>
  usage === 'BINARY' || usage === 'COMPUTATIONAL-4' ? 'COMPUTATIONAL' : usage;

/** The usage that an item has from its groups. '' is DISPLAY. */
export function inheritedUsage(entry: DataEntry, names: Names | undefined): string {
  const parent = names?.parentOf(entry);
  return parent ? usageOf(parent) || inheritedUsage(parent, names) : '';
}

function valueUse(entry: DataEntry, names: Names | undefined): Use {
  const item = entry.level === 88 ? names?.parentOf(entry) : entry;
  if (!item) return 'written';
  return isNumericEntry(item) ? 'number' : isTextEntry(item) ? 'text' : 'written';
}

function clauseKey(clause: Phrase, entry: DataEntry, names: Names | undefined): string {
  switch (clause.keyword) {
    case 'PICTURE':
      return `PICTURE ${pictureRuns((clause.operands[0] as Phrase).keyword)
        .map(({ symbol, count }) => `${symbol}(${count})`)
        .join('')}`;
    case 'USAGE': {
      // DISPLAY is not the default of a national picture.
      const isDefault = usageOf(entry) === inheritedUsage(entry, names) && !/[NGU]/.test(entry.picture);
      const isOutOfPlace =
        entry.level === 66 ||
        entry.level === 88 ||
        entry.phrases.some((other) => other !== clause && other.keyword === 'USAGE');
      return isOutOfPlace
        ? operandKey(clause, undefined)
        : isDefault
          ? ''
          : `USAGE ${usageOf(entry) || 'DISPLAY'}`;
    }
    case 'VALUE':
      return operandKey(clause, undefined, valueUse(entry, names));
    default:
      return operandKey(clause, undefined, clause.keyword === 'OCCURS' ? 'number' : 'written');
  }
}

/** The meaning of an entry's name and clauses, without its level number and its children. */
export function dataEntryKey(entry: DataEntry, names?: Names): string {
  if (entry.exec) return statementKey(entry.exec, names);
  if (entry.level === 0) return entry.include?.text ?? spelling(entry.tokens);
  const clauses = inOrder(entry.phrases).map((clause) => clauseKey(clause, entry, names));
  return [entry.name, ...clauses.filter(Boolean)].join(' ');
}

const DEFAULT_FILE_CLAUSES = new Set(['ORGANIZATION[SEQUENTIAL[]]', 'ACCESS[SEQUENTIAL[]]']);

/** DATA RECORDS is a comment to the compiler. */
export function fileEntryKey({ kind, name, phrases }: FileEntry): string {
  const clauses = inOrder(phrases.filter(({ keyword }) => keyword !== 'DATA'))
    .map((clause) => operandKey(clause, undefined, 'number'))
    .filter((key) => !DEFAULT_FILE_CLAUSES.has(key));
  return [kind, name, ...clauses].join(' ');
}

export function settingClauseKeys({ phrases }: Setting): string[] {
  return phrases.map((phrase) => operandKey(phrase, undefined, 'written'));
}

export function settingKey(setting: Setting): string {
  return [setting.paragraph, ...settingClauseKeys(setting).sort()].join(' ');
}
