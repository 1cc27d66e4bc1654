import type { ProcedureLine } from '../../design/model/index.js';
import type { RecoveryContext } from '../context.js';

/**
 * One half of a -P line. `open` starts a block and holds its level, type and the start of its condition.
 * `more` goes on with that condition. A `statement` can share its number, and so its -P line, with either.
 */
export interface Item {
  stream: 'open' | 'more' | 'statement';
  index: number;
  number: string | undefined;
  macro: string | undefined;
  fields: Partial<Pick<ProcedureLine, 'operator' | 'operands' | 'level' | 'type' | 'condition'>>;
}

/** RPP's `DOT` and `lvNN` tags hide the name of a line's Macro, so a neighbour gives it. */
function macroOf(context: RecoveryContext, index: number): string | undefined {
  const tag = context.lines[index]?.tag ?? '';
  const around = tag === 'DOT' ? [1, 2, 3, -1, -2, -3, -4, -5, -6] : [0];
  for (const offset of around) {
    const owner = context.owner(index + offset);
    if (owner.kind === 'macro') return owner.macro;
  }
  return undefined;
}

export function itemAt(
  context: RecoveryContext,
  index: number,
  stream: Item['stream'],
  fields: Item['fields'],
): Item {
  const owner = context.owner(index);
  context.noteForeignTag(index);
  return {
    stream,
    index,
    number: owner.kind === 'procedure' ? owner.number : undefined,
    macro: macroOf(context, index),
    fields,
  };
}
