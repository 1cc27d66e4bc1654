/** The printable characters of a key, in the order of their EBCDIC bytes. */
const COLLATION =
  ' .<(+|&!$*);-/,%_>?`:#£@\'="abcdefghijklmnopqr~stuvwxyz{ABCDEFGHI}JKLMNOPQR\\STUVWXYZ0123456789';

const RANKS = new Uint8Array(256).fill(COLLATION.length);
for (let rank = 0; rank < COLLATION.length; rank++) RANKS[COLLATION.charCodeAt(rank)] = rank;

function rankAt(text: string, index: number): number {
  if (index >= text.length) return 0;
  const code = text.charCodeAt(index);
  const rank = RANKS[code] ?? COLLATION.length;
  return rank < COLLATION.length ? rank : rank + code;
}

/** Orders keys as Pacbase does on every platform: blank, signs, letters, then digits. */
export function compareEbcdic(a: string, b: string): number {
  const length = Math.max(a.length, b.length);
  for (let index = 0; index < length; index++) {
    const difference = rankAt(a, index) - rankAt(b, index);
    if (difference !== 0) return difference;
  }
  return 0;
}

/** A sorted copy. Items with equal keys keep their order. */
export function sortedBy<T>(items: readonly T[], key: (item: T) => string): T[] {
  return items
    .map((item) => ({ item, key: key(item) }))
    .sort((a, b) => compareEbcdic(a.key, b.key))
    .map(({ item }) => item);
}

/** Items by key, in order of first appearance. */
export function groupBy<T, K>(items: Iterable<T>, key: (item: T) => K): Map<K, [T, ...T[]]> {
  const groups = new Map<K, [T, ...T[]]>();
  for (const item of items) {
    const name = key(item);
    const group = groups.get(name);
    if (group) group.push(item);
    else groups.set(name, [item]);
  }
  return groups;
}
