import { deflateRawSync, inflateRawSync } from 'node:zlib';
import type { CobolLine } from '../../syntax/cobol/index.js';
import type { Design, Generable } from '../../design/model/index.js';

/** A copy with some fields changed. Unlike a spread, it leaves unread the -P lines that a large export reads on demand. */
export function changed<E extends object>(entity: E, fields: Partial<E>): E {
  const descriptors = {
    ...Object.getOwnPropertyDescriptors(entity),
    ...Object.getOwnPropertyDescriptors(fields),
  };
  return Object.defineProperties({}, descriptors) as E;
}

export function withEntities(design: Design, latest: (entity: Generable) => Generable | undefined): Design {
  const version = <E extends Generable>(entity: E): E => (latest(entity) ?? entity) as E;
  return { ...design, programs: design.programs.map(version), components: design.components.map(version) };
}

/** Names a program through all the copies that are made of it. */
export const identityOf = ({ at, code }: Generable): string => `${at.file}:${at.line}:${code}`;

/** Production has to wait for the proof until the whole design is settled. So packed, a line takes about 15 bytes. */
export function pack(lines: readonly CobolLine[]): Uint8Array {
  const fields = lines.map(({ number, sequence, text, tag }, index) => [
    number - (lines[index - 1]?.number ?? 0),
    sequence,
    text,
    tag,
  ]);
  // A copy, since zlib gives a view of a larger buffer.
  return new Uint8Array(deflateRawSync(JSON.stringify(fields), { level: 1 }));
}

export function unpack(packed: Uint8Array): CobolLine[] {
  let number = 0;
  const fields = JSON.parse(inflateRawSync(packed).toString()) as [number, string, string, string][];
  return fields.map(([step, sequence, text, tag]) => ({ number: (number += step), sequence, text, tag }));
}
