import { allAccesses } from '../../accesses.js';
import { fault, type Rule } from '../../rule.js';

export default {
  name: 'not-a-logical-view',
  severity: 'warning',
  summary:
    'A Segment called with organization S in a Server belongs to a Data Structure that is not of type V.',
  *check(repository) {
    const reported = new Set<unknown>();
    for (const { component, scope, code, head, segment, storage } of allAccesses(repository)) {
      const dataStructure =
        storage === 'view' && segment ? scope.find('dataStructures', segment.code.slice(0, 2)) : undefined;
      if (!dataStructure || dataStructure.type === 'V' || reported.has(dataStructure)) continue;
      reported.add(dataStructure);
      yield fault(
        component,
        code,
        head.at,
        `${code} is called as a Logical View, but Data Structure ${dataStructure.code} is not of type V. Change its type, or the organization.`,
      );
    }
  },
} satisfies Rule;
