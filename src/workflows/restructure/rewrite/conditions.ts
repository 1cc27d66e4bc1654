/** Builds conditions that say the opposite of, or the same as, those that were read. */
import type { Condition } from '../../../syntax/cobol/index.js';
import type { Block, Item } from './items.js';

/** The simple conditions of a combination. Undefined when one is abbreviated, since it would change with its neighbour. */
function termsOf(condition: Condition): Condition[] | undefined {
  if (condition.kind === 'parenthesised') return termsOf(condition.condition);
  if (condition.kind === 'and' || condition.kind === 'or') {
    const [left, right] = [termsOf(condition.left), termsOf(condition.right)];
    return left && right && [...left, ...right];
  }
  return (condition.kind === 'relation' && condition.subject) || condition.kind === 'class'
    ? [condition]
    : undefined;
}

function oppositeTerms(condition: Condition): Condition {
  if (condition.kind === 'parenthesised')
    return { ...condition, condition: oppositeTerms(condition.condition) };
  if (condition.kind !== 'and' && condition.kind !== 'or') return negated(condition);
  return {
    kind: condition.kind === 'and' ? 'or' : 'and',
    left: oppositeTerms(condition.left),
    right: oppositeTerms(condition.right),
  };
}

export function negated(condition: Condition): Condition {
  if (condition.kind === 'relation' || condition.kind === 'class')
    return { ...condition, negated: !condition.negated };
  if (condition.kind === 'not')
    return condition.condition.kind === 'parenthesised' ? condition.condition.condition : condition.condition;
  if (condition.kind === 'parenthesised') return negated(condition.condition);
  const terms = termsOf(condition);
  // `A NOT = 1 AND B NOT = 2` reads better as `A = 1 OR B = 2` than behind a third NOT.
  if (terms?.some((term) => 'negated' in term && term.negated)) return oppositeTerms(condition);
  return {
    kind: 'not',
    condition: condition.kind === 'distributed' ? { kind: 'parenthesised', condition } : condition,
  };
}

/** An IF with one arm, as the condition under which that arm runs. */
export function guardOf(
  item: Item | undefined,
): { block: Block; condition: Condition; body: Item[] } | undefined {
  if (item?.kind !== 'block' || !item.condition) return undefined;
  const [yes = [], no = []] = item.arms.map(({ body }) => body);
  if (no.length === 0) return { block: item, condition: item.condition, body: yes };
  return yes.length === 0 ? { block: item, condition: negated(item.condition), body: no } : undefined;
}

export function ifThen({ step }: Pick<Block, 'step'>, condition: Condition, body: Item[]): Block {
  const arms = [body, []].map((items) => ({ heads: [], optional: items !== body, body: items }));
  return { kind: 'block', step, condition, arms, isOpen: false };
}
