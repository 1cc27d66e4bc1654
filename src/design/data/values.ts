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

/** The two values of a range, and whether each belongs to it. */
export interface ValueRange {
  low: string;
  high: string;
  includesLow: boolean;
  includesHigh: boolean;
}

const operandsOf = (text: string): string[] =>
  operandTexts([text]).filter((word) => !['THRU', 'THROUGH', 'TO', '-'].includes(word));

/** Reads `(1 12)` or `'A' 'F'`. A reversed parenthesis leaves its bound out, so `)0 100)` starts above 0. */
export function parseRange(value: string): ValueRange | undefined {
  const [, opening = '(', inner = value, closing = ')'] = /^([()])(.*)([()])$/.exec(value.trim()) ?? [];
  const [low, high, extra] = operandsOf(inner.trim());
  if (low === undefined || high === undefined || extra !== undefined) return undefined;
  return { low, high, includesLow: opening === '(', includesHigh: closing === ')' };
}

/** A range as a -D line holds it. */
export function rangeText({ low, high, includesLow, includesHigh }: ValueRange): string {
  return `${includesLow ? '(' : ')'}${low} ${high}${includesHigh ? ')' : '('}`;
}

/**
 * The COBOL condition under which an item has the value of a -D line, which is one value or a range.
 * A value with no quotes gets `quote` unless the item is numeric.
 */
export function valueCondition(value: string, item: string, numeric: boolean, quote: string): string {
  const written = (text: string): string => {
    const quoted = /^['"]/.test(text);
    if (numeric) return quoted && /^.[+-]?\d+.$/.test(text) ? text.slice(1, -1) : text;
    return quoted || FIGURATIVE.test(text) ? text : quote + text.replaceAll(quote, quote + quote) + quote;
  };
  const range = parseRange(value);
  if (range) {
    const low = `${range.includesLow ? 'NOT <' : '>'} ${written(range.low)}`;
    const high = `${range.includesHigh ? 'NOT >' : '<'} ${written(range.high)}`;
    return `(${item} ${low} AND ${high})`;
  }
  const bare = value.trim().replace(/^\((.*)\)$/, '$1');
  const [only = bare, second] = operandsOf(bare);
  return `${item} = ${written(second === undefined ? only : bare)}`;
}
