import { selectSegments, workSelection } from '../../../design/data/selection.js';
import { lineFault, type Rule } from '../../rule.js';

const MOST_SEGMENTS = 4;

export default {
  name: 'too-many-work-segments',
  severity: 'warning',
  summary: 'A -W line of type F selects more than 4 Segments by name.',
  *checkProgram({ lines, scope }) {
    for (const line of lines.work) {
      const selection = line.type === 'F' ? workSelection(line) : undefined;
      if (!selection?.segments) continue;
      // With a description type, the common part counts only when it is named.
      const { selected, missing } = selectSegments({ ...selection, descriptionType: '1' }, scope);
      const count = selected.length + missing.length;
      if (count <= MOST_SEGMENTS) continue;
      yield lineFault(
        line,
        selection.code,
        `This call of ${selection.dataStructure} selects ${count} Segments, and a -W line takes ${MOST_SEGMENTS}. Split it, or use a -CD line of organization W.`,
      );
    }
  },
} satisfies Rule;
