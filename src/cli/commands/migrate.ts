import { defineCommand } from '../command.js';
import {
  choiceOption,
  COPY_OPTION,
  FAIL_ON_OPTION,
  JOBS_OPTION,
  pathOption,
  PATHS,
  READING_OPTIONS,
  REPORT_OPTIONS,
  SETTINGS_OPTION,
  WRITING_OPTIONS,
} from '../options.js';

export default defineCommand({
  usage: 'migrate <paths..>',
  description: 'Write the repaired design, its COBOL and a report',
  examples: [
    ['migrate export.txt cobol -o migrated', 'Repair the design, and carry production edits into it'],
    [
      'migrate export.txt cobol -o migrated --resolve production',
      'Let production win wherever the two differ',
    ],
    ['migrate export.txt cobol --dry-run', 'List the changes and the conflicts, and write nothing'],
    ['migrate cobol -o migrated --output-encoding ibm-297', 'Start from COBOL alone, and write EBCDIC'],
  ],
  options: (yargs) =>
    yargs.positional('paths', { ...PATHS, describe: 'Exports and COBOL, as files or folders' }).options({
      ...REPORT_OPTIONS,
      output: { ...pathOption('output', 'The folder to write to'), alias: 'o' },
      force: { type: 'boolean', describe: 'Write into a folder that is not empty' },
      'dry-run': { type: 'boolean', describe: 'List the changes, and write nothing' },
      resolve: choiceOption(
        'Also change Segments, files, Reports, SQL, Macros and automatic functions to follow production',
        ['production'],
      ),
      'replace-skeleton': {
        type: 'boolean',
        describe: "Regenerate on repac's skeleton the programs that stand on another",
      },
      macros: { type: 'boolean', describe: 'Write the lines that programs share as Macros' },
      ...COPY_OPTION,
      ...FAIL_ON_OPTION,
      ...SETTINGS_OPTION,
      ...JOBS_OPTION,
      ...READING_OPTIONS,
      ...WRITING_OPTIONS,
    }),
  run: async (args, terminal) => (await import('../runs/migrate.js')).runMigrate(args, terminal),
});
