import { join } from 'node:path';
import { defineCommand } from '../command.js';
import { CommandError, EXIT } from '../errors.js';
import {
  FINDINGS_BAR_OPTION,
  JOBS_OPTION,
  pathOption,
  PATHS,
  READING_OPTIONS,
  SETTINGS_OPTION,
} from '../options.js';
import { breathe, writeOutputs } from '../output.js';

export default defineCommand({
  usage: 'descriptions <paths..>',
  description: "Write each Program's -CD and -CP lines as CSV files",
  examples: [
    ['descriptions export.txt -o csv', 'Write P_<program>_CD_<library>.csv and P_<program>_CP_<library>.csv'],
    ['descriptions cobol -o csv', 'The same, from the design that the COBOL holds'],
  ],
  options: (yargs) =>
    yargs.positional('paths', { ...PATHS, describe: 'Exports or COBOL, as files or folders' }).options({
      output: { ...pathOption('output', 'The folder to write to'), alias: 'o', demandOption: true },
      ...FINDINGS_BAR_OPTION,
      ...SETTINGS_OPTION,
      ...JOBS_OPTION,
      ...READING_OPTIONS,
    }),

  async run(args, terminal) {
    const { Inputs } = await import('../inputs.js');
    const { noteFindings, reaches } = await import('../reports.js');
    const { Describer } = await import('../../workflows/descriptions/index.js');
    const { withWorkers } = await import('../workers/index.js');
    const { checkDeferred, eachProgram } = await import('../workers/files.js');
    const { openEstate } = await import('../work/reading.js');
    const { applySettings } = await import('../../rules/index.js');

    const inputs = await Inputs.open(args.paths, args, [args.output]);
    const workload = { jobs: args.jobs, bytes: inputs.bytes, cost: 1, work: ['check', 'describe'] } as const;
    const { descriptions, leftOut } = await withWorkers(workload, terminal, async (workers) => {
      const estate = inputs.deferring();
      await checkDeferred(workers, inputs, estate);
      const describer = new Describer(openEstate(estate, inputs.options).lazy.design, inputs.settings);
      const describe = workers.stage('describe', inputs.setup, estate);
      for await (const described of eachProgram(workers, inputs, describe)) describer.take(described);
      return describer;
    });

    const findings = applySettings(inputs.findings, inputs.settings);
    noteFindings(findings, args.failOn, terminal);
    for (const { file, name, reason } of leftOut) terminal.error(`${file}: ${name} is left out. ${reason}`);
    const trouble = inputs.reportTrouble(terminal) || leftOut.some(({ failed }) => failed);
    if (descriptions.length === 0) {
      if (trouble) return EXIT.trouble;
      throw new CommandError(inputs.nothingFound('No batch Program', args.paths));
    }
    await writeOutputs(inputs.paths, async (outputs) => {
      for (const { file, csv } of descriptions) {
        outputs.write(join(args.output, file), csv);
        await breathe();
      }
    });
    const programs = descriptions.length / 2;
    await terminal.write(
      `Wrote the -CD and -CP lines of ${programs} ${programs === 1 ? 'Program' : 'Programs'} to ${args.output}.\n`,
    );
    if (trouble) return EXIT.trouble;
    return reaches(findings, args.failOn) ? EXIT.faults : EXIT.clean;
  },
});
