import { rangeText } from '../../design/data/values.js';
import { textOf, type Condition, type Relation } from '../../syntax/cobol/index.js';
import { nameOf } from '../text.js';
import { relationsIn } from './statements.js';

/**
 * The values of -D lines that a condition compares an item with: the reverse of `valueCondition`. Two comparisons that
 * are not equalities make a range.
 */
export function valuesTested(condition: Condition, item: string): string[] {
  const written = ({ object }: Relation): string =>
    object.kind === 'literal' ? object.token.value : textOf(object);
  const values: string[] = [];
  let low: Relation | undefined;
  for (const relation of relationsIn(condition).filter(({ subject }) => nameOf(subject) === item)) {
    if (relation.operator === '=') values.push(written(relation));
    else if (!low) low = relation;
    else {
      const bounds = { low: written(low), high: written(relation) };
      values.push(rangeText({ ...bounds, includesLow: low.negated, includesHigh: relation.negated }));
      low = undefined;
    }
  }
  return values;
}
