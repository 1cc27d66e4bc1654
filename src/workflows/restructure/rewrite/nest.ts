/**
 * Nests the nodes that one paragraph holds. A node that is reached in one way goes where that way leads. One that is
 * reached in several goes after the innermost item that holds them all, behind a label. Every way ends with a jump.
 */
import { joined, wordsOf } from '../format/wrap.js';
import { successorsOf } from './dominators.js';
import { jumpTo, type Item, type Loop, type Mark } from './items.js';
import type { Node } from './plan.js';
import type { Step } from './steps.js';

/** A node in the nesting, or the loop that it heads. */
interface Place {
  node: Node;
  parent: Place | undefined;
  depth: number;
  /** What follows it, in order. */
  followers: Place[];
  /** Of a loop: the place of its head, and the nodes that can come back to it. */
  loop?: { head: Place; members: Set<Node>; lastId: number };
}

export interface Surroundings {
  /** Whether a node starts a paragraph. */
  isPinned(node: Node): boolean;
  /** The mark of such a node, or of the routine's end. */
  outside(node: Node | undefined): Mark;
}

function commonPlace(first: Place, second: Place): Place {
  let [a, b] = [first, second];
  while (a !== b)
    if (a.depth > b.depth) a = a.parent as Place;
    else b = b.parent as Place;
  return a;
}

class Nester {
  private readonly forward = new Map<Node, Node[]>();
  private readonly backward = new Map<Node, Node[]>();
  /** The outermost place of each node: its loop, if it heads one. */
  private readonly places = new Map<Node, Place>();
  private readonly marks = new Map<Node, Mark>();
  /** The loops that are being written, by the step that heads them. */
  private readonly loops = new Map<Node, Loop>();
  private readonly inlineLoops = new Map<Step, Loop>();

  constructor(
    private readonly root: Node,
    private readonly around: Surroundings,
  ) {
    this.findEdges();
    for (const node of this.inOrder()) this.place(node);
  }

  private isInside(node: Node): boolean {
    return node === this.root || (!this.around.isPinned(node) && node.step.kind !== 'again');
  }

  private findEdges(): void {
    const open = new Set([this.root]);
    const stack = [{ node: this.root, rest: successorsOf(this.root) }];
    this.forward.set(this.root, []);
    for (let top; (top = stack.at(-1));) {
      const next = top.rest.pop();
      if (!next) open.delete((stack.pop() as typeof top).node);
      else if (!this.isInside(next)) continue;
      else if (open.has(next)) this.backward.set(next, [...(this.backward.get(next) ?? []), top.node]);
      else if (this.forward.has(next)) this.forward.get(next)?.push(top.node);
      else {
        this.forward.set(next, [top.node]);
        open.add(next);
        stack.push({ node: next, rest: successorsOf(next) });
      }
    }
  }

  /** Each node after all that lead forward to it, and otherwise in the order of the source. */
  private *inOrder(): Generator<Node> {
    const waiting = new Map([...this.forward].map(([node, before]) => [node, before.length]));
    const ready = [this.root];
    for (let node; (node = ready.pop());) {
      yield node;
      for (const next of successorsOf(node)) {
        if (!this.isInside(next) || this.backward.get(next)?.includes(node)) continue;
        waiting.set(next, (waiting.get(next) as number) - 1);
        if (waiting.get(next) === 0)
          ready.splice(ready.findLastIndex(({ step }) => step.id > next.step.id) + 1, 0, next);
      }
    }
  }

  private place(node: Node): void {
    const before = (this.forward.get(node) as Node[])
      .map((each) => this.places.get(each) as Place)
      .map((place) => place.loop?.head ?? place);
    const nearest = before.length > 0 ? before.reduce(commonPlace) : undefined;
    const parent = nearest && this.outOfLoops(node, nearest);
    const place: Place = { node, parent, depth: (parent?.depth ?? 0) + 1, followers: [] };
    this.places.set(node, place);
    if (parent && (before.length > 1 || parent !== nearest)) {
      parent.followers.push(place);
      this.marks.set(node, { node });
    }
    const members = new Set(this.backward.get(node));
    if (members.size === 0) return;
    for (const member of members)
      if (member !== node)
        for (const each of [...(this.forward.get(member) ?? []), ...(this.backward.get(member) ?? [])])
          members.add(each);
    members.add(node);
    let lastId = 0;
    for (const { step } of members) lastId = Math.max(lastId, step.id);
    place.loop = { head: { node, parent: place, depth: place.depth + 1, followers: [] }, members, lastId };
  }

  /** Code that a loop leads to goes after the loop, unless it stood among the loop's own lines. */
  private outOfLoops(node: Node, nearest: Place): Place {
    let parent = nearest;
    const endsTheRun = node.call !== undefined && !node.call.stop;
    if (endsTheRun && nearest.node.step.kind === 'act' && this.forward.get(node)?.length === 1) return parent;
    for (let around = this.backward.size > 0 ? nearest.parent : undefined; around; around = around.parent) {
      const { loop, node: head } = around;
      if (!loop || !this.holds(loop.head, parent)) continue;
      const stoodInside = node.step.id >= head.step.id && node.step.id <= loop.lastId && !endsTheRun;
      if (loop.members.has(node) || stoodInside || node.step.inlineDepth > head.step.inlineDepth) break;
      parent = around;
    }
    return parent;
  }

  private holds(outer: Place, inner: Place): boolean {
    return commonPlace(outer, inner) === outer;
  }

  /** What control does on its way to a node. */
  private wayTo(node: Node | undefined, items: Item[]): Item[] {
    const mark = this.markOf(node);
    if (mark) items.push(jumpTo(mark));
    else this.write(this.places.get(node as Node) as Place, items);
    return items;
  }

  /** Undefined for a node that is written where its one way leads. */
  private markOf(node: Node | undefined): Mark | undefined {
    if (node?.step.kind === 'again') return this.inlineLoops.get(node.step.owner as Step)?.again;
    if (!node || !this.isInside(node)) return this.around.outside(node);
    return this.loops.get(node)?.again ?? this.marks.get(node);
  }

  /** A run of plain statements is written without recursion, however long it is. */
  write(first: Place, items: Item[]): Item[] {
    const followers: Place[][] = [];
    for (let place: Place | undefined = first; place;) {
      followers.push(place.followers);
      const next: { node: Node | undefined } | undefined = place.loop
        ? this.writeLoop(place.node, place.loop.head, items)
        : this.writeNode(place.node, items);
      const mark: Mark | undefined = next && this.markOf(next.node);
      if (mark) items.push(jumpTo(mark));
      place = next && !mark ? this.places.get(next.node as Node) : undefined;
      while (!place && followers.length > 0) {
        place = followers.at(-1)?.shift();
        if (place) items.push({ kind: 'label', mark: this.marks.get(place.node) as Mark });
        else followers.pop();
      }
    }
    return items;
  }

  private writeLoop(node: Node, head: Place, items: Item[]): undefined {
    const loop: Loop = {
      kind: 'loop',
      step: node.step,
      body: [],
      again: { node },
      exit: { node: undefined },
    };
    this.loops.set(node, loop);
    this.write(head, loop.body);
    this.loops.delete(node);
    items.push(loop);
  }

  /** Returns what follows the node in the same list, if anything does. */
  private writeNode({ step, call, next }: Node, items: Item[]): { node: Node | undefined } | undefined {
    const falls = next.length > 0;
    if (call) items.push({ kind: 'call', step, callee: call, falls });
    else if (step.kind === 'act' && step.statement) items.push({ kind: 'statement', step, falls });
    else if (step.kind === 'inline') {
      const control = joined(wordsOf(step.tokens.slice(1)));
      const loop: Loop = {
        kind: 'loop',
        step,
        control,
        body: [],
        again: { node: undefined },
        exit: { node: undefined },
      };
      this.inlineLoops.set(step, loop);
      this.wayTo(next[0], loop.body);
      items.push(loop);
    } else if (step.kind === 'choice') {
      const arms = step.arms.map((arm, rank) => ({ ...arm, body: this.wayTo(next[rank], []) }));
      const isOpen = next.length > arms.length;
      items.push({
        kind: 'block',
        step,
        arms,
        isOpen,
        ...(step.statement?.kind === 'if' && { condition: step.statement.condition }),
      });
      if (!isOpen) return undefined;
    }
    return falls ? { node: next.at(-1) } : undefined;
  }

  items(): Item[] {
    return this.write(this.places.get(this.root) as Place, []);
  }
}

export function nest(root: Node, around: Surroundings): Item[] {
  return new Nester(root, around).items();
}
