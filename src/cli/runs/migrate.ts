import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { LazyDesign } from '../../syntax/export/deferred.js';
import { fails, type FailOn } from '../../workflows/audit/verdict.js';
import { Planner, type Plan } from '../../workflows/migrate/plan.js';
import { CommandError, EXIT, type ExitCode } from '../errors.js';
import { findFiles } from '../files.js';
import { Inputs } from '../inputs.js';
import { isFolder, writeOutputs } from '../output.js';
import { openReport, type ReportArguments } from '../reports.js';
import type { Terminal } from '../terminal.js';
import { migrationOptions, type MigrationSetup } from '../work/examine.js';
import { detached } from '../workers/estate.js';
import { checkDeferred, eachProgram } from '../workers/files.js';
import { withWorkers, type Workers } from '../workers/index.js';
import type { RunArguments } from './arguments.js';
import { DESIGN_FILE, makeFiles, REPORT_FILE } from './migration-files.js';

export interface MigrateArguments
  extends RunArguments, ReportArguments, Pick<MigrationSetup, 'resolve' | 'replaceSkeleton' | 'macros'> {
  failOn: FailOn;
  force?: boolean | undefined;
  dryRun?: boolean | undefined;
}

function checkFolder(folder: string, force: boolean): void {
  if (!existsSync(folder)) return;
  if (!isFolder(folder)) throw new CommandError(`${folder}: This is a file, and migrate writes a folder.`);
  if (!force && readdirSync(folder).length > 0)
    throw new CommandError(`${folder}: This folder is not empty. Give another, or --force to write into it.`);
}

async function makePlan(workers: Workers, inputs: Inputs, setup: MigrationSetup): Promise<Plan> {
  const estate = detached(inputs.deferring());
  await checkDeferred(workers, inputs, estate);
  const lazy = new LazyDesign(estate.design, estate.deferred, inputs.options.layout);
  const planner = new Planner(lazy.design, migrationOptions(setup));
  for await (const examined of eachProgram(workers, inputs, workers.stage('examine', setup, estate)))
    planner.take(examined);
  return planner.finish();
}

function noteWritten(folder: string, written: ReadonlySet<string>, terminal: Terminal): void {
  const ours = ['cobol', 'json'].map((name) => join(folder, name)).filter((path) => existsSync(path));
  for (const { file } of findFiles(ours))
    if (!written.has(file))
      terminal.note(`${file}: This was there before, and is no part of this migration.`);
  terminal.note(`Wrote the migration to ${folder}. Its report is ${join(folder, 'report/index.html')}.`);
}

async function migrate(
  args: MigrateArguments,
  inputs: Inputs,
  workers: Workers,
  terminal: Terminal,
): Promise<ExitCode> {
  const { output, format, verbose, resolve, replaceSkeleton, macros } = args;
  const setup = { ...inputs.setup, resolve, replaceSkeleton, macros };
  const plan = await makePlan(workers, inputs, setup);
  for (const { file, name } of plan.skipped)
    terminal.note(`${file}: ${name} is left out. Pacbase did not generate it.`);
  const unread = inputs.reportTrouble(terminal);
  for (const { file, line, reason } of unread ? [] : plan.refused)
    terminal.error(`${file}:${line}: ${reason}`);
  const trouble = unread || plan.refused.length > 0;
  if (!inputs.hasExport && plan.evidence.size === 0) {
    if (trouble) return EXIT.trouble;
    throw new CommandError(
      plan.conflicts[0]?.reason ?? `No export and no Pacbase program was found in ${args.paths.join(', ')}.`,
    );
  }

  // A design made from part of the inputs would pass for the whole.
  const folder = args.dryRun || trouble ? undefined : output;
  const written = new Set<string>();
  const result = await writeOutputs(inputs.paths, (outputs) =>
    makeFiles(plan, setup, {
      encoding: args.outputEncoding,
      recordLength: args.outputRecordLength,
      inputs: inputs.files,
      findings: inputs.findings,
      workers,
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

  if (folder !== undefined) noteWritten(folder, written, terminal);
  else terminal.note(`Nothing was written${trouble ? ', because an input could not be read' : ''}.`);
  if (trouble) return EXIT.trouble;
  const unsettled = result.summary.programs.failed + (result.migration?.conflicts.length ?? 0);
  return fails(result.summary, args.failOn, unsettled) ? EXIT.faults : EXIT.clean;
}

export async function runMigrate(args: MigrateArguments, terminal: Terminal): Promise<ExitCode> {
  const { output, jobs } = args;
  if (output === undefined && !args.dryRun)
    throw new CommandError('Give the output folder with -o, or --dry-run.');
  if (output !== undefined && !args.dryRun) checkFolder(output, args.force === true);
  // An earlier migration that lies among the inputs is no input. Any other folder is, and so cannot be overwritten.
  const isEarlier =
    output !== undefined && [DESIGN_FILE, REPORT_FILE].every((file) => existsSync(join(output, file)));
  const inputs = await Inputs.open(args.paths, args, isEarlier ? [output] : []);
  const workload = { jobs, bytes: inputs.bytes, cost: 4, work: ['check', 'examine', 'prove'] } as const;
  return withWorkers(workload, terminal, (workers) => migrate(args, inputs, workers, terminal));
}
