import { ERROR_SEGMENT } from '../../../design/components/segment-calls.js';
import { allAccesses, isMisusedErrorSegment } from '../../accesses.js';
import { fault, type Rule } from '../../rule.js';

export default {
  name: 'error-message-key',
  severity: 'error',
  summary: 'The error message Segment EM00, indexed, SQL or of organization W, has another key than ERKEY.',
  *check(repository) {
    for (const { component, code, head, storage } of allAccesses(repository).filter(
      (one) => !isMisusedErrorSegment(one),
    )) {
      if (
        code !== ERROR_SEGMENT ||
        head.key === 'ERKEY' ||
        !storage ||
        !['V', 'W', 'H', 'Q'].includes(head.organization)
      )
        continue;
      yield fault(
        component,
        code,
        head.at,
        `The error message Segment ${code} has ${head.key ? `the key ${head.key}` : 'no key'}. Its key must be ERKEY.`,
      );
    }
  },
} satisfies Rule;
