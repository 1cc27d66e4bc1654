import type { ProcedureLine } from '../../../design/model/index.js';
import { OPERAND_COUNTS, VERB_OPERATORS } from '../../../design/code/operators.js';
import { isShort } from '../../code.js';
import { lineFault, type Rule } from '../../rule.js';

/** How many operands an operator needs. PERFORM finds its end by itself. */
const NEEDED = new Map([
  ...Object.entries(OPERAND_COUNTS),
  ...Object.entries(VERB_OPERATORS).map(([operator, { link }]): [string, number] => [operator, link ? 2 : 0]),
  ['P', 1],
]);

const continues = ({ operator }: ProcedureLine): boolean => operator === '';

export default {
  name: 'missing-operand',
  severity: 'error',
  summary: 'A -P line and its continuation lines have fewer operands than the operator needs.',
  checkProgram: ({ blocks }) =>
    blocks.flatMap(({ lines }) =>
      lines
        .filter(({ operator }, index) =>
          isShort(lines, index, 'operands', NEEDED.get(operator) ?? 0, continues),
        )
        .map((line) => {
          const count = NEEDED.get(line.operator);
          const given = line.operands.trim();
          return lineFault(
            line,
            line.operator,
            `Operator ${line.operator} needs ${count} operand${count === 1 ? '' : 's'}, and has ${given ? `only ${given}` : 'none'}. Complete the line.`,
          );
        }),
    ),
} satisfies Rule;
