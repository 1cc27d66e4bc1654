import { defineCommand } from '../command.js';
import {
  choiceOption,
  DECODING_OPTIONS,
  FINDINGS_BAR_OPTION,
  JOBS_OPTION,
  pathOption,
  PATHS,
  SETTINGS_OPTION,
  WRITING_OPTIONS,
} from '../options.js';

export default defineCommand({
  usage: 'recover <paths..>',
  description: 'Write the design that generated COBOL holds',
  examples: [
    ['recover cobol -o design.txt', 'Recover a folder into one export'],
    ['recover cobol -o design.txt --macros', 'The same, with shared lines as Macros'],
    ['recover ORB010.cbl --format json', "Print one program's design as JSON"],
  ],
  options: (yargs) =>
    yargs.positional('paths', { ...PATHS, describe: 'COBOL files or folders' }).options({
      output: { ...pathOption('output', 'The file to write (default: standard output)'), alias: 'o' },
      format: { ...choiceOption('Extraction text, or JSON', ['text', 'json']), alias: 'f', default: 'text' },
      macros: { type: 'boolean', describe: 'Write the lines that programs share as Macros' },
      ...FINDINGS_BAR_OPTION,
      ...SETTINGS_OPTION,
      ...JOBS_OPTION,
      ...DECODING_OPTIONS,
      ...WRITING_OPTIONS,
    }),
  run: async (args, terminal) => (await import('../runs/recover.js')).runRecover(args, terminal),
});
