import type { SegmentCall } from '../../../design/model/index.js';
import { ERROR_SEGMENT, isFirstLine } from '../../../design/components/segment-calls.js';
import { allAccesses, type Access } from '../../accesses.js';
import { fault, type Rule } from '../../rule.js';

function problemOf({ head, lines, storage }: Access): [SegmentCall, string] | undefined {
  if (['V', 'R', '7'].includes(head.organization) && !head.key) {
    return [head, `has organization ${head.organization}, which needs the primary key on line 00`];
  }
  const line = lines.find(({ display, key }) => display === 'A' && !key);
  return storage === 'sql' && line
    ? [line, 'is an SQL Segment used in display, which needs a key on this line']
    : undefined;
}

export default {
  name: 'missing-access-key',
  severity: 'error',
  summary: 'An indexed Segment has no key on its line 00, or an SQL Segment none on a line used in display.',
  *check(repository) {
    for (const access of allAccesses(repository)) {
      if (!access.storage || access.code === ERROR_SEGMENT || !isFirstLine(access.head)) continue;
      const [line, problem] = problemOf(access) ?? [];
      if (line)
        yield fault(
          access.component,
          access.code,
          line.at,
          `${access.code} ${problem}. Enter the key Data Element.`,
        );
    }
  },
} satisfies Rule;
