import { allViews } from '../../data.js';
import { fault, type Rule } from '../../rule.js';

export default {
  name: 'extraction-parameter-order',
  severity: 'error',
  summary:
    'An extraction parameter (type E) comes after a line that describes the contents of its Logical View.',
  *check(repository) {
    for (const { segment, lines } of allViews(repository)) {
      let contents: string | undefined;
      let inParameter = 0;
      for (const { element, key, groupSize, at } of lines) {
        if (inParameter > 0) inParameter -= Number(groupSize === 0);
        else if (key !== 'E') contents ??= element;
        else if (contents === undefined) inParameter = groupSize;
        else {
          yield fault(
            segment,
            element,
            at,
            `Extraction parameter ${element} of ${segment.code} comes after ${contents}. Put the lines of type E first.`,
          );
          break;
        }
      }
    }
  },
} satisfies Rule;
