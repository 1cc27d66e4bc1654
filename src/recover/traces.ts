import { isVerb } from '../syntax/cobol/index.js';
import type { RecoveryContext } from './context.js';
import { SKELETON } from './tags.js';

/** Past this many lines, a jump in the numbering is a renumbering rather than a deletion. */
const WIDEST_GAP = 500;

/** Notes where regular sequence numbers skip, repeat on a copied line, or swap. Titles, which owners often delete and which do nothing, are left aside. */
function noteNumbering(context: RecoveryContext): void {
  const step = Number(context.profile.sequenceStep);
  const numbers = context.lines.map(({ sequence }) =>
    sequence.length === 6 && sequence.trim() ? Number(sequence) : NaN,
  );
  const stride = (index: number): number => ((numbers[index] ?? NaN) - (numbers[index - 1] ?? NaN)) / step;
  for (
    let index = Math.max(2, context.program.divisions.environment);
    step > 0 && index < numbers.length;
    index++
  ) {
    const skipped = stride(index);
    const copied = skipped === 0 && context.text(index) === context.text(index - 1);
    const swapped =
      skipped === -1 &&
      stride(index - 1) === 2 &&
      stride(index + 1) === 2 &&
      context.text(index) !== context.text(index - 1);
    if ((copied || swapped) && context.text(index).startsWith(' ')) context.doubts.add('moved', index);
    if (
      !(skipped > 1 && skipped <= WIDEST_GAP && Number.isInteger(skipped)) ||
      stride(index - 1) !== 1 ||
      !(stride(index + 1) >= 1)
    )
      continue;
    const title =
      /^ N\w+\.$|^$/.test(context.text(index - 1)) ||
      (skipped === 2 && context.text(index).startsWith(' F05.'));
    if (!title) context.doubts.add('gap', index);
  }
}

/** The generator writes no entry and no statement behind a star. */
function noteDisabledSkeleton(context: RecoveryContext): void {
  context.lines.forEach(({ text }, index) => {
    if (!text.startsWith('*') || context.owner(index) !== SKELETON) return;
    const [, level, word = ''] =
      /^\*(?: *(\d\d) +[\w-]+(?:\.$| +(?:PIC|REDEFINES))| {4,}([A-Z]+) )/.exec(text) ?? [];
    if (level || isVerb(word)) context.doubts.add('disabled', index);
  });
}

/** Notes the traces that an editor leaves around code which is otherwise as a design would give it. */
export function noteTraces(context: RecoveryContext): void {
  noteNumbering(context);
  noteDisabledSkeleton(context);
}
