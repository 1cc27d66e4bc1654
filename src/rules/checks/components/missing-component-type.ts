import { lacksType } from '../../accesses.js';
import { fault, type Rule } from '../../rule.js';

export default {
  name: 'missing-component-type',
  severity: 'error',
  summary:
    'A component that serves a Logical View, or belongs to a Dialog of monitors, has a blank type, which means a Screen.',
  *check(repository) {
    for (const component of repository.design.components) {
      const scope = repository.scope(component.library);
      if (!lacksType(component, scope)) continue;
      yield fault(
        component,
        component.code,
        component.at,
        `${component.code} has no type, so it would be generated as a Screen. Give it one, such as ${scope.dialogOf(component)?.type}, that of its Dialog.`,
      );
    }
  },
} satisfies Rule;
