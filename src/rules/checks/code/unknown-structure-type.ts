import { STRUCTURE_TYPES, isKnownType } from '../../code.js';
import { hasParameter } from '../../fields.js';
import { lineFault, type Rule } from '../../rule.js';
import { listed } from '../../wording.js';

export default {
  name: 'unknown-structure-type',
  severity: 'error',
  summary: 'A -P line has a structure type that repac does not know.',
  checkProgram: ({ lines }) =>
    lines.procedure
      .filter((line) => !isKnownType(line) && !hasParameter(line.type))
      .map((line) =>
        lineFault(
          line,
          line.type,
          `${line.type} is not a known structure type. Use ${listed(STRUCTURE_TYPES, 'or')}.`,
        ),
      ),
} satisfies Rule;
