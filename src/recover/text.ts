import { cutAtLiteral } from '../generate/parts.js';
import { tokenize, type Operand, type Token } from '../syntax/cobol/index.js';
import type { RecoveryContext } from './context.js';

/** The indexes from `first` to `last`. */
export function range(first: number, last: number): number[] {
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, offset) => first + offset);
}

/** Undoes the formatted layout: one blank between words, up to the first literal of each line. */
export function squeeze(texts: readonly string[]): string {
  return texts
    .map(cutAtLiteral)
    .flatMap(({ words, tail }) => (tail ? [...words, tail] : words))
    .join(' ');
}

/** An operand as it is written. */
export function operandText(context: RecoveryContext, { tokens }: Pick<Operand, 'tokens'>): string {
  const [first, last] = [tokens[0], tokens.at(-1)];
  if (!first || !last) return '';
  if (first.first !== last.last) return tokens.map(({ text }) => text).join(' ');
  return context.text(first.first).slice(first.column - 7, last.column - 7 + last.text.length);
}

export function valuesOf(tokens: readonly Token[]): string {
  return tokens.map(({ value }) => value).join(' ');
}

/** The code of some lines, whatever their layout. */
export function codeOf(lines: readonly { text: string }[]): string {
  return valuesOf(tokenize(lines));
}
