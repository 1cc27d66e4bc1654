import { type SqlClause, type SqlKeyword, type SqlTerm } from '../../syntax/sql/clauses.js';
import type { GeneralLine, Scope } from '../model/index.js';
import { segmentLayout } from '../data/layout.js';
import { clausesOf, hostStart } from './clauses.js';
import type { Customization } from './customizations.js';
import {
  hostOf,
  type AccessContext,
  type SqlEntry,
  type SqlPart,
  type SqlStatement,
  type StatementKind,
} from './statements.js';
import { prefixed, relationalName, type SqlColumn } from './tables.js';
import {
  cutAt,
  goesOn,
  isBareVariable,
  isComparison,
  isConnective,
  isLeadingPeriod,
  lastPredicate,
  isPlainName,
  listItems,
  needsMore,
  outerWords,
  spell,
  spellLines,
  wordOf,
  type Phrase,
} from './terms.js';

export interface CustomizeContext extends AccessContext {
  scope: Scope;
  /** False under UPPER=NO: literals keep their case. */
  upper: boolean;
  /** Whether the program declares a variable of that name. */
  isDeclared: (name: string) => boolean;
  /** An error leaves the statement wrong; a warning says that a line has no effect. */
  report(severity: 'error' | 'warning', line: GeneralLine, message: string): void;
}

export const VERB_KINDS: Readonly<Record<string, StatementKind>> = {
  SELECT: 'select',
  DECLARE: 'declare',
  INSERT: 'insert',
  UPDATE: 'update',
  DELETE: 'delete',
  FETCH: 'fetch',
};

/** The clauses that each kind of statement has, beside ACCESS and PARAM. */
const CLAUSES: Readonly<Record<StatementKind, readonly SqlKeyword[]>> = {
  select: ['COLUMN', 'FROM', 'WHERE', 'ORDER'],
  declare: ['COLUMN', 'FROM', 'WHERE', 'ORDER'],
  insert: ['COLUMN', 'FROM'],
  update: ['COLUMN', 'FROM', 'WHERE'],
  delete: ['FROM', 'WHERE'],
  fetch: ['COLUMN'],
  cursor: [],
};

/** An ACCESS that ends with one of these leaves the cursor's name to the generator. */
const BEFORE_CURSOR = ['OPEN', 'CLOSE', 'FETCH', 'NEXT', 'PRIOR', 'FIRST', 'LAST', 'CURRENT', 'FROM'];
export const QUANTIFIERS = ['ALL', 'DISTINCT', 'UNIQUE', 'TOP', 'FIRST'];
const CURRENT_DATE = 'CURDAT';

const upperCase = (text: string): string => text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());

/** Puts a condition between parentheses when an OR would otherwise escape it. */
function enclosed(parts: readonly SqlPart[]): SqlPart[] {
  if (!outerWords(parts).includes('OR')) return [...parts];
  return parts.map((part, index) => ({
    ...part,
    text: (index === 0 ? '(' : '') + part.text + (index === parts.length - 1 ? ')' : ''),
  }));
}

class Customizer {
  readonly statement: SqlStatement;
  /** The clauses that the lines have replaced already. A second one of a keyword adds to the first. */
  private readonly replaced = new Set<SqlKeyword>();

  constructor(
    base: SqlStatement,
    private readonly customization: Customization,
    private readonly context: CustomizeContext,
  ) {
    this.statement = { ...base };
    const all = clausesOf(customization);
    for (const clause of all) if (clause.keyword === 'ACCESS') this.access(clause);
    if (this.replaced.has('ACCESS')) this.followAccess(base);
    for (const clause of all) if (clause.keyword !== 'ACCESS') this.clause(clause);
  }

  private lineOf({ line }: { line: number }): GeneralLine {
    return this.customization.lines[line] ?? this.customization.lines[0];
  }

  private columnOf(term: SqlTerm): SqlColumn | undefined {
    const text = term.text.toUpperCase();
    const { columns } = this.context.table;
    if (term.type === 'word') return columns.find(({ name }) => name.toUpperCase() === text);
    return columns.find(({ element }) => text === `SQL-${element}` || text === `:-${element}`);
  }

  private word(term: SqlTerm): string {
    const { table, scope, upper } = this.context;
    if (term.type === 'literal' && !upper) return term.text;
    const text = upperCase(term.text);
    const element = term.type === 'column' ? text.slice(4) : term.type === 'host' ? text.slice(2) : '';
    if (text === CURRENT_DATE && !this.columnOf(term)) return table.dialect.currentDate;
    if (!element) return text;
    const { all } = segmentLayout(term.type === 'host' ? table.described : table.segment, scope);
    const item = all.find(({ name }) => name === element);
    if (item) return term.type === 'host' ? `:${table.code}-${element}` : relationalName(item);
    if (element === CURRENT_DATE) return table.dialect.currentDate;
    // A column of another table of the FROM clause.
    if (term.type === 'column' && scope.find('elements', element)) return element;
    const message = `${text} names no Data Element that is described for Segment ${table.segment.code}.`;
    this.context.report('error', this.lineOf(term), message);
    return text;
  }

  private text(terms: readonly SqlTerm[]): string {
    return spell(terms, (term) => this.word(term));
  }

  private part(phrase: Phrase): SqlPart {
    return { text: this.text(phrase), line: this.lineOf(phrase[0]) };
  }

  /** One part for each line, also inside parentheses. */
  private lines(terms: readonly SqlTerm[]): SqlPart[] {
    const first = terms[0]?.line ?? 0;
    return spellLines(terms, (term) => this.word(term)).flatMap((text, index) =>
      text ? { text, line: this.lineOf({ line: first + index }) } : [],
    );
  }

  private items(terms: readonly SqlTerm[]): Phrase[] {
    return listItems(terms, (line) => this.lineOf({ line }).type === 'V');
  }

  /** What is left of a clause once this one has replaced it, or all of it under ADD. */
  private kept<T>(clause: SqlClause, parts: readonly T[]): T[] {
    if (clause.adds || this.replaced.has(clause.keyword)) return [...parts];
    this.replaced.add(clause.keyword);
    return [];
  }

  private access(clause: SqlClause): void {
    const parts = this.lines(clause.terms);
    if (parts.length > 0) this.statement.access = [...this.kept(clause, this.statement.access), ...parts];
  }

  /** A rewritten ACCESS decides the kind of statement, and stands for whatever further clauses it spells out. */
  private followAccess(base: SqlStatement): void {
    const { statement, context } = this;
    const more = (text: string): void =>
      void statement.access.push({ text, line: statement.access.at(-1)?.line });
    let words = outerWords(statement.access);
    if (base.kind === 'declare' && words[0] !== 'DECLARE')
      statement.access.unshift({ text: `DECLARE ${context.cursor} CURSOR FOR` });
    else if (words[0] === 'DECLARE' && !words.includes('SELECT'))
      more(words.at(-1) === 'FOR' ? 'SELECT' : 'FOR SELECT');
    words = outerWords(statement.access);
    const kind = (statement.kind = VERB_KINDS[words[0] ?? ''] ?? 'cursor');
    if (BEFORE_CURSOR.includes(words[0] ?? '') && BEFORE_CURSOR.includes(words.at(-1) ?? ''))
      more(context.cursor);
    const selects = kind === 'select' || kind === 'declare';
    const rest = words.slice(selects ? words.indexOf('SELECT') + 1 : 1);
    const listed = selects && rest.some((word) => !QUANTIFIERS.includes(word) && !/^\d+$/.test(word));
    const filled =
      ['SET', 'VALUES', 'SELECT'].some((word) => rest.includes(word)) ||
      (kind === 'fetch' && rest.includes('INTO'));
    const named = selects
      ? rest.slice(0, -1).includes('FROM')
      : rest.some((word) => word !== 'INTO' && word !== 'FROM');
    const has = (keyword: SqlKeyword): boolean => CLAUSES[kind].includes(keyword);
    if (listed || filled || !has('COLUMN')) statement.columns = [];
    if (named || !has('FROM')) statement.from = [];
    if (words.includes('WHERE') || !has('WHERE')) statement.where = [];
    if (words.includes('ORDER') || !has('ORDER')) statement.order = [];
    if (kind !== base.kind) statement.parameters = [];
  }

  private clause(clause: SqlClause): void {
    const { statement } = this;
    const { keyword } = clause;
    if (keyword !== 'PARAM' && !CLAUSES[statement.kind].includes(keyword)) {
      const message = `${keyword} is left out: a statement that starts with ${outerWords(statement.access)[0] ?? 'nothing'} has no such clause.`;
      return this.context.report('warning', this.lineOf(clause), message);
    }
    // A user who writes the syntax in full repeats the words that the keyword stands for.
    const start = clause.terms.findIndex(
      (term) =>
        term.type !== 'end' &&
        !(keyword !== 'PARAM' && [keyword, 'BY', 'INTO', 'SET'].includes(wordOf(term))),
    );
    const terms = start < 0 ? [] : clause.terms.slice(start);
    if (keyword === 'WHERE') statement.where = this.condition(this.kept(clause, statement.where), terms);
    else if (keyword === 'COLUMN')
      statement.columns = [...this.kept(clause, statement.columns), ...this.entries(terms)];
    else if (keyword === 'PARAM') statement.parameters = this.parameters(terms);
    else {
      const field = keyword === 'FROM' ? 'from' : 'order';
      const kept = this.kept(clause, statement[field]);
      const items = this.items(terms);
      const added = items.map((phrase) => this.part(keyword === 'FROM' ? this.withPrefixes(phrase) : phrase));
      const last = items[0] && goesOn(items[0]) ? kept.pop() : undefined;
      if (last && added[0]) added[0].text = `${last.text} ${added[0].text}`;
      statement[field] = [...kept, ...added];
    }
  }

  /** A table whose name starts with a period, as in `FROM .ORDERS`, takes the prefix of the Block. */
  private withPrefixes(phrase: Phrase): Phrase {
    const prefix = prefixed('.', this.context.table);
    return phrase.map((term, index) =>
      isLeadingPeriod(term, phrase[index + 1]) ? { ...term, text: prefix } : term,
    ) as Phrase;
  }

  /** Parameters add up. The FOR UPDATE of RU gives way to the user's own FOR, and to a PARAM with no text. */
  private parameters(terms: readonly SqlTerm[]): SqlPart[] {
    const own = terms.length === 0 || terms.some((term) => wordOf(term) === 'FOR');
    const [standard, earlier] = [false, true].map((written) =>
      this.statement.parameters.filter(({ line }) => (line !== undefined) === written),
    ) as [SqlPart[], SqlPart[]];
    return [...earlier, ...this.lines(terms), ...(own ? [] : standard)];
  }

  /** Two whole comparisons on two lines are joined by AND, and so is an added condition that has no connective. */
  private condition(kept: SqlPart[], terms: readonly SqlTerm[]): SqlPart[] {
    const phrases = cutAt(terms, 'end');
    let pending: SqlTerm[] = [];
    const parts = phrases.flatMap((phrase) => {
      const whole =
        isComparison(pending) && !needsMore(pending.at(-1)) && isComparison(phrase) && !goesOn(phrase);
      const joins = whole && !pending.some((term) => ['CASE', 'SELECT'].includes(wordOf(term)));
      const all = joins ? phrase : [...pending, ...phrase];
      pending = lastPredicate(all);
      return this.lines(phrase).map((part, index) =>
        joins && index === 0 ? { ...part, text: `AND ${part.text}` } : part,
      );
    });
    const [first] = parts;
    if (!first) return kept;
    const opening = phrases[0]?.[0];
    const connective = isConnective(opening) ? wordOf(opening) : '';
    first.text = first.text.slice(connective.length).trim();
    if (kept.length === 0) return parts;
    const added = connective === 'OR' ? parts : enclosed(parts);
    return [
      ...enclosed(kept),
      ...added.map((part, index) =>
        index === 0 ? { ...part, text: `${connective || 'AND'} ${part.text}` } : part,
      ),
    ];
  }

  /** `COLUMN a, b INTO :x, :y` is read as `a :x, b :y`. */
  private entries(terms: readonly SqlTerm[]): SqlEntry[] {
    const into = terms.findIndex((term) => wordOf(term) === 'INTO');
    if (into < 0) return this.items(terms).map((phrase) => this.entry(phrase));
    const hosts = this.items(terms.slice(into + 1));
    return this.items(terms.slice(0, into)).map((phrase, index) =>
      this.entry([...phrase, ...(hosts[index] ?? [])]),
    );
  }

  private entry(phrase: Phrase): SqlEntry {
    const cut = hostStart(phrase, this.statement.kind, this.context.isDeclared);
    const expression = phrase.slice(0, cut);
    const host = phrase.slice(wordOf(phrase[cut]) === '=' ? cut + 1 : cut);
    const columns = (terms: readonly SqlTerm[]): SqlColumn[] =>
      terms.flatMap((term) => (term.terms ? columns(term.terms) : (this.columnOf(term) ?? [])));
    const [only] = host;
    const own = !only
      ? columns(expression)[0]
      : host.length === 1 && only.type === 'host'
        ? this.columnOf(only)
        : undefined;
    // What a column is read into is a variable. What is written to it may be a column or a word of SQL.
    const reads = ['select', 'declare', 'fetch'].includes(this.statement.kind);
    const lacksColon = (term: SqlTerm): boolean =>
      isBareVariable(term) ||
      (isPlainName(term) &&
        (reads || (host.length <= 2 && host.every(isPlainName) && this.context.isDeclared(wordOf(term)))));
    const written = spell(host, (term) => (lacksColon(term) ? ':' : '') + this.word(term));
    return { text: this.text(expression), host: own ? hostOf(own) : written, line: this.lineOf(phrase[0]) };
  }
}

/** A statement as some -GG lines change it. */
export function customize(
  base: SqlStatement,
  customization: Customization,
  context: CustomizeContext,
): SqlStatement {
  return new Customizer(base, customization, context).statement;
}
