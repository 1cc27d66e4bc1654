import { OPERANDS, titleLines } from '../generate/parts.js';
import { VERBS, isComment, parseDataEntry, tokenize } from '../syntax/cobol/index.js';
import { FUNCTION_LEVEL, SUBFUNCTION_LEVEL } from '../design/code/blocks.js';
import type { RecoveryContext } from './context.js';
import { SKELETON } from './tags.js';
import { wordAt } from './text.js';
import { ACCESS_AREA } from '../generate/names/access.js';
import {
  blockEndedBy,
  blockReadBy,
  functionLabel,
  isBlockLabel,
  isTitleLabel,
} from '../generate/names/index.js';

/** Past this many lines, a jump in the numbering is a renumbering rather than a deletion. */
const WIDEST_GAP = 500;

/** Whether a title of exactly that many lines would stand before a line. */
function hasRoomForTitle(context: RecoveryContext, index: number, missing: number): boolean {
  const { word } = wordAt(context.text(index));
  const label = blockReadBy(word) ?? word;
  if (context.paragraph(word)?.first !== index || !isBlockLabel(label)) return false;
  const [box, line] = [FUNCTION_LEVEL, SUBFUNCTION_LEVEL].map(
    (level) => titleLines({ ...context.profile, titles: 'commented' }, label, '', level).length,
  ) as [number, number];
  // The title of F05 follows its label, and so stands before that of its first subfunction.
  const followsLoopStart = label.length > 3 && label.startsWith(functionLabel('read'));
  return label.length === 3
    ? missing === box
    : missing === line || (followsLoopStart && missing === box + line);
}

/** repac's Servers, Screens and monitors have comments of their own above labels, records and SQL declarations. */
function mayFollowComments(context: RecoveryContext, index: number): boolean {
  if (['procedure', 'work'].includes(context.owner(index).kind)) return false;
  const { word } = wordAt(context.text(index));
  if (index < context.program.divisions.procedure) return word === '01' || word === 'EXEC';
  return context.paragraph(word)?.first === index && !blockEndedBy(word);
}

/** Notes where regular sequence numbers skip, repeat on a copied line, or swap. Titles, which owners often delete and which do nothing, are left aside. */
function noteNumbering(context: RecoveryContext): void {
  const step = Number(context.profile.sequenceStep);
  const numbers = context.lines.map(({ sequence }) =>
    sequence.length === 6 && sequence.trim() ? Number(sequence) : NaN,
  );
  const stride = (index: number): number => ((numbers[index] ?? NaN) - (numbers[index - 1] ?? NaN)) / step;
  const titleGaps: number[] = [];
  const lostComments = context.entry(ACCESS_AREA) && !context.lines.some(({ text }) => isComment(text));
  for (
    let index = Math.max(2, context.program.divisions.environment);
    step > 0 && index < numbers.length;
    index++
  ) {
    const skipped = stride(index);
    const [text, before] = [context.text(index), context.text(index - 1)];
    const copied = skipped === 0 && text === before;
    const swapped = skipped === -1 && stride(index - 1) === 2 && stride(index + 1) === 2 && text !== before;
    if ((copied || swapped) && text.startsWith(' ')) context.doubts.add('moved', index);
    if (!(skipped > 1 && skipped <= WIDEST_GAP && Number.isInteger(skipped)) || !(stride(index + 1) >= 1))
      continue;
    const { word } = wordAt(before);
    const followsTitleLabel = before === '' || (isTitleLabel(word.slice(0, 3)) && before === ` ${word}.`);
    const precedesLoop = skipped === 2 && text.startsWith(` ${functionLabel('read')}.`);
    if (followsTitleLabel || precedesLoop) continue;
    if (hasRoomForTitle(context, index, skipped - 1) || (lostComments && mayFollowComments(context, index)))
      titleGaps.push(index);
    else if (stride(index - 1) === 1) context.doubts.add('gap', index);
  }
  // One such gap can as well be a deleted statement. Whoever deletes titles deletes several.
  if (titleGaps.length === 1) context.doubts.add('gap', titleGaps[0] as number);
}

const startsStatement = (word: string): boolean => VERBS.has(word) || word === 'EXEC' || word === 'ELSE';

/** Whether a comment reads as a data entry, or as a statement in area B. */
function readsAsCode(comment: string): boolean {
  const { word } = wordAt(comment);
  if (startsStatement(word)) return comment.startsWith('*    ') && comment.includes(`${word} `);
  if (word.length !== 2 || !(Number(word) > 0)) return false;
  const { entry, refused } = parseDataEntry(tokenize([{ text: ` ${comment.slice(1)}` }]));
  return !refused && (comment.endsWith('.') || entry.phrases.length > 0);
}

/** Whether a comment is a statement behind a star. A -P line's comment is that only in the very columns of generated code. */
export function hidesStatement(comment: string, edited: boolean): boolean {
  const { word } = wordAt(comment);
  const text = ` ${comment.slice(1)}`;
  if (!comment.startsWith('*    ') || !startsStatement(word) || !text.trim().startsWith(word)) return false;
  const operandsInPlace =
    text.startsWith(`     ${word}  `) &&
    text.charAt(OPERANDS - 1) === ' ' &&
    text.charAt(OPERANDS).trim() !== '';
  return (
    edited ||
    operandsInPlace ||
    text.startsWith(`${' '.repeat(11)}IF    `) ||
    text.startsWith('         GO TO     F')
  );
}

/** Notes the traces that an editor leaves around code which is otherwise as a design would give it. */
export function noteTraces(context: RecoveryContext): void {
  noteNumbering(context);
  // The generator writes no entry and no statement behind a star.
  context.lines.forEach(({ text }, index) => {
    if (text.startsWith('*') && context.owner(index) === SKELETON && readsAsCode(text))
      context.doubts.add('disabled', index);
  });
}
