import moo from 'moo';
import grammar from '../../grammars/sql/clauses.js';
import { createParser, lex } from '../parser/parser.js';
import { LIMITS } from '../../source/limits.js';

export const SQL_KEYWORDS = ['ACCESS', 'COLUMN', 'FROM', 'ORDER', 'PARAM', 'WHERE'] as const;
export type SqlKeyword = (typeof SQL_KEYWORDS)[number];

/** A piece of SQL. `column` is `SQL-element`, `host` is `:-element`, `variable` is `:name`, `end` closes a line. */
export interface SqlTerm {
  type: 'word' | 'column' | 'host' | 'variable' | 'literal' | 'sign' | 'comma' | 'end' | 'group';
  text: string;
  /** Whether a blank or a line start stands before it. */
  spaced: boolean;
  /** The index of its line. */
  line: number;
  /** What a group holds between its parentheses. */
  terms?: SqlTerm[];
}

export interface SqlClause {
  keyword: SqlKeyword;
  /** With ADD, the clause completes the standard one instead of replacing it. */
  adds: boolean;
  terms: SqlTerm[];
  line: number;
}

export interface WrittenAccess {
  /** The words after `SQL`. */
  codes: string[];
  /** What stands before the first keyword. */
  text: SqlTerm[];
  clauses: SqlClause[];
}

export type SqlParsed<T> = { ok: true; value: T } | { ok: false; line: number; problem: string };

type Token = Omit<SqlTerm, 'type'> & { type: string };

const NAME = '[A-Za-z0-9_#@$£]+';

const LEXER = moo.compile({
  space: { match: /\s+/, lineBreaks: true },
  literal: /[XxGgNn]?(?:'(?:[^'\n]|'')*'|"(?:[^"\n]|"")*")/,
  quote: /['"]/,
  column: new RegExp(`[Ss][Qq][Ll]-${NAME}`),
  host: new RegExp(`:-${NAME}`),
  variable: new RegExp(`:${NAME}(?:[-.]+${NAME})*`),
  word: new RegExp(`${NAME}(?:-(?![Ss][Qq][Ll]-)${NAME})*`),
  open: '(',
  close: ')',
  comma: ',',
  sign: /[<>!^¬]=|<>|\|\||::|\S/,
});

const MAX_SQL_NESTING = 100;

/** The tokens of some lines of SQL, each line closed by an `end`. */
export function sqlTokens(lines: readonly string[]): Token[] {
  return lines.flatMap((text, line) => [
    ...lex(LEXER, text).map((token) => ({
      type: token.type ?? 'sign',
      text: token.text,
      spaced: token.offset === 0 || /\s/.test(text.charAt(token.offset - 1)),
      line,
    })),
    { type: 'end', text: '', spaced: false, line },
  ]);
}

export function isAccessHeader(text: string): boolean {
  return /^\s*SQL(?:\s|$)/i.test(text);
}

function isWord(token: Token | undefined, words: readonly string[]): token is Token {
  return token?.type === 'word' && words.includes(token.text.toUpperCase());
}

function markKeywords(tokens: Token[]): void {
  let depth = 0;
  tokens.forEach((token, index) => {
    if (token.type === 'open') depth++;
    if (token.type === 'close') depth--;
    if (depth > 0 || tokens[index - 1]?.type !== 'end') return;
    const pair = tokens.slice(index, index + 2);
    const [keyword, add] = isWord(pair[0], ['ADD']) ? pair.reverse() : pair;
    if (!isWord(keyword, SQL_KEYWORDS)) return;
    keyword.type = 'keyword';
    if (isWord(add, ['ADD'])) add.type = add === token ? 'add' : 'added';
  });
}

const PROBLEMS: Readonly<Record<string, string>> = {
  quote: 'a literal is not closed on its line',
  close: 'a closing parenthesis has no opening one',
  code: 'SQL takes at most two access codes and a method name',
  end: 'SQL must be followed by an access code',
};

function parseWith<T>(parse: ReturnType<typeof createParser<T>>, tokens: Token[]): SqlParsed<T> {
  const open: Token[] = [];
  for (const token of tokens) {
    if (token.type === 'close') open.pop();
    if (token.type === 'open' && open.push(token) > MAX_SQL_NESTING)
      return { ok: false, line: token.line, problem: `parentheses nest more than ${MAX_SQL_NESTING} deep` };
  }
  if (tokens.length > LIMITS.sqlTokens)
    return { ok: false, line: 0, problem: `it has more than ${LIMITS.sqlTokens} words` };
  const parsed = parse(tokens);
  if (parsed.ok) return parsed;
  const token = tokens[parsed.index];
  return token
    ? { ok: false, line: token.line, problem: PROBLEMS[token.type] ?? `${token.text} is not expected here` }
    : { ok: false, line: open.at(-1)?.line ?? 0, problem: 'a parenthesis is not closed' };
}

const accessParser = createParser<WrittenAccess>(grammar, 'access');
const termsParser = createParser<SqlTerm[]>(grammar, 'terms');

/** Reads one access: its `SQL` line and the lines that follow, up to the next one. */
export function parseSqlAccess([header = '', ...lines]: readonly string[]): SqlParsed<WrittenAccess> {
  const words = header.trim().toUpperCase().split(/\s+/);
  const tokens = [
    ...words.map((text, index) => ({ type: index === 0 ? 'header' : 'code', text, spaced: true, line: 0 })),
    ...sqlTokens(['', ...lines]),
  ];
  markKeywords(tokens);
  return parseWith(accessParser, tokens);
}

/** Reads plain SQL into terms, with what stands between parentheses as one group. */
export function parseSqlTerms(lines: readonly string[]): SqlParsed<SqlTerm[]> {
  return parseWith(termsParser, sqlTokens(lines));
}
