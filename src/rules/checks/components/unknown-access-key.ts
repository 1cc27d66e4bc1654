import { ERROR_SEGMENT } from '../../../design/components/segment-calls.js';
import { allAccesses } from '../../accesses.js';
import { itemsOf } from '../../data.js';
import { fault, type Rule } from '../../rule.js';
import { didYouMean } from '../../suggest.js';

export default {
  name: 'unknown-access-key',
  severity: 'warning',
  summary: 'The key of an indexed or SQL access is not an item of its Segment.',
  *check(repository) {
    const reported = new Set<string>();
    for (const { component, scope, code, lines, segment, storage } of allAccesses(repository)) {
      if (!segment || code === ERROR_SEGMENT || (storage !== 'indexed' && storage !== 'sql')) continue;
      const names = itemsOf(segment, scope)?.map(({ name }) => name);
      for (const { key, at } of lines) {
        if (!key || !names || names.includes(key) || reported.has(segment.code + key)) continue;
        reported.add(segment.code + key);
        yield fault(
          component,
          key,
          at,
          `The key ${key} is not an item of Segment ${segment.code}. Correct it, or add it to the -CE lines.${didYouMean(key, names)}`,
        );
      }
    }
  },
} satisfies Rule;
