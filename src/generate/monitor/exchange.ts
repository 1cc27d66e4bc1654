import {
  EIB,
  IO_PCB,
  PIECE,
  REQUEST_FUNCTION,
  SUBFUNCTIONS,
  WORK_NUMBER,
  type Host,
} from '../names/monitor.js';
import { after, automatic, optional, paragraph, type Code, type Section } from '../online/functions.js';
import { ADDRESS_EIB, imsCall } from '../online/platform.js';
import { sqlConnect, sqlDisconnect } from '../sql/connection.js';
import type { MonitorPlan } from './plan.js';
import { perform } from './records.js';
import { EXCHANGE_AREAS, pieceLength } from './storage.js';
import { CLIENT_LENGTH, MESSAGE_LENGTH } from './work-file.js';

export const END = 'END-OF-REQUEST';
const refuse = (status: string): string =>
  `   MOVE '${status}' TO MON-STATUS\n   MOVE ZERO TO MON-LENGTH\n   GO TO ${END}.`;

const RECEIVE: Readonly<Record<Host, string>> = {
  CICS: `${ADDRESS_EIB}\nIF ${EIB}-CALEN < LENGTH OF ${EXCHANGE_AREAS.CICS}\n   EXEC CICS ABEND ABCODE ('PACB') END-EXEC.`,
  IMS: `${imsCall('S-GU', IO_PCB, EXCHANGE_AREAS.IMS)}.\nIF ${IO_PCB}-STATUS NOT = SPACE GOBACK.`,
  plain: '',
};

const ANSWER: Readonly<Record<Host, string>> = {
  CICS: 'EXEC CICS RETURN END-EXEC',
  IMS: `MOVE LENGTH OF ${EXCHANGE_AREAS.IMS} TO MON-SIZE\n${imsCall('CHNG-INSERT', IO_PCB, EXCHANGE_AREAS.IMS)}`,
  plain: '',
};

function connection({ generation, base }: MonitorPlan, write: typeof sqlConnect): Code {
  const { options } = generation;
  const at = options.at('BASE');
  return (
    base !== '' &&
    options.on('CONNECT') &&
    write(generation, base, options.value('BASELOC') === 'REMOTE', at && { at })
  );
}

/** P a piece of a request, L its last or only piece, N the next piece of the answer, E give up the exchange. */
function requestCheck(plan: MonitorPlan): Code {
  const { clientLength = CLIENT_LENGTH, capacity = MESSAGE_LENGTH } = plan.work?.layout ?? {};
  return [
    `IF (${REQUEST_FUNCTION} NOT = 'P' AND NOT = 'L' AND NOT = 'N'\n   AND NOT = 'E')\n   OR MON-OFFSET NOT NUMERIC OR MON-LENGTH NOT NUMERIC`,
    refuse('RQ'),
    clientLength < CLIENT_LENGTH && [`IF MON-CLIENT (${clientLength + 1}:) NOT = SPACE`, refuse('CL')],
    `IF (${REQUEST_FUNCTION} = 'P' OR 'L') AND (MON-LENGTH = ZERO\n   OR MON-LENGTH > ${pieceLength(plan)}\n   OR MON-OFFSET + MON-LENGTH > ${capacity})`,
    refuse('LG'),
  ];
}

const READ_STATE = `MOVE ZERO TO ${WORK_NUMBER}
${perform('READ')}
MOVE WORK-DATA TO WORK-STATE.`;

/** The piece of the answer that starts after MON-OFFSET. */
function answerPiece(plan: MonitorPlan, load: boolean): Code {
  return [
    `COMPUTE MON-LENGTH =\n   FUNCTION MIN (${pieceLength(plan)} MON-TOTAL - MON-OFFSET)`,
    load && `MOVE MON-OFFSET TO WORK-FROM\nCOMPUTE WORK-TO = MON-OFFSET + MON-LENGTH\n${perform('LOAD')}`,
    `MOVE MESSAGE-AREA (MON-OFFSET + 1:MON-LENGTH)\n   TO ${PIECE}.`,
  ];
}

/** All but the services: the request comes in, in pieces if need be, and the answer goes out the same way. */
export function exchange(plan: MonitorPlan): Section[] {
  const { generation, host, accesses } = plan;
  const connect = connection(plan, sqlConnect);
  return [
    automatic(generation, '01', 'INITIALIZATIONS'),
    automatic(generation, '0105', 'START OF THE TRANSACTION', [
      RECEIVE[host],
      "MOVE '00' TO MON-STATUS\nMOVE '0' TO WORK-CHANGED CONNECTED\nMOVE ZERO TO MON-TOTAL MESSAGE-AT\nMOVE MON-CLIENT TO WORK-CLIENT.",
      accesses.open,
    ]),
    ...optional(
      generation,
      SUBFUNCTIONS.connection,
      'CONNECTION',
      connect && [connect, 'IF SQLCODE < ZERO', refuse('DB'), "MOVE '1' TO CONNECTED."],
    ),
    automatic(generation, '05', 'CHECK OF THE REQUEST'),
    automatic(generation, '0510', 'CHECK OF THE HEADER', requestCheck(plan)),
    automatic(generation, '10', 'REST OF AN EXCHANGE'),
    automatic(generation, '1010', 'END OF THE EXCHANGE', [
      `IF ${REQUEST_FUNCTION} NOT = 'E' GO TO F1010-FN.`,
      perform('PURGE'),
      `MOVE ZERO TO MON-LENGTH\nGO TO ${END}.`,
    ]),
    automatic(generation, '1020', 'NEXT PIECE OF THE ANSWER', [
      `IF ${REQUEST_FUNCTION} NOT = 'N' GO TO F1020-FN.`,
      READ_STATE,
      "IF IK = '1' OR WORK-KIND NOT = 'R'\n   OR MON-OFFSET NOT < WORK-LENGTH",
      refuse('SQ'),
      'MOVE WORK-LENGTH TO MON-TOTAL',
      answerPiece(plan, true),
      `IF WORK-TO = MON-TOTAL\n   ${perform('PURGE')}.`,
      `GO TO ${END}.`,
    ]),
    automatic(generation, '20', 'REBUILDING OF THE MESSAGE'),
    automatic(generation, '2010', 'EARLIER PIECES', [
      `IF MON-OFFSET = ZERO\n   ${perform('PURGE')}\n   GO TO F2010-FN.`,
      READ_STATE,
      "IF IK = '1' OR WORK-KIND NOT = 'Q'\n   OR MON-OFFSET NOT = WORK-LENGTH",
      refuse('SQ'),
      'MOVE ZERO TO WORK-FROM\nMOVE MON-OFFSET TO WORK-TO.',
      `IF ${REQUEST_FUNCTION} = 'P' MOVE MON-OFFSET TO WORK-FROM.`,
      perform('LOAD'),
    ]),
    automatic(generation, '2020', 'THIS PIECE', [
      "IF MON-STATUS NOT = '00'",
      refuse('WF'),
      `MOVE ${PIECE}\n   TO MESSAGE-AREA (MON-OFFSET + 1:MON-LENGTH)\nCOMPUTE MESSAGE-LENGTH = MON-OFFSET + MON-LENGTH.`,
      `IF ${REQUEST_FUNCTION} = 'L' GO TO F2020-FN.`,
      "MOVE MON-OFFSET TO WORK-FROM\nMOVE MESSAGE-LENGTH TO WORK-TO\nMOVE 'Q' TO WORK-KIND",
      perform('SAVE'),
      `MOVE ZERO TO MON-LENGTH\nGO TO ${END}.`,
    ]),
    automatic(generation, '70', 'ANSWER'),
    automatic(generation, '7010', 'FIRST PIECE OF THE ANSWER', [
      `IF MON-OFFSET > ZERO\n   ${perform('PURGE')}.`,
      'MOVE ZERO TO MON-OFFSET WORK-FROM\nMOVE MESSAGE-LENGTH TO MON-TOTAL WORK-TO',
      answerPiece(plan, false),
      `IF MON-LENGTH < MON-TOTAL\n   MOVE 'R' TO WORK-KIND\n   ${perform('SAVE')}.`,
    ]),
    after('79', paragraph(generation, END, undefined)),
    automatic(generation, '8Z', 'END OF THE TRANSACTION'),
    automatic(
      generation,
      '8Z10',
      'COMMIT OF THE WORK FILE',
      `IF WORK-CHANGED = '1'\n   ${perform('COMMIT')}.`,
    ),
    ...optional(
      generation,
      SUBFUNCTIONS.disconnection,
      'DISCONNECTION',
      connect && ["IF CONNECTED = '0' GO TO F8Z15-FN.", connection(plan, sqlDisconnect)],
    ),
    automatic(generation, '8Z20', 'END OF THE PROGRAM', [accesses.close, ANSWER[host], 'GOBACK.']),
    automatic(generation, '81', 'PERFORMED SUBFUNCTIONS'),
  ];
}
