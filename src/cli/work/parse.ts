import { describeProgram, type ParsedProgram } from '../../workflows/parse/index.js';
import { copybooksOf } from '../inputs/copybooks.js';
import { mapPrograms, type FileJob, type FileResult, type Setup } from './reading.js';

export default function start(
  setup: Setup & { tree: boolean | undefined },
): (job: FileJob) => FileResult<ParsedProgram> {
  const options = { copybooks: copybooksOf(setup.copybooks, setup.options), tree: setup.tree };
  return (job) => mapPrograms(job, setup.options, (source) => describeProgram(source, options));
}
