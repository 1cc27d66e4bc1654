/**
 * Runs `compute` once for each object, and keeps the result in a hidden field of that object. A WeakMap would do the
 * same, but its values, and so whole programs, would then stay in memory until a full garbage collection.
 */
export function cached<Key extends object, Value, Rest extends unknown[]>(
  compute: (key: Key, ...rest: Rest) => Value,
): (key: Key, ...rest: Rest) => Value {
  const field = Symbol('cached');
  return (key, ...rest) => {
    if (!Object.hasOwn(key, field)) Object.defineProperty(key, field, { value: compute(key, ...rest) });
    return (key as Record<symbol, Value>)[field] as Value;
  };
}

export function addTo<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

export const setOf = (words: string): ReadonlySet<string> => new Set(words.trim().split(/\s+/));
