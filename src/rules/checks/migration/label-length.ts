import type { ScreenField } from '../../../design/model/index.js';
import { fault, type Rule } from '../../rule.js';
import { migrationCheck } from '../../wording.js';

const SCREEN_WIDTH = 80;

/** An export holds the text of a label and not its stored length, so the length is judged by the room that it has. */
function problemOf({ label, row, column }: ScreenField, fields: readonly ScreenField[]): string | undefined {
  if (label === '') return 'has no text. Give it one, or remove it';
  if (column === 0) return undefined;
  const end = column + label.length - 1;
  const covered = fields.find((other) => other.row === row && other.column > column && other.column <= end);
  if (covered) return `runs over the field in column ${covered.column}. Shorten it, or move one of them`;
  return end > SCREEN_WIDTH
    ? `ends in column ${end}, past column ${SCREEN_WIDTH}. Shorten it, or move it`
    : undefined;
}

export default {
  name: 'label-length',
  severity: 'warning',
  summary: 'A label of a Screen is empty, or too long for its place (EC7).',
  *check({ design }) {
    for (const screen of design.components)
      for (const field of screen.fields.filter(({ element, nature }) => element === '' || nature === 'L')) {
        const problem = problemOf(field, screen.fields);
        if (problem)
          yield fault(
            screen,
            field.number,
            field.at,
            `Label ${field.number} of ${screen.code} ${problem}.${migrationCheck('EC7')}`,
          );
      }
  },
} satisfies Rule;
