import { ORGANIZATIONS, isFirstLine } from '../../../design/components/segment-calls.js';
import { allAccesses } from '../../accesses.js';
import { fault, type Rule } from '../../rule.js';
import { listed } from '../../wording.js';

export default {
  name: 'missing-organization',
  severity: 'error',
  summary: 'The -CS line 00 of a Segment has no organization, in a Server or a TUI client.',
  check: (repository) =>
    allAccesses(repository)
      .filter(({ head, side }) => side !== 'screen' && isFirstLine(head) && head.organization === '')
      .map(({ component, code, head, side }) =>
        fault(
          component,
          code,
          head.at,
          `Line 00 of ${code} has no organization. Enter ${listed(Object.keys(ORGANIZATIONS[side]), 'or')}.`,
        ),
      ),
} satisfies Rule;
