import { defineCommand } from '../command.js';
import {
  COPY_OPTION,
  JOBS_OPTION,
  FAIL_ON_OPTION,
  PATHS,
  pathOption,
  READING_OPTIONS,
  REPORT_OPTIONS,
  SETTINGS_OPTION,
} from '../options.js';

export default defineCommand({
  usage: 'audit <paths..>',
  description: 'Regenerate COBOL from its design, show what differs, and warn',
  examples: [
    ['audit design.txt cobol', 'Hold production against its export'],
    ['audit cobol', 'With no export: recover each design, then compare'],
    ['audit design.txt', 'With no COBOL: check the design'],
    ['audit design.txt cobol --reference fresh', 'Use the COBOL that your Pacbase or RPP generates today'],
    ['audit estate --format html -o report.html', 'Write a report for the browser'],
    ['audit estate --write-baseline known.txt', 'Accept all that is found today'],
    ['audit estate --baseline known.txt', 'Fail only on what is new'],
  ],
  options: (yargs) =>
    yargs.positional('paths', { ...PATHS, describe: 'Exports and COBOL, as files or folders' }).options({
      ...REPORT_OPTIONS,
      ...FAIL_ON_OPTION,
      reference: pathOption(
        'reference',
        "Compare with the COBOL in this folder, fresh from your own generator, instead of repac's",
      ),
      complete: { type: 'boolean', describe: 'Count a design that has no COBOL as drift' },
      baseline: pathOption('baseline', 'Accept the differences and findings of this file'),
      'write-baseline': pathOption(
        'write-baseline',
        'Write all drift, unverified code and findings to this file',
      ),
      cache: pathOption(
        'cache',
        'Keep results in this folder, and reuse those whose inputs have not changed',
      ),
      ...JOBS_OPTION,
      ...COPY_OPTION,
      ...SETTINGS_OPTION,
      ...READING_OPTIONS,
    }),
  run: async (args, terminal) => (await import('../audit/index.js')).runAudit(args, terminal),
});
