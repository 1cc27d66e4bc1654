import { CATEGORY_LETTERS } from '../../design/components/views.js';
import { byteLength } from '../../design/data/pictures.js';
import { referenceList } from '../data/references.js';
import { standard } from '../emit.js';
import {
  ACTION,
  CATEGORY,
  CATEGORY_GROUPS,
  COMMON_AREA,
  EITHER_ACTION,
  ERROR_CODE,
  ERROR_NAME,
  ERROR_ROW,
  ERROR_TEXT,
  FLAGS_RECORD,
  OPERATION,
  ROW_COUNT,
  SCREEN_ERROR,
  TOP_ACTION,
  categoryGroup,
  endFlag,
  fieldArea,
  foundFlag,
  messageName,
  nextProgram,
} from '../names/screen.js';
import { onlineDivisions, picture } from '../online/platform.js';
import { entry } from '../server/area.js';
import type { GeneratedLine } from '../types.js';
import { describeAttributes } from './attributes.js';
import { terminalStorage } from './cics.js';
import { commonArea, linkedHeader } from './common-area.js';
import { MAX_ERRORS } from './errors.js';
import type { Field } from './fields.js';
import { describeMessage, describeSavedMessage } from './message-layout.js';
import { fieldName, fieldsIn, isOn, type ScreenPlan } from './plan.js';
import { callStorage, leftCallVariables } from './server-calls.js';
import { describeMentioned, frenchFlags, stateAliases } from './specific-names.js';

function variables(plan: ScreenPlan): string[] {
  const { generation, mentions } = plan;
  const flags = (...names: string[]): string[] => names.map((name) => picture(name, 'X'));
  const counter = (name: string, level = 5): string => picture(name, 'S9(4) COMPUTATIONAL', level);
  const grouped = mentions.anywhere.has('CURPOS');
  return [
    ...flags(OPERATION, 'OPERD', CATEGORY, ACTION),
    ...(generation.profile.actionCodes === 'xyz' ? [entry(88, EITHER_ACTION, "VALUE 'X' 'Y' 'Z'")] : []),
    ...flags(TOP_ACTION, SCREEN_ERROR, 'CAT-ER'),
    ...frenchFlags(plan),
    ...flags('FT', 'ICF', 'OCF'),
    picture('I-PFKEY', 'XX'),
    counter('ICATR'),
    ...(grouped ? [entry(5, 'CURPOS')] : []),
    ...['CPOSL', 'CPOSC'].map((name) => counter(name, grouped ? 10 : 5)),
    counter('CPOSN'),
    picture(ROW_COUNT, `S9(4) COMPUTATIONAL VALUE +${plan.rows}`),
    picture(nextProgram(plan.name), 'X(8)'),
    ...leftCallVariables(plan),
  ];
}

const ERRORS = [
  entry(1, 'USERS-ERROR'),
  entry(5, 'XEMKY'),
  picture(ERROR_NAME, 'X(6)', 10),
  picture(ERROR_CODE, 'X(4)', 10),
  picture(ERROR_ROW, '9(4)', 10),
  picture('XEMAX', '99'),
  picture(ERROR_TEXT, 'X(30)'),
  picture('T-XEMKY', `X(14) OCCURS ${MAX_ERRORS}`),
];

const NUMBER_CHECK = [
  entry(1, 'NUMERIC-CHECK'),
  picture('NUM-TEXT', 'X(40)'),
  entry(5, 'NUM-SHAPE'),
  picture('NUM-INTEGERS', '99', 10),
  picture('NUM-DECIMALS', '99', 10),
  picture('NUM-SIGNED', 'X', 10),
  ...['NUM-STATE', 'NUM-PART', 'NUM-SIGN', 'NUM-BYTE'].map((name) => picture(name, 'X')),
  ...['NUM-INDEX', 'NUM-DIGITS', 'NUM-BEFORE', 'NUM-AFTER'].map((name) => picture(name, '99')),
];

/** The fields by category. The rows wait in a table, and the row in hand is copied out of it. */
function describeFields(
  plan: ScreenPlan,
  prefix: string,
  table: string,
  itemsOf: (field: Field) => [string, string][],
): GeneratedLine[] {
  const { generation, name } = plan;
  const emit = standard(generation);
  const aliasesOf = ({ element }: Field, member: string): string[] =>
    member === fieldName(plan, 'ER', element)
      ? stateAliases(plan, element).map((alias) => entry(10, alias, `REDEFINES ${member} PICTURE X`))
      : [];
  const groups = CATEGORY_LETTERS.flatMap((category) => {
    const fields = fieldsIn(plan, category);
    if (fields.length === 0) return [];
    const length = fields.flatMap(itemsOf).reduce((sum, [, text]) => sum + byteLength(text, ''), 0);
    return [
      ...emit(
        category === 'R' &&
          picture(categoryGroup(table, name, CATEGORY_GROUPS.R), `X(${length}) OCCURS ${plan.rows}`),
        entry(5, categoryGroup(prefix, name, CATEGORY_GROUPS[category])),
      ),
      ...fields.flatMap((field) =>
        standard(
          generation,
          field.line,
        )(
          ...itemsOf(field).flatMap(([member, text]) => [
            picture(member, text, 10),
            ...aliasesOf(field, member),
          ]),
        ),
      ),
    ];
  });
  return [...emit(entry(1, fieldArea(prefix, name))), ...groups];
}

function inputItems(plan: ScreenPlan, { element, input, width, number }: Field): [string, string][] {
  const text: [string, string][] = number ? [[fieldName(plan, 'E', element), `X(${width})`]] : [];
  return [[fieldName(plan, 'ER', element), 'X'], ...text, [fieldName(plan, 'I', element), input]];
}

function flags({ generation, uses }: ScreenPlan): GeneratedLine[] {
  const codes = [...new Set(uses.map(({ code }) => code))].sort();
  return standard(generation)(
    codes.length > 0 && entry(1, FLAGS_RECORD),
    ...codes.flatMap((code) => [picture(foundFlag(code), 'X'), picture(endFlag(code), 'X')]),
  );
}

/** A Screen up to its PROCEDURE DIVISION header. */
export function screenDivisions(plan: ScreenPlan): GeneratedLine[] {
  const { generation, host, fields, uses } = plan;
  const emit = standard(generation);
  const inStorage = host === 'IMS' || isOn(plan, 'TS');
  return onlineDivisions(generation, {
    accesses: plan.accesses,
    variables: variables(plan),
    storage: [
      host === 'plain' ? [] : describeMessage(plan),
      describeFields(plan, 'I', 'J', (field) => inputItems(plan, field)),
      describeFields(plan, 'O', 'P', ({ element, output }) => [[fieldName(plan, 'O', element), output]]),
      emit(...ERRORS, ...(fields.some(({ number }) => number) ? NUMBER_CHECK : []), ...terminalStorage(plan)),
      describeSavedMessage(plan),
      describeAttributes(plan),
      describeMentioned(plan),
      flags(plan),
      callStorage(plan),
      inStorage ? commonArea(plan) : [],
      referenceList(
        generation,
        uses.flatMap(({ segment }) => segment ?? []),
        fields.flatMap(({ element, nature }) => (nature === 'L' ? [] : element)),
      ),
    ].flat(),
    linkage: [
      ...(inStorage ? linkedHeader(plan) : commonArea(plan)),
      ...(host === 'plain' ? describeMessage(plan) : []),
    ],
    parameters: [COMMON_AREA, messageName(plan.name)],
  });
}
