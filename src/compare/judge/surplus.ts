/** The steps that one program has more often than the other. They are the first suspects when a proof fails. */
import { groupBy } from '../../design/model/index.js';
import { controlFlow, procedureParting, type FlowNode, type Parting } from '../../flow/index.js';
import type { Token } from '../../syntax/cobol/index.js';
import type { Side, Sides } from '../side.js';

type Step = Extract<FlowNode, { key: string }>;

/** Whether a node tests or does something. */
export const isStep = (node: FlowNode): node is Step =>
  node.kind === 'action' || node.kind === 'test' || node.kind === 'opaque';

function holdsToken(node: object, tokens: readonly Token[]): boolean {
  return Object.entries(node).some(([field, value]: [string, unknown]) =>
    field === 'token'
      ? tokens.includes(value as Token)
      : typeof value === 'object' && value !== null && holdsToken(value, tokens),
  );
}

/** The statements of the outline that give a node: its own, then the WHEN that it tests, if any. */
export function statementsOfNode(side: Side, node: FlowNode): number[] {
  const { statement } = node;
  const own = statement && side.indexOf(statement);
  if (!statement || own === undefined) return [];
  if (node.kind !== 'test' || !('branches' in statement)) return [own];
  const branch = statement.branches.find(({ tokens }) => holdsToken(node.condition, tokens));
  const when = branch && side.indexOf(branch);
  return when === undefined ? [own] : [own, when];
}

function stepsOf({ program }: Side, live = true): Step[] {
  const { nodes, reachable } = controlFlow(program);
  return nodes.filter((node): node is Step => isStep(node) && reachable[node.id] === live);
}

/** A step that was changed, added or removed, with the step that stands in its place in the other program. */
export interface Mismatch {
  actual: FlowNode;
  expected: FlowNode;
  /** The side that alone has its step. Undefined for a step that was changed. */
  onlyIn?: keyof Sides;
}

export class Surplus {
  /** By key: how many more steps the user's program has. */
  private readonly balance = new Map<string, number>();

  constructor(private readonly sides: Sides) {
    for (const { key } of stepsOf(sides.actual)) this.balance.set(key, (this.balance.get(key) ?? 0) + 1);
    for (const { key } of stepsOf(sides.expected)) this.balance.set(key, (this.balance.get(key) ?? 0) - 1);
    // A step that is still there, but that control no longer comes to, is not the one that was edited.
    const dead = (side: Side): Map<string, Step[]> => groupBy(stepsOf(side, false), ({ key }) => key);
    const [mine, theirs] = [dead(sides.actual), dead(sides.expected)];
    for (const [key, balance] of this.balance)
      if (balance + (mine.get(key)?.length ?? 0) === (theirs.get(key)?.length ?? 0)) this.balance.delete(key);
  }

  private has(which: keyof Sides, node: FlowNode): boolean {
    const balance = isStep(node) ? (this.balance.get(node.key) ?? 0) : 0;
    return which === 'actual' ? balance > 0 : balance < 0;
  }

  /** The statements of one side's outline that hold such a step. */
  statements(which: keyof Sides): Set<number> {
    const side = this.sides[which];
    const steps = stepsOf(side).filter((step) => this.has(which, step));
    return new Set(steps.flatMap((step) => statementsOfNode(side, step)));
  }

  /**
   * Runs the proof again, and lets it pass over these steps. With no `parting`, they are all that differs.
   * It may also take up to `guesses` other pairs of plain statements for changed, as when two have changed places.
   */
  explain(guesses = 0): { mismatches: Mismatch[]; parting: Parting | undefined } {
    const mismatches = new Map<string, Mismatch>();
    const isPlain = (node: FlowNode): boolean => node.kind === 'action' && node.next.length === 1;
    const parting = procedureParting(this.sides.expected.program, this.sides.actual.program, {
      onMismatch: (expected, actual) => {
        const [isLost, isAdded] = [this.has('expected', expected), this.has('actual', actual)];
        if (
          isLost &&
          isAdded &&
          expected.kind === actual.kind &&
          expected.next.length === actual.next.length
        ) {
          mismatches.set(`${expected.id} ${actual.id}`, { actual, expected });
          return 'pair';
        }
        const onlyIn =
          isAdded && isPlain(actual) ? 'actual' : isLost && isPlain(expected) ? 'expected' : undefined;
        if (!onlyIn) {
          if (!isPlain(expected) || !isPlain(actual) || guesses-- <= 0) return undefined;
          mismatches.set(`${expected.id} ${actual.id}`, { actual, expected });
          return 'pair';
        }
        mismatches.set(`${onlyIn} ${{ actual, expected }[onlyIn].id}`, { actual, expected, onlyIn });
        return onlyIn === 'actual' ? 'skip-second' : 'skip-first';
      },
    });
    return { mismatches: [...mismatches.values()], parting };
  }
}
