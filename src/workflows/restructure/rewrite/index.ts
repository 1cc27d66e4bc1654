/**
 * Rewrites the control flow of one program. Its paragraphs become steps (lower, connect). Each step gets a home (plan).
 * Each home is nested (nest) and rid of its jumps (simplify, loops, jumps), then named and written (division).
 */
import { statementsIn, type CobolLine, type CobolProgram } from '../../../syntax/cobol/index.js';
import type { Aside } from '../asides.js';
import { CannotRewrite, type Dialect } from '../types.js';
import { procedureOf } from './connect.js';
import { Division } from './division.js';
import { rewriteInPlace } from './in-place.js';
import { Namer } from './names.js';
import { Plan } from './plan.js';
import type { Procedure, Step } from './steps.js';
import { titlesOf } from './titles.js';

/**
 * From the one that reads best to the one that is easiest to prove. Only `bold` writes NOT AT END and VARYING, and
 * skips a test whose result is known. `ranges-stay` moves no performed range, and `in-place` no paragraph.
 */
export const APPROACHES = ['bold', 'plain', 'ranges-stay', 'in-place'] as const;
export type Approach = (typeof APPROACHES)[number];

export interface Rewriting {
  /** What follows the PROCEDURE DIVISION header. */
  lines: CobolLine[];
  /** Why a GO TO names each of these paragraphs. */
  reasons: Map<string, string>;
  /** The statements that cannot run. */
  dead: Step[];
}

/** The title of a function that has no paragraph of its own stays as a comment, if its code does. */
function titleComments(
  { paragraphs }: CobolProgram,
  procedure: Procedure,
  plan: Plan,
  namer: Namer,
): Aside[] {
  const indexes = new Map(paragraphs.map(({ name }, index) => [name, index]));
  return paragraphs.flatMap(({ name, first }, index) => {
    const step = procedure.settle(procedure.paragraphs[index]?.label as Step);
    const hasCode =
      plan.live.has(step) &&
      step.paragraph >= index &&
      step.paragraph <= (indexes.get(`${name}-FN`) ?? index);
    const title = hasCode && namer.takeTitle(index);
    return title ? { line: first, text: `*    ${name} ${title}`.slice(0, 66) } : [];
  });
}

/** An arm that only jumps or does nothing goes, and its test may be turned round. Its comments go before the IF. */
function outOfEmptyArms(asides: readonly Aside[], { steps }: Procedure): Aside[] {
  const moved = new Map<number, number>();
  for (const { statement } of asides.length > 0 ? steps : []) {
    if (statement?.kind !== 'if') continue;
    let from = statement.tokens.at(-1)?.last ?? statement.first;
    for (const arm of [statement.then, statement.else ?? []]) {
      const to = arm.at(-1)?.last ?? from;
      if (arm.every(({ kind }) => ['continue', 'next-sentence', 'go-to'].includes(kind)))
        for (let line = from + 1; line <= to; line++) moved.set(line, statement.first);
      from = to;
    }
  }
  return asides.map((aside) => ({ ...aside, line: moved.get(aside.line) ?? aside.line }));
}

function checkRewritable({ paragraphs }: CobolProgram): void {
  const declaratives = paragraphs
    .filter(({ declarative }) => declarative)
    .flatMap(({ sentences }) => sentences);
  if (
    declaratives.some(({ statements }) =>
      statementsIn(statements).some((each) => each.kind === 'use' && each.event === 'DEBUGGING'),
    )
  )
    throw new CannotRewrite('USE FOR DEBUGGING acts on its labels');
}

/** `asides` are those of its PROCEDURE DIVISION. Throws CannotRewrite. */
export function rewrite(
  program: CobolProgram,
  asides: readonly Aside[],
  dialect: Dialect,
  approach: Approach,
): Rewriting {
  if (approach === 'in-place')
    return { lines: rewriteInPlace(program, asides, dialect), reasons: new Map(), dead: [] };
  checkRewritable(program);
  const isBold = approach === 'bold';
  const procedure = procedureOf(program, isBold);
  const titles = titlesOf(program);
  const plan = new Plan(program, procedure, approach === 'ranges-stay' ? undefined : titles);
  const namer = new Namer(program, titles);
  const { draft, targets } = new Division(program, procedure, plan, namer, { dialect, isBold });
  const dead = procedure.steps.filter((step) => step.statement && !plan.live.has(step));
  const comments = [
    ...outOfEmptyArms(
      asides.filter(({ line }) => !titles.lines.has(line)),
      procedure,
    ),
    ...titleComments(program, procedure, plan, namer),
  ];
  const deadLines = dead.map(({ tokens }) => tokens.at(-1)?.last ?? -1);
  return {
    lines: draft.finish(
      program,
      comments.sort((a, b) => a.line - b.line),
      deadLines,
    ),
    reasons: targets.reasons,
    dead,
  };
}
