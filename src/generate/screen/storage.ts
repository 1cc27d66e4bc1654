import { selectSegments } from '../../design/data/selection.js';
import { CATEGORY_LETTERS, type CategoryLetter } from '../../design/components/views.js';
import { byteLength } from '../../design/data/pictures.js';
import { referenceList } from '../data/references.js';
import { describeSegments } from '../data/segments.js';
import { cannotGenerate, standard } from '../emit.js';
import { onlineDivisions, picture, type Host } from '../online/platform.js';
import { bytes, entry } from '../server/area.js';
import type { GeneratedLine } from '../types.js';
import { MAX_ERRORS } from './errors.js';
import type { Field } from './fields.js';
import { savedKeys } from './keys.js';
import { fieldName, fieldsIn, type ScreenPlan } from './plan.js';
import { callStorage } from './server-calls.js';

/** The Screens of a Dialog hand one area to each other, so the room for their keys has one length. */
const KEY_ROOM = 700;

export const COMMON_AREAS: Readonly<Record<Host, string>> = {
  CICS: 'DFHCOMMAREA',
  IMS: 'COMMON-AREA',
  plain: 'COMMON-AREA',
};

const VARIABLES = [
  ...['OPER', 'OPERD', 'CATX', 'CATM', 'CATM-CA', 'SCR-ER', 'CAT-ER', 'FT', 'ICF', 'OCF'].map((name) =>
    picture(name, 'X'),
  ),
  picture('I-PFKEY', 'XX'),
  ...['ICATR', 'CPOSL', 'CPOSC', 'CPOSN'].map((name) => picture(name, 'S9(4) COMPUTATIONAL')),
];

const ERRORS = [
  entry(1, 'USERS-ERROR'),
  entry(5, 'XEMKY'),
  picture('XEMNA', 'X(6)', 10),
  picture('XEMCO', 'X(4)', 10),
  picture('XEMRO', '9(4)', 10),
  picture('XEMAX', '99'),
  picture('XEMLB', 'X(30)'),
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

/** The attention identifiers of PF1 to PF24. */
const FUNCTION_KEYS = [
  entry(1, 'PFKEYS-TABLE'),
  entry(5, 'PFKEYS-AIDS', "PICTURE X(24) VALUE\n      X'F1F2F3F4F5F6F7F8F97A7B7CC1C2C3C4C5C6C7C8C94A4B4C'"),
  picture('PFKEYS-RANK', '99'),
];

/** What stands before the first field of the message, and the bytes of length and attribute before each. */
const FRAMING: Readonly<Record<Host, { header: string[]; prefix: number }>> = {
  CICS: { header: [picture('FILLER', 'X(12)')], prefix: 3 },
  IMS: {
    header: [
      picture('S-LENGTH', 'S9(4) COMPUTATIONAL'),
      picture('FILLER', 'XX'),
      picture('S-PFKEY', 'XX'),
      picture('S-CPOSL', '99'),
      picture('S-CPOSC', '999'),
    ],
    prefix: 2,
  },
  plain: {
    header: [picture('S-PFKEY', 'XX'), picture('S-CPOSL', '99'), picture('S-CPOSC', '999')],
    prefix: 0,
  },
};

export const messageName = ({ name }: ScreenPlan): string => `S-${name}`;
export const flagName = (segment: string): string => `${segment}-CF`;
export const headerField = ({ name }: ScreenPlan, field: string): string => `K-S${name}-${field}`;
export const nextProgram = ({ name }: ScreenPlan): string => `5-${name}-PROGE`;

/** The group of each category in the input and output areas. */
const GROUPS: Readonly<Record<CategoryLetter, string>> = { A: 'HEADING', R: 'LINE', Z: 'FOOTING' };

function message(plan: ScreenPlan): GeneratedLine[] {
  const { generation, fields, rows } = plan;
  const { header, prefix } = FRAMING[plan.host];
  return [
    ...standard(generation)(entry(1, messageName(plan)), ...header),
    ...CATEGORY_LETTERS.flatMap((category) => {
      const members = fields.filter((field) => field.category === category);
      return [
        ...standard(generation)(
          members.length > 0 &&
            entry(5, `${messageName(plan)}-${GROUPS[category]}`, category === 'R' ? `OCCURS ${rows}` : ''),
        ),
        ...members.flatMap(({ line, position, width }) =>
          standard(generation, line)(bytes(10, 'FILLER', prefix), bytes(10, position, width)),
        ),
      ];
    }),
  ];
}

/** The fields by category. The rows wait in a table, and the row in hand is copied out of it. */
function fieldArea(
  plan: ScreenPlan,
  prefix: string,
  table: string,
  itemsOf: (field: Field) => [string, string][],
): GeneratedLine[] {
  const { generation, name } = plan;
  const emit = standard(generation);
  const groups = CATEGORY_LETTERS.flatMap((category) => {
    const fields = fieldsIn(plan, category);
    if (fields.length === 0) return [];
    const length = fields.flatMap(itemsOf).reduce((sum, [, text]) => sum + byteLength(text, ''), 0);
    return [
      ...emit(
        category === 'R' && picture(`${table}-${name}-LINE`, `X(${length}) OCCURS ${plan.rows}`),
        entry(5, `${prefix}-${name}-${GROUPS[category]}`),
      ),
      ...fields.flatMap((field) =>
        standard(
          generation,
          field.line,
        )(...itemsOf(field).map(([member, text]) => picture(member, text, 10))),
      ),
    ];
  });
  return [...emit(entry(1, `${prefix}-${name}`)), ...groups];
}

function inputItems(plan: ScreenPlan, { element, input, width, number }: Field): [string, string][] {
  const text: [string, string][] = number ? [[fieldName(plan, 'E', element), `X(${width})`]] : [];
  return [[fieldName(plan, 'ER', element), 'X'], ...text, [fieldName(plan, 'I', element), input]];
}

function userArea({ generation }: ScreenPlan): GeneratedLine[] {
  const { entity, scope } = generation;
  const complement = [entity, scope.dialogOf(entity)]
    .map((holder) => holder?.complement)
    .find((found) => found?.commonArea);
  if (!complement) return [];
  const code = complement.commonArea.slice(0, 2);
  const selection = {
    code,
    dataStructure: code,
    segments: complement.commonArea.slice(2),
    format: '',
    descriptionType: '',
    level: '4',
  };
  const { selected, missing } = selectSegments(selection, scope);
  for (const segment of missing)
    cannotGenerate(generation, complement.at, segment, `Segment ${segment} is not in the design.`);
  return describeSegments(generation, { ...selection, selected, source: complement });
}

function commonArea(plan: ScreenPlan): GeneratedLine[] {
  const { generation, host, name } = plan;
  const emit = standard(generation);
  const keys = plan.uses.flatMap((use) =>
    savedKeys(plan, use).flatMap(({ start, next, item: key }) =>
      [start, next ?? []].flat().map((saved) => ({ use, saved, key })),
    ),
  );
  const room = Math.max(
    KEY_ROOM,
    keys.reduce((sum, { key }) => sum + key.length, 0),
  );
  return [
    ...emit(
      entry(1, COMMON_AREAS[host]),
      entry(2, `K-S${name}`),
      host === 'IMS' && picture(headerField(plan, 'SPA'), 'X(6)'),
      host === 'IMS' && picture(headerField(plan, 'TRAN'), 'X(8)'),
      picture(headerField(plan, 'PROGR'), 'X(6)'),
      picture(headerField(plan, 'PROGE'), 'X(8)'),
      picture(headerField(plan, 'OPER'), 'X'),
    ),
    ...userArea(plan),
    ...emit(
      bytes(2, headerField(plan, 'ROOM'), room),
      keys.length > 0 && entry(2, headerField(plan, 'KEYS'), `REDEFINES ${headerField(plan, 'ROOM')}`),
    ),
    ...keys.flatMap(({ use, saved, key }) =>
      standard(
        generation,
        use.head,
      )(
        key.format?.picture
          ? picture(saved, `${key.format.picture} ${key.format.usage}`.trim())
          : bytes(5, saved, key.length),
      ),
    ),
  ];
}

function flags({ generation, uses }: ScreenPlan): GeneratedLine[] {
  const codes = [...new Set(uses.map(({ code }) => code))].sort();
  return standard(generation)(
    codes.length > 0 && entry(1, 'SEGMENT-FLAGS'),
    ...codes.flatMap((code) => [picture(flagName(code), 'X'), picture(`${code}-FT`, 'X')]),
  );
}

/** A Screen up to its PROCEDURE DIVISION header. */
export function screenDivisions(plan: ScreenPlan): GeneratedLine[] {
  const { generation, host, fields, uses } = plan;
  const emit = standard(generation);
  return onlineDivisions(generation, {
    accesses: plan.accesses,
    variables: [
      ...VARIABLES,
      picture('IRR', `S9(4) COMPUTATIONAL VALUE +${plan.rows}`),
      picture(nextProgram(plan), 'X(8)'),
    ],
    storage: [
      host === 'plain' ? [] : message(plan),
      fieldArea(plan, 'I', 'J', (field) => inputItems(plan, field)),
      fieldArea(plan, 'O', 'P', ({ element, output }) => [[fieldName(plan, 'O', element), output]]),
      emit(
        ...ERRORS,
        ...(fields.some(({ number }) => number) ? NUMBER_CHECK : []),
        ...(host === 'CICS' ? FUNCTION_KEYS : []),
      ),
      flags(plan),
      callStorage(plan),
      host === 'IMS' ? commonArea(plan) : [],
      referenceList(
        generation,
        uses.flatMap(({ segment }) => segment ?? []),
        fields.flatMap(({ element, nature }) => (nature === 'L' ? [] : element)),
      ),
    ].flat(),
    linkage: [...(host === 'IMS' ? [] : commonArea(plan)), ...(host === 'plain' ? message(plan) : [])],
    parameters: [COMMON_AREAS.plain, messageName(plan)],
  });
}
