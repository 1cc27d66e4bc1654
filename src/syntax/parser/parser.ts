import nearley from 'nearley';
import type { Lexer } from 'moo';

/** What a grammar needs of a token: `%name` matches its type, and "TEXT" its text. */
export interface GrammarToken {
  type?: string | undefined;
  text: string;
}

/** On failure, `index` is the token that does not fit, or the token count when the input stops too early. */
export type Parsed<T> = { ok: true; value: T } | { ok: false; index: number; ambiguous: boolean };

/** Hands nearley tokens that are already cut. */
class TokenFeed {
  index = 0;
  constructor(private readonly tokens: readonly GrammarToken[]) {}
  reset(): void {}
  save(): object {
    return {};
  }
  next(): GrammarToken | undefined {
    return this.tokens[this.index++];
  }
  formatError(): string {
    return '';
  }
}

/** Builds a parser for one grammar. It never throws, and accepts an input only if it has exactly one reading. */
export function createParser<T>(
  rules: nearley.CompiledRules,
  start: string = rules.ParserStart,
): (tokens: readonly GrammarToken[]) => Parsed<T> {
  let grammar: nearley.Grammar | undefined;
  return (tokens) => {
    grammar ??= nearley.Grammar.fromCompiled({ ...rules, ParserStart: start });
    const feed = new TokenFeed(tokens);
    const parser = new nearley.Parser(grammar, { lexer: feed as unknown as nearley.Lexer });
    // nearley's own message walks every state; callers write theirs from the index.
    Object.assign(parser, { reportError: () => '' });
    try {
      parser.feed('');
    } catch {
      return { ok: false, index: Math.min(feed.index - 1, tokens.length), ambiguous: false };
    }
    const results = parser.results as T[];
    if (results.length === 1) return { ok: true, value: results[0] as T };
    return { ok: false, index: tokens.length, ambiguous: results.length > 1 };
  };
}

/** A token of one of the export's small languages. */
export interface TextToken extends GrammarToken {
  offset: number;
}

/** Cuts a text with a moo lexer and drops the tokens of type `space`. The lexer must have a catch-all rule. */
export function lex(lexer: Lexer, text: string): TextToken[] {
  lexer.reset(text);
  const tokens: TextToken[] = [];
  for (let token = lexer.next(); token; token = lexer.next()) {
    if (token.type !== 'space') tokens.push(token);
  }
  return tokens;
}
