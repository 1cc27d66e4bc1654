import { ACCESS_OPERATORS } from '../../design/code/operators.js';
import { withQuote } from '../emit.js';
import type { OperatorWriter, StatementContext } from './blocks.js';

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
    return block && goTo(`${block.label}-FN`);
  },
  GB: ([level], context) => {
    const block = target(level, context);
    if (!block) return undefined;
    return goTo(
      LOOP_TYPES.includes(block.type)
        ? `${block.label}-900`
        : block.type === 'IT'
          ? `${block.label}-FN`
          : block.label,
    );
  },
  GFT: (_, { generation }) => [
    withQuote(generation, "     MOVE                     ALL '1' TO FT GO TO F20."),
  ],
  GDI: () => ['     GO TO F05.'],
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
