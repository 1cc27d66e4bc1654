import { cutLine, tokenize } from '../../syntax/cobol/index.js';
import type { Difference } from '../../compare/index.js';
import { groupBy, type Generable } from '../../design/model/index.js';
import { patched, type Patch } from './own-lines.js';
import type { Candidates } from './patches.js';

/** The drift between production and what a version of its design generates; undefined when that version cannot be generated. */
export type DriftOf = (entity: Generable) => Difference[] | undefined;

export interface Carried {
  subject: string;
  patches: Patch[];
  /** The differences that the patches removed. None when they only bring comments. */
  settled: Difference[];
}

/** Each trial generates the program again. With more edits than this, whole subfunctions are tried at once. */
const MAX_SINGLE_TRIALS = 300;

/** To copy an edited skeleton or Segment into a program's own lines would cut them off from the design for good. */
const SPECIFIC_CLASSES = new Set<Difference['class']>(['specific-code', 'work', 'beginning']);

function signatureOf({ line, cobol, generated }: Difference): string {
  return JSON.stringify([line, cobol.length, generated.map((text) => text.slice(6, 72).trimEnd())]);
}

/** What the generated lines add to the end of production's, or undefined when they differ in more. */
function addedAtEnd({ cobol, generated }: Difference): string | undefined {
  const wordsOf = (lines: string[]): string =>
    tokenize(lines.map(cutLine))
      .map(({ value }) => `${value} `)
      .join('');
  const [mine, theirs] = [wordsOf(cobol), wordsOf(generated)];
  return theirs.startsWith(mine) ? theirs.slice(mine.length).trim() : undefined;
}

/** The generator writes EXIT in a paragraph that an edit has emptied, which does nothing. */
const fillsParagraph = (difference: Difference): boolean => addedAtEnd(difference) === 'EXIT .';

/** It also ends each paragraph with a period. That does not hold back the edit that took it away, and stays a conflict. */
function endsParagraph(difference: Difference): boolean {
  const next = difference.context.after[0];
  return addedAtEnd(difference) === '.' && (next === undefined || /^.{6}(?:\S| \S)/.test(next));
}

function onlyAddsComments({ put, remove }: Patch): boolean {
  const isComment = (line: Patch['put'][number]): boolean =>
    'operator' in line ? line.operator === '*' : 'type' in line && line.type === '*';
  return remove.length === 0 && put.length > 0 && put.every(isComment);
}

/** Applies the patches that prove right: once generated, they remove drift of specific code and bring none. */
export function carryEdits(
  start: Generable,
  initial: Difference[],
  candidates: readonly Candidates[],
  driftOf: DriftOf,
): { entity: Generable; drift: Difference[]; carried: Carried[] } {
  let entity = start;
  let drift = initial;
  const carried: Carried[] = [];
  const applied = new Set<Patch>();

  const attempt = (subject: string, patches: Patch[]): boolean => {
    if (patches.length === 0) return false;
    const trial = patched(entity, patches);
    const known = new Set(drift.map(signatureOf));
    const isKnown = (difference: Difference): boolean => known.has(signatureOf(difference));
    const left = driftOf(trial)?.filter((difference) => isKnown(difference) || !fillsParagraph(difference));
    if (!left?.every((difference) => isKnown(difference) || endsParagraph(difference))) return false;
    const remaining = new Set(left.map(signatureOf));
    const settled = drift.filter((difference) => !remaining.has(signatureOf(difference)));
    if (
      settled.length === 0
        ? !patches.every(onlyAddsComments)
        : !settled.every((difference) => SPECIFIC_CLASSES.has(difference.class))
    )
      return false;
    [entity, drift] = [trial, left];
    carried.push({ subject, patches, settled });
    for (const patch of patches) applied.add(patch);
    return true;
  };
  const rest = ({ edits }: Candidates): Patch[] => edits.filter((patch) => !applied.has(patch));

  const oneByOne = candidates.reduce((sum, { edits }) => sum + edits.length, 0) <= MAX_SINGLE_TRIALS;
  const open = candidates.filter((block) => {
    const { subject, edits, whole } = block;
    if (oneByOne && edits.length > 1) for (const patch of edits) attempt(subject, [patch]);
    if (rest(block).length === 0 || attempt(subject, rest(block))) return false;
    return !(whole && rest(block).length === edits.length && attempt(subject, [whole]));
  });
  // A change of nesting, or a subfunction added with those under it, is right only as a whole.
  const unsettled = [...groupBy(open, ({ subject }) => subject.slice(0, 3))].flatMap(([subject, blocks]) =>
    blocks.length > 1 && attempt(subject, blocks.flatMap(rest)) ? [] : blocks,
  );
  if (unsettled.length > 1 && drift.length > 0) attempt(unsettled[0]?.subject ?? '', unsettled.flatMap(rest));
  return { entity, drift, carried };
}
