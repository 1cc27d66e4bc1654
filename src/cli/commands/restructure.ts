import { DIALECTS } from '../../workflows/restructure/types.js';
import { defineCommand } from '../command.js';
import {
  choiceOption,
  COPY_OPTION,
  DECODING_OPTIONS,
  JOBS_OPTION,
  pathOption,
  PATHS,
  WRITING_OPTIONS,
} from '../options.js';

export default defineCommand({
  usage: 'restructure <paths..>',
  description: 'Rewrite COBOL without its GO TOs, and prove that each program does the same',
  examples: [
    ['restructure cobol -o clean', 'Write clean/<program>.cbl, report.html and report.json'],
    ['restructure cobol -o clean --copybooks', 'Also write what programs share to clean/copy'],
    ['restructure cobol -o clean --dialect cobol85', 'Do without EXIT PERFORM and EXIT PARAGRAPH'],
  ],
  options: (yargs) =>
    yargs.positional('paths', { ...PATHS, describe: 'COBOL, as files or folders' }).options({
      output: { ...pathOption('output', 'The folder to write to'), alias: 'o', demandOption: true },
      dialect: { ...choiceOption('The COBOL to write', DIALECTS), default: 'enterprise' },
      copybooks: {
        type: 'boolean',
        describe: 'Write the records and paragraphs that programs share as copybooks',
      },
      format: {
        ...choiceOption('Format of the summary on standard output', ['text', 'json']),
        alias: 'f',
        default: 'text',
      },
      ...COPY_OPTION,
      ...JOBS_OPTION,
      ...DECODING_OPTIONS,
      ...WRITING_OPTIONS,
    }),
  run: async (args, terminal) => (await import('../runs/restructure.js')).runRestructure(args, terminal),
});
