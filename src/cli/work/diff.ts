import { compareFiles, type Comparison } from '../../compare/index.js';
import type { Finding } from '../../design/model/index.js';
import { InputError } from '../../source/error.js';
import { tokenize, type CobolLine, type ParseOptions } from '../../syntax/cobol/index.js';
import { fragmentLines } from '../../syntax/cobol/members.js';
import { programsOf, readInput } from '../../workflows/audit/inputs/reading.js';
import { missingMembers } from '../../workflows/audit/members.js';
import { readBytes } from '../files.js';
import { copybooksOf } from '../inputs/copybooks.js';
import type { FileJob, FileResult, Setup } from './reading.js';

/** `ranks` says which member of the first file goes with which of the second. */
export type DiffJob =
  { kind: 'list'; file: FileJob } | { kind: 'compare'; files: [FileJob, FileJob]; ranks: [number, number][] };

/** The programs of a file, or the one copybook that it is. */
export type Listing = FileResult<{ name: string | undefined; length: number }>;

export interface Compared {
  comparison: Comparison;
  findings: Finding[];
  /** The files of the copybooks that either program copies. */
  copied: string[];
}

/** PROGRAM-ID, its period and its name stand within this many lines. */
const NAME_LINES = 20;

function programName(lines: readonly CobolLine[]): string | undefined {
  const start = lines.findIndex(({ text }) => /^ +PROGRAM-ID\b/i.test(text));
  const tokens = start < 0 ? [] : tokenize(lines.slice(start, start + NAME_LINES));
  return tokens
    .slice(1)
    .find(({ type }) => type !== 'period')
    ?.value.replaceAll("'", '');
}

/** One side of the comparison. Only the file last read stays in memory. */
class Side {
  private readonly copybooks: NonNullable<ParseOptions['copybooks']>;
  private last: FileResult<CobolLine[]> | undefined;

  constructor(
    private readonly setup: Setup,
    private readonly blankLines: boolean,
  ) {
    this.copybooks = copybooksOf(setup.copybooks, setup.options);
  }

  read({ file, named, bytes }: FileJob): FileResult<CobolLine[]> {
    const reading = readInput(file, () => bytes ?? readBytes(file), named, this.setup.options);
    const { input, source, findings } = reading;
    const split = { blankLines: this.blankLines };
    const programs =
      input.kind === 'copybook' && source
        ? [fragmentLines(source, split)]
        : Array.from(programsOf([reading], split), ({ lines }) => lines);
    return { input, findings, programs };
  }

  lines(job: FileJob, rank: number): CobolLine[] {
    if (this.last?.input.file !== job.file) this.last = this.read(job);
    const lines = this.last.programs[rank];
    if (!lines) throw new InputError(job.file, 0, 'It changed during the comparison.');
    return lines;
  }

  /** A look-up of copybooks that notes the files that it gives. */
  noting(copied: Set<string>): ParseOptions {
    return {
      copybooks: (member, library) => {
        const found = this.copybooks(member, library);
        if (found) copied.add(found.file);
        return found;
      },
    };
  }
}

export default function start({
  strict,
  sides,
}: {
  strict: boolean;
  sides: [Setup, Setup];
}): (job: DiffJob) => Listing | Compared[] {
  const [first, second] = [new Side(sides[0], strict), new Side(sides[1], strict)];

  function compare([a, b]: [FileJob, FileJob], [rankInA, rankInB]: [number, number]): Compared {
    const copied = new Set<string>();
    const [theirs, mine] = [first.noting(copied), second.noting(copied)];
    const [before, after] = [first.lines(a, rankInA), second.lines(b, rankInB)];
    const findings = [...missingMembers(b.file, after, mine), ...missingMembers(a.file, before, theirs)];
    const options = { strict, copybooks: mine.copybooks, firstCopybooks: theirs.copybooks };
    return { findings, comparison: compareFiles(before, after, options), copied: [...copied] };
  }

  return (job) => {
    if (job.kind === 'compare') return job.ranks.map((ranks) => compare(job.files, ranks));
    // Both sides are decoded alike.
    const { programs, ...reading } = first.read(job.file);
    return {
      ...reading,
      programs: programs.map((lines) => ({ name: programName(lines), length: lines.length })),
    };
  };
}
