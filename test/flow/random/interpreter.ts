/**
 * Runs a control-flow graph as each family of compilers runs PERFORM. GnuCOBOL has no return slots, so IBM's way is
 * checked here. Tests and actions have outcomes that depend only on the seed and on the actions so far.
 */
import type { ControlFlow, TestNode } from '../../../src/flow/index.js';

export const MODELS = ['slots', 'lasting slots', 'top of stack', 'whole stack'] as const;

function hash(state: number, text: string) {
  let value = state;
  for (let index = 0; index < text.length; index++)
    value = Math.imul(value ^ text.charCodeAt(index), 16777619);
  return (value ^ (value >>> 15)) >>> 0;
}

/** An item equals one number at most. */
function holds({ key }: TestNode, state: number) {
  const [, item, value] = /^(\w+) = (\d)$/.exec(key) ?? [];
  if (item) return hash(state, item) % 4 === Number(value);
  return hash(state, key) % 2 === 0;
}

/** The actions of two calls of the program, up to a limit, and the nodes that were run. */
export function traceOf(flow: ControlFlow, model: (typeof MODELS)[number], seed: number) {
  const trace: string[] = [];
  const visited = new Set<number>();
  const slots = new Map<number, number | undefined>();
  const saved = new Map<number, number | undefined>();
  let stack: { exit: number; site: number }[] = [];
  let [state, calls, idle] = [seed, 0, 0];
  let lastAction = '';

  function returnSite(exit: number) {
    if (model.endsWith('slots')) {
      const site = slots.get(exit);
      if (site !== undefined) slots.set(exit, saved.get(site));
      return site;
    }
    const depth = stack.findLastIndex((frame) => frame.exit === exit);
    return depth < 0 || (model === 'top of stack' && depth < stack.length - 1)
      ? undefined
      : stack.splice(depth)[0]!.site;
  }

  for (let id = flow.start; trace.length < 50 && idle++ < 400;) {
    const node = flow.nodes[id]!;
    visited.add(id);
    id = node.next[0]!;
    if (node.kind === 'test') {
      const isFilled = lastAction === "MOVE ALL '1' TO FT" && node.key === "FT = ALL '1'";
      if (!isFilled && !holds(node, state)) id = node.next[1]!;
    } else if (node.kind === 'perform') {
      const { entry, exit } = flow.ranges[node.range]!;
      saved.set(node.id, slots.get(exit));
      slots.set(exit, node.id);
      stack.push({ exit, site: node.id });
      id = entry;
    } else if (node.kind === 'paragraph-end') {
      const site = returnSite(node.id);
      if (site !== undefined) id = flow.nodes[site]!.next[0]!;
    } else if (node.kind === 'action' || node.kind === 'opaque') {
      trace.push((lastAction = node.key));
      [state, idle] = [hash(state + 1, node.key), 0];
      id = node.next[state % node.next.length]!;
      if (node.next.length > 0) continue;
      if (node.key === 'STOP' || ++calls === 2) break;
      [id, stack] = [flow.start, []];
      if (model !== 'lasting slots') slots.clear();
    }
  }
  return { trace: trace.join('\n'), visited };
}
