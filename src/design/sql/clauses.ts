import type { SqlClause, SqlTerm } from '../../syntax/sql/clauses.js';
import type { Customization } from './customizations.js';
import type { StatementKind } from './statements.js';
import { isBareVariable, isPlainName, isVariable, needsMore, wordOf, type Phrase } from './terms.js';

const filled = (terms: readonly SqlTerm[]): SqlTerm[] => terms.filter(({ type }) => type !== 'end');

/** Whether a clause holds syntax that the generator would otherwise write. */
function spellsSyntax({ keyword, terms }: SqlClause, verb: string): boolean {
  const words = terms.map(wordOf);
  const [first] = filled(terms);
  if (keyword === 'PARAM') return ['INTO', 'VALUES', 'SET'].some((word) => words.includes(word));
  if (keyword !== 'COLUMN') return false;
  if (verb === 'INSERT') return first?.type === 'group' || words.includes('VALUES');
  return verb === 'SELECT' && (wordOf(first) === 'INTO' || isVariable(first));
}

/** The words that a keyword stands for in a statement that is written through. */
function openingWords({ keyword, terms }: SqlClause, verb: string): string[] {
  if (keyword === 'FROM') return verb === 'UPDATE' ? [] : [verb === 'INSERT' ? 'INTO' : 'FROM'];
  if (keyword === 'COLUMN') return isVariable(filled(terms)[0]) ? ['INTO'] : [];
  return keyword === 'WHERE' ? ['WHERE'] : keyword === 'ORDER' ? ['ORDER', 'BY'] : [];
}

/**
 * The clauses of an access. Text before the first keyword is an ACCESS. An access that stands alone and manages its
 * own syntax is one ACCESS from end to end, in the order of its lines.
 */
export function clausesOf({ text, clauses, standard }: Customization): SqlClause[] {
  const all: SqlClause[] =
    filled(text).length > 0
      ? [{ keyword: 'ACCESS', adds: false, terms: text, line: 1 }, ...clauses]
      : clauses;
  const verb = all[0]?.keyword === 'ACCESS' ? wordOf(filled(all[0].terms)[0]) : '';
  if (standard || !verb || !all.some((clause) => spellsSyntax(clause, verb))) return all;
  return all.map((clause, index) => {
    const written = [
      ...filled(all[index - 1]?.terms ?? []).slice(-1),
      ...filled(clause.terms).slice(0, 2),
    ].map(wordOf);
    const added = openingWords(clause, verb)
      .filter((word) => !written.includes(word))
      .map((word): SqlTerm => ({ type: 'word', text: word, spaced: true, line: clause.line }));
    return { ...clause, keyword: 'ACCESS', adds: false, terms: [...added, ...clause.terms] };
  });
}

/**
 * Where the column of a COLUMN item ends. A value to write follows its name; a variable to read into ends the item.
 * A name with no colon is a variable when it holds a hyphen, is declared, or comes straight after a whole column.
 */
export function hostStart(
  phrase: Phrase,
  kind: StatementKind,
  isDeclared: (name: string) => boolean,
): number {
  if (kind === 'insert' || kind === 'update') return wordOf(phrase[1]) === '.' ? 3 : 1;
  const named = (index: number): boolean => {
    const [before, term] = [phrase[index - 1], phrase[index]];
    if (isVariable(term) || isBareVariable(term) || wordOf(term) === 'INDICATOR') return true;
    if (!isPlainName(term)) return false;
    if (!before) return kind === 'fetch' && isDeclared(wordOf(term));
    return (
      !needsMore(before) &&
      (isDeclared(wordOf(term)) || (before.type === 'column' && !phrase.slice(index).some(isVariable)))
    );
  };
  // After an operator, a variable is an operand. A star that stands for all columns is no operator.
  const operator = (index: number): boolean =>
    phrase[index]?.type === 'sign' && index > 0 && wordOf(phrase[index - 1]) !== '.';
  let start = phrase.length;
  while (named(start - 1) && !operator(start - 2)) start--;
  return start === 0 && kind !== 'fetch' ? 1 : start;
}
