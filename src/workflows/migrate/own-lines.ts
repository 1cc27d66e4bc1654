import {
  sortedBy,
  type BeginningLine,
  type Generable,
  type ProcedureLine,
  type WorkLine,
} from '../../design/model/index.js';
import { LINE_KEYS, type Owned } from '../../design/macros/macros.js';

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
function disowned<T extends Line>(line: Owned<T> | T): T {
  const copy: T & Partial<Owned<object>> = { ...line };
  delete copy.owner;
  delete copy.call;
  return copy;
}

/** A copy of a program with some patches applied. */
export function patched<E extends Generable>(entity: E, patches: readonly Patch[]): E {
  const copy = { ...entity };
  for (const { kind, put, remove } of patches) {
    const gone = new Set([...remove, ...put.map((line) => keyOf(kind, line))]);
    const kept = (copy[kind] as Line[]).filter((line) => !gone.has(keyOf(kind, line)));
    Object.assign(copy, { [kind]: sortedBy([...kept, ...put.map(disowned)], (line) => keyOf(kind, line)) });
  }
  return copy;
}
