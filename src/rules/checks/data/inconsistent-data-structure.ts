import { groupBy } from '../../../design/model/index.js';
import { isFirstLine } from '../../../design/components/segment-calls.js';
import { components, descriptionProblem, type Access } from '../../accesses.js';
import { fault, type Rule } from '../../rule.js';
import { placeOf } from '../../wording.js';

/** What the Segments of one Data Structure share, with the defaults filled in. */
const TRAITS: [string, (access: Access) => string][] = [
  ['organization', ({ head }) => head.organization],
  [
    'description type',
    ({ head }) => head.descriptionType || (['H', 'D', 'G'].includes(head.organization) ? '1' : 'blank'),
  ],
  [
    'external name',
    ({ head, code }) => (head.organization === 'V' ? head.externalName || code.slice(0, 2) : ''),
  ],
];

/** A View served and a View sent to another component may well share a Data Structure. */
function isStored(access: Access): boolean {
  const { side, storage, head } = access;
  return (
    side === 'server' &&
    storage !== undefined &&
    storage !== 'view' &&
    storage !== 'call' &&
    isFirstLine(head) &&
    !descriptionProblem(access)
  );
}

export default {
  name: 'inconsistent-data-structure',
  severity: 'error',
  summary:
    'Segments of one Data Structure differ in a Server by organization, description type or, when indexed, external name.',
  *check(repository) {
    for (const { component, accesses } of components(repository)) {
      for (const [dataStructure, [first, ...others]] of groupBy(accesses.filter(isStored), ({ code }) =>
        code.slice(0, 2),
      )) {
        for (const [trait, valueOf] of TRAITS) {
          const other = others.find((access) => valueOf(access) !== valueOf(first));
          if (!other) continue;
          const { at } = other.head;
          yield fault(
            component,
            other.code,
            at,
            `${other.code} has ${trait} ${valueOf(other)}, and ${first.code} (${placeOf(first.head.at, at)}) has ${valueOf(first)}. Give all Segments of Data Structure ${dataStructure} the same, or call one under another code.`,
          );
          break;
        }
      }
    }
  },
} satisfies Rule;
