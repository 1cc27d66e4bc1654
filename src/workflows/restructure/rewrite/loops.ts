/** Gives a loop that only jumps end the UNTIL or VARYING phrase that says the same. */
import { sourceTextOf, textOf, type Condition } from '../../../syntax/cobol/index.js';
import { guardOf } from './conditions.js';
import { escapesOf, falls, itemFalls, jumpsTo, jumpTo, listsIn, type Item, type Loop } from './items.js';

/** How many PERFORM statements before a loop's test may be written again at the end of its body. */
const LONGEST_PRIMING = 3;

export interface LoopOptions {
  isBold: boolean;
  /** Makes one PERFORM of items that no jump leaves. Given where the dialect has no EXIT PERFORM. */
  extract?: ((items: Item[]) => Item | undefined) | undefined;
}

function exitTest(item: Item | undefined, loop: Loop): Condition | undefined {
  const guard = guardOf(item);
  const [only, other] = guard?.body ?? [];
  return only?.kind === 'jump' && only.mark === loop.exit && !other ? guard?.condition : undefined;
}

/** `IF c … STOP RUN END-IF` in a loop that has no other end: those statements go after the loop. */
function moveEnding(items: Item[], index: number, loop: Loop): void {
  const at = loop.body.findIndex(({ kind }) => kind !== 'call');
  const guard = guardOf(loop.body[at]);
  if (!guard || falls(guard.body) || itemFalls(loop) || escapesOf(guard.body).size > 0) return;
  items.splice(index + 1, 0, ...guard.body.splice(0, guard.body.length, jumpTo(loop.exit)));
}

/** `MOVE a TO i`, then a loop that ends with `ADD b TO i`. Returns how many items before the loop it took in. */
function varying(items: Item[], index: number, loop: Loop): number {
  const [start, step] = [items[index - 1], loop.body.at(-1)].map((item) =>
    item?.kind === 'statement' ? item.step.statement : undefined,
  );
  if (
    start?.kind !== 'move' ||
    step?.kind !== 'add' ||
    start.corresponding ||
    step.corresponding ||
    jumpsTo(loop.body, loop.again)
  )
    return 0;
  const [counter, ...otherTargets] = start.targets;
  const [by, ...otherOperands] = step.operands;
  const [sum, ...otherSums] = step.receivers;
  if (
    !counter ||
    !by ||
    !sum ||
    sum.rounded ||
    otherTargets.length + otherOperands.length + otherSums.length > 0
  )
    return 0;
  const isNumber = (operand: typeof by): boolean => operand.kind === 'literal' && operand.type === 'number';
  if (
    textOf(counter) !== textOf(sum.target) ||
    counter.subscripts.length > 0 ||
    counter.slice ||
    !isNumber(start.source) ||
    !isNumber(by)
  )
    return 0;
  if (Number(textOf(by)) === 0) return 0;
  loop.control = `VARYING ${textOf(counter)} FROM ${sourceTextOf(start.source)} BY ${sourceTextOf(by)} ${loop.control}`;
  loop.body.pop();
  const last = loop.body.at(-1);
  if (last?.kind === 'label') loop.again = (loop.body.pop() as typeof last).mark;
  items.splice(index - 1, 1);
  return -1;
}

/** Returns by how much the loop has moved in its list. */
function shape(items: Item[], index: number, loop: Loop, { isBold, extract }: LoopOptions): number {
  moveEnding(items, index, loop);
  const { body } = loop;
  const at = body.findIndex((item) => exitTest(item, loop));
  if (at < 0) return 0;
  const last = exitTest(body.at(-1), loop);
  if (at > 0 && last && !jumpsTo(body, loop.again)) {
    body.pop();
    loop.control = `WITH TEST AFTER UNTIL ${sourceTextOf(last)}`;
    return 0;
  }
  let priming = body.slice(0, at);
  if (priming.length > LONGEST_PRIMING || priming.some(({ kind }) => kind !== 'call')) {
    const call = extract?.(priming);
    if (!call) return 0;
    priming = [call];
  }
  const rest = body.slice(at + 1);
  // Once the first statements are also last, a jump to the next round must not skip them.
  if (at > 0 && jumpsTo(rest, loop.again) && escapesOf(rest).size > 1) return 0;
  loop.control = `UNTIL ${sourceTextOf(exitTest(body[at], loop) as Condition)}`;
  loop.body = rest;
  if (at === 0) return isBold ? varying(items, index, loop) : 0;
  rest.push({ kind: 'label', mark: loop.again }, ...priming.map((item) => ({ ...item })));
  loop.again = { node: undefined };
  items.splice(index, 0, ...priming);
  return priming.length;
}

export function shapeLoops(items: Item[], options: LoopOptions): void {
  for (let index = 0; index < items.length; index++) {
    const item = items[index] as Item;
    for (const list of listsIn(item)) shapeLoops(list, options);
    if (item.kind === 'loop' && item.control === undefined) index += shape(items, index, item, options);
  }
}
