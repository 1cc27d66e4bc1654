import { DEFAULT_SETTINGS, Repository, type Design } from '../../design/model/index.js';
import { Planner } from './plan.js';
import { Prover } from './proof.js';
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
  const prover = new Prover(plan, options);
  const outputs = prover.outputs(new Repository(plan.design));
  while (!outputs.next().done);
  return { design: plan.design, ...prover.result() };
}
