import { compareEbcdic, externalNameOf } from '../../design/model/index.js';
import type { OperatorWriter, StatementContext } from '../code/blocks.js';
import { JUMP_WRITERS, LOOP_TYPES, ONLINE_WRITERS, goTo } from '../code/jumps.js';
import { literal } from '../emit.js';
import {
  END_OF_DISPLAY,
  END_OF_RECEPTION,
  ERROR_CODE,
  ERROR_NAME,
  OPERATION,
  isStepLabel,
  labelOf,
  loopExit,
  nextProgram,
  screenName,
} from '../names/screen.js';
import type { Generation } from '../types.js';
import { STACK_ERROR } from './errors.js';

/** Where GFT and GDI go: to an end of the loop that the line is in, or past the rest of its half of the program. */
function iterationLabel({ line }: StatementContext, suffix: 'FI' | 'FT'): string {
  const before = (code: string): boolean => compareEbcdic(line.function, code) <= 0;
  if (before('39')) return loopExit('reception', suffix);
  if (before('49')) return END_OF_RECEPTION;
  return before('69') ? loopExit('display', suffix) : END_OF_DISPLAY;
}

/** Whether an operand of a -P line is the code of a program, a Screen or an error, and not a data name or a literal. */
export const isBareCode = (operand: string): boolean => /^[\w@#$£]{1,8}$/.test(operand);

/** A code is written as a literal. A data name or a literal stays as it is. */
function codeOperand(generation: Generation, operand: string): string {
  return isBareCode(operand) ? literal(generation, operand) : operand;
}

const margin = (...texts: string[]): string[] => texts.map((text) => `     ${text}`);

/**
 * OTP names a program. OSC and OSD name a Screen, whose external name the design gives. OTP and OSC leave at once.
 * OSC ends no sentence, so the lines after it stay under its condition.
 */
function transfer(operator: 'OTP' | 'OSC' | 'OSD'): OperatorWriter {
  return ([operand], { generation }) => {
    if (!operand) return undefined;
    const screen = operator === 'OTP' ? undefined : generation.scope.find('components', operand);
    const program = codeOperand(generation, screen ? externalNameOf(screen) : operand);
    const moves = margin(
      `MOVE        ${program} TO ${nextProgram(screenName(generation.entity))}`,
      `MOVE        ${literal(generation, 'O')} TO ${operator === 'OSD' ? 'OPERD' : OPERATION}`,
    );
    if (operator === 'OSD') return moves;
    const jump = goTo(labelOf('transfer'));
    return [...moves, ...(operator === 'OTP' ? jump : jump.map((text) => text.slice(0, -1)))];
  };
}

/** ERU takes an error code. ERR takes one too, and the Data Element in error. */
const userError: OperatorWriter = ([code, element], { generation }) =>
  code === undefined
    ? undefined
    : margin(
        ...(element ? [`MOVE        ${codeOperand(generation, element)} TO ${ERROR_NAME}`] : []),
        `MOVE        ${codeOperand(generation, code)} TO ${ERROR_CODE}`,
        STACK_ERROR,
      );

export const SCREEN_WRITERS: Readonly<Record<string, OperatorWriter>> = {
  ...ONLINE_WRITERS,
  GFT: (_, context) => goTo(iterationLabel(context, 'FT')),
  GDI: (_, context) => goTo(iterationLabel(context, 'FI')),
  GF: (_, { enclosing }) => {
    const block = enclosing.findLast(({ label }) => isStepLabel(label)) ?? enclosing[0];
    return block && goTo(`${block.label}-FN`);
  },
  GDB: (operands, context) => {
    if (operands.length > 0) return JUMP_WRITERS['GB']?.(operands, context);
    const loop = context.enclosing.findLast(({ type }) => LOOP_TYPES.includes(type));
    return goTo(loop ? `${loop.label}-900` : iterationLabel(context, 'FI'));
  },
  OTP: transfer('OTP'),
  OSC: transfer('OSC'),
  OSD: transfer('OSD'),
  ERU: userError,
  ERR: (operands, context) => (operands.length > 1 ? userError(operands, context) : undefined),
};
