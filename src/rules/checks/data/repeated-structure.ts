import type { Segment, SegmentLine } from '../../../design/model/index.js';
import { allViews } from '../../data.js';
import { fault, type Rule } from '../../rule.js';

function problemOf(line: SegmentLine, first: SegmentLine | undefined, view: Segment): string | undefined {
  if (line.key !== 'R') {
    const repeatedGroup = line.groupSize > 0 && line.occurs > 0;
    return repeatedGroup
      ? 'is a repeated group, which a View can have only as its repeated structure. Remove its OCCURS, or give it type R'
      : undefined;
  }
  if (line !== first)
    return `is a second repeated structure, after ${first?.element}. A View has only one: merge them, or clear type R`;
  if (line.groupSize === 0)
    return 'has type R but is not a group. Give it the number of Data Elements that repeat';
  return view.occurs === 0
    ? 'is a repeated structure, but the View has no number of occurrences. Enter it in the definition'
    : undefined;
}

export default {
  name: 'repeated-structure',
  severity: 'error',
  summary:
    'A Logical View has several repeated groups, or its repeated structure is no group or has no number of occurrences.',
  *check(repository) {
    for (const { segment, lines } of allViews(repository)) {
      const structures = lines.filter(({ key }) => key === 'R');
      const first = structures.find(({ groupSize }) => groupSize > 0) ?? structures[0];
      for (const line of lines) {
        const problem = problemOf(line, first, segment);
        if (problem)
          yield fault(
            segment,
            line.element,
            line.at,
            `${line.element} of Logical View ${segment.code} ${problem}.`,
          );
      }
    }
  },
} satisfies Rule;
