import { isUsed } from '../../../design/components/segment-calls.js';
import { sortedBy } from '../../../design/model/index.js';
import { allAccesses } from '../../accesses.js';
import { fault, type Rule } from '../../rule.js';
import { categoryName, migrationCheck, placeOf } from '../../wording.js';

export default {
  name: 'segment-used-twice',
  severity: 'warning',
  summary:
    'Two -CS lines of a Screen use one Segment for display, or for reception, in the same category (EC3).',
  *check(repository) {
    for (const { component, side, code, category, lines } of allAccesses(repository)) {
      if (side === 'server') continue;
      for (const use of ['reception', 'display'] as const) {
        const [first, second] = sortedBy(lines, ({ number }) => number.padStart(2, '0')).filter((line) =>
          isUsed(line[use]),
        );
        if (!first || !second) continue;
        const message = `${code} is used twice for ${use} in the ${categoryName(category)}, and only the use at ${placeOf(first.at, second.at)} counts. Clear this one.`;
        yield fault(component, `${code} ${use}`, second.at, message + migrationCheck('EC3'));
      }
    }
  },
} satisfies Rule;
