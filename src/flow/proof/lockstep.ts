/**
 * Runs two graphs side by side, down every path, and finds the first place at which they do different things.
 *
 * When both stand at a PERFORM, the two ranges are followed once, as a `Call`, and the places at which either returns
 * are handed to every pair of callers. When only one does, it goes into its range alone.
 */
import type { Statement } from '../../syntax/cobol/index.js';
import type { Analysis } from '../graph/analysis.js';
import { Budget } from '../graph/bodies.js';
import { successor, type Step } from '../graph/nodes.js';
import type { FlowNode, ProcedureOptions } from '../types.js';
import { Cursor, RETURNED, SPINS, type Position } from './cursor.js';

interface Call {
  callers: Pair[];
  returns: Pair[];
}

type Pair = [first: Position<Call>, second: Position<Call>];

/** The two nodes that do not match. An absent one is a loop that does nothing. */
export interface Mismatch {
  first: Step | undefined;
  second: Step | undefined;
  cause: 'different' | 'outcomes' | 'state' | 'too large';
}

const sameList = (a: readonly string[], b: readonly string[]): boolean =>
  a === b || (a.length === b.length && a.every((item, rank) => item === b[rank]));

export class Lockstep {
  /** The statements of which a test was passed over because it decides nothing. */
  readonly idleTests = new Set<Statement | undefined>();
  private readonly first: Cursor<Call>;
  private readonly second: Cursor<Call>;
  private readonly queue: Pair[] = [];
  private readonly seen = new Map<number, Set<number>>();
  private readonly calls = new Map<number, Call>();
  /** The hidden state of each program, by the node that stands for it, and its counterpart in the other. */
  private readonly counterparts = [new Map<number, number>(), new Map<number, number>()] as const;
  private readonly budget: Budget;

  constructor(
    first: Analysis,
    second: Analysis,
    private readonly options: ProcedureOptions,
  ) {
    this.first = new Cursor(first);
    this.second = new Cursor(second);
    this.budget = new Budget(first.nodes.length + second.nodes.length);
  }

  /** Compares all that follows from two nodes at which no PERFORM is pending. */
  compareFrom(firstNode: number, secondNode: number): Mismatch | undefined {
    const { first, second, queue } = this;
    this.add(first.settle(firstNode, first.outside), second.settle(secondNode, second.outside));
    for (const pair of queue) {
      if (!this.budget.spend())
        return { first: first.at(pair[0]), second: second.at(pair[1]), cause: 'too large' };
      const mismatch = this.visit(pair);
      if (mismatch) return mismatch;
    }
    queue.length = 0;
    return undefined;
  }

  private add(a: Position<Call>, b: Position<Call>): void {
    const [key, other] = [this.first.numberOf(a), this.second.numberOf(b)];
    const partners = this.seen.get(key);
    if (partners?.has(other)) return;
    if (partners) partners.add(other);
    else this.seen.set(key, new Set([other]));
    this.queue.push([a, b]);
  }

  private visit(pair: Pair): Mismatch | undefined {
    const { first, second } = this;
    const [a, b] = pair;
    const [one, other] = [first.at(a), second.at(b)];
    if (a.node === RETURNED || b.node === RETURNED) this.returned(pair);
    else if (first.isPlainCall(one) && second.isPlainCall(other)) this.call(pair, one, other);
    else if (first.isPlainCall(one)) this.add(first.enter(a), b);
    else if (second.isPlainCall(other)) this.add(a, second.enter(b));
    else if (a.node !== SPINS || b.node !== SPINS) {
      const cause = one && other ? this.differenceOf(one, other) : 'different';
      if (!cause) this.followBoth(pair);
      else if (!this.reconcile(pair) && !this.overrule(pair)) return { first: one, second: other, cause };
    }
    return undefined;
  }

  private call(caller: Pair, one: Step, other: Step): void {
    const { first, second } = this;
    const key = one.range * second.flow.ranges.length + other.range;
    let call = this.calls.get(key);
    if (!call) {
      this.calls.set(key, (call = { callers: [], returns: [] }));
      this.add(
        first.settle(first.rangeOf(one).entry, first.bottom(one.range, call)),
        second.settle(second.rangeOf(other).entry, second.bottom(other.range, call)),
      );
    }
    call.callers.push(caller);
    for (const pair of call.returns) this.resume(pair, caller);
  }

  private returned(pair: Pair): void {
    const call = (pair[0].frame.call ?? pair[1].frame.call) as Call;
    call.returns.push(pair);
    for (const caller of call.callers) this.resume(pair, caller);
  }

  private resume([a, b]: Pair, caller: Pair): void {
    this.budget.spend();
    this.add(this.first.resume(a, caller[0]), this.second.resume(b, caller[1]));
  }

  private differenceOf(one: Step, other: Step): Mismatch['cause'] | undefined {
    if (one.kind !== other.kind || one.key !== other.key) return 'different';
    if (!sameList(one.outcomes, other.outcomes)) return 'outcomes';
    const hasFixedLabels = this.first.flow.opaque.length > 0;
    if (hasFixedLabels && placeOf(this.first, one) !== placeOf(this.second, other)) return 'different';
    let corresponds = one.state < 0 || this.correspond(one.state, other.state);
    if (one.kind === 'paragraph-end') corresponds = this.correspond(one.id, other.id);
    else if (one.kind === 'perform') {
      // A rigid PERFORM saves a return address of its own, and sets the one at the end of its range.
      const repeats = ({ statement }: Step): boolean =>
        statement?.kind === 'perform' && statement.loop !== undefined;
      corresponds =
        repeats(one) === repeats(other) &&
        this.correspond(one.id, other.id) &&
        this.correspond(this.first.rangeOf(one).exit, this.second.rangeOf(other).exit);
    }
    return corresponds ? undefined : 'state';
  }

  /** Pairs two pieces of hidden state, unless either is paired with another already. */
  private correspond(one: number, other: number): boolean {
    const [forward, backward] = this.counterparts;
    if (forward.has(one) || backward.has(other)) return forward.get(one) === other;
    forward.set(one, other);
    backward.set(other, one);
    return true;
  }

  private followBoth([a, b]: Pair): void {
    const [ones, others] = [successorsAt(this.first, a), successorsAt(this.second, b)];
    for (const [rank, one] of ones.entries()) {
      const other = others[rank];
      if (other) this.add(one, other);
    }
  }

  /** Tests can differ and still agree: cases of one item may come in any order, and a test that decides nothing may go. */
  private reconcile([a, b]: Pair): boolean {
    const { first, second } = this;
    const item = first.at(a)?.case?.item;
    if (item !== undefined && item === second.at(b)?.case?.item) {
      const [ones, others] = [first.casesAt(a), second.casesAt(b)];
      for (const value of new Set([...ones.cases.keys(), ...others.cases.keys()]))
        this.add(ones.cases.get(value) ?? ones.otherwise, others.cases.get(value) ?? others.otherwise);
      this.add(ones.otherwise, others.otherwise);
      return true;
    }
    const pastOne = first.pastIdleTest(a);
    const pastOther = pastOne ? undefined : second.pastIdleTest(b);
    if (!pastOne && !pastOther) return false;
    this.idleTests.add((pastOne ? first.at(a) : second.at(b))?.statement);
    this.add(pastOne ?? a, pastOther ?? b);
    return true;
  }

  /** Lets the caller say how to go on. What follows is then no proof. */
  private overrule(pair: Pair): boolean {
    const { first, second } = this;
    const [a, b] = pair;
    const [one, other] = [first.at(a), second.at(b)];
    const choice = one && other && this.options.onMismatch?.(one as FlowNode, other as FlowNode);
    if (!one || !other || !choice) return false;
    if (choice === 'pair') this.followBoth(pair);
    else if (choice === 'skip-first' && one.next.length > 0)
      this.add(first.settle(successor(one), a.frame), b);
    else if (choice === 'skip-second' && other.next.length > 0)
      this.add(a, second.settle(successor(other), b.frame));
    return true;
  }
}

/** Where labels are fixed, both programs have the same paragraphs, whose labels and ends are then the same nodes. */
function placeOf(cursor: Cursor<Call>, node: Step): number {
  if (node.kind === 'perform') return cursor.rangeOf(node).exit;
  return node.kind === 'label' || node.kind === 'paragraph-end' ? node.id : -1;
}

/** A rigid PERFORM goes into its range, and may be returned to at any later time. */
function successorsAt(cursor: Cursor<Call>, position: Position<Call>): Position<Call>[] {
  const node = cursor.at(position) as Step;
  const next = node.kind === 'perform' ? [cursor.rangeOf(node).entry, successor(node)] : node.next;
  return next.map((id) => {
    const settled = cursor.settle(id, position.frame);
    const test = cursor.at(settled);
    return test?.kind === 'test' && test.key === node.ensures
      ? cursor.settle(successor(test), settled.frame)
      : settled;
  });
}
