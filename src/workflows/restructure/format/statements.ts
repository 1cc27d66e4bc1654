/** The layout of a sentence: a statement a line, indented by its depth. */
import {
  partsOf,
  type Part,
  type Sentence,
  type Statement,
  type Token,
} from '../../../syntax/cobol/index.js';
import {
  AREA_B,
  clausesOf,
  copyLines,
  filled,
  INDENT,
  joined,
  laidOut,
  WIDTH,
  widthOf,
  wordsOf,
  type Word,
} from './wrap.js';

/** Deeper statements are indented no further, so that their words still fit. */
const DEEPEST = AREA_B + 7 * INDENT;

const CONDITION_BREAKS = new Set(['AND', 'OR', 'UNTIL', 'AFTER', 'ALSO']);
const STATEMENT_BREAKS = new Set([
  'TO',
  'FROM',
  'INTO',
  'GIVING',
  'USING',
  'REPLACING',
  'TALLYING',
  'UNTIL',
  'DEPENDING',
  'UPON',
]);
const SQL_BREAKS = new Set([
  'SELECT',
  'INTO',
  'FROM',
  'WHERE',
  'AND',
  'OR',
  'SET',
  'VALUES',
  'ORDER',
  'GROUP',
  'HAVING',
  'UNION',
]);

/** The tokens of each part with the separators among them, and the period with the last. */
export function writtenParts(sentence: Sentence): { part: Part; tokens: Token[] }[] {
  const parts = partsOf(sentence);
  let start = 0;
  return parts.map((part, rank) => {
    const next = parts[rank + 1]?.tokens[0];
    const end = next ? sentence.tokens.indexOf(next, start) : sentence.tokens.length;
    const tokens = sentence.tokens.slice(start, end);
    start = end;
    while (tokens.at(-1)?.type === 'comma') tokens.pop();
    return { part, tokens };
  });
}

/** EXEC and its language, the body with a clause a line, then END-EXEC. */
export function execLines(tokens: readonly Token[], indent: number): string[] {
  const words = wordsOf(tokens);
  if (indent + widthOf(joined(words)) <= WIDTH || words.length < 4)
    return filled(words, indent, indent + INDENT);
  const isSql = words[1]?.value === 'SQL';
  const headLength = isSql ? 2 : 3;
  const body = words.slice(headLength, -1);
  const startsClause = ({ value }: Word, index: number): boolean =>
    isSql && SQL_BREAKS.has(value) && body[index - 1]?.value !== 'DELETE';
  const lines = filled(words.slice(0, headLength), indent, indent + INDENT);
  for (const clause of clausesOf(body, startsClause))
    filled(grouped(clause, indent + 2 * INDENT), indent + INDENT, indent + (isSql ? 2 : 1) * INDENT, lines);
  return filled(words.slice(-1), indent, indent, lines);
}

/** Keeps a name on one line with the parentheses that follow it, where they fit. */
function grouped(words: readonly Word[], indent: number): Word[] {
  const startsGroup = ({ text }: Word): boolean => !text.startsWith('(');
  return clausesOf(words, startsGroup).flatMap((group) => {
    const text = joined(group);
    return indent + widthOf(text) <= WIDTH ? { ...(group[0] as Word), text } : group;
  });
}

function partLines({ statement, role }: Part, tokens: readonly Token[], indent: number): string[] {
  if (tokens[0]?.embedded) return execLines(tokens, indent);
  const isCondition = role === 'when' || statement.kind === 'if' || statement.kind === 'inline-perform';
  const words = wordsOf(tokens);
  if (statement.kind === 'include') return copyLines(words, indent);
  const text = joined(words);
  if (indent + widthOf(text) <= WIDTH) return [' '.repeat(indent) + text];
  const breaks = isCondition ? CONDITION_BREAKS : STATEMENT_BREAKS;
  const hanging = indent + (isCondition ? 3 : INDENT);
  const groups = isCondition ? words : grouped(words, hanging);
  return laidOut(
    groups,
    indent,
    hanging,
    ({ value }, index) =>
      index > 1 && breaks.has(value) && !['THAN', 'TEST'].includes(groups[index - 1]?.value ?? ''),
  );
}

/** The lines of each part of a sentence, with its first and last token. */
export function sentenceLines(sentence: Sentence): { tokens: readonly Token[]; lines: string[] }[] {
  /** Where each statement starts, and where the statements that it holds do. */
  const indents = new Map<Statement | undefined, { own: number; inner: number }>([
    [undefined, { own: 0, inner: AREA_B }],
  ]);
  return writtenParts(sentence).map(({ part, tokens }) => {
    const { role, statement, parent } = part;
    const own =
      role === 'statement' ? (indents.get(parent)?.inner ?? AREA_B) : (indents.get(statement)?.own ?? AREA_B);
    const indent = role === 'when' || role === 'handler' ? own + INDENT : own;
    indents.set(statement, { own, inner: indent + INDENT });
    return { tokens, lines: partLines(part, tokens, Math.min(indent, DEEPEST)) };
  });
}
