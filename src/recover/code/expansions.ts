import {
  STANDARD_WRITERS,
  type CodeOptions,
  type Generation,
  type StatementContext,
} from '../../generate/parts.js';
import { tokenize, type Statement } from '../../syntax/cobol/index.js';
import { create } from '../../design/model/index.js';
import { OPERAND_COUNTS } from '../../design/code/operators.js';
import type { RecoveryContext } from '../context.js';
import { isUnkeyed } from '../tags.js';
import { range, withoutPeriod } from '../text.js';
import { LOOK_AHEAD, candidatesFor, type Candidate } from './candidates.js';
import type { CodeIndex } from './code-index.js';
import { itemAt, type Item } from './items.js';

/** What reading statements needs to know of the program. */
export interface BodySetting {
  context: RecoveryContext;
  index: CodeIndex;
  generation: Generation;
  options: CodeOptions;
  /** Proposes the operators that `options` adds. */
  propose?: ((statements: readonly Statement[]) => Candidate[]) | undefined;
}

/** The block that is being read. `end` is the line after its code. */
interface Place {
  code: string;
  enclosing: StatementContext['enclosing'];
  end: number;
}

/** The operator whose code starts at a line, if there is one. Each candidate is generated and held against the program. */
export function expansionAt(
  { context, index, generation, options, propose }: BodySetting,
  first: number,
  { code, enclosing, end }: Place,
): { item: Item; last: number; ownsPeriod: boolean } | undefined {
  const statements = index.statementsFrom(first, LOOK_AHEAD);
  const owner = context.owner(first);
  const sharesOwner = (other: number): boolean =>
    context.owner(other) === owner || (isUnkeyed(owner) && context.style === 'rpp');
  for (const { operator, operands, number } of [
    ...(propose?.(statements) ?? []),
    ...candidatesFor(context, statements, enclosing),
  ]) {
    const writer = options.operators?.[operator] ?? STANDARD_WRITERS[operator];
    if (!writer || operands.length < (OPERAND_COUNTS[operator] ?? 0)) continue;
    const key = { function: code.slice(0, 2), subfunction: code.slice(2), number: number ?? '' };
    const line = { ...create.procedureLine(context.at(first), key), owner: '' };
    const texts = writer(operands, { generation, line, enclosing, files: options.files ?? [] }) ?? [];
    const last = texts.length > 0 ? index.match(first, tokenize(texts.map((text) => ({ text })))) : undefined;
    if (last === undefined || last >= end || !range(first, last).every(sharesOwner)) continue;
    // One line in another spacing is more likely the user's own COBOL, which keeps it exactly.
    const respaced = first === last && withoutPeriod(texts[0] ?? '') !== withoutPeriod(context.text(first));
    if (respaced && context.profile.layout === 'native') continue;
    const item = itemAt(context, first, 'statement', { operator, operands: operands.join(' ') });
    return {
      item: number ? { ...item, number } : item,
      last,
      ownsPeriod: texts.at(-1)?.endsWith('.') === true,
    };
  }
  return undefined;
}
