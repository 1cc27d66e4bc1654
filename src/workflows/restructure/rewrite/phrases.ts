import type { ControlFlow } from '../../../flow/index.js';
import type { Statement } from '../../../syntax/cobol/index.js';

/**
 * The NOT phrase that runs exactly when a statement's one exception phrase does not, if there is one. After a READ
 * that fails in another way, neither AT END nor NOT AT END runs. The graph says whether the program can go on then.
 */
export function negatedPhraseFor(
  statement: Extract<Statement, { handlers: unknown }>,
  flow: ControlFlow,
): string | undefined {
  const [handler, other] = statement.handlers;
  const node = flow.nodes[flow.nodeOf(statement) ?? -1];
  if (!handler || other || handler.negated || node?.kind !== 'action') return undefined;
  const { exception } = handler;
  if (node.outcomes.join() !== `${exception},NOT ${exception}` || exception === 'NO DATA') return undefined;
  // Some compilers would give a NOT ON EXCEPTION to a DISPLAY that stands before it.
  if (exception === 'EXCEPTION' || statement.kind === 'call') return undefined;
  return exception === 'SIZE ERROR' || exception === 'OVERFLOW' ? `NOT ON ${exception}` : `NOT ${exception}`;
}
