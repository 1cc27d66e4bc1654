import grammar from '../../../grammars/export/conditions.js';
import { createShapeParser, wordClasses } from '../../parser/shapes.js';

/** The index of a token, or what stands between brackets. */
type Atom = number | Term[];

interface Term {
  left?: Atom[];
  relation?: 'equal' | 'order' | 'class';
  right?: Atom[];
}

/** Two sides that are tested for equality or inequality. A condition name has only a left side. */
export interface Equality<T> {
  left: T[];
  right: T[];
}

const CLASSES = wordClasses({
  logic: 'AND OR',
  not: 'NOT',
  equal: '= EQUAL EQUALS <>',
  order: '< > <= >= GREATER LESS',
  test: 'NUMERIC ALPHABETIC ALPHABETIC-UPPER ALPHABETIC-LOWER POSITIVE NEGATIVE',
  noise: 'IS TO THAN THEN',
  open: '(',
  close: ')',
});

const parseShape = createShapeParser<Term[]>(grammar);

function indexesOf(side: readonly Atom[] = []): number[] {
  return side.flatMap((atom) =>
    typeof atom === 'number'
      ? atom
      : atom.flatMap(({ left, right }) => [...indexesOf(left), ...indexesOf(right)]),
  );
}

/** Spells out abbreviations: in `A = 'X' OR 'Y'`, the last subject and relation stand for the missing ones. */
function spelledOut(condition: readonly Term[]): Equality<number>[] {
  const found: Equality<number>[] = [];
  let subject: number[] = [];
  let equal = false;
  const visit = ({ left, relation, right }: Term): void => {
    if (relation) [subject, equal] = [left ? indexesOf(left) : subject, relation === 'equal'];
    const object = relation ? right : left;
    const [only, more] = object ?? [];
    if (Array.isArray(only) && more === undefined) return only.forEach(visit);
    if (object && equal) found.push({ left: subject, right: indexesOf(object) });
    if (!relation) found.push({ left: indexesOf(object), right: [] });
  };
  condition.forEach(visit);
  return found;
}

/** The equalities that a COBOL condition tests; none when it cannot be read. */
export function equalitiesOf<T extends { value: string }>(tokens: readonly T[]): Equality<T>[] {
  const classed = tokens
    .map((token) => ({ token, type: CLASSES.get(token.value) ?? 'word' }))
    .filter(({ type }) => type !== 'noise')
    // GREATER OR EQUAL is one relation.
    .filter(({ type }, at, all) => {
      const joins = (logic: number): boolean =>
        all[logic - 1]?.type === 'order' && all[logic]?.type === 'logic' && all[logic + 1]?.type === 'equal';
      return !(type === 'logic' && joins(at)) && !(type === 'equal' && joins(at - 1));
    });
  const parsed = parseShape(classed.map(({ type }) => type));
  const resolve = (indexes: number[]): T[] => indexes.flatMap((index) => classed[index]?.token ?? []);
  return parsed.ok
    ? spelledOut(parsed.value).map(({ left, right }) => ({ left: resolve(left), right: resolve(right) }))
    : [];
}
