/** Makes structured code easy to read: EVALUATE for a chain of tests, and new paragraphs for what is too deep or too long. */
import { sourceTextOf, textOf, type Condition } from '../../../syntax/cobol/index.js';
import { ifThen, negated } from './conditions.js';
import {
  escapesOf,
  falls,
  firstStep,
  forEachItem,
  jumpTo,
  listsIn,
  sizeOf,
  type Arm,
  type Block,
  type Item,
  type Mark,
} from './items.js';
import { extracted, type Workshop } from './jumps.js';

/** The most statements that may hold one another. */
const DEEPEST = 4;
/** The lines that the program's first paragraph should fit in. */
const SCREEN = 24;
const LONGEST_IN_OUTLINE = 3;
/** A longer statement gets a paragraph to itself, where it is only part of one. */
const LONGEST_STATEMENT = 40;

/** An IF as it is best written: with no empty first arm, and its arms in the order of the source. */
export function readingOf(block: Block): { condition: Condition; then: Item[]; otherwise: Item[] } {
  const [yes = [], no = []] = block.arms.map(({ body }) => body);
  const condition = block.condition as Condition;
  const [first, second] = [yes, no].map(
    (items) => firstStep(items)?.id ?? (items.length > 0 ? block.step.id : Infinity),
  ) as [number, number];
  return second < first
    ? { condition: negated(condition), then: no, otherwise: yes }
    : { condition, then: yes, otherwise: no };
}

const isIf = (items: readonly Item[]): items is [Block] =>
  items.length === 1 && items[0]?.kind === 'block' && items[0].condition !== undefined;

/** `IF a … ELSE IF b … ELSE …` becomes an EVALUATE: of one field, if each test compares it with a literal. */
function asEvaluate(block: Block): Block | undefined {
  const links: { condition: Condition; line: number; body: Item[] }[] = [];
  let rest: Item[] = [block];
  while (isIf(rest)) {
    const reading = readingOf(rest[0]);
    // The chain can go on in either arm.
    const turns = isIf(reading.then) && reading.otherwise.length > 0 && !isIf(reading.otherwise);
    const { condition, then, otherwise } = turns
      ? { condition: negated(reading.condition), then: reading.otherwise, otherwise: reading.then }
      : reading;
    links.push({ condition, line: rest[0].step.tokens.at(-1)?.last ?? -1, body: then });
    rest = otherwise;
  }
  if (links.length + Number(rest.length > 0) < 3) return undefined;
  const subjects = links.map(({ condition }) =>
    condition.kind === 'relation' &&
    condition.operator === '=' &&
    !condition.negated &&
    condition.subject?.kind === 'reference' &&
    condition.object.kind === 'literal'
      ? textOf(condition.subject)
      : 'TRUE',
  );
  const subject = subjects.every((each) => each === subjects[0]) ? subjects[0] : 'TRUE';
  const arms = links.map(({ condition, line, body }): Arm => {
    const text = `WHEN ${sourceTextOf(subject !== 'TRUE' && condition.kind === 'relation' ? condition.object : condition)}`;
    return { heads: [{ text, line }], optional: false, body };
  });
  arms.push({ heads: [{ text: 'WHEN OTHER', line: -1 }], optional: true, body: rest });
  return { kind: 'block', step: block.step, head: `EVALUATE ${subject}`, arms, isOpen: false };
}

function joinChains(items: Item[]): void {
  for (const [index, item] of items.entries()) {
    if (item.kind === 'block' && item.condition) items[index] = asEvaluate(item) ?? item;
    listsIn(items[index] as Item).forEach(joinChains);
  }
}

function heightOf(items: readonly Item[]): number {
  let height = 0;
  for (const item of items) for (const list of listsIn(item)) height = Math.max(height, 1 + heightOf(list));
  return height;
}

/** An IF that ends a list, as the condition under which its short arm runs, that arm, and the other. */
function lastTest(
  items: readonly Item[],
): { block: Block; condition: Condition; short: Item[]; rest: Item[] } | undefined {
  const block = items.at(-1);
  if (block?.kind !== 'block' || !block.condition) return undefined;
  const [yes = [], no = []] = block.arms.map(({ body }) => body);
  const isYes = sizeOf(yes) <= sizeOf(no);
  const [short, rest] = isYes ? [yes, no] : [no, yes];
  return heightOf(short) > 0
    ? undefined
    : { block, condition: isYes ? block.condition : negated(block.condition), short, rest };
}

/** Three IFs or more, each ending the one before it, become tests that leave the paragraph one after another. */
function leaveEarly(items: Item[], end: Mark): void {
  const tests = [];
  for (let test = lastTest(items); test; test = lastTest(test.rest)) tests.push(test);
  if (tests.length < 3 && heightOf(items.slice(-1)) <= DEEPEST) return;
  for (const { block, condition, short, rest } of tests) {
    // A last test that has nothing to say before it leaves reads better as it is.
    if (short.length === 0 && heightOf(rest) === 0) return;
    items[items.length - 1] = ifThen(block, condition, falls(short) ? [...short, jumpTo(end)] : short);
    for (const item of rest) items.push(item);
  }
}

/** Replaces each run of items that passes the tests, and that no jump leaves, with a PERFORM of it. */
function extractRuns(
  items: Item[],
  joins: (item: Item) => boolean,
  isWanted: (run: Item[]) => boolean,
  suffix: string,
  workshop: Workshop,
): void {
  const isFree = (item: Item | undefined): boolean =>
    item !== undefined && item.kind !== 'label' && escapesOf([item]).size === 0 && joins(item);
  for (let start = 0; start < items.length; start++) {
    let stop = start;
    while (isFree(items[stop]) && (stop === start || !startsAtLabel(items[stop] as Item, suffix))) stop++;
    const run = items.slice(start, stop);
    const call = run.length > 0 && isWanted(run) ? extracted(run, undefined, suffix, workshop) : undefined;
    if (call) items.splice(start, run.length, call);
    else start = Math.max(start, stop - 1);
  }
}

const startsAtLabel = (item: Item, suffix: string): boolean =>
  suffix === '' && 'step' in item && item.step.label !== undefined;

function splitDeep(items: Item[], depth: number, workshop: Workshop): void {
  if (depth + heightOf(items) <= DEEPEST) return;
  if (depth >= 2)
    extractRuns(
      items,
      () => true,
      (run) => depth + heightOf(run) > DEEPEST,
      'DETAIL',
      workshop,
    );
  for (const item of items) for (const list of listsIn(item)) splitDeep(list, depth + 1, workshop);
}

/** Leaves in the first paragraph its PERFORMs, its loops and little else. */
function shorten(items: Item[], workshop: Workshop): void {
  const isPlain = (item: Item): boolean =>
    item.kind !== 'call' && !(item.kind === 'loop' && item.body.some(({ kind }) => kind === 'call'));
  extractRuns(items, isPlain, (run) => sizeOf(run) > LONGEST_IN_OUTLINE, '', workshop);
  for (const item of items) for (const list of listsIn(item)) shorten(list, workshop);
}

/** Takes out of a paragraph each statement of more than `longest` lines, innermost first. */
function splitLong(items: Item[], longest: number, isWhole: boolean, workshop: Workshop): void {
  for (const [index, item] of items.entries()) {
    if (sizeOf([item]) <= longest) continue;
    const isAll = isWhole && items.length === 1;
    for (const list of listsIn(item))
      splitLong(
        list,
        longest,
        isAll && listsIn(item).filter(({ length }) => length > 0).length === 1,
        workshop,
      );
    if (!isAll && sizeOf([item]) > longest)
      items[index] =
        extracted(
          [item],
          undefined,
          item.kind === 'loop' ? 'LOOP' : listsIn(item).length > 2 ? 'CASES' : 'PART',
          workshop,
        ) ?? item;
  }
}

/** Polishes a paragraph, and those that were cut out of it. */
export function polish(
  items: Item[],
  end: Mark | undefined,
  workshop: Workshop,
  isOutline = false,
  done = new Set<object>(),
): void {
  joinChains(items);
  if (end && workshop.dialect === 'enterprise') leaveEarly(items, end);
  if (isOutline && sizeOf(items) > SCREEN) shorten(items, workshop);
  splitLong(
    items,
    isOutline && sizeOf(items) > SCREEN ? SCREEN - LONGEST_IN_OUTLINE : LONGEST_STATEMENT,
    true,
    workshop,
  );
  splitDeep(items, 0, workshop);
  forEachItem(items, (item) => {
    if (item.kind !== 'call' || !('body' in item.callee) || done.has(item.callee)) return;
    done.add(item.callee);
    polish(item.callee.body, item.callee.end, workshop, false, done);
  });
}
