import { groupBy } from '../../design/model/index.js';
import { indexes, size, slice, type Range } from '../align.js';
import type { Side, Sides } from '../side.js';
import { withoutPeriod } from '../edits.js';
import { isWritten, paragraphsOf, roleOf, type Counterparts } from './statements.js';
import type { ServiceTests } from './services.js';
import type { Tags } from './tags.js';

type Paragraph = ReturnType<typeof paragraphsOf>[number];

/** A statement that stands in more paragraphs than this does not tell them apart. */
const MAX_CANDIDATES = 50;

/** Labels that the other program never mentions are a skeleton's own naming, and all read the same. */
export function maskLabels({ actual, expected }: Sides): void {
  const [mine, theirs] = [new Set(actual.code.words), new Set(expected.code.words)];
  const mask = (side: Side, mentioned: ReadonlySet<string>): void => {
    const labels = new Set(paragraphsOf(side).map(({ name }) => name));
    side.code.words.forEach((word, index) => {
      if (labels.has(word) && !mentioned.has(word)) side.reword(index, 'a label');
    });
  };
  mask(actual, theirs);
  mask(expected, mine);
}

function trim({ start, end }: Range, isLeft: (statement: number) => boolean): Range {
  while (start < end && isLeft(start)) start++;
  while (start < end && isLeft(end - 1)) end--;
  return { start, end };
}

export function isExit(side: Side, statement: number): boolean {
  const node = side.treeStatement(statement);
  return node?.kind === 'exit' && node.what === '';
}

/**
 * Pairs the specific code of each paragraph of the design with the paragraph of its name or, failing that, with the
 * one that holds most of it.
 */
export function paragraphCounterparts(sides: Sides, tags: Tags, tests: ServiceTests): Counterparts[] {
  const { actual, expected } = sides;
  const free = new Set(paragraphsOf(actual));
  const keysOf = (side: Side, range: Range): string[] => slice(side.statementKeys, range).map(withoutPeriod);
  const byName = groupBy(free, (paragraph) => paragraph.name);
  const byKey = groupBy(
    [...free].flatMap((paragraph) =>
      [...new Set(keysOf(actual, tests.past(actual, paragraph.body)))].map((key) => ({ key, paragraph })),
    ),
    ({ key }) => key,
  );
  const found: Counterparts[] = [];

  const isOwn = (paragraph: Paragraph): boolean => indexes(paragraph.body).some((at) => !tags.isSkeleton(at));
  const closest = (code: Range): Paragraph | undefined => {
    const scores = new Map<Paragraph, number>();
    for (const key of new Set(keysOf(expected, code)))
      for (const { paragraph } of byKey
        .get(key)
        ?.filter((each) => free.has(each.paragraph))
        .slice(0, MAX_CANDIDATES) ?? [])
        scores.set(
          paragraph,
          (scores.get(paragraph) ?? (tags.isWritten(paragraph.body.start) ? 0.5 : 0)) + 1,
        );
    const rank = ([paragraph, score]: [Paragraph, number]): number =>
      score - Math.abs(size(paragraph.body) - size(code)) / 1000;
    return [...scores].sort((a, b) => rank(b) - rank(a))[0]?.[0];
  };
  const pairUp = (paragraph: Paragraph, code: Range, other: Paragraph): void => {
    free.delete(other);
    const body = tests.past(actual, other.body);
    const wanted = new Set(keysOf(expected, code));
    const around = new Set(keysOf(expected, paragraph.body));
    const isFrame = (at: number): boolean => {
      const key = withoutPeriod(actual.statementKeys[at] ?? '');
      return isExit(actual, at) || (!wanted.has(key) && (tags.isSkeleton(at) || around.has(key)));
    };
    const mine = trim(body, isFrame);
    // Where a skeleton goes on in the same paragraph, it is the skeleton that ends the sentence.
    if (mine.end < body.end || code.end < paragraph.body.end) {
      dropPeriod(actual, mine);
      dropPeriod(expected, code);
    }
    found.push({ actual: mine, expected: code });
  };

  const unnamed = paragraphsOf(expected).flatMap((paragraph) => {
    const code = trim(
      tests.past(expected, paragraph.body),
      (at) => !isWritten(expected, at) || isExit(expected, at),
    );
    const namesake = byName.get(paragraph.name)?.find((other) => free.has(other) && isOwn(other));
    const isDesigned = size(code) > 0 || roleOf(expected, paragraph.statement) !== 'skeleton';
    if (namesake && isDesigned && roleOf(expected, paragraph.statement) !== 'sql')
      pairUp(paragraph, code, namesake);
    else if (size(code) > 0) return { paragraph, code };
    return [];
  });
  for (const { paragraph, code } of unnamed) {
    const other = closest(code);
    if (other) pairUp(paragraph, code, other);
  }
  return found;
}

function dropPeriod(side: Side, statements: Range): void {
  const last = side.wordsOfStatements(statements).end - 1;
  if (size(statements) > 0 && side.code.words[last] === '.') side.ignore(last);
}
