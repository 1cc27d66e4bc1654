import type { Rule } from '../../rule.js';
import { missingEntities } from '../../unresolved.js';

export default {
  name: 'missing-report',
  severity: 'error',
  summary: 'A Report that a print file selects is not in the design.',
  check: (repository) => missingEntities(repository, 'reports'),
} satisfies Rule;
