/** What a program's lines hold besides code: comments, comment entries, NOTEs and directives. */
import { isComment, type CobolProgram, type Token } from '../../syntax/cobol/index.js';

export interface Aside {
  /** The index of its line. */
  line: number;
  /** Columns 7-72 of a line that says the same, and stands alone. */
  text: string;
}

/** The tokens as they are written: a COPY statement that was not expanded is several again. */
export function writtenTokens(tokens: readonly Token[]): readonly Token[] {
  if (!tokens.some(({ type }) => type === 'include')) return tokens;
  return tokens.flatMap((token) =>
    token.type === 'include' && token.include ? token.include.tokens : token,
  );
}

/** For each line, the offset in its text at which its code ends; 0 for a line with none. */
function codeEnds({ lines, tokens }: CobolProgram): Uint16Array {
  const ends = new Uint16Array(lines.length);
  const WHOLE_LINE = 0xffff;
  for (const { first, last, column, text } of writtenTokens(tokens))
    if (first === last) ends[first] = Math.min(WHOLE_LINE, column - 7 + text.length);
    else ends.fill(WHOLE_LINE, first, last + 1);
  return ends;
}

/** The asides of a program that was parsed without its copybooks, in order. */
export function asidesOf(program: CobolProgram): Aside[] {
  const ends = codeEnds(program);
  const directives = new Set(program.directives.map(({ first }) => first));
  const asides: Aside[] = [];
  let inIdentification = true;
  let token = 0;
  for (const [line, { text }] of program.lines.entries()) {
    for (; (program.tokens[token]?.first ?? Infinity) <= line; token++)
      if (program.tokens[token]?.value === 'DIVISION')
        inIdentification = program.tokens[token - 1]?.value.startsWith('ID') === true;
    const end = ends[line] as number;
    const rest = text.slice(end).trim();
    const standsAlone =
      isComment(text) || directives.has(line) || (end === 0 && (inIdentification || !text.startsWith(' ')));
    if (standsAlone && text !== '') asides.push({ line, text });
    else if (rest.startsWith('*>') || rest.startsWith('--'))
      asides.push({ line, text: `*    ${rest.slice(2).trim()}`.slice(0, 66).trimEnd() });
    else if (rest !== '' && !text.startsWith('-'))
      asides.push({ line, text: `*${text.slice(Math.max(1, end)).trimEnd()}` });
  }
  return asides;
}
