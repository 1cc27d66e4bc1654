import { parseSqlTerms, type SqlTerm } from '../../syntax/sql/clauses.js';

/** Terms that one -GG line, with its continuations, gives to a clause. */
export type Phrase = [SqlTerm, ...SqlTerm[]];

const CONNECTIVES = ['AND', 'OR'];
const COMPARISONS = [
  '=',
  '<',
  '>',
  '<=',
  '>=',
  '<>',
  '!=',
  '^=',
  '¬=',
  'LIKE',
  'IN',
  'BETWEEN',
  'IS',
  'EXISTS',
];
/** Words that cannot end a list item, and words that cannot start one. */
const NEEDS_MORE = [
  'AS',
  'BY',
  'ON',
  'JOIN',
  'NOT',
  'CASE',
  'WHEN',
  'THEN',
  'ELSE',
  'INDICATOR',
  'DISTINCT',
  ...CONNECTIVES,
  ...COMPARISONS,
];
// prettier-ignore
const GOES_ON = [
  'ASC', 'DESC', 'NULLS', 'AS', 'ON', 'USING', 'JOIN', 'INNER', 'CROSS', 'FULL', 'OUTER', 'NATURAL', 'WHEN', 'THEN', 'ELSE',
  'END', 'INDICATOR', 'INTO', ...CONNECTIVES, ...COMPARISONS,
];

/** A word or a sign in upper case; '' for any other term. */
export function wordOf(term: SqlTerm | undefined): string {
  return term?.type === 'word' || term?.type === 'sign' ? term.text.toUpperCase() : '';
}

export function isVariable(term: SqlTerm | undefined): boolean {
  return term?.type === 'host' || term?.type === 'variable';
}

/** SQL names hold no hyphen, so such a word is a COBOL name that lacks its colon. */
export function isBareVariable(term: SqlTerm | undefined): boolean {
  return term?.type === 'word' && /^(?:\w-)?[A-Za-z]\w*-\w*[A-Za-z]/.test(term.text);
}

/** A word that could name a variable, as the END of a CASE or a number could not. */
export function isPlainName(term: SqlTerm | undefined): boolean {
  return term?.type === 'word' && /^[A-Z]/i.test(term.text) && !GOES_ON.includes(wordOf(term));
}

/** The period of `.ORDERS`, as against that of `OWNER.ORDERS`. */
export function isLeadingPeriod(term: SqlTerm | undefined, next: SqlTerm | undefined): boolean {
  return wordOf(term) === '.' && term?.spaced === true && next?.type === 'word' && !next.spaced;
}

/** What follows the last AND or OR of a condition. The AND of a BETWEEN joins no conditions. */
export function lastPredicate(terms: readonly SqlTerm[]): SqlTerm[] {
  let start = 0;
  let between = false;
  for (const [index, term] of terms.entries()) {
    if (wordOf(term) === 'BETWEEN') between = true;
    else if (between && wordOf(term) === 'AND') between = false;
    else if (isConnective(term)) start = index + 1;
  }
  return terms.slice(start);
}

export function isConnective(term: SqlTerm | undefined): boolean {
  return CONNECTIVES.includes(wordOf(term));
}

export function needsMore(term: SqlTerm | undefined): boolean {
  return (term?.type === 'sign' && term.text !== '*') || NEEDS_MORE.includes(wordOf(term));
}

/** Whether a phrase goes on with the one before it. LEFT and RIGHT are also functions. */
export function goesOn([first, second]: readonly SqlTerm[]): boolean {
  if (isLeadingPeriod(first, second)) return false;
  if (['LEFT', 'RIGHT'].includes(wordOf(first))) return second?.type !== 'group';
  return (first?.type === 'sign' && first.text !== '*') || GOES_ON.includes(wordOf(first));
}

export function isComparison(terms: readonly SqlTerm[]): boolean {
  return (
    terms.some((term) => COMPARISONS.includes(wordOf(term))) ||
    (terms.length === 1 && isComparison(terms[0]?.terms ?? []))
  );
}

/** Cuts terms at each of a type, and drops the empty pieces. */
export function cutAt(terms: readonly SqlTerm[], type: 'end' | 'comma'): Phrase[] {
  const pieces: SqlTerm[][] = [[]];
  for (const term of terms) {
    if (term.type === type) pieces.push([]);
    else pieces.at(-1)?.push(term);
  }
  return pieces.filter((piece): piece is Phrase => piece.length > 0);
}

/**
 * The items of a list: each comma and each line end closes one. A line that can only go on with the one above joins
 * it, whatever their types; otherwise a V line is continued by the next one, or, as the last, continues the one above.
 */
export function listItems(terms: readonly SqlTerm[], isContinuation: (line: number) => boolean): Phrase[] {
  const joined: SqlTerm[] = [];
  const lines = cutAt(terms, 'end');
  let continued = false;
  let indicatorMayFollow = false;
  lines.forEach((line, index) => {
    const last = joined.at(-1);
    const [first] = line;
    const marked = isContinuation(first.line);
    const host =
      (isVariable(first) || isBareVariable(first)) && (marked || indicatorMayFollow || !isVariable(last));
    const follows = last !== undefined && (host || needsMore(last) || goesOn(line));
    if (!(continued || follows || (marked && index === lines.length - 1)))
      joined.push({ ...first, type: 'comma' });
    // After a host variable on a V line, the next line may still bring its indicator.
    indicatorMayFollow = marked && host && line.length === 1 && !isVariable(last);
    continued = marked && !follows;
    joined.push(...line);
  });
  return cutAt(joined, 'comma');
}

type Speller = (term: SqlTerm) => string;

function write(terms: readonly SqlTerm[], word: Speller): string {
  const text = (term: SqlTerm): string => (term.terms ? `(${write(term.terms, word)})` : word(term));
  return terms.map((term) => (term.type === 'end' ? '\n' : (term.spaced ? ' ' : '') + text(term))).join('');
}

/** Writes terms back line by line, with one blank wherever they had any. */
export function spellLines(terms: readonly SqlTerm[], word: Speller = ({ text }) => text): string[] {
  return write(terms, word)
    .split('\n')
    .map((line) => line.trim());
}

/** The same on one line. */
export function spell(terms: readonly SqlTerm[], word?: Speller): string {
  return spellLines(terms, word).filter(Boolean).join(' ');
}

/** The programs of an estate repeat the same few lines of SQL, so each is read once. */
export function remembered<T>(read: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => {
    if (known.size >= 10_000) known.clear();
    if (!known.has(text)) known.set(text, read(text));
    return known.get(text) as T;
  };
}

const outerWordsOf = remembered((text) => {
  const parsed = parseSqlTerms(text.split('\n'));
  return parsed.ok ? parsed.value.filter(({ type }) => type !== 'end').map(wordOf) : [];
});

/** The words of some parts that stand outside parentheses; '' for any other term. */
export function outerWords(parts: readonly { text: string }[]): readonly string[] {
  return outerWordsOf(parts.map(({ text }) => text).join('\n'));
}
