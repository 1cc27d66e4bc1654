/**
 * Gives each step one home: the main text, or a routine that is performed. Code that several routines run becomes a
 * routine of its own. A range for which that fails is pinned: it stays in the main text, and is performed THRU its end.
 */
import type { CobolProgram } from '../../../syntax/cobol/index.js';
import { CannotRewrite } from '../types.js';
import { cyclesOf } from './cycles.js';
import { makeRoutine, partsOf, type Routine } from './routines.js';
import { isRepeatable, reach, type PerformedRange, type Procedure, type Step } from './steps.js';
import type { Titles } from './titles.js';

/** A step in its home. With `call`, it stands for the whole of that routine. */
export interface Node {
  step: Step;
  call: Routine | undefined;
  /** Undefined stands for the return from the routine. */
  next: (Node | undefined)[];
}

export interface Body {
  /** Undefined for a routine that does nothing. */
  entry: Node | undefined;
  nodes: Map<Step, Node>;
  /** The nodes that need a paragraph's name, each with the reason why a GO TO may lead there. */
  pins: Map<Node, string>;
}

export const REASONS = {
  mined: 'It is part of a PERFORM range whose behaviour depends on the compiler.',
  shared: 'It leaves a performed range, or enters code that several ranges share.',
  hidden: 'Its target must keep a label for an ALTER, a WHENEVER, a HANDLE or an ENTRY.',
  finish: 'It leads to the end of the program, past the performed paragraphs.',
  declarative: 'It leads to the end of a USE procedure.',
} as const;

const MOST_ROUNDS = 60;

/** A statement that is followed by the end of the run gets a PERFORM of it to itself, and needs no way to a shared one. */
const ownCopy = (node: Node | undefined): Node | undefined =>
  node?.call && !node.call.stop ? { ...node } : node;

export class Plan {
  main: Body = { entry: undefined, nodes: new Map(), pins: new Map() };
  bodies = new Map<Routine, Body>();
  /** The steps that can run. */
  readonly live = new Set<Step>();
  readonly pinned = new Map<PerformedRange, string>();
  readonly ofRange = new Map<PerformedRange, Routine>();
  /** The routines that a WHENEVER or HANDLE goes to. They end the run. */
  readonly ofHandler = new Map<Step, Routine>();
  private readonly byEntry = new Map<Step, Routine[]>();
  /** The steps that cannot leave the main text, each with its reason. */
  private readonly bound = new Map<Step, string>();
  private readonly triedTails = new Set<Step>();
  /** The routines that something performs. */
  private wanted = new Set<Routine>();
  /** What each routine and pinned range performs. */
  private calls = new Map<Routine | PerformedRange, Set<Routine | PerformedRange>>();

  /** Without `titles`, every range is pinned and nothing is moved. */
  constructor(
    program: CobolProgram,
    private readonly procedure: Procedure,
    titles: Titles | undefined,
  ) {
    const ranges = this.findLive();
    for (const { range } of procedure.uses) this.pin(range, REASONS.declarative);
    for (const range of ranges)
      if (range.isMined || !titles) this.pin(range, range.isMined ? REASONS.mined : REASONS.shared);
      else if (!this.pinned.has(range))
        this.ofRange.set(
          range,
          this.register({
            ...makeRoutine('range', range.entry, range.exit, range.first, range.last - range.first),
            range,
          }),
        );
    if (titles)
      for (const part of partsOf(program, procedure, titles, this.live, [...this.ofRange.values()]))
        this.register(part);
    this.bindHiddenJumps(titles !== undefined);
    this.bindMines(ranges);
    for (let round = 0; ; round++) {
      if (round > MOST_ROUNDS) throw new CannotRewrite('its PERFORM ranges overlap too much');
      this.disableBound();
      this.explore();
      if (!this.breakCycles() && !this.separate()) break;
    }
  }

  private findLive(): Set<PerformedRange> {
    const { start, entries, uses } = this.procedure;
    const ranges = new Set(uses.map(({ range }) => range));
    const visit = (entry: Step, exit?: Step): void => {
      for (const step of reach(entry, (each) => each === exit, true).members) {
        this.live.add(step);
        for (const range of step.performs?.values() ?? []) ranges.add(range);
      }
    };
    for (const entry of [start, ...entries]) visit(entry);
    for (const { entry, exit } of ranges) visit(entry, exit);
    return ranges;
  }

  private register(routine: Routine): Routine {
    const others = this.byEntry.get(routine.entry) ?? [];
    this.byEntry.set(
      routine.entry,
      [...others, routine].sort((a, b) => b.size - a.size),
    );
    return routine;
  }

  private pin(range: PerformedRange, reason: string): void {
    if (this.pinned.has(range)) return;
    this.pinned.set(range, reason);
    this.bound.set(range.exit, reason);
  }

  private disable(routine: Routine, reason: string = REASONS.shared): void {
    routine.isDisabled = true;
    if (routine.range) this.pin(routine.range, reason);
    if (this.ofHandler.get(routine.entry) === routine) this.ofHandler.delete(routine.entry);
  }

  /** A label that a WHENEVER or HANDLE names can move to a routine only if that code ends the run. */
  private bindHiddenJumps(mayMove: boolean): void {
    const exits = new Set(this.procedure.ranges.map(({ exit }) => exit));
    const targets = new Set(
      [...this.live].flatMap(({ hidden = [], statement }) => (statement?.kind === 'go-to' ? [] : hidden)),
    );
    for (const target of mayMove ? targets : []) {
      const { members, stops } = reach(target, (step) => exits.has(step) || step.kind === 'finish');
      const returns = [...members].some((step) => step.next.some((next) => next.id < target.id));
      if (stops.size > 0 || returns) continue;
      const known = this.byEntry.get(target)?.find(({ stop }) => !stop);
      this.ofHandler.set(
        target,
        known ?? this.register(makeRoutine('tail', target, undefined, target.label?.paragraph)),
      );
    }
  }

  /** What a mine does depends on which PERFORMs are under way, so none may be added or taken away on the way to one. */
  private bindMines(ranges: ReadonlySet<PerformedRange>): void {
    const rigid = new Set([...ranges].filter(({ isMined }) => isMined));
    const performing = [...this.live].filter(({ performs }) => performs !== undefined);
    for (const range of rigid) {
      this.pin(range, REASONS.mined);
      for (const step of performing)
        if ([...(step.performs?.values() ?? [])].includes(range)) this.bound.set(step, REASONS.mined);
      for (const [other, { members }] of this.ofRange)
        if (!rigid.has(other) && [...this.bound.keys()].some((step) => members.has(step))) rigid.add(other);
    }
  }

  /** A routine that holds a bound step goes back to the main text, which can bind more. */
  private disableBound(): void {
    for (let changed = true; changed;) {
      changed = false;
      for (const step of this.live) {
        const { kind, statement, hidden } = step;
        if (kind === 'finish') this.bound.set(step, REASONS.finish);
        else if (
          statement?.kind === 'entry' ||
          hidden?.some((target) => statement?.kind === 'go-to' || !this.ofHandler.has(target))
        )
          this.bound.set(step, REASONS.hidden);
      }
      for (const routine of [...this.byEntry.values()].flat()) {
        if (routine.isDisabled) continue;
        const [fewer, more] =
          routine.members.size < this.bound.size
            ? [routine.members, this.bound]
            : [this.bound, routine.members];
        const held = [...fewer.keys()].find((step) => more.has(step));
        if (held) this.disable(routine, this.bound.get(held));
        changed ||= held !== undefined;
      }
    }
  }

  /** Whether a step can go somewhere that its paragraph must share with it. */
  isBound(step: Step): boolean {
    return this.bound.has(step);
  }

  private routineAt(step: Step, home: Routine | undefined): Routine | undefined {
    return this.byEntry.get(step)?.find((routine) => {
      if (routine.isDisabled || routine === home || routine.stop === step) return false;
      // The main text would be nothing but one PERFORM.
      if (!home)
        return routine.kind !== 'part' || routine.stop !== undefined || step !== this.procedure.start;
      if (home.stop && routine.members.has(home.stop)) return false;
      return step === home.entry ? routine.size < home.size : !routine.members.has(home.entry);
    });
  }

  /** Adds to a body all that runs from one step on. In the main text, `exit` is where a pinned range returns. */
  private walk(body: Body, from: Step, owner: Routine | PerformedRange | undefined): Node | undefined {
    const home = owner && 'kind' in owner ? owner : undefined;
    const exit = owner && 'exit' in owner ? owner.exit : undefined;
    const callees = new Set<Routine | PerformedRange>();
    const visited = new Set<Node>();
    const nodeAt = (start: Step): Node | undefined => {
      let step = start;
      const passed = new Set<Step>();
      while (
        step !== home?.stop &&
        step.kind === 'end' &&
        !this.bound.has(step) &&
        step.next[0] &&
        !passed.has(step)
      )
        [step] = [step.next[0], passed.add(step)];
      if (step === home?.stop) return undefined;
      const node = body.nodes.get(step) ?? { step, call: this.routineAt(step, home), next: [] };
      body.nodes.set(step, node);
      visited.add(node);
      return node;
    };
    const entry = nodeAt(from);
    for (const node of visited) {
      const { step, call } = node;
      if (call) callees.add(call);
      if (call) node.next = call.stop ? [nodeAt(call.stop)] : [];
      else if (step !== exit)
        node.next = step.next.map(nodeAt).map((next) => (step.kind === 'act' ? ownCopy(next) : next));
      if (call) continue;
      if (
        this.bound.has(step) &&
        (!step.statement || (step.kind === 'act' && step.statement.kind === 'go-to'))
      )
        body.pins.set(node, this.bound.get(step) as string);
      for (const range of step.performs?.values() ?? [])
        callees.add(this.pinned.has(range) ? range : (this.ofRange.get(range) as Routine));
      for (const target of step.hidden ?? [])
        if (this.ofHandler.has(target) && step.statement?.kind !== 'go-to')
          this.wanted.add(this.ofHandler.get(target) as Routine);
        else body.pins.set(nodeAt(target) as Node, REASONS.hidden);
    }
    if (owner) this.calls.set(owner, callees);
    for (const callee of callees) if ('kind' in callee) this.wanted.add(callee);
    return entry;
  }

  private explore(): void {
    const newBody = (): Body => ({ entry: undefined, nodes: new Map(), pins: new Map() });
    [this.main, this.bodies, this.calls, this.wanted] = [newBody(), new Map(), new Map(), new Set()];
    const { main } = this;
    main.entry = this.walk(main, this.procedure.start, undefined);
    for (const entry of this.procedure.entries)
      main.pins.set(this.walk(main, entry, undefined) as Node, REASONS.hidden);
    for (const [range, reason] of this.pinned) {
      main.pins.set(this.walk(main, range.entry, range) as Node, reason);
      const end = main.nodes.get(range.exit) ?? { step: range.exit, call: undefined, next: [] };
      main.nodes.set(range.exit, end);
      main.pins.set(end, reason);
    }
    // The paragraph that ends a range holds nothing, or the range would run that too.
    for (const [{ exit }, reason] of this.pinned)
      for (const next of main.nodes.get(exit)?.next ?? [])
        if (next && !main.pins.has(next)) main.pins.set(next, reason);
    for (const routine of this.wanted) {
      const body = newBody();
      this.bodies.set(routine, body);
      body.entry = this.walk(body, routine.entry, routine);
    }
  }

  /** The node of the main text at which control arrives from a step. */
  mainNodeAt(start: Step): Node | undefined {
    let step: Step | undefined = start;
    for (let count = 0; step && !this.main.nodes.has(step) && count < this.procedure.steps.length; count++)
      step = step.kind === 'end' ? step.next[0] : undefined;
    return step && this.main.nodes.get(step);
  }

  /** COBOL has no recursion, so a routine that would come to perform itself goes back to where it was. */
  private breakCycles(): boolean {
    let changed = false;
    for (const cycle of cyclesOf(this.calls)) {
      const routines = cycle.filter((each) => 'kind' in each);
      const tails = routines.filter(({ kind }) => kind === 'tail');
      const ranges = routines.filter(({ kind }) => kind === 'range');
      const leaving = ranges.filter(({ range, members }) =>
        [...members].some(({ paragraph }) => range && (paragraph < range.first || paragraph > range.last)),
      );
      // A cycle through a pinned range passes a GO TO, as it did in the original.
      const others = routines.length < cycle.length ? [] : ranges.length > 0 ? ranges : routines;
      for (const routine of [tails, leaving, others].find(({ length }) => length > 0) ?? []) {
        this.disable(routine);
        changed = true;
      }
    }
    return changed;
  }

  /** Makes a routine of code that has several homes. False when there is none. */
  private separate(): boolean {
    const homes = new Map<Step, (Routine | undefined)[]>();
    const bodies: [Routine | undefined, Body][] = [[undefined, this.main], ...this.bodies];
    for (const [home, { nodes }] of bodies)
      for (const { step, call } of nodes.values())
        if (!call && step.kind !== 'end' && !isRepeatable(step))
          homes.set(step, [...(homes.get(step) ?? []), home]);
    const countOf = (node: Node | undefined): number =>
      node && !node.call ? (homes.get(node.step)?.length ?? 0) : 0;
    const starts = new Set<Step>();
    for (const [, { entry, nodes, pins }] of bodies) {
      for (const node of [entry, ...pins.keys()]) if (node && countOf(node) > 1) starts.add(node.step);
      for (const node of nodes.values())
        for (const next of node.next)
          if (next && countOf(next) > Math.max(1, countOf(node))) starts.add(next.step);
    }
    for (const start of starts) this.share(start, homes.get(start) ?? []);
    return starts.size > 0;
  }

  private share(start: Step, homes: readonly (Routine | undefined)[]): void {
    const ends = new Set(homes.map((home) => home?.stop));
    const { stops } = reach(start, (step) => ends.has(step) || this.bound.has(step));
    if (stops.size <= 1 && !stops.has(start) && !this.triedTails.has(start) && start.inlineDepth === 0) {
      this.triedTails.add(start);
      this.register(makeRoutine('tail', start, [...stops][0], start.label?.paragraph));
      return;
    }
    const routines = homes.filter((home) => home !== undefined);
    const optional = routines.filter(({ kind }) => kind !== 'range');
    for (const routine of optional.length > 0 ? optional : routines) this.disable(routine);
  }
}
