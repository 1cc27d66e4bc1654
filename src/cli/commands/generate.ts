import { defineCommand } from '../command.js';
import {
  COPY_OPTION,
  FINDINGS_BAR_OPTION,
  GENERATION_OPTIONS,
  JOBS_OPTION,
  pathOption,
  PATHS,
  READING_OPTIONS,
  SETTINGS_OPTION,
  WRITING_OPTIONS,
} from '../options.js';

export default defineCommand({
  usage: 'generate <paths..>',
  description: 'Write the COBOL of each Program, Screen and Server of an export',
  examples: [
    ['generate design.txt -o cobol', 'Write cobol/<external name>.cbl'],
    ['generate design.txt -o cobol --target pacbase', 'Run legacy services, as Pacbase did'],
    ['generate design.txt -o cobol --profile layout=formatted', "Override the design's profile"],
    ['generate design.txt -o cobol --output-encoding ibm-297', 'Write EBCDIC records of 80 bytes'],
  ],
  options: (yargs) =>
    yargs.positional('paths', { ...PATHS, describe: 'Exports, or folders that hold them' }).options({
      output: { ...pathOption('output', 'The folder to write to'), alias: 'o', demandOption: true },
      ...GENERATION_OPTIONS,
      ...FINDINGS_BAR_OPTION,
      ...SETTINGS_OPTION,
      ...COPY_OPTION,
      ...JOBS_OPTION,
      ...READING_OPTIONS,
      ...WRITING_OPTIONS,
    }),
  run: async (args, terminal) => (await import('../runs/generate.js')).runGenerate(args, terminal),
});
