import { allSegments } from '../../data.js';
import { fault, type Rule } from '../../rule.js';

export default {
  name: 'invalid-redefines',
  severity: 'error',
  summary: 'A redefining -CE line has no item of its level before it, or has an initial value or a sort key.',
  *check(repository) {
    for (const { segment, lines, isView } of allSegments(repository)) {
      for (const [index, { element, redefines, value, key, at }] of lines.entries()) {
        if (!redefines) continue;
        const problem =
          lines[index - 1]?.groupSize !== 0
            ? 'no item of its level comes before it. Move it after the item that it redefines'
            : value
              ? 'it has an initial value. Move the value to the redefined item'
              : key && !isView
                ? `it has sort key ${key}. Move the key to the redefined item`
                : undefined;
        if (problem)
          yield fault(
            segment,
            element,
            at,
            `${element} of ${segment.code} is a redefinition, but ${problem}.`,
          );
      }
    }
  },
} satisfies Rule;
