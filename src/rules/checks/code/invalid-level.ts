import { isKnownLevel } from '../../code.js';
import { hasParameter } from '../../fields.js';
import { lineFault, type Rule } from '../../rule.js';

export default {
  name: 'invalid-level',
  severity: 'error',
  summary: 'The level of a -P line is not a number from 05 to 99.',
  checkProgram: ({ lines }) =>
    lines.procedure
      .filter((line) => !isKnownLevel(line) && !hasParameter(line.level))
      .map((line) =>
        lineFault(
          line,
          line.level,
          `${line.level} is not a level. Use 05 for a function, 06 to 98 for a subfunction, or 99 for an unlabelled block.`,
        ),
      ),
} satisfies Rule;
