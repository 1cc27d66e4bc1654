/** What the readers of sentences and entries share. */
import type { Parsed } from '../parser/parser.js';
import type { Template } from '../parser/templates.js';
import type { Span, Token } from './types.js';

/** What the parser refuses to go beyond. Each limit is far above real use. */
export const PARSER_LIMITS = {
  /** Tokens in one statement or entry. */
  statementTokens: 20_000,
  /** Operators and parentheses in one statement. */
  statementOperators: 1500,
  /** Statements inside one another. */
  statementDepth: 500,
  /** Members that include one another, and programs inside one another. */
  memberDepth: 30,
  /** Tokens that COPY and REPLACE may bring into one program. */
  copiedTokens: 5_000_000,
} as const;

/** Why some text has no reading. */
export class Refusal {
  readonly cause: string;

  constructor(
    readonly at: Token,
    cause?: string,
  ) {
    const unclosed = at.type === 'error' && (at.text.startsWith("'") || at.text.startsWith('"'));
    this.cause =
      cause ?? (unclosed ? 'a literal is never closed' : `it goes wrong at ${at.text.slice(0, 30)}`);
  }
}

export function spanOf(tokens: readonly Token[]): Span {
  return { first: tokens[0]?.first ?? 0, last: tokens.at(-1)?.last ?? 0 };
}

/** Tokens as one text, the same whatever their case, spacing and quotes. In SQL a double quote delimits a name. */
export function spelling(tokens: readonly Token[]): string {
  return tokens
    .map(({ type, embedded, text, value }) => (embedded && type === 'literal' ? text : value))
    .join(' ');
}

/** Whether a statement is so long, or has so many operators in a row, that its tree would be too deep to walk. */
function isTooLarge(classes: readonly string[]): boolean {
  if (classes.length <= PARSER_LIMITS.statementOperators) return false;
  const operators = new Set(['AND', 'OR', '+', '-', '*', '/', '**', '&', 'unary', '(', 'subscript', 'slice']);
  return (
    classes.length > PARSER_LIMITS.statementTokens ||
    classes.filter((name) => operators.has(name)).length > PARSER_LIMITS.statementOperators
  );
}

/** The template of one statement or entry. `words` is never empty. */
export function templateOf<T>(
  parse: (classes: readonly string[]) => Parsed<Template<T>>,
  words: readonly Token[],
  classes: readonly string[],
): Template<T> | Refusal {
  if (isTooLarge(classes)) return new Refusal(words[0] as Token, 'it is longer than repac can read');
  const parsed = parse(classes);
  if (parsed.ok) return parsed.value;
  const last = words.at(-1) as Token;
  if (parsed.ambiguous) return new Refusal(words[0] as Token, 'it can be read in more than one way');
  const at = words[parsed.index];
  return at ? new Refusal(at) : new Refusal(last, `something is missing after ${last.text.slice(0, 30)}`);
}
