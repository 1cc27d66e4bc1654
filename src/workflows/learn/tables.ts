import { groupBy } from '../../design/model/index.js';
import type { Kind } from '../../syntax/export/kinds.js';
import { kindNamed, withoutGuesses } from '../../syntax/export/layout-faults.js';
import type { PartialLayout } from '../../syntax/export/layout-file.js';
import { isStillGuessed, spanOf, type RecordDescription } from '../../syntax/export/layout.js';
import { LIBRARY, OWNER } from './evidence.js';
import type { Frame } from './frame.js';
import type { Circumstances, Match } from './match.js';
import type { Overflow } from './overflow.js';
import { Sample, spread } from './sample.js';

/** What the user's layout says of a line code. Without a kind, it is ignored or an overflow record. */
export interface Given {
  name: string;
  kind?: Kind | undefined;
  record?: RecordDescription;
}

/** The records of one line code. */
export interface Table {
  code: string;
  /** Their places in the export. */
  members: number[];
  given?: Given | undefined;
  overflow?: Overflow | undefined;
  /** The kinds that it can be, the likeliest first. */
  matches: Match[];
  /** The kinds that are worth another look. */
  plausible?: Kind[];
}

export const codeAt = (record: string, start: number, width: number): string =>
  record
    .slice(start, start + width)
    .toUpperCase()
    .padEnd(width);

export function tablesOf(
  members: Iterable<number>,
  records: readonly string[],
  start: number,
  width: number,
): Table[] {
  const groups = groupBy(members, (index) => codeAt(records[index] as string, start, width));
  return [...groups].map(([code, members]) => ({ code, members, matches: [] }));
}

/** Whether two of these tables each fill several columns that the other leaves blank, as no two parts of one table do. */
export function haveOtherColumns(tables: readonly Table[], records: readonly string[]): boolean {
  const samples = tables
    .filter(({ members }) => members.length >= 8)
    .map(({ members }) => spread(members, 60))
    .map(
      (indexes) =>
        new Sample(
          indexes,
          indexes.map((index) => records[index] as string),
          new Set(),
        ),
    );
  const fillsMore = (one: Sample, other: Sample): boolean =>
    one.filled.filter((count, column) => count >= one.records.length * 0.9 && !other.isLive(column)).length >=
    3;
  return samples.some((one) => samples.some((other) => fillsMore(one, other) && fillsMore(other, one)));
}

/** The line codes that the user's layout settles. */
export function givenCodes({
  records = {},
  ignoredCodes = [],
  undecidedCodes = [],
}: PartialLayout): Map<string, Given> {
  const given = new Map<string, Given>();
  for (const code of ignoredCodes)
    if (!undecidedCodes.includes(code)) given.set(code.toUpperCase(), { name: '' });
  for (const [name, record] of Object.entries(records)) {
    const guess = record.undecided?.record;
    if (guess !== undefined && isStillGuessed(name, record, 'record', guess)) continue;
    for (const code of record.codes)
      given.set(code.toUpperCase(), {
        name,
        kind: kindNamed(record.record ?? name),
        record: withoutGuesses(name, record),
      });
  }
  return given;
}

/** Groups the records by line code: by the codes that are given, and the others by the columns that every code has. */
export function groupRecords(
  records: readonly string[],
  { start, width }: Frame,
  given: ReadonlyMap<string, Given>,
): Table[] {
  const lengths = [...new Set([...given.keys()].map(({ length }) => length))].sort((a, b) => b - a);
  const groups = groupBy(records.keys(), (index) => {
    const record = records[index] as string;
    const length = lengths.find((length) => given.has(codeAt(record, start, length)));
    return codeAt(record, start, length ?? width);
  });
  return [...groups].map(([code, members]) => ({ code, members, given: given.get(code), matches: [] }));
}

export function givenFields({ given }: Table): Circumstances['given'] {
  if (!given?.record) return undefined;
  const { fields, letters, owner, library } = given.record;
  const columns = Object.entries({ ...fields, [OWNER]: owner, [LIBRARY]: library });
  return new Map(
    columns.flatMap(([name, at]) => (at ? [[name, { ...spanOf(at), letters: letters?.[name] }]] : [])),
  );
}

/** Some records of a table. The columns of its code, of the action and of the filler are not free for fields. */
export function sampleOf(
  { code, given }: Table,
  indexes: readonly number[],
  records: readonly string[],
  frame: Frame,
): Sample {
  const reserved = new Set(frame.filler);
  const { fields = {}, unused = [], undecided = {}, owner, library } = given?.record ?? {};
  const columnsOf = (text: string): number[] => {
    const { start, end } = spanOf(text);
    return Array.from({ length: end - start }, (_, offset) => start + offset);
  };
  if (Object.keys(undecided).length === 0)
    for (const column of unused.flatMap(columnsOf)) reserved.add(column);
  for (const column of [...Object.values(fields), owner, library].flatMap((at) => (at ? columnsOf(at) : [])))
    reserved.delete(column);
  for (let offset = 0; offset < code.length; offset++) reserved.add(frame.start + offset);
  if (frame.action !== undefined) reserved.add(frame.action);
  return new Sample(
    indexes,
    indexes.map((index) => records[index] as string),
    reserved,
  );
}
