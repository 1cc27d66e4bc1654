import { parentCycles, parentOf } from '../../data.js';
import { fault, type Rule } from '../../rule.js';

export default {
  name: 'child-as-parent',
  severity: 'warning',
  summary: 'The parent of a Data Element has a parent itself, which Pacbase does not allow.',
  *check(repository) {
    const inCycle = new Set(parentCycles(repository).flat());
    for (const element of repository.design.elements) {
      const parent = parentOf(element, repository);
      if (!parent || inCycle.has(parent) || !parentOf(parent, repository)) continue;
      yield fault(
        element,
        parent.code,
        element.at,
        `${parent.code}, the parent of ${element.code}, is itself a child. Make ${element.code} a child of ${parent.parent}.`,
      );
    }
  },
} satisfies Rule;
