import { groupBy } from '../../../design/model/index.js';
import { components, viewOf, type Access } from '../../accesses.js';
import { fault, type Rule } from '../../rule.js';

const SERVICES: [string, (access: Access) => boolean][] = [
  ['repetitive category', ({ category }) => category === 'R'],
  ['selection', ({ head }) => head.display === 'A'],
];

export default {
  name: 'mixed-server-calls',
  severity: 'error',
  summary:
    'A global Server call (organization X) shares the repetitive category or the selection of a View with another organization.',
  *check(repository) {
    for (const all of components(repository)) {
      if (all.component.type !== 'S' || !all.accesses.some(({ head }) => head.organization === 'X')) continue;
      const accessed = all.accesses.filter(
        ({ storage }) => storage && storage !== 'view' && storage !== 'described',
      );
      for (const [view, accesses] of groupBy(accessed, (access) => viewOf(access, all))) {
        for (const [service, takesPart] of view ? SERVICES : []) {
          const call = accesses.find((access) => takesPart(access) && access.head.organization === 'X');
          const other = accesses.find((access) => takesPart(access) && access.head.organization !== 'X');
          if (!call || !other) continue;
          yield fault(
            all.component,
            call.code,
            call.head.at,
            `${call.code} has organization X, and shares the ${service} of ${view?.code} with ${other.code}, of organization ${other.head.organization}. Call the Server with organization 2, or move ${other.code} to it.`,
          );
          break;
        }
      }
    }
  },
} satisfies Rule;
