import { examine, type Examination } from '../../workflows/migrate/examine.js';
import type { MigrateOptions, Options } from '../../workflows/migrate/types.js';
import { copybooksOf } from '../inputs/copybooks.js';
import type { Estate } from '../workers/work.js';
import { mapPrograms, openEstate, type FileJob, type FileResult, type Setup } from './reading.js';

export type MigrationSetup = Setup & Pick<MigrateOptions, 'resolve' | 'replaceSkeleton' | 'macros'>;

export function migrationOptions({ options, copybooks, ...rest }: MigrationSetup): Options {
  return { ...rest, copybooks: copybooksOf(copybooks, options) };
}

/** Works out what the programs of a file change in the design. */
export default function start(
  setup: MigrationSetup,
  estate: Estate,
): (job: FileJob) => FileResult<Examination> {
  const { designs } = openEstate(estate, setup.options);
  const options = migrationOptions(setup);
  return (job) => mapPrograms(job, setup.options, (production) => examine(production, designs, options));
}
