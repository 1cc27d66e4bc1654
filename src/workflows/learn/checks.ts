import { identify } from '../../source/classify.js';
import type { DecodedText } from '../../source/types.js';
import { compileLayout, type LayoutDescription } from '../../syntax/export/layout.js';
import { cameBack, type Outcome, type Return } from './trial.js';
import type { Doubt } from './types.js';

/** The doubts that are about the whole export, not about one line code. */
export function generalDoubts(
  returns: readonly Return[],
  faults: Outcome['faults'],
  unknownActions: string[],
): Doubt[] {
  const doubts: Doubt[] = [];
  const add = (message: string, advice: string): unknown =>
    doubts.push({ code: '', fields: [], message, advice });
  const [fault] = faults;
  // A finding's own message could quote a code, and under a wrong layout a code can be any text.
  if (fault)
    add(
      `${faults.length} ${faults.length === 1 ? 'record does' : 'records do'} not fit the layout. The first is at ${fault.file}:${fault.line} (${fault.rule}).`,
      'See them with `repac inspect --problems`, and correct the layout or the export.',
    );
  if (unknownActions.length > 0)
    add(
      `The action ${unknownActions.join(', ')} was taken to write its record, but no COBOL shows that it does.`,
      'Give the action in a layout, with --layout.',
    );
  const paired = returns.filter(({ status }) => status !== 'no-design');
  const back = paired.filter(cameBack).length;
  if (back * 4 < paired.length || back === 0)
    add(
      `${back === 0 ? 'None' : `Only ${back}`} of the ${paired.length} programs that the export defines ${back < 2 ? 'comes' : 'come'} back, so the layout may be wrong in a way that was not found.`,
      'Add the COBOL of programs that nobody has edited since they were generated.',
    );
  return doubts;
}

/** Other commands tell an export by its first records, and may mend its lines. They must see what was learned from. */
export function readingDoubts(sources: readonly DecodedText[], description: LayoutDescription): Doubt[] {
  const layout = compileLayout(description);
  return sources.flatMap((source) => {
    const copy = { ...source, lines: [...source.lines], notices: [] };
    if (
      identify(copy, layout) === 'export' &&
      copy.lines.every((line, index) => line === source.lines[index] || line === '')
    )
      return [];
    const message = `With this layout, other commands would not read ${source.file} as it was read here.`;
    return {
      code: '',
      fields: [],
      message,
      advice: 'Remove any header from the file, and see `repac inspect --problems`.',
    };
  });
}
