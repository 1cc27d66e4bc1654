import type { Rule } from '../../rule.js';
import { missingEntities } from '../../unresolved.js';

export default {
  name: 'missing-block',
  severity: 'error',
  summary:
    'A Database Block that an SQL access, BASE or WORKFILB names is not in the design. A warning when only an option names it.',
  check: (repository) => missingEntities(repository, 'blocks'),
} satisfies Rule;
