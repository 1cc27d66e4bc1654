import type { OperatorWriter, StatementContext } from '../code/blocks.js';
import { JUMP_WRITERS, LOOP_TYPES, ONLINE_WRITERS, goTo } from '../code/jumps.js';
import { literal } from '../emit.js';
import { DATA_ERROR, ERROR_CODE, ERROR_NAME, SERVER_LABELS, isSpecificLabel } from '../names/server.js';
import { perform } from './step.js';

export type Enclosing = StatementContext['enclosing'];

/** The block of the View in which some code stands, if it does. */
function viewOf([outermost]: Enclosing): string | undefined {
  const [block = ''] = outermost?.label.split('-') ?? [];
  return /^F(?!CHCK|UPDT|SLCT)[A-Z]\w{3}$/.test(block) ? block : undefined;
}

/** ERU code [element] and its like raise a data error. An operand in quotes is taken as it stands. */
const userError: OperatorWriter = ([code, element], { generation }) => {
  const text = (operand: string): string => (/^['"]/.test(operand) ? operand : literal(generation, operand));
  if (!code) return undefined;
  return [
    `     MOVE ${text(code)} TO ${ERROR_CODE}`,
    `     MOVE ${element ? text(element) : 'SPACE'} TO ${ERROR_NAME}`,
    `     ${perform(DATA_ERROR)}`,
  ];
};

const jump =
  (target: (enclosing: Enclosing) => string | undefined, suffix: string): OperatorWriter =>
  (_, { enclosing }) => {
    const label = target(enclosing);
    return label ? goTo(label + suffix) : undefined;
  };

/** The operators of a Server. They expect the steps of the skeleton among the enclosing blocks. */
export const SERVER_OPERATORS: Readonly<Record<string, OperatorWriter>> = {
  ...JUMP_WRITERS,
  ...Object.fromEntries(Object.entries(ONLINE_WRITERS).filter(([name]) => name.startsWith('X'))),
  GDB: jump((enclosing) => enclosing.findLast(({ type }) => LOOP_TYPES.includes(type))?.label, '-900'),
  GDI: jump(viewOf, ''),
  GF: jump((enclosing) => enclosing.findLast(({ label }) => !isSpecificLabel(label))?.label, '-FN'),
  GFT: jump((enclosing) => viewOf(enclosing) ?? SERVER_LABELS.start, '-END'),
  ERU: userError,
  ERR: userError,
  E: userError,
};

/** The operators for code that is written apart from the blocks that stand around it. */
export function operatorsWithin(around: Enclosing): Record<string, OperatorWriter> {
  return Object.fromEntries(
    Object.entries(SERVER_OPERATORS).map(([name, writer]): [string, OperatorWriter] => [
      name,
      (operands, context) => writer(operands, { ...context, enclosing: [...around, ...context.enclosing] }),
    ]),
  );
}
