import type { Rule } from '../../rule.js';
import { missingEntities } from '../../unresolved.js';

export default {
  name: 'missing-server',
  severity: 'error',
  summary:
    'A Server that a -CS line or a Folder names is not in the design. A warning when only an option names it.',
  check: (repository) => missingEntities(repository, 'components'),
} satisfies Rule;
