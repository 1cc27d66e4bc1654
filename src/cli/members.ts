import { relative } from 'node:path';
import { groupBy, type Finding } from '../design/model/index.js';
import type { InputResult } from '../report/result.js';
import type { ReadOptions } from '../workflows/audit/inputs.js';
import { withLikelyPages } from '../workflows/audit/inputs/entries.js';
import { Inputs } from './inputs.js';
import { findEntries, type Found } from './inputs/entries.js';
import type { Terminal } from './terminal.js';
import type { Listing } from './work/diff.js';
import type { FileJob } from './work/reading.js';

/** A program or a copybook on one side of a `diff`. Its lines are read again when they are wanted. */
export interface Member {
  /** The PROGRAM-ID, or the file's name for a copybook. */
  name: string;
  file: string;
  /** From the folder that was given. */
  path: string;
  length: number;
  /** Among the members of its file. */
  rank: number;
  job(): FileJob;
}

export type MembersOptions = ReadOptions & { copyPath?: readonly string[] | undefined };

const AN_EXPORT = 'This is a Pacbase export. To hold COBOL against its design, use repac audit.';

/** The COBOL under one path. */
export class Members {
  /** Filled by `add`. */
  readonly all: Member[] = [];
  readonly inputs: Inputs;

  private constructor(
    readonly root: string,
    options: MembersOptions,
    found: Found,
  ) {
    this.inputs = Inputs.of(found, { options, copyPath: findEntries(options.copyPath ?? [], options) });
    this.inputs.refuseNamed('export', AN_EXPORT);
    this.inputs.findings = [];
    for (const input of this.files)
      if (input.kind === 'export') Object.assign(input, { kind: 'skipped', reason: AN_EXPORT });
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
    return roots.map((root, side) => new Members(root, settled, found[side] as Found)) as [Members, Members];
  }

  get files(): InputResult[] {
    return this.inputs.files;
  }

  /** The files whose members are to be listed. */
  get sources(): InputResult[] {
    return this.files.filter(({ kind }) => kind === 'cobol' || kind === 'copybook');
  }

  /** What is doubtful in the way the files were read. */
  get findings(): Finding[] {
    return this.inputs.findings;
  }

  /** Names each file that could not be read, or only in part. True when there is one: the exit code is then 2. */
  reportTrouble(terminal: Terminal): boolean {
    return this.inputs.reportTrouble(terminal);
  }

  add(input: InputResult, { input: read, findings, programs }: Listing): void {
    const { file } = input;
    Object.assign(input, read);
    this.inputs.note(findings);
    const path = relative(this.root, file);
    programs.forEach(({ name = path || file, length }, rank) => {
      this.all.push({ name, file, path, length, rank, job: () => this.inputs.jobFor(input) });
    });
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
