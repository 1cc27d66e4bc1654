import { groupBy } from '../../../design/model/index.js';
import { allAccesses } from '../../accesses.js';
import { fault, type Rule } from '../../rule.js';

const MOST_KEYS = 10;

export default {
  name: 'too-many-keys',
  severity: 'error',
  summary: 'The -CS lines of a Segment name more than 10 key Data Elements.',
  *check(repository) {
    for (const { component, code, lines } of allAccesses(repository)) {
      const keys = [
        ...groupBy(
          lines.filter(({ key }) => key),
          ({ key }) => key,
        ).values(),
      ];
      const [extra] = keys[MOST_KEYS] ?? [];
      if (!extra) continue;
      yield fault(
        component,
        code,
        extra.at,
        `${code} has ${keys.length} key Data Elements, and the limit is ${MOST_KEYS}. Remove keys from ${extra.key} on.`,
      );
    }
  },
} satisfies Rule;
