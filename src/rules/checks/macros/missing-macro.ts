import type { Rule } from '../../rule.js';
import { missingEntities } from '../../unresolved.js';

export default {
  name: 'missing-macro',
  severity: 'error',
  summary: 'A Macro that a -CP line calls is not in the design.',
  check: (repository) => missingEntities(repository, 'programs', 'remove the call'),
} satisfies Rule;
