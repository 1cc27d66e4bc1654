import { allAccesses, takesNoPrevious } from '../../accesses.js';
import { fault, type Rule } from '../../rule.js';

export default {
  name: 'unexpected-previous-segment',
  severity: 'error',
  summary: 'A Logical View or the error message Segment of a Server has a previous Segment.',
  *check(repository) {
    for (const { component, code, link, storage } of allAccesses(repository).filter(takesNoPrevious)) {
      if (!link) continue;
      const what = storage === 'view' ? 'a Logical View' : 'the error message Segment';
      yield fault(
        component,
        code,
        link.at,
        `${code} is ${what}, which cannot have a previous Segment. Clear ${link.previous}.`,
      );
    }
  },
} satisfies Rule;
