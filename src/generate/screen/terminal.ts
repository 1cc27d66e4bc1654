import { externalNameOf } from '../../design/model/index.js';
import {
  ALTERNATE_PCB,
  CHANGE_FIELDS,
  COMMON_AREA,
  HEADER_FIELDS,
  IO_PCB,
  OPERATION,
  labelOf,
  messageName,
  nextProgram,
  type Host,
} from '../names/screen.js';
import { imsCall } from '../online/platform.js';
import { cicsTerminal } from './cics.js';
import { headerField } from './common-area.js';
import { ABNORMAL_END } from './errors.js';
import { isOn, type ScreenPlan } from './plan.js';
import { SEND_CURSOR, clearMessage, readHeader, tellCaller, type Terminal } from './terminal-parts.js';

/** Under SWAP the map names the next Screen along with the function key, and this one has nothing to process. */
function swap(plan: ScreenPlan): string {
  return `
IF S-NEXT NOT = SPACE AND NOT = LOW-VALUE
   AND NOT = '${externalNameOf(plan.generation.entity)}'
   MOVE S-NEXT TO ${nextProgram(plan.name)}
   MOVE 'O' TO ${OPERATION}
   GO TO ${labelOf('transfer')}.`;
}

/** The common area is the scratch pad area of a conversational transaction. */
function ims(plan: ScreenPlan): Terminal {
  const [area, message, transaction] = [
    COMMON_AREA,
    messageName(plan.name),
    headerField(plan, HEADER_FIELDS.transaction),
  ];
  const ownTransaction = isOn(plan, 'MONITOFF')
    ? `\nMOVE '${externalNameOf(plan.generation.entity)}' TO ${transaction}`
    : '';
  const keep = imsCall('CHNG-INSERT', IO_PCB, area);
  return {
    start: `${imsCall('S-GU', IO_PCB, area)}.\nIF ${IO_PCB}-STATUS NOT = SPACE GOBACK.`,
    receive: `${clearMessage(plan)}
${imsCall('S-GN', IO_PCB, message)}.
IF ${IO_PCB}-STATUS NOT = SPACE AND NOT = 'QD'
   ${ABNORMAL_END}.
${readHeader(plan)}${isOn(plan, 'SWAP') ? swap(plan) : ''}`,
    send: `${SEND_CURSOR}${ownTransaction}
MOVE LENGTH OF ${message} TO S-LENGTH
MOVE '${plan.generation.entity.code}' TO CHNG-DESTINATION
${keep}
${imsCall('CHNG-INSERT', IO_PCB, message)}
   CHNG-DESTINATION.`,
    suspend: 'GOBACK.',
    end: `MOVE SPACE TO ${transaction}\n${keep}\nGOBACK.`,
    transfer: `MOVE ${nextProgram(plan.name)} TO ${transaction}
${imsCall(CHANGE_FIELDS.change, ALTERNATE_PCB)}
   ${nextProgram(plan.name)}
${imsCall('CHNG-INSERT', ALTERNATE_PCB, area)}
GOBACK.`,
    abort: `${imsCall('S-ROLB', IO_PCB)}\nMOVE 12 TO RETURN-CODE\nGOBACK.`,
  };
}

/** The caller is the terminal. The common area tells it which program to call next, and whether a message waits. */
function plain(plan: ScreenPlan): Terminal {
  const leave = (program: string, operation: string): string =>
    `${tellCaller(plan, program, operation)}\nGOBACK.`;
  return {
    start: '',
    receive: readHeader(plan),
    send: `${SEND_CURSOR}.`,
    suspend: leave(`'${externalNameOf(plan.generation.entity)}'`, 'A'),
    end: leave('SPACE', 'E'),
    transfer: leave(nextProgram(plan.name), 'O'),
    abort: `MOVE 12 TO RETURN-CODE\n${leave('SPACE', 'X')}`,
  };
}

const TERMINALS: Readonly<Record<Host, (plan: ScreenPlan) => Terminal>> = {
  CICS: cicsTerminal,
  IMS: ims,
  plain,
};

export function terminalOf(plan: ScreenPlan): Terminal {
  return TERMINALS[plan.host](plan);
}
