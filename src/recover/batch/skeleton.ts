import { OPERANDS, type AutomaticBlock } from '../../generate/parts.js';
import { startsInAreaA } from '../../syntax/cobol/index.js';
import { create, type ProcedureLine, type Profile } from '../../design/model/index.js';
import { controlFlow } from '../../flow/index.js';
import { TITLE_PART, titleBefore } from '../code/outline.js';
import type { RecoveryContext } from '../context.js';
import { SKELETON, isUnkeyed } from '../tags.js';
import { codeOf, range, wordAt } from '../text.js';
import { marksIteration } from '../traits.js';
import { firstStatement, isPlainExit } from '../code/structures.js';
import {
  ITERATION_END,
  MAIN_SECTION,
  blockLabel,
  endLabel,
  functionLabel,
  titleLabel,
} from '../../generate/names/index.js';

const labelsOf = ({ lines }: AutomaticBlock): string[] =>
  lines.flatMap(({ text, role }) => (startsInAreaA(text) && role !== 'title' ? wordAt(text).word : []));

/** The lines where an automatic block's paragraphs stand, whoever wrote them. */
function spanOf(
  context: RecoveryContext,
  block: AutomaticBlock,
): { first: number; last: number } | undefined {
  const paragraphs = labelsOf(block).flatMap((label) => context.paragraph(label) ?? []);
  const [first] = paragraphs;
  return first && { first: first.first, last: Math.max(...paragraphs.map(({ last }) => last)) };
}

/** A specific condition starts in the column of a -P line's operands, and an automatic one does not. */
const opensWithSpecificTest = (text: string): boolean =>
  text.startsWith('IF    ', OPERANDS - 6) && text.charAt(OPERANDS).trim() !== '';

/**
 * Whether untagged lines under an automatic label, which differ from the automatic code, are the user's replacement.
 * A specific label stands alone on its line, which tells them apart in the native layout. Elsewhere they count as an edit.
 */
function isReplacement(context: RecoveryContext, block: AutomaticBlock): boolean {
  const label = context.paragraph(block.label);
  if (context.style !== 'none' || !label) return false;
  const alone = (text: string): boolean => text.trim() === `${block.label}.`;
  const telling = context.profile.layout === 'native' && !block.lines.some(({ text }) => alone(text));
  return (
    block.label === functionLabel('fileError') ||
    (telling
      ? alone(context.text(label.first)) || opensWithSpecificTest(context.text(label.first))
      : context.keepsEdits)
  );
}

/** Finds the skeleton among the lines whose tags are gone. */
export function markSkeleton(context: RecoveryContext, blocks: readonly AutomaticBlock[]): void {
  const mark = (first: number, last: number): void => {
    for (const index of range(first, last))
      if (isUnkeyed(context.owner(index)) && !context.specific.has(index)) context.owners[index] = SKELETON;
  };
  if (context.style === 'rpp') return;
  for (const block of blocks) {
    const span = spanOf(context, block);
    const lines = span ? range(span.first, span.last) : [];
    if (!span || context.owner(span.first).kind === 'procedure' || context.specific.has(span.first)) continue;
    const title = titleBefore(context, block.label, span.first);
    const untagged = lines.some((index) => isUnkeyed(context.owner(index)));
    const same =
      untagged &&
      codeOf(context.lines.slice(span.first, span.last + 1)) ===
        codeOf(block.lines.filter(({ role }) => role !== 'title'));
    if (!same && isReplacement(context, block)) continue;
    // An untagged line that equals the automatic one may still be what the -CD line was read from.
    for (const { kind, first } of context.statementsOf(block.label))
      if (kind === 'open' && context.owner(first).kind === 'edit') context.admitsEdit(first);
    mark(title?.first ?? span.first, same || context.style === 'none' ? span.last : span.first);
  }
  const declares = blocks.some(({ label }) => label === functionLabel('fileError'));
  for (const name of [
    ITERATION_END,
    ...(declares ? ['DECLARATIVES', 'END DECLARATIVES', MAIN_SECTION] : []),
  ]) {
    const paragraph = context.paragraph(name);
    if (paragraph) mark(paragraph.first, paragraph.sentences[0]?.last ?? paragraph.first);
  }
  // The comment before F05, and its title, which follows it.
  const loop = context.paragraph(functionLabel('read'));
  if (!loop) return;
  if (marksIteration(context.text(loop.first - 1))) mark(loop.first - 1, loop.first - 1);
  for (
    let index = loop.last + 1;
    context.owner(loop.first) === SKELETON &&
    index < context.lines.length &&
    (context.text(index).startsWith(`${titleLabel(loop.name)}.`, 1) || TITLE_PART.test(context.text(index)));
    index++
  )
    mark(index, index);
}

/** SUP lines for the automatic blocks that are neither there nor replaced. A gap in the numbering means that they were deleted. */
export function suppressions(
  context: RecoveryContext,
  blocks: readonly AutomaticBlock[],
  replaced: ReadonlySet<string>,
): ProcedureLine[] {
  if (!context.keepsEdits && context.doubts.has('gap')) return [];
  const absent = (block: AutomaticBlock): boolean =>
    !spanOf(context, block) && !context.paragraph(endLabel(block.label));
  const codes = blocks
    .filter((block) => absent(block) && !replaced.has(block.label.slice(1)))
    .map(({ label }) => label.slice(1));
  const whole = codes.filter(
    (code) =>
      code.length === 2 &&
      blocks.every(
        (block) =>
          !block.label.startsWith(blockLabel(code)) || absent(block) || replaced.has(block.label.slice(1)),
      ),
  );
  const at = context.at(context.program.divisions.procedure);
  return codes
    .filter((code) => (code.length === 2 ? whole.includes(code) : !whole.includes(code.slice(0, 2))))
    .map((code) =>
      create.procedureLine(at, {
        function: code.slice(0, 2),
        subfunction: code.slice(2),
        number: '000',
        operator: 'SUP',
      }),
    );
}

/** Whether control can pass the last line of the program, which no program is designed to do. */
function runsOffTheEnd({ program }: RecoveryContext): boolean {
  const { paragraphs, ranges, reachable, fixedLabels } = controlFlow(program);
  const last = paragraphs.at(-1);
  return !fixedLabels && !!last && !!reachable[last.end] && !ranges.some(({ exit }) => exit === last.end);
}

/** How the main loop ends. A gap in the numbering there means that its jump was deleted, which no design explains. */
export function iterationOf(context: RecoveryContext): Profile['iteration'] {
  const end = context.paragraph(ITERATION_END);
  if (end && context.owner(end.first).kind === 'procedure') return 'none';
  if (!end && runsOffTheEnd(context)) context.doubts.add('end', context.lines.length - 1);
  if (!context.keepsEdits && context.doubts.has('end')) return 'loop';
  if (!context.keepsEdits && (context.doubts.has('gap') || (end && context.owner(end.last).kind === 'edit')))
    return 'loop';
  const first = firstStatement(end);
  return !end ? 'none' : !first ? 'label' : isPlainExit(first) ? 'exit' : 'loop';
}
