import type { SegmentUse } from '../../design/components/segment-calls.js';
import { performAccess } from '../access/index.js';
import {
  CATEGORY,
  END_OF_DISPLAY,
  LOOPS,
  OPERATION,
  ROW_COUNT,
  STEP_FUNCTIONS,
  SUBFUNCTIONS,
  endFlag,
  loopExit,
} from '../names/screen.js';
import { automatic, optional, statements, type Code, type Section } from '../online/functions.js';
import type { SpecificCode } from '../online/specific.js';
import { displayCall } from './client-steps.js';
import { raise } from './errors.js';
import { MESSAGE_ELEMENT } from './fields.js';
import { copyRow, loopEnd, nextCategory } from './iteration.js';
import { constantKeys, displayKeys, endList, isList, loadKeys, savedKeys, showsAnswer } from './keys.js';
import { fieldName, type ScreenPlan } from './plan.js';
import {
  access,
  afterPrevious,
  isAutomatic,
  resetFlags,
  segmentSteps,
  setFlag,
  type AccessWriter,
} from './segment-steps.js';
import { stepFunction } from './steps.js';
import { transfers } from './transfers.js';

const listsOf = (plan: ScreenPlan): SegmentUse[] =>
  plan.uses.filter((use) => use.display && isList(plan, use));

const selecting =
  (plan: ScreenPlan): AccessWriter =>
  (use, skip) => {
    if (use.storage === 'call') return displayCall(plan, use, skip);
    if (!use.display) return undefined;
    const { code } = use;
    if (!isList(plan, use)) {
      const isRoot = !use.previous;
      return {
        head: [afterPrevious(plan, use, skip), displayKeys(plan, use), `${setFlag(use, 1)}.`],
        body: isAutomatic(plan, use, 'RA') && [
          access(use, 'RA'),
          isRoot && ["IF IK = '1' AND ICF = '1'", `${raise(code, 'AB')}.`],
          `IF IK = '1'\n   ${setFlag(use, 0)}\n   ${skip}`,
        ],
      };
    }
    const keys = statements(plan.generation, use.head, displayKeys(plan, use, '   '));
    return {
      head: [
        `IF ${endFlag(code)} = '1' ${skip}`,
        `${setFlag(use, 1)}.`,
        keys.length > 0 && ['IF ICATR = 1', keys],
      ],
      body: isAutomatic(plan, use, 'RN') && [
        `IF ICATR = 1 ${performAccess(code, 'P')}.`,
        `IF ICATR > 1 OR IK = '0'\n   ${access(use, 'RN')}`,
        `IF IK = '1'\n   ${setFlag(use, 0)}\n   ${endList(plan, use)}\n   ${skip}`,
      ],
    };
  };

/** Finds where the next page starts. After the last page it is this one again. */
function closeList(plan: ScreenPlan, use: SegmentUse, first: boolean): Code {
  const { code } = use;
  const call = plan.calls.get(code);
  const reads = !call && isAutomatic(plan, use, 'RN');
  const keys = savedKeys(plan, use);
  return [
    reads && `IF ${endFlag(code)} = '0'\n   ${performAccess(code, 'RN')}\n   MOVE IK TO ${endFlag(code)}.`,
    call && `IF ${call.names.more} NOT = 'Y' MOVE '1' TO ${endFlag(code)}.`,
    call &&
      constantKeys(plan, use).map(
        ({ name, start }) => `IF ${name} NOT = ${start}\n   MOVE '1' TO ${endFlag(code)}.`,
      ),
    keys.map(
      ({ name, start, next }) =>
        `IF ${endFlag(code)} = '0'\n   MOVE ${name} TO ${next}\nELSE\n   MOVE ${start} TO ${next}.`,
    ),
    first && [`IF ${endFlag(code)} = '1'`, `${raise(code, 'EN')}.`],
    reads && `${performAccess(code, 'CL')}.`,
  ];
}

/** F4010 and F4020: the keys of the next display go to the common area. */
export function keySaving(plan: ScreenPlan): Section[] {
  const { generation } = plan;
  const saved = plan.uses
    .map((use) => ({ use, keys: savedKeys(plan, use) }))
    .filter(({ keys }) => keys.length > 0);
  const firstRow = copyRow(plan, 'load', 'I', '1');
  const turned = saved.flatMap(({ keys }) =>
    keys.flatMap(({ start, next }) => (next ? `MOVE ${next} TO ${start}.` : [])),
  );
  return [
    automatic(generation, SUBFUNCTIONS.displayKeys, 'KEYS OF A NEW DISPLAY', [
      `IF ${OPERATION} NOT = 'A' AND NOT = 'M' GO TO F4010-FN.`,
      firstRow && `${firstRow}.`,
      saved.map(({ use, keys }) =>
        statements(
          generation,
          use.head,
          keys.map(({ name }) => `INITIALIZE ${name}`),
          loadKeys(plan, use, 'start'),
          keys.map(({ name, start, next }) => `MOVE ${name} TO ${start}${next ? ` ${next}` : ''}.`),
        ),
      ),
    ]),
    ...optional(
      generation,
      '4020',
      'KEYS OF THE NEXT PAGE',
      turned.length > 0 && [`IF ${OPERATION} NOT = 'S' GO TO F4020-FN.`, turned],
    ),
  ];
}

/** F50, then the loop from F55 to F6999. Operation P shows the Screen again as it came. */
export function display(plan: ScreenPlan, code: SpecificCode): Section[] {
  const { generation, name } = plan;
  const lists = listsOf(plan);
  const isShown = (use: SegmentUse): boolean => use.display !== '' || showsAnswer(use);
  const reads = segmentSteps(
    plan,
    STEP_FUNCTIONS.selections,
    (category) => resetFlags(plan, category, isShown),
    selecting(plan),
  );
  return [
    automatic(generation, '50', 'DISPLAY', `IF OCF = '0' GO TO ${END_OF_DISPLAY}.`),
    automatic(generation, '5010', 'CLEARING OF THE OUTPUT', [
      `MOVE SPACE TO ${fieldName(plan, 'O', MESSAGE_ELEMENT)}`,
      `MOVE '0' TO ${CATEGORY} FT`,
      lists.map((use) => `   ${endFlag(use.code)}`),
      `IF ${OPERATION} NOT = 'P' MOVE SPACE TO O-${name}.`,
    ]),
    automatic(generation, '5020', 'KEYS OF THE FIRST DISPLAY', "IF ICF = '0' PERFORM F4010 THRU F4010-FN."),
    automatic(
      generation,
      LOOPS.display.start,
      'DISPLAY BY CATEGORY',
      `IF ${OPERATION} = 'P' GO TO ${loopExit('display', 'FT')}.`,
    ),
    ...optional(
      generation,
      '5505',
      'END OF THE PAGE',
      lists.length > 0 && [
        `IF ${CATEGORY} NOT = 'R' OR (ICATR < ${ROW_COUNT} AND FT = '0')\n   GO TO F5505-FN.`,
        lists.map((use, index) => statements(generation, use.head, closeList(plan, use, index === 0))),
      ],
    ),
    nextCategory(plan, 'display'),
    ...stepFunction(generation, code, STEP_FUNCTIONS.selections, 'ACCESSES FOR THE DISPLAY', reads),
    ...transfers(plan, code, 'display'),
    loopEnd(plan, 'display'),
  ];
}
