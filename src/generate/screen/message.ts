import { digits, emitter, literal, originOf } from '../emit.js';
import { OPERATION, ROW_COUNT, SUBFUNCTIONS, labelOf, messageName } from '../names/screen.js';
import { automatic, optional, performOf, statements, type Code, type Section } from '../online/functions.js';
import { sendAttributes } from './attributes.js';
import type { Field } from './fields.js';
import { copyRow } from './iteration.js';
import { framingOf, placeOf } from './message-layout.js';
import { fieldName, isOn, type ScreenPlan } from './plan.js';
import { hasError } from './specific-names.js';

export const READ_MESSAGE = performOf(labelOf('fieldsReceived'));
export const FILL_MESSAGE = performOf(labelOf('fieldsToSend'));
export const COMPLETE_MESSAGE = performOf('F8140');

/** The characters of an output field, whatever its picture. */
function shownText(plan: ScreenPlan, { element, output, width }: Field): string {
  return fieldName(plan, 'O', element) + (/^X(?:\(\d+\)|X*)$/i.test(output) ? '' : ` (1:${width})`);
}

/** The state of a field is 0 when it is blank, 1 when it is present, 4 when it is no valid number. */
function receiveField(plan: ScreenPlan, field: Field): Code {
  const { element, number } = field;
  const [state, value, text] = (['ER', 'I', 'E'] as const).map((prefix) => fieldName(plan, prefix, element));
  const echo = `MOVE ${placeOf(field)} TO ${shownText(plan, field)}`;
  if (!number)
    return `${echo}\n   ${value}.\nMOVE '1' TO ${state}.\nIF ${value} = SPACE MOVE '0' TO ${state}.`;
  return `${echo}
   ${text} NUM-TEXT
MOVE '${digits(number.integers, 2)}${digits(number.decimals, 2)}${number.signed ? 'Y' : 'N'}' TO NUM-SHAPE
PERFORM F8110 THRU F8110-FN
MOVE NUM-STATE TO ${state}
MOVE ZERO TO ${value}.
IF NUM-STATE = '1'
   COMPUTE ${value} = FUNCTION NUMVAL (NUM-TEXT).`;
}

/** Under OFF a field that the user did not touch does not come back, and has the value that was sent. */
function completeField(plan: ScreenPlan, field: Field): Code {
  const erased = framingOf(plan) === 'CICS' ? `\n   AND ${placeOf(field, 'attribute')} NOT = X'80'` : '';
  return `IF ${placeOf(field)} = LOW-VALUE${erased}\n   MOVE ${placeOf(field, 'saved')} TO ${placeOf(field)}.`;
}

/** Under ZNUM, a number goes back as it was typed when the reception has found an error. */
function sendField(plan: ScreenPlan, field: Field): Code {
  const { generation } = plan;
  const place = placeOf(field);
  const move = `MOVE ${shownText(plan, field)} TO ${place}`;
  if (field.number && isOn(plan, 'ZNUM'))
    return `IF ${hasError(plan)} AND ${OPERATION} = 'P'\n   MOVE ${fieldName(plan, 'E', field.element)} TO ${place}\nELSE\n   ${move}.`;
  if (field.nature !== 'L') return `${move}.`;
  const emit = emitter('skeleton', originOf(generation, field.line), generation.entity.code);
  return emit(`     MOVE ${literal(generation, field.line.label)}`, `        TO ${placeOf(field)}.`);
}

/** NUM-PART follows the text: L before the number, I its integers, D its decimals, T after it. */
function numberCheck(point: string): string {
  return `MOVE '0' TO NUM-STATE.
IF NUM-TEXT = SPACE GO TO F8110-FN.
MOVE '4' TO NUM-STATE
MOVE 'L' TO NUM-PART
MOVE SPACE TO NUM-SIGN
MOVE ZERO TO NUM-DIGITS NUM-BEFORE NUM-AFTER.
PERFORM VARYING NUM-INDEX FROM 1 BY 1 UNTIL NUM-INDEX > 40
   MOVE NUM-TEXT (NUM-INDEX:1) TO NUM-BYTE
   EVALUATE TRUE
      WHEN NUM-BYTE = SPACE
         IF NUM-PART NOT = 'L' MOVE 'T' TO NUM-PART END-IF
      WHEN (NUM-BYTE = '+' OR '-') AND NUM-SIGN = SPACE
         MOVE NUM-BYTE TO NUM-SIGN
         IF NUM-PART NOT = 'L' MOVE 'T' TO NUM-PART END-IF
      WHEN NUM-PART = 'T' GO TO F8110-FN
      WHEN NUM-BYTE = '${point}' AND NUM-PART NOT = 'D'
         MOVE 'D' TO NUM-PART
      WHEN NUM-BYTE NOT NUMERIC GO TO F8110-FN
      WHEN NUM-PART = 'D' ADD 1 TO NUM-DIGITS NUM-AFTER
      WHEN NUM-BYTE = '0' AND NUM-BEFORE = ZERO
         MOVE 'I' TO NUM-PART ADD 1 TO NUM-DIGITS
      WHEN OTHER
         MOVE 'I' TO NUM-PART ADD 1 TO NUM-DIGITS NUM-BEFORE
   END-EVALUATE
END-PERFORM.
IF NUM-DIGITS > ZERO AND NUM-BEFORE NOT > NUM-INTEGERS
   AND NUM-AFTER NOT > NUM-DECIMALS
   AND (NUM-SIGN NOT = '-' OR NUM-SIGNED = 'Y')
   MOVE '1' TO NUM-STATE.`;
}

/** F8145 moves the message to the input and output areas, F8165 the output area to the message. Each has a subfunction for one row. */
export function messageRoutines(plan: ScreenPlan): Section[] {
  const { generation, fields } = plan;
  const each = (repeated: boolean, among: readonly Field[], write: typeof sendField): Code =>
    among.flatMap((field) =>
      (field.category === 'R') === repeated ? statements(generation, field.line, write(plan, field)) : [],
    );
  const rows = (label: string, among: readonly Field[]): Code =>
    among.some(({ category }) => category === 'R') &&
    `PERFORM ${label} THRU ${label}-FN\n   VARYING ICATR FROM 1 BY 1 UNTIL ICATR > ${ROW_COUNT}.\nMOVE ZERO TO ICATR.`;
  const data = fields.filter(({ nature }) => nature !== 'L');
  const sendsTyped = isOn(plan, 'ZNUM') && fields.some(({ number, category }) => number && category === 'R');
  const loads = [copyRow(plan, 'load', 'O'), sendsTyped && copyRow(plan, 'load', 'I')];
  const send = (_: ScreenPlan, field: Field): Code => [sendField(plan, field), sendAttributes(plan, field)];
  const completed = isOn(plan, 'OFF') ? data : [];
  return [
    ...optional(
      generation,
      '8110',
      'CHECK OF A NUMBER',
      fields.some(({ number }) => number) &&
        numberCheck(generation.profile.decimalPoint === 'comma' ? ',' : '.'),
    ),
    ...optional(generation, '8140', 'FIELDS THAT DID NOT COME BACK', [
      each(false, completed, completeField),
      rows('F8141', completed),
    ]),
    ...optional(generation, '8141', 'THE SAME IN ONE ROW', each(true, completed, completeField)),
    automatic(generation, SUBFUNCTIONS.fieldsReceived, 'FIELDS OF THE MESSAGE RECEIVED', [
      each(false, data, receiveField),
      rows(labelOf('rowReceived'), data),
    ]),
    ...optional(generation, SUBFUNCTIONS.rowReceived, 'ONE ROW RECEIVED', [
      each(true, data, receiveField),
      copyRow(plan, 'store', 'I'),
      copyRow(plan, 'store', 'O'),
    ]),
    automatic(generation, SUBFUNCTIONS.fieldsToSend, 'FIELDS OF THE MESSAGE TO SEND', [
      `MOVE ${framingOf(plan) === 'plain' ? 'SPACE' : 'LOW-VALUE'} TO ${messageName(plan.name)}.`,
      each(false, fields, send),
      rows(labelOf('rowToSend'), fields),
    ]),
    ...optional(generation, SUBFUNCTIONS.rowToSend, 'ONE ROW TO SEND', [
      loads.map((load) => load && `${load}.`),
      each(true, fields, send),
    ]),
  ];
}
