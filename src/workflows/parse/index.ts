/** Says how much of each program the grammars understand, and lists the rest. */
import { parse as parsePath } from 'node:path';
import { resolveNames } from '../../flow/index.js';
import {
  parseProgram,
  programsIn,
  statementsIn,
  allEntries,
  type CobolLine,
  type CobolProgram,
  type ParseOptions,
  type Unknown,
} from '../../syntax/cobol/index.js';
import { cutSentence } from '../../syntax/cobol/pieces.js';
import { VERBS } from '../../syntax/cobol/words.js';
import { plainTree, type TreeNode } from './tree.js';

export type { TreeNode };

export interface Count {
  total: number;
  unknown: number;
}

export interface ParseRemark {
  /** `unknown` is text that the grammars refuse. The other two are names that the program uses. */
  kind: 'unknown' | 'undefined-name' | 'ambiguous-name';
  line: number;
  message: string;
  /** The code of that line. */
  text: string;
}

export interface ParsedProgram {
  name: string;
  file: string;
  line: number;
  /** Of the PROCEDURE DIVISION, nested statements and nested programs included. */
  statements: Count;
  /** The headers and entries of the other divisions. */
  entries: Count;
  remarks: ParseRemark[];
  /** The members that it includes and that were not found, each with the first line that asks for it. */
  missingMembers: { member: string; line: number }[];
  tree?: TreeNode;
}

export interface MissingMember {
  member: string;
  /** Where it is first asked for. */
  file: string;
  line: number;
  programs: number;
}

export interface ParseTotals {
  missingMembers: MissingMember[];
  summary: { programs: number; statements: Count; entries: Count };
}

export interface ParseResult extends ParseTotals {
  formatVersion: 1;
  programs: ParsedProgram[];
}

/** A refused sentence counts once for each of its verbs, and at least once. */
function statementCount({ tokens }: Unknown): number {
  const verbs = cutSentence(tokens).filter(({ classes: [first] }) => first === undefined || VERBS.has(first));
  return Math.max(1, verbs.length);
}

function countsOf(outermost: CobolProgram): Pick<ParsedProgram, 'statements' | 'entries'> {
  const statements = { total: 0, unknown: 0 };
  const entries = { total: 0, unknown: 0 };
  for (const program of programsIn(outermost)) {
    for (const { sentences } of program.paragraphs)
      for (const sentence of sentences)
        if (sentence.parsed) statements.total += statementsIn(sentence.statements).length;
    const known = allEntries(program.entries).filter(
      ({ level, exec, include }) => level > 0 || exec || include,
    );
    entries.total += known.length + program.files.length + program.settings.length;
  }
  for (const unknown of outermost.unknown) {
    const [count, size] = unknown.what === 'sentence' ? [statements, statementCount(unknown)] : [entries, 1];
    count.total += size;
    count.unknown += size;
  }
  return { statements, entries };
}

function remarksOf(program: CobolProgram): ParseRemark[] {
  const textAt = (index: number): string => program.lines[index]?.text.trim() ?? '';
  const unknown = program.problems.map(({ line, message }, rank): ParseRemark => ({
    kind: 'unknown',
    line,
    message,
    text: textAt(program.unknown[rank]?.at.first ?? -1),
  }));
  // A name that a missing member may declare is left to the one line about that member.
  const names = resolveNames(program)
    .problems.filter(({ doubt }) => doubt === undefined)
    .map(({ kind, line, message, token }): ParseRemark => ({
      kind: `${kind}-name`,
      line,
      message,
      text: textAt(token.first),
    }));
  return [...unknown, ...names].sort((a, b) => a.line - b.line);
}

export function describeProgram(
  { file, lines }: { file: string; lines: CobolLine[] },
  options: ParseOptions & { tree?: boolean | undefined } = {},
): ParsedProgram {
  const program = parseProgram(file, lines, options);
  const missing = new Map<string, number>();
  for (const { member, file: found, supplied, first } of program.includes)
    if (found === undefined && !supplied && !missing.has(member))
      missing.set(member, lines[first]?.number ?? 0);
  return {
    name: program.programId || parsePath(file).name,
    file,
    line: lines[0]?.number ?? 1,
    ...countsOf(program),
    remarks: remarksOf(program),
    missingMembers: Array.from(missing, ([member, line]) => ({ member, line })),
    ...(options.tree && { tree: plainTree(program) }),
  };
}

/** Adds up programs that come one at a time and are not kept. */
export class ParseTally {
  private readonly missing = new Map<string, MissingMember>();
  private readonly summary = {
    programs: 0,
    statements: { total: 0, unknown: 0 },
    entries: { total: 0, unknown: 0 },
  };

  add(program: ParsedProgram): ParsedProgram {
    this.summary.programs++;
    for (const part of ['statements', 'entries'] as const) {
      this.summary[part].total += program[part].total;
      this.summary[part].unknown += program[part].unknown;
    }
    for (const { member, line } of program.missingMembers) {
      const known = this.missing.get(member) ?? { member, file: program.file, line, programs: 0 };
      known.programs++;
      this.missing.set(member, known);
    }
    return program;
  }

  totals(): ParseTotals {
    return { missingMembers: [...this.missing.values()], summary: this.summary };
  }
}
