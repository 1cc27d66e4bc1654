import { allAccesses, descriptionProblem } from '../../accesses.js';
import { fault, type Rule } from '../../rule.js';

export default {
  name: 'invalid-description-type',
  severity: 'error',
  summary: 'The description type of a -CS line is unknown, or does not suit its organization.',
  *check(repository) {
    for (const access of allAccesses(repository)) {
      const { component, code, head } = access;
      const problem = descriptionProblem(access);
      if (problem)
        yield fault(
          component,
          code,
          head.at,
          `${code} has description type ${head.descriptionType}, ${problem}.`,
        );
    }
  },
} satisfies Rule;
