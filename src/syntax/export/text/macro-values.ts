import moo from 'moo';
import grammar from '../../../grammars/export/macro-values.js';
import { createParser, lex } from '../../parser/parser.js';

export interface MacroValue {
  /** E, D or S when the value names a Data Element, a Data Structure or a Segment; else ''. */
  link: string;
  text: string;
}

const parse = createParser<MacroValue[]>(grammar);
const lexers = new Map<string, moo.Lexer>();

function lexerFor(separator: string): moo.Lexer {
  let lexer = lexers.get(separator);
  if (!lexer) {
    const other = `[^\\u${separator.charCodeAt(0).toString(16).padStart(4, '0')}]+`;
    lexer = moo.compile({
      linked: { match: new RegExp(separator === '=' ? '(?!)[^]' : `[EDS]=${other}`), lineBreaks: true },
      text: { match: new RegExp(other), lineBreaks: true },
      separator: { match: /[^]/, lineBreaks: true },
    });
    lexers.set(separator, lexer);
  }
  return lexer;
}

/** The values of one -CP line. A last value that lacks its separator counts too. */
export function parseMacroValues(values: string, separator: string): MacroValue[] {
  const parsed = parse(lex(lexerFor(separator.charAt(0) || '/'), values.trimEnd()));
  return parsed.ok ? parsed.value : [];
}
