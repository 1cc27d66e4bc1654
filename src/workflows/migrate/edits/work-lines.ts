import type { Scope, WorkLine } from '../../../design/model/index.js';
import { elementFormat, formatKind } from '../../../design/data/elements.js';
import { workElement } from '../../../design/data/selection.js';
import { elementTexts } from '../../../generate/data/work-texts.js';

const ELEMENT_TYPES = ['I', 'E', 'S'];

/**
 * Writes out the format on each -W line that calls a Data Element. An edit of that format then shows in the line, and
 * can be carried without changing the Data Element for everyone.
 */
export function withFormats<T extends WorkLine>(lines: readonly T[], scope: Scope): T[] {
  return lines.map((line, index) => {
    const isCall = ELEMENT_TYPES.includes(line.type);
    const format = isCall ? elementFormat(workElement(line), formatKind(line.type), scope) : undefined;
    if (!format) return line;
    const ends =
      line.tableSize === '' &&
      elementTexts(line, format, lines[index + 1])
        .at(-1)
        ?.endsWith('.');
    const clauses = [
      line.description.endsWith('.') ? line.description.slice(0, -1) : line.description,
      format.picture && `PICTURE ${format.picture}`,
      format.usage.replace('COMPUTATIONAL', 'COMP'),
      format.blankWhenZero && 'BLANK ZERO',
    ];
    return { ...line, type: '', description: clauses.filter(Boolean).join(' ') + (ends ? '.' : '') };
  });
}
