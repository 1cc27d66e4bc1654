import { allAccesses, type Access } from '../../accesses.js';
import { fault, type Rule } from '../../rule.js';

function problemOf(limitation: string, { storage, side }: Access): string | undefined {
  if (limitation === '') return undefined;
  if (limitation !== 'U' && limitation !== 'P') return 'which does not exist. Use U, P or blank';
  if (storage === 'view') return 'but a Logical View takes none. Clear it';
  return storage === 'call' && side !== 'server'
    ? 'but the Server call of a client takes none. Clear it'
    : undefined;
}

export default {
  name: 'invalid-generation-limit',
  severity: 'error',
  summary:
    'A generation limitation is not U or P, or stands on a Logical View or on the Server call of a client.',
  *check(repository) {
    for (const access of allAccesses(repository)) {
      for (const { limitation, at } of access.lines) {
        const problem = problemOf(limitation, access);
        if (problem)
          yield fault(
            access.component,
            access.code,
            at,
            `${access.code} has generation limitation ${limitation}, ${problem}.`,
          );
      }
    }
  },
} satisfies Rule;
