import type { Segment } from '../../../design/model/index.js';
import { segmentLayout, type LayoutItem } from '../../../design/data/layout.js';
import { allSegments } from '../../data.js';
import { fault, type Fault, type Rule } from '../../rule.js';

const MOST_GROUPS = 9;
const MOST_OCCURS = 3;

/** The first item too deep. Those of called Segments are left to the Segment that describes them. */
function tooDeep(segment: Segment, items: LayoutItem[], groups: number, tables: number): Fault | undefined {
  for (const { name, line, children } of items.filter((item) => item.segment === segment)) {
    const groupDepth = groups + Number(line.groupSize > 0);
    const tableDepth = tables + Number(line.occurs > 0);
    if (groupDepth > MOST_GROUPS || tableDepth > MOST_OCCURS) {
      const what =
        groupDepth > MOST_GROUPS
          ? `Groups nest at most ${MOST_GROUPS}`
          : `OCCURS clauses nest at most ${MOST_OCCURS}`;
      return fault(
        segment,
        name,
        line.at,
        `${what} deep, and ${name} of ${segment.code} is one deeper. Flatten the description.`,
      );
    }
    const below = tooDeep(segment, children, groupDepth, tableDepth);
    if (below) return below;
  }
  return undefined;
}

export default {
  name: 'nesting-depth',
  severity: 'error',
  summary: 'Groups nest more than 9 deep in a Segment, or OCCURS clauses more than 3.',
  check: (repository) =>
    allSegments(repository)
      .filter(({ lines }) => lines.filter(({ groupSize }) => groupSize > 0).length >= MOST_OCCURS)
      .flatMap(({ segment, scope }) => tooDeep(segment, segmentLayout(segment, scope).items, 0, 0) ?? []),
} satisfies Rule;
