import { LINE_KEYS } from '../../design/macros/macros.js';
import { sortedBy, type Component } from '../../design/model/index.js';
import type { CodeOptions, GeneratedLine, Generation } from '../../generate/parts.js';
import type { RecoveredAccesses } from '../access/index.js';
import type { RecoveryContext } from '../context.js';
import { recoverBeginning } from '../data/beginning.js';
import type { Recovery } from '../types.js';
import { recoverOnlineCode } from './code.js';
import { ExpectedSkeleton, isGeneratedRecord, markUntagged, suppressions } from './skeleton.js';
import { recoverOnlineWork } from './work.js';

export interface OwnSkeleton {
  generate(generation: Generation<Component>): GeneratedLine[];
  operators: NonNullable<CodeOptions['operators']>;
  /** The records that it declares only where specific code uses them. */
  optionalRecords?: readonly string[];
}

/**
 * Ends the recovery of a program that stands on one of repac's skeletons. The design so far tells what the
 * skeleton must be, and what is left of the program is the user's.
 */
export function finishOwnSkeleton(
  context: RecoveryContext,
  entity: Component,
  accesses: RecoveredAccesses,
  skeleton: OwnSkeleton,
): Recovery {
  const expected = new ExpectedSkeleton(
    skeleton.generate(context.generation({ ...entity })),
    skeleton.optionalRecords ?? [],
  );
  markUntagged(context, expected);
  const files = context.program.entries.flatMap((record) =>
    record.fileName && accesses.owns(record) ? record.fileName.slice(0, 2) : [],
  );
  recoverBeginning(context, entity, expected.opening, new Set(files));
  recoverOnlineWork(
    context,
    entity,
    (record) => accesses.owns(record) || isGeneratedRecord(context, expected.records, record),
  );
  recoverOnlineCode(context, entity, { operators: skeleton.operators });
  entity.procedure = sortedBy([...entity.procedure, ...suppressions(context, expected)], LINE_KEYS.procedure);
  accesses.finish(entity);
  return context.finish(entity);
}
