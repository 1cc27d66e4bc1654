import { cutAtLiteral } from '../generate/parts.js';
import { textOf, tokenize, type Expression, type Statement, type Token } from '../syntax/cobol/index.js';
import type { RecoveryContext } from './context.js';

/** The indexes from `first` to `last`. */
export function range(first: number, last: number): number[] {
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, offset) => first + offset);
}

/** Numbers as runs, in order. */
export function rangesOf(numbers: Iterable<number>): { first: number; last: number }[] {
  const ranges: { first: number; last: number }[] = [];
  for (const number of [...new Set(numbers)].sort((a, b) => a - b)) {
    const previous = ranges.at(-1);
    if (previous?.last === number - 1) previous.last = number;
    else ranges.push({ first: number, last: number });
  }
  return ranges;
}

/** Undoes the formatted layout: one blank between words, up to the first literal of each line. */
export function squeeze(texts: readonly string[]): string {
  return texts
    .map(cutAtLiteral)
    .flatMap(({ words, tail }) => (tail ? [...words, tail] : words))
    .join(' ');
}

/** Some tokens as they are written. */
export function operandText(context: RecoveryContext, { tokens }: { tokens: readonly Token[] }): string {
  const [first, last] = [tokens[0], tokens.at(-1)];
  if (!first || !last) return '';
  if (first.first !== last.last) return tokens.map(({ text }) => text).join(' ');
  return context.text(first.first).slice(first.column - 7, last.column - 7 + last.text.length);
}

/** An operand of a statement as it is written, blanks and letter case included. */
export function writtenText(
  context: RecoveryContext,
  { tokens }: Pick<Statement, 'tokens'>,
  operand: Expression | undefined,
): string {
  if (!operand) return '';
  const rank =
    operand.kind === 'reference' || operand.kind === 'literal' ? tokens.indexOf(operand.token) : -1;
  if (rank < 0) return textOf(operand);
  if (operand.kind !== 'reference')
    return operandText(context, {
      tokens: tokens.slice(rank - Number(operand.kind === 'literal' && operand.all), rank + 1),
    });
  let end = rank + 1 + 2 * operand.qualifiers.length;
  let brackets = Number(operand.subscripts.length > 0) + Number(operand.slice !== undefined);
  for (let depth = 0; brackets > 0 && end < tokens.length; end++) {
    const { type } = tokens[end] as Token;
    if (type === 'open') depth++;
    else if (type === 'close' && --depth === 0) brackets--;
  }
  return operandText(context, { tokens: tokens.slice(rank, end) });
}

/** The name of an operand that is a data item, without qualifiers or subscripts; else ''. */
export function nameOf(operand: Expression | undefined): string {
  return operand?.kind === 'reference' ? operand.name : '';
}

/** Where a statement goes, if it is a plain GO TO. */
export function jumpTarget(statement: Statement | undefined): string | undefined {
  return statement?.kind === 'go-to' && !statement.depending ? statement.targets[0]?.name : undefined;
}

/** The word of a line that starts at or after an offset, in upper case and without its period, and where it ends. */
export function wordAt(text: string, from = 1): { word: string; end: number } {
  let start = from;
  while (text.charCodeAt(start) === 32) start++;
  let end = start;
  while (end < text.length && text.charCodeAt(end) !== 32 && text.charAt(end) !== '.') end++;
  return { word: text.slice(start, end).toUpperCase(), end };
}

export const withoutPeriod = (text: string): string => (text.endsWith('.') ? text.slice(0, -1) : text);

export function valuesOf(tokens: readonly Token[]): string {
  return tokens.map(({ value }) => value).join(' ');
}

/** The code of some lines, whatever their layout. */
export function codeOf(lines: readonly { text: string }[]): string {
  return valuesOf(tokenize(lines));
}
