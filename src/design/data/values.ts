import { operandTexts } from '../../syntax/export/text/operands.js';
import type { Scope, ValueLine } from '../model/index.js';
import { elementLineage } from './elements.js';

/** The -D lines that give the values a Data Element may take: its own, or else its parent's. */
export function allowedValues(element: string, scope: Scope): ValueLine[] {
  const listed = elementLineage(element, scope).map(({ values }) =>
    values.filter(({ type, value }) => type === '' && value.trim() !== ''),
  );
  return listed.find((lines) => lines.length > 0) ?? [];
}

const FIGURATIVE = /^(?:ZERO(?:E?S)?|(?:SPACE|(?:HIGH|LOW)-VALUE)S?)$/;

/**
 * The COBOL condition under which an item has the value of a -D line: one value, or two that bound a range, as
 * `(1 12)` or `'A' 'F'`. A value with no quotes gets `quote` unless the item is numeric.
 */
export function valueCondition(value: string, item: string, numeric: boolean, quote: string): string {
  const bare = value.trim().replace(/^\((.*)\)$/, '$1');
  const operands = operandTexts([bare]).filter((word) => !/^(?:THRU|THROUGH|TO|-)$/.test(word));
  const written = (text: string): string => {
    const quoted = /^['"]/.test(text);
    if (numeric) return quoted && /^.[+-]?\d+.$/.test(text) ? text.slice(1, -1) : text;
    return quoted || FIGURATIVE.test(text) ? text : quote + text.replaceAll(quote, quote + quote) + quote;
  };
  const [low = bare, high, extra] = operands;
  if (high === undefined || extra !== undefined)
    return `${item} = ${written(high === undefined ? low : bare)}`;
  return `(${item} NOT < ${written(low)} AND NOT > ${written(high)})`;
}
