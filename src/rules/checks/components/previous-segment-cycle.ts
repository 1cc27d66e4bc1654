import { components, previousOf, takesNoPrevious, type Access } from '../../accesses.js';
import { cycleText, findCycles } from '../../cycles.js';
import { fault, type Rule } from '../../rule.js';

export default {
  name: 'previous-segment-cycle',
  severity: 'error',
  summary: 'The previous Segments of a component form a cycle, so none can be accessed first.',
  *check(repository) {
    for (const all of components(repository)) {
      const next = (access: Access): Access[] =>
        takesNoPrevious(access) ? [] : [previousOf(access, all) ?? []].flat();
      for (const cycle of findCycles(all.accesses, next)) {
        const [{ component, code, link, head, side }] = cycle;
        const remedy =
          side === 'server'
            ? 'Make the Logical View the previous Segment of one of them'
            : 'Clear the previous Segment of one of them';
        yield fault(
          component,
          code,
          (link ?? head).at,
          `The previous Segments of ${code} form a cycle: ${cycleText(cycle)}. ${remedy}.`,
        );
      }
    }
  },
} satisfies Rule;
