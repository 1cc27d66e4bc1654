import { allEntries, statementsIn } from '../../syntax/cobol/index.js';
import { indexes, slice, type Range } from '../align.js';
import type { Side, Sides } from '../side.js';
import { paragraphsOf, roleOf } from './statements.js';

/** A name is compared with a field of blanks, so those that end its literal change nothing. */
const unpadded = (word: string): string => word.replace(/ +'$/, "'");

/** The first sentence of a paragraph, and its words, when it is a test that jumps away. */
function openingTest(side: Side, body: Range): { statements: Range; words: string[] } | undefined {
  const test = body.start < body.end ? side.treeStatement(body.start) : undefined;
  if (test?.kind !== 'if') return undefined;
  const held = new Set(statementsIn([test]));
  const isBeyond = (at: number): boolean => {
    const source = side.code.sources[at];
    return source?.kind !== 'part' || !held.has(source.part.statement);
  };
  const statements = { start: body.start, end: indexes(body).find(isBeyond) ?? body.end };
  const words = slice(side.code.words, side.wordsOfStatements(statements)).map(unpadded);
  return [...held].some(({ kind }) => kind === 'go-to') ? { statements, words } : undefined;
}

/** Each skeleton has its own way to test for a user service or an extraction method. Only the name is the design's. */
export class ServiceTests {
  /** The design's test of each name. */
  private readonly tests = new Map<string, Range>();
  /** The names as literals, and the level-88 conditions that stand for them. */
  private readonly names: Set<string>;

  constructor(private readonly sides: Sides) {
    const { actual, expected } = sides;
    for (const { body } of paragraphsOf(expected)) {
      const test = roleOf(expected, body.start) === 'service' ? openingTest(expected, body) : undefined;
      for (const word of test?.words ?? [])
        if (test && word.startsWith("'")) this.tests.set(word, test.statements);
    }
    const conditions = allEntries(actual.program.entries).filter(
      ({ level, value }) => level === 88 && this.tests.has(unpadded(value)),
    );
    this.names = new Set([...this.tests.keys(), ...conditions.map(({ name }) => name)]);
  }

  /** The statements of a paragraph that follow its test of a service, or all of them. */
  past(side: Side, body: Range): Range {
    const test = openingTest(side, body);
    return test?.words.some((word) => this.names.has(word))
      ? { start: test.statements.end, end: body.end }
      : body;
  }

  /** The statements of all such tests. */
  statementsOf(side: Side): number[] {
    return paragraphsOf(side).flatMap(({ body }) =>
      indexes({ start: body.start, end: this.past(side, body).start }),
    );
  }

  /** The design's tests of names that the user's program has nowhere. */
  lost(): Range[] {
    const words = new Set(this.sides.actual.code.words.map(unpadded));
    return [...this.tests].flatMap(([name, statements]) => (words.has(name) ? [] : statements));
  }
}
