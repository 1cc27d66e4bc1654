/** Finds the edits of a procedure that are harmless, by undoing them and proving that nothing changes. */
import { procedureParting, type Parting } from '../../flow/index.js';
import { parseProgram, type CobolLine, type CobolProgram, type Token } from '../../syntax/cobol/index.js';
import { indexes, slice, type Pair, type Range } from '../align.js';
import type { Side, Sides } from '../side.js';
import { nestedStart } from './declarations.js';
import { touchedBy } from './meaning.js';

/** Each attempt reads a program again, so the search ends after this many attempts or lines. What is left stays drift. */
const MOST_ATTEMPTS = 48;
const MOST_LINES = 60_000;

const AREA_B = 12;

/** The tokens between the words that border a range. */
function tokenRange({ code }: Side, { start, end }: Range): Range {
  return { start: (code.positions[start - 1] ?? -1) + 1, end: code.positions[end] ?? code.allTokens.length };
}

function linesOf(tokens: readonly Token[]): CobolLine[] {
  const texts: string[] = [];
  tokens.forEach((token, index) => {
    const staysOnLine = token.column >= AREA_B && token.first === tokens[index - 1]?.last;
    if (texts.length > 0 && (token.touches || staysOnLine))
      texts[texts.length - 1] += (token.touches ? '' : ' ') + token.text;
    else texts.push((token.column < AREA_B ? ' ' : '     ') + token.text);
  });
  return texts.map((text) => ({ number: 0, sequence: '', text, tag: '' }));
}

/** The user's program without some of its edits. */
function undone({ actual, expected }: Sides, edits: readonly Pair[]): CobolProgram {
  const header = actual.program.divisions.procedure;
  const end = nestedStart(actual);
  const own = (start: number, stop?: number): Token[] =>
    actual.code.allTokens.slice(start, stop).filter(({ first }) => first >= header && first < end);
  const pieces: Token[][] = [];
  let from = 0;
  for (const edit of edits.toSorted(
    (a, b) => a.actual.start - b.actual.start || a.expected.start - b.expected.start,
  )) {
    const replaced = tokenRange(actual, edit.actual);
    pieces.push(
      own(from, replaced.start),
      slice(expected.code.allTokens, tokenRange(expected, edit.expected)),
    );
    from = replaced.end;
  }
  const lines = [...actual.lines.slice(0, header), ...linesOf([...pieces, own(from)].flat())];
  return parseProgram('', lines, actual.options);
}

interface Group {
  edits: Pair[];
  /** The paragraphs that its edits stand in or name. */
  labels: Set<string>;
}

/** Edits that stand in one paragraph, or name the same one, are harmless together or not at all. */
function groupsOf(sides: Sides, edits: readonly Pair[]): Group[] {
  const known = new Set([...sides.actual.code.places, ...sides.expected.code.places].map(({ name }) => name));
  const byLabel = new Map<string, Group>();
  for (const edit of edits) {
    const touched = touchedBy(sides, edit);
    const labels = (['actual', 'expected'] as const).flatMap((which) => [
      ...slice(sides[which].code.words, edit[which]).filter((word) => known.has(word)),
      ...indexes(touched[which]).map((statement) => sides[which].placeOfStatement(statement).name),
    ]);
    const joined = [...new Set(labels.flatMap((label) => byLabel.get(label) ?? []))];
    const [group = { edits: [], labels: new Set<string>() }, ...others] = joined.sort(
      (a, b) => b.edits.length - a.edits.length,
    );
    for (const each of [edit, ...others.flatMap((other) => other.edits)]) group.edits.push(each);
    for (const label of [...labels, ...others.flatMap((other) => [...other.labels])]) {
      group.labels.add(label);
      byLabel.set(label, group);
    }
  }
  return [...new Set(byLabel.values())];
}

/**
 * As many of `candidates` as can be proved harmless. The proof is about the user's program with its other edits in
 * place, so those others account for all that it does differently. `parting` is the first sign of them.
 */
export function harmlessAmong(sides: Sides, candidates: readonly Pair[], parting: Parting): Pair[] {
  const { actual, expected } = sides;
  let attempts = Math.max(3, Math.min(MOST_ATTEMPTS, Math.floor(MOST_LINES / actual.lines.length)));
  let harmless: Pair[] = [];
  const holds = (edits: Pair[]): boolean => {
    if (edits.length === 0 || attempts-- <= 0) return false;
    const all = [...harmless, ...edits];
    if (procedureParting(undone(sides, all), actual.program)) return false;
    harmless = all;
    return true;
  };
  const search = (groups: Group[]): void => {
    if (holds(groups.flatMap(({ edits }) => edits)) || attempts <= 0) return;
    const half = groups.length >> 1;
    if (half > 0) for (const part of [groups.slice(0, half), groups.slice(half)]) search(part);
    else if (groups[0] && groups[0].edits.length > 1) searchWithin(groups[0].edits);
  };
  // A true edit can stand in a paragraph that is rewritten.
  const searchWithin = (edits: Pair[]): void => {
    for (const left of edits) if (holds(edits.filter((edit) => edit !== left)) || attempts <= 0) return;
  };
  const where = [
    parting.second && actual.placeOf(parting.second.first),
    parting.first && expected.placeOf(parting.first.first),
  ];
  const isNear = ({ labels }: Group): boolean => where.some((place) => place && labels.has(place.name));
  const groups = groupsOf(sides, candidates);
  search(groups.filter((group) => !isNear(group)));
  search(groups.filter(isNear));
  return harmless;
}
