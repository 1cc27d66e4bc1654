import moo from 'moo';
import grammar from '../../../grammars/export/options.js';
import { createParser, lex } from '../../parser/parser.js';

/** An option as typed. `value` is undefined without an equals sign, and '' when nothing follows it. */
export interface WrittenOption {
  name: string;
  value: string | undefined;
}

export interface ParsedOptions {
  /** After a problem, the options that stand before it. */
  options: WrittenOption[];
  problem?: string;
}

const lexer = moo.compile({
  space: { match: /[\s,;]+/, lineBreaks: true },
  equals: '=',
  name: /[^\s,;=]+(?= *=)/,
  word: /[^\s,;=]+/,
});

const parse = createParser<WrittenOption[]>(grammar);

/** Reads `PACSQL SQA ACCESERR=005`: options set apart by blanks, each with or without a value. */
export function parseOptions(text: string): ParsedOptions {
  const tokens = lex(lexer, text);
  const parsed = parse(tokens);
  if (parsed.ok) return { options: parsed.value };
  const before = parse(tokens.slice(0, parsed.index));
  const column = (tokens[parsed.index]?.offset ?? text.length) + 1;
  return {
    options: before.ok ? before.value.filter(({ value }) => value !== '') : [],
    problem: `the equals sign at position ${column} has no option name before it`,
  };
}
