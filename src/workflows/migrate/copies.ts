import { packed, unpacked, type Packed } from '../../source/packed.js';
import type { CobolLine } from '../../syntax/cobol/index.js';
import type { Design, Generable, ProcedureLine } from '../../design/model/index.js';
import { givePackedLines } from '../audit/recovery/packed.js';

/** A copy with some fields changed. Unlike a spread, it leaves unread the -P lines that a large export reads on demand. */
export function changed<E extends object>(entity: E, fields: Partial<E>): E {
  const descriptors = {
    ...Object.getOwnPropertyDescriptors(entity),
    ...Object.getOwnPropertyDescriptors(fields),
  };
  return Object.defineProperties({}, descriptors) as E;
}

/** What a revised program has otherwise than its original. It is plain data, which another thread applies to its own original. */
export interface Edits {
  fields: Partial<Generable>;
  procedure?: Packed<ProcedureLine[]>;
}

export function editsOf(original: Generable, revised: Generable): Edits {
  const before = Object.getOwnPropertyDescriptors(original);
  const fields = Object.entries(Object.getOwnPropertyDescriptors(revised)).flatMap(
    ([name, { value, get }]) =>
      value === before[name]?.value && get === before[name]?.get
        ? []
        : [[name, revised[name as keyof Generable]]],
  );
  const { procedure, ...others } = Object.fromEntries(fields) as Partial<Generable>;
  return { fields: others, ...(procedure && { procedure: packed(procedure) }) };
}

export function withEdits(original: Generable, { fields, procedure }: Edits): Generable {
  const entity = changed(original, fields);
  return procedure ? givePackedLines(entity, procedure) : entity;
}

export function withEntities(design: Design, latest: (entity: Generable) => Generable | undefined): Design {
  const version = <E extends Generable>(entity: E): E => (latest(entity) ?? entity) as E;
  return { ...design, programs: design.programs.map(version), components: design.components.map(version) };
}

/** Names a program through all the copies that are made of it. */
export const identityOf = ({ at, code }: Pick<Generable, 'at' | 'code'>): string =>
  `${at.file}:${at.line}:${code}`;

/** Production has to wait for the proof until the whole design is settled. So packed, a line takes about 15 bytes. */
export function pack(lines: readonly CobolLine[]): Uint8Array {
  const fields = lines.map(({ number, sequence, text, tag }, index) => [
    number - (lines[index - 1]?.number ?? 0),
    sequence,
    text,
    tag,
  ]);
  return packed(fields);
}

export function unpack(bytes: Uint8Array): CobolLine[] {
  let number = 0;
  const fields = unpacked<[number, string, string, string][]>(bytes);
  return fields.map(([step, sequence, text, tag]) => ({ number: (number += step), sequence, text, tag }));
}
