/** What is said of lines that a recovery could not explain, or that the generator does not know how to write. */
import type { CobolLine } from '../syntax/cobol/index.js';
import { lastUpTo } from './align.js';
import { digest } from './digest.js';
import type { Side } from './side.js';
import type { CompareOptions, Comparison, Difference } from './types.js';
import { remark, unverified, verdict } from './verdict.js';

const NOT_EXPLAINED = / No design could have produced these lines\.$/;
const LOOKS_GENERATED =
  " These lines have the generator's tag and regular numbers, so they may be a form that repac does not know.";

/**
 * What the regenerated program may lack. A recovered design lacks the forms that repac does not know, but a known line
 * that reads otherwise was edited. What the generator says that it leaves out can also change the lines around it.
 */
export type Lack = 'nothing' | 'whole-lines' | 'anything';

/** Tells whether some lines, by their indexes, bear the generator's tag and are numbered in step with those around them. */
function generatedLook(lines: readonly CobolLine[], owner: string): (start: number, end: number) => boolean {
  const numberOf = (index: number): number => Number(lines[index]?.sequence.trim() || NaN);
  const steps = lines
    .slice(1)
    .map((_, index) => numberOf(index + 1) - numberOf(index))
    .filter((step) => step > 0);
  const step = steps.sort((a, b) => a - b)[steps.length >> 1];
  return (start, end) => {
    for (let index = start; index <= end; index++) {
      if (index < end && lines[index]?.tag !== owner) return false;
      if (index > 0 && index < lines.length && numberOf(index) - numberOf(index - 1) !== step) return false;
    }
    return start < end && step !== undefined;
  };
}

/** Lines that the recovered design was read from, so that nothing shows what they replaced. */
function handWritten(side: Side, start: number, end: number, explanation: string): Difference {
  const fingerprint = digest(
    'hand-written',
    side.texts
      .slice(start, end)
      .map((text) => text.trim())
      .join('\n'),
  );
  const place = side.placeOf(start).name;
  return {
    ...remark('hand-written', 'drift', side.numberOf(start), explanation, []),
    cobol: side.print({ start, end }),
    place,
    fingerprint,
    key: digest(fingerprint, place),
  };
}

/**
 * Adds the lines that are marked as edits or kept as text. Then, where the design cannot be expected to hold all the
 * code, it calls unverified the drift that looks generated.
 */
export function withUnexplained(
  comparison: Comparison,
  side: Side,
  owner: string,
  { handWritten: marked = [], raw = [] }: CompareOptions,
  lacks: Lack,
): Comparison {
  const indexOf = (number: number): number => lastUpTo(side.lines, number, (line) => line.number);
  const shown = new Set<number>();
  for (const { drift, unverified: isUnverified, line, cobol } of comparison.differences)
    if (drift || isUnverified)
      for (let offset = 0; offset <= cobol.length; offset++) shown.add(line + offset);
  const byHand =
    'This line was written by hand. The design was recovered from it, so only the export can tell what it replaced.';
  const unseen = marked.filter((number) => !shown.has(number));
  const edits = unseen.map((number) => handWritten(side, indexOf(number), indexOf(number) + 1, byHand));
  for (const number of unseen) shown.add(number);
  const kept = raw
    .filter(({ first }) => !shown.has(first))
    .map(({ first, last }) =>
      handWritten(
        side,
        indexOf(first),
        indexOf(last) + 1,
        'These lines are kept as text. No design could have produced these lines.',
      ),
    );
  const all = [...comparison.differences, ...kept];
  if (edits.length === 0 && !all.some(({ drift }) => drift)) return comparison;

  const looksGenerated = generatedLook(side.lines, owner);
  const judged = all.map((difference) => {
    const start = indexOf(difference.line);
    const mayBeLacking =
      lacks === 'anything' ||
      (lacks === 'whole-lines' && difference.cobol.length > difference.generated.length);
    if (!mayBeLacking || !difference.drift || !looksGenerated(start, start + difference.cobol.length))
      return difference;
    const explanation = difference.explanation.replace(NOT_EXPLAINED, '') + LOOKS_GENERATED;
    return unverified({ ...difference, explanation }, 'unknown-code');
  });
  const copied = kept.reduce((sum, { cobol }) => sum + cobol.length, 0);
  const matched = Math.min(comparison.lines.matched, comparison.lines.total - copied);
  return verdict([...judged, ...edits], { ...comparison.lines, matched });
}
