import {
  ACTION,
  ATTRIBUTE_TABLE,
  CATEGORY,
  END_OF_DISPLAY,
  END_OF_RECEPTION,
  OPERATION,
  SCREEN_ERROR,
  SUBFUNCTIONS,
  TOP_ACTION,
  foundFlag,
  messageName,
  nextProgram,
} from '../names/screen.js';
import {
  after,
  automatic,
  optional,
  paragraph,
  statements,
  type Code,
  type Section,
} from '../online/functions.js';
import { hasAttributeTable } from './attributes.js';
import { restoreBackups, saveBackups } from './backups.js';
import { headerField } from './common-area.js';
import { keySaving } from './display.js';
import { raise } from './errors.js';
import { COMPLETE_MESSAGE, FILL_MESSAGE, READ_MESSAGE } from './message.js';
import { fieldName, isOn, type ScreenPlan } from './plan.js';
import { callBoundary } from './server-calls.js';
import { errorFlags, hasError } from './specific-names.js';
import { terminalOf } from './terminal.js';
import { performClear } from './views.js';

/** ICF is 1 when this Screen sent the message that comes back, and 0 on its first run. */
function initialization(plan: ScreenPlan): Code {
  const last = headerField(plan, 'PROGR');
  const initial = callBoundary(plan, 'INITSERV');
  return [
    `MOVE SPACE TO ${OPERATION} OPERD ${ACTION} ${TOP_ACTION} CAT-ER\n   ${nextProgram(plan.name)}`,
    `MOVE '0' TO ${CATEGORY} ${SCREEN_ERROR} FT ICF OCF`,
    [...new Set(plan.uses.map(({ code }) => code))].sort().map((code) => `   ${foundFlag(code)}`),
    errorFlags(plan).map(({ name, none }) => none !== '0' && `MOVE '${none}' TO ${name}`),
    hasAttributeTable(plan) && `MOVE SPACE TO ${ATTRIBUTE_TABLE}`,
    "MOVE '00' TO I-PFKEY\nMOVE ZERO TO ICATR\nMOVE 1 TO CPOSL CPOSC\nINITIALIZE USERS-ERROR",
    [...plan.calls.keys()].map(performClear),
    `IF ${last} = PROGR
   MOVE '1' TO ICF OCF
ELSE
   MOVE SPACE TO ${messageName(plan.name)}
   ${READ_MESSAGE}.`,
    initial && [`IF ${last} = SPACE`, `   ${initial}.`],
    `MOVE PROGR TO ${last}.`,
  ];
}

/** A display, M update, S next page, P same Screen, E end. A blank asks for an update. */
function operationCode(plan: ScreenPlan): Code {
  const field = plan.fields.find(({ nature }) => nature === 'O');
  return [
    field &&
      statements(
        plan.generation,
        field.line,
        `IF ${OPERATION} = SPACE MOVE ${fieldName(plan, 'I', field.element)} TO ${OPERATION}.`,
        `IF ${OPERATION} NOT = SPACE AND NOT = 'A' AND NOT = 'M'\n   AND NOT = 'S' AND NOT = 'P' AND NOT = 'E' AND NOT = 'O'`,
        `${raise(field.element, '5')}.`,
      ),
    `IF ${OPERATION} = SPACE MOVE 'M' TO ${OPERATION}.`,
  ];
}

/** F01 and F05. */
export function opening(plan: ScreenPlan): Section[] {
  const { generation, accesses } = plan;
  const { options } = generation;
  const terminal = terminalOf(plan);
  const displaysFirst = options.on('OCF') && !options.on('NOOCF');
  return [
    automatic(generation, '01', 'INITIALIZATIONS'),
    ...optional(generation, '0105', 'START OF THE TRANSACTION', [terminal.start, accesses.open]),
    automatic(generation, '0110', 'INITIAL VALUES', initialization(plan)),
    ...optional(
      generation,
      SUBFUNCTIONS.firstRun,
      'FIRST RUN',
      displaysFirst && `IF ICF = '0'\n   MOVE 'A' TO ${OPERATION}\n   MOVE '1' TO OCF.`,
    ),
    automatic(generation, '05', 'RECEPTION', `IF ICF = '0' GO TO ${END_OF_RECEPTION}.`),
    automatic(generation, SUBFUNCTIONS.receiving, 'RECEPTION OF THE MESSAGE', [
      restoreBackups(plan),
      terminal.receive,
      isOn(plan, 'OFF') && COMPLETE_MESSAGE,
      `INSPECT ${messageName(plan.name)} REPLACING ALL LOW-VALUE BY SPACE`,
      READ_MESSAGE,
    ]),
    automatic(generation, SUBFUNCTIONS.operation, 'OPERATION CODE', operationCode(plan)),
  ];
}

const leaving = (plan: ScreenPlan): Code =>
  plan.accesses.close.length > 0 && 'PERFORM F81-CLOSE THRU F81-CLOSE-FN.';

/** F40 and the end of the reception. */
export function branching(plan: ScreenPlan): Section[] {
  const { generation } = plan;
  const terminal = terminalOf(plan);
  return [
    automatic(generation, '40', 'END OF THE RECEPTION', [
      `IF ${hasError(plan)}\n   MOVE 'P' TO ${OPERATION}\n   MOVE '1' TO OCF\n   GO TO F40-FN.`,
      paragraph(generation, 'F40-A', `IF OPERD NOT = SPACE MOVE OPERD TO ${OPERATION}.`),
    ]),
    ...keySaving(plan),
    automatic(generation, '4030', 'END OF THE CONVERSATION', [
      `IF ${OPERATION} NOT = 'E' GO TO F4030-FN.`,
      callBoundary(plan, 'TERMSERV'),
      leaving(plan),
      `MOVE SPACE TO ${headerField(plan, 'PROGR')}`,
      terminal.end,
    ]),
    automatic(generation, SUBFUNCTIONS.transfer, 'TRANSFER TO ANOTHER SCREEN', [
      `IF ${OPERATION} NOT = 'O' OR ${nextProgram(plan.name)} = SPACE\n   GO TO F4040-FN.`,
      leaving(plan),
      `MOVE '*' TO ${headerField(plan, 'PROGR')}`,
      terminal.transfer,
    ]),
    after('49', paragraph(generation, END_OF_RECEPTION, undefined)),
  ];
}

/** The end of the display, F8Z, and the ways out in F81. */
export function ending(plan: ScreenPlan): Section[] {
  const { generation } = plan;
  const terminal = terminalOf(plan);
  return [
    after('79', paragraph(generation, END_OF_DISPLAY, undefined)),
    automatic(generation, '8Z', 'END OF THE TRANSACTION'),
    automatic(generation, SUBFUNCTIONS.sending, 'SENDING OF THE MESSAGE', [
      FILL_MESSAGE,
      saveBackups(plan),
      terminal.send,
    ]),
    automatic(generation, SUBFUNCTIONS.leaving, 'END OF THE PROGRAM', [leaving(plan), terminal.suspend]),
    automatic(generation, '81', 'PERFORMED SUBFUNCTIONS'),
    ...optional(generation, '81-CLOSE', 'CLOSING OF THE FILES', plan.accesses.close),
    automatic(generation, '81ER', 'ABNORMAL END', [leaving(plan), terminal.abort]),
  ];
}
