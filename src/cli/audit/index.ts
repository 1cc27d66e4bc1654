import { resolve } from 'node:path';
import type { ProgramAudit } from '../../workflows/audit/auditor.js';
import { AuditRun } from '../../workflows/audit/run.js';
import { fails, type FailOn } from '../../workflows/audit/verdict.js';
import { Baseline } from '../../compare/baseline.js';
import { reportFiles } from '../../report/index.js';
import type { AuditTotals } from '../../report/result.js';
import { CommandError, EXIT, type ExitCode } from '../errors.js';
import { readText } from '../files.js';
import { Inputs, type InputArguments } from '../inputs.js';
import { isFolder, writeOutputs, type Outputs } from '../output.js';
import { openReport, type Report, type ReportArguments } from '../reports.js';
import type { Terminal } from '../terminal.js';
import { withWorkers } from '../workers/index.js';
import { auditWorkload, Scheduler, type SchedulerOptions } from './scheduler.js';
import type { ReferenceIndex } from './reference.js';

export interface AuditArguments extends InputArguments, ReportArguments, SchedulerOptions {
  paths: string[];
  failOn: FailOn;
  baseline?: string | undefined;
  writeBaseline?: string | undefined;
  reference?: string | undefined;
  complete?: boolean | undefined;
}

interface Judged {
  summary: AuditTotals['summary'];
  /** Whether an input or a program could not be gone through. */
  trouble: boolean;
}

/** About the size of a program's COBOL, for one that has none. */
const DESIGN_BYTES = 100_000;

/** One audit, from the first job to the end of the report. */
class Session {
  /** What stopped the work on a program or on the design. */
  readonly faults: string[] = [];

  constructor(
    private readonly inputs: Inputs,
    private readonly scheduler: Scheduler,
    private readonly run: AuditRun,
    private readonly report: Report,
  ) {}

  async complete(): Promise<AuditTotals> {
    const { inputs, scheduler, run } = this;
    const checking = scheduler.run({ kind: 'design' }, 0);
    checking.catch(() => {});
    await this.each(inputs.cobol, 'files', async ({ file, named, bytes, size = 0, input }) => {
      const audited = await scheduler.run({ kind: 'file', file, named, bytes }, size);
      return () => {
        Object.assign(input, audited.input);
        inputs.note(audited.findings);
        return audited.programs;
      };
    });
    const design = await checking;
    if (design.failure) this.faults.push(`The design could not be checked as a whole. ${design.failure}`);
    await this.each(run.unpaired(design.keys), 'designs', async (key) => {
      const audit = await scheduler.run({ kind: 'entity', key }, DESIGN_BYTES);
      return () => [audit];
    });
    inputs.note(run.ofReaders);
    const totals = run.finish(design, inputs.files, inputs.findings);
    await this.report.end(totals);
    return totals;
  }

  /** Starts work on several items at once, and takes in what each gives in the order of the items. */
  private async each<T>(
    items: T[],
    unit: string,
    start: (item: T) => Promise<() => ProgramAudit[]>,
  ): Promise<void> {
    for await (const take of this.scheduler.workers.each(items, unit, start))
      for (const audit of take()) {
        const { file, name, reason } = audit.result;
        if (audit.aborted) this.faults.push(`${file}: ${name} could not be audited. ${reason}`);
        await this.report.program(this.run.add(audit));
      }
  }
}

async function referenceFor(
  args: AuditArguments,
  path: string,
  inputs: Inputs,
  terminal: Terminal,
): Promise<ReferenceIndex> {
  const { openReference } = await import('./reference.js');
  const reference = await openReference(path, { ...args, likelyPages: inputs.options.likelyPages }, terminal);
  const own = new Set(reference.paths.map((file) => resolve(file)));
  const both = inputs.cobol.find(({ file }) => own.has(resolve(file)));
  if (both)
    throw new CommandError(
      `${both.file} is both an input and the reference, so it would be compared with itself.`,
    );
  return reference;
}

export async function runAudit(args: AuditArguments, terminal: Terminal): Promise<ExitCode> {
  const { paths, format, output, baseline: known, writeBaseline, cache } = args;
  const baseline = known === undefined ? undefined : Baseline.parse(readText(known), known);
  const record = writeBaseline === undefined ? undefined : new Baseline();
  const reports =
    output === undefined ? [] : reportFiles(format, output, isFolder(output)).map(({ path }) => path);
  const inputs = await Inputs.open(paths, args, [
    ...reports,
    ...[known, writeBaseline, cache, args.reference].flatMap((path) => path ?? []),
  ]);
  if (inputs.files.every(({ kind }) => kind === 'skipped' || kind === 'copybook'))
    throw new CommandError(inputs.nothingFound('No export and no COBOL program', paths));

  const reference =
    args.reference === undefined ? undefined : await referenceFor(args, args.reference, inputs, terminal);
  const { settings, hasExport } = inputs;
  const run = new AuditRun({ settings, baseline, record, hasExport, complete: args.complete });
  // A baseline may be renewed in place, but no report may take its place.
  const kept = [
    ...inputs.paths,
    ...(reference?.paths ?? []),
    ...(known === undefined || known === writeBaseline ? [] : [known]),
  ];
  const audit = async (scheduler: Scheduler, outputs: Outputs): Promise<Judged> => {
    const session = new Session(inputs, scheduler, run, await openReport(args, 'audit', outputs, terminal));
    const { summary } = await session.complete();
    for (const fault of session.faults) terminal.error(fault);
    const trouble = inputs.reportTrouble(terminal) || session.faults.length > 0;
    if (record && trouble)
      terminal.error(`${writeBaseline}: No baseline is written, since the audit is incomplete.`);
    else if (record) outputs.write(writeBaseline as string, record.format());
    return { summary, trouble };
  };
  const { summary, trouble } = await withWorkers(auditWorkload(inputs, args), terminal, async (workers) => {
    const scheduler = await Scheduler.start(workers, inputs, cache, reference);
    const judged = await writeOutputs(kept, (outputs) => audit(scheduler, outputs));
    if (scheduler.cacheTrouble) terminal.error(scheduler.cacheTrouble);
    return judged;
  });

  if (trouble) return EXIT.trouble;
  const stale = baseline?.unused().length ?? 0;
  if (stale > 0 && !record)
    terminal.note(
      `${known}: ${stale} of its lines accepted nothing in this run. --write-baseline drops them.`,
    );
  // What has just been written down as known is no failure, unless an older baseline sets the bar.
  const judged = baseline !== undefined || !record;
  return judged && fails(summary, args.failOn, run.failed) ? EXIT.faults : EXIT.clean;
}
