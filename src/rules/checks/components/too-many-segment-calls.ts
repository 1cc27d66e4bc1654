import { groupBy } from '../../../design/model/index.js';
import { components } from '../../accesses.js';
import { fault, type Rule } from '../../rule.js';
import { categoryName } from '../../wording.js';

const MOST_LINES = 100;

export default {
  name: 'too-many-segment-calls',
  severity: 'error',
  summary: 'A category of a Server has more than 100 -CS lines.',
  *check(repository) {
    for (const { component, accesses } of components(repository)) {
      if (accesses[0]?.side !== 'server') continue;
      for (const [category, lines] of groupBy(component.segmentCalls, (line) => line.category)) {
        const extra = lines[MOST_LINES];
        if (!extra) continue;
        yield fault(
          component,
          extra.segment,
          extra.at,
          `The ${categoryName(category)} of ${component.code} has ${lines.length} -CS lines, and the limit is ${MOST_LINES}. Move some accesses to another component.`,
        );
      }
    }
  },
} satisfies Rule;
