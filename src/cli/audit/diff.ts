import { ChangeGrouper } from '../../compare/group.js';
import type { Finding } from '../../design/model/index.js';
import type { ProgramResult } from '../../report/result.js';
import { Tally } from '../../report/summary.js';
import { inOrder } from '../../workflows/audit/findings.js';
import { withEachMemberOnce } from '../../workflows/audit/members.js';
import { tuneEngine } from '../engine.js';
import { EXIT, type ExitCode } from '../errors.js';
import type { InputArguments } from '../inputs.js';
import { Members, pairMembers, type Member } from '../members.js';
import { isFolder, writeOutputs } from '../output.js';
import { openReport, type ReportArguments } from '../reports.js';
import type { Terminal } from '../terminal.js';
import type { Compared, DiffJob, Listing } from '../work/diff.js';
import { withWorkers, type Stage, type Workers } from '../workers/index.js';

export interface DiffArguments
  extends ReportArguments, Pick<InputArguments, 'encoding' | 'recordLength' | 'copyPath'> {
  a: string;
  b: string;
  strict?: boolean | undefined;
  jobs?: number | undefined;
  failOn: 'drift' | 'never';
}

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

/** Consecutive members of the second side that stand in one file, and whose counterparts do too, or are missing. */
interface Run {
  members: Member[];
  others: Member[];
}

/** One job for each, so that an unloaded library is not read again for every member. */
function runsOf(members: readonly Member[], pairs: ReadonlyMap<Member, Member>): Run[] {
  const runs: Run[] = [];
  for (const member of members) {
    const other = pairs.get(member);
    const last = runs.at(-1);
    const goesOn = last && last.members[0]?.file === member.file && last.others[0]?.file === other?.file;
    if (!goesOn) runs.push({ members: [], others: [] });
    runs.at(-1)?.members.push(member);
    if (other) runs.at(-1)?.others.push(other);
  }
  return runs;
}

async function compareRun({ members, others }: Run, stage: Stage<'diff'>): Promise<Compared[]> {
  const [[member], [other]] = [members, others];
  if (!member || !other) return [];
  const ranks = members.map(({ rank }, index): [number, number] => [(others[index] as Member).rank, rank]);
  const job: DiffJob = { kind: 'compare', files: [other.job(), member.job()], ranks };
  return (await stage(job)) as Compared[];
}

async function* resultsOf(
  [first, second]: [Members, Members],
  strict: boolean,
  findings: Finding[],
  compare: (runs: Run[]) => AsyncIterable<[Run, Compared[]]>,
): AsyncGenerator<ProgramResult> {
  const pairs = pairMembers(first.all, second.all);
  const copied = new Set<string>();
  const copybookFiles = new Set(
    [...first.files, ...second.files].flatMap(({ kind, file }) => (kind === 'copybook' ? file : [])),
  );
  const later: [Member, string][] = [];
  const listsAdded = listsUnpaired(second.root, first.root);
  for await (const [{ members, others }, all] of compare(runsOf(second.all, pairs)))
    for (const [index, member] of members.entries()) {
      const { name, file } = member;
      const [other, compared] = [others[index], all[index]];
      if (other && compared) {
        findings.push(...compared.findings);
        for (const copybook of compared.copied) copied.add(copybook);
        yield { name, file, against: other.file, design: null, ...compared.comparison };
      } else if (listsAdded && copybookFiles.has(file)) later.push([member, second.root]);
      else if (listsAdded) yield alone(member, second.root);
    }
  const paired = new Set(pairs.values());
  if (listsUnpaired(first.root, second.root))
    for (const member of first.all) if (!paired.has(member)) later.push([member, first.root]);
  // A copybook that one side alone has was compared within the programs that copy it.
  for (const [member, root] of later) if (strict || !copied.has(member.file)) yield alone(member, root);
}

async function diff(
  args: DiffArguments,
  sides: [Members, Members],
  workers: Workers,
  terminal: Terminal,
): Promise<ExitCode> {
  const { strict = false } = args;
  const stage = workers.stage('diff', { strict, sides: [sides[0].inputs.setup, sides[1].inputs.setup] });
  const sources = sides.flatMap((side) => side.sources.map((input) => ({ side, input })));
  const listings = workers.each(sources, 'files', async ({ side, input }) => {
    const listing = (await stage({ kind: 'list', file: side.inputs.jobFor(input) })) as Listing;
    return { side, input, listing };
  });
  for await (const { side, input, listing } of listings) side.add(input, listing);
  const compare = (runs: Run[]): AsyncIterable<[Run, Compared[]]> =>
    workers.each(runs, 'pairs', async (run): Promise<[Run, Compared[]]> => [
      run,
      await compareRun(run, stage),
    ]);

  const trouble = sides.filter((side) => side.reportTrouble(terminal)).length > 0;
  const empty = sides.filter(({ all }) => all.length === 0);
  if (!trouble) for (const { root } of empty) terminal.error(`${root}: There is no COBOL here.`);
  if (empty.length > 0) return EXIT.trouble;

  const { programs } = await writeOutputs(
    sides.flatMap(({ inputs }) => inputs.paths),
    async (outputs) => {
      const report = await openReport(args, 'diff', outputs, terminal);
      const tally = new Tally();
      const grouper = new ChangeGrouper();
      const found = sides.flatMap((side) => side.findings);
      for await (const result of resultsOf(sides, strict, found, compare)) {
        tally.add(result);
        grouper.add(result.name, result.differences);
        await report.program(result);
      }
      const inputs = sides.flatMap(({ files }) => files);
      const findings = inOrder(withEachMemberOnce(found));
      const summary = tally.summary(findings, inputs);
      await report.end({ findings, changes: grouper.changes(), inputs, summary });
      return summary;
    },
  );
  if (trouble) return EXIT.trouble;
  const faults = programs.drifted + programs.unverified + programs['design-only'];
  return args.failOn === 'drift' && faults > 0 ? EXIT.faults : EXIT.clean;
}

export async function runDiff(args: DiffArguments, terminal: Terminal): Promise<ExitCode> {
  const { encoding, recordLength, copyPath, output, jobs } = args;
  const sides = Members.sides([args.a, args.b], { encoding, recordLength, copyPath }, output ? [output] : []);
  const bytes = sides[0].inputs.bytes + sides[1].inputs.bytes;
  tuneEngine(bytes);
  return withWorkers({ jobs, bytes, cost: 0.5, work: ['diff'] }, terminal, (workers) =>
    diff(args, sides, workers, terminal),
  );
}
