/** Turns the body of the main text or of a routine into paragraphs of structured code. */
import { CannotRewrite } from '../types.js';
import { completePins } from './dominators.js';
import { jumpsTo, type Item, type Mark } from './items.js';
import { withoutJumps, type Workshop } from './jumps.js';
import { nest } from './nest.js';
import type { Body, Node } from './plan.js';

const TOO_FAR =
  'It leaves several loops or blocks at once, and so does other code between it and its target.';

export interface Piece {
  /** Undefined for the one paragraph of a routine that does nothing. */
  node: Node | undefined;
  items: Item[];
  /** The place after it, when control may go there. */
  end: Mark | undefined;
}

/** Decides the order of a body's paragraphs, and says of each whether control may fall from it into the next. */
export type Ordering = (nodes: Node[]) => { node: Node; fallsOn: boolean }[];

export const entryFirst =
  (entry: Node | undefined): Ordering =>
  (nodes) =>
    nodes
      .sort((a, b) => Number(b === entry) - Number(a === entry) || a.step.id - b.step.id)
      .map((node) => ({ node, fallsOn: true }));

/** The end of the last piece is the routine's own. */
export function piecesOf(body: Body, ordering: Ordering, options: Omit<Workshop, 'unreached'>): Piece[] {
  if (!body.entry) return [{ node: undefined, items: [], end: undefined }];
  for (;;) {
    completePins(body);
    const roots = new Set([body.entry, ...body.pins.keys()]);
    const marks = new Map<Node | undefined, Mark>();
    const outside = (node: Node | undefined): Mark => {
      if (!marks.has(node)) marks.set(node, { node, isOutside: true });
      return marks.get(node) as Mark;
    };
    const workshop = { ...options, unreached: new Set<Mark>() };
    const pieces = ordering([...roots]).map(({ node, fallsOn }, rank, all): Piece => {
      const end = fallsOn ? outside(all[rank + 1]?.node) : undefined;
      return {
        node,
        end,
        items: withoutJumps(nest(node, { isPinned: (each) => roots.has(each), outside }), end, workshop),
      };
    });
    // A paragraph that loops back to its own label can do so with a GO TO.
    for (const mark of workshop.unreached)
      if (mark.node && roots.has(mark.node) && !isCutOut(pieces, mark)) mark.isOutside = true;
    const unreached = [...workshop.unreached].filter(({ isOutside }) => !isOutside);
    if (unreached.length === 0) return pieces;
    const nodes = unreached.flatMap(({ node }) =>
      node && node.step.inlineDepth === 0 && !roots.has(node) ? node : [],
    );
    if (nodes.length === 0) throw new CannotRewrite('its jumps cross in a way that no label can mend');
    for (const node of nodes) body.pins.set(node, TOO_FAR);
  }
}

/** Whether the jumps to a mark went into a paragraph of their own, which no GO TO may leave. */
function isCutOut(pieces: readonly Piece[], mark: Mark): boolean {
  return !pieces.some(({ items }) => jumpsTo(items, mark));
}
