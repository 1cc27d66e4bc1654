import { ENTITY_KINDS } from '../../../design/model/index.js';
import { fault, type Rule } from '../../rule.js';

export default {
  name: 'missing-library',
  severity: 'warning',
  summary: 'The parent of a Library is not in the design, so what it would hand down is unknown.',
  *check(repository) {
    const { design } = repository;
    const { libraries } = design;
    const known = new Set(libraries.map(({ code }) => code));
    for (const kind of ENTITY_KINDS) for (const { library } of design[kind]) known.add(library);
    for (const library of libraries) {
      const { code, parent, at } = library;
      if (!parent || known.has(parent)) continue;
      known.add(parent);
      yield fault(
        library,
        parent,
        at,
        `Library ${parent}, the parent of ${code}, is not in the design. Export it too, or clear the parent.`,
      );
    }
  },
} satisfies Rule;
