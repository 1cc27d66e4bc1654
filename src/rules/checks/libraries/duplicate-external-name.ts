import { externalNameOf, groupBy } from '../../../design/model/index.js';
import { fault, type Rule } from '../../rule.js';
import { placeOf } from '../../wording.js';

export default {
  name: 'duplicate-external-name',
  severity: 'error',
  summary: 'Two programs of different codes have the same external name, and so the same COBOL file.',
  *check(repository) {
    for (const [name, [first, ...others]] of groupBy(repository.generables(), externalNameOf)) {
      // The same code in another library is the same program, overridden.
      for (const other of others.filter(({ code }) => code !== first.code)) {
        yield fault(
          other,
          name,
          other.at,
          `${other.code} has the external name ${name}, and so has ${first.code} (${placeOf(first.at, other.at)}). Rename one of them.`,
        );
      }
    }
  },
} satisfies Rule;
