/** Lets one change of the generator read the same in every program, whatever that program's own names. */
import { allEntries, type DataEntry } from '../syntax/cobol/index.js';
import { slice, type Pair } from './align.js';
import type { Hunk } from './hunks.js';
import type { Side, Sides } from './side.js';

const known = new WeakMap<Side, Set<string>>();

/** The codes of a program's Segments: the names of four characters that their fields start with. */
function segmentsOf(side: Side): Set<string> {
  let codes = known.get(side);
  if (!codes) {
    const isSegment = ({ name, children }: DataEntry): boolean =>
      name.length === 4 && allEntries(children).some((field) => field.name.startsWith(`${name}-`));
    const whole = side.options.abridged ? side.with({ abridged: undefined }) : side;
    const segments = allEntries(whole.program.entries).filter(isSegment);
    known.set(side, (codes = new Set(segments.map(({ name }) => name))));
  }
  return codes;
}

/** The words that a hunk changes, with the program's code, Segments, Data Elements and function numbers left blank. */
export function generalised(sides: Sides, hunk: Hunk, owner: string): string[][] {
  const segments = [...segmentsOf(sides.expected)];
  const codes = new Set([...segments, ...segments.map((code) => code.slice(0, 2))]);
  const blanked = (word: string): string => {
    const parts = word.replaceAll(owner, '@').split(/(?=[-'])|(?<=[-'])/);
    const isOwn = (part: string, rank: number): boolean =>
      codes.has(part) || (parts[rank - 2]?.length === 4 && codes.has(parts[rank - 2] as string));
    const inLabel = (part: string): string =>
      /^F\d\d[0-9A-Z]{2}$/.test(part) ? 'F_' : part.startsWith('F') && codes.has(part.slice(1)) ? 'F_' : part;
    return parts.map((part, rank) => (isOwn(part, rank) ? '_' : inLabel(part))).join('');
  };
  // A generator repeats a line for each file or Segment.
  const wordsOf = (which: keyof Pair): string[] => [
    ...new Set(hunk.edits.flatMap((edit) => slice(sides[which].code.words, edit[which])).map(blanked)),
  ];
  return [wordsOf('actual'), wordsOf('expected')];
}
