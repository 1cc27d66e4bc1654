import { ACCESS_OPERATORS } from '../../design/code/operators.js';
import { withQuote } from '../emit.js';
import type { OperatorWriter, StatementContext } from './blocks.js';
import { END_OF_RUN, endLabel, exitLabel, functionLabel } from '../names/index.js';

export function goTo(label: string): string[] {
  return [`         GO TO     ${label}.`];
}

export const LOOP_TYPES: readonly string[] = ['DW', 'DU', 'DO'];

/** The open block of a level; with no level, the innermost. */
function target(
  level: string | undefined,
  { enclosing }: StatementContext,
): StatementContext['enclosing'][number] | undefined {
  return level ? enclosing.findLast((block) => block.level <= Number(level)) : enclosing.at(-1);
}

/** The jumps of a batch Program. Each ends its sentence. */
export const JUMP_WRITERS: Readonly<Record<string, OperatorWriter>> = {
  GT: ([level], context) => {
    const block = target(level, context);
    return block && goTo(endLabel(block.label));
  },
  GB: ([level], context) => {
    const block = target(level, context);
    if (!block) return undefined;
    return goTo(
      LOOP_TYPES.includes(block.type)
        ? exitLabel(block.label)
        : block.type === 'IT'
          ? endLabel(block.label)
          : block.label,
    );
  },
  GFT: (_, { generation }) => [
    withQuote(
      generation,
      `     MOVE                     ALL '1' TO ${END_OF_RUN} GO TO ${functionLabel('close')}.`,
    ),
  ],
  GDI: () => [`     GO TO ${functionLabel('read')}.`],
};

/** What Screens and Servers have besides, or instead. */
export const ONLINE_WRITERS: Readonly<Record<string, OperatorWriter>> = {
  GFA: () => goTo('END-OF-DISPLAY'),
  GFR: () => goTo('END-OF-RECEPTION'),
  ...Object.fromEntries(
    Object.entries(ACCESS_OPERATORS).map(([operator, access]): [string, OperatorWriter] => [
      operator,
      ([segment]) => (segment ? [`     PERFORM     F80-${segment}-${access} THRU F80-FN`] : undefined),
    ]),
  ),
};
