/** Removes the jumps that nesting alone can say. */
import { guardOf, ifThen } from './conditions.js';
import {
  escapesOf,
  falls,
  firstStep,
  forEachItem,
  itemFalls,
  jumpTo,
  listsIn,
  markAt,
  resolved,
  sizeOf,
  type Block,
  type Item,
  type Loop,
  type Mark,
} from './items.js';

const MOST_ROUNDS = 50;

/** Whether a way through the items ends with a jump to the mark. */
export function endsWithJump(items: readonly Item[], mark: Mark | undefined): boolean {
  const last = items.at(-1);
  if (last?.kind === 'jump') return last.mark === mark;
  return last?.kind === 'block' && !itemFalls(last) && last.arms.some(({ body }) => endsWithJump(body, mark));
}

class Simplifier {
  changed = false;

  /** Goes backward through a list, and drops each jump to the place where control would go anyway. */
  tidy(items: readonly Item[], end: Mark | undefined): Item[] {
    const kept: Item[] = [];
    let here = end;
    for (const item of items.toReversed()) {
      if (item.kind === 'label' && here) item.mark.sameAs = here;
      else if (item.kind === 'label' || item.kind === 'jump') {
        const mark = (item.mark = resolved(item.mark));
        if (mark !== here) kept.push(item);
        here = mark;
      } else {
        if (item.kind === 'block') for (const arm of item.arms) arm.body = this.tidy(arm.body, here);
        if (item.kind === 'loop') kept.push(...this.tidyLoop(item, here));
        kept.push(item);
        here = undefined;
      }
    }
    this.changed ||= kept.length !== items.length;
    return kept.reverse();
  }

  /** Jumps to the place after a loop become its exit. A loop with no exit takes its first jump for one, and that jump is returned. */
  private tidyLoop(loop: Loop, after: Mark | undefined): Item[] {
    loop.body = this.tidy(loop.body, loop.again);
    const escapes = escapesOf([loop]);
    const leaving: { mark: Mark }[] = [];
    forEachItem(
      loop.body,
      (item, depth) =>
        void (item.kind === 'jump' && depth === 0 && escapes.has(item.mark) && leaving.push(item)),
    );
    const target = itemFalls(loop) || leaving.some(({ mark }) => mark === after) ? after : leaving[0]?.mark;
    for (const jump of leaving.filter(({ mark }) => mark === target)) {
      loop.exit.node = jump.mark.node;
      jump.mark = loop.exit;
      this.changed = true;
    }
    return target && target !== after ? [jumpTo(target)] : [];
  }

  /** Drops labels that nothing names, and what nothing reaches any more. */
  prune(items: readonly Item[], used: ReadonlySet<Mark>): Item[] {
    const kept: Item[] = [];
    for (const item of items) {
      if (item.kind === 'label' ? !used.has(item.mark) : !falls(kept)) continue;
      if (item.kind === 'block') for (const arm of item.arms) arm.body = this.prune(arm.body, used);
      else if (item.kind === 'loop') item.body = this.prune(item.body, used);
      kept.push(item);
    }
    this.changed ||= kept.length !== items.length;
    return kept;
  }

  /** Moves code into or out of the arms of each block. */
  arrange(items: Item[], end: Mark | undefined): void {
    for (let index = 0; index < items.length; index++) {
      const item = items[index] as Item;
      if (item.kind === 'loop') this.arrange(item.body, item.again);
      if (item.kind !== 'block') continue;
      if (
        this.sink(items, index, item, end) ||
        this.merge(items, index) ||
        this.flatten(items, index, item, end)
      )
        this.changed = true;
      for (const list of listsIn(items[index] as Item)) this.arrange(list, markAt(items, index + 1, end));
    }
  }

  /** `IF c … jump L END-IF rest L:` becomes `IF c … ELSE rest END-IF`. */
  private sink(items: Item[], index: number, block: Block, end: Mark | undefined): boolean {
    const [open, other] = block.arms.filter(({ body }) => falls(body));
    if (block.isOpen || other) return false;
    if (!open) return this.shareJump(items, index, block);
    let stop = index + 1;
    while (stop < items.length && !markAt(items, stop, undefined)) stop++;
    const target = markAt(items, stop, end);
    if (stop === index + 1 || !target || !block.arms.some(({ body }) => endsWithJump(body, target)))
      return false;
    open.body = open.body.concat(items.splice(index + 1, stop - index - 1));
    return true;
  }

  /** A jump that ends several arms goes after the block. */
  private shareJump(items: Item[], index: number, { arms }: Block): boolean {
    const marks = arms.flatMap(({ body }) => markAt(body, body.length - 1, undefined) ?? []);
    const common = marks.find((mark, rank) => marks.indexOf(mark) < rank);
    if (!common || markAt(items, index + 1, undefined) === common) return false;
    items.splice(index + 1, 0, jumpTo(common));
    return true;
  }

  /** Two tests that lead to one jump become one test. */
  private merge(items: Item[], index: number): boolean {
    const outer = guardOf(items[index]);
    if (!outer) return false;
    const inner = outer.body.length === 1 ? guardOf(outer.body[0]) : undefined;
    if (inner?.body.at(-1)?.kind === 'jump') {
      items[index] = ifThen(
        outer.block,
        { kind: 'and', left: outer.condition, right: inner.condition },
        inner.body,
      );
      return true;
    }
    const next = guardOf(items[index + 1]);
    const [first, second] = [outer.body[0], next?.body[0]];
    if (!next || first?.kind !== 'jump' || second?.kind !== 'jump' || first.mark !== second.mark)
      return false;
    items.splice(
      index,
      2,
      ifThen(outer.block, { kind: 'or', left: outer.condition, right: next.condition }, outer.body),
    );
    return true;
  }

  /** `IF c … STOP RUN ELSE rest END-IF` becomes `IF c … STOP RUN END-IF rest`. */
  private flatten(items: Item[], index: number, block: Block, end: Mark | undefined): boolean {
    const [first, second, third] = block.arms;
    if (!first || !second || third || block.isOpen || block.step.statement?.kind === 'search') return false;
    // Such a jump is about to go, and its arm will then fall through.
    const after = markAt(items, index + 1, end);
    if (block.arms.some(({ body }) => endsWithJump(body, after))) return false;
    const movable = block.arms.filter(
      (arm) =>
        arm.body.length > 0 &&
        (block.condition || arm.optional) &&
        !falls((arm === first ? second : first).body),
    );
    const rank = ({ body }: { body: Item[] }): number =>
      falls(body) ? Infinity : sizeOf(body) + (firstStep(body)?.id ?? 0) / 1e9;
    const [moved] = block.arms.some(({ body }) => body.length === 0)
      ? []
      : movable.sort((a, b) => rank(b) - rank(a));
    if (!moved) return false;
    const rest = items.splice(index + 1);
    for (const item of [...moved.body, ...rest]) items.push(item);
    moved.body = [];
    return true;
  }
}

/** `end` is the place at the end of the items. */
export function simplify(items: Item[], end: Mark | undefined): Item[] {
  const simplifier = new Simplifier();
  let result = items;
  for (let round = 0; ; round++) {
    simplifier.changed = false;
    result = simplifier.tidy(result, end);
    const used = new Set<Mark>();
    forEachItem(result, (item) => void (item.kind === 'jump' && used.add(item.mark)));
    result = simplifier.prune(result, used);
    if (round === MOST_ROUNDS) return result;
    if (!simplifier.changed) simplifier.arrange(result, end);
    if (!simplifier.changed) return result;
  }
}
