import { groupBy } from '../../../design/model/index.js';
import type { Rule } from '../../rule.js';
import { otherUsers, unresolved } from '../../unresolved.js';
import { KIND_NAMES, listed } from '../../wording.js';

export default {
  name: 'ambiguous-entity',
  severity: 'warning',
  summary: 'An entity stands in several libraries, none of them in the lineage of the one that uses it.',
  *check(repository) {
    const groups = groupBy(
      unresolved(repository).ambiguous,
      (use) => `${use.kind} ${use.code} ${use.scope.library}`,
    );
    for (const uses of groups.values()) {
      const [{ kind, code, owner, scope, at }] = uses;
      const libraries = repository.all(kind, code).map(({ library }) => library || '(none)');
      const message =
        `${KIND_NAMES[kind]} ${code} stands in libraries ${listed(libraries)}, and library ${scope.library || '(none)'} descends from none of them. ` +
        `The one in ${libraries[0]} is used. Add a Library record that names the right parent.${otherUsers(uses)}`;
      yield { entity: owner, subject: code, at, message };
    }
  },
} satisfies Rule;
