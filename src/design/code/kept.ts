/**
 * Raw text that a recovery could state in no other way. It is stored as -B lines whose section starts with K. Section and
 * paragraph number a passage. Its lines numbered AFT, REP, THR, SUM and TAG say where and how it stands, and
 * those numbered 001 to 999 hold its text.
 */
import { create, groupBy, type BeginningLine, type Position } from '../model/index.js';

const SECTION = 'K';
const MOST_LINES = 999;
/** In the order in which keys are sorted. */
const KEY_CHARACTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';

export interface KeptLine {
  at: Position;
  /** Columns 7-72. */
  text: string;
  tag: string;
}

/** A place is given by the names of parts of the generated program: paragraphs, data entries and headers. */
export type KeptPlace =
  /** `after` is '' for the top of the program. */
  | { after: string }
  /** `sum` is a checksum of the code that is replaced, so that a later change to its design cannot pass unseen. */
  | { from: string; thru: string; sum: string };

export interface Passage {
  at: Position;
  place: KeptPlace;
  /** None when the passage only removes code. */
  lines: KeptLine[];
}

export function isKeptLine({ section }: Pick<BeginningLine, 'section'>): boolean {
  return section.startsWith(SECTION);
}

/** Reads -B lines that are sorted by key. A passage that names no place goes on with the one before. */
export function passagesIn(beginning: readonly BeginningLine[]): Passage[] {
  const passages: Passage[] = [];
  for (const lines of groupBy(
    beginning.filter(isKeptLine),
    (line) => line.section + line.paragraph,
  ).values()) {
    const said = (word: string): string | undefined => lines.find(({ number }) => number === word)?.text;
    const [after, from] = [said('AFT')?.trim(), said('REP')?.trim()];
    if (after !== undefined || from !== undefined || passages.length === 0) {
      const place: KeptPlace =
        from === undefined
          ? { after: after ?? '' }
          : { from, thru: said('THR')?.trim() ?? from, sum: said('SUM')?.trim() ?? '' };
      passages.push({ at: lines[0].at, place, lines: [] });
    }
    const tag = said('TAG') ?? '';
    for (const { at, number, text } of lines)
      if (Number(number) > 0) passages.at(-1)?.lines.push({ at, text, tag });
  }
  return passages;
}

function placeWords(place: KeptPlace): [string, string][] {
  if ('after' in place) return [['AFT', place.after]];
  const words: [string, string][] = [
    ['REP', place.from],
    ['SUM', place.sum],
  ];
  return place.thru === place.from ? words : [...words, ['THR', place.thru]];
}

/** Cuts lines into runs that one passage number can hold: they share their tag. */
function runsOf(lines: readonly KeptLine[]): KeptLine[][] {
  let run: KeptLine[] = [];
  const runs = [run];
  for (const line of lines) {
    const [first] = run;
    if (first && (first.tag !== line.tag || run.length === MOST_LINES)) runs.push((run = []));
    run.push(line);
  }
  return runs;
}

/** 001, 002 and so on, or AAA, AAB when there are too many for that. */
function passageNumber(rank: number, count: number): string {
  if (count <= MOST_LINES) return String(rank + 1).padStart(3, '0');
  const base = KEY_CHARACTERS.length;
  if (count > base ** 3)
    throw new RangeError(`More than ${base ** 3} passages of it would have to be kept as raw text.`);
  return [base * base, base, 1].map((unit) => KEY_CHARACTERS.charAt(Math.floor(rank / unit) % base)).join('');
}

/** The -B lines that `passagesIn` reads back. */
export function keptLinesOf(passages: readonly Passage[]): BeginningLine[] {
  const numbered = passages.flatMap(({ at, place, lines }) =>
    runsOf(lines).map((run, rank) => ({
      at: run[0]?.at ?? at,
      run,
      words: rank === 0 ? placeWords(place) : [],
    })),
  );
  return numbered.flatMap(({ at, run, words }, rank) => {
    const key = SECTION + passageNumber(rank, numbered.length);
    const line = (place: Position, number: string, text: string): BeginningLine =>
      create.beginningLine(place, { section: key.slice(0, 2), paragraph: key.slice(2), number, text });
    const tag = run[0]?.tag;
    return [
      ...words.map(([word, text]) => line(at, word, text)),
      ...(tag ? [line(at, 'TAG', tag)] : []),
      ...run.map((kept, index) => line(kept.at, String(index + 1).padStart(3, '0'), kept.text)),
    ];
  });
}
