import type { Generable, Position, Repository, Scope, Settings, Severity } from '../design/model/index.js';
import type { SpecificBlock } from '../design/code/blocks.js';
import type { CalledFile } from '../design/data/files.js';
import type { Expansion } from '../design/macros/macros.js';

/** What a rule finds. The rule's name and severity make it a Finding. */
export interface Fault {
  entity: string;
  subject: string;
  at: Position;
  /** What is wrong, then how to mend it. */
  message: string;
  /** Set on a case that is milder than the rule's usual one. */
  severity?: Severity;
}

/** A Program, Screen or Server, with the lines of its Dialog and Macros merged into its own. */
export interface MergedProgram {
  entity: Generable;
  scope: Scope;
  lines: Expansion;
  /** Its functions and subfunctions. */
  blocks: SpecificBlock[];
  files: CalledFile[];
}

/** One rule has one file, src/rules/checks/<subject>/<name>.ts, one test file and one entry in docs/reference/rules.md. */
export interface Rule {
  name: string;
  severity: Severity;
  /** What the rule reports, in one sentence: its entry in the manual. */
  summary: string;
  /** Set when the rule holds on a design recovered from COBOL, which can lack any entity and any optional field. */
  recovered?: true;
  check?(repository: Repository, settings: Settings): Iterable<Fault>;
  /** Called for each program in turn, so that its Macros are merged once and never held for the whole estate. */
  checkProgram?(program: MergedProgram): Iterable<Fault>;
}

export function fault(entity: { code: string }, subject: string, at: Position, message: string): Fault {
  return { entity: entity.code, subject, at, message };
}

/** A fault on a merged line belongs to whoever wrote the line, so a Macro's is reported once for all its callers. */
export function lineFault(line: { owner: string; at: Position }, subject: string, message: string): Fault {
  return { entity: line.owner, subject, at: line.at, message };
}

/** Keeps what several rules work out from the same design. */
export function shared<T>(compute: (repository: Repository) => T): (repository: Repository) => T {
  const known = new WeakMap<Repository, T>();
  return (repository) => {
    if (!known.has(repository)) known.set(repository, compute(repository));
    return known.get(repository) as T;
  };
}
