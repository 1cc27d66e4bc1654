/** Tells which edits of the procedure change what the program does. */
import { procedureParting, type Parting } from '../../flow/index.js';
import { indexes, type Pair, type Range } from '../align.js';
import type { Side, Sides } from '../side.js';
import { isPeriodOnly, isRespelling, touchedBy } from './meaning.js';
import { statementsOfNode, Surplus, type Mismatch } from './surplus.js';
import { harmlessAmong } from './undo.js';

export interface ProcedureJudgement {
  drift: Pair[];
  /** Statements that differ where the text is too much rewritten for an edit to show them alone. */
  statements?: Pair[];
  /** Where the programs part, when neither of those shows it. */
  parting?: Parting;
  /** The edits of a rewritten program that nothing could be proved about. */
  unproved?: Pair[];
}

/** Up to this many edits are listed one by one, even in a rewritten program. */
const FEW_EDITS = 10;

/** How many statements of a rewritten program may be taken for changed though the other program has them elsewhere. */
const GUESSES = 6;

const SIDES = ['actual', 'expected'] as const;

/** Whether most paragraphs have other names, so that the texts no longer face one another. */
function isRewritten({ actual, expected }: Sides): boolean {
  const labelsOf = (side: Side): string[] => side.program.paragraphs.map(({ name }) => name);
  const [mine, theirs] = [new Set(labelsOf(actual)), labelsOf(expected)];
  return theirs.filter((name) => mine.has(name)).length * 2 < theirs.length;
}

/** Adds the periods that moved because a sentence gained or lost its last statement. */
export function withTheirPeriods(sides: Sides, edits: readonly Pair[], chosen: ReadonlySet<Pair>): Pair[] {
  const touches = (edit: Pair | undefined, next: Pair | undefined): boolean =>
    edit !== undefined && next !== undefined && edit.actual.end === next.actual.start;
  return edits.filter((edit, index) => {
    if (chosen.has(edit)) return true;
    const [before, after] = [edits[index - 1], edits[index + 1]];
    const isNext =
      (touches(before, edit) && chosen.has(before as Pair)) ||
      (touches(edit, after) && chosen.has(after as Pair));
    return isNext && isPeriodOnly(sides, edit);
  });
}

/** The statement of each side that shows a mismatch. The side that lacks the step has an empty range. */
function statementsOf(sides: Sides, mismatch: Mismatch): Pair {
  const rangeOf = (which: keyof Sides): Range => {
    const start =
      statementsOfNode(sides[which], mismatch[which]).at(-1) ?? sides[which].statementKeys.length - 1;
    return { start, end: start + Number((mismatch.onlyIn ?? which) === which) };
  };
  return { actual: rangeOf('actual'), expected: rangeOf('expected') };
}

/** Shows each mismatch by the edits that hold nothing else, and failing that by its statements. */
function show(sides: Sides, edits: readonly Pair[], mismatches: readonly Mismatch[]): ProcedureJudgement {
  const named = (which: keyof Sides, statements: number[]): string[] =>
    statements.map((at) => `${which} ${at}`);
  /** For each side that has the step. */
  const ofMismatch = (mismatch: Mismatch): string[][] =>
    (mismatch.onlyIn ? [mismatch.onlyIn] : SIDES).map((which) =>
      named(which, statementsOfNode(sides[which], mismatch[which])),
    );
  const ofEdit = (edit: Pair): string[] =>
    SIDES.flatMap((which) => named(which, indexes(touchedBy(sides, edit)[which])));
  const editsWithin = (some: readonly Mismatch[]): Pair[] => {
    const statements = new Set(some.flatMap(ofMismatch).flat());
    return edits.filter(
      (edit) => !isPeriodOnly(sides, edit) && ofEdit(edit).every((each) => statements.has(each)),
    );
  };
  const edited = new Set(editsWithin(mismatches).flatMap(ofEdit));
  const isShown = (mismatch: Mismatch): boolean =>
    ofMismatch(mismatch).every((side) => side.some((each) => edited.has(each)));
  const tight = editsWithin(mismatches.filter(isShown));
  const shown = new Set(tight.flatMap(ofEdit));
  const others = mismatches.filter(
    (each) =>
      !ofMismatch(each)
        .flat()
        .some((statement) => shown.has(statement)),
  );
  const distinct = new Map(
    others.map((each) => statementsOf(sides, each)).map((each) => [JSON.stringify(each), each]),
  );
  return { drift: withTheirPeriods(sides, edits, new Set(tight)), statements: [...distinct.values()] };
}

export function judgeProcedure(sides: Sides, edits: readonly Pair[]): ProcedureJudgement {
  const parting = procedureParting(sides.expected.program, sides.actual.program);
  if (!parting) return { drift: [] };
  const doubtful = edits.filter((edit) => !isRespelling(sides, edit));
  if (doubtful.length === 0) return { drift: [], parting };
  const rewritten = doubtful.length > FEW_EDITS && isRewritten(sides);
  if (doubtful.length === 1) return { drift: doubtful };

  const surplus = new Surplus(sides);
  const inSurplus = { actual: surplus.statements('actual'), expected: surplus.statements('expected') };
  const isSuspect = (edit: Pair): boolean => {
    const touched = touchedBy(sides, edit);
    return SIDES.some((which) => indexes(touched[which]).some((at) => inSurplus[which].has(at)));
  };
  const suspects = new Set(withTheirPeriods(sides, doubtful, new Set(doubtful.filter(isSuspect))));
  if (suspects.size === doubtful.length && !rewritten) return { drift: doubtful };

  const explained = surplus.explain();
  const isWhole = !explained.parting && explained.mismatches.length > 0;
  if (isWhole) return show(sides, doubtful, explained.mismatches);
  const guessed = rewritten ? surplus.explain(GUESSES) : explained;
  if (!guessed.parting && guessed.mismatches.length > 0) return show(sides, doubtful, guessed.mismatches);
  if (rewritten)
    return {
      ...show(sides, [], explained.mismatches),
      parting: explained.parting ?? parting,
      unproved: doubtful,
    };
  const candidates = doubtful.filter((edit) => !suspects.has(edit));
  const harmless = new Set(harmlessAmong(sides, candidates, explained.parting ?? parting));
  const drift = doubtful.filter((edit) => !harmless.has(edit));
  return drift.length > 0 ? { drift } : { drift, parting };
}
