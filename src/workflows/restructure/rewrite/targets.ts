/** The names under which statements refer to the new paragraphs. They are asked for when the whole division is drafted. */
import type { CobolProgram } from '../../../syntax/cobol/index.js';
import { CannotRewrite } from '../types.js';
import type { Extract } from './items.js';
import { REASONS, type Node, type Plan } from './plan.js';
import type { Routine } from './routines.js';
import type { PerformedRange, Procedure, Step } from './steps.js';

export class Targets {
  /** Why a GO TO names each of these paragraphs. */
  readonly reasons = new Map<string, string>();
  readonly ofNode = new Map<Node | undefined, string>();
  readonly ofRoutine = new Map<Routine, string>();
  /** What follows PERFORM: `A`, or `A THRU A-EXIT`. */
  readonly performed = new Map<Routine | Extract, string>();
  /** The ranges that a loop or a SORT names. They need a paragraph even if they do nothing. */
  private readonly alwaysNamed: Set<PerformedRange>;

  constructor(
    private readonly program: CobolProgram,
    private readonly procedure: Procedure,
    private readonly plan: Plan,
  ) {
    const others = [...plan.live].filter(({ statement }) => statement?.kind !== 'perform' || statement.loop);
    this.alwaysNamed = new Set(others.flatMap(({ performs }) => [...(performs?.values() ?? [])]));
  }

  ofCallee(callee: Routine | Extract): string {
    return this.performed.get(callee) as string;
  }

  ofRange(range: PerformedRange): string {
    if (!this.plan.pinned.has(range)) return this.ofCallee(this.plan.ofRange.get(range) as Routine);
    if (this.procedure.uses.some((use) => use.range === range))
      return this.program.paragraphs[range.first]?.name as string;
    const [first, last] = [range.entry, range.exit].map((step) =>
      this.ofNode.get(this.plan.mainNodeAt(step)),
    );
    return first === last ? `${first}` : `${first} THRU ${last}`;
  }

  /** For a WHENEVER, or for the ALTER, altered GO TO or HANDLE that is `from`. */
  ofLabel(target: Step, from?: Step): string {
    const handler = !from || from.statement?.kind === 'cics' ? this.plan.ofHandler.get(target) : undefined;
    const name = handler ? this.ofRoutine.get(handler) : this.ofNode.get(this.plan.mainNodeAt(target));
    if (name === undefined)
      throw new CannotRewrite('an ALTER or a HANDLE names a paragraph that nothing reaches');
    this.reasons.set(name, REASONS.hidden);
    return name;
  }

  /** Whether a range does nothing, so that it goes with its PERFORMs. */
  isEmpty(range: PerformedRange): boolean {
    const routine = this.plan.pinned.has(range) ? undefined : this.plan.ofRange.get(range);
    return routine !== undefined && !this.plan.bodies.get(routine)?.entry && !this.alwaysNamed.has(range);
  }
}
