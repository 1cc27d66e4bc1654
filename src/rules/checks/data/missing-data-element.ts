import type { Rule } from '../../rule.js';
import { missingEntities } from '../../unresolved.js';

export default {
  name: 'missing-data-element',
  severity: 'error',
  summary: 'A Data Element that a -CE, -W or -CP line, a field or a child names is not in the design.',
  check: (repository) => missingEntities(repository, 'elements'),
} satisfies Rule;
