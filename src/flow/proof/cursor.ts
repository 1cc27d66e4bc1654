/** Moves through one program's graph, past all that does nothing: labels, jumps, and well-behaved PERFORMs. */
import type { Analysis } from '../graph/analysis.js';
import { successor, type Step } from '../graph/nodes.js';
import { callsFunction } from '../meaning/conditions.js';
import type { PerformRange } from '../types.js';

/** In place of a node: control has reached the end of the outermost known PERFORM. */
export const RETURNED = -1;
/** In place of a node: control goes round for ever and does nothing. */
export const SPINS = -2;
const UNKNOWN = -3;

/**
 * A pending PERFORM, on top of others. Equal stacks are one object. At the bottom lies either no PERFORM at all, or a
 * range that is followed once for all its callers: `call` then says which pair of ranges that is.
 */
export interface Frame<Call> {
  id: number;
  range: number;
  /** The `perform` node, and the frame in which it ran. The bottom frame has neither. */
  site: Step | undefined;
  below: Frame<Call> | undefined;
  call: Call | undefined;
  above: Map<Step, Frame<Call>> | undefined;
}

export interface Position<Call> {
  node: number;
  frame: Frame<Call>;
}

/** What a range does first. */
type Opening = 'acts' | 'returns' | 'spins';

/** How far ahead a test is followed to see whether it makes any difference. */
const IDLE_DEPTH = 5;
const IDLE_RUN = 40;

export class Cursor<Call> {
  readonly outside: Frame<Call>;
  private frames = 0;
  private readonly exits: Set<number>;
  private readonly stops: Int32Array;
  private readonly openings = new Map<number, Opening>();

  constructor(readonly flow: Analysis) {
    this.outside = this.bottom(-1, undefined);
    this.exits = new Set(flow.ranges.map(({ exit }) => exit));
    this.stops = new Int32Array(flow.nodes.length).fill(UNKNOWN);
  }

  at({ node }: Position<Call>): Step | undefined {
    return node < 0 ? undefined : this.flow.nodes[node];
  }

  rangeOf({ range }: Step): PerformRange {
    return this.flow.ranges[range] as PerformRange;
  }

  /** A number that no other position has. */
  numberOf({ node, frame }: Position<Call>): number {
    return frame.id * (this.flow.nodes.length + 2) + node + 2;
  }

  isPlainCall(node: Step | undefined): node is Step & { kind: 'perform' } {
    return node?.kind === 'perform' && this.rangeOf(node).wellBehaved;
  }

  bottom(range: number, call: Call | undefined): Frame<Call> {
    return { id: this.frames++, range, site: undefined, below: undefined, call, above: undefined };
  }

  private pushed(below: Frame<Call>, site: Step): Frame<Call> {
    let frame = below.above?.get(site);
    if (frame) return frame;
    frame = { id: this.frames++, range: site.range, site, below, call: below.call, above: undefined };
    (below.above ??= new Map()).set(site, frame);
    return frame;
  }

  /** Goes into the range of the PERFORM at a position. */
  enter(position: Position<Call>): Position<Call> {
    const site = this.at(position) as Step;
    return this.settle(this.rangeOf(site).entry, this.pushed(position.frame, site));
  }

  /** Takes a position inside a shared call back to one caller of it, which stands at its PERFORM. */
  resume(position: Position<Call>, caller: Position<Call>): Position<Call> {
    const site = this.at(caller) as Step;
    if (position.node === RETURNED) return this.settle(successor(site), caller.frame);
    if (!position.frame.call) return position;
    const sites: Step[] = [];
    for (let frame = position.frame; frame.site && frame.below; frame = frame.below) sites.push(frame.site);
    let frame = this.pushed(caller.frame, site);
    for (const inner of sites.reverse()) frame = this.pushed(frame, inner);
    return { node: position.node, frame };
  }

  /** Goes on from a node to the first that acts, tests, or performs a range that does. */
  settle(start: number, startFrame: Frame<Call>): Position<Call> {
    const { nodes, ranges, bodies } = this.flow;
    let frame = startFrame;
    let id = this.stopAfter(start);
    for (let steps = 0; id !== SPINS;) {
      const node = nodes[id] as Step;
      let next = successor(node);
      if (frame.range >= 0 && id === ranges[frame.range]?.exit) {
        if (!frame.site || !frame.below) return { node: RETURNED, frame };
        next = successor(frame.site);
        frame = frame.below;
        steps = 0;
      } else if (!this.isPassed(node)) {
        if (this.isPlainCall(node) && this.openingOf(node.range) === 'spins') break;
        // Once a range can no longer return, the PERFORMs that are pending make no difference.
        return {
          node: id,
          frame: frame.range < 0 || bodies[frame.range]?.live.has(id) ? frame : this.outside,
        };
      }
      id = steps++ > nodes.length ? SPINS : this.stopAfter(next);
    }
    return { node: SPINS, frame: this.outside };
  }

  /** Whether control goes straight past a node that is not the exit that it waits for. */
  private isPassed(node: Step): boolean {
    if (node.kind === 'paragraph-end')
      return this.flow.opaque.length === 0 && !this.flow.rigidExits.has(node.id);
    return this.isPlainCall(node) && this.openingOf(node.range) === 'returns';
  }

  /** The first node from `start` on that is more than a jump, a label, or an end at which no range returns. */
  private stopAfter(start: number): number {
    const { stops, flow } = this;
    if (stops[start] !== UNKNOWN) return stops[start] as number;
    const path: number[] = [];
    let id = start;
    for (; stops[id] === UNKNOWN; id = successor(flow.nodes[id] as Step)) {
      const { kind } = flow.nodes[id] as Step;
      const isBound = kind === 'label' || (kind === 'paragraph-end' && !this.exits.has(id));
      const isSkipped = kind === 'jump' || (isBound && flow.opaque.length === 0);
      // A path that comes back to itself finds this mark.
      stops[id] = isSkipped ? SPINS : id;
      if (!isSkipped) break;
      path.push(id);
    }
    const stop = stops[id] as number;
    for (const passed of path) stops[passed] = stop;
    return stop;
  }

  /** It keeps a stack of its own, because ranges can open with one another to any depth. */
  private openingOf(first: number): Opening {
    const { openings, flow } = this;
    const known = openings.get(first);
    if (known) return known;
    const open = (range: number): { range: number; id: number; steps: number } => {
      // A range that opens with itself finds this mark.
      openings.set(range, 'spins');
      return { range, id: this.stopAfter((flow.ranges[range] as PerformRange).entry), steps: 0 };
    };
    const pending = [open(first)];
    for (let top = pending.at(-1); top; top = pending.at(-1)) {
      const node = top.id === SPINS || top.steps > flow.nodes.length ? undefined : flow.nodes[top.id];
      if (node?.kind === 'perform' && !openings.has(node.range)) {
        pending.push(open(node.range));
        continue;
      }
      let opening: Opening | undefined = 'acts';
      if (!node) opening = 'spins';
      else if (node.id === flow.ranges[top.range]?.exit) opening = 'returns';
      else if (
        node.kind === 'paragraph-end' ||
        (node.kind === 'perform' && openings.get(node.range) === 'returns')
      )
        opening = undefined;
      else if (node.kind === 'perform') opening = openings.get(node.range);
      if (opening) openings.set((pending.pop() as typeof top).range, opening);
      else [top.id, top.steps] = [this.stopAfter(successor(node as Step)), top.steps + 1];
    }
    return openings.get(first) as Opening;
  }

  /** Where a test leads when both its branches lead to the same place, unless such tests may go on for ever. */
  pastIdleTest(position: Position<Call>): Position<Call> | undefined {
    const past = this.meetingPoint(position, IDLE_DEPTH);
    let ahead = past;
    for (let run = 0; ahead && run < IDLE_RUN; run++)
      ahead = this.isPlainCall(this.at(ahead)) ? this.enter(ahead) : this.meetingPoint(ahead, IDLE_DEPTH);
    return ahead ? undefined : past;
  }

  private meetingPoint(position: Position<Call>, depth: number): Position<Call> | undefined {
    const node = this.at(position);
    if (depth === 0 || node?.kind !== 'test' || callsFunction(node.key)) return undefined;
    const [one, other] = node.next.map((next) => this.settle(next, position.frame)) as [
      Position<Call>,
      Position<Call>,
    ];
    if (this.numberOf(one) === this.numberOf(other)) return one;
    const [oneEnd = one, otherEnd = other] = [one, other].map((branch) =>
      this.meetingPoint(branch, depth - 1),
    );
    return [one, oneEnd].find((end) =>
      [other, otherEnd].some((to) => this.numberOf(to) === this.numberOf(end)),
    );
  }

  /** The run of tests that starts at a position and compares one item with numbers: where each number leads, and the rest. */
  casesAt(start: Position<Call>): { cases: Map<string, Position<Call>>; otherwise: Position<Call> } {
    const item = this.at(start)?.case?.item;
    const cases = new Map<string, Position<Call>>();
    const seen = new Set<Step>();
    let otherwise = start;
    for (
      let node = this.at(start);
      node?.case && node.case.item === item && !seen.has(node);
      node = this.at(otherwise)
    ) {
      seen.add(node);
      if (!cases.has(node.case.value))
        cases.set(node.case.value, this.settle(successor(node), otherwise.frame));
      otherwise = this.settle(successor(node, 1), otherwise.frame);
    }
    return { cases, otherwise };
  }
}
