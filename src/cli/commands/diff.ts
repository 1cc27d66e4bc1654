import { defineCommand } from '../command.js';
import { choiceOption, COPY_OPTION, DECODING_OPTIONS, JOBS_OPTION, REPORT_OPTIONS } from '../options.js';

export default defineCommand({
  usage: 'diff <a> <b>',
  description: 'Compare two COBOL files or folders',
  examples: [
    ['diff old/ORB010.cbl new/ORB010.cbl', 'Show what changes behaviour'],
    ['diff pacbase/ rpp/ --format html -o diff.html', 'Compare two estates, program by program'],
    ['diff a.cbl b.cbl --strict', 'Count every column'],
  ],
  options: (yargs) =>
    yargs
      .positional('a', {
        type: 'string',
        demandOption: true,
        describe: 'The first file or folder, shown with -',
      })
      .positional('b', {
        type: 'string',
        demandOption: true,
        describe: 'The second file or folder, shown with +',
      })
      .options({
        strict: { type: 'boolean', describe: 'Count every column, and every difference as drift' },
        'fail-on': {
          ...choiceOption('Exit 1 on drift or unverified code, or never', ['drift', 'never']),
          default: 'drift',
        },
        ...REPORT_OPTIONS,
        ...COPY_OPTION,
        ...JOBS_OPTION,
        ...DECODING_OPTIONS,
      }),
  run: async (args, terminal) => (await import('../audit/diff.js')).runDiff(args, terminal),
});
