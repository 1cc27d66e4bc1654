/** Writes operands and conditions as COBOL. */
import type { Condition, Expression, Label, Literal, Slice } from './expressions.js';
import type { Selection } from './statements.js';

type Node = Expression | Condition | Selection | Label;
type LiteralWriter = (literal: Literal) => string;

const words = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join(' ');

function write(node: Node, literal: LiteralWriter): string {
  const textOf = (inner: Node): string => write(inner, literal);
  const listOf = (items: readonly Expression[]): string =>
    items.length > 0 ? ` (${items.map(textOf).join(', ')})` : '';
  const sliceOf = (slice: Slice | undefined): string =>
    slice ? ` (${textOf(slice.start)}:${slice.length ? textOf(slice.length) : ''})` : '';
  // A condition that was built rather than read can lack the parentheses that it needs.
  const operandText = (condition: Condition, looser: readonly string[]): string =>
    looser.includes(condition.kind) ? `(${textOf(condition)})` : textOf(condition);
  switch (node.kind) {
    case 'reference':
      return [node.name, ...node.qualifiers].join(' OF ') + listOf(node.subscripts) + sliceOf(node.slice);
    case 'label':
      return node.section ? `${node.name} OF ${node.section}` : node.name;
    case 'literal':
      return node.all ? `ALL ${literal(node)}` : literal(node);
    case 'function':
      return `FUNCTION ${node.name}${listOf(node.arguments)}${sliceOf(node.slice)}`;
    case 'register':
      return node.name.startsWith('DFH')
        ? `${node.name}(${textOf(node.operand)})`
        : `${node.name} OF ${textOf(node.operand)}`;
    case 'binary':
      return `${textOf(node.left)} ${node.operator} ${textOf(node.right)}`;
    case 'unary':
      return `${node.operator} ${textOf(node.operand)}`;
    case 'group':
      return `(${textOf(node.inner)})`;
    case 'phrase':
      return node.operands.length === 0 ? node.keyword : words(node.keyword, ...node.operands.map(textOf));
    case 'relation':
      return words(
        node.subject && textOf(node.subject),
        node.negated && 'NOT',
        node.operator,
        textOf(node.object),
      );
    case 'distributed':
      return words(
        node.subject && textOf(node.subject),
        node.negated && 'NOT',
        node.operator,
        `(${textOf(node.objects)})`,
      );
    case 'class':
      return words(textOf(node.subject), node.negated && 'NOT', node.name);
    case 'bare':
      return textOf(node.operand);
    case 'not':
      return `NOT ${operandText(node.condition, ['and', 'or'])}`;
    case 'and':
      return `${operandText(node.left, ['or'])} AND ${operandText(node.right, ['or'])}`;
    case 'or':
      return `${textOf(node.left)} OR ${textOf(node.right)}`;
    case 'parenthesised':
      return `(${textOf(node.condition)})`;
    case 'range':
      return words(node.negated && 'NOT', textOf(node.from), 'THRU', textOf(node.thru));
  }
}

/** In one spelling: upper case, single quotes, ZERO for ZEROS. */
export function textOf(node: Node): string {
  return node.kind === 'phrase' && node.operands.length === 0
    ? node.keyword
    : write(node, ({ value }) => value);
}

/** The same, with each literal as its author wrote it. */
export function sourceTextOf(node: Node): string {
  return write(node, ({ token }) => token.text);
}
