import { defineCommand } from '../command.js';
import { CommandError, EXIT } from '../errors.js';
import { choiceOption, COPY_OPTION, DECODING_OPTIONS, JOBS_OPTION, pathOption, PATHS } from '../options.js';
import { writeOutputs } from '../output.js';

export default defineCommand({
  usage: 'parse <paths..>',
  description: 'List the COBOL that repac does not understand, or print its syntax tree',
  examples: [
    ['parse cobol', 'List what was not understood, with file and line'],
    ['parse cobol --copy-path copybooks --format json', 'Count the statements of each program'],
    ['parse cobol/PAY010.cbl --tree', 'Print the tree'],
  ],
  options: (yargs) =>
    yargs.positional('paths', { ...PATHS, describe: 'COBOL, as files or folders' }).options({
      tree: { type: 'boolean', describe: 'Also give the syntax tree of each program' },
      format: { ...choiceOption('Format of the output', ['text', 'json']), alias: 'f', default: 'text' },
      output: { ...pathOption('output', 'The file to write (default: standard output)'), alias: 'o' },
      ...COPY_OPTION,
      ...JOBS_OPTION,
      ...DECODING_OPTIONS,
    }),

  async run(args, terminal) {
    const { Inputs } = await import('../inputs.js');
    const { ParseTally } = await import('../../workflows/parse/index.js');
    const { withWorkers } = await import('../workers/index.js');
    const { eachProgram } = await import('../workers/files.js');
    const { parseRenderer } = await import('../../report/parsing.js');

    const inputs = await Inputs.open(args.paths, args);
    inputs.refuseNamed(
      'export',
      'This is a Pacbase export, and parse reads COBOL. "repac inspect" shows its records.',
    );
    if (inputs.cobol.length === 0) {
      if (inputs.reportTrouble(terminal)) return EXIT.trouble;
      throw new CommandError(inputs.nothingFound('No COBOL program', args.paths));
    }
    const renderer = parseRenderer(args.format);
    const tally = new ParseTally();
    const workload = { jobs: args.jobs, bytes: inputs.bytes, cost: 1, work: ['parse'] } as const;
    const writeAll = (write: (text: string) => unknown): Promise<void> =>
      withWorkers(workload, terminal, async (workers) => {
        const parse = workers.stage('parse', { ...inputs.setup, tree: args.tree });
        let rank = 0;
        for await (const program of eachProgram(workers, inputs, parse))
          await write(renderer.program(tally.add(program), rank++));
        await write(renderer.end(tally.totals()));
      });
    const { output } = args;
    if (output === undefined || output === '-') await writeAll(terminal.write);
    else await writeOutputs(inputs.paths, (outputs) => writeAll(outputs.open(output).write));

    if (inputs.reportTrouble(terminal)) return EXIT.trouble;
    const { statements, entries } = tally.totals().summary;
    return statements.unknown + entries.unknown > 0 ? EXIT.faults : EXIT.clean;
  },
});
