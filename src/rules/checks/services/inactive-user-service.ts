import type { Rule } from '../../rule.js';
import { allServices, inactiveFaults } from '../../services.js';

export default {
  name: 'inactive-user-service',
  severity: 'warning',
  summary: 'A user service is declared by a title line alone, with no call of ££USER. It no longer runs.',
  recovered: true,
  check: (repository) => inactiveFaults(allServices(repository), 'service'),
} satisfies Rule;
