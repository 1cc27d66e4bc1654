import { isUsed } from '../../../design/components/segment-calls.js';
import { allAccesses } from '../../accesses.js';
import { fault, type Rule } from '../../rule.js';
import { listed } from '../../wording.js';

export default {
  name: 'invalid-display',
  severity: 'error',
  summary:
    'A -CS line has a Display value that its organization does not take, or a Server call has Display A with Reception L.',
  *check(repository) {
    for (const { component, code, head, lines, storage } of allAccesses(repository)) {
      const allowed = storage === 'view' ? [] : storage === 'call' || !storage ? ['A', 'U'] : ['A'];
      const line = lines.find(({ display }) => isUsed(display) && !allowed.includes(display));
      const twice =
        storage === 'call' && lines.find(({ reception, display }) => reception === 'L' && display === 'A');
      if (line) {
        yield fault(
          component,
          code,
          line.at,
          `${code} has Display ${line.display}, which organization ${head.organization || 'blank'} does not take. Use ${listed([...allowed, 'N', ''], 'or')}.`,
        );
      } else if (twice) {
        yield fault(
          component,
          code,
          twice.at,
          `The Server call ${code} has Display A and Reception L, which both ask for a selection and exclude each other. Keep one.`,
        );
      }
    }
  },
} satisfies Rule;
