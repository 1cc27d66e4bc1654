import { allAccesses, type Access } from '../../accesses.js';
import { fault, type Rule } from '../../rule.js';

function problemOf(controlBreak: string, { storage, side, head }: Access): string | undefined {
  if (controlBreak === '') return undefined;
  if (!['C', 'E', 'R'].includes(controlBreak)) return 'which does not exist. Use C, E, R or blank';
  if (!storage) return undefined;
  if (storage === 'view') return 'but a Logical View takes none. Clear it';
  if (controlBreak === 'E' && storage !== 'sql')
    return `which is for SQL only, and its organization is ${head.organization}. Use C`;
  if (controlBreak !== 'R') return undefined;
  if (side !== 'server') return 'which only a Server can have. Use C';
  return ['H', 'D', 'V'].includes(head.organization)
    ? undefined
    : `which needs organization H, D or V, not ${head.organization}. Use C`;
}

export default {
  name: 'invalid-control-break',
  severity: 'error',
  summary:
    'A control break is unknown, stands on a Logical View, or is E outside SQL or R outside organizations H, D and V of a Server.',
  *check(repository) {
    for (const access of allAccesses(repository)) {
      for (const { controlBreak, at } of access.lines) {
        const problem = problemOf(controlBreak, access);
        if (problem)
          yield fault(
            access.component,
            access.code,
            at,
            `${access.code} has control break ${controlBreak}, ${problem}.`,
          );
      }
    }
  },
} satisfies Rule;
