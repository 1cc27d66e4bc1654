import { relative } from 'node:path';
import { decodeWith, readInput, type ReadOptions } from '../workflows/audit/inputs.js';
import { cutLines, tokenize, type CobolLine } from '../syntax/cobol/index.js';
import { splitPrograms } from '../syntax/cobol/members.js';
import { groupBy } from '../design/model/index.js';
import type { InputResult } from '../report/result.js';
import { findFiles, readBytes, type FoundFile } from './files.js';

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

/** The COBOL under one path. Only the file last read stays in memory. */
export class Members {
  readonly files: InputResult[] = [];
  readonly all: Member[] = [];
  private last: { file: string; parts: CobolLine[][] } | undefined;

  constructor(
    readonly root: string,
    private readonly options: ReadOptions & { blankLines: boolean },
    ignored: readonly string[],
  ) {
    for (const found of findFiles([root], ignored)) {
      if (found.refusal) this.files.push(found.refusal);
      else this.add(found);
    }
  }

  private add(found: FoundFile): void {
    const { file } = found;
    const { input, parts } = this.read(found);
    this.files.push(input);
    this.last = { file, parts };
    const path = relative(this.root, file);
    parts.forEach((part, rank) => {
      const lines = (): CobolLine[] => {
        if (this.last?.file !== file) this.last = { file, parts: this.read(found).parts };
        return this.last.parts[rank] ?? [];
      };
      this.all.push({ name: programName(part) ?? (path || file), file, path, length: part.length, lines });
    });
  }

  private read({ file, named }: FoundFile): { input: InputResult; parts: CobolLine[][] } {
    let bytes: Uint8Array = new Uint8Array();
    const { input, source } = readInput(file, () => (bytes = readBytes(file)), named, this.options);
    if (input.kind === 'cobol' && source) return { input, parts: splitPrograms(source, this.options) };
    if (input.kind === 'copybook') return { input, parts: [cutLines(decodeWith(file, bytes, this.options))] };
    if (input.kind !== 'export') return { input, parts: [] };
    const reason = 'This is a Pacbase export. To hold COBOL against its design, use repac audit.';
    return { input: { file, kind: named ? 'unreadable' : 'skipped', reason }, parts: [] };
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
