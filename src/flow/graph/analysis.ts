/** A program's graph, with what is known of its PERFORM ranges. */
import type { CobolProgram } from '../../syntax/cobol/index.js';
import { cached } from '../collections.js';
import type { ControlFlow, FlowNode } from '../types.js';
import { bodiesOf, Budget, type Body } from './bodies.js';
import { buildGraph } from './build.js';
import { findMines, type Minefield } from './mines.js';
import { successor, type Graph, type Step } from './nodes.js';

export interface Analysis extends Graph, Minefield {
  /** By range. Empty when every range is rigid. */
  bodies: Body[];
}

/** A GO TO whose every ALTER is out of reach is a plain jump. */
function settleUnaltered(nodes: readonly Step[], reachable: readonly boolean[]): void {
  const altered = new Set(
    nodes
      .filter(({ id, statement }) => reachable[id] && statement?.kind === 'alter')
      .map(({ state }) => state),
  );
  for (const node of nodes) {
    if (node.statement?.kind !== 'go-to' || node.state < 0 || altered.has(node.state)) continue;
    node.kind = 'jump';
    node.next = [successor(node)];
  }
}

export const analyse = cached((program: CobolProgram): Analysis => {
  const graph = buildGraph(program);
  const { nodes, ranges } = graph;
  const budget = new Budget(nodes.length);
  const bodies = graph.opaque.length > 0 || graph.textual ? undefined : bodiesOf(graph, budget);
  const minefield = (bodies && findMines(graph, bodies, budget)) ?? {
    mines: [],
    rigidExits: new Set(ranges.map(({ exit }) => exit)),
    reachable: nodes.map(() => true),
  };
  const { reachable, rigidExits } = minefield;
  for (const [action, passed] of graph.shortcuts)
    if (reachable[action]) for (const id of passed) reachable[id] = true;
  settleUnaltered(nodes, reachable);
  for (const [index, range] of ranges.entries()) {
    const body = bodies?.[index];
    range.wellBehaved = !rigidExits.has(range.exit);
    range.returns = !body || !range.wellBehaved || body.live.size > 0;
    range.jumpsOut = body?.jumpsOut ?? true;
  }
  for (const node of nodes)
    if (node.kind === 'perform' && reachable[node.id]) ranges[node.range]?.callers.push(node.id);
  return { ...graph, ...minefield, bodies: bodies ?? [] };
});

export const controlFlow = cached((program: CobolProgram): ControlFlow => {
  const { nodes, start, entries, paragraphs, ranges, mines, reachable, firstNodes, textual, opaque } =
    analyse(program);
  const obstacle = textual ?? opaque[0];
  return {
    nodes: nodes as FlowNode[],
    start,
    entries,
    paragraphs,
    ranges,
    mines,
    reachable,
    fixedLabels: obstacle && { statement: obstacle.statement, cause: obstacle.cause },
    nodeOf: (statement) => firstNodes.get(statement),
  };
});
