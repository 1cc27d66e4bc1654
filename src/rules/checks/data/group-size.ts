import { allSegments } from '../../data.js';
import { fault, type Rule } from '../../rule.js';

const MOST_ITEMS = 99;

export default {
  name: 'group-size',
  severity: 'error',
  summary:
    'A group counts more than 99 elementary lines, or more than follow it in its Segment or its own group.',
  *check(repository) {
    for (const { segment, lines } of allSegments(repository)) {
      let left = lines.filter(({ groupSize }) => groupSize === 0).length;
      // For each open group, how many elementary lines are left in the Segment where it ends.
      const ends: number[] = [];
      for (const { element, groupSize, at } of lines) {
        while ((ends.at(-1) ?? -1) >= left) ends.pop();
        if (groupSize === 0) {
          left--;
          continue;
        }
        const room = Math.min(MOST_ITEMS, left - (ends.at(-1) ?? 0));
        if (groupSize > room) {
          const limit =
            room === MOST_ITEMS
              ? `a group holds at most ${room}`
              : `only ${room} follow in ${ends.length > 0 ? 'the group around it' : 'the Segment'}`;
          yield fault(
            segment,
            element,
            at,
            `Group ${element} of ${segment.code} counts ${groupSize} elementary lines, but ${limit}. Correct the count.`,
          );
        }
        ends.push(left - Math.min(groupSize, room));
      }
    }
  },
} satisfies Rule;
