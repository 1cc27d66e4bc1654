import type { SegmentUse } from '../../design/components/segment-calls.js';
import { ACCESS_STATUS, performAccess } from '../access/index.js';
import {
  ACTION,
  CATEGORY,
  ERROR_CODE,
  ERROR_NAME,
  LOOPS,
  STEP_FUNCTIONS,
  foundFlag,
} from '../names/screen.js';
import { automatic, type Code, type Section } from '../online/functions.js';
import type { SpecificCode } from '../online/specific.js';
import { ACTIONS, checks, isUpdate, noneOf } from './checks.js';
import { receptionCall, sendRequest } from './client-steps.js';
import { ABNORMAL_END, STACK_ERROR, raise } from './errors.js';
import { loopEnd, nextCategory } from './iteration.js';
import { loadKeys } from './keys.js';
import { fieldName, fieldsIn, usesIn, type ScreenPlan } from './plan.js';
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

/** Empties a record that is to be created, its common part and its null indicators included. */
function emptyRecord({ accesses }: ScreenPlan, { code }: SegmentUse): string[] {
  const fields = accesses.fields(code);
  const members = new Set(fields.flatMap(({ item }) => item.children));
  const common = fields.filter(
    ({ name, item }) =>
      !name.startsWith(`${code}-`) &&
      !members.has(item) &&
      !item.redefines &&
      !item.line.occurs &&
      item.name !== 'FILLER',
  );
  return [
    ...[code, ...common.map(({ name }) => name)].map((name) => `INITIALIZE ${name}`),
    ...fields.flatMap(({ indicator }) => (indicator ? `MOVE ZERO TO ${indicator}` : [])),
  ];
}

function readForUpdate(plan: ScreenPlan, use: SegmentUse, skip: string): Code {
  const { reception, code } = use;
  // A Segment that follows another takes the action code of that other, so only its own use can refuse it.
  const byAction = !use.previous;
  const duplicate =
    reception === 'C' ? "IK = '0'" : byAction && 'XT'.includes(reception) && `IK = '0' AND ${ACTION} = 'C'`;
  const missing = 'MS'.includes(reception)
    ? "IK = '1'"
    : byAction && reception !== 'C' && `IK = '1' AND (${ACTION} = 'M' OR 'A')`;
  return [
    access(use, 'RU'),
    duplicate && [`IF ${duplicate}`, raise(code, 'DU'), `   ${skip}`],
    missing && [`IF ${missing}`, `   ${setFlag(use, 0)}`, raise(code, 'NF'), `   ${skip}`],
    'CXT'.includes(reception) && [
      "IF IK = '1'",
      emptyRecord(plan, use).map((text) => `   ${text}`),
      loadKeys(plan, use, 'row', '   '),
      `   ${setFlag(use, 2)}.`,
    ],
  ];
}

function read(use: SegmentUse, skip: string): Code {
  return [
    access(use, 'R'),
    "IF IK = '1'",
    `   ${setFlag(use, 0)}`,
    use.reception === 'E' && raise(use.code, 'AB'),
    `   ${skip}`,
  ];
}

const reading =
  (plan: ScreenPlan): AccessWriter =>
  (use, skip) => {
    if (!use.reception) return undefined;
    if (use.storage === 'call') return receptionCall(plan, use, skip);
    const update = isUpdate(use);
    const refused = update
      ? noneOf(plan, ACTIONS[use.previous ? 'X' : use.reception] ?? '')
      : `${ACTION} = SPACE`;
    return {
      head: [
        afterPrevious(plan, use, skip),
        `IF ${refused}\n   ${skip}`,
        loadKeys(plan, use, 'row'),
        `${setFlag(use, 1)}.`,
      ],
      body:
        isAutomatic(plan, use, update ? 'RU' : 'R') &&
        (update ? readForUpdate(plan, use, skip) : read(use, skip)),
    };
  };

const updating =
  (plan: ScreenPlan): AccessWriter =>
  (use, skip) => {
    if (use.storage === 'call') return sendRequest(plan, use, skip);
    if (!isUpdate(use)) return undefined;
    const { code, reception } = use;
    const cases = [
      ['ST', `${ACTION} = 'A'`, 'D'] as const,
      ['CXT', `${foundFlag(code)} = '2'`, 'W'] as const,
      ['MXT', `${ACTION} NOT = 'A'`, 'RW'] as const,
    ].flatMap(([uses, condition, operation]) =>
      uses.includes(reception) && isAutomatic(plan, use, operation)
        ? `   WHEN ${condition}\n      ${performAccess(code, operation)}`
        : [],
    );
    return {
      head: `IF ${foundFlag(code)} = '0' ${skip}`,
      body: cases.length > 0 && [
        'EVALUATE TRUE',
        cases,
        `END-EVALUATE.
IF ${ACCESS_STATUS} = 'ER' ${ABNORMAL_END}.
IF IK = '1'
   MOVE '${code}' TO ${ERROR_NAME} MOVE ${ACCESS_STATUS} TO ${ERROR_CODE}
   ${STACK_ERROR}.`,
      ],
    };
  };

/** After an error, what F25 has locked is released and nothing is updated. */
function givingUp(plan: ScreenPlan, uses: readonly SegmentUse[], skip: string): Code {
  const locked = uses.filter((use) => isUpdate(use) && isAutomatic(plan, use, 'UN'));
  return [
    locked.map(
      ({ code }) => `IF CAT-ER NOT = SPACE AND ${foundFlag(code)} = '1'\n   ${performAccess(code, 'UN')}.`,
    ),
    `IF CAT-ER NOT = SPACE ${skip}`,
  ];
}

/** An action that was carried out is blanked, so that it is not asked again when an error brings the Screen back. */
function clearActions(plan: ScreenPlan): Code {
  const field = fieldsIn(plan, 'R').find(({ nature }) => nature === 'A');
  const deferred = usesIn(plan, 'R').some(({ storage, reception }) => storage === 'call' && reception);
  return (
    field &&
    !deferred &&
    `IF ${CATEGORY} = 'R' AND ${ACTION} NOT = SPACE AND CAT-ER = SPACE\n   MOVE SPACE TO ${fieldName(plan, 'O', field.element)}.`
  );
}

/** The loop from F10 to F3999. */
export function reception(plan: ScreenPlan, code: SpecificCode): Section[] {
  const { generation } = plan;
  const reads = segmentSteps(
    plan,
    STEP_FUNCTIONS.reads,
    (category, skip) => [
      resetFlags(plan, category, (use) => use.reception !== ''),
      `IF CAT-ER NOT = SPACE ${skip}`,
    ],
    reading(plan),
  );
  const updates = segmentSteps(
    plan,
    STEP_FUNCTIONS.updates,
    (category, skip) => givingUp(plan, usesIn(plan, category), skip),
    updating(plan),
  );
  return [
    automatic(generation, LOOPS.reception.start, 'RECEPTION BY CATEGORY'),
    nextCategory(plan, 'reception'),
    ...checks(plan, code),
    ...stepFunction(generation, code, STEP_FUNCTIONS.reads, 'ACCESSES FOR THE RECEPTION', reads),
    ...transfers(plan, code, 'reception'),
    ...stepFunction(generation, code, STEP_FUNCTIONS.updates, 'UPDATES', updates),
    loopEnd(plan, 'reception', clearActions(plan)),
  ];
}
