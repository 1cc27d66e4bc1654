import { notGenerated, standard } from '../emit.js';
import { ATTRIBUTE_TABLE, PRESENTATIONS, PROTECTIONS, type Host } from '../names/screen.js';
import type { Code } from '../online/functions.js';
import { picture } from '../online/platform.js';
import { entry } from '../server/area.js';
import type { GeneratedLine } from '../types.js';
import { isEntered, type Field } from './fields.js';
import { wordsIn } from './mentions.js';
import { framingOf, placeOf } from './message-layout.js';
import { fieldsIn, isOn, type ScreenPlan } from './plan.js';
import { inputCounts } from './specific-names.js';

/** Specific code asks for an attribute with DE-AT (position, rank of the field). */
const ATTRIBUTE = 'DE-AT';
const POSITIONS = 5;
/** The position of DE-AT that each option gives an effect. */
const OPTION_POSITIONS = { ATTRIB: 2, DYNPRT: 5 } as const;

/** The attribute of a protected field that is sent back all the same, and that of a field left as its map has it. */
const PROTECTED: Readonly<Record<Host, string>> = { CICS: "X'61'", IMS: "X'00E1'", plain: "'F'" };
/** CICS's codes for blinking, reverse video and underlining. */
const PRESENTATION_CODES = { B: "X'F1'", R: "X'F2'", U: "X'F4'" } as const;

const fieldCount = (plan: ScreenPlan): number => Math.max(1, inputCounts(plan).INT);

export const attributeTableLength = (plan: ScreenPlan): number => POSITIONS * fieldCount(plan);

export function hasAttributeTable(plan: ScreenPlan): boolean {
  return (
    isOn(plan, 'DYNPRT') ||
    isOn(plan, 'ATTRIB') ||
    plan.generation.options.get('LTHENATT') !== undefined ||
    [ATTRIBUTE, ATTRIBUTE_TABLE].some((name) => plan.mentions.anywhere.has(name))
  );
}

/** Specific code that sets a position of DE-AT which nothing reads has no effect, and must be told. */
function reportIdlePositions(plan: ScreenPlan): void {
  const read = (['ATTRIB', 'DYNPRT'] as const).flatMap((option) =>
    isOn(plan, option) ? String(OPTION_POSITIONS[option]) : [],
  );
  if (!plan.mentions.anywhere.has(ATTRIBUTE)) return;
  for (const { at, operator, operands } of plan.generation.expansion.procedure) {
    const words = operator === '*' ? [] : wordsIn(operands);
    const position = words.includes(ATTRIBUTE) ? words[words.indexOf(ATTRIBUTE) + 1] : undefined;
    if (position === undefined || read.includes(position)) continue;
    const message = `Position ${position} of ${ATTRIBUTE} has no effect here: repac reads position 2 under the option ATTRIB, position 5 under DYNPRT, and no other. Enter the option, or check the attributes of this Screen by hand.`;
    notGenerated(plan.generation, at, ATTRIBUTE, message);
  }
}

export function describeAttributes(plan: ScreenPlan): GeneratedLine[] {
  if (!hasAttributeTable(plan)) return [];
  reportIdlePositions(plan);
  const occurs = `OCCURS ${fieldCount(plan)}`;
  const [protects, presents] = [isOn(plan, 'DYNPRT'), isOn(plan, 'ATTRIB')];
  return standard(plan.generation)(
    entry(1, ATTRIBUTE_TABLE),
    entry(5, `${ATTRIBUTE_TABLE}1`, `OCCURS ${POSITIONS}`),
    picture(ATTRIBUTE, `X ${occurs}`, 10),
    (protects || presents) && `${entry(1, 'ATTRIBUTE-BYTES')}\n${picture('T-RANK', 'S9(4) COMPUTATIONAL')}`,
    protects && picture(PROTECTIONS, `${plan.host === 'IMS' ? 'XX' : 'X'} ${occurs}`),
    presents && picture(PRESENTATIONS, `X ${occurs}`),
  );
}

/** For F7020: turns what DE-AT asks for into the bytes that the message takes. */
export function attributeBytes(plan: ScreenPlan): Code {
  const [protects, presents] = [isOn(plan, 'DYNPRT'), isOn(plan, 'ATTRIB')];
  if (!protects && !presents) return undefined;
  const framing = framingOf(plan);
  const convert = (table: string, position: number, codes: Record<string, string>): Code => [
    `   EVALUATE ${ATTRIBUTE} (${position} T-RANK)`,
    Object.entries(codes).map(([letter, code]) => `      WHEN '${letter}' MOVE ${code} TO ${table} (T-RANK)`),
    `      WHEN OTHER\n         MOVE ${framing === 'plain' ? 'SPACE' : 'LOW-VALUE'} TO ${table} (T-RANK)`,
    '   END-EVALUATE',
  ];
  const presentations = framing === 'CICS' ? PRESENTATION_CODES : { B: "'B'", R: "'R'", U: "'U'" };
  return [
    `PERFORM VARYING T-RANK FROM 1 BY 1 UNTIL T-RANK > ${fieldCount(plan)}`,
    protects && convert(PROTECTIONS, OPTION_POSITIONS.DYNPRT, { F: PROTECTED[framing] }),
    presents && convert(PRESENTATIONS, OPTION_POSITIONS.ATTRIB, presentations),
    'END-PERFORM.',
  ];
}

/** The rank of a field counts the fields to type in: those of the top, of each row in turn, then of the bottom. */
function rankOf(plan: ScreenPlan, field: Field): string {
  const { INA, INR, INZ, INT } = inputCounts(plan);
  const own = fieldsIn(plan, field.category).filter(isEntered).indexOf(field) + 1;
  if (field.category === 'R') return `(ICATR - 1) * ${INR - INA} + ${INA + own}`;
  return String(field.category === 'A' ? own : INT - (INZ - INR) + own);
}

export function sendAttributes(plan: ScreenPlan, field: Field): Code {
  const [protects, presents] = [isOn(plan, 'DYNPRT'), isOn(plan, 'ATTRIB')];
  if (!isEntered(field) || (!protects && !presents)) return undefined;
  return [
    `COMPUTE T-RANK = ${rankOf(plan, field)}.`,
    protects && `MOVE ${PROTECTIONS} (T-RANK) TO ${placeOf(field, 'attribute')}.`,
    presents && `MOVE ${PRESENTATIONS} (T-RANK) TO ${placeOf(field, 'presentation')}.`,
  ];
}
