import { SQL_KEYWORDS } from '../../../syntax/sql/clauses.js';
import type { Segment } from '../../../design/model/index.js';
import { segmentSql } from '../../../design/sql/customizations.js';
import { fault, type Fault, type Rule } from '../../rule.js';
import { nearest } from '../../suggest.js';
import { listed } from '../../wording.js';

const FORM = `An access is a line "SQL code", then clauses that start with ${listed(SQL_KEYWORDS, 'or')}.`;

function* faultsOf(segment: Segment): Generator<Fault> {
  const { accesses, methods, problems } = segmentSql(segment);
  for (const { line, codes, message } of problems)
    yield fault(segment, codes.join(' '), line.at, `${message} ${FORM}`);
  // Text before the first keyword is a whole statement, so a misspelt keyword would go into the SQL as it is.
  for (const { code, text, lines } of [...accesses, ...methods.flatMap(({ parts }) => parts)]) {
    const first = text.find(({ type }) => type !== 'end');
    const meant = first?.type === 'word' ? nearest(first.text, SQL_KEYWORDS) : undefined;
    if (!first || !meant) continue;
    const { at } = lines[first.line] ?? lines[0];
    yield fault(
      segment,
      code,
      at,
      `${first.text} is not a keyword of an SQL customization. Did you mean ${meant}?`,
    );
  }
}

export default {
  name: 'sql-syntax',
  severity: 'error',
  summary: 'The -GG lines of a Segment describe an SQL access that cannot be read, or describe one twice.',
  check: ({ design }) => design.segments.flatMap((segment) => [...faultsOf(segment)]),
} satisfies Rule;
