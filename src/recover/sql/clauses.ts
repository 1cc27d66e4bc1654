import { GROUPING, TRAILING } from '../../generate/access/parts.js';
import type { SqlTerm } from '../../syntax/sql/clauses.js';
import { QUANTIFIERS, VERB_KINDS } from '../../design/sql/customize.js';
import {
  emptyStatement,
  type SqlEntry,
  type SqlPart,
  type SqlStatement,
  type StatementKind,
} from '../../design/sql/statements.js';
import { cutAt, spell, spellLines, wordOf } from '../../design/sql/terms.js';
import { termsOf } from './found.js';

type Section = 'columns' | 'hosts' | 'from' | 'where' | 'order' | 'parameters';

/** The section that follows the verb. */
const FIRST: Readonly<Record<StatementKind, Section>> = {
  select: 'columns',
  declare: 'columns',
  insert: 'from',
  update: 'from',
  delete: 'from',
  fetch: 'hosts',
  cursor: 'parameters',
};

/** How many terms the verb takes, with its quantifiers or its cursor. */
function verbLength(kind: StatementKind, terms: readonly SqlTerm[]): number {
  const words = terms.map(wordOf);
  if (kind === 'fetch' && words.includes('INTO')) return words.indexOf('INTO');
  if (kind === 'fetch' || kind === 'cursor' || (kind === 'declare' && !words.includes('SELECT')))
    return terms.length;
  let length = kind === 'declare' ? words.indexOf('SELECT') + 1 : 1;
  while (QUANTIFIERS.includes(words[length] ?? '') || terms[length]?.type === 'end') length++;
  return length;
}

/** The section that a word opens, if it opens one there. */
function opened(word: string, section: Section, kind: StatementKind): Section | undefined {
  if (section === 'parameters') return word === 'ORDER' ? 'order' : undefined;
  const early = section === 'columns' || section === 'hosts' || section === 'from';
  if (word === 'INTO' && early) return kind === 'insert' ? 'from' : 'hosts';
  if (word === 'FROM' && early && kind !== 'update') return 'from';
  if (word === 'SET' && kind === 'update' && early) return 'columns';
  if (word === 'VALUES' && kind === 'insert') return 'hosts';
  if (word === 'WHERE') return 'where';
  return word === 'ORDER' ? 'order' : undefined;
}

function sectionsOf(
  kind: StatementKind,
  terms: readonly SqlTerm[],
  margins: readonly boolean[] | undefined,
): Record<Section, SqlTerm[]> {
  const sections: Record<Section, SqlTerm[]> = {
    columns: [],
    hosts: [],
    from: [],
    where: [],
    order: [],
    parameters: [],
  };
  let section = FIRST[kind];
  for (const [index, term] of terms.entries()) {
    const word = wordOf(term);
    const atMargin = margins?.[term.line] === true && (index === 0 || terms[index - 1]?.type === 'end');
    const free = margins === undefined;
    const next = free || atMargin ? opened(word, section, kind) : undefined;
    if (next) section = next;
    else if (atMargin || (free && (GROUPING.test(word) || TRAILING.test(word))))
      sections[(section = 'parameters')].push(term);
    else if (kind === 'insert' && term.terms && section !== 'parameters')
      sections[section === 'from' ? 'columns' : section].push(...term.terms);
    else if (word !== 'BY' || section !== 'order') sections[section].push(term);
  }
  return sections;
}

function listOf(terms: readonly SqlTerm[]): SqlTerm[][] {
  return cutAt(
    terms.filter(({ type }) => type !== 'end'),
    'comma',
  );
}

function linesOf(terms: readonly SqlTerm[]): SqlPart[] {
  return spellLines(terms).flatMap((text) => (text ? { text } : []));
}

function entriesOf(kind: StatementKind, columns: SqlTerm[][], hosts: SqlTerm[][]): SqlEntry[] {
  if (kind === 'fetch') return hosts.map((host) => ({ text: '', host: spell(host) }));
  if (kind !== 'update')
    return columns.map((column, index) => ({ text: spell(column), host: spell(hosts[index] ?? []) }));
  return columns.map((terms) => {
    const sign = terms.findIndex((term) => wordOf(term) === '=');
    return { text: spell(terms.slice(0, sign)), host: spell(terms.slice(sign + 1)) };
  });
}

/**
 * A statement of the program, cut as the generator cuts its own. With `accessLines`, that many lines make its ACCESS.
 * With `margins`, only the lines that it marks start a clause.
 */
export function cutStatement(
  texts: readonly string[],
  accessLines = 0,
  margins?: readonly boolean[],
): SqlStatement {
  const terms = termsOf(texts);
  const kind = VERB_KINDS[wordOf(terms[0])] ?? 'cursor';
  const after = terms.findIndex(({ line }) => line >= accessLines);
  const length = accessLines === 0 ? verbLength(kind, terms) : after < 0 ? terms.length : after;
  const sections = sectionsOf(kind, terms.slice(length), margins);
  const parts = (section: Section): SqlPart[] =>
    listOf(sections[section]).map((item) => ({ text: spell(item) }));
  return {
    ...emptyStatement(kind),
    access: linesOf(terms.slice(0, length)),
    columns: entriesOf(kind, listOf(sections.columns), listOf(sections.hosts)),
    from: parts('from'),
    where: linesOf(sections.where),
    order: parts('order'),
    parameters: linesOf(sections.parameters),
  };
}
