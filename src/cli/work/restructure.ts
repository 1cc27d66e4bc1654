import { candidateOf, type Candidate } from '../../workflows/restructure/copybook-blocks.js';
import { restructureProgram } from '../../workflows/restructure/program.js';
import type { Dialect, RestructuredProgram } from '../../workflows/restructure/types.js';
import { copybooksOf } from '../inputs/copybooks.js';
import { mapPrograms, type FileJob, type FileResult, type Setup } from './reading.js';

export interface RestructureJob extends FileJob {
  /** False once the report has no room left to show paragraphs beside their originals. */
  sideBySide: boolean;
}

/** When copybooks are looked for, the program's lines are in `candidate`. */
export interface Restructured {
  program: RestructuredProgram;
  candidate?: Candidate;
}

export default function start(
  setup: Setup & { dialect: Dialect; share: boolean },
): (job: RestructureJob) => FileResult<Restructured> {
  const options = { copybooks: copybooksOf(setup.copybooks, setup.options), dialect: setup.dialect };
  return (job) =>
    mapPrograms(job, setup.options, (source) => {
      const program = restructureProgram(source, { ...options, sideBySide: job.sideBySide });
      return setup.share
        ? { program: { ...program, lines: [] }, candidate: candidateOf(program) }
        : { program };
    });
}
