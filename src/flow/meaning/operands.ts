/** Keys for operands: texts that are equal when the operands mean the same. */
import type { DataEntry, Expression, Label, Literal, Reference, Slice } from '../../syntax/cobol/index.js';
import { setOf } from '../collections.js';
import type { Names } from '../types.js';
import { declarationOf } from './items.js';

/**
 * How a literal is used, which decides what of its spelling matters.
 * - `written`: all of it. `DISPLAY 01` and `DISPLAY 1` differ.
 * - `number`: only its value, as when it is moved to a numeric item.
 * - `arithmetic`: its value and its decimal places, which set the precision of intermediate results.
 * - `text`: it is padded with blanks, so `' '` is SPACE.
 */
export type Use = 'written' | 'number' | 'arithmetic' | 'text';

const FIGURATIVE = setOf('ZERO SPACE HIGH-VALUE LOW-VALUE QUOTE NULL');

function numberKey(written: string, keepsPlaces: boolean): string {
  const match = /^(?:\+|(-))?0*(\d*)(?:[.,](\d*))?$/.exec(written);
  if (!match) return written;
  const [, sign = '', whole, fraction = ''] = match;
  const places = keepsPlaces ? fraction : fraction.replace(/0+$/, '');
  return `${sign}${whole || '0'}${places && '.'}${places}`;
}

function literalKey({ type, value, all }: Literal, use: Use): string {
  const isNumber = use === 'number' || use === 'arithmetic';
  if (type === 'figurative' && FIGURATIVE.has(value)) return isNumber && value === 'ZERO' ? '0' : value;
  if (type !== 'text')
    return all ? `ALL ${value}` : isNumber ? numberKey(value, use === 'arithmetic') : value;
  if (use === 'text' && /^' +'$/.test(value)) return 'SPACE';
  let key = value.startsWith('X') ? value.toUpperCase() : value;
  // A quote inside a literal must not pass for its end.
  if (key.indexOf("'", key.indexOf("'") + 1) < key.length - 1) key = JSON.stringify(key);
  return all ? `ALL ${key}` : key;
}

/** Qualifiers that are not needed are left out, and those that are needed are given in full. */
function nameKey(reference: Reference, names: Names | undefined): string {
  const { name, qualifiers } = reference;
  if (qualifiers.length === 0) return name;
  const meant = declarationOf(reference, names);
  if (!names || !meant || !('entry' in meant)) return `${name} OF ${qualifiers.join(' OF ')}`;
  if (declarationOf({ ...reference, qualifiers: [] }, names) === meant) return name;
  const path = [name];
  let group: DataEntry | undefined = meant.kind === 'index' ? meant.entry : names.parentOf(meant.entry);
  for (; group; group = names.parentOf(group)) path.push(group.name);
  return [...path, meant.entry.fileName].filter(Boolean).join(' OF ');
}

function sliceKey(slice: Slice | undefined, names: Names | undefined): string {
  if (!slice) return '';
  const length = slice.length ? operandKey(slice.length, names, 'arithmetic') : '';
  return `(${operandKey(slice.start, names, 'arithmetic')}:${length})`;
}

export function listKey(
  operands: readonly (Expression | Label)[],
  names: Names | undefined,
  use: Use,
): string {
  return operands.map((operand) => operandKey(operand, names, use)).join(', ');
}

export function operandKey(node: Expression | Label, names: Names | undefined, use: Use = 'written'): string {
  switch (node.kind) {
    case 'reference': {
      const subscripts =
        node.subscripts.length > 0 ? `(${listKey(node.subscripts, names, 'arithmetic')})` : '';
      return nameKey(node, names) + subscripts + sliceKey(node.slice, names);
    }
    case 'literal':
      return literalKey(node, use);
    case 'label':
      return node.section ? `${node.name} OF ${node.section}` : node.name;
    case 'function':
      return `FUNCTION ${node.name}(${listKey(node.arguments, names, 'written')})${sliceKey(node.slice, names)}`;
    case 'register':
      return `${node.name} OF ${operandKey(node.operand, names)}`;
    case 'binary': {
      // Compilers disagree on how a chain of powers is grouped, so its parentheses stay.
      const sideKey = (side: Expression): string =>
        (node.operator === '**' ? side.kind : '') +
        operandKey(side, names, node.operator === '&' ? 'written' : 'arithmetic');
      return `(${sideKey(node.left)} ${node.operator} ${sideKey(node.right)})`;
    }
    case 'unary':
      return `(${node.operator} ${operandKey(node.operand, names, 'arithmetic')})`;
    case 'group': {
      const inner = operandKey(node.inner, names, 'arithmetic');
      return use === 'arithmetic' || inner.startsWith('(') ? inner : `(${inner})`;
    }
    case 'phrase':
      return `${node.keyword}[${listKey(node.operands, names, use)}]`;
  }
}
