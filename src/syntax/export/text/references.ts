import moo from 'moo';
import grammar from '../../../grammars/export/references.js';
import { createParser, lex, type Parsed } from '../../parser/parser.js';

/** What places specific code. Either part can be missing, since a Macro writes them on two lines. */
export interface Annotation {
  /** `*A` before, `*P` after, `*R` instead, `*C` attached; or ''. */
  action: string;
  /** The reference, in the letter case in which it is written. */
  words: string[];
}

const ACTIONS: Readonly<Record<string, string>> = {
  BEFORE: '*A',
  AFTER: '*P',
  REPLACE: '*R',
  ATTACH: '*C',
  A: '*A',
  P: '*P',
  R: '*R',
  C: '*C',
};

const anyCase = (words: string): string => words.replace(/[A-Z]/g, (c) => `[${c}${c.toLowerCase()}]`);

const LEXER = moo.compile({
  space: { match: /[\s"']+/, lineBreaks: true },
  action: new RegExp(anyCase('\\*?ACTION *= *\\*?(?:BEFORE|AFTER|REPLACE|ATTACH|A|P|R|C)(?![^ ])')),
  marker: new RegExp(anyCase('\\*?@(?:BEFORE|AFTER|REPLACE|ATTACH)(?![^ ])')),
  ref: new RegExp(anyCase('\\*?REF *=')),
  word: /[^\s"']+/,
});

const parseField = createParser<Annotation>(grammar, 'field');
const parseComment = createParser<Annotation>(grammar, 'annotation');

function annotationOf(parsed: Parsed<Annotation>): Annotation | undefined {
  if (!parsed.ok) return undefined;
  const { action, words } = parsed.value;
  return {
    action:
      ACTIONS[
        action
          .split(/[=@* ]/)
          .at(-1)
          ?.toUpperCase() ?? ''
      ] ?? '',
    words,
  };
}

/** Reads the condition field of a title line: `CHUP CATA`, or `REF=CHUP CATA` as a Macro has it. */
export function parseReference(field: string): Annotation | undefined {
  return annotationOf(parseField(lex(LEXER, field)));
}

/** Reads a comment that starts with `ACTION=`, `REF=` or `@BEFORE`. Any other comment gives undefined. */
export function parseAnnotation(comment: string): Annotation | undefined {
  return /[=@]/.test(comment) ? annotationOf(parseComment(lex(LEXER, comment))) : undefined;
}
