import { allAccesses } from '../../accesses.js';
import { fault, type Rule } from '../../rule.js';

export default {
  name: 'invalid-generate-level',
  severity: 'error',
  summary: 'The generate level of a -CS line in a Screen or TUI client is not between 06 and 98.',
  *check(repository) {
    for (const { component, code, lines, side } of allAccesses(repository)) {
      for (const { level, at } of side === 'server' ? [] : lines) {
        if (/^0*$/.test(level) || (Number(level) >= 6 && Number(level) <= 98)) continue;
        yield fault(
          component,
          code,
          at,
          `${code} has generate level ${level}. Use 06 to 98, or blank for 10.`,
        );
      }
    }
  },
} satisfies Rule;
