import {
  groupBy,
  sortedBy,
  type BeginningLine,
  type Generable,
  type ProcedureLine,
  type WorkLine,
} from '../../design/model/index.js';
import { LINE_KEYS, type Owned } from '../../design/macros/macros.js';
import { changed } from './copies.js';

export interface LineOf {
  procedure: ProcedureLine;
  work: WorkLine;
  beginning: BeginningLine;
}

export type LineKind = keyof LineOf;
export type Line = LineOf[LineKind];

/** A change to a program's own lines of one kind. A line that is put wins over a Macro's line of the same key. */
export interface Patch {
  kind: LineKind;
  put: Line[];
  /** The keys of own lines to delete. */
  remove: string[];
}

export function keyOf(kind: LineKind, line: Line): string {
  return (LINE_KEYS[kind] as (line: Line) => string)(line);
}

/** A line without the marks of the expansion that it was found in. */
export function disowned<T extends object>(line: Owned<T> | T): T {
  const copy: T & Partial<Owned<object>> = { ...line };
  delete copy.owner;
  delete copy.call;
  return copy;
}

/** A copy of a program with some patches applied. Of two that put a line on one key, the later wins. */
export function patched<E extends Generable>(entity: E, patches: readonly Patch[]): E {
  const copy: Partial<E> = {};
  for (const [kind, ofKind] of groupBy(patches, (patch) => patch.kind)) {
    const put = new Map(
      ofKind.flatMap((patch) => patch.put.map((line) => [keyOf(kind, line), disowned(line)] as const)),
    );
    const removed = new Set(ofKind.flatMap(({ remove }) => remove));
    const kept = (entity[kind] as Line[]).filter(
      (line) => !removed.has(keyOf(kind, line)) && !put.has(keyOf(kind, line)),
    );
    Object.assign(copy, { [kind]: sortedBy([...kept, ...put.values()], (line) => keyOf(kind, line)) });
  }
  return changed(entity, copy);
}

/** What a design record says, without its place in a file and the fields named. */
export function contentOf(record: unknown, ...without: string[]): string {
  const ignored = new Set(['at', 'owner', 'call', ...without]);
  return JSON.stringify(record, (field, value: unknown) =>
    ignored.has(field)
      ? undefined
      : value && typeof value === 'object' && !Array.isArray(value)
        ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
        : value,
  );
}
