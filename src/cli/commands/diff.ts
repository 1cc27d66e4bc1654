import type { ProgramResult } from '../../report/result.js';
import { defineCommand } from '../command.js';
import { EXIT } from '../errors.js';
import type { Member } from '../members.js';
import { DECODING_OPTIONS, REPORT_OPTIONS, choiceOption } from '../options.js';
import { breathe, isFolder, writeOutputs } from '../output.js';

function alone({ name, file, length }: Member, side: string): ProgramResult {
  const lines = { total: length, matched: 0 };
  return {
    name,
    file,
    design: null,
    status: 'design-only',
    lines,
    differences: [],
    reason: `Only in ${side}.`,
  };
}

/** A folder that is held against one file only lends it a counterpart. */
function listsUnpaired(side: string, other: string): boolean {
  return !isFolder(side) || isFolder(other);
}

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
        'fail-on': { ...choiceOption('Exit 1 on drift, or never', ['drift', 'never']), default: 'drift' },
        ...REPORT_OPTIONS,
        ...DECODING_OPTIONS,
      }),
  async run(args, terminal) {
    const { Members, pairMembers } = await import('../members.js');
    const { ChangeGrouper, compareFiles } = await import('../../compare/index.js');
    const { Tally } = await import('../../report/summary.js');
    const { openReport } = await import('../reports.js');
    const { strict = false, encoding, recordLength, output } = args;
    const open = (path: string): InstanceType<typeof Members> =>
      new Members(path, { encoding, recordLength, blankLines: strict }, output ? [output] : []);
    const [first, second] = [open(args.a), open(args.b)];
    const inputs = [...first.files, ...second.files];
    const unreadable = inputs.filter(({ kind }) => kind === 'unreadable');
    for (const { file, reason } of unreadable) terminal.error(`${file}: ${reason}`);
    const empty = [first, second].filter(({ all }) => all.length === 0);
    if (unreadable.length === 0)
      for (const { root } of empty) terminal.error(`${root}: There is no COBOL here.`);
    if (empty.length > 0) return EXIT.trouble;

    const pairs = pairMembers(first.all, second.all);
    const paired = new Set(pairs.values());
    const tally = new Tally();
    const grouper = new ChangeGrouper();
    const read = inputs.flatMap(({ file, kind }) => (kind === 'skipped' ? [] : file));
    const { programs } = await writeOutputs(read, async (outputs) => {
      const report = await openReport(args, 'diff', outputs, terminal);
      const add = async (result: ProgramResult): Promise<void> => {
        tally.add(result);
        grouper.add(result.name, result.differences);
        await report.program(result);
        await breathe();
      };
      for (const member of second.all) {
        const { name, file } = member;
        const other = pairs.get(member);
        if (other)
          await add({
            name,
            file,
            against: other.file,
            design: null,
            ...compareFiles(other.lines(), member.lines(), { strict }),
          });
        else if (listsUnpaired(args.b, args.a)) await add(alone(member, second.root));
      }
      if (listsUnpaired(args.a, args.b))
        for (const member of first.all) if (!paired.has(member)) await add(alone(member, first.root));
      const summary = tally.summary([], inputs);
      await report.end({ findings: [], changes: grouper.changes(), inputs, summary });
      return summary;
    });
    if (unreadable.length > 0) return EXIT.trouble;
    return args.failOn === 'drift' && programs.drifted + programs.unverified + programs['design-only'] > 0
      ? EXIT.faults
      : EXIT.clean;
  },
});
