import { groupBy } from '../../../design/model/index.js';
import { callingLine } from '../../../design/components/views.js';
import { segmentLayout } from '../../../design/data/layout.js';
import { allViews } from '../../data.js';
import { fault, type Rule } from '../../rule.js';

export default {
  name: 'repeated-element-in-view',
  severity: 'error',
  summary: 'A Logical View has a Data Element twice, on its own lines or through the Segments that it calls.',
  *check(repository) {
    for (const { segment: view, scope } of allViews(repository)) {
      const named = segmentLayout(view, scope).all.filter(({ name }) => name !== 'FILLER');
      for (const [name, [first, second]] of groupBy(named, (item) => item.name)) {
        if (!second) continue;
        const places = [first, second].map(({ segment }) =>
          segment === view ? 'on its own lines' : `through ${segment.code}`,
        );
        yield fault(
          view,
          name,
          (callingLine(second, view, scope) ?? second.line).at,
          `${view.code} has ${name} twice, ${[...new Set(places)].join(' and ')}, so ${view.code}-${name} would be ambiguous. Keep one, or use a child Data Element for the other.`,
        );
      }
    }
  },
} satisfies Rule;
