import type { Rule } from '../../rule.js';
import { missingEntities } from '../../unresolved.js';

export default {
  name: 'missing-input-aid',
  severity: 'warning',
  summary:
    'An Input Aid that a -GO line calls is not in the design, so the options that it sets are unknown.',
  check: (repository) => missingEntities(repository, 'inputAids', 'enter its options on -GO lines'),
} satisfies Rule;
