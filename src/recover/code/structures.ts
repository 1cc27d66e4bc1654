import type { Paragraph, Statement, StatementOf } from '../../syntax/cobol/index.js';
import type { RecoveryContext } from '../context.js';
import { jumpTarget, nameOf, writtenText } from '../text.js';
import { conditionItems } from './conditions.js';
import { itemAt, type Item } from './items.js';
import type { Node } from './outline.js';
import {
  blockCodeOf,
  endLabel,
  loopIndex,
  loopStepLabel,
  loopTestLabel,
} from '../../generate/names/index.js';

/** How a specific block starts. */
export interface Opening {
  /** Its `open` item, and those that go on with its condition. */
  items: Item[];
  /** Index of the last line that the structure type accounts for. */
  last: number;
}

/** The first statement of a paragraph. */
export const firstStatement = (paragraph: Paragraph | undefined): Statement | undefined =>
  paragraph?.sentences[0]?.statements[0];

/** The statement of a paragraph that has no other. */
function onlyStatement(paragraph: Paragraph | undefined): Statement | undefined {
  const [sentence, other] = paragraph?.sentences ?? [];
  return !other && sentence?.statements.length === 1 ? sentence.statements[0] : undefined;
}

export const isPlainExit = (statement: Statement | undefined): boolean =>
  statement?.kind === 'exit' && statement.what === '';

/** The IF of a first sentence that reads `IF … NEXT SENTENCE ELSE GO TO target`. */
function guardOf(paragraph: Paragraph | undefined, target: string): StatementOf<'if'> | undefined {
  const test = firstStatement(paragraph);
  if (test?.kind !== 'if' || test.terminated) return undefined;
  const skips = test.then.length === 1 && test.then[0]?.kind === 'next-sentence';
  return skips && test.else?.length === 1 && jumpTarget(test.else[0]) === target ? test : undefined;
}

function loopOpening(context: RecoveryContext, { label, paragraph }: Node): Opening | undefined {
  const [start, step, test] = context.program.paragraphs.slice(paragraph, paragraph + 3);
  if (!start || step?.name !== loopStepLabel(label) || test?.name !== loopTestLabel(label)) return undefined;
  const [move, add, check] = [start, step, test].map(firstStatement);
  if (move?.kind !== 'move' || (add?.kind !== 'add' && add?.kind !== 'subtract')) return undefined;
  if (check?.kind !== 'if' || check.condition.kind !== 'relation' || check.condition.negated)
    return undefined;
  const { subject, object } = check.condition;
  const limit = nameOf(subject) === loopIndex(blockCodeOf(label)) ? object : subject;
  const by = writtenText(context, add, add.operands[0]);
  const stride = add.kind === 'subtract' ? ` -${by}` : by === '1' ? '' : ` ${by}`;
  const condition = `${writtenText(context, move, move.source)} ${writtenText(context, check, limit)}${stride}`;
  return {
    items: [itemAt(context, start.first, 'open', { condition })],
    last: test.sentences[0]?.last ?? test.first,
  };
}

/** Sets a specific block's type from its opening and its -900 paragraph. A -900 that the type does not explain is left to the user. */
export function readOpening(context: RecoveryContext, node: Node, next: Node | undefined): Opening {
  const paragraph = context.program.paragraphs[node.paragraph] as Paragraph;
  const target = jumpTarget(onlyStatement(node.exit));
  const guard = node.type === 'EL' ? undefined : guardOf(paragraph, endLabel(node.label));
  if (guard) {
    const sibling = next && !next.automatic && target === endLabel(next.label);
    if (sibling) next.type = 'EL';
    node.type = target === node.label ? 'DW' : 'IT';
    if (node.type === 'IT' && !sibling && target !== endLabel(node.parent?.label ?? ''))
      node.exit = undefined;
    const items = conditionItems(context, guard, {});
    Object.assign(items[0] ?? {}, { number: itemAt(context, paragraph.first, 'open', {}).number });
    return { items, last: paragraph.sentences[0]?.last ?? paragraph.first };
  }
  const loop =
    node.type !== 'EL' && target === loopStepLabel(node.label) ? loopOpening(context, node) : undefined;
  if (loop) {
    node.type = 'DO';
    return loop;
  }
  const until =
    node.type !== 'EL' && node.exit?.sentences.length === 1 ? guardOf(node.exit, node.label) : undefined;
  if (until) node.type = 'DU';
  else node.exit = undefined;
  const empty = isPlainExit(onlyStatement(paragraph));
  const ownExit =
    empty &&
    paragraph.last > paragraph.first &&
    context.owner(paragraph.last) !== context.owner(paragraph.first) &&
    context.owner(paragraph.last).kind === 'procedure';
  return {
    items: until ? conditionItems(context, until, {}) : [itemAt(context, paragraph.first, 'open', {})],
    last: empty && !ownExit ? paragraph.last : paragraph.first,
  };
}

/** A block whose IT children all test one variable and then leave it is a CO. Otherwise their -900 paragraphs are the user's. */
export function readCases(
  parent: Node | undefined,
  children: readonly Node[],
  openings: ReadonlyMap<Node, Opening>,
): void {
  const branches = children.filter((child, rank) => child.type === 'IT' && children[rank + 1]?.type !== 'EL');
  if (!branches.some(({ exit }) => exit)) return;
  const tests = children
    .flatMap((child) => (child.type === 'IT' ? (openings.get(child)?.items ?? []) : []))
    .filter(({ stream, fields }) => stream === 'open' || fields.type);
  const condition = tests[0]?.fields.condition ?? '';
  const subject = condition.includes(' = ') ? condition.slice(0, condition.indexOf(' = ') + 3) : '';
  const head = parent?.type === 'BL' && !parent.automatic ? openings.get(parent)?.items[0] : undefined;
  if (
    !parent ||
    !head ||
    !subject ||
    !branches.every(({ exit }) => exit) ||
    !tests.every(({ fields }) => fields.condition?.startsWith(subject))
  ) {
    for (const branch of branches) branch.exit = undefined;
    return;
  }
  parent.type = 'CO';
  head.fields.condition = subject.slice(0, -3);
  for (const { fields } of tests) fields.condition = fields.condition?.slice(subject.length);
}
