import { unpacked, type Packed } from '../../source/packed.js';
import { withCopybooks, type Sharing, type Use } from '../../workflows/restructure/copybooks.js';
import type { KeptJump } from '../../workflows/restructure/types.js';
import { copybooksOf } from '../inputs/copybooks.js';
import { mapPrograms, type FileJob, type Setup } from './reading.js';

export interface ShareJob extends FileJob {
  /** The restructured form of each program of the file. */
  programs: { lines: Packed<string[]>; keptJumps: KeptJump[]; uses: Use[] }[];
}

/** Puts shared copybooks into the programs of a file, and proves each against its original. */
export default function start(setup: Setup): (job: ShareJob) => (Sharing | undefined)[] {
  const options = { copybooks: copybooksOf(setup.copybooks, setup.options) };
  return (job) =>
    mapPrograms(job, setup.options, (source, rank) => {
      const program = job.programs[rank];
      return (
        program &&
        withCopybooks({ ...program, lines: unpacked(program.lines) }, program.uses, source, options)
      );
    }).programs;
}
