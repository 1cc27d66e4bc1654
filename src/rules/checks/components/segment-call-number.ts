import type { SegmentCall } from '../../../design/model/index.js';
import { CATEGORIES, isFirstLine } from '../../../design/components/segment-calls.js';
import { components, type Access, type ComponentAccesses } from '../../accesses.js';
import { fault, type Rule } from '../../rule.js';
import { nearest } from '../../suggest.js';
import { categoryName, placeOf } from '../../wording.js';

function problemOf({ code, category, lines, head }: Access): [SegmentCall, string] | undefined {
  if (code === '') return [head, 'This -CS line has no Segment code. Enter one.'];
  const odd = lines.find(({ number }) => !/^\d*$/.test(number));
  if (odd) return [odd, `The line number ${odd.number} of ${code} is not numeric. Use 00 to 99.`];
  const [first, second] = lines.filter(isFirstLine);
  const place = `in the ${categoryName(category)}`;
  if (!first)
    return [
      head,
      `${code} has no line 00 ${place}. Add one: it gives the organization and the external name.`,
    ];
  return (
    second && [
      second,
      `${code} already has a line 00 ${place} (${placeOf(first.at, second.at)}). Number this one from 01 to 99.`,
    ]
  );
}

/** A wrong category, or a slip in the Segment code of line 00, parts the lines of a Segment. Each has its own finding. */
function unparted({ accesses, byCode }: ComponentAccesses): Access[] {
  const absent = accesses
    .filter(({ segment, head }) => !segment && isFirstLine(head))
    .map(({ code }) => code);
  return accesses.filter(
    ({ code, head }) =>
      byCode.get(code)?.every(({ category }) => CATEGORIES.includes(category)) &&
      (isFirstLine(head) || !nearest(code, absent)),
  );
}

export default {
  name: 'segment-call-number',
  severity: 'error',
  summary:
    'A Segment has no -CS line 00 in a category or has two, or a line lacks its Segment code or a numeric number.',
  *check(repository) {
    for (const access of components(repository).flatMap(unparted)) {
      const [line, problem] = problemOf(access) ?? [];
      if (line && problem) yield fault(access.component, access.code, line.at, problem);
    }
  },
} satisfies Rule;
