import { type Storage } from '../../../design/components/segment-calls.js';
import { components, previousOf } from '../../accesses.js';
import { fault, type Rule } from '../../rule.js';

const DATA: readonly (Storage | undefined)[] = ['sql', 'indexed', 'hierarchical'];

export default {
  name: 'linked-server-call',
  severity: 'info',
  summary:
    'A Server call and a file or database access are chained by a previous Segment, which IBM advises against.',
  *check(repository) {
    for (const all of components(repository)) {
      for (const access of all.accesses.filter(({ side }) => side === 'server')) {
        const previous = previousOf(access, all);
        if (!previous || !access.link) continue;
        const pair = [access, previous];
        // With organization X the pair is a mixed call, and reported as one.
        if (
          !pair.some(({ head }) => head.organization === '2') ||
          !pair.some(({ storage }) => DATA.includes(storage))
        )
          continue;
        yield fault(
          all.component,
          access.code,
          access.link.at,
          `${access.code} follows ${previous.code}, which chains a Server call and a data access. Prefer the Logical View as previous Segment of both.`,
        );
      }
    }
  },
} satisfies Rule;
