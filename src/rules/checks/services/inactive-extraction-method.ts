import type { Rule } from '../../rule.js';
import { allServices, inactiveFaults } from '../../services.js';

export default {
  name: 'inactive-extraction-method',
  severity: 'warning',
  summary: 'An extraction method is named by a title line alone, with no call of ££80EX. It no longer runs.',
  recovered: true,
  check: (repository) => inactiveFaults(allServices(repository), 'method'),
} satisfies Rule;
