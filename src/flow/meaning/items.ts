/** What is known of the data item behind a reference. Every answer is false when in doubt. */
import { allEntries, type DataEntry, type Expression } from '../../syntax/cobol/index.js';
import { innerPhrases, phraseOf } from '../names/scope.js';
import type { Declaration, Names } from '../types.js';

/** The symbols of a picture with their counts: `S9(03)V99` is S 1, 9 3, V 1, 9 2. */
export function pictureRuns(picture: string): { symbol: string; count: number }[] {
  const runs: { symbol: string; count: number }[] = [];
  for (const [, symbol = '', times] of picture.matchAll(/(.)(?:\((\d+)\))?/g)) {
    const count = Number(times ?? 1);
    const last = runs.at(-1);
    if (last?.symbol === symbol) last.count += count;
    else runs.push({ symbol, count });
  }
  return runs;
}

export const isNumericEntry = ({ picture, phrases }: DataEntry): boolean =>
  /^(?:[S9VP](?:\(\d+\))?)+$/.test(picture) && !phraseOf(phrases, 'BLANK ZERO');

/** A PICTURE X item, or a group. */
export function isTextEntry(entry: DataEntry): boolean {
  if (entry.picture !== '') return /^(?:X(?:\(\d+\))?)+$/.test(entry.picture) && entry.usage === '';
  const isGroup = entry.children.some(({ level }) => level !== 88);
  return isGroup && !entry.phrases.some(({ keyword }) => keyword.startsWith('GROUP-USAGE'));
}

export function declarationOf(operand: Expression, names: Names | undefined): Declaration | undefined {
  const found = operand.kind === 'reference' ? names?.declarationsOf(operand) : undefined;
  return found?.length === 1 ? found[0] : undefined;
}

/** The data item that an operand is. A reference modification gives none. */
export function itemOf(operand: Expression, names: Names | undefined): DataEntry | undefined {
  const declaration = declarationOf(operand, names);
  return declaration?.kind === 'data' && !('slice' in operand && operand.slice)
    ? declaration.entry
    : undefined;
}

export function isNumeric(operand: Expression, names: Names | undefined): boolean {
  if (operand.kind === 'binary') return operand.operator !== '&';
  if (operand.kind === 'group') return isNumeric(operand.inner, names);
  const item = itemOf(operand, names);
  if (item) return isNumericEntry(item);
  const declaration = declarationOf(operand, names);
  if (declaration?.kind === 'supplied')
    return ['RETURN-CODE', 'TALLY', 'SQLCODE', 'EIBCALEN'].includes(declaration.name);
  return declaration?.kind === 'index';
}

export function isText(operand: Expression, names: Names | undefined): boolean {
  const item = itemOf(operand, names);
  return item !== undefined && isTextEntry(item);
}

export function hasFixedSize(item: DataEntry): boolean {
  return allEntries([item]).every(
    ({ phrases }) =>
      !phrases.some(({ keyword }) => keyword.startsWith('DYNAMIC')) &&
      !phraseOf(innerPhrases(phraseOf(phrases, 'OCCURS')), 'DEPENDING'),
  );
}
