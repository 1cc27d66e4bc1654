import { allAccesses, isMisusedErrorSegment } from '../../accesses.js';
import { fault, type Rule } from '../../rule.js';

export default {
  name: 'reserved-error-segment',
  severity: 'warning',
  summary: 'A Server that is not an error message server (type E) calls a Segment under the code EM00.',
  check: (repository) =>
    allAccesses(repository)
      .filter(isMisusedErrorSegment)
      .map(({ component, code, head }) =>
        fault(
          component,
          code,
          head.at,
          `${code} is reserved for the error message file of a Server of type E, and ${component.code} is of type ${component.type}. Call the Segment under another code.`,
        ),
      ),
} satisfies Rule;
