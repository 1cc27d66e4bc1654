/**
 * Deals with the jumps that nesting leaves. EXIT PERFORM and EXIT PARAGRAPH say some of them. For the others, code
 * is cut out into a paragraph, so that the jump leads to that paragraph's end, or becomes a PERFORM of it.
 */
import type { Dialect } from '../types.js';
import {
  escapesOf,
  falls,
  firstStep,
  forEachItem,
  jumpsTo,
  jumpTo,
  listsIn,
  markAt,
  type Block,
  type Extract,
  type Item,
  type Loop,
  type Mark,
} from './items.js';
import { shapeLoops } from './loops.js';

import { simplify } from './simplify.js';
import { isRepeatable, type Step } from './steps.js';

export type Exit = 'PERFORM' | 'PERFORM CYCLE' | 'PARAGRAPH';

export interface Workshop {
  dialect: Dialect;
  isBold: boolean;
  /** Whether a step must stay in its paragraph. */
  isBound(step: Step): boolean;
  /** Receives the marks that only a GO TO can reach. */
  unreached: Set<Mark>;
}

const MOST_ROUNDS = 30;
/** At how many places the PERFORM of a shared ending may stand. */
const MOST_PERFORMS = 4;

/** Tells how each jump in a paragraph can be written; undefined when none of the EXIT statements says it. */
export function forEachJump(
  items: readonly Item[],
  end: Mark | undefined,
  dialect: Dialect,
  visit: (jump: { mark: Mark }, exit: Exit | undefined) => void,
): void {
  const ends = new Set([end]);
  const walk = (list: readonly Item[], follows: Mark | undefined, loop: Loop | undefined): void => {
    for (const [index, item] of list.entries()) {
      const after = markAt(list, index + 1, follows);
      if (item.kind === 'block') for (const { body } of item.arms) walk(body, after, loop);
      else if (item.kind === 'loop') {
        if (after && ends.has(after)) ends.add(item.exit);
        walk(item.body, item.again, item);
      } else if (item.kind === 'jump') {
        const ofLoop =
          item.mark === loop?.exit ? 'PERFORM' : item.mark === loop?.again ? 'PERFORM CYCLE' : undefined;
        visit(
          item,
          (dialect === 'enterprise' ? ofLoop : undefined) ?? (ends.has(item.mark) ? 'PARAGRAPH' : undefined),
        );
      }
    }
  };
  walk(items, end, undefined);
}

/** A PERFORM of these items as a paragraph, if no jump leaves them but to their `end`. */
export function extracted(
  items: Item[],
  end: Mark | undefined,
  suffix: string,
  workshop: Workshop,
): Item | undefined {
  const step = firstStep(items);
  if (!step || !canExtract(items, end, workshop)) return undefined;
  const callee: Extract = { step, suffix, body: [], end: { node: end?.node } };
  const comesBack = falls(items) || (end !== undefined && jumpsTo(items, end));
  forEachItem(items, (item) => void (item.kind === 'jump' && item.mark === end && (item.mark = callee.end)));
  callee.body = withoutJumps(items, callee.end, workshop);
  return { kind: 'call', step, callee, falls: comesBack };
}

function canExtract(items: readonly Item[], end: Mark | undefined, workshop: Workshop): boolean {
  let isBound = false;
  forEachItem(
    items,
    (item) =>
      void (isBound ||= (item.kind === 'statement' || item.kind === 'block') && workshop.isBound(item.step)),
  );
  return !isBound && [...escapesOf(items)].every((mark) => mark === end);
}

function isOneLine([item, other]: readonly Item[], { isBound }: Workshop): boolean {
  return (
    !other &&
    (item?.kind === 'call' || (item?.kind === 'statement' && isRepeatable(item.step) && !isBound(item.step)))
  );
}

/** The lists at whose end control leaves a block, unless a jump to `skip` stands anywhere else than at such an end. */
function endsOf(block: Block, skip: Mark): Item[][] | undefined {
  const ends: Item[][] = [];
  for (const { body } of block.arms) {
    const at = body.findIndex((item) => jumpsTo([item], skip));
    const jumping = body[at];
    // What follows a block that only one arm can get past may as well be in that arm.
    const [open, other] =
      jumping?.kind === 'block' && !jumping.isOpen ? jumping.arms.filter((arm) => falls(arm.body)) : [];
    if (open && !other && !body.some(({ kind }) => kind === 'label')) open.body.push(...body.splice(at + 1));
    const last = body.at(-1);
    if (jumpsTo(body.slice(0, -1), skip)) return undefined;
    if (last && last.kind !== 'jump' && jumpsTo([last], skip)) {
      const inner = last.kind === 'block' ? endsOf(last, skip) : undefined;
      if (!inner) return undefined;
      ends.push(...inner);
    } else if (falls(body)) ends.push(body);
  }
  return block.isOpen ? undefined : ends;
}

function replaceJumps(items: Item[], mark: Mark, replacement: () => Item[]): void {
  for (let index = items.length - 1; index >= 0; index--) {
    const item = items[index] as Item;
    if (item.kind === 'jump' && item.mark === mark) items.splice(index, 1, ...replacement());
    else for (const list of listsIn(item)) replaceJumps(list, mark, replacement);
  }
}

/** One round over a paragraph. `hard` holds the marks that no EXIT statement reaches. */
class Round {
  changed = false;

  constructor(
    private readonly hard: ReadonlySet<Mark>,
    private readonly workshop: Workshop,
  ) {}

  /** Changes one thing in a list at most, unless the next change lies wholly after it. `own` is true where `end` belongs to this list. */
  visit(items: Item[], end: Mark | undefined, own: boolean): void {
    const before = this.changed;
    this.changed = false;
    for (const [index, item] of items.entries())
      if (item.kind === 'loop') this.visit(item.body, item.again, true);
      else for (const list of listsIn(item)) this.visit(list, markAt(items, index + 1, end), false);
    if (!this.changed) this.mend(items, end, own);
    this.changed ||= before;
  }

  private mend(items: Item[], end: Mark | undefined, own: boolean): void {
    for (let index = 0; index <= items.length; index++) {
      const item = items[index];
      const count = items.length;
      let mended = false;
      if (item?.kind === 'block') mended = this.performEnding(items, index, item, end);
      else if (item?.kind === 'loop') mended = this.hard.has(item.exit) && this.cutLoop(items, index, item);
      else if (item?.kind === 'label')
        mended = this.repeatLastLine(items, index, item.mark) || this.reach(items, index, item.mark, end);
      else if (!item && own && end) mended = this.reach(items, index, end, end);
      this.changed ||= mended;
      if (mended) index = Math.max(index + items.length - count, index) + 1;
    }
  }

  private reach(items: Item[], index: number, mark: Mark, end: Mark | undefined): boolean {
    if (!this.hard.has(mark) || !jumpsTo(items.slice(0, index), mark)) return false;
    return (
      this.cutBefore(items, index, mark) ||
      this.performTail(items, index, mark, end) ||
      this.wrapBefore(items, index, mark)
    );
  }

  /** Some arms skip the code that follows their block: the others perform it. */
  private performEnding(items: Item[], index: number, block: Block, end: Mark | undefined): boolean {
    let stop = index + 1;
    while (stop < items.length && !markAt(items, stop, undefined)) stop++;
    const skip = markAt(items, stop, end);
    if (!skip || stop === index + 1 || !jumpsTo([block], skip)) return false;
    const ending = items.slice(index + 1, stop);
    const isWorthIt =
      isOneLine(ending, this.workshop) ||
      firstStep(ending)?.label?.isJumpedTo ||
      this.workshop.dialect === 'cobol85';
    const ends = isWorthIt ? endsOf(block, skip) : undefined;
    if (!ends || ends.length > MOST_PERFORMS) return false;
    const call = isOneLine(ending, this.workshop)
      ? ending[0]
      : extracted(ending, skip, 'REST', this.workshop);
    if (!call) return false;
    for (const list of ends) list.push({ ...call });
    items.splice(index + 1, ending.length);
    return true;
  }

  /** A jump to a GOBACK, or to the PERFORM that ends the run, becomes that statement. */
  private repeatLastLine(items: Item[], index: number, mark: Mark): boolean {
    const last = items.slice(index + 1, index + 2);
    if (!isOneLine(last, this.workshop) || falls(last) || !jumpsTo(items, mark)) return false;
    replaceJumps(items, mark, () => [{ ...(last[0] as Item) }]);
    return true;
  }

  /** Where the items start that hold the jumps to a mark, and those to the labels among them. */
  private startOf(items: readonly Item[], index: number, mark: Mark): number {
    const marks = new Set([mark]);
    const passed: Mark[] = [];
    let start = index;
    for (let at = index - 1; at >= 0; at--) {
      const item = items[at] as Item;
      if (item.kind === 'label') passed.push(item.mark);
      else if ([...escapesOf([item])].some((each) => marks.has(each))) {
        start = at;
        for (const label of passed.splice(0)) marks.add(label);
      }
    }
    return start;
  }

  /** The code that jumps to a mark becomes a paragraph, which those jumps leave. */
  private cutBefore(items: Item[], index: number, mark: Mark): boolean {
    const isLoopBody = index === items.length || items.slice(index + 1).every(({ kind }) => kind === 'call');
    const whole =
      isLoopBody &&
      mark.node !== undefined &&
      canExtract(items.slice(0, index), mark, this.workshop) &&
      !items.some((item) => item.kind === 'label' && item.mark !== mark);
    const start = whole && this.isLoopEnd(mark, items) ? 0 : this.startOf(items, index, mark);
    const call = extracted(
      items.slice(start, index),
      mark,
      start === 0 && whole ? 'ITERATION' : 'PART',
      this.workshop,
    );
    if (call) items.splice(start, index - start, call);
    return call !== undefined;
  }

  /** The mark at the end of a loop's body stands for the loop's head, which comes before it in the source. */
  private isLoopEnd({ node }: Mark, items: readonly Item[]): boolean {
    return (node?.step.id ?? Infinity) <= (firstStep(items)?.id ?? 0);
  }

  private cutLoop(items: Item[], index: number, loop: Loop): boolean {
    const call = extracted([loop], undefined, 'LOOP', this.workshop);
    if (call) items[index] = call;
    return call !== undefined;
  }

  /** The code at a label becomes a paragraph. A jump there performs it, then goes on to what follows it. */
  private performTail(items: Item[], index: number, mark: Mark, end: Mark | undefined): boolean {
    let stop = index + 1;
    while (stop < items.length && !markAt(items, stop, undefined)) stop++;
    const tail = items.slice(index + 1, stop);
    const known = markAt(items, stop, end);
    const call =
      tail.length === 0
        ? undefined
        : isOneLine(tail, this.workshop)
          ? tail[0]
          : extracted(tail, known, 'REST', this.workshop);
    if (!call) return false;
    const next = known ?? { node: undefined };
    items.splice(index, stop - index, call, ...(known ? [] : [{ kind: 'label', mark: next } as const]));
    replaceJumps(items, mark, () => (falls([call]) ? [{ ...call }, jumpTo(next)] : [{ ...call }]));
    return true;
  }

  /** An inline PERFORM that runs once gives EXIT PERFORM something to leave. */
  private wrapBefore(items: Item[], index: number, mark: Mark): boolean {
    const start = this.startOf(items, index, mark);
    const body = items.slice(start, index);
    let isInLoop = false;
    forEachItem(
      body,
      (item, loops) => void (isInLoop ||= item.kind === 'jump' && item.mark === mark && loops > 0),
    );
    const staysEasy = [...escapesOf(body)].every((each) => each === mark || each.isOutside);
    const step = firstStep(body);
    if (this.workshop.dialect !== 'enterprise' || isInLoop || !staysEasy || !step) return false;
    items.splice(start, body.length, {
      kind: 'loop',
      step,
      control: '',
      body,
      again: { node: undefined },
      exit: { node: mark.node },
    });
    return true;
  }
}

function hardMarks(items: readonly Item[], end: Mark | undefined, dialect: Dialect): Set<Mark> {
  const hard = new Set<Mark>();
  forEachJump(items, end, dialect, ({ mark }, exit) => void (!exit && !mark.isOutside && hard.add(mark)));
  return hard;
}

/** Rewrites a paragraph until every jump can be written. The marks for which that fails go to `workshop.unreached`. */
export function withoutJumps(original: Item[], end: Mark | undefined, workshop: Workshop): Item[] {
  const { dialect, isBold } = workshop;
  let items = simplify(original, end);
  const extract =
    dialect === 'cobol85'
      ? (priming: Item[]): Item | undefined => extracted(priming, undefined, 'NEXT', workshop)
      : undefined;
  shapeLoops(items, { isBold, extract });
  for (let count = 0; ; count++) {
    items = simplify(items, end);
    const hard = hardMarks(items, end, dialect);
    const round = new Round(hard, workshop);
    if (count < MOST_ROUNDS) round.visit(items, end, false);
    if (round.changed) continue;
    for (const mark of hard) workshop.unreached.add(mark);
    return items;
  }
}
