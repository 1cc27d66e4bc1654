import { isComment, type Token } from '../../syntax/cobol/index.js';
import { INDENTS } from '../../generate/sql/exec.js';
import { parseSqlTerms, sqlTokens, type SqlTerm } from '../../syntax/sql/clauses.js';
import { groupBy } from '../../design/model/index.js';
import type { StandardAccess } from '../../design/sql/customizations.js';
import { remembered } from '../../design/sql/terms.js';
import type { RecoveryContext } from '../context.js';
import { range } from '../text.js';

/** An EXEC SQL block of the program. */
export interface FoundSql {
  first: number;
  last: number;
  tokens: readonly Token[];
  verb: string;
  /** The cursor that it declares, opens, reads or closes, or ''. */
  cursor: string;
  /** What stands between EXEC SQL and END-EXEC, line by line. */
  texts: string[];
  /** The lines as they stand, when they are laid out as repac lays them out. */
  layout: string[] | undefined;
}

/** The standard access that a verb suggests. */
export const VERB_ACCESSES: Readonly<Record<string, StandardAccess>> = {
  SELECT: 'R',
  INSERT: 'W',
  UPDATE: 'RW',
  DELETE: 'D',
  DECLARE: 'DC',
  OPEN: 'P',
  FETCH: 'RN',
  CLOSE: 'CL',
};

const indentOf = (text: string): number => text.length - text.trimStart().length;

function cursorOf(words: readonly string[]): string {
  const [verb = '', second = ''] = words;
  if (verb === 'FETCH')
    return words[(words.includes('INTO') ? words.indexOf('INTO') : words.length) - 1] ?? '';
  return verb === 'OPEN' || verb === 'CLOSE' || (verb === 'DECLARE' && words.includes('CURSOR'))
    ? second
    : '';
}

/** The tokens of one line as text, up to an SQL comment. */
function lineText(tokens: readonly Token[]): string {
  let text = '';
  let end = 0;
  for (const token of tokens) {
    if (token.text.startsWith('-') && text.endsWith('-') && token.column === end)
      return text.slice(0, -1).trimEnd();
    text += (text && token.column !== end ? ' ' : '') + token.text;
    end = token.column + token.text.length;
  }
  return text;
}

function foundSql(context: RecoveryContext, block: readonly Token[]): FoundSql {
  const [first, last] = [block[0]?.first ?? 0, block.at(-1)?.last ?? 0];
  const inner = block.slice(2, -1);
  const rows = [...groupBy(inner, (token) => token.first)].map(([line, tokens]) => ({
    raw: context.text(line),
    text: lineText(tokens),
  }));
  const indents: readonly number[] = Object.values(INDENTS);
  const ownSkeleton = (context.entry('ACCESS-AREA') ?? context.paragraph('F9099-ITER-FN')) !== undefined;
  const own =
    context.text(first) === `${' '.repeat(INDENTS.block)}EXEC SQL` &&
    indentOf(rows[0]?.raw ?? '') === INDENTS.keyword &&
    rows.every(({ raw }) => indents.includes(indentOf(raw))) &&
    ownSkeleton;
  const texts: string[] = [];
  const layout: string[] = [];
  for (const { raw, text } of rows) {
    const wrapped = own && (indentOf(raw) === INDENTS.wrapped || indentOf(raw) === INDENTS.block);
    texts.push(wrapped ? `${texts.pop() ?? ''} ${text}` : text);
    layout.push(wrapped ? `${layout.pop() ?? ''}\n${raw}` : raw);
  }
  const words = inner.map(({ value }) => value);
  return {
    first,
    last,
    tokens: block,
    verb: words[0] ?? '',
    cursor: cursorOf(words),
    texts,
    layout: own ? layout : undefined,
  };
}

const known = new WeakMap<RecoveryContext, FoundSql[]>();

/** Every EXEC SQL block, in order. */
export function sqlBlocks(context: RecoveryContext): readonly FoundSql[] {
  let found = known.get(context);
  if (found) return found;
  known.set(context, (found = []));
  const { tokens } = context.program;
  let start = -1;
  for (const [index, { embedded, value }] of tokens.entries()) {
    if (!embedded) continue;
    if (value === 'EXEC') start = tokens[index + 1]?.value === 'SQL' ? index : -1;
    if (value === 'END-EXEC' && start >= 0) found.push(foundSql(context, tokens.slice(start, index + 1)));
  }
  return found;
}

/** Reports the lines of a generated statement that were written by hand, and leaves them out unless edits are kept. */
export function withoutEdits(context: RecoveryContext, found: FoundSql): FoundSql {
  const left = range(found.first + 1, found.last - 1).filter(
    (line) =>
      context.owner(line).kind === 'edit' && !isComment(context.text(line)) && !context.admitsEdit(line),
  );
  if (left.length === 0) return found;
  return foundSql(
    context,
    found.tokens.filter(({ first }) => !left.includes(first)),
  );
}

/** Whether a line's tag gives it to a -P, -W or -B line or to a Macro of the user's. */
export function isUsers(context: RecoveryContext, line: number): boolean {
  const owner = context.owner(line);
  return owner.kind === 'macro'
    ? !owner.macro.endsWith('80EX')
    : ['procedure', 'work', 'beginning'].includes(owner.kind);
}

export function termsOf(texts: readonly string[]): SqlTerm[] {
  const parsed = parseSqlTerms(texts);
  return parsed.ok ? parsed.value : [];
}

const wordsOfLine = remembered((line) =>
  sqlTokens([line]).flatMap(({ type, text }) =>
    type === 'end' ? [] : type === 'literal' ? text : text.toUpperCase(),
  ),
);

/** The words of some SQL, whatever its layout and the case of its names. */
export function sqlWords(texts: readonly string[]): string[] {
  return texts.flatMap((text) => wordsOfLine(text));
}
