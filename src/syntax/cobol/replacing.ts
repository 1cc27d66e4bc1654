/** The REPLACING phrase of COPY, and the REPLACE statement. Both work on words as they are written, not on meaning. */
import { lexerFor } from './lexer.js';
import { PARSER_LIMITS } from './reading.js';
import type { Token, TokenType } from './types.js';

export interface Replacement {
  /** Without separator commas, which match nothing. */
  from: Token[];
  to: Token[];
  /** Set when only the start or the end of a word is replaced. */
  part?: 'LEADING' | 'TRAILING';
}

/** Thrown when copying and replacing would give more text than any program has. */
export class TooMuchText extends Error {}

/** Reads the operands of `a BY b c BY d …`, from one index up to the period that ends them. */
class OperandReader {
  constructor(
    private readonly tokens: readonly Token[],
    public index: number,
  ) {}

  get next(): Token | undefined {
    while (this.tokens[this.index]?.type === 'comma') this.index++;
    return this.tokens[this.index];
  }

  take(...words: string[]): string | undefined {
    const value = this.next?.value ?? '';
    if (!words.includes(value)) return undefined;
    this.index++;
    return value;
  }

  /** Pseudo-text between `==`, or a literal, or a name with its qualifiers and subscripts. */
  operand(): Token[] | undefined {
    const { tokens } = this;
    if (this.take('==')) {
      const start = this.index;
      while (this.index < tokens.length && tokens[this.index]?.value !== '==') this.index++;
      return this.index < tokens.length ? tokens.slice(start, this.index++) : undefined;
    }
    if (!this.next || this.next.type === 'period') return undefined;
    const start = this.index++;
    while (
      tokens[this.index]?.touches &&
      !['period', 'comma', 'open'].includes(tokens[this.index]?.type ?? '')
    )
      this.index++;
    while (this.take('OF', 'IN')) this.index++;
    for (
      let depth = 0;
      this.next && this.next.value !== '.' && (depth > 0 || this.next.type === 'open');
      this.index++
    )
      depth += Number(this.next.type === 'open') - Number(this.next.type === 'close');
    return tokens.slice(start, this.index).filter(({ type }) => type !== 'comma');
  }
}

/** `end` is the index of the closing period. Undefined when the operands are not well formed. */
export function readReplacements(
  tokens: readonly Token[],
  from: number,
): { replacements: Replacement[]; end: number } | undefined {
  const reader = new OperandReader(tokens, from);
  const replacements: Replacement[] = [];
  do {
    const part = (tokens[reader.index + 1]?.value === '==' &&
      reader.take('LEADING', 'TRAILING')) as Replacement['part'];
    const words = reader.operand()?.filter(({ type }) => type !== 'comma');
    const to = reader.take('BY') ? reader.operand() : undefined;
    if (!words?.length || !to) return undefined;
    replacements.push({ from: words, to, ...(part && { part }) });
  } while (reader.next && reader.next.type !== 'period');
  return reader.next ? { replacements, end: reader.index } : undefined;
}

/** The index after the words that match at `start`, or -1. */
function matchEnd(tokens: readonly Token[], start: number, words: readonly Token[]): number {
  let index = start;
  for (const word of words) {
    while (index > start && tokens[index]?.type === 'comma') index++;
    if (tokens[index++]?.value !== word.value) return -1;
  }
  return index;
}

const textOf = (tokens: readonly Token[]): string => tokens.map(({ text }) => text).join('');

function withPartReplaced({ type, text, value }: Token, { from, to, part }: Replacement): string | undefined {
  const old = textOf(from).toUpperCase();
  if (type !== 'word' || !(part === 'LEADING' ? value.startsWith(old) : value.endsWith(old)))
    return undefined;
  return part === 'LEADING' ? textOf(to) + text.slice(old.length) : text.slice(0, -old.length) + textOf(to);
}

/** Applies replacements to tokens. What a replacement gives is not looked at again. */
class Replacer {
  readonly result: Token[] = [];
  /** The indexes in `result` at which new text meets old. */
  private readonly seams = new Set<number>();

  constructor(
    tokens: readonly Token[],
    private readonly replacements: readonly Replacement[],
  ) {
    let detaches = false;
    for (let index = 0; index < tokens.length;) {
      const token = tokens[index] as Token;
      const count = this.result.length;
      const end = this.replaceAt(tokens, index);
      if (end < 0) this.result.push(detaches ? { ...token, touches: false } : token);
      else this.seams.add(count).add(this.result.length);
      detaches = this.result.length === count && (detaches || !token.touches);
      index = Math.max(end, index + 1);
      if (this.result.length > PARSER_LIMITS.copiedTokens) throw new TooMuchText();
    }
  }

  private replaceAt(tokens: readonly Token[], index: number): number {
    const token = tokens[index] as Token;
    for (const replacement of this.replacements) {
      const text = replacement.part && withPartReplaced(token, replacement);
      if (text) this.result.push({ ...token, text });
      if (text !== undefined) return index + 1;
      const end = replacement.part ? -1 : matchEnd(tokens, index, replacement.from);
      if (end < 0) continue;
      const { last } = tokens[end - 1] as Token;
      for (const [rank, { type, text, value, touches }] of replacement.to.entries())
        this.result.push({
          ...token,
          type,
          text,
          value,
          last,
          touches: (rank === 0 ? token.touches : touches) === true,
        });
      return end;
    }
    return -1;
  }

  /** Cuts again each word in which new text touches old: `:TAG:-NAME` has become the one name `WS-NAME`. */
  relexed(decimalComma: boolean): Token[] {
    const { result, seams } = this;
    const tokens: Token[] = [];
    for (let start = 0, end = 1; start < result.length; start = end++) {
      let isChanged = seams.has(start) && seams.has(start + 1);
      for (; result[end]?.touches; end++) isChanged ||= seams.has(end);
      const word = result.slice(start, end);
      const text = isChanged && word.every(({ type }) => type !== 'include') ? textOf(word) : undefined;
      if (text === undefined) tokens.push(...word);
      else
        for (const { type, text: piece, value, offset } of lexerFor(decimalComma)(text, 0, text.length))
          if (type !== 'comment')
            tokens.push({
              ...(word[0] as Token),
              type: type as TokenType,
              text: piece,
              value,
              touches: offset > 0,
            });
    }
    return tokens;
  }
}

export function replaced(
  tokens: Token[],
  replacements: readonly Replacement[],
  decimalComma: boolean,
): Token[] {
  return replacements.length === 0 ? tokens : new Replacer(tokens, replacements).relexed(decimalComma);
}
