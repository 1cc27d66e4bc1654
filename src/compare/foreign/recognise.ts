import { allEntries } from '../../syntax/cobol/index.js';
import { indexes } from '../align.js';
import { withoutPeriod } from '../edits.js';
import type { Side, Sides } from '../side.js';
import { paragraphsOf, roleOf } from './statements.js';

/** The share of repac's skeleton that a program must hold to stand on it. */
const ENOUGH = 0.6;

/** A program made almost wholly of generated code is ours too, however much of it is missing. */
const ALMOST_ALL = 0.85;

function share(items: readonly string[], among: readonly string[]): number {
  const [distinct, known] = [new Set(items), new Set(among)];
  return distinct.size === 0 ? 1 : [...distinct].filter((item) => known.has(item)).length / distinct.size;
}

function labels(side: Side): string[] {
  return paragraphsOf(side).map((paragraph) => paragraph.name);
}

/** Whether it is the generated program with its jumps rewritten, and its labels lengthened as F50BA is to F50BA-COMPUTE-VAT. */
function isRestructured({ actual, expected }: Sides): boolean {
  const known = new Set(labels(expected));
  const stems = (name: string): string[] =>
    name.split('-').map((_, rank, parts) => parts.slice(0, rank + 1).join('-'));
  const kept = labels(actual).filter((name) => stems(name).some((stem) => known.has(stem)));
  const moves = (side: Side): string[] =>
    side.statementKeys.filter((_, at) => side.treeStatement(at)?.kind === 'move').map(withoutPeriod);
  const entries = (side: Side): string[] => allEntries(side.program.entries).map(({ name }) => name);
  return (
    kept.length >= labels(actual).length * ENOUGH &&
    share(moves(actual), moves(expected)) >= ALMOST_ALL &&
    share(entries(expected), entries(actual)) >= ALMOST_ALL
  );
}

/** Whether the user's program stands on the skeleton that repac generates, going by its labels and its statements. */
export function recognisesSkeleton(sides: Sides): boolean {
  const { actual, expected } = sides;
  const isSkeleton = (statement: number): boolean => roleOf(expected, statement) === 'skeleton';
  const keys = expected.statementKeys;
  const ownLabels = paragraphsOf(expected).flatMap(({ name, statement }) =>
    isSkeleton(statement) ? name : [],
  );
  const ownKeys = indexes({ start: 0, end: keys.length }).flatMap((at) =>
    isSkeleton(at) ? (keys[at] ?? '') : [],
  );
  const present = Math.min(share(ownLabels, labels(actual)), share(ownKeys, actual.statementKeys));
  const explained = Math.min(share(labels(actual), labels(expected)), share(actual.statementKeys, keys));
  return present >= ENOUGH || explained >= ALMOST_ALL || isRestructured(sides);
}
