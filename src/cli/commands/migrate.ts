import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fails } from '../../workflows/audit/verdict.js';
import { defineCommand } from '../command.js';
import { CommandError, EXIT } from '../errors.js';
import {
  COPY_OPTION,
  FAIL_ON_OPTION,
  PATHS,
  READING_OPTIONS,
  REPORT_OPTIONS,
  SETTINGS_OPTION,
  WRITING_OPTIONS,
  choiceOption,
  pathOption,
} from '../options.js';
import { breathe, isFolder, writeOutputs } from '../output.js';

function checkFolder(folder: string, force: boolean): void {
  if (!existsSync(folder)) return;
  if (!isFolder(folder)) throw new CommandError(`${folder}: This is a file, and migrate writes a folder.`);
  if (!force && readdirSync(folder).length > 0)
    throw new CommandError(`${folder}: This folder is not empty. Give another, or --force to write into it.`);
}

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
      ...READING_OPTIONS,
      ...WRITING_OPTIONS,
    }),

  async run(args, terminal) {
    const { output, format, verbose } = args;
    if (output === undefined && !args.dryRun)
      throw new CommandError('Give the output folder with -o, or --dry-run.');
    if (output !== undefined && !args.dryRun) checkFolder(output, args.force === true);
    const { findFiles } = await import('../files.js');
    const { Inputs } = await import('../inputs.js');
    const { DESIGN_FILE, REPORT_FILE, makeFiles } = await import('../migration-files.js');
    const { openReport } = await import('../reports.js');
    const { Planner } = await import('../../workflows/migrate/plan.js');
    const { LazyDesign } = await import('../../syntax/export/deferred.js');

    // An earlier migration that lies among the inputs is no input. Any other folder is, and so cannot be overwritten.
    const isEarlier =
      output !== undefined && [DESIGN_FILE, REPORT_FILE].every((file) => existsSync(join(output, file)));
    const inputs = await Inputs.open(args.paths, args, isEarlier ? [output] : []);
    const { design, deferred } = inputs.deferring();
    const lazy = new LazyDesign(design, deferred, inputs.options.layout);
    for (const entity of deferred ? [...lazy.design.programs, ...lazy.design.components] : []) {
      const reading = lazy.readingOf(entity);
      if (reading?.refusal) throw reading.refusal;
      inputs.note(reading?.findings ?? []);
    }
    const { resolve, replaceSkeleton, macros } = args;
    const options = {
      settings: inputs.settings,
      copybooks: inputs.copybooks,
      resolve,
      replaceSkeleton,
      macros,
    };
    const planner = new Planner(lazy.design, options);
    const progress = await terminal.progress(inputs.cobol.length, 'files');
    for (const production of inputs.programs({}, progress)) {
      planner.add(production);
      await breathe();
    }
    progress.stop();
    const plan = planner.finish();
    for (const { file, name } of plan.skipped)
      terminal.note(`${file}: ${name} is left out. Pacbase did not generate it.`);
    const unread = inputs.reportTrouble(terminal);
    for (const { file, line, reason } of unread ? [] : plan.refused)
      terminal.error(`${file}:${line}: ${reason}`);
    const trouble = unread || plan.refused.length > 0;
    if (!inputs.hasExport && plan.evidence.size === 0) {
      if (trouble) return EXIT.trouble;
      throw new CommandError(
        plan.conflicts[0]?.reason ??
          `No export and no Pacbase program was found in ${args.paths.join(', ')}.`,
      );
    }

    // A design made from part of the inputs would pass for the whole.
    const folder = args.dryRun || trouble ? undefined : output;
    const written = new Set<string>();
    const result = await writeOutputs(inputs.paths, (outputs) =>
      makeFiles(plan, options, {
        encoding: args.outputEncoding,
        recordLength: args.outputRecordLength,
        inputs: inputs.files,
        findings: inputs.findings,
        terminal,
        write:
          folder === undefined
            ? undefined
            : (path, data) => {
                outputs.write(join(folder, path), data);
                written.add(join(folder, path));
              },
      }),
    );
    await writeOutputs([], async (outputs) => {
      const report = await openReport({ format, verbose }, 'migrate', outputs, terminal);
      for (const program of result.programs) await report.program(program);
      await report.end(result);
    });

    if (folder === undefined)
      terminal.note(`Nothing was written${trouble ? ', because an input could not be read' : ''}.`);
    else {
      const ours = ['cobol', 'json'].map((name) => join(folder, name)).filter((path) => existsSync(path));
      for (const { file } of findFiles(ours))
        if (!written.has(file))
          terminal.note(`${file}: This was there before, and is no part of this migration.`);
      terminal.note(`Wrote the migration to ${folder}. Its report is ${join(folder, 'report/index.html')}.`);
    }
    if (trouble) return EXIT.trouble;
    const unsettled = result.summary.programs.failed + (result.migration?.conflicts.length ?? 0);
    return fails(result.summary, args.failOn, unsettled) ? EXIT.faults : EXIT.clean;
  },
});
