/** Tells which edits outside the procedure change what the program means. */
import { declarationDifferences, type DeclarationDifference } from '../../flow/index.js';
import type { Span } from '../../syntax/cobol/index.js';
import { indexes, type Pair } from '../align.js';
import { constantsRecordsOf, isConstantsRecord } from '../constants.js';
import type { Place } from '../outline.js';
import type { Side, Sides } from '../side.js';
import { isRespelling, touchedBy } from './meaning.js';

export function differingDeclarations({ actual, expected }: Sides): DeclarationDifference[] {
  const unreadValues = constantsRecordsOf(expected.program);
  return declarationDifferences(expected.program, actual.program, { unreadValues });
}

/** The line at which the programs that a program contains start. */
export function nestedStart({ program, lines }: Side): number {
  const { identification = lines.length, procedure = -1 } = program.nested[0]?.divisions ?? {};
  return identification >= 0 ? identification : Math.max(procedure, 0);
}

/** The nested programs count as one place. */
type Region = Place | 'nested';

function regionOf(side: Side, place: Place): Region {
  return place.line >= nestedStart(side) ? 'nested' : place;
}

function regionsOfEdit(sides: Sides, edit: Pair): Region[] {
  const touched = touchedBy(sides, edit);
  return (['actual', 'expected'] as const).flatMap((which) =>
    indexes(touched[which]).map((statement) =>
      regionOf(sides[which], sides[which].placeOfStatement(statement)),
    ),
  );
}

function regionsOfSpan(side: Side, span: Span | undefined): Region[] {
  return span ? [span.first, span.last].map((line) => regionOf(side, side.placeOf(line))) : [];
}

/** Whether it is the value of a generation constant that differs. Those values are no words of an outline. */
export function isOfConstants(
  { actual, expected }: Sides,
  { what, first, second }: DeclarationDifference,
): boolean {
  if (what !== 'data' || !first || !second || !isConstantsRecord(actual.placeOf(second.first).name))
    return false;
  const wordsOf = (side: Side, span: Span): string => {
    const { start, end } = side.wordsOnLines({ start: span.first, end: span.last + 1 });
    return side.code.words.slice(start, end).join(' ');
  };
  const words = wordsOf(expected, first);
  const sectionOf = ({ program }: Side, span: Span): string | undefined =>
    program.entries.findLast((entry) => entry.first <= span.first)?.section;
  return (
    words.includes('VALUE') &&
    words === wordsOf(actual, second) &&
    sectionOf(expected, first) === sectionOf(actual, second)
  );
}

/** `unseen` are the differences that no edit shows, such as a compiler option. */
export function judgeDeclarations(
  sides: Sides,
  edits: readonly Pair[],
): { drift: Pair[]; unseen: DeclarationDifference[] } {
  const all = differingDeclarations(sides);
  if (all.length === 0) return { drift: [], unseen: [] };
  const isWordless = (difference: DeclarationDifference): boolean =>
    difference.what === 'name' || difference.what === 'directive' || isOfConstants(sides, difference);
  const regionsOf = ({ what, first, second }: DeclarationDifference): Region[] =>
    what === 'nested'
      ? ['nested']
      : [...regionsOfSpan(sides.expected, first), ...regionsOfSpan(sides.actual, second)];

  const inWords = all.filter((difference) => !isWordless(difference));
  const doubtful = edits.filter((edit) => !isRespelling(sides, edit));
  const edited = new Set(doubtful.flatMap((edit) => regionsOfEdit(sides, edit)));
  const differing = new Set(inWords.flatMap(regionsOf));
  const stray = inWords.filter((difference) => !regionsOf(difference).some((region) => edited.has(region)));
  const near = doubtful.filter((edit) => regionsOfEdit(sides, edit).some((region) => differing.has(region)));
  // An edit can show its effect in another record, as when a record loses its first line.
  return {
    drift: stray.length > 0 ? doubtful : near,
    unseen: [...all.filter(isWordless), ...(doubtful.length > 0 ? [] : stray)],
  };
}
