import { ChangeGrouper, compareFiles } from '../../compare/index.js';
import type { Finding } from '../../design/model/index.js';
import type { ProgramResult } from '../../report/result.js';
import { Tally } from '../../report/summary.js';
import type { ParseOptions } from '../../syntax/cobol/index.js';
import { inOrder } from '../../workflows/audit/findings.js';
import { missingMembers, withEachMemberOnce } from '../../workflows/audit/members.js';
import { EXIT, type ExitCode } from '../errors.js';
import type { InputArguments } from '../inputs.js';
import { Members, pairMembers, type Member } from '../members.js';
import { breathe, isFolder, writeOutputs } from '../output.js';
import { openReport, type ReportArguments } from '../reports.js';
import type { Terminal } from '../terminal.js';

export interface DiffArguments
  extends ReportArguments, Pick<InputArguments, 'encoding' | 'recordLength' | 'copyPath'> {
  a: string;
  b: string;
  strict?: boolean | undefined;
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

/** A side's look-up of copybooks, which notes the files that it gives. */
function noting({ copybooks }: Members, copied: Set<string>): ParseOptions {
  return {
    copybooks(member, library) {
      const found = copybooks(member, library);
      if (found) copied.add(found.file);
      return found;
    },
  };
}

function* resultsOf(
  first: Members,
  second: Members,
  strict: boolean,
  findings: Finding[],
): Generator<ProgramResult> {
  const pairs = pairMembers(first.all, second.all);
  const copied = new Set<string>();
  const [theirs, mine] = [noting(first, copied), noting(second, copied)];
  const copybookFiles = new Set(
    [...first.files, ...second.files].flatMap(({ kind, file }) => (kind === 'copybook' ? file : [])),
  );
  const later: [Member, string][] = [];
  const listsAdded = listsUnpaired(second.root, first.root);
  for (const member of second.all) {
    const { name, file } = member;
    const other = pairs.get(member);
    if (other) {
      const [before, after] = [other.lines(), member.lines()];
      findings.push(...missingMembers(file, after, mine), ...missingMembers(other.file, before, theirs));
      const options = { strict, copybooks: mine.copybooks, firstCopybooks: theirs.copybooks };
      yield { name, file, against: other.file, design: null, ...compareFiles(before, after, options) };
    } else if (listsAdded && copybookFiles.has(file)) later.push([member, second.root]);
    else if (listsAdded) yield alone(member, second.root);
  }
  const paired = new Set(pairs.values());
  if (listsUnpaired(first.root, second.root))
    for (const member of first.all) if (!paired.has(member)) later.push([member, first.root]);
  // A copybook that one side alone has was compared within the programs that copy it.
  for (const [member, root] of later) if (strict || !copied.has(member.file)) yield alone(member, root);
}

export async function runDiff(args: DiffArguments, terminal: Terminal): Promise<ExitCode> {
  const { strict = false, encoding, recordLength, copyPath, output } = args;
  const options = { encoding, recordLength, copyPath, blankLines: strict };
  const sides = Members.sides([args.a, args.b], options, output ? [output] : []);
  const trouble = sides.filter((side) => side.reportTrouble(terminal)).length > 0;
  const empty = sides.filter(({ all }) => all.length === 0);
  if (!trouble) for (const { root } of empty) terminal.error(`${root}: There is no COBOL here.`);
  if (empty.length > 0) return EXIT.trouble;

  const { programs } = await writeOutputs(
    sides.flatMap(({ paths }) => paths),
    async (outputs) => {
      const report = await openReport(args, 'diff', outputs, terminal);
      const tally = new Tally();
      const grouper = new ChangeGrouper();
      const found = sides.flatMap((side) => side.findings);
      for (const result of resultsOf(...sides, strict, found)) {
        tally.add(result);
        grouper.add(result.name, result.differences);
        await report.program(result);
        await breathe();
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
