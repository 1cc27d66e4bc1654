/** Structured code in the making. Every jump in it goes forward, to a label of a list that holds the jump. */
import type { Condition } from '../../../syntax/cobol/index.js';
import type { Node } from './plan.js';
import type { Routine } from './routines.js';
import type { ArmHead, Step } from './steps.js';

export interface Mark {
  /** Where a GO TO would lead instead. Absent where no paragraph can start. */
  node: Node | undefined;
  /** True for the start of another paragraph, which only a GO TO reaches. With no node, it is the routine's end. */
  isOutside?: boolean;
  /** Set once it is known to be the same place as another. */
  sameAs?: Mark;
}

export interface Arm extends ArmHead {
  body: Item[];
}

/** IF, EVALUATE, SEARCH, or a statement with exception phrases. An IF has its true arm first. */
export interface Block {
  kind: 'block';
  step: Step;
  /** Of an IF. */
  condition?: Condition;
  /** In place of the step's own words. */
  head?: string;
  arms: Arm[];
  /** True when control can pass it without entering an arm. */
  isOpen: boolean;
}

export interface Loop {
  kind: 'loop';
  step: Step;
  /** What follows PERFORM. Absent while only a jump ends the loop. */
  control?: string;
  body: Item[];
  /** The end of the body, and the place after the loop. */
  again: Mark;
  exit: Mark;
}

/** A paragraph that is cut out of another. */
export interface Extract {
  step: Step;
  /** Added to the name of its source paragraph, unless it starts at a label. */
  suffix: string;
  body: Item[];
  end: Mark;
}

export type Item =
  | { kind: 'statement'; step: Step; falls: boolean }
  | { kind: 'call'; step: Step; callee: Routine | Extract; falls: boolean }
  | Block
  | Loop
  | { kind: 'jump'; mark: Mark }
  | { kind: 'label'; mark: Mark };

export const jumpTo = (mark: Mark): Item => ({ kind: 'jump', mark });

export function resolved(mark: Mark): Mark {
  let found = mark;
  while (found.sameAs) found = found.sameAs;
  return found;
}

export function listsIn(item: Item): Item[][] {
  if (item.kind === 'block') return item.arms.map(({ body }) => body);
  return item.kind === 'loop' ? [item.body] : [];
}

/** Visits the items and all that they hold, with the number of loops around each. */
export function forEachItem(
  items: readonly Item[],
  visit: (item: Item, loops: number) => void,
  loops = 0,
): void {
  for (const item of items) {
    visit(item, loops);
    if (item.kind === 'loop') forEachItem(item.body, visit, loops + 1);
    else if (item.kind === 'block') for (const { body } of item.arms) forEachItem(body, visit, loops);
  }
}

/** The marks outside these items that jumps in them go to. */
export function escapesOf(items: readonly Item[]): Set<Mark> {
  const targets = new Set<Mark>();
  const own: Mark[] = [];
  forEachItem(items, (item) => {
    if (item.kind === 'jump') targets.add(item.mark);
    else if (item.kind === 'label') own.push(item.mark);
    else if (item.kind === 'loop') own.push(item.again, item.exit);
  });
  for (const mark of own) targets.delete(mark);
  return targets;
}

export function jumpsTo(items: readonly Item[], mark: Mark): boolean {
  return items.some((item) =>
    item.kind === 'jump' ? item.mark === mark : listsIn(item).some((list) => jumpsTo(list, mark)),
  );
}

/** Whether control can go on to what follows an item. */
export function itemFalls(item: Item): boolean {
  switch (item.kind) {
    case 'jump':
      return false;
    case 'label':
      return true;
    case 'block':
      return item.isOpen || item.arms.some(({ body }) => falls(body));
    case 'loop':
      return item.control !== undefined || jumpsTo(item.body, item.exit);
    default:
      return item.falls;
  }
}

export function falls(items: readonly Item[]): boolean {
  const last = items.at(-1);
  return !last || itemFalls(last);
}

/** The place that an index of a list stands for, when it has a mark. `end` is that of the list's end. */
export function markAt(items: readonly Item[], index: number, end: Mark | undefined): Mark | undefined {
  const item = items[index];
  if (!item) return end;
  return item.kind === 'label' || item.kind === 'jump' ? item.mark : undefined;
}

/** About how many lines the items take. */
export function sizeOf(items: readonly Item[]): number {
  let size = 0;
  forEachItem(
    items,
    (item) =>
      void (size += item.kind === 'label' ? 0 : 1 + listsIn(item).filter(({ length }) => length > 0).length),
  );
  return size;
}

export function firstStep(items: readonly Item[]): Step | undefined {
  for (const item of items) if ('step' in item) return item.step;
  return undefined;
}
