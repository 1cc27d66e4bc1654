import { selectSegments, workSelection } from '../../../design/data/selection.js';
import { lineFault, type Rule } from '../../rule.js';
import { migrationCheck } from '../../wording.js';

export default {
  name: 'renamed-common-part',
  severity: 'warning',
  summary: 'A -CD or -W line renames a Segment to 00, although its Data Structure has a Segment 00.',
  *checkProgram({ lines, scope }) {
    const calls = [
      ...lines.dataStructures.map((line) => ({ line, selection: line })),
      ...lines.work.map((line) => ({ line, selection: line.type === '' ? undefined : workSelection(line) })),
    ];
    for (const { line, selection } of calls) {
      if (!selection?.segments.includes('00=')) continue;
      const common = `${selection.dataStructure || selection.code}00`;
      const renamed = selectSegments(selection, scope).selected.find(({ name }) => name.endsWith('00'))
        ?.segment.code;
      if (!renamed || renamed === common || !scope.find('segments', common)) continue;
      const message = `${renamed} is renamed ${selection.code}00, and so takes the place of the common part ${common}. Give it another code in the program.`;
      yield lineFault(line, renamed, message + migrationCheck());
    }
  },
} satisfies Rule;
