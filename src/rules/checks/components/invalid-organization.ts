import { ERROR_SEGMENT, ORGANIZATIONS } from '../../../design/components/segment-calls.js';
import { allAccesses } from '../../accesses.js';
import { fault, type Rule } from '../../rule.js';
import { listed } from '../../wording.js';

const SIDE_NAMES = { screen: 'a Screen', client: 'a TUI client', server: 'a Server' };

export default {
  name: 'invalid-organization',
  severity: 'error',
  summary:
    'A -CS line has an organization that its kind of component, or the error message file, cannot have.',
  *check(repository) {
    for (const { component, code, head, side, storage } of allAccesses(repository)) {
      if (head.organization === '' || storage) continue;
      const isErrorFile = code === ERROR_SEGMENT && side === 'server';
      const allowed = isErrorFile ? 'V, W or H' : listed(Object.keys(ORGANIZATIONS[side]), 'or');
      const user = isErrorFile ? 'the error message file' : SIDE_NAMES[side];
      yield fault(
        component,
        code,
        head.at,
        `${code} has organization ${head.organization}, which ${user} cannot have. Use ${allowed}.`,
      );
    }
  },
} satisfies Rule;
