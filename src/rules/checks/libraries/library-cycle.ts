import { cycleText, findCycles } from '../../cycles.js';
import { fault, type Rule } from '../../rule.js';

export default {
  name: 'library-cycle',
  severity: 'error',
  summary: 'A Library is its own ancestor.',
  check: (repository) =>
    findCycles(repository.design.libraries, ({ parent }) =>
      repository.all('libraries', parent).slice(0, 1),
    ).map((cycle) => {
      const [first] = cycle;
      return fault(
        first,
        first.parent,
        first.at,
        `The parents of Library ${first.code} form a cycle: ${cycleText(cycle)}. Clear the parent of the one that is the root.`,
      );
    }),
} satisfies Rule;
