import type { ProcedureLine } from '../../../design/model/index.js';
import { isInline } from '../../../design/code/structure.js';
import { isShort } from '../../code.js';
import { lineFault, type Rule } from '../../rule.js';

/** What the condition field holds, by structure type, and in how many words at least. */
const NEEDS = new Map([
  ...['IT', 'DW', 'DU', 'AN', 'OR'].map((type) => [type, { what: 'a condition', words: 1 }] as const),
  ['CO', { what: 'the variable to test', words: 1 }],
  ['DO', { what: 'a start and an end', words: 2 }],
] as [string, { what: string; words: number }][]);

/** A loop at level 99 has its own finding. */
function wordsNeeded(line: ProcedureLine): number {
  return isInline(line) && line.type !== 'IT' ? 0 : (NEEDS.get(line.type)?.words ?? 0);
}

const continues = ({ type, level }: ProcedureLine): boolean => type === '' && level === '';

export default {
  name: 'missing-condition',
  severity: 'error',
  summary: 'A line of type IT, DW, DU, AN or OR has no condition, CO no variable, or DO no start and end.',
  checkProgram: ({ blocks }) =>
    blocks.flatMap(({ lines, label }) =>
      lines
        .filter((line, index) => isShort(lines, index, 'condition', wordsNeeded(line), continues))
        .map((line) =>
          lineFault(
            line,
            label,
            `Line ${line.number || '000'} of ${label} has type ${line.type}, which needs ${NEEDS.get(line.type)?.what} in the condition field. Enter it, or change the type.`,
          ),
        ),
    ),
} satisfies Rule;
