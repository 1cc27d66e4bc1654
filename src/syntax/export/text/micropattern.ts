import moo from 'moo';
import grammar from '../../../grammars/export/micropattern.js';
import { createParser, lex } from '../../parser/parser.js';

export interface Parameters {
  /** Those written `KEY=value` or `KEY: value`. */
  named: Record<string, string>;
  operands: string[];
}

export interface Micropattern extends Parameters {
  name: string;
}

const LEXER = moo.compile({
  space: { match: /\s+/, lineBreaks: true },
  opener: /[!{]/,
  closer: /\*?\}/,
  setting: /[A-Za-z]+=(?:"[^"\n]*"|[^\s"]*)/,
  label: /[A-Z]+:/,
  string: /"[^"\n]*"/,
  word: /\S+/,
});

const parseCall = createParser<Micropattern>(grammar, 'call');
const parseList = createParser<Parameters>(grammar, 'parameters');

/** Reads the text that follows the star of a comment line: `!WF DSL=GD`, or `{WF DSL=GD` as RPP wrote it up to 8.5. */
export function parseMicropattern(comment: string): Micropattern | undefined {
  if (!comment.startsWith('!') && !comment.startsWith('{')) return undefined;
  const parsed = parseCall(lex(LEXER, comment));
  return parsed.ok ? parsed.value : undefined;
}

export function parseParameters(text: string): Parameters | undefined {
  const parsed = parseList(lex(LEXER, text));
  return parsed.ok ? parsed.value : undefined;
}
