import { ERROR_KEY, ERROR_SEGMENT } from '../../design/components/segment-calls.js';
import { automatic, optional, statements, type Section } from '../online/functions.js';
import { MESSAGE_ELEMENT, isEntered } from './fields.js';
import { ERROR_READ, fieldName, type ScreenPlan } from './plan.js';

export const MAX_ERRORS = 10;
export const STACK_ERROR = 'PERFORM F81UT THRU F81UT-FN';
export const ABNORMAL_END = 'GO TO F81ER';

/** What is shown when no error message file gives a text. */
const STANDARD_TEXTS: Readonly<Record<string, string>> = {
  2: 'IS REQUIRED',
  3: 'MUST BE ABSENT',
  4: 'IS NOT A VALID NUMBER',
  5: 'HAS AN INVALID VALUE',
  DU: 'ALREADY EXISTS',
  NF: 'IS NOT FOUND',
  AB: 'IS ABSENT',
  EN: 'END OF LIST',
};

/** Stacks an error on a Data Element or a Segment. It has no period, and is indented to stand under an IF. */
export function raise(name: string, code: string): string {
  return `   MOVE '${name}' TO XEMNA MOVE '${code}' TO XEMCO\n   ${STACK_ERROR}`;
}

function readsErrorFile({ errorFile, accesses, generation }: ScreenPlan): boolean {
  const rewritten = generation.expansion.procedure.some(
    (line) => line.function + line.subfunction === ERROR_READ,
  );
  return errorFile !== undefined && (rewritten || accesses.has(ERROR_SEGMENT, 'R'));
}

/** F8098, which leaves by the exits of function 80. */
export function errorFileRead(plan: ScreenPlan): Section[] {
  const found = plan.errorFile && plan.accesses.has(ERROR_SEGMENT, 'R');
  return optional(
    plan.generation,
    ERROR_READ,
    'ERROR MESSAGE FILE',
    found && `GO TO F80-${ERROR_SEGMENT}-R.`,
    plan.errorFile?.head,
  );
}

function lookUp(plan: ScreenPlan, shown: string): string | false {
  const fields = plan.accesses.fields(ERROR_SEGMENT);
  const key = fields.find(({ element }) => element === ERROR_KEY);
  const text =
    fields.find(({ element }) => element === MESSAGE_ELEMENT) ??
    fields.findLast(({ element }) => element !== 'FILLER');
  return (
    readsErrorFile(plan) &&
    key !== undefined &&
    text !== undefined &&
    `MOVE SPACE TO ${key.name}
STRING PROGR XEMNA XEMCO DELIMITED BY SIZE
   INTO ${key.name}
PERFORM F${ERROR_READ} THRU F80-FN.
IF IK = '0'
   MOVE ${text.name} TO ${shown}
   GO TO F7010-FN.`
  );
}

/** F70 shows the first error and puts the cursor on its field. */
export function errorDisplay(plan: ScreenPlan): Section[] {
  const { generation } = plan;
  const shown = fieldName(plan, 'O', MESSAGE_ELEMENT);
  const entered = plan.fields.filter(isEntered);
  const [first] = entered;
  return [
    automatic(generation, '70', 'ERROR PROCESSING'),
    automatic(generation, '7010', 'ERROR MESSAGE', [
      `IF XEMAX = ZERO GO TO F7010-FN.\nMOVE T-XEMKY (1) TO XEMKY.`,
      statements(generation, plan.errorFile?.head, lookUp(plan, shown)),
      'EVALUATE XEMCO',
      Object.entries(STANDARD_TEXTS).map(([code, text]) => `   WHEN '${code}' MOVE '${text}' TO XEMLB`),
      `   WHEN OTHER MOVE XEMCO TO XEMLB
END-EVALUATE.
MOVE SPACE TO ${shown}
STRING XEMNA DELIMITED BY SPACE
   ' ' XEMLB DELIMITED BY SIZE
   INTO ${shown}.`,
    ]),
    automatic(generation, '7020', 'CURSOR POSITION', [
      `MOVE ${Math.max(1, first?.row ?? 1)} TO CPOSL MOVE ${first?.column ?? 1} TO CPOSC.`,
      'IF XEMAX = ZERO GO TO F7020-FN.\nMOVE T-XEMKY (1) TO XEMKY.',
      entered.map(({ line, element, category, row, column }) =>
        statements(
          generation,
          line,
          `IF XEMNA = '${element}' MOVE ${column} TO CPOSC`,
          category === 'R'
            ? `   COMPUTE CPOSL = XEMRO + ${Math.max(0, row - 1)}.`
            : `   MOVE ${Math.max(1, row)} TO CPOSL.`,
        ),
      ),
    ]),
  ];
}

export function errorStack({ generation }: ScreenPlan): Section {
  return automatic(
    generation,
    '81UT',
    'STACKING OF AN ERROR',
    `IF XEMRO = ZERO MOVE ICATR TO XEMRO.
IF XEMAX < ${MAX_ERRORS}
   ADD 1 TO XEMAX
   MOVE XEMKY TO T-XEMKY (XEMAX).
INITIALIZE XEMKY
MOVE '1' TO SCR-ER
MOVE 'E' TO CAT-ER.`,
  );
}
