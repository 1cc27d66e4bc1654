/** Whether the bytes in which two VALUE clauses differ are out of every statement's sight. */
import {
  allEntries,
  literalText,
  programsIn,
  type CobolProgram,
  type DataEntry,
  type Token,
} from '../../syntax/cobol/index.js';
import { cached } from '../collections.js';
import { pictureRuns } from '../meaning/items.js';
import { phraseOf, recordOf, resolveNames } from '../names/scope.js';

/** Every word outside the plain data entries, and in their DEPENDING, SOURCE and like clauses. Undefined if some text is missing. */
const wordsUsed = cached((outermost: CobolProgram): Set<string> | undefined => {
  const words = new Set<string>();
  const add = (tokens: readonly Token[]): void => tokens.forEach(({ value }) => words.add(value));
  for (const { tokens } of outermost.unknown) add(tokens);
  for (const program of programsIn(outermost)) {
    for (const { tokens } of [...program.files, ...program.settings]) add(tokens);
    for (const { tokens, level, section, phrases } of allEntries(program.entries))
      if (level === 0 || section === 'REPORT' || phraseOf(phrases, 'OCCURS')) add(tokens);
    for (const { sentences } of program.paragraphs)
      for (const { tokens } of sentences) {
        if (tokens.some(({ include }) => include && !include.supplied)) return undefined;
        add(tokens);
      }
  }
  return words;
});

/** The records that share the storage of one. Undefined when an entry beside them, which may be a part of them, is not known. */
function recordsOver(record: DataEntry, { entries }: CobolProgram): DataEntry[] | undefined {
  let first = entries.indexOf(record);
  while (first > 0 && entries[first]?.redefines) first--;
  let end = first + 1;
  while (entries[end]?.redefines || entries[end]?.exec) end++;
  const following = entries[end];
  const isKnown = entries[first]?.level !== 0 && (following?.level !== 0 || following.include?.supplied);
  return isKnown ? entries.slice(first, end) : undefined;
}

type Extent = [start: number, end: number];

/** Notes the bytes of each item, and gives the end of the entry. Undefined unless all is plain text, without tables. */
function measure(entry: DataEntry, start: number, extents: Map<DataEntry, Extent>): number | undefined {
  if (
    entry.level === 66 ||
    entry.phrases.some(({ keyword }) => !['PICTURE', 'VALUE', 'REDEFINES'].includes(keyword))
  )
    return undefined;
  let end = start;
  for (const { symbol, count } of pictureRuns(entry.picture)) end += 'XA9'.includes(symbol) ? count : NaN;
  let previous = start;
  for (const child of entry.children.filter(({ level }) => level !== 88)) {
    if (!child.redefines) previous = end;
    end = Math.max(end, measure(child, previous, extents) ?? NaN);
  }
  for (const item of [entry, ...entry.children.filter(({ level }) => level === 88)])
    extents.set(item, [start, end]);
  return Number.isNaN(end) ? undefined : end;
}

/** The value of a PICTURE X item as one byte for each character, when it is a plain literal. */
function textValue({ phrases, picture }: DataEntry): string | undefined {
  const [value, more] = phraseOf(phrases, 'VALUE')?.operands ?? [];
  const isPlain =
    value?.kind === 'literal' && !more && !value.all && value.value.startsWith("'") && picture.includes('X');
  const text = isPlain ? literalText(value.token) : undefined;
  return text !== undefined && /^[ -~]*$/.test(text) ? text : undefined;
}

/** `entry` is an item of `program`, and `other` is the same item with another VALUE. */
export function isDifferenceUnread(entry: DataEntry, other: DataEntry, program: CobolProgram): boolean {
  const names = resolveNames(program);
  const words = wordsUsed(names.outermost);
  const records = recordsOver(recordOf(entry, names), program);
  if (!words || !records || records.some(({ phrases }) => phraseOf(phrases, 'EXTERNAL'))) return false;
  const used = allEntries(records).filter(({ name }) => name !== 'FILLER' && words.has(name));
  if (used.length === 0) return true;
  const extents = new Map<DataEntry, Extent>();
  if (
    entry.level === 88 ||
    records.some((record) => record.level > 0 && measure(record, 0, extents) === undefined)
  )
    return false;
  const [start, end] = extents.get(entry) as Extent;
  const [one, another] = [textValue(entry), textValue(other)];
  const differsAt = (byte: number): boolean =>
    one === undefined ||
    another === undefined ||
    (one[byte - start] ?? ' ') !== (another[byte - start] ?? ' ');
  const limit =
    one === undefined || another === undefined ? end : start + Math.max(one.length, another.length);
  return used.every((item) => {
    const [from, to] = extents.get(item) as Extent;
    for (let byte = Math.max(from, start); byte < Math.min(to, limit); byte++)
      if (differsAt(byte)) return false;
    return true;
  });
}
