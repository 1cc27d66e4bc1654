/** Judges when each step of the design runs in the user's program: for which requests, under which conditions, after what. */
import { groupBy } from '../../design/model/index.js';
import type { FlowNode, TestNode } from '../../flow/index.js';
import { textOf } from '../../syntax/cobol/index.js';
import { contrast, count, quote, some } from '../explain/wording.js';
import type { Sides } from '../side.js';
import { repeated, underAddedTests } from './dispatch.js';
import { ANOTHER, isRestricted, type Choice, type Requests } from './requests.js';
import { Runs, type Decide } from './runs.js';
import type { Twins } from './steps.js';

/** Steps that run at another time than the design says. */
export interface Misplacement {
  what: 'request' | 'condition' | 'order' | 'dispatch';
  steps: [Twins, ...Twins[]];
  /** What differs, without naming the steps. */
  difference: string;
  explanation: string;
}

/** Each condition takes a walk through both graphs. Past this many nodes, the order of the steps has to tell. */
const MOST_NODES_WALKED = 4_000_000;

const SIDES = ['actual', 'expected'] as const;
const UNDECIDED: Decide = () => undefined;

function describe({ what, cases }: Choice, names: readonly string[]): string {
  if (names.length === 0) return 'never';
  if (isRestricted(names)) return `for the ${what} ${some(names, ' or ')}`;
  const others = cases.map(({ name }) => name).filter((name) => name !== '' && !names.includes(name));
  if (!names.includes(ANOTHER)) return `when no ${what} is asked for`;
  return others.length > 0 ? `for any ${what} but ${some(others, ' and ')}` : `whatever the ${what}`;
}

/**
 * What a skeleton does without a named service is its own affair, and so is how many services use one access, and
 * whether a component of one View checks that View.
 */
function disagree({ what }: Choice, written: boolean, expected: string[], actual: string[]): boolean {
  if (expected.join() === actual.join()) return false;
  const [isMeant, isHeld] = [isRestricted(expected), isRestricted(actual)];
  const isMissed = isMeant && !expected.some((name) => actual.includes(name));
  if (!written) return what === 'method' ? isMissed || (isHeld && expected.length > 0) : isMissed && isHeld;
  if (what === 'View') return isMeant && (isHeld || (isMissed && actual.length > 0));
  return isMeant || isHeld || (actual.length === 0 && what === 'service');
}

export class Guards {
  private readonly byNode: Record<keyof Sides, Map<number, Twins>>;
  private readonly named = new Set<Twins>();
  private readonly fallsThrough = { actual: new Set<number>(), expected: new Set<number>() };
  private readonly returns = { actual: new Map<number, number[]>(), expected: new Map<number, number[]>() };

  constructor(
    private readonly sides: Sides,
    private readonly requests: Requests,
    private readonly twins: readonly Twins[],
  ) {
    const written = twins.filter((each) => each.written);
    const indexOf = (which: keyof Sides): Map<number, Twins> =>
      new Map(written.map((each) => [each[which].node.id, each]));
    this.byNode = { actual: indexOf('actual'), expected: indexOf('expected') };
    for (const which of SIDES) {
      const { nodes, ranges } = requests.runs[which].flow;
      requests.runs[which].reached(UNDECIDED, this.fallsThrough[which]);
      for (const [exit, sharing] of groupBy(ranges, (range) => range.exit))
        this.returns[which].set(
          exit,
          sharing.flatMap(({ callers }) => callers.flatMap((caller) => nodes[caller]?.next ?? [])),
        );
    }
  }

  /** Each step is named once, for the gravest thing that is wrong with it. */
  misplacements(): Misplacement[] {
    return [
      ...this.note('request', this.wrongRequests()),
      ...this.note('condition', this.wrongConditions(this.named)),
      ...this.note('order', this.wrongOrder(this.named)),
    ];
  }

  /** Of the other steps, those that a service runs under an added test, or again. `isShown` tells a test that is drift already. */
  ofDispatch(isShown: (test: FlowNode) => boolean): Misplacement[] {
    const { sides, requests, twins } = this;
    const following = (which: keyof Sides, node: FlowNode): number[] =>
      this.following(which, node, UNDECIDED);
    return this.note('dispatch', [
      ...underAddedTests(sides, requests, twins, isShown),
      ...repeated(sides, requests, twins, following),
    ]);
  }

  private note(what: Misplacement['what'], found: Iterable<[Twins, string]>): Misplacement[] {
    const faults = new Map<Twins, string>();
    for (const [twins, difference] of found)
      if (!this.named.has(twins) && this.named.add(twins)) faults.set(twins, difference);
    const groups = groupBy(faults.keys(), (twins) => `${twins.block} ${faults.get(twins)}`);
    return [...groups.values()].map((steps) => {
      const difference = faults.get(steps[0]) as string;
      const more = new Set(steps.map(({ expected }) => expected.statement)).size - 1;
      const subject = this.quote(steps[0]) + (more > 0 ? `, like ${count(more, 'more statement')},` : '');
      return { what, steps, difference, explanation: `${subject} ${difference}.` };
    });
  }

  private quote({ expected: { statement } }: Twins): string {
    const { expected } = this.sides;
    return quote(expected, expected.wordsOfStatements({ start: statement, end: statement + 1 }));
  }

  private *wrongRequests(): Generator<[Twins, string]> {
    const { requests, sides } = this;
    const { nodes, reachable } = requests.runs.actual.flow;
    const mayJumpAnywhere = nodes.some(({ kind, id }) => kind === 'opaque' && reachable[id]);
    for (const twins of this.twins)
      for (const choice of requests.choices) {
        const expected = requests.namesOf(choice, 'expected', twins.expected.node);
        const actual = requests.namesOf(choice, 'actual', twins.actual.node);
        if (!disagree(choice, twins.written, expected, actual) || (actual.length === 0 && mayJumpAnywhere))
          continue;
        yield [twins, contrast(sides, 'runs', describe(choice, expected), describe(choice, actual))];
      }
  }

  /** A step depends on a result of a test when it cannot run without it. */
  private *wrongConditions(known: ReadonlySet<Twins>): Generator<[Twins, string]> {
    const { runs } = this.requests;
    const { actual, expected } = this.sides;
    const live = { actual: runs.actual.reached(UNDECIDED), expected: runs.expected.reached(UNDECIDED) };
    const blocks = groupBy(
      [...this.byNode.expected.values()].filter((each) =>
        SIDES.every((which) => live[which][each[which].node.id]),
      ),
      ({ block }) => block,
    );
    let budget = MOST_NODES_WALKED;
    for (const steps of blocks.values())
      for (const test of steps.filter((each) => each.expected.node.kind === 'test' && !known.has(each)))
        for (const result of [true, false]) {
          if ((budget -= live.actual.length + live.expected.length) < 0) return;
          const without = (which: keyof Sides): Uint8Array =>
            runs[which].reached((node) => (node === test[which].node ? !result : undefined));
          const [mine, theirs] = [without('actual'), without('expected')];
          const only = `only when ${textOf((test.expected.node as TestNode).condition)} is ${result}`;
          for (const step of steps) {
            const isFree = theirs[step.expected.node.id] === 1;
            if (isFree === (mine[step.actual.node.id] === 1)) continue;
            const [held, free] = isFree ? [actual, expected] : [expected, actual];
            yield [step, `runs ${only} in ${held.name}, but does not depend on that in ${free.name}`];
          }
        }
  }

  private *wrongOrder(known: ReadonlySet<Twins>): Generator<[Twins, string]> {
    const cases = this.requests.choices[0]?.cases ?? [];
    for (const step of this.byNode.expected.values())
      for (const { decide, reached } of known.has(step) ? [] : cases) {
        if (!SIDES.every((which) => reached[which][step[which].node.id])) continue;
        for (const outcome of step.expected.node.next.keys())
          for (const [which, other] of [
            ['expected', 'actual'],
            ['actual', 'expected'],
          ] as const) {
            const next = this.nextStep(which, step[which].node.next[outcome], decide[which]);
            if (!next || next.block !== step.block || known.has(next)) continue;
            if (this.mayFollow(other, step[other].node.next[outcome], next, decide[other])) continue;
            yield [
              step,
              `is followed by ${this.quote(next)} in ${this.sides[which].name}, but not in ${this.sides[other].name}`,
            ];
          }
      }
  }

  /** The step that surely comes next, with nothing of the skeleton between. */
  private nextStep(which: keyof Sides, from: number | undefined, decide: Decide): Twins | undefined {
    const { nodes } = this.requests.runs[which].flow;
    const seen = new Set<number>();
    for (let id = from; id !== undefined && !seen.has(id) && seen.add(id);) {
      const node = nodes[id] as FlowNode;
      if (this.byNode[which].has(id)) return this.byNode[which].get(id);
      const next = Runs.successors(node, decide);
      if (
        next.length !== 1 ||
        this.returns[which].has(id) ||
        ['action', 'perform', 'opaque'].includes(node.kind)
      )
        break;
      id = next[0];
    }
    return undefined;
  }

  /** Whether a step can come before any other of its block. */
  private mayFollow(which: keyof Sides, from: number | undefined, wanted: Twins, decide: Decide): boolean {
    const { nodes } = this.requests.runs[which].flow;
    const seen = new Set(from === undefined ? [] : [from]);
    for (const id of seen) {
      const [node, step] = [nodes[id] as FlowNode, this.byNode[which].get(id)];
      if (step === wanted) return true;
      if (step?.block === wanted.block) continue;
      for (const each of this.following(which, node, decide)) seen.add(each);
    }
    return false;
  }

  /** The nodes that can run next, into and out of PERFORMs. */
  private following(which: keyof Sides, node: FlowNode, decide: Decide): number[] {
    if (node.kind === 'perform') return [this.requests.runs[which].flow.ranges[node.range]?.entry ?? node.id];
    const goesOn = node.kind !== 'paragraph-end' || this.fallsThrough[which].has(node.id);
    return [...(goesOn ? Runs.successors(node, decide) : []), ...(this.returns[which].get(node.id) ?? [])];
  }
}
