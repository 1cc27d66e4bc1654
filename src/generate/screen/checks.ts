import type { SegmentUse } from '../../design/components/segment-calls.js';
import type { CategoryLetter } from '../../design/components/views.js';
import { allowedValues, valueCondition } from '../../design/data/values.js';
import { ACTION, EITHER_ACTION, OPERATION, STEP_FUNCTIONS, TOP_ACTION, stepLabel } from '../names/screen.js';
import { statements, type Code, type Section } from '../online/functions.js';
import type { SpecificCode } from '../online/specific.js';
import { raise } from './errors.js';
import { isEntered, type Field } from './fields.js';
import { fieldName, fieldsIn, sourceText, usesIn, type ScreenPlan } from './plan.js';
import { stateAliases } from './specific-names.js';
import { categoryStep, stepFunction, type Step } from './steps.js';
import { viewItem } from './views.js';

/** The action codes that each use in reception carries out: C create, M modify, A delete, X create or modify. */
export const ACTIONS: Readonly<Record<string, string>> = { C: 'CX', M: 'MX', S: 'A', X: 'CMX', T: 'CMAX' };

export function isUpdate({ storage, reception }: SegmentUse): boolean {
  return storage !== 'call' && reception in ACTIONS;
}

/** True when CATM is none of some action codes. Y and Z go with X, unless the profile says otherwise. */
export function noneOf({ generation }: ScreenPlan, actions: string): string {
  const either = actions.includes('X') && generation.profile.actionCodes === 'xyz';
  const codes = [...actions].filter((action) => !either || action !== 'X');
  const tests = `${ACTION} ${codes.map((action) => `NOT = '${action}'`).join(' AND ')}`;
  return either ? `${tests}\n   AND NOT ${EITHER_ACTION}` : tests;
}

/** Sets CATM: from the category's action field, else from that of the top, else from the uses of its Segments. */
function actionCode(plan: ScreenPlan, category: CategoryLetter): Step {
  const fields = fieldsIn(plan, category);
  const field = fields.find(({ nature }) => nature === 'A');
  const uses = usesIn(plan, category).filter(({ reception }) => reception);
  const limits = uses.some(({ storage }) => storage === 'call')
    ? []
    : uses.filter((use) => isUpdate(use) && !use.previous);
  const allowed = [...'CMAX']
    .filter(
      (action) => limits.length === 0 || limits.some(({ reception }) => ACTIONS[reception]?.includes(action)),
    )
    .join('');
  const inherits = category !== 'A' && fieldsIn(plan, 'A').some(({ nature }) => nature === 'A');
  const typed = category === 'R' ? fields.filter(({ nature }) => nature === 'V') : [];
  const body = field
    ? statements(
        plan.generation,
        field.line,
        `MOVE ${fieldName(plan, 'I', field.element)} TO ${ACTION}.`,
        `IF ${ACTION} NOT = SPACE\n   AND ${noneOf(plan, allowed)}`,
        raise(field.element, '5'),
        `   MOVE SPACE TO ${ACTION}.`,
      )
    : [
        `MOVE ${inherits ? TOP_ACTION : allowed === 'A' ? "'A'" : "'X'"} TO ${ACTION}.`,
        typed.length > 0 &&
          `IF ${typed.map(({ element }) => `${fieldName(plan, 'ER', element)} = '0'`).join('\n   AND ')}\n   MOVE SPACE TO ${ACTION}.`,
      ];
  const step = categoryStep(
    STEP_FUNCTIONS.action,
    category,
    (skip) => `IF ${OPERATION} NOT = 'M' ${skip}`,
    [],
  );
  return { ...step, body: [body, category === 'A' && `MOVE ${ACTION} TO ${TOP_ACTION}.`], optional: false };
}

/** A View's presence O is checked in the client too. P and F leave every check to the component. */
function fieldChecks(plan: ScreenPlan, field: Field): Code {
  const { element, line, nature, number } = field;
  if (nature !== 'V') return undefined;
  const state = fieldName(plan, 'ER', element);
  const received = fieldName(plan, 'I', element);
  const inView = viewItem(plan, { code: line.updateSegment }, element, 'row')?.item.line.presence ?? '';
  const isKey = plan.uses.some(
    ({ reception, keys }) =>
      reception && keys.some(({ keySource }) => sourceText(plan, keySource) === received),
  );
  const values = inView === 'P' || inView === 'F' ? [] : allowedValues(element, plan.generation.scope);
  const tests = values.map(
    ({ value }) => `   AND NOT (${valueCondition(value, received, number !== undefined, "'")})`,
  );
  // Code that names the state PR-… expects it to hold the code of the error.
  const keepsCode = stateAliases(plan, element).length > 0;
  const refuse = (code: string): string =>
    `${raise(element, code)}${keepsCode ? `\n   MOVE '${code}' TO ${state}` : ''}.`;
  return [
    (line.presence || inView) === 'O' && [
      `IF ${state} = '0'${isKey ? '' : ` AND ${ACTION} NOT = 'A'`}`,
      refuse('2'),
    ],
    number && [`IF ${state} = '4'`, `${raise(element, '4')}.`],
    tests.length > 0 && [`IF ${state} = '1'`, tests, refuse('5')],
  ];
}

/** F15 and F20. */
export function checks(plan: ScreenPlan, code: SpecificCode): Section[] {
  const { generation, categories } = plan;
  const checked = categories.map((category) =>
    categoryStep(
      STEP_FUNCTIONS.checks,
      category,
      (skip) => `IF ${ACTION} = SPACE ${skip}`,
      fieldsIn(plan, category).map((field) => {
        const body = statements(generation, field.line, isEntered(field) && fieldChecks(plan, field));
        const { element, line } = field;
        return {
          label: stepLabel(STEP_FUNCTIONS.checks, category, element),
          title: `CHECK OF ${element}`,
          names: [element],
          source: line,
          head: undefined,
          body,
          optional: body.length === 0,
        };
      }),
    ),
  );
  return [
    ...stepFunction(
      generation,
      code,
      STEP_FUNCTIONS.action,
      'ACTION CODE',
      categories.map((category) => actionCode(plan, category)),
    ),
    ...stepFunction(generation, code, STEP_FUNCTIONS.checks, 'CHECK OF THE FIELDS', checked),
  ];
}
