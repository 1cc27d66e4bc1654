import { groupBy } from '../../../design/model/index.js';
import { isUsed, resolveSegmentCalls } from '../../../design/components/segment-calls.js';
import { componentOptions } from '../../option-holders.js';
import { fault, type Rule } from '../../rule.js';

const UPDATES = [...'MXSCT'];

export default {
  name: 'nolock-with-update',
  severity: 'warning',
  summary:
    'Under NOLOCK, one Segment of a file is updated and another only read, and the read lifts the lock.',
  *check(repository) {
    for (const { component, scope, options } of componentOptions(repository)) {
      if (!options.on('NOLOCK')) continue;
      const indexed = resolveSegmentCalls(component, scope).filter(({ storage }) => storage === 'indexed');
      for (const uses of groupBy(
        indexed,
        ({ head, code }) => head.externalName || code.slice(0, 2),
      ).values()) {
        const updated = uses.find(({ reception }) => UPDATES.includes(reception));
        const read = uses.find(
          ({ reception, display }) => !UPDATES.includes(reception) && isUsed(reception + display),
        );
        if (!updated || !read) continue;
        yield fault(
          component,
          read.code,
          read.head.at,
          `Under NOLOCK, reading ${read.code} lifts the lock on ${updated.code}, which is in the same file and is updated. Enter NOLOCK=NO on ${component.code}.`,
        );
      }
    }
  },
} satisfies Rule;
