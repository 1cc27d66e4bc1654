import { allEntries, lastLineOf, type DataEntry } from '../../syntax/cobol/index.js';
import type { Role } from '../../generate/types.js';
import { groupBy } from '../../design/model/index.js';
import { indexes, type Range } from '../align.js';
import type { Side, Sides } from '../side.js';
import type { Counterparts } from './statements.js';

/** A Segment under its own code. Copies under other names are the skeleton's choice. */
const SEGMENT_NAME = /^[A-Z0-9]{4}$/;

function statementsOf(side: Side, first: DataEntry, last: DataEntry): Range {
  const words = side.wordsOnLines({ start: first.first, end: lastLineOf(last) + 1 });
  return { start: side.statementOfWord(words.start), end: side.statementOfWord(words.end - 1) + 1 };
}

/**
 * Makes the entries of a Segment read the same however a skeleton nests them. A level number gives way to the nearest
 * group that both sides have and to the number of occurrences. Groups that only one side has are no edit, and neither
 * is what they redefine.
 */
function flatten(side: Side, root: DataEntry, shared: ReadonlySet<string>): void {
  const visit = (entry: DataEntry, group: string, times: number, isOverlay: boolean): void => {
    const isOwnGroup =
      entry !== root && entry.picture === '' && entry.children.length > 0 && !shared.has(entry.name);
    const ignored = isOverlay || isOwnGroup;
    const words = side.wordsOnLines({ start: entry.first, end: entry.last + 1 });
    if (ignored) for (const word of indexes(words)) side.ignore(word);
    else if (entry.level < 50) side.reword(words.start, `in ${group} ${times} times`);
    const overlays = isOverlay || (isOwnGroup && entry.redefines !== '');
    for (const child of entry.children)
      visit(child, ignored ? group : entry.name, times * Math.max(1, entry.occurs), overlays);
  };
  visit(root, '', 1, false);
}

function segmentCounterparts({ actual, expected }: Sides, mine: DataEntry, theirs: DataEntry): Counterparts {
  const namesUnder = (entry: DataEntry): Set<string> => new Set(allEntries([entry]).map(({ name }) => name));
  flatten(actual, mine, namesUnder(theirs));
  flatten(expected, theirs, namesUnder(mine));
  // The Segment's own line holds what it redefines, which is the skeleton's business.
  const isGroup = mine.children.length > 0 && theirs.children.length > 0;
  return {
    actual: statementsOf(actual, (isGroup && mine.children[0]) || mine, mine),
    expected: statementsOf(expected, (isGroup && theirs.children[0]) || theirs, theirs),
  };
}

/** Pairs each Segment and each work record with the entry of its name, wherever the skeleton has put it. */
export function recordCounterparts(sides: Sides, nowhere: number): Counterparts[] {
  const { actual, expected } = sides;
  const named = groupBy(
    allEntries(actual.program.entries).filter((entry) => entry.level > 0 && entry.name !== 'FILLER'),
    (entry) => entry.name,
  );
  const found: Counterparts[] = [];
  const roleOf = (entry: DataEntry): Role | undefined => expected.sources?.[entry.first]?.role;
  const visit = (entry: DataEntry): void => {
    // A skeleton may write the line that opens a View itself.
    const opensSegment =
      SEGMENT_NAME.test(entry.name) && allEntries(entry.children).some((each) => roleOf(each) === 'segment');
    const role = opensSegment ? 'segment' : roleOf(entry);
    const isDesigned = role === 'segment' || role === 'work' || role === 'macro';
    const other = isDesigned ? named.get(entry.name)?.shift() : undefined;
    const theirs = (): Range => statementsOf(expected, entry, entry);
    if (other && role === 'segment') found.push(segmentCounterparts(sides, other, entry));
    else if (other) found.push({ actual: statementsOf(actual, other, other), expected: theirs() });
    else {
      const before = found.length;
      entry.children.forEach(visit);
      if (role === 'segment' && found.length === before && SEGMENT_NAME.test(entry.name))
        found.push({ actual: { start: nowhere, end: nowhere }, expected: theirs() });
    }
  };
  expected.program.entries.forEach(visit);
  return found;
}
