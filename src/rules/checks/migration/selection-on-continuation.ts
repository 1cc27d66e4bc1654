import { groupBy } from '../../../design/model/index.js';
import { lineFault, type Rule } from '../../rule.js';
import { migrationCheck } from '../../wording.js';

export default {
  name: 'selection-on-continuation',
  severity: 'warning',
  summary: 'A -CD line selects no Segment, and its continuation line does.',
  *checkProgram({ lines }) {
    for (const [code, [first, ...continuations]] of groupBy(lines.dataStructures, (line) => line.code)) {
      const selecting = first.segments === '' && continuations.find(({ segments }) => segments !== '');
      const message = `The first -CD line of ${code} selects nothing, which means every Segment, and this continuation selects some. Start the selection on the first line.`;
      if (selecting) yield lineFault(selecting, code, message + migrationCheck());
    }
  },
} satisfies Rule;
