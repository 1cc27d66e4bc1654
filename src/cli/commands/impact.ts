import { type Kind, KIND_NAMES } from '../../workflows/impact/types.js';
import { defineCommand } from '../command.js';
import { CommandError, EXIT } from '../errors.js';
import {
  choiceOption,
  COLOR_OPTION,
  JOBS_OPTION,
  pathOption,
  PATHS,
  READING_OPTIONS,
  SETTINGS_OPTION,
} from '../options.js';
import { writeOutputs } from '../output.js';

export default defineCommand({
  usage: 'impact <entity> <paths..>',
  description: 'List what uses an entity, and which programs to regenerate',
  examples: [
    ['impact AMOUNT export.txt', 'What a change to a Data Element reaches'],
    ['impact OR10 cobol --format json', 'The users of a Segment, from COBOL alone'],
  ],
  options: (yargs) =>
    yargs
      .positional('entity', {
        type: 'string',
        demandOption: true,
        describe: 'The code of a Data Element, Segment, Data Structure, Macro, Report, Server or Block',
      })
      .positional('paths', PATHS)
      .options({
        kind: choiceOption(
          'The kind of entity, when its code names several',
          Object.keys(KIND_NAMES) as Kind[],
        ),
        format: { ...choiceOption('Format of the list', ['text', 'json']), alias: 'f', default: 'text' },
        output: { ...pathOption('output', 'The file to write (default: standard output)'), alias: 'o' },
        verbose: { type: 'boolean', alias: 'v', describe: 'Show every record of each direct user' },
        ...COLOR_OPTION,
        ...SETTINGS_OPTION,
        ...JOBS_OPTION,
        ...READING_OPTIONS,
      }),

  async run(args, terminal) {
    const { Inputs } = await import('../inputs.js');
    const { impactOf, UnknownEntityError } = await import('../../workflows/impact/index.js');
    const { wholeDesign } = await import('../runs/whole-design.js');
    const { Repository } = await import('../../design/model/index.js');
    const { toJson } = await import('../../report/escape.js');
    const { impactText } = await import('../../report/text/impact.js');
    const { restorePoundSigns } = await import('../../source/pound-signs.js');

    const inputs = await Inputs.open(args.paths, args);
    const { design, incomplete } = await wholeDesign(inputs, args.jobs, terminal);
    const trouble = inputs.reportTrouble(terminal) || incomplete;
    const output = args.output === '-' ? undefined : args.output;
    let text: string;
    try {
      const impact = impactOf(restorePoundSigns(args.entity), new Repository(design), args.kind);
      const options = { verbose: args.verbose, color: terminal.color && output === undefined };
      text = args.format === 'json' ? `${toJson(impact, 2)}\n` : impactText(impact, options);
    } catch (error) {
      throw error instanceof UnknownEntityError ? new CommandError(error.message) : error;
    }
    if (output === undefined) await terminal.write(text);
    else await writeOutputs(inputs.paths, (outputs) => outputs.write(output, text));
    return trouble ? EXIT.trouble : EXIT.clean;
  },
});
