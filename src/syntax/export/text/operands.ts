import moo from 'moo';
import grammar from '../../../grammars/export/operands.js';
import { createShapeParser, wordClasses } from '../../parser/shapes.js';
import { createWordLexer, wordEnd, wordStart } from '../../parser/words.js';

const LEXER = moo.compile({
  space: { match: /\s+/, lineBreaks: true },
  literal: /[BGNXZbgnxz]?(?:'[^'\n]*')+(?!')|[BGNXZbgnxz]?(?:"[^"\n]*")+(?!")/,
  piece: /['"].*/,
  open: '(',
  close: ')',
  word: /[^\s'"()]+/,
});

const CLASSES = wordClasses({ qualifier: 'OF IN', prefix: 'ALL FUNCTION CORR CORRESPONDING' });

const lexWord = createWordLexer(LEXER, ({ type = '', text, offset }) => ({
  name: type === 'word' ? (CLASSES.get(text) ?? type) : type,
  offset,
  length: text.length,
}));

const parseShape = createShapeParser<{ first: number; last: number }[]>(grammar);

/** A name with its subscripts and qualifiers, or a literal. */
export interface Operand {
  /** As written; the parts on different lines are joined by a blank. */
  text: string;
  /** Where it ends: the index of the line, and the offset just after it. */
  line: number;
  end: number;
}

/** Cuts the operand fields of a statement's lines into operands; undefined when a bracket or a literal is left open. */
export function parseOperands(lines: readonly string[]): Operand[] | undefined {
  const tokens: { line: number; start: number; end: number }[] = [];
  const classes: string[] = [];
  let previous = '';
  for (let line = 0; line < lines.length; line++) {
    const text = lines[line] as string;
    for (let start = wordStart(text, 0), end; start < text.length; start = wordStart(text, end)) {
      end = wordEnd(text, start);
      for (const { name, offset, length } of lexWord(text, start, end)) {
        if (name === 'space') continue;
        previous = name === 'open' && (previous === 'word' || previous === 'close') ? 'subscript' : name;
        classes.push(previous);
        tokens.push({ line, start: start + offset, end: start + offset + length });
      }
    }
  }
  const parsed = parseShape(classes);
  if (!parsed.ok) return undefined;
  return parsed.value.map(({ first, last }) => {
    const { line: firstLine = 0, start = 0 } = tokens[first] ?? {};
    const { line = 0, end = 0 } = tokens[last] ?? {};
    if (line === firstLine) return { text: (lines[line] as string).slice(start, end), line, end };
    const parts = lines
      .slice(firstLine, line + 1)
      .map((text, index) =>
        text.slice(index === 0 ? start : 0, firstLine + index === line ? end : undefined).trim(),
      );
    return { text: parts.join(' '), line, end };
  });
}

/** The operands' texts, or none when they cannot be read. */
export function operandTexts(lines: readonly string[]): string[] {
  return parseOperands(lines)?.map((operand) => operand.text) ?? [];
}
