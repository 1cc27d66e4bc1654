/** What each PERFORM range does, worked out once for all the places that perform it. */
import type { PerformRange } from '../types.js';
import { successor, type Graph, type Step } from './nodes.js';

/** A range as a plain call: it returns at its own exit, and falls through every other. */
export interface Body {
  /** The nodes from which it can still return. It is empty for a range that never does. */
  live: Set<number>;
  /** The live `perform` nodes. */
  calls: Step[];
  /** The live exits of other ranges that it falls through. */
  passes: number[];
  /** The nodes at which it is abandoned: control gets there, and can no longer return. */
  escapes: number[];
  /** Whether a live node can return to the program's caller. */
  leaves: boolean;
  jumpsOut: boolean;
}

/** Counts work, so that no program can make an analysis take quadratic time. */
export class Budget {
  private left: number;

  constructor(size: number) {
    this.left = 300_000 + 16 * size;
  }

  /** False once the budget is used up. */
  spend(amount = 1): boolean {
    return (this.left -= amount) >= 0;
  }
}

class Explorer {
  /** By range: the nodes reached from its entry, each with those that lead to it. */
  readonly reached: Map<number, number[]>[];
  readonly jumpsOut: boolean[];
  /** By range: the `perform` nodes that wait to know whether it returns, each with the range that reached it. */
  private readonly waiting: [range: number, node: Step][][];
  private readonly work: [range: number, node: number][] = [];
  /** By node: a search that came across it. The node leads to no exit that the search did not find. */
  private readonly searches = new Map<number, { start: number; exits: Set<number> }>();

  constructor(
    private readonly graph: Graph,
    private readonly exits: ReadonlySet<number>,
    private readonly budget: Budget,
  ) {
    const { ranges } = graph;
    this.reached = ranges.map(({ entry }) => new Map([[entry, []]]));
    this.jumpsOut = ranges.map(() => false);
    this.waiting = ranges.map(() => []);
    for (const [range, { entry }] of ranges.entries()) this.work.push([range, entry]);
  }

  /** False when the budget runs out. */
  run(): boolean {
    const { nodes, ranges } = this.graph;
    for (let item = this.work.pop(); item; item = this.work.pop()) {
      if (!this.budget.spend()) return false;
      const [range, id] = item;
      const node = nodes[id] as Step;
      if (id === ranges[range]?.exit) {
        for (const [caller, call] of this.waiting[range]?.splice(0) ?? [])
          this.follow(caller, call, successor(call));
      } else if (node.kind === 'perform' && !this.returns(node.range))
        this.waiting[node.range]?.push([range, node]);
      else for (const next of node.next) this.follow(range, node, next);
    }
    return true;
  }

  private returns(range: number): boolean {
    return this.reached[range]?.has((this.graph.ranges[range] as PerformRange).exit) ?? false;
  }

  private follow(range: number, from: Step, to: number): void {
    const reached = this.reached[range] as Map<number, number[]>;
    const sources = reached.get(to);
    if (sources) return void sources.push(from.id);
    const { first, last, exit } = this.graph.ranges[range] as PerformRange;
    const isInside = ({ paragraph }: Step): boolean => paragraph >= first && paragraph <= last;
    if (!isInside(this.graph.nodes[to] as Step)) {
      this.jumpsOut[range] = true;
      // Many ranges jump to the same main loop. It is searched once, not once for each of them.
      if (isInside(from) && !this.mayReach(to, exit)) return;
    }
    reached.set(to, [from.id]);
    this.work.push([range, to]);
  }

  /** Whether control may get from a node to an exit, if every PERFORM on the way returns. */
  private mayReach(start: number, exit: number): boolean {
    const known = this.searches.get(start);
    if (known && (known.start === start || !known.exits.has(exit))) return known.exits.has(exit);
    const search = { start, exits: new Set<number>() };
    const seen = new Set([start]);
    for (const id of seen) {
      if (this.exits.has(id)) search.exits.add(id);
      if (this.searches.get(id)?.start !== id) this.searches.set(id, search);
      for (const next of (this.graph.nodes[id] as Step).next) seen.add(next);
    }
    this.budget.spend(seen.size);
    return search.exits.has(exit);
  }
}

/** A body for each range, or undefined when the ranges overlap too much to follow. */
export function bodiesOf(graph: Graph, budget: Budget): Body[] | undefined {
  const { nodes, ranges } = graph;
  const exits = new Set(ranges.map(({ exit }) => exit));
  const explorer = new Explorer(graph, exits, budget);
  if (!explorer.run()) return undefined;
  return ranges.map(({ entry, exit }, range) => {
    const reached = explorer.reached[range] as Map<number, number[]>;
    const live = new Set(reached.has(exit) ? [exit] : []);
    for (const id of live) for (const source of reached.get(id) ?? []) live.add(source);
    const escapes = new Set(live.size === 0 ? [entry] : []);
    const body: Body = {
      live,
      calls: [],
      passes: [],
      escapes: [],
      leaves: false,
      jumpsOut: explorer.jumpsOut[range] ?? false,
    };
    for (const id of live) {
      if (id === exit) continue;
      const node = nodes[id] as Step;
      if (node.kind === 'perform') body.calls.push(node);
      if (exits.has(id)) body.passes.push(id);
      body.leaves ||= node.leaves;
      for (const next of node.next) if (!live.has(next)) escapes.add(next);
    }
    body.escapes = [...escapes];
    return body;
  });
}
