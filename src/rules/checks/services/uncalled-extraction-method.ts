import { groupBy } from '../../../design/model/index.js';
import { declaredMethods } from '../../../design/sql/customizations.js';
import { fault, type Rule } from '../../rule.js';
import { usedMethods } from '../../services.js';
import { nearest } from '../../suggest.js';

export default {
  name: 'uncalled-extraction-method',
  severity: 'warning',
  summary: 'A Segment declares an extraction method that no Business Component of the input calls or names.',
  *check(repository) {
    const uses = groupBy(usedMethods(repository), ({ segment }) => segment);
    for (const segment of repository.design.segments) {
      const methods = declaredMethods(segment);
      const declared = new Set(methods.map(({ name }) => name.toUpperCase()));
      const used = uses.get(segment.code) ?? [];
      // A call with a misspelt name is one fault, and is reported at the call.
      const slips = used.flatMap(({ name, called }) => (called && !declared.has(name) ? name : []));
      for (const { name, parts } of methods) {
        if (used.some((use) => use.name === name.toUpperCase()) || nearest(name, slips)) continue;
        yield fault(
          segment,
          name,
          parts[0].lines[0].at,
          `Extraction method ${name} of ${segment.code} is called by no component, so it never runs. Call ££80EX for it from the component that needs it, or remove its -GG lines.`,
        );
      }
    }
  },
} satisfies Rule;
