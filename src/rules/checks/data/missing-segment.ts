import type { Rule } from '../../rule.js';
import { missingEntities } from '../../unresolved.js';

export default {
  name: 'missing-segment',
  severity: 'error',
  summary:
    'A Segment or Logical View that a line or an option names is not in the design. A warning when only a -DR line or WORKFILS names it.',
  check: (repository) => missingEntities(repository, 'segments'),
} satisfies Rule;
