import { allViews } from '../../data.js';
import { fault, type Rule } from '../../rule.js';
import { didYouMean } from '../../suggest.js';

export default {
  name: 'unknown-transfer-segment',
  severity: 'error',
  summary:
    'A line of a Logical View limits its transfers to a Segment that is neither in the design nor on a -CS line.',
  *check(repository) {
    const called = new Set(
      repository.design.components.flatMap(({ segmentCalls }) => segmentCalls.map(({ segment }) => segment)),
    );
    for (const { segment: view, scope, lines } of allViews(repository)) {
      for (const { element, transferSegment: code, at } of lines) {
        if (!code || called.has(code) || scope.find('segments', code)) continue;
        yield fault(
          view,
          code,
          at,
          `${element} of ${view.code} is transferred to and from ${code}, which does not exist, so it would never be filled or stored. Correct the code, or clear it.${didYouMean(code, [...called])}`,
        );
      }
    }
  },
} satisfies Rule;
