import type { Scope, WorkLine } from '../model/index.js';
import { selectSegments, workSelection, workText } from '../data/selection.js';

/** The records and items that some -W lines declare. A line that calls a Data Structure declares its Segments. */
export function workNames(lines: readonly WorkLine[], scope: Scope): Set<string> {
  return new Set(
    lines.flatMap((line) => {
      const selection = workSelection(line);
      if (selection) return selectSegments(selection, scope).selected.map(({ name }) => name);
      const [level = '', name = ''] = workText(line)
        .trim()
        .toUpperCase()
        .split(/[\s.]+/);
      return line.type !== '*' && Number(level) > 0 ? name : [];
    }),
  );
}
