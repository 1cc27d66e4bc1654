import type { Span } from '../../syntax/export/layout.js';
import { inkOf, textCost } from './slots.js';

/** The texts that the records of a sample have in one span of columns. */
export interface Cell {
  /** The distinct texts, without blanks at their end. The first is ''. */
  texts: string[];
  counts: number[];
  /** What each costs as free text. */
  spellings: number[];
  /** For each record, the index of its text. */
  of: Uint16Array;
  /** How many characters of the sample stand there. */
  ink: number;
}

/** Some records of one line code, seen column by column. */
export class Sample {
  readonly width: number;
  /** For each column, how many records have a character there. It is 0 in a column that is not free for fields. */
  readonly filled: number[];
  private readonly taken: number[];
  private readonly cuts: number[] = [];
  private readonly parameters: number[] = [];
  private readonly cells = new Map<number, Cell>();

  /** `indexes` are the places of the records in the export. `reserved` are the columns of the line code and the like. */
  constructor(
    readonly indexes: readonly number[],
    readonly records: readonly string[],
    readonly reserved: ReadonlySet<number>,
  ) {
    this.taken = [...reserved];
    this.width = records.reduce((width, { length }) => Math.max(width, length), 0);
    this.filled = new Array<number>(this.width + 1).fill(0);
    for (const record of records)
      for (let column = 0; column < record.length; column++)
        if (record.charCodeAt(column) !== 32) (this.filled[column] as number)++;
    for (const column of reserved) if (column < this.width) this.filled[column] = 0;
  }

  isLive(column: number): boolean {
    return column >= 0 && column < this.width && (this.filled[column] as number) > 0;
  }

  /** Whether a field can have these columns. */
  isFree(start: number, end: number): boolean {
    for (const column of this.taken) if (column >= start && column < end) return false;
    return start >= 0;
  }

  /** In how many records the edge before this column would part a Macro's parameter from its dollar sign. */
  parametersCutAt(column: number): number {
    if (!this.isLive(column - 1) || !this.isLive(column)) return 0;
    return (this.parameters[column] ??= this.records.filter(
      (record) => record.charAt(column - 1) === '$',
    ).length);
  }

  /** In how many records a letter stands on both sides of the edge before this column. */
  wordsCutAt(column: number): number {
    if (!this.isLive(column - 1) || !this.isLive(column)) return 0;
    return (this.cuts[column] ??= this.records.filter((record) =>
      /^[A-Z]{2}/i.test(record.slice(column - 1, column + 1)),
    ).length);
  }

  /** How many runs of two or more columns in a span are blank in every record. */
  gapsIn(start: number, end: number): number {
    let gaps = 0;
    for (let column = start + 2; column < end; column++)
      if (this.isLive(column) && !this.isLive(column - 1) && !this.isLive(column - 2)) gaps++;
    return gaps;
  }

  cell(start: number, end: number): Cell {
    const key = start * 65_536 + end;
    let cell = this.cells.get(key);
    if (cell) return cell;
    cell = { texts: [''], counts: [0], spellings: [], of: new Uint16Array(this.records.length), ink: 0 };
    const ids = new Map([['', 0]]);
    for (const [index, record] of this.records.entries()) {
      const text = record.slice(start, end).trimEnd();
      let id = ids.get(text);
      if (id === undefined) ids.set(text, (id = cell.texts.push(text) - 1));
      cell.counts[id] = (cell.counts[id] ?? 0) + 1;
      cell.of[index] = id;
    }
    for (const [id, text] of cell.texts.entries()) cell.ink += inkOf(text) * (cell.counts[id] as number);
    cell.spellings = cell.texts.map(textCost);
    this.cells.set(key, cell);
    return cell;
  }

  /** The runs of columns that hold text and are in none of these spans. A single blank column does not end a run. */
  runsOutside(spans: readonly Span[]): Span[] {
    const isTaken = (column: number): boolean =>
      spans.some(({ start, end }) => column >= start && column < end);
    const runs: Span[] = [];
    for (let column = 0; column < this.width; column++) {
      if (!this.isLive(column) || isTaken(column)) continue;
      const last = runs.at(-1);
      const bridged = last?.end === column - 1 && !isTaken(last.end) && this.isFree(last.end, column);
      if (last && (last.end === column || bridged)) last.end = column + 1;
      else runs.push({ start: column, end: column + 1 });
    }
    return runs;
  }
}

/** At most `count` items, evenly spaced. */
export function spread<T>(items: readonly T[], count: number): T[] {
  if (items.length <= count) return [...items];
  return Array.from({ length: count }, (_, rank) => items[Math.floor((rank * items.length) / count)] as T);
}

/** A column with more characters than this is part of a text, and its rare characters tell nothing. */
const FEW_CHARACTERS = 14;

/** The records that first show a column filled, or a new character in a column that has few. */
function novelRecords(members: readonly number[], records: readonly string[]): number[] {
  const seen: (Set<number> | undefined)[] = [];
  /** For each column, the character that needs no look-up: the last one seen, or FULL when none does. */
  const last: number[] = [];
  const FULL = -1;
  const novel: number[] = [];
  for (const index of members) {
    const record = records[index] as string;
    while (last.length < record.length) last.push(32);
    let isNovel = false;
    for (let column = 0; column < record.length; column++) {
      const code = record.charCodeAt(column);
      if (code === 32 || last[column] === FULL || last[column] === code) continue;
      const characters = (seen[column] ??= new Set());
      if (characters.size < characters.add(code).size) isNovel = true;
      last[column] = characters.size < FEW_CHARACTERS ? code : FULL;
    }
    if (isNovel) novel.push(index);
  }
  return novel;
}

/** A table is sampled again in each round. */
const novelties = new WeakMap<readonly number[], number[]>();

const WHOLE_TABLE = 160;
const SEARCHED_RECORDS = 30_000;

/**
 * The records from which a large table is learned: those that the COBOL seems to show, and every record that is the
 * first of its sort, so that a field that one record in a million fills is not missed.
 */
export function chooseRecords(
  members: readonly number[],
  records: readonly string[],
  isShown: (index: number) => boolean,
  searchAll: boolean,
): number[] {
  if (members.length <= WHOLE_TABLE) return [...members];
  const shown = (searchAll ? members : spread(members, SEARCHED_RECORDS)).filter(isShown);
  if (!novelties.has(members)) novelties.set(members, novelRecords(members, records));
  const chosen = [
    ...(novelties.get(members) as number[]),
    ...novelRecords(shown, records),
    ...spread(shown, 60),
    ...spread(members, 20),
  ];
  return [...new Set(chosen)].sort((a, b) => a - b).slice(0, 60_000);
}
