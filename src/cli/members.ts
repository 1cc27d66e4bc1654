import { relative } from 'node:path';
import { groupBy, type Finding } from '../design/model/index.js';
import type { InputResult } from '../report/result.js';
import { tokenize, type CobolLine } from '../syntax/cobol/index.js';
import { fragmentLines } from '../syntax/cobol/members.js';
import { programsOf, type Copybooks, type Reading, type ReadOptions } from '../workflows/audit/inputs.js';
import { withLikelyPages } from '../workflows/audit/inputs/entries.js';
import { Inputs } from './inputs.js';
import { findEntries, type Found } from './inputs/entries.js';
import type { Terminal } from './terminal.js';

/** A program or a copybook on one side of a `diff`. Its lines are read again when they are wanted. */
export interface Member {
  /** The PROGRAM-ID, or the file's name for a copybook. */
  name: string;
  file: string;
  /** From the folder that was given. */
  path: string;
  length: number;
  lines(): CobolLine[];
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

export type MembersOptions = ReadOptions & { blankLines: boolean; copyPath?: readonly string[] | undefined };

const AN_EXPORT = 'This is a Pacbase export. To hold COBOL against its design, use repac audit.';

/** The COBOL under one path. Only the file last read stays in memory. */
export class Members {
  readonly all: Member[] = [];
  private readonly inputs: Inputs;
  private last: { input: InputResult; parts: CobolLine[][] } | undefined;

  /** `found` are the files under `root`, when `options` has their code pages already. */
  constructor(
    readonly root: string,
    private readonly options: MembersOptions,
    ignored: readonly string[],
    found?: Found,
  ) {
    const own = found ?? findEntries([root], options, ignored);
    const copyPath = findEntries(options.copyPath ?? [], options);
    this.inputs = Inputs.of(own, {
      options: found ? options : withLikelyPages(options, own.entries),
      copyPath,
    });
    this.inputs.refuseNamed('export', AN_EXPORT);
    this.inputs.findings = [];
    for (const input of this.files) {
      if (input.kind === 'export') Object.assign(input, { kind: 'skipped', reason: AN_EXPORT });
      if (input.kind === 'cobol' || input.kind === 'copybook') this.add(input);
    }
  }

  /** The two sides of a `diff`. The files of each help to settle the code page of the other. */
  static sides(
    roots: [string, string],
    options: MembersOptions,
    ignored: readonly string[],
  ): [Members, Members] {
    const found = roots.map((root) => findEntries([root], options, ignored));
    const settled = withLikelyPages(
      options,
      found.flatMap(({ entries }) => entries),
    );
    return roots.map((root, side) => new Members(root, settled, ignored, found[side])) as [Members, Members];
  }

  get files(): InputResult[] {
    return this.inputs.files;
  }

  /** What is doubtful in the way the files were read. */
  get findings(): Finding[] {
    return this.inputs.findings;
  }

  get copybooks(): Copybooks {
    return this.inputs.copybooks;
  }

  /** The files that no output may replace. */
  get paths(): string[] {
    return this.inputs.paths;
  }

  /** Names each file that could not be read, or only in part. True when there is one: the exit code is then 2. */
  reportTrouble(terminal: Terminal): boolean {
    return this.inputs.reportTrouble(terminal);
  }

  private add(input: InputResult): void {
    const { file } = input;
    const reading = this.inputs.reread(input);
    Object.assign(input, reading.input);
    this.inputs.note(reading.findings);
    this.last = { input, parts: this.partsOf(reading) };
    const path = relative(this.root, file);
    this.last.parts.forEach((part, rank) => {
      const lines = (): CobolLine[] => {
        if (this.last?.input !== input) this.last = { input, parts: this.partsOf(this.inputs.reread(input)) };
        return this.last.parts[rank] ?? [];
      };
      this.all.push({ name: programName(part) ?? (path || file), file, path, length: part.length, lines });
    });
  }

  private partsOf(reading: Reading): CobolLine[][] {
    if (reading.input.kind === 'copybook' && reading.source)
      return [fragmentLines(reading.source, this.options)];
    return [...programsOf([reading], this.options)].map(({ lines }) => lines);
  }
}

/** From the surest way to tell that two members are versions of one another to the least sure. */
const PAIRING_KEYS: ((member: Member) => string)[] = [
  ({ path, name }) => `${path}\0${name}`,
  ({ name }) => name,
  ({ path }) => path,
];

/** The counterpart in `first` of each member of `second` that has one. Two files that are named have the same empty path, and so pair. */
export function pairMembers(first: readonly Member[], second: readonly Member[]): Map<Member, Member> {
  const pairs = new Map<Member, Member>();
  const free = new Set(first);
  for (const keyOf of PAIRING_KEYS) {
    const byKey = groupBy(free, keyOf);
    for (const member of second.filter((each) => !pairs.has(each))) {
      const other = byKey.get(keyOf(member))?.shift();
      if (other && free.delete(other)) pairs.set(member, other);
    }
  }
  return pairs;
}
