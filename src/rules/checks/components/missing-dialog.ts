import { groupBy } from '../../../design/model/index.js';
import { isDialog } from '../../accesses.js';
import { fault, type Rule } from '../../rule.js';
import { listed } from '../../wording.js';

export default {
  name: 'missing-dialog',
  severity: 'warning',
  summary: 'The Dialog of a Screen or Server is not in the design, so its variant and options are unknown.',
  *check(repository) {
    const members = repository.design.components.filter((component) => !isDialog(component));
    for (const [dialog, orphans] of groupBy(members, ({ code }) => code.slice(0, 2))) {
      if (repository.all('components', dialog).length > 0) continue;
      const codes = listed(
        orphans.map(({ code }) => code),
        'and',
        6,
      );
      yield fault(
        orphans[0],
        dialog,
        orphans[0].at,
        `Dialog ${dialog} is not in the design, so no variant or option is inherited by ${codes}. Add it to the export.`,
      );
    }
  },
} satisfies Rule;
