import { isComment, type Division } from '../../syntax/cobol/index.js';
import { size, slice } from '../align.js';
import { holdsCode, isSwitchedOff, type Hunk } from '../hunks.js';
import type { Side, Sides } from '../side.js';
import type { CompareOptions } from '../types.js';
import { explainData } from './data.js';
import { explainStatements } from './statements.js';
import { count } from './wording.js';

/** Past this many lines, a hunk is no slip of a column. */
const MAX_SLIPPED_LINES = 100;

function switchedOff(side: Side, mine: string[], theirs: string[]): string[] {
  const code = theirs.filter((text) => !isSwitchedOff(text));
  const off = mine.filter((text) => !theirs.includes(text) && holdsCode(text, code));
  if (off.length === 0) return [];
  const how = off.some(isComment) ? 'commented out' : 'left to debugging mode';
  return [`${count(off.length, 'line')} ${off.length === 1 ? 'is' : 'are'} ${how} in ${side.name}`];
}

/** The changes that come from where text stands on its line. */
function explainColumns({ actual, expected }: Sides, hunk: Hunk): string[] {
  if (size(hunk.actual) + size(hunk.expected) > MAX_SLIPPED_LINES) return [];
  const [mine, theirs] = [slice(actual.texts, hunk.actual), slice(expected.texts, hunk.expected)];
  const whole = theirs.map((text) => text.replaceAll(' ', ''));
  const overflows = slice(actual.lines, hunk.actual).some(({ text, tag }) => {
    const [kept, all] = [text.replaceAll(' ', ''), (text + tag).replaceAll(' ', '')];
    return whole.some((line) => line.length > kept.length && all.startsWith(line));
  });
  return [
    ...switchedOff(actual, mine, theirs),
    ...switchedOff(expected, theirs, mine),
    ...(overflows ? [`Code runs past column 72 in ${actual.name}, where the compiler does not read it`] : []),
  ];
}

/** Says what a hunk changes, in sentences without their last period. They cite no line, so they hold for any program. */
export function explain(sides: Sides, hunk: Hunk, division: Division, { design }: CompareOptions): string[] {
  // A recovered design lacks the edited field itself, so its offsets are not those that were generated.
  const withOffsets = design !== 'recovered';
  const change =
    (division === 'data' ? explainData(sides, hunk, withOffsets) : undefined) ??
    explainStatements(sides, hunk);
  return [...explainColumns(sides, hunk), change];
}
