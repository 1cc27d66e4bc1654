/** The differences between two data divisions. The order of the entries counts, since it lays out the storage. */
import { lastLineOf, type CobolProgram, type DataEntry } from '../../syntax/cobol/index.js';
import { dataEntryKey } from '../meaning/declarations.js';
import { resolveNames } from '../names/scope.js';
import type { DeclarationDifference, ProofOptions } from '../types.js';
import { quoted, spanOf } from './reasons.js';
import { sameTokens } from './same-text.js';
import { isDifferenceUnread } from './unread-values.js';

interface Item {
  entry: DataEntry;
  /** Its section, its file and how deep it stands. */
  place: string;
  /** True when the options let its VALUE differ. */
  mayVary: boolean;
}

const FIXED_LEVELS = new Set([0, 1, 66, 77, 88]);

/** The level numbers from 02 to 49 matter only for the depth that they give, unless an entry of unknown level is near. */
function itemsOf({ entries }: CobolProgram, varying: ReadonlySet<string>): Item[] {
  const items: Item[] = [];
  const visit = (entry: DataEntry, depth: number, exact: boolean, inVarying: boolean): void => {
    const { level, section, fileName, name } = entry;
    const mayVary = inVarying || varying.has(name);
    items.push({
      entry,
      mayVary,
      place: `${section} ${fileName} ${depth} ${exact || FIXED_LEVELS.has(level) ? level : ''}`,
    });
    for (const child of entry.children) visit(child, depth + 1, exact, mayVary);
  };
  for (const [index, entry] of entries.entries()) {
    let following = index + 1;
    while (entries[following]?.exec && entry.level > 0) following++;
    const unknown = entries[following];
    const before = items.length;
    visit(entry, 0, unknown?.level === 0 && !unknown.exec, false);
    // The tree lists an entry of level 0 after the record in which it stands. Its place in that record counts.
    if (entry.level === 0) {
      let inside = 0;
      while ((items[before - 1 - inside]?.entry.first ?? -1) > entry.first) inside++;
      (items[before] as Item).place += ` ${inside}`;
    }
  }
  return items;
}

/** A name for each item that is the same in both programs. A FILLER is known by the named item before it. */
function identitiesOf(items: readonly Item[]): string[] {
  const counts = new Map<string, number>();
  let [record, named] = ['', ''];
  return items.map(({ entry }) => {
    const own = entry.level === 0 ? dataEntryKey(entry) : entry.name;
    if (own !== 'FILLER' && entry.level > 0) named = own;
    if (entry.level === 1 || entry.level === 77) record = own === 'FILLER' ? `after ${named}` : own;
    const identity = entry.level === 0 ? own : `${record} ${own === 'FILLER' ? `after ${named}` : own}`;
    const count = (counts.get(identity) ?? 0) + 1;
    counts.set(identity, count);
    return `${identity} ${count}`;
  });
}

/** The positions of a longest run of `values` that rises. */
function longestRise(values: readonly number[]): Set<number> {
  const ends: number[] = [];
  const previous = values.map((value, position) => {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((values[ends[middle] as number] as number) < value) low = middle + 1;
      else high = middle;
    }
    ends[low] = position;
    return ends[low - 1] ?? -1;
  });
  const positions = new Set<number>();
  for (let position = ends.at(-1) ?? -1; position >= 0; position = previous[position] as number)
    positions.add(position);
  return positions;
}

/** The usual case, which needs no keys. An entry of level 0 is left to the full comparison unless it ends its record. */
function sameEntries(ones: readonly DataEntry[], others: readonly DataEntry[]): boolean {
  return (
    ones.length === others.length &&
    ones.every((one, index) => {
      const other = others[index] as DataEntry;
      const endsRecord = (entries: readonly DataEntry[]): boolean => {
        const [before, entry] = [entries[index - 1], entries[index] as DataEntry];
        return !before || lastLineOf(before) < entry.first;
      };
      return (
        one.section === other.section &&
        one.fileName === other.fileName &&
        sameTokens(one.tokens, other.tokens) &&
        (one.level > 0 || (endsRecord(ones) && endsRecord(others))) &&
        sameEntries(one.children, other.children)
      );
    })
  );
}

const nameOf = (entry: DataEntry): string => (entry.level === 0 ? quoted(dataEntryKey(entry)) : entry.name);

function difference(reason: string, one: Item | undefined, other: Item | undefined): DeclarationDifference {
  const { name } = ((one ?? other) as Item).entry;
  return {
    what: 'data',
    name,
    reason,
    first: one && spanOf(one.entry),
    second: other && spanOf(other.entry),
  };
}

const withoutValue = (entry: DataEntry): string =>
  dataEntryKey({ ...entry, phrases: entry.phrases.filter(({ keyword }) => keyword !== 'VALUE') });

export function dataDifferences(
  first: CobolProgram,
  second: CobolProgram,
  options: ProofOptions,
): DeclarationDifference[] {
  const varying = new Set(options.unreadValues);
  if (sameEntries(first.entries, second.entries)) return [];
  const [ones, others] = [itemsOf(first, varying), itemsOf(second, varying)];

  function compare(one: Item, other: Item): DeclarationDifference[] {
    const [a, b] = [one.entry, other.entry];
    if (one.place !== other.place)
      return [difference(`${nameOf(a)} has another level, or stands in another place.`, one, other)];
    if (
      sameTokens(a.tokens, b.tokens) ||
      dataEntryKey(a, resolveNames(first)) === dataEntryKey(b, resolveNames(second))
    )
      return [];
    if (a.level === 0 || withoutValue(a) !== withoutValue(b))
      return [difference(`${nameOf(a)} is described otherwise.`, one, other)];
    if (!one.mayVary) return [difference(`${nameOf(a)} has another VALUE.`, one, other)];
    if (isDifferenceUnread(a, b, first) && isDifferenceUnread(b, a, second)) return [];
    return [difference(`${nameOf(a)} has another VALUE, which the program can read.`, one, other)];
  }

  if (
    ones.length === others.length &&
    ones.every(({ entry }, index) => entry.name === others[index]?.entry.name)
  )
    return ones.flatMap((one, index) => compare(one, others[index] as Item));
  const indexes = new Map(identitiesOf(others).map((identity, index) => [identity, index]));
  const partners = identitiesOf(ones).map((identity) => indexes.get(identity));
  const paired = partners.filter((partner) => partner !== undefined);
  const inOrder = new Set([...longestRise(paired)].map((position) => paired[position]));
  const differences = ones.flatMap((one, index) => {
    const partner = partners[index];
    const other = others[partner ?? -1];
    if (!other)
      return [difference(`Only the first program declares ${nameOf(one.entry)} here.`, one, undefined)];
    return inOrder.has(partner)
      ? compare(one, other)
      : [difference(`${nameOf(one.entry)} has moved.`, one, other)];
  });
  const taken = new Set(paired);
  for (const [index, other] of others.entries())
    if (!taken.has(index))
      differences.push(
        difference(`Only the second program declares ${nameOf(other.entry)} here.`, undefined, other),
      );
  return differences;
}
