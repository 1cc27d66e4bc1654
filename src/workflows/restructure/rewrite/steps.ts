/** A program's procedure as steps and the ways between them. Jumps and labels are only edges here. */
import type { Label, Range, Sql, Statement, Token } from '../../../syntax/cobol/index.js';

/** One way out of a statement that chooses. */
export interface ArmHead {
  /** The lines that open it: WHEN phrases, or an exception phrase. None for the arms of an IF. */
  heads: { text: string; line: number }[];
  /** True when it need not be written while it is empty. */
  optional: boolean;
}

export interface Step {
  /** Its rank in the source. */
  id: number;
  /**
   * `pass` does nothing. `end` closes a paragraph. `act` is a plain statement. `choice` has a successor for each arm.
   * `inline` is an inline PERFORM, with its body and what follows it as successors, and `again` is the end of that
   * body. `finish` is the end of the program's text.
   */
  kind: 'pass' | 'end' | 'act' | 'choice' | 'inline' | 'again' | 'finish';
  next: Step[];
  paragraph: number;
  statement: Statement | undefined;
  /** The statement's own words, with their separators. */
  tokens: readonly Token[];
  /** Of a `choice`. With one more successor than arms, the last is where it goes when no arm runs. */
  arms: ArmHead[];
  /** How many inline PERFORMs hold it. */
  inlineDepth: number;
  /** Of an `again`: its PERFORM. */
  owner?: Step;
  /** The ranges that it performs, and the labels that it names otherwise. */
  performs?: Map<Range, PerformedRange>;
  names?: Map<Label, Step>;
  /** Where a WHENEVER, a HANDLE or an ALTER can send it, unseen in its own words. */
  hidden?: Step[];
  /** The WHENEVER statements in force at an SQL statement. */
  whenever?: Whenever[];
  /** The paragraph whose name leads here. One that a GO TO or a PERFORM names wins. */
  label?: { paragraph: number; isJumpedTo: boolean };
}

export interface Whenever {
  statement: Sql;
  tokens: readonly Token[];
  target?: Step;
}

export interface PerformedRange {
  /** Indexes of paragraphs. */
  first: number;
  last: number;
  entry: Step;
  exit: Step;
  /** True where compilers differ on what it does. */
  isMined: boolean;
  returns: boolean;
}

export interface Procedure {
  steps: Step[];
  start: Step;
  /** For each paragraph, its first and last step, and the steps that control meets there. */
  paragraphs: { label: Step; end: Step }[];
  ranges: PerformedRange[];
  /** The sections of the DECLARATIVES, each with its USE sentence. */
  uses: { range: PerformedRange; tokens: readonly Token[] }[];
  /** ENTRY statements. */
  entries: Step[];
  /** SQL statements that declare and do not run, WHENEVER apart. */
  declarations: { statement: Sql; tokens: readonly Token[] }[];
  /** The first step from this one on that does something, or at which a PERFORM can return. */
  settle(step: Step): Step;
}

/** The steps that can run from `entry` on, up to those that `stopsAt`. Those are not among them, but in `stops`. */
export function reach(
  entry: Step,
  stopsAt: (step: Step) => boolean,
  followsHidden = false,
): { members: Set<Step>; stops: Set<Step> } {
  const members = new Set<Step>();
  const stops = new Set<Step>();
  const add = (step: Step): unknown => (stopsAt(step) ? stops : members).add(step);
  add(entry);
  for (const step of members) {
    step.next.forEach(add);
    if (followsHidden) step.hidden?.forEach(add);
  }
  return { members, stops };
}

/** One statement that does no more than send control elsewhere may be written twice. */
export function isRepeatable({ statement, kind }: Step): boolean {
  if (kind !== 'act' || !statement) return false;
  return (
    (statement.kind === 'perform' && !statement.loop) ||
    statement.kind === 'goback' ||
    (statement.kind === 'stop' && !statement.message)
  );
}
