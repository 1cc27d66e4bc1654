import type { Position } from '../../design/model/index.js';
import { literalText, type FlatStatement } from '../../syntax/cobol/index.js';
import type { RecoveryContext } from '../context.js';
import { operandText } from '../text.js';

export interface Move {
  /** The sending operand as it is written. */
  from: string;
  /** Its name, or the content of its literal. */
  value: string;
  isLiteral: boolean;
  /** The name of one receiving item, without subscripts. */
  to: string;
  at: Position;
}

/** One move for each receiving item. */
export function movesOf(context: RecoveryContext, statements: readonly FlatStatement[]): Move[] {
  return statements.flatMap(({ verb, operands: [sender, link, ...receivers], first }) => {
    const token = sender?.tokens.at(sender.value === 'ALL' ? -1 : 0);
    if (verb !== 'MOVE' || !sender || !token || link?.value !== 'TO') return [];
    const isLiteral = token.type === 'literal';
    const move = {
      from: operandText(context, sender),
      value: isLiteral ? literalText(token) : token.value,
      isLiteral,
      at: context.at(first),
    };
    return receivers.map(({ value }) => ({ ...move, to: value }));
  });
}
