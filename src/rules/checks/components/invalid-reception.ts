import { isUsed } from '../../../design/components/segment-calls.js';
import { allAccesses } from '../../accesses.js';
import { fault, type Rule } from '../../rule.js';
import { listed } from '../../wording.js';

const OF_DATA = [...'LEMXSCT'];
const OF_CALL = [...'LEMXTU'];

export default {
  name: 'invalid-reception',
  severity: 'error',
  summary: 'A -CS line has a Reception value that its organization does not take.',
  *check(repository) {
    for (const { component, code, head, lines, storage } of allAccesses(repository)) {
      const allowed = !storage
        ? [...OF_DATA, 'U']
        : storage === 'view'
          ? []
          : storage === 'call'
            ? OF_CALL
            : OF_DATA;
      const line = lines.find(({ reception }) => isUsed(reception) && !allowed.includes(reception));
      if (!line) continue;
      yield fault(
        component,
        code,
        line.at,
        `${code} has Reception ${line.reception}, which organization ${head.organization || 'blank'} does not take. Use ${listed([...allowed, 'N', ''], 'or')}.`,
      );
    }
  },
} satisfies Rule;
