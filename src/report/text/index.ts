import type { Renderer, RenderOptions } from '../result.js';
import { Selection } from '../selection.js';
import { programLines } from './program.js';
import { paintFor, section } from './style.js';
import { changeLines, findingLines, inputLines, migrationLines, summaryLines } from './totals.js';

export function textRenderer(options: RenderOptions): Renderer {
  const paint = paintFor(options.color);
  const selection = new Selection(options);
  /** Headings with nothing under them follow one another with no blank line. */
  let inList = false;

  const endList = (): string => {
    const gap = inList ? '\n' : '';
    inList = false;
    return gap;
  };

  return {
    start: () => '',
    program(program) {
      const selected = selection.program(program);
      if (!selected) return '';
      const lines = programLines(program, selected, selection, paint);
      if (lines.length > 1) return endList() + section(lines);
      inList = true;
      return `${lines.join('')}\n`;
    },
    end: (totals) =>
      endList() +
      section(changeLines(totals, selection, paint)) +
      section(migrationLines(totals.migration, paint)) +
      section(findingLines(totals, selection, paint)) +
      section(inputLines(totals, selection, paint)) +
      `${summaryLines(totals, selection, paint).join('\n')}\n`,
  };
}
