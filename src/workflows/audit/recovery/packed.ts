/** Recovered designs, packed while they wait for one another. */
import { isProgram, type Generable, type ProcedureLine } from '../../../design/model/index.js';
import type { Recovery } from '../../../recover/index.js';
import { packed, unpacked, type Packed } from '../../../source/packed.js';

/** The lines last asked for: a stage asks many times for those of the program that it is at. */
let last: { bytes: Uint8Array; lines: ProcedureLine[] } | undefined;

/** Makes an entity unpack its -P lines when they are asked for. */
export function givePackedLines<E extends Generable>(entity: E, bytes: Packed<ProcedureLine[]>): E {
  const get = (): ProcedureLine[] => {
    if (last?.bytes !== bytes) last = { bytes, lines: unpacked(bytes) };
    return last.lines;
  };
  return Object.defineProperty(entity, 'procedure', { get, enumerable: true, configurable: true });
}

export interface PackedRecovery extends Pick<Generable, 'code' | 'library' | 'at'> {
  /** Where the program stands in the design. */
  list: 'programs' | 'components';
  rank: number;
  /** Without the program's -P lines. */
  design: Packed<Recovery['design']>;
  procedure: Packed<ProcedureLine[]>;
}

export type RecoveredEntity = Pick<Recovery, 'design' | 'entity'>;

export function packRecovery({ design, entity }: RecoveredEntity): PackedRecovery {
  const { code, library, at, procedure } = entity;
  const list = isProgram(entity) ? 'programs' : 'components';
  const entities: Generable[] = design[list];
  const rank = entities.indexOf(entity);
  if (rank < 0) throw new Error(`${code} is not in its own design.`);
  const rest = { ...design, [list]: entities.with(rank, { ...entity, procedure: [] }) };
  return { code, library, at, list, rank, design: packed(rest), procedure: packed(procedure) };
}

/** Each call gives new objects. The program's -P lines stay packed. */
export function unpackRecovery({ list, rank, design: bytes, procedure }: PackedRecovery): RecoveredEntity {
  const design = unpacked(bytes);
  return { design, entity: givePackedLines(design[list][rank] as Generable, procedure) };
}

export function* unpackRecoveries(recoveries: Iterable<PackedRecovery>): Generator<RecoveredEntity> {
  for (const recovery of recoveries) yield unpackRecovery(recovery);
}
