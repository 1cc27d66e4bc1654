/** Finds, in a program of another skeleton, the text of each part that the design decides. */
import { indexes, type Pair, type Range } from '../align.js';
import type { Side, Sides } from '../side.js';
import { isExit, maskLabels, paragraphCounterparts } from './paragraphs.js';
import { recordCounterparts } from './records.js';
import { ServiceTests } from './services.js';
import { sqlCounterparts } from './sql.js';
import { isWritten, lineOf, paragraphsOf, tagOf, type Counterparts } from './statements.js';
import type { Tags } from './tags.js';

function runsOf(statements: readonly number[]): Range[] {
  const runs: Range[] = [];
  for (const statement of statements) {
    const last = runs.at(-1);
    if (last?.end === statement) last.end++;
    else runs.push({ start: statement, end: statement + 1 });
  }
  return runs;
}

function covered(found: readonly Counterparts[], which: keyof Pair): Set<number> {
  return new Set(found.flatMap((counterparts) => indexes(counterparts[which])));
}

/** The written statements of one side that nothing pairs with. A data entry may stand anywhere on the other side. */
function leftOver(
  side: Side,
  other: Side,
  taken: Set<number>,
  isWanted: (statement: number) => boolean,
): Range[] {
  const labels = new Set(paragraphsOf(side).map((paragraph) => paragraph.statement));
  const elsewhere = new Set(other.statementKeys);
  const isLost = (statement: number): boolean =>
    side.placeOf(lineOf(side, statement)).division === 'procedure'
      ? !labels.has(statement) && !isExit(side, statement)
      : !elsewhere.has(side.statementKeys[statement] ?? '');
  const all = indexes({ start: 0, end: side.statementKeys.length });
  return runsOf(all.filter((statement) => !taken.has(statement) && isWanted(statement) && isLost(statement)));
}

export function counterpartsOf(sides: Sides, tags: Tags): Counterparts[] {
  const { actual, expected } = sides;
  const paragraphs = paragraphsOf(actual);
  const nowhere = paragraphs[0]?.statement ?? actual.statementKeys.length;
  maskLabels(sides);
  const tests = new ServiceTests(sides);
  const found = [...paragraphCounterparts(sides, tags, tests), ...recordCounterparts(sides, nowhere)];
  for (const access of sqlCounterparts(sides, covered(found, 'actual'), nowhere)) found.push(access);

  // RPP tags the label of specific code, and leaves its lines blank.
  const underOwnLabel = new Set(
    paragraphs.filter(({ statement }) => tags.isWritten(statement)).flatMap(({ body }) => indexes(body)),
  );
  const isTyped = (statement: number): boolean =>
    tags.isWritten(statement) || (underOwnLabel.has(statement) && !tagOf(actual, statement));
  const taken = (which: keyof Pair): Set<number> =>
    new Set([...covered(found, which), ...tests.statementsOf(sides[which])]);
  const added = leftOver(actual, expected, taken('actual'), isTyped);
  const lost = [
    ...leftOver(expected, actual, taken('expected'), (statement) => isWritten(expected, statement)),
    ...tests.lost(),
  ];
  return [
    ...found,
    ...added.map((range) => ({ actual: range, expected: { start: 0, end: 0 } })),
    ...lost.map((range) => ({ actual: { start: nowhere, end: nowhere }, expected: range })),
  ];
}
