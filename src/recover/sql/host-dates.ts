import type { DataEntry } from '../../syntax/cobol/index.js';

export function isBrokenHostDate({ name, redefines }: DataEntry): boolean {
  return redefines !== '' && name === `${redefines}-BRK`;
}

/** A host variable and the `-BRK` item that breaks it down become one date, as a broken-down date is elsewhere. */
export function foldHostDates(items: readonly DataEntry[]): DataEntry[] {
  return items.flatMap((item, index) => {
    const next = items[index + 1];
    if (isBrokenHostDate(item)) return [];
    if (next && isBrokenHostDate(next)) return { ...item, picture: '', children: next.children };
    return item.children.length > 0 ? { ...item, children: foldHostDates(item.children) } : item;
  });
}
