/**
 * Finds the PERFORM ranges that are not plain calls.
 *
 * IBM's compilers keep a return address at the end of each range, which stays set when a GO TO leaves the range.
 * Others keep a stack, and look at its top alone or at all of it. They all agree unless control falls through the end
 * of a range that is still pending, or a PERFORM runs inside itself. A range for which that can happen is *rigid*: the
 * proof takes its PERFORMs and its end for statements that both programs must have. So is every range from which a
 * rigid one can be reached, since its frame would lie on the same stack.
 */
import { addTo } from '../collections.js';
import type { Mine, PerformRange } from '../types.js';
import type { Body, Budget } from './bodies.js';
import { successor, type Graph, type Step } from './nodes.js';

export interface Minefield {
  mines: Mine[];
  /** The exits of the rigid ranges. */
  rigidExits: Set<number>;
  reachable: boolean[];
}

/**
 * The places where control can be, and how it passes between them. A place is a node with no PERFORM left to return
 * to, or the whole live body of a range. The place of a range is its index after those of the nodes.
 */
class Places {
  readonly successors = new Map<number, number[]>();
  /** The places of the ranges that can run as plain calls. */
  readonly calls: number[] = [];
  private readonly starts: number[];

  constructor(
    private readonly graph: Graph,
    private readonly bodies: readonly Body[],
    private readonly rigidExits: ReadonlySet<number>,
  ) {
    this.starts = [graph.start, ...graph.entries.map(({ node }) => node)];
    const seen = new Set(this.starts);
    for (const place of seen) {
      const next = this.successorsOf(place);
      this.successors.set(place, next);
      if (this.bodyAt(place)) this.calls.push(place);
      for (const following of next) seen.add(following);
    }
  }

  bodyAt(place: number): Body | undefined {
    return place < this.graph.nodes.length ? undefined : this.bodies[this.rangeAt(place)];
  }

  rangeAt(place: number): number {
    return place - this.graph.nodes.length;
  }

  exitAt(place: number): number {
    return (this.graph.ranges[this.rangeAt(place)] as PerformRange).exit;
  }

  private isRigid({ kind, range }: Step): boolean {
    return kind === 'perform' && this.rigidExits.has((this.graph.ranges[range] as PerformRange).exit);
  }

  private successorsOf(place: number): number[] {
    const { nodes, ranges, abendHandlers } = this.graph;
    const body = this.bodyAt(place);
    if (body)
      return [
        ...body.calls.flatMap((call) => (this.isRigid(call) ? [] : [nodes.length + call.range])),
        ...body.escapes,
        ...abendHandlers,
      ];
    const node = nodes[place] as Step;
    if (node.kind !== 'perform') return node.next;
    if (this.isRigid(node)) return [(ranges[node.range] as PerformRange).entry, successor(node)];
    return this.bodies[node.range]?.live.size
      ? [nodes.length + node.range, successor(node)]
      : [nodes.length + node.range];
  }

  /** The exits of ranges that control falls through at a place. A node that is no exit gives itself, harmlessly. */
  passedAt(place: number): readonly number[] {
    return this.bodyAt(place)?.passes ?? [place];
  }

  touchesRigid(place: number): boolean {
    const calls = this.bodyAt(place)?.calls ?? [this.graph.nodes[place] as Step];
    return (
      calls.some((call) => this.isRigid(call)) || this.passedAt(place).some((id) => this.rigidExits.has(id))
    );
  }

  /** The ranges whose exit can be fallen through while they are pending. Undefined when the budget runs out. */
  crossed(budget: Budget): number[] | undefined {
    const byExit = new Map<number, number[]>();
    for (const place of this.calls) addTo(byExit, this.exitAt(place), place);
    const passers = new Map<number, number[]>();
    for (const place of this.successors.keys())
      for (const id of this.passedAt(place)) if (byExit.has(id)) addTo(passers, id, place);
    const found: number[] = [];
    if (passers.size === 0) return found;
    // Under OS/VS COBOL, a pending exit lasts until the program is called again.
    const edges = new Map(this.successors);
    for (const [place, next] of edges)
      if ((this.bodyAt(place) ?? this.graph.nodes[place])?.leaves)
        edges.set(place, [...next, ...this.starts]);
    const worthSearching = closure([...passers.values()].flat(), inverted(edges));
    for (const [exit, passing] of passers) {
      const pending = byExit.get(exit) as number[];
      const goals = new Set(passing);
      const seen = new Set(pending);
      for (const place of seen) {
        if (goals.has(place)) break;
        for (const next of edges.get(place) ?? []) if (worthSearching.has(next)) seen.add(next);
      }
      if (!budget.spend(seen.size)) return undefined;
      if (passing.some((place) => seen.has(place))) for (const place of pending) found.push(place);
    }
    return found;
  }

  /** The ranges on a cycle of live calls: those left when all that call none, or that none calls, are peeled off. */
  reentered(): number[] {
    const left = new Set(this.calls);
    const callees = new Map(
      this.calls.map((place) => [place, (this.successors.get(place) ?? []).filter((next) => left.has(next))]),
    );
    const callers = inverted(callees);
    for (const [towards, back] of [
      [callees, callers],
      [callers, callees],
    ] as const) {
      const counts = new Map(
        [...left].map((place) => [
          place,
          (towards.get(place) ?? []).filter((other) => left.has(other)).length,
        ]),
      );
      const peeled = [...left].filter((place) => counts.get(place) === 0);
      for (const place of peeled) {
        left.delete(place);
        for (const other of back.get(place) ?? []) {
          counts.set(other, (counts.get(other) ?? 0) - 1);
          if (counts.get(other) === 0) peeled.push(other);
        }
      }
    }
    return [...left];
  }

  /** The ranges from which one of `mined`, or anything rigid, can be reached. */
  leadingTo(mined: readonly number[]): number[] {
    if (mined.length + this.rigidExits.size === 0) return [];
    const touching = [...this.successors.keys()].filter((place) => this.touchesRigid(place));
    const seen = closure([...mined, ...touching], inverted(this.successors));
    return this.calls.filter((place) => seen.has(place));
  }

  reachableNodes(): boolean[] {
    const reachable = this.graph.nodes.map(() => false);
    for (const place of this.successors.keys())
      for (const id of this.bodyAt(place)?.live ?? [place]) reachable[id] = true;
    return reachable;
  }
}

function closure(starts: readonly number[], edges: ReadonlyMap<number, readonly number[]>): Set<number> {
  const seen = new Set(starts);
  for (const place of seen) for (const next of edges.get(place) ?? []) seen.add(next);
  return seen;
}

function inverted(edges: ReadonlyMap<number, readonly number[]>): Map<number, number[]> {
  const result = new Map<number, number[]>();
  for (const [from, targets] of edges) for (const to of targets) addTo(result, to, from);
  return result;
}

/** Undefined when the budget runs out. Each round can make more ranges rigid, and so more code reachable. */
export function findMines(graph: Graph, bodies: readonly Body[], budget: Budget): Minefield | undefined {
  const mines: Mine[] = [];
  const rigidExits = new Set<number>();
  while (budget.spend(graph.nodes.length)) {
    const places = new Places(graph, bodies, rigidExits);
    const [crossed, reentered] = [places.crossed(budget), places.reentered()];
    if (!crossed) return undefined;
    for (const [kind, found] of [
      ['crossed', crossed],
      ['reentered', reentered],
    ] as const)
      for (const range of found.map((place) => places.rangeAt(place)))
        mines.push({ kind, range, paragraph: (graph.ranges[range] as PerformRange).last });
    const rigid = places.leadingTo([...crossed, ...reentered]);
    if (rigid.length === 0) return { mines, rigidExits, reachable: places.reachableNodes() };
    for (const place of rigid) rigidExits.add(places.exitAt(place));
  }
  return undefined;
}
