import { externalNameOf } from '../../design/model/index.js';
import { ADDRESS_EIB, EIB, IO_PCB, imsCall, type Host } from '../online/platform.js';
import { ALTERNATE_PCB } from '../server/invoke.js';
import { ABNORMAL_END } from './errors.js';
import type { ScreenPlan } from './plan.js';
import { COMMON_AREAS, headerField, messageName, nextProgram } from './storage.js';

/** How a Screen deals with its teleprocessing monitor. Each part is whole sentences. */
export interface Terminal {
  /** Makes the common area addressable. */
  start: string;
  /** Fills the message and I-PFKEY. */
  receive: string;
  send: string;
  /** Waits for the next message. */
  suspend: string;
  end: string;
  transfer: string;
  abort: string;
}

function cics(plan: ScreenPlan): Terminal {
  const area = COMMON_AREAS.CICS;
  const [message, map] = [messageName(plan), `MAP ('${plan.generation.entity.code}')`];
  const commonArea = `COMMAREA (${area})\n   LENGTH (LENGTH OF ${area})`;
  return {
    start: `${ADDRESS_EIB}
IF ${EIB}-CALEN = ZERO
   EXEC CICS GETMAIN SET (ADDRESS OF ${area})
      FLENGTH (LENGTH OF ${area})
   END-EXEC
   MOVE SPACE TO ${area}.`,
    receive: `MOVE ZERO TO PFKEYS-RANK
INSPECT PFKEYS-AIDS TALLYING PFKEYS-RANK
   FOR CHARACTERS BEFORE INITIAL ${EIB}-AID
ADD 1 TO PFKEYS-RANK.
IF PFKEYS-RANK NOT > 24 MOVE PFKEYS-RANK TO I-PFKEY.
IF ${EIB}-AID = X'6D' MOVE 'E' TO OPER.
MOVE SPACE TO ${message}
EXEC CICS RECEIVE ${map} INTO (${message})
   RESP (S-RESPONSE)
END-EXEC.`,
    send: `COMPUTE CPOSN = (CPOSL - 1) * 80 + CPOSC - 1
EXEC CICS SEND ${map} FROM (${message})
   ERASE CURSOR (CPOSN)
END-EXEC.`,
    suspend: `EXEC CICS RETURN TRANSID (${EIB}-TRNID)\n   ${commonArea}\nEND-EXEC\nGOBACK.`,
    end: 'EXEC CICS SEND CONTROL ERASE FREEKB END-EXEC\nEXEC CICS RETURN END-EXEC\nGOBACK.',
    transfer: `EXEC CICS XCTL PROGRAM (${nextProgram(plan)})\n   ${commonArea}\nEND-EXEC\nGOBACK.`,
    abort: "EXEC CICS ABEND ABCODE ('PACB') END-EXEC\nGOBACK.",
  };
}

const CURSOR = 'MOVE CPOSL TO S-CPOSL MOVE CPOSC TO S-CPOSC';

/** The common area is the scratch pad area of a conversational transaction. */
function ims(plan: ScreenPlan): Terminal {
  const [area, message, transaction] = [COMMON_AREAS.IMS, messageName(plan), headerField(plan, 'TRAN')];
  const keep = imsCall('CHNG-INSERT', IO_PCB, area);
  return {
    start: `${imsCall('S-GU', IO_PCB, area)}.\nIF ${IO_PCB}-STATUS NOT = SPACE GOBACK.`,
    receive: `MOVE SPACE TO ${message}
${imsCall('S-GN', IO_PCB, message)}.
IF ${IO_PCB}-STATUS NOT = SPACE AND NOT = 'QD'
   ${ABNORMAL_END}.
MOVE S-PFKEY TO I-PFKEY.`,
    send: `${CURSOR}
MOVE LENGTH OF ${message} TO S-LENGTH
MOVE '${plan.generation.entity.code}' TO CHNG-DESTINATION
${keep}
${imsCall('CHNG-INSERT', IO_PCB, message)}
   CHNG-DESTINATION.`,
    suspend: 'GOBACK.',
    end: `MOVE SPACE TO ${transaction}\n${keep}\nGOBACK.`,
    transfer: `MOVE ${nextProgram(plan)} TO ${transaction}
${imsCall('CHNG-FUNCTION', ALTERNATE_PCB)}
   ${nextProgram(plan)}
${imsCall('CHNG-INSERT', ALTERNATE_PCB, area)}
GOBACK.`,
    abort: `${imsCall('S-ROLB', IO_PCB)}\nMOVE 12 TO RETURN-CODE\nGOBACK.`,
  };
}

/** The caller is the terminal. The common area tells it which program to call next, and whether a message waits. */
function plain(plan: ScreenPlan): Terminal {
  const leave = (program: string, operation: string): string =>
    `MOVE ${program} TO ${headerField(plan, 'PROGE')}\nMOVE '${operation}' TO ${headerField(plan, 'OPER')}\nGOBACK.`;
  return {
    start: '',
    receive: 'MOVE S-PFKEY TO I-PFKEY.',
    send: `${CURSOR}.`,
    suspend: leave(`'${externalNameOf(plan.generation.entity)}'`, 'A'),
    end: leave('SPACE', 'E'),
    transfer: leave(nextProgram(plan), 'O'),
    abort: `MOVE 12 TO RETURN-CODE\n${leave('SPACE', 'X')}`,
  };
}

const TERMINALS: Readonly<Record<Host, (plan: ScreenPlan) => Terminal>> = { CICS: cics, IMS: ims, plain };

export function terminalOf(plan: ScreenPlan): Terminal {
  return TERMINALS[plan.host](plan);
}
