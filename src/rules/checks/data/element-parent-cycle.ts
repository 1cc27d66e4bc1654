import { cycleText } from '../../cycles.js';
import { parentCycles } from '../../data.js';
import { fault, type Rule } from '../../rule.js';

export default {
  name: 'element-parent-cycle',
  severity: 'error',
  summary: 'A Data Element is its own ancestor.',
  check: (repository) =>
    parentCycles(repository).map((cycle) => {
      const [first] = cycle;
      return fault(
        first,
        first.parent,
        first.at,
        `The parents of Data Element ${first.code} form a cycle: ${cycleText(cycle)}. Give one of them a format and no parent.`,
      );
    }),
} satisfies Rule;
