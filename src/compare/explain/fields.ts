import type { CobolProgram, DataEntry } from '../../syntax/cobol/index.js';
import { byteLength } from '../../design/data/pictures.js';

/** A data entry with its place in its record. */
export interface Field {
  entry: DataEntry;
  parent: Field | undefined;
  /** Undefined on the record itself. */
  record: Field | undefined;
  /** In bytes from the start of the record. */
  offset: number;
  /** Of all its occurrences. */
  length: number;
}

const NO_STORAGE = new Set([0, 66, 88]);

function lay(
  entry: DataEntry,
  parent: Field | undefined,
  offset: number,
  groupUsage: string,
  all: Field[],
): Field {
  const field: Field = { entry, parent, record: parent?.record ?? parent, offset, length: 0 };
  all.push(field);
  const usage = entry.usage || groupUsage;
  let next = offset;
  let redefined = offset;
  for (const child of entry.children) {
    if (!child.redefines) redefined = next;
    const { length } = lay(child, field, redefined, usage, all);
    next = Math.max(next, redefined + length);
  }
  const sign = entry.clauses.some((clause) => clause.endsWith('SEPARATE')) ? 1 : 0;
  const isGroup = entry.children.some((child) => !NO_STORAGE.has(child.level));
  const single = isGroup ? next - offset : byteLength(entry.picture, usage) + sign;
  field.length = NO_STORAGE.has(entry.level) ? 0 : single * Math.max(1, entry.occurs);
  return field;
}

const laidOut = new WeakMap<CobolProgram, Field[]>();

/** Every data entry of a program, in order. */
export function fieldsOf(program: CobolProgram): Field[] {
  let all = laidOut.get(program);
  if (!all) {
    laidOut.set(program, (all = []));
    for (const entry of program.entries) lay(entry, undefined, 0, '', all);
  }
  return all;
}
