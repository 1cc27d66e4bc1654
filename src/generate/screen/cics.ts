import { workText } from '../../design/data/selection.js';
import { externalNameOf } from '../../design/model/index.js';
import {
  ATTENTION_KEYS,
  CICS_AREA,
  COMMON_AREA,
  EIB,
  FUNCTION_KEY_TABLE,
  OPERATION,
  OPTION_FIELDS,
  commonHeader,
  messageName,
  nextProgram,
} from '../names/screen.js';
import { ADDRESS_EIB, picture } from '../online/platform.js';
import { entry } from '../server/area.js';
import { headerField } from './common-area.js';
import { isOn, type ScreenPlan } from './plan.js';
import { readsCursor } from './specific-names.js';
import { SEND_CURSOR, clearMessage, readHeader, tellCaller, type Terminal } from './terminal-parts.js';

/** The attention identifiers of PF1 to PF24, and those of the other keys. */
const FUNCTION_KEYS = 'F1F2F3F4F5F6F7F8F97A7B7CC1C2C3C4C5C6C7C8C94A4B4C';
const OTHER_KEYS = { DFHENTER: '7D', DFHCLEAR: '6D', DFHPA1: '6C', DFHPA2: '6E', DFHPA3: '6B' };
const KEY_NAMES = Array.from({ length: 24 }, (_, rank) => `DFHPF${rank + 1}`);

/** The record of CICS's own copybook, unless a -W line copies that. */
function attentionKeys({ generation }: ScreenPlan): string[] {
  if (generation.expansion.work.some((line) => line.type !== '*' && workText(line).includes(ATTENTION_KEYS)))
    return [];
  const keys = KEY_NAMES.map((name, rank) => [name, FUNCTION_KEYS.slice(rank * 2, rank * 2 + 2)] as const);
  return [
    entry(1, ATTENTION_KEYS),
    ...[...Object.entries(OTHER_KEYS), ...keys].map(([name, code]) => picture(name, `X VALUE X'${code}'`)),
  ];
}

/** What a Screen declares to deal with CICS. */
export function terminalStorage(plan: ScreenPlan): string[] {
  if (plan.host !== 'CICS') return [];
  const fromRecord = isOn(plan, 'DFHAID');
  const binary = 'S9(4) COMPUTATIONAL';
  return [
    entry(1, 'PFKEYS-TABLE'),
    picture(FUNCTION_KEY_TABLE, fromRecord ? 'X(24)' : `X(24) VALUE\n      X'${FUNCTION_KEYS}'`),
    picture('PFKEYS-RANK', '99'),
    ...(readsCursor(plan) ? [entry(5, 'CURSOR-RECEIVED'), picture('CURSOR-OFFSET', binary, 10)] : []),
    ...(isOn(plan, 'TS') ? [picture('QUEUE-NAME', 'X(8)'), picture('QUEUE-LENGTH', binary)] : []),
    ...(fromRecord ? attentionKeys(plan) : []),
  ];
}

const FILL_KEYS = `STRING
${[0, 6, 12, 18].map((start) => `   ${KEY_NAMES.slice(start, start + 6).join(' ')}`).join('\n')}
   DELIMITED BY SIZE INTO ${FUNCTION_KEY_TABLE}.`;

/** Bytes 23 and 24 of the interface block hold the cursor's offset in the screen. */
const READ_CURSOR = `MOVE ${EIB} (23:2) TO CURSOR-RECEIVED
MOVE CURSOR-OFFSET TO CPOSN
DIVIDE CPOSN BY 80 GIVING CPOSL REMAINDER CPOSC
ADD 1 TO CPOSL CPOSC.`;

const lines = (...texts: (string | false)[]): string => texts.filter(Boolean).join('\n');

/** Under TS the common area waits in a queue, named after the Dialog and the terminal. */
function temporaryStorage(plan: ScreenPlan): Record<'read' | 'write' | 'drop', string> {
  const copy = headerField(plan, 'COPY');
  const drop = `MOVE ${commonHeader(plan.name)} TO ${copy}
EXEC CICS DELETEQ TS QUEUE (QUEUE-NAME)
   RESP (S-RESPONSE)
END-EXEC`;
  return {
    read: `MOVE '${plan.generation.entity.code.slice(0, 2)}CA' TO QUEUE-NAME
MOVE ${EIB} (17:4) TO QUEUE-NAME (5:4)
MOVE LENGTH OF ${COMMON_AREA} TO QUEUE-LENGTH
MOVE SPACE TO ${COMMON_AREA}.
IF ${copy} NOT = SPACE
   EXEC CICS READQ TS QUEUE (QUEUE-NAME) ITEM (1)
      INTO (${COMMON_AREA}) LENGTH (QUEUE-LENGTH)
      RESP (S-RESPONSE)
   END-EXEC.`,
    write: `${drop}
EXEC CICS WRITEQ TS QUEUE (QUEUE-NAME)
   FROM (${COMMON_AREA}) LENGTH (LENGTH OF ${COMMON_AREA})
END-EXEC`,
    drop,
  };
}

/** The exchange with the terminal through its map. */
function mapped(plan: ScreenPlan): Pick<Terminal, 'receive' | 'send'> {
  const [message, map] = [messageName(plan.name), `MAP ('${plan.generation.entity.code}')`];
  return {
    receive: lines(
      isOn(plan, 'DFHAID') && FILL_KEYS,
      `MOVE ZERO TO PFKEYS-RANK
INSPECT ${FUNCTION_KEY_TABLE} TALLYING PFKEYS-RANK
   FOR CHARACTERS BEFORE INITIAL ${EIB}-AID
ADD 1 TO PFKEYS-RANK.
IF PFKEYS-RANK NOT > 24 MOVE PFKEYS-RANK TO I-PFKEY.
IF ${EIB}-AID = X'${OTHER_KEYS.DFHCLEAR}' MOVE 'E' TO ${OPERATION}.`,
      readsCursor(plan) && READ_CURSOR,
      clearMessage(plan),
      `EXEC CICS RECEIVE ${map} INTO (${message})\n   RESP (S-RESPONSE)\nEND-EXEC.`,
    ),
    send: `COMPUTE CPOSN = (CPOSL - 1) * 80 + CPOSC - 1
EXEC CICS SEND ${map} FROM (${message})
   ERASE CURSOR (CPOSN)
END-EXEC.`,
  };
}

/** Under LOGMES the monitor deals with the terminal, and the message travels in its area. */
function logical(plan: ScreenPlan): Pick<Terminal, 'receive' | 'send'> {
  const [message, carried] = [messageName(plan.name), headerField(plan, OPTION_FIELDS.LOGMES)];
  return {
    receive: `MOVE ${carried} TO ${message}\n${readHeader(plan)}`,
    send: `${SEND_CURSOR}\nMOVE ${message} TO ${carried}.`,
  };
}

/** A pseudo-conversational Screen. Under MONIT it returns to the monitor that called it, which goes on for it. */
export function cicsTerminal(plan: ScreenPlan): Terminal {
  const isLogical = isOn(plan, 'LOGMES');
  const monitored = isLogical || isOn(plan, 'MONIT');
  const queue = isOn(plan, 'TS') && temporaryStorage(plan);
  const area = `COMMAREA (${CICS_AREA})\n   LENGTH (LENGTH OF ${CICS_AREA})`;
  const back = 'EXEC CICS RETURN END-EXEC\nGOBACK.';
  const leave = (program: string, operation: string, command: string): string =>
    lines(
      monitored && tellCaller(plan, program, operation),
      queue && queue.write,
      monitored ? back : `EXEC CICS ${command}\n   ${area}\nEND-EXEC\nGOBACK.`,
    );
  const next = nextProgram(plan.name);
  return {
    start: lines(
      `${ADDRESS_EIB}
IF ${EIB}-CALEN = ZERO
   EXEC CICS GETMAIN SET (ADDRESS OF ${CICS_AREA})
      FLENGTH (LENGTH OF ${CICS_AREA})
   END-EXEC
   MOVE SPACE TO ${CICS_AREA}.`,
      queue && queue.read,
    ),
    ...(isLogical ? logical(plan) : mapped(plan)),
    suspend: leave(`'${externalNameOf(plan.generation.entity)}'`, 'A', `RETURN TRANSID (${EIB}-TRNID)`),
    end: lines(
      monitored && tellCaller(plan, 'SPACE', 'E'),
      queue && queue.drop,
      !isLogical && 'EXEC CICS SEND CONTROL ERASE FREEKB END-EXEC',
      back,
    ),
    transfer: leave(next, 'O', `XCTL PROGRAM (${next})`),
    abort: "EXEC CICS ABEND ABCODE ('PACB') END-EXEC\nGOBACK.",
  };
}
