import { identify } from '../../recover/index.js';
import { recoverSource, type RecoveryOutcome } from '../../workflows/audit/recovery.js';
import type { Estate } from '../workers/work.js';
import { mapPrograms, openEstate, type FileJob, type FileResult, type Setup } from './reading.js';

/** Recovers the programs of a file. One that the estate has a design for gives undefined. */
export default function start(
  { options, settings }: Setup,
  estate?: Estate,
): (job: FileJob) => FileResult<RecoveryOutcome | undefined> {
  const designs = estate && openEstate(estate, options).designs;
  return (job) =>
    mapPrograms(job, options, (source) => {
      const identity = designs && identify(source.lines);
      return identity && designs.pair(identity) ? undefined : recoverSource(source, settings);
    });
}
