import { CATEGORIES } from '../../../design/components/segment-calls.js';
import { components, previousOf, takesNoPrevious } from '../../accesses.js';
import { fault, type Rule } from '../../rule.js';
import { categoryName, migrationCheck } from '../../wording.js';

export default {
  name: 'previous-segment-category',
  severity: 'error',
  summary: 'The previous Segment of a -CS line is in another category, and is not a Logical View (EC9).',
  *check(repository) {
    for (const all of components(repository)) {
      for (const access of all.accesses) {
        const { link, code, category } = access;
        const [other] = all.byCode.get(link?.previous ?? '') ?? [];
        if (!link || !other?.storage || takesNoPrevious(access) || previousOf(access, all)) continue;
        if (!CATEGORIES.includes(category) || !CATEGORIES.includes(other.category)) continue;
        yield fault(
          all.component,
          code,
          link.at,
          `${code} is in the ${categoryName(category)}, and its previous Segment ${other.code} in the ${categoryName(other.category)}. Call both in the same category.${migrationCheck('EC9')}`,
        );
      }
    }
  },
} satisfies Rule;
