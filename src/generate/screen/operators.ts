import { compareEbcdic, externalNameOf } from '../../design/model/index.js';
import { type OperatorWriter, type StatementContext } from '../code/blocks.js';
import { JUMP_WRITERS, LOOP_TYPES, ONLINE_WRITERS, goTo } from '../code/jumps.js';
import { literal } from '../emit.js';
import type { Generation } from '../types.js';
import { STACK_ERROR } from './errors.js';
import { screenName } from './fields.js';
import { LOOPS } from './iteration.js';
import { STEP_LABEL } from './steps.js';

/** Where GFT and GDI go: to an end of the loop that the line is in, or past the rest of its half of the program. */
function iterationLabel({ line }: StatementContext, suffix: string): string {
  const before = (code: string): boolean => compareEbcdic(line.function, code) <= 0;
  if (before('39')) return `${LOOPS.reception.end}-ITER-${suffix}`;
  if (before('49')) return 'END-OF-RECEPTION';
  return before('69') ? `${LOOPS.display.end}-ITER-${suffix}` : 'END-OF-DISPLAY';
}

/** A code is written as a literal. A data name or a literal stays as it is. */
function codeOperand(generation: Generation, operand: string): string {
  return /^[\w@#$£]{1,8}$/.test(operand) ? literal(generation, operand) : operand;
}

const margin = (...texts: string[]): string[] => texts.map((text) => `     ${text}`);

/** OTP names a program. OSC and OSD name a Screen, whose external name the design gives. */
function transfer(variable: string, atOnce: boolean): OperatorWriter {
  return ([operand], { generation }) => {
    if (!operand) return undefined;
    const screen = atOnce ? undefined : generation.scope.find('components', operand);
    const program = codeOperand(generation, screen ? externalNameOf(screen) : operand);
    const moves = margin(
      `MOVE        ${program} TO 5-${screenName(generation.entity)}-PROGE`,
      `MOVE        ${literal(generation, 'O')} TO ${variable}`,
    );
    return atOnce ? [...moves, ...goTo('F4040')] : moves;
  };
}

/** ERU takes an error code. ERR takes one too, and the Data Element in error. */
const userError: OperatorWriter = ([code, element], { generation }) =>
  code === undefined
    ? undefined
    : margin(
        ...(element ? [`MOVE        ${codeOperand(generation, element)} TO XEMNA`] : []),
        `MOVE        ${codeOperand(generation, code)} TO XEMCO`,
        STACK_ERROR,
      );

export const SCREEN_WRITERS: Readonly<Record<string, OperatorWriter>> = {
  ...ONLINE_WRITERS,
  GFT: (_, context) => goTo(iterationLabel(context, 'FT')),
  GDI: (_, context) => goTo(iterationLabel(context, 'FI')),
  GF: (_, { enclosing }) => {
    const block = enclosing.findLast(({ label }) => STEP_LABEL.test(label)) ?? enclosing[0];
    return block && goTo(`${block.label}-FN`);
  },
  GDB: (operands, context) => {
    if (operands.length > 0) return JUMP_WRITERS['GB']?.(operands, context);
    const loop = context.enclosing.findLast(({ type }) => LOOP_TYPES.includes(type));
    return goTo(loop ? `${loop.label}-900` : iterationLabel(context, 'FI'));
  },
  OTP: transfer('OPER', true),
  OSC: transfer('OPER', false),
  OSD: transfer('OPERD', false),
  ERU: userError,
  ERR: (operands, context) => (operands.length > 1 ? userError(operands, context) : undefined),
};
