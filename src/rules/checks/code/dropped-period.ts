import { blockCode, droppedPeriods } from '../../../design/code/structure.js';
import { lineFault, type Rule } from '../../rule.js';

export default {
  name: 'dropped-period',
  severity: 'warning',
  summary:
    'A level-99 line follows a comment of type AN or OR (fault EC5): Pacbase leaves out a period that RPP writes, so the IFs nest differently.',
  recovered: true,
  checkProgram: ({ lines }) =>
    droppedPeriods(lines.procedure).map((line) =>
      lineFault(
        line,
        `F${blockCode(line)}`,
        `Line ${line.number} of F${blockCode(line)} follows a comment of type AN or OR (fault EC5). Pacbase drops the period before it, so it runs only under the IF above; RPP writes the period, so it always runs. ` +
          'Join the conditions with AN to keep the nesting, or move the comment to a line of its own.',
      ),
    ),
} satisfies Rule;
