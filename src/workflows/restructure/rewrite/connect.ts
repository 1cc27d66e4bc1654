/** Joins the steps of a procedure directly, past its labels and jumps, and cuts the ways that cannot be taken. */
import { controlFlow, resolveNames } from '../../../flow/index.js';
import { textOf, type CobolProgram } from '../../../syntax/cobol/index.js';
import { CannotRewrite } from '../types.js';
import { Lowering } from './lower.js';
import { reach, type Procedure, type Step } from './steps.js';

/** The GO TO of a paragraph that an ALTER names is a statement, which can go to any of its targets. */
function keepAltered({ steps }: Lowering): void {
  for (const { statement, names } of steps)
    for (const change of statement?.kind === 'alter' ? statement.changes : []) {
      const jump = names?.get(change.paragraph)?.next[0];
      if (jump?.statement?.kind !== 'go-to')
        throw new CannotRewrite(`ALTER names ${change.paragraph.name}, which is no GO TO`);
      const [label] = jump.statement.targets;
      if (label && jump.kind === 'pass') jump.names = new Map([[label, jump.next[0] as Step]]);
      jump.hidden = [...(jump.hidden ?? jump.next), names?.get(change.target) as Step];
      jump.kind = 'act';
      jump.next = [];
    }
}

/** Any CICS command can go to any label of a HANDLE, and an SQL statement to those of the WHENEVERs before it. */
function addHiddenJumps({ steps }: Lowering): void {
  const commands = steps.filter(({ statement }) => statement?.kind === 'cics');
  const handlers = [...new Set(commands.flatMap(({ names }) => [...(names?.values() ?? [])]))];
  for (const step of handlers.length > 0 ? commands : []) step.hidden = handlers;
  for (const step of steps) {
    const targets = step.whenever?.flatMap(({ target }) => target ?? []);
    if (targets?.length) step.hidden = targets;
  }
}

export function settler({ ranges }: Lowering): Procedure['settle'] {
  const exits = new Set(ranges.map(({ exit }) => exit));
  const settled = new Map<Step, Step>();
  return (start) => {
    const path = new Set<Step>();
    let step = start;
    while ((step.kind === 'pass' || (step.kind === 'end' && !exits.has(step))) && !settled.has(step)) {
      // A loop of jumps alone, or a way that leads nowhere, needs a step to stand for it.
      if (path.has(step) || !step.next[0])
        Object.assign(step, { kind: 'act', statement: undefined, tokens: [] });
      else [step] = [step.next[0], path.add(step)];
    }
    step = settled.get(step) ?? step;
    for (const passed of path) if (passed !== step) settled.set(passed, step);
    return step;
  };
}

/** Pacbase ends a run with `MOVE ALL '1' TO FT GO TO F20`, and F20 tests `FT = ALL '1'`. That test can only hold. */
function skipKnownTests(steps: readonly Step[]): void {
  for (const step of steps) {
    const [move, test] = [step.statement, step.next[0]?.statement];
    if (
      step.kind !== 'act' ||
      move?.kind !== 'move' ||
      test?.kind !== 'if' ||
      test.condition.kind !== 'relation'
    )
      continue;
    const [target, ...others] = move.targets;
    if (
      move.source.kind !== 'literal' ||
      !move.source.all ||
      others.length > 0 ||
      !target ||
      target.slice ||
      target.subscripts.length > 0
    )
      continue;
    if (textOf(test.condition) === `${textOf(target)} = ${textOf(move.source)}`)
      step.next = [step.next[0]?.next[0] as Step];
  }
}

/** Nothing follows a PERFORM that cannot return. */
function cutAfterLastPerforms({ steps, ranges }: Lowering): void {
  const waiting = new Map<Step, Step[]>();
  for (const step of steps) {
    const { statement } = step;
    const alwaysRuns =
      statement?.kind === 'perform' &&
      (!statement.loop || ('testAfter' in statement.loop && statement.loop.testAfter));
    if (alwaysRuns) waiting.set(step, step.next.splice(0));
  }
  for (const range of ranges) range.returns = range.isMined;
  // Routines mostly perform later ones, so going backward settles most of them in one round.
  let unknown = ranges.toSorted((a, b) => b.first - a.first);
  const callers = new Map(ranges.map((range) => [range, [] as Step[]]));
  for (const step of waiting.keys())
    for (const range of step.performs?.values() ?? []) callers.get(range)?.push(step);
  for (let count = -1; count !== unknown.length;) {
    count = unknown.length;
    unknown = unknown.filter((range) => {
      range.returns ||= reach(range.entry, (step) => step === range.exit, true).stops.size > 0;
      if (range.returns) for (const step of callers.get(range) ?? []) step.next = waiting.get(step) ?? [];
      return !range.returns;
    });
  }
}

/** A bold procedure takes liberties that read better and are harder to prove. */
export function procedureOf(program: CobolProgram, isBold: boolean): Procedure {
  const flow = controlFlow(program);

  const lowering = new Lowering(program, resolveNames(program), isBold);
  const { steps, ranges, paragraphs } = lowering;
  keepAltered(lowering);
  addHiddenJumps(lowering);
  const settle = settler(lowering);
  const performed = new Set(ranges.map(({ entry }) => entry));
  for (const [paragraph, { label }] of paragraphs.entries()) {
    const step = settle(label);
    const isJumpedTo = lowering.jumpedTo.has(label) || performed.has(label);
    const leadsHere = step.paragraph === paragraph || isJumpedTo;
    if (leadsHere && (isJumpedTo || !step.label?.isJumpedTo) && paragraph <= step.paragraph)
      step.label = { paragraph, isJumpedTo };
  }
  const kept = steps.filter((step) => settle(step) === step);
  for (const step of kept) {
    step.next = step.next.map(settle);
    if (step.hidden) step.hidden = step.hidden.map(settle);
    for (const [label, target] of step.names ?? []) step.names?.set(label, settle(target));
    for (const whenever of step.whenever ?? [])
      if (whenever.target) whenever.target = settle(whenever.target);
    const node = step.statement?.kind === 'cics' ? flow.nodes[flow.nodeOf(step.statement) ?? -1] : undefined;
    if (node?.kind === 'action' && !node.outcomes.includes('')) step.next = [];
  }
  const mined = new Set(
    flow.ranges.flatMap(({ first, last, wellBehaved }) =>
      wellBehaved || flow.fixedLabels ? [] : `${first} ${last}`,
    ),
  );
  for (const range of ranges)
    Object.assign(range, { entry: settle(range.entry), isMined: mined.has(`${range.first} ${range.last}`) });
  if (isBold) skipKnownTests(kept);
  cutAfterLastPerforms(lowering);
  const { uses, entries, declarations } = lowering;
  return {
    steps: kept,
    start: settle(lowering.start),
    paragraphs,
    ranges,
    uses,
    entries,
    declarations,
    settle,
  };
}
