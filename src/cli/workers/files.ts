/** Sends the files of a command line through the workers. */
import type { Inputs } from '../inputs.js';
import type { FileJob, FileResult } from '../work/reading.js';
import { WorkerStopped, type Workers } from './index.js';
import type { Estate } from './work.js';

/** For a file whose job has ended its thread. Any other error is thrown again. */
export function lostFile(file: string, error: unknown): FileResult<never> {
  if (!(error instanceof WorkerStopped)) throw error;
  return { input: { file, kind: 'unreadable', reason: error.message }, findings: [], programs: [] };
}

/** What `run` makes of each COBOL program, in order. `inputs` is told how each file was read. */
export async function* eachProgram<R>(
  workers: Workers,
  inputs: Inputs,
  run: (job: FileJob) => Promise<FileResult<R>>,
): AsyncGenerator<R> {
  const files = workers.each(inputs.cobol, 'files', async ({ file, named, bytes, input }) => ({
    input,
    result: await run({ file, named, bytes }).catch((error: unknown) => lostFile(file, error)),
  }));
  for await (const { input, result } of files) {
    Object.assign(input, result.input);
    inputs.note(result.findings);
    yield* result.programs;
  }
}

/** Reads the -P records that were left as text, only to tell `inputs` what is wrong with them. It needs the work `check`. */
export async function checkDeferred(workers: Workers, inputs: Inputs, estate: Estate): Promise<void> {
  const { deferred } = estate;
  if (!deferred) return;
  const check = workers.stage('check', inputs.options, estate);
  for await (const findings of workers.each([...deferred.parts.keys()], 'designs', check))
    inputs.note(findings);
}
