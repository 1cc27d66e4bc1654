import type { Rule } from '../../rule.js';
import { missingEntities } from '../../unresolved.js';

export default {
  name: 'missing-data-structure',
  severity: 'error',
  summary:
    'A Data Structure that a -CD, -W or -CP line, a common area or SERVBUFF names has neither a definition nor a Segment.',
  check: (repository) => missingEntities(repository, 'dataStructures'),
} satisfies Rule;
