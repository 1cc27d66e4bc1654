import type { SqlTerm } from '../../../syntax/sql/clauses.js';
import type { Scope, Segment } from '../../../design/model/index.js';
import { segmentLayout } from '../../../design/data/layout.js';
import { segmentSql, type Customization } from '../../../design/sql/customizations.js';
import { isView } from '../../accesses.js';
import { allSegments, descendants, itemsOf } from '../../data.js';
import { fault, type Rule } from '../../rule.js';
import { didYouMean } from '../../suggest.js';

function flat(terms: readonly SqlTerm[]): SqlTerm[] {
  return terms.flatMap((term) => (term.terms ? flat(term.terms) : term));
}

/** Only the identifiers and the E lines of a View travel with the request for a method. */
function parameterProblem(variable: string, scope: Scope): string | undefined {
  const [, code = '', element = ''] = /^:(?:1-)?(\w{4})-(\w+)$/.exec(variable) ?? [];
  const view = scope.find('segments', code);
  if (!view || !isView(view, scope)) return undefined;
  const { all, problems } = segmentLayout(view, scope);
  if (problems.length > 0 || all.some(({ line }) => !'URE'.includes(line.key))) return undefined;
  const parameters = all
    .filter(({ line }) => line.key === 'U' || line.key === 'E')
    .flatMap((item) => [item, ...descendants(item)]);
  if (parameters.some(({ name }) => name === element)) return undefined;
  return `${element} is neither an identifier nor an extraction parameter of ${code}, so a client cannot send it. Call it, or a child of it, on a -CE line of type E.`;
}

function problemOf(
  { type, text }: SqlTerm,
  { method }: Customization,
  segment: Segment,
  scope: Scope,
): string | undefined {
  if (type === 'variable') return method ? parameterProblem(text.toUpperCase(), scope) : undefined;
  if (type !== 'column' && type !== 'host') return undefined;
  const element = text.slice(text.indexOf('-') + 1).toUpperCase();
  const names = itemsOf(segment, scope)?.map(({ name }) => name);
  // A column can be one of another table in a join.
  if (!names || names.includes(element) || (type === 'column' && scope.find('elements', element)))
    return undefined;
  return `${text} names no Data Element of ${segment.code}. Correct it, or write the name in full.${didYouMean(element, names)}`;
}

export default {
  name: 'unknown-sql-name',
  severity: 'warning',
  summary:
    'A -GG line has an `SQL-element` or `:-element` that is not in its Segment, or a method takes a View item that is no parameter.',
  *check(repository) {
    for (const { segment, scope } of allSegments(repository)) {
      const { accesses, methods } = segmentSql(segment);
      for (const access of [...accesses, ...methods.flatMap(({ parts }) => parts)]) {
        for (const term of flat([...access.text, ...access.clauses.flatMap(({ terms }) => terms)])) {
          const problem = problemOf(term, access, segment, scope);
          if (problem)
            yield fault(segment, term.text, (access.lines[term.line] ?? access.lines[0]).at, problem);
        }
      }
    }
  },
} satisfies Rule;
