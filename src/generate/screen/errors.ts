import { ERROR_KEY, ERROR_SEGMENT } from '../../design/components/segment-calls.js';
import { ERROR_CODE, ERROR_NAME, ERROR_ROW, ERROR_TEXT, SUBFUNCTIONS } from '../names/screen.js';
import { automatic, optional, statements, type Section } from '../online/functions.js';
import { attributeBytes } from './attributes.js';
import { MESSAGE_ELEMENT, isEntered } from './fields.js';
import { ERROR_READ, fieldName, rewritesErrorRead, type ScreenPlan } from './plan.js';
import { FRENCH_ERROR_SEGMENT, errorFlags, mentionsRecord } from './specific-names.js';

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
  return `   MOVE '${name}' TO ${ERROR_NAME} MOVE '${code}' TO ${ERROR_CODE}\n   ${STACK_ERROR}`;
}

function readsErrorFile({ errorFile, accesses, generation }: ScreenPlan): boolean {
  return errorFile !== undefined && (rewritesErrorRead(generation) || accesses.has(ERROR_SEGMENT, 'R'));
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

/** Specific code can know the record as LE00, which is then a copy. A read that is rewritten works on that copy. */
function readRecord(plan: ScreenPlan): string {
  const read = `PERFORM F${ERROR_READ} THRU F80-FN`;
  if (!mentionsRecord(plan, FRENCH_ERROR_SEGMENT)) return `${read}.`;
  const copy = `MOVE ${ERROR_SEGMENT} TO ${FRENCH_ERROR_SEGMENT}`;
  return rewritesErrorRead(plan.generation)
    ? `${copy}\n${read}\nMOVE ${FRENCH_ERROR_SEGMENT} TO ${ERROR_SEGMENT}.`
    : `${read}\n${copy}.`;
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
STRING PROGR ${ERROR_NAME} ${ERROR_CODE} DELIMITED BY SIZE
   INTO ${key.name}
${readRecord(plan)}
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
      `EVALUATE ${ERROR_CODE}`,
      Object.entries(STANDARD_TEXTS).map(
        ([code, text]) => `   WHEN '${code}' MOVE '${text}' TO ${ERROR_TEXT}`,
      ),
      `   WHEN OTHER MOVE ${ERROR_CODE} TO ${ERROR_TEXT}
END-EVALUATE.
MOVE SPACE TO ${shown}
STRING ${ERROR_NAME} DELIMITED BY SPACE
   ' ' ${ERROR_TEXT} DELIMITED BY SIZE
   INTO ${shown}.`,
    ]),
    automatic(generation, SUBFUNCTIONS.cursor, 'CURSOR POSITION', [
      attributeBytes(plan),
      `MOVE ${Math.max(1, first?.row ?? 1)} TO CPOSL MOVE ${first?.column ?? 1} TO CPOSC.`,
      'IF XEMAX = ZERO GO TO F7020-FN.\nMOVE T-XEMKY (1) TO XEMKY.',
      entered.map(({ line, element, category, row, column }) =>
        statements(
          generation,
          line,
          `IF ${ERROR_NAME} = '${element}' MOVE ${column} TO CPOSC`,
          category === 'R'
            ? `   COMPUTE CPOSL = ${ERROR_ROW} + ${Math.max(0, row - 1)}.`
            : `   MOVE ${Math.max(1, row)} TO CPOSL.`,
        ),
      ),
    ]),
  ];
}

export function errorStack(plan: ScreenPlan): Section {
  return automatic(
    plan.generation,
    '81UT',
    'STACKING OF AN ERROR',
    `IF ${ERROR_ROW} = ZERO MOVE ICATR TO ${ERROR_ROW}.
IF XEMAX < ${MAX_ERRORS}
   ADD 1 TO XEMAX
   MOVE XEMKY TO T-XEMKY (XEMAX).
INITIALIZE XEMKY
${errorFlags(plan)
  .map(({ name, error }) => `MOVE '${error}' TO ${name}`)
  .join('\n')}
MOVE 'E' TO CAT-ER.`,
  );
}
