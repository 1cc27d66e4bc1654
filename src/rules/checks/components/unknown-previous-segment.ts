import { groupBy } from '../../../design/model/index.js';
import { components, takesNoPrevious } from '../../accesses.js';
import { fault, type Rule } from '../../rule.js';
import { didYouMean, nearest } from '../../suggest.js';
import { migrationCheck } from '../../wording.js';

export default {
  name: 'unknown-previous-segment',
  severity: 'error',
  summary: 'A -CS line names a previous Segment that the component does not call (EC9).',
  *check(repository) {
    for (const { component, accesses, byCode } of components(repository)) {
      // A call of a Segment that does not exist may be the one meant.
      const absent = accesses.filter(({ segment }) => !segment).map(({ code }) => code);
      const lines = accesses
        .filter((access) => !takesNoPrevious(access))
        .flatMap((access) => access.lines)
        .filter(({ previous }) => previous && !byCode.has(previous) && !nearest(previous, absent));
      for (const [previous, [line]] of groupBy(lines, (one) => one.previous)) {
        const hint = didYouMean(
          previous,
          [...byCode.keys()].filter((code) => code !== line.segment),
        );
        yield fault(
          component,
          line.segment,
          line.at,
          `The previous Segment of ${line.segment} is ${previous}, which ${component.code} does not call. Add a -CS line for it, or correct the code.${hint}${migrationCheck('EC9')}`,
        );
      }
    }
  },
} satisfies Rule;
