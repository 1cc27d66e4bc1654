import type { Design } from '../../design/model/index.js';
import { plural, someOf } from '../../report/wording.js';
import { Recoverer } from '../../workflows/audit/recovery.js';
import { withRecovered } from '../../workflows/impact/combine.js';
import type { Inputs } from '../inputs.js';
import type { Terminal } from '../terminal.js';
import { openEstate } from '../work/reading.js';
import { checkDeferred, eachProgram } from '../workers/files.js';
import { withWorkers } from '../workers/index.js';

/** The exports, with the design of each Pacbase program that they do not describe. */
export async function wholeDesign(
  inputs: Inputs,
  jobs: number | undefined,
  terminal: Terminal,
): Promise<{ design: Design; incomplete: boolean }> {
  const recoverer = new Recoverer(inputs.settings);
  const cost = inputs.hasExport ? 0.5 : 3;
  const workload = { jobs, bytes: inputs.bytes, cost, work: ['check', 'recover'] } as const;
  const exported = await withWorkers(workload, terminal, async (workers) => {
    const estate = inputs.deferring();
    await checkDeferred(workers, inputs, estate);
    for await (const outcome of eachProgram(workers, inputs, workers.stage('recover', inputs.setup, estate)))
      if (outcome) recoverer.take(outcome);
    return openEstate(estate, inputs.options).lazy.design;
  });

  const { design, leftOut } = recoverer.merge();
  const failures = leftOut.filter(({ failed }) => failed);
  for (const { file, name, reason } of failures) terminal.error(`${file}: ${name} is left out. ${reason}`);
  const foreign = leftOut.filter(({ failed }) => !failed).map(({ name }) => name);
  if (foreign.length > 0)
    terminal.note(
      `Not searched: ${plural(foreign.length, 'program')} that Pacbase did not generate (${someOf(foreign, 5)}).`,
    );
  return {
    design: inputs.hasExport ? withRecovered(exported, design) : design,
    incomplete: failures.length > 0,
  };
}
