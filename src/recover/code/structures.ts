import type { Paragraph, FlatStatement } from '../../syntax/cobol/index.js';
import type { RecoveryContext } from '../context.js';
import { operandText, valuesOf } from '../text.js';
import { conditionItems } from './conditions.js';
import { itemAt, type Item } from './items.js';
import type { Node } from './outline.js';

/** How a specific block starts. */
export interface Opening {
  /** Its `open` item, and those that go on with its condition. */
  items: Item[];
  /** Index of the last line that the structure type accounts for. */
  last: number;
}

function jumpTarget(statement: FlatStatement | undefined): string | undefined {
  return statement?.verb === 'GO' && statement.operands.length === 2
    ? statement.operands[1]?.value
    : undefined;
}

/** Where a paragraph that holds nothing but a GO TO goes. */
function exitTarget(paragraph: Paragraph | undefined): string | undefined {
  const [sentence, ...others] = paragraph?.sentences ?? [];
  return others.length === 0 && sentence?.flat.length === 1 ? jumpTarget(sentence.flat[0]) : undefined;
}

/** The IF of a first sentence that reads `IF … NEXT SENTENCE ELSE GO TO target`. */
function guardOf(paragraph: Paragraph | undefined, target: string): FlatStatement | undefined {
  const [test, next, otherwise, jump, ...rest] = paragraph?.sentences[0]?.flat ?? [];
  const fits =
    test?.verb === 'IF' &&
    test.operands.length > 0 &&
    next?.verb === 'NEXT' &&
    otherwise?.verb === 'ELSE' &&
    jumpTarget(jump) === target &&
    rest.length === 0;
  return fits ? test : undefined;
}

function loopOpening(context: RecoveryContext, node: Node): Opening | undefined {
  const [start, step, test] = context.program.paragraphs.slice(node.paragraph, node.paragraph + 3);
  if (!start || step?.name !== `${node.label}-A` || test?.name !== `${node.label}-B`) return undefined;
  const [move, add, check] = [start, step, test].map(({ sentences }) => sentences[0]?.flat[0]);
  if (move?.verb !== 'MOVE' || !add || check?.verb !== 'IF' || check.operands.length !== 3) return undefined;
  const limit = check.operands.find(
    (operand, rank) => rank !== 1 && operand.value !== `J${node.label.slice(1)}R`,
  );
  const [from, to, by] = [move.operands[0], limit, add.operands[0]].map((operand) =>
    operand ? operandText(context, operand) : '',
  );
  const stride = add.verb === 'SUBTRACT' ? ` -${by}` : by === '1' ? '' : ` ${by}`;
  return {
    items: [itemAt(context, start.first, 'open', { condition: `${from} ${to}${stride}` })],
    last: test.sentences[0]?.last ?? test.first,
  };
}

/** Sets a specific block's type from its opening and its -900 paragraph. A -900 that the type does not explain is left to the user. */
export function readOpening(context: RecoveryContext, node: Node, next: Node | undefined): Opening {
  const paragraph = context.program.paragraphs[node.paragraph] as Paragraph;
  const target = exitTarget(node.exit);
  const guard = node.type === 'EL' ? undefined : guardOf(paragraph, `${node.label}-FN`);
  if (guard) {
    const sibling = next && !next.automatic && target === `${next.label}-FN`;
    if (sibling) next.type = 'EL';
    node.type = target === node.label ? 'DW' : 'IT';
    if (node.type === 'IT' && !sibling && target !== `${node.parent?.label}-FN`) node.exit = undefined;
    const items = conditionItems(context, guard, {});
    Object.assign(items[0] ?? {}, { number: itemAt(context, paragraph.first, 'open', {}).number });
    return { items, last: paragraph.sentences[0]?.last ?? paragraph.first };
  }
  const loop = node.type !== 'EL' && target === `${node.label}-A` ? loopOpening(context, node) : undefined;
  if (loop) {
    node.type = 'DO';
    return loop;
  }
  const until =
    node.type !== 'EL' && node.exit?.sentences.length === 1 ? guardOf(node.exit, node.label) : undefined;
  if (until) node.type = 'DU';
  else node.exit = undefined;
  const empty =
    paragraph.sentences.length === 1 && valuesOf(paragraph.sentences[0]?.tokens ?? []) === 'EXIT .';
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
  const [subject] = /^.+? = /.exec(tests[0]?.fields.condition ?? '') ?? [];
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
