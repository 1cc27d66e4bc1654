import { DEFAULT_SETTINGS, Repository, type Design } from '../../design/model/index.js';
import { Designs } from '../audit/pairing.js';
import { withEntities } from './copies.js';
import { Planner } from './plan.js';
import { accountOf } from './proof-account.js';
import { proveProgram } from './proof.js';
import type { MigrateOptions, Migration, Production } from './types.js';

export type { Change, Conflict, MigrateOptions, Migration, Production, ProgramStanding } from './types.js';

/**
 * Repairs a design for RPP, brings into it what production has gained since, and holds what it then generates against
 * production. Either argument may be empty, and neither is changed.
 */
export function migrate(
  design: Design,
  programs: Iterable<Production>,
  given: MigrateOptions = {},
): Migration {
  const options = { ...given, settings: given.settings ?? DEFAULT_SETTINGS };
  const planner = new Planner(design, options);
  for (const production of programs) planner.add(production);
  const plan = planner.finish();
  // A spread unpacks the -P lines.
  const migrated = withEntities(plan.design, (entity) => ({ ...entity }));
  const repository = new Repository(migrated);
  const proofs = [...new Designs(repository).byKey].map(
    ([key, entity]) =>
      [key, proveProgram(entity, repository, plan.evidence.get(key) ?? [], options).proved] as const,
  );
  return { design: migrated, ...accountOf(plan, new Map(proofs)) };
}
