import type { Segment, SegmentLine } from '../../../design/model/index.js';
import { calledSegment } from '../../../design/data/layout.js';
import { cycleText, findCycles } from '../../cycles.js';
import { fault, type Rule } from '../../rule.js';

export default {
  name: 'segment-cycle',
  severity: 'error',
  summary: 'A Segment calls itself, directly or through others.',
  *check(repository) {
    const called = (segment: Segment, line: SegmentLine): Segment | undefined =>
      calledSegment(line, repository.scope(segment.library));
    const next = (segment: Segment): Segment[] =>
      segment.lines.flatMap((line) => called(segment, line) ?? []);
    for (const cycle of findCycles(repository.design.segments, next)) {
      const [first, second = first] = cycle;
      const { at } = first.lines.find((line) => called(first, line) === second) ?? first;
      yield fault(
        first,
        second.code,
        at,
        `Segment ${first.code} calls itself in a cycle: ${cycleText(cycle)}. Remove one of these calls.`,
      );
    }
  },
} satisfies Rule;
