/** Finds the nodes of a body that must start a paragraph, because no nesting of statements can lead to them. */
import type { Body, Node } from './plan.js';

export const CROSSING = 'Its target is reached from two paragraphs that each need their label.';
export const SECOND_ENTRY =
  'It leads into a loop that has two ways in. Only a copy of code or a new variable could remove it.';

export const successorsOf = (node: Node): Node[] => node.next.filter((next) => next !== undefined);

/** Depth first from the roots. `retreating` lists the edges to a node that is still being visited. */
function search(roots: readonly Node[]): { order: Node[]; retreating: [Node, Node][] } {
  const order: Node[] = [];
  const retreating: [Node, Node][] = [];
  const state = new Map<Node, 'open' | 'done'>();
  const isRoot = new Set(roots);
  for (const root of roots) {
    const stack = [{ node: root, rest: successorsOf(root) }];
    state.set(root, 'open');
    for (let top; (top = stack.at(-1));) {
      const next = top.rest.shift();
      if (!next) {
        state.set(top.node, 'done');
        order.push(top.node);
        stack.pop();
      } else if (isRoot.has(next)) continue;
      else if (state.get(next) === 'open') retreating.push([top.node, next]);
      else if (!state.has(next)) {
        state.set(next, 'open');
        stack.push({ node: next, rest: successorsOf(next) });
      }
    }
  }
  return { order: order.reverse(), retreating };
}

/** The index of each node's immediate dominator in `order`; -1 where only the roots together dominate it (Cooper, Harvey and Kennedy). */
function dominatorsOf(
  order: readonly Node[],
  roots: ReadonlySet<Node>,
  ranks: ReadonlyMap<Node, number>,
): number[] {
  const UNKNOWN = -2;
  const predecessors = order.map((): number[] => []);
  for (const [rank, node] of order.entries())
    for (const next of successorsOf(node)) predecessors[ranks.get(next) as number]?.push(rank);
  const dominators = order.map((node): number => (roots.has(node) ? -1 : UNKNOWN));
  const common = (first: number, second: number): number => {
    let [a, b] = [first, second];
    while (a !== b)
      if (a > b) a = dominators[a] as number;
      else b = dominators[b] as number;
    return a;
  };
  for (let changed = true; changed;) {
    changed = false;
    for (const [rank, node] of order.entries()) {
      if (roots.has(node)) continue;
      const found = (predecessors[rank] as number[])
        .filter((before) => dominators[before] !== UNKNOWN)
        .reduce(common);
      changed ||= found !== dominators[rank];
      dominators[rank] = found;
    }
  }
  return dominators;
}

/** Adds pins until each other node is reached through one pin alone, and each loop through its head alone. */
export function completePins(body: Body): void {
  for (let count = -1; count !== body.pins.size;) {
    count = body.pins.size;
    const roots = new Set([...(body.entry ? [body.entry] : []), ...body.pins.keys()]);
    const { order, retreating } = search([...roots]);
    const ranks = new Map(order.map((node, rank) => [node, rank]));
    const dominators = dominatorsOf(order, roots, ranks);
    for (const [rank, node] of order.entries())
      if (dominators[rank] === -1 && !roots.has(node)) body.pins.set(node, CROSSING);
    if (count !== body.pins.size) continue;
    for (const [from, to] of retreating) {
      const head = ranks.get(to) as number;
      let rank = ranks.get(from) as number;
      while (rank > head) rank = dominators[rank] as number;
      if (rank !== head) body.pins.set(to, SECOND_ENTRY);
    }
  }
}
