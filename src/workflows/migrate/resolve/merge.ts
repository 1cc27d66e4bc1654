import { contentOf } from '../own-lines.js';
import type { Readings } from '../edits/patches.js';

/** The fields that say where a record was read, and nothing of what it does. */
const MARKS = new Set(['at', 'owner', 'call']);

/** The design's record, with the fields in which production differs from what the design generates. */
export function mergeRecord<T extends object>(
  { design, regenerated, production }: Readings<T>,
  ...kept: (keyof T)[]
): T {
  const changed = (Object.keys(production) as (keyof T & string)[]).filter(
    (field) =>
      !MARKS.has(field) &&
      !kept.includes(field) &&
      contentOf(production[field]) !== contentOf(regenerated[field]),
  );
  return changed.length === 0
    ? design
    : { ...design, ...Object.fromEntries(changed.map((field) => [field, production[field]])) };
}

/** Records by key. A key that repeats, as FILLER does, is told apart by its rank. */
export function keyed<T>(records: readonly T[], keyOf: (record: T) => string): Map<string, T> {
  const counts = new Map<string, number>();
  return new Map(
    records.map((record) => {
      const key = keyOf(record);
      counts.set(key, (counts.get(key) ?? 0) + 1);
      return [`${key} ${counts.get(key)}`, record];
    }),
  );
}

/** The design's records, with those that production changed, removed or added. The others stay the same objects. */
export function mergeRecords<T extends object>(
  readings: Readings<readonly T[]>,
  keyOf: (record: T) => string,
): T[] {
  const [before, after] = [keyed(readings.regenerated, keyOf), keyed(readings.production, keyOf)];
  const own = keyed(readings.design, keyOf);
  const kept = [...own].flatMap(([key, design]) => {
    const [regenerated, production] = [before.get(key), after.get(key)];
    if (!regenerated) return design;
    return production ? mergeRecord({ design, regenerated, production }) : [];
  });
  const isNew = ([key, record]: [string, T]): boolean =>
    !own.has(key) && contentOf(before.get(key)) !== contentOf(record);
  return [...kept, ...[...after].filter(isNew).map(([, record]) => record)];
}
