import { groupBy } from '../../design/model/index.js';
import { spread } from './sample.js';

/** What all the records of an export have in common. Columns count from 0. */
export interface Frame {
  /** The first column of the line code, and how many columns every code has at least. */
  start: number;
  width: number;
  action: number | undefined;
  /** The columns that hold the same in every record, or a number in every record, as a session or a date does. */
  filler: number[];
}

const SAMPLE = 2500;
const MOST_GROUPS = 100;
const LONGEST_HEADER = 1000;
const LONGEST_CODE = 12;
const ACTION_LETTERS = /^[ CMXADB+]*$/;

/** 0 blank, 1 digit, 2 letter, 3 any other sign. */
function classAt(record: string, column: number): number {
  const code = column < record.length ? record.charCodeAt(column) : 32;
  if (code === 32) return 0;
  return code >= 48 && code <= 57 ? 1 : (code | 32) >= 97 && (code | 32) <= 122 ? 2 : 3;
}

const share = (records: readonly string[], test: (record: string) => boolean): number =>
  records.filter(test).length / records.length;

const alphabetOf = (records: readonly string[], column: number): string =>
  [...new Set(records.map((record) => record.charAt(column) || ' '))].join('');

/** One table can be nine tenths of an export, so records that start alike get an equal share, beside an even spread. */
function balancedSample(all: readonly string[]): number[] {
  if (all.length <= SAMPLE) return [...all.keys()];
  const candidates = spread([...all.keys()], SAMPLE * 20);
  const starts = groupBy(candidates, (index) => (all[index] as string).slice(0, 24).replace(/\d/g, '9'));
  let groups: number[][] = [...starts.values()];
  for (let width = 23; width > 0 && groups.length > MOST_GROUPS; width--)
    groups = [...groupBy(starts, ([start]) => start.slice(0, width)).values()].map((alike) =>
      alike.flatMap(([, indexes]) => indexes),
    );
  const shares = groups.flatMap((group) => spread(group, Math.ceil(SAMPLE / groups.length)));
  return [...new Set([...spread(candidates, SAMPLE / 5), ...shares])].sort((a, b) => a - b);
}

/** Looks at the columns of a sample of the records. */
export class FrameFinder {
  private readonly records: string[];
  /** The later records, which are past any header. */
  private readonly body: string[];
  /** The columns that some record fills. */
  private readonly live: number[];
  private readonly classes: Uint8Array[];
  private readonly libraryColumns = new Set<number>();

  constructor(all: readonly string[], libraries: ReadonlySet<string>) {
    const indexes = balancedSample(all);
    const header = Math.min(Math.floor(all.length / 3), LONGEST_HEADER);
    this.records = indexes.map((index) => all[index] as string);
    this.body = indexes.filter((index) => index >= header).map((index) => all[index] as string);
    const width = this.records.reduce((most, { length }) => Math.max(most, length), 0);
    this.live = [...Array(width).keys()].filter((column) =>
      this.records.some((record) => classAt(record, column)),
    );
    this.classes = this.records.map((record) =>
      Uint8Array.from(this.live, (column) => classAt(record, column)),
    );
    for (const column of this.live) {
      const texts = this.body.map((record) => record.slice(column, column + 3));
      const few = new Set(texts).size <= Math.max(libraries.size * 2, this.body.length / 15, 4);
      const known = share(this.records, (record) => libraries.has(record.slice(column, column + 3).trim()));
      if (few && known > 0.02 && share(texts, (text) => /^\S/.test(text)) > 0.9)
        for (const offset of [0, 1, 2]) this.libraryColumns.add(column + offset);
    }
  }

  /** The likely frames, the likeliest first. The line code is what best foretells which columns a record fills. */
  frames(): Frame[] {
    const whole = this.costOf([this.records.keys()]);
    const savings = new Map<number, number>();
    for (const column of this.live) {
      if (
        !this.isFull(column) ||
        this.libraryColumns.has(column) ||
        alphabetOf(this.records.length < 100 ? this.records : this.body, column).length < 2
      )
        continue;
      const groups = groupBy(this.records.keys(), (index) => this.records[index]?.charAt(column));
      savings.set(column, whole - this.costOf(groups.values(), column));
    }
    const starts = new Set<number>();
    for (const [column] of [...savings].sort((a, b) => b[1] - a[1])) {
      let start = column;
      while (savings.has(start - 1) && this.goesWithCode(start - 1)) start--;
      starts.add(start);
      if (savings.has(start - 1)) starts.add(start - 1);
      if (starts.size < 3) starts.add(column);
    }
    return [...starts].slice(0, 4).map((start) => this.frameAt(start));
  }

  frameAt(start: number): Frame {
    // The last letters of a mnemonic code follow from its first. Those of a key do not.
    let width = 1;
    for (let column = start + 1; column < start + LONGEST_CODE && this.isFull(column); column++) {
      const codes = new Set(this.body.map((record) => record.slice(start, column + 1))).size;
      if (codes > Math.min(200, this.body.length / 2) || this.libraryColumns.has(column)) break;
      if (this.isImplied(column, start, column)) width = column + 1 - start;
    }
    const isCode = (column: number): boolean => column >= start && column < start + width;
    const outside = this.live.filter((column) => !isCode(column) && !this.libraryColumns.has(column));
    const action = this.actionColumn(start, outside);
    const filler = outside.filter((column) => column !== action && this.isFiller(column, start, width));
    return { start, width, action, filler };
  }

  private isFull(column: number): boolean {
    return column >= 0 && share(this.body, (record) => classAt(record, column) > 0) >= 0.95;
  }

  /** A column just before a code is part of it. One that could be an action or a number must also follow from the code. */
  private goesWithCode(column: number): boolean {
    const commonest = (records: readonly string[]): number =>
      Math.max(
        ...[...groupBy(records, (record) => record.charAt(column)).values()].map(({ length }) => length),
      );
    const foretold = (width: number): boolean => {
      const groups = [
        ...groupBy(this.records, (record) => record.slice(column + 1, column + 1 + width)).values(),
      ];
      const repeated = groups.filter(({ length }) => length > 1);
      const [records, right] = [
        repeated.flat(),
        repeated.reduce((sum, group) => sum + commonest(group) - 1, 0),
      ];
      const [share, baseline] = [
        right / (records.length - repeated.length),
        commonest(records) / records.length,
      ];
      return share > 0.6 && 1 - share < (1 - baseline) * 0.6;
    };
    const alphabet = alphabetOf(this.body, column);
    if (ACTION_LETTERS.test(alphabet) && alphabet.length < 3 && this.records.length >= 100) return false;
    return !(ACTION_LETTERS.test(alphabet) || /^\d+$/.test(alphabet)) || [1, 2, 5].some(foretold);
  }

  /** Whether a column varies, but not among the records that agree from `start` to `end`. */
  private isImplied(column: number, start: number, end: number): boolean {
    if (!this.isFull(column) || this.libraryColumns.has(column)) return false;
    const least = this.records.length < 100 ? 2 : 3;
    const groups = [...groupBy(this.records, (record) => record.slice(start, end)).values()].filter(
      ({ length }) => length >= least,
    );
    const steady = groups.filter((group) => alphabetOf(group, column).length === 1).flat();
    const unsteady = groups.filter((group) => alphabetOf(group, column).length > 1);
    return (
      alphabetOf(steady, column).length > 2 &&
      unsteady.length <= groups.length * 0.08 &&
      steady.length > this.records.length * 0.6
    );
  }

  private isFiller(column: number, start: number, width: number): boolean {
    if (!this.isFull(column)) return false;
    const numeric = share(this.body, (record) => classAt(record, column) === 1) === 1;
    if (share(this.body, (record) => classAt(record, column) > 0) < 0.995) return false;
    const constant = alphabetOf(this.body, column).length === 1;
    const isApart = column < start || column >= start + width + 24;
    const steady =
      constant &&
      share(this.records, (record) => record.charAt(column) === this.body[0]?.charAt(column)) > 0.95;
    const always =
      numeric &&
      column >= start + width + 4 &&
      share(this.records, (record) => classAt(record, column) === 1) > 0.99;
    return (
      (isApart && (numeric || constant)) ||
      steady ||
      always ||
      (width > 2 && this.isImplied(column, start, start + width))
    );
  }

  private actionColumn(start: number, outside: readonly number[]): number | undefined {
    const isAction = (column: number): boolean => {
      const alphabet = alphabetOf(this.body, column);
      if (alphabet.trim() === '+') return true;
      const filled = share(this.body, (record) => classAt(record, column) > 0);
      return ACTION_LETTERS.test(alphabet) && alphabet !== ' ' && (column < start || filled > 0.5);
    };
    const usual = outside.find(isAction);
    if (usual !== undefined) return usual;
    // A site may have its own letters, in a column that stands alone.
    const isAlone =
      start > 0 && !this.libraryColumns.has(0) && (start === 1 || alphabetOf(this.body, 1) === ' ');
    return isAlone && alphabetOf(this.body, 0).length <= 6 ? 0 : undefined;
  }

  /** The bits that spell out the class of each character, when each group learns its own habits column by column. */
  private costOf(groups: Iterable<Iterable<number>>, known?: number): number {
    let cost = 0;
    const counts = new Uint16Array(this.live.length * 4);
    for (const group of groups) {
      counts.fill(0);
      let seen = 0;
      for (const index of group) {
        const classes = this.classes[index] as Uint8Array;
        let chance = 1;
        for (let place = 0; place < classes.length; place++) {
          const at = place * 4 + (classes[place] as number);
          const prior = classes[place] === 0 ? 0.21 : 0.03;
          if (this.live[place] !== known) chance *= ((counts[at] as number)++ + prior) / (seen + 0.3);
          if (chance < 1e-200) [cost, chance] = [cost - Math.log2(chance), 1];
        }
        cost -= Math.log2(chance);
        seen++;
      }
    }
    return cost;
  }
}

/**
 * How many of the first records are plainly of another sort than the rest, as the request lines at the head of a
 * migration file are. Header lines that look like records are found later, when they match nothing.
 */
export function plainHeaderLength(
  records: readonly string[],
  { start, width, action, filler }: Frame,
): number {
  const body = spread(records.slice(Math.min(Math.floor(records.length / 2), LONGEST_HEADER)), SAMPLE);
  const actions = action === undefined ? '' : alphabetOf(body, action);
  const isForeign = (record: string): boolean => {
    const code = record.slice(start, start + width);
    const letter = action === undefined ? '' : record.charAt(action);
    const strangeAction =
      !actions.includes(letter) && !(ACTION_LETTERS.test(letter) && actions.trim() === '');
    const strangeStart = filler.some(
      (column) => column < start && classAt(record, column) !== classAt(body[0] ?? '', column),
    );
    return (
      strangeAction ||
      strangeStart ||
      (width > 3 && !/^\w+$/.test(code) && code.trim() !== '*') ||
      !/^\S/.test(code)
    );
  };
  let [length, foreign] = [0, 0];
  for (let index = 0; index < records.length / 2 && index < length + 8; index++)
    if (isForeign(records[index] as string) && ++foreign * 2 > index) length = index + 1;
  return length;
}
