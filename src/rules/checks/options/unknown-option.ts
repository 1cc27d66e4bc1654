import { optionSpellings } from '../../../design/options/options-table.js';
import { holders } from '../../option-holders.js';
import { fault, type Rule } from '../../rule.js';
import { didYouMean } from '../../suggest.js';

export default {
  name: 'unknown-option',
  severity: 'warning',
  summary: 'A -GO line or a Dialog complement enters an option that does not exist.',
  *check(repository) {
    for (const { entity, entries } of holders(repository)) {
      for (const [index, { option, written, at }] of entries.entries()) {
        const before = entries[index - 1];
        // `ACCESERR 005` is one slip, which the first word's finding covers.
        if (option || (before?.at === at && before.value === '')) continue;
        const hint =
          didYouMean(written, optionSpellings()) || ' Remove it, or give the line type * if it is a comment.';
        yield fault(entity, written, at, `${written} is not a generation option, and is ignored.${hint}`);
      }
    }
  },
} satisfies Rule;
