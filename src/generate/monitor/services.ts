import { TECHNICAL_LENGTH, areaLength } from '../../design/components/server-interface.js';
import {
  ALTERNATE_PCB,
  CHANGE_FIELDS,
  EIB,
  IO_PCB,
  SERVICE_AREA,
  SERVICE_HEADER,
  SERVICE_LENGTH,
  SUBFUNCTIONS,
  componentLabel,
  errorTextsLabel,
  routineLabel,
} from '../names/monitor.js';
import { ownNames } from '../names/server-area.js';
import { callServer, isWritten, leftCall } from '../online/calls.js';
import {
  after,
  automatic,
  optional,
  paragraph,
  performOf,
  statements,
  type Code,
  type Section,
} from '../online/functions.js';
import { imsCall } from '../online/platform.js';
import { sqlTransaction } from '../sql/connection.js';
import { UNKNOWN_INTERFACE, namedCallType, type Dispatched } from './components.js';
import { TEXT_NAMES, errorTextRoutines, errorTextsLoop } from './error-texts.js';
import type { MonitorPlan } from './plan.js';
import { perform } from './records.js';
import { SERVICE_HEADER_LENGTH } from './storage.js';
import { MESSAGE_LENGTH } from './work-file.js';

export const LOOP_EXIT = 'F4999-ITER-FT';
const refuse = (status: string): string => `   MOVE '${status}' TO MON-STATUS\n   GO TO ${LOOP_EXIT}.`;

const UNKNOWN_COMPONENT = "MOVE 'SV' TO MON-STATUS.";

/** The monitor lends its server buffer to a component for the time of a call. The client never sees it. */
function withBuffer({ buffer }: MonitorPlan, start: string, length: number, call: Code): Code {
  if (!buffer || length === 0) return call;
  const [own, lent] = [`${buffer.code}00`, `${SERVICE_AREA} (${start}:${length})`];
  return [`MOVE ${own} TO ${lent}.`, call, `MOVE ${lent} TO ${own}`, `MOVE SPACE TO ${lent}.`];
}

/** A switched message brings no answer, so it counts as served. */
function switched(plan: MonitorPlan, callType: string): Code {
  return (
    plan.host === 'IMS' && callType === 'CHNG' && `MOVE '00' TO ${ownNames(plan.generation.settings).status}.`
  );
}

function textRoutine({ generation }: MonitorPlan, { server, source, errorTexts }: Dispatched): Section[] {
  if (!errorTexts) return [];
  const called = { ...UNKNOWN_INTERFACE, ...errorTexts, declaredLength: errorTexts.length };
  const loop = errorTextsLoop(
    generation,
    server.code,
    errorTexts,
    callServer(generation, called, TEXT_NAMES.area, source.at),
  );
  return [
    automatic(
      generation,
      errorTextsLabel(server.code).slice(1),
      `ERROR TEXTS OF ${server.code}`,
      loop,
      source,
    ),
  ];
}

function componentRoutine(plan: MonitorPlan, { server, callType, source, errorTexts }: Dispatched): Section {
  const label = componentLabel(server.code);
  const call = [
    `${callServer(plan.generation, { ...server, callType }, SERVICE_AREA, source.at).join('\n')}.`,
    !isWritten(plan.generation, callType) && UNKNOWN_COMPONENT,
    switched(plan, callType),
  ];
  return automatic(
    plan.generation,
    label.slice(1),
    `CALL OF SERVER ${server.code}`,
    [
      `IF ${SERVICE_LENGTH} NOT = ${areaLength(server)}\n   MOVE 'LG' TO MON-STATUS\n   GO TO ${label}-FN.`,
      withBuffer(plan, String(TECHNICAL_LENGTH + server.userBuffer + 1), server.serverBuffer, call),
      errorTexts && `${performOf(errorTextsLabel(server.code))}.`,
    ],
    source,
  );
}

/** With no component attached to it, a monitor calls the one that the message names. */
function namedCall(plan: MonitorPlan): Code {
  const { host, generation, buffer } = plan;
  const callType = namedCallType(generation);
  let call = `CALL SRV-PROGRAM USING ${host === 'CICS' ? `${EIB} ` : ''}${SERVICE_AREA}\n   ON EXCEPTION MOVE 'SV' TO MON-STATUS.`;
  if (host === 'CICS' && callType === 'LINK')
    call = `MOVE ${SERVICE_LENGTH} TO SRV-SIZE
EXEC CICS LINK PROGRAM (SRV-PROGRAM)
   COMMAREA (${SERVICE_AREA}) LENGTH (SRV-SIZE)
   RESP (S-RESPONSE)
END-EXEC.
IF S-RESPONSE NOT = ZERO MOVE 'SV' TO MON-STATUS.`;
  if (host === 'IMS' && callType === 'CHNG')
    call = `${imsCall(CHANGE_FIELDS.change, ALTERNATE_PCB, 'SRV-PROGRAM')}\n${imsCall('CHNG-INSERT', ALTERNATE_PCB, SERVICE_AREA)}.`;
  if (!isWritten(generation, callType))
    call = [...leftCall(generation, 'SRV-PROGRAM', callType, generation.entity.at), UNKNOWN_COMPONENT].join(
      '\n',
    );
  return [
    'MOVE SRV-SERVER TO SRV-PROGRAM.',
    buffer && [
      `IF SRV-USER NOT NUMERIC\n   OR SRV-USER + ${TECHNICAL_LENGTH + buffer.length} > ${SERVICE_LENGTH}`,
      refuse('LG'),
    ],
    withBuffer(plan, `SRV-USER + ${TECHNICAL_LENGTH + 1}`, buffer?.length ?? 0, [
      call,
      switched(plan, callType),
    ]),
  ];
}

function dispatch(plan: MonitorPlan): Code {
  if (plan.components.length === 0) return namedCall(plan);
  return [
    'EVALUATE SRV-SERVER',
    plan.components.map(({ server: { code }, source }) =>
      statements(plan.generation, source, `   WHEN '${code}'\n      ${performOf(componentLabel(code))}`),
    ),
    "   WHEN OTHER MOVE 'SV' TO MON-STATUS\nEND-EVALUATE.",
  ];
}

/** Under CICS and IMS, the unit of work of the transaction covers the database. */
function transaction({ generation, host, relational }: MonitorPlan, verb: 'COMMIT' | 'ROLLBACK'): Code {
  if (host === 'CICS') return `EXEC CICS SYNCPOINT ${verb === 'ROLLBACK' ? 'ROLLBACK ' : ''}END-EXEC.`;
  if (host === 'IMS') return verb === 'ROLLBACK' && `${imsCall('S-ROLB', IO_PCB)}.`;
  return relational && [sqlTransaction(generation, verb), "IF SQLCODE < ZERO MOVE 'DB' TO MON-STATUS."];
}

/** The loop over the services of a message, then its commit or its rollback. */
export function services(plan: MonitorPlan): Section[] {
  const { generation, nodes, buffer } = plan;
  const names = ownNames(generation.settings);
  const area = `MESSAGE-AREA (MESSAGE-AT + 1:${SERVICE_LENGTH})`;
  return [
    ...optional(
      generation,
      SUBFUNCTIONS.bufferClearing,
      'CLEARING OF THE SERVER BUFFER',
      buffer && `MOVE SPACE TO ${buffer.code}00\nINITIALIZE ${buffer.code}00.`,
    ),
    automatic(generation, '40', 'SERVICES'),
    automatic(generation, '4010', 'NEXT SERVICE', [
      `IF MESSAGE-AT NOT < MESSAGE-LENGTH GO TO ${LOOP_EXIT}.`,
      `IF MESSAGE-AT + ${SERVICE_HEADER_LENGTH} > MESSAGE-LENGTH`,
      refuse('LG'),
      `MOVE MESSAGE-AREA (MESSAGE-AT + 1:${SERVICE_HEADER_LENGTH})\n   TO ${SERVICE_HEADER}\nADD ${SERVICE_HEADER_LENGTH} TO MESSAGE-AT.`,
      `IF ${SERVICE_LENGTH} NOT NUMERIC OR ${SERVICE_LENGTH} < ${TECHNICAL_LENGTH}\n   OR MESSAGE-AT + ${SERVICE_LENGTH} > MESSAGE-LENGTH`,
      refuse('LG'),
      `MOVE ${area}\n   TO ${SERVICE_AREA}.`,
    ]),
    ...optional(
      generation,
      '4020',
      'COMPONENT OF A FOLDER',
      nodes.length > 0 &&
        `IF SRV-FOLDER = SPACE GO TO F4020-FN.
MOVE SPACE TO SRV-SERVER
PERFORM VARYING NODE-INDEX FROM 1 BY 1
   UNTIL NODE-INDEX > ${nodes.length}
   IF NODE-FOLDER (NODE-INDEX) = SRV-FOLDER
      AND NODE-VIEW (NODE-INDEX) = ${names.view}
      MOVE NODE-SERVER (NODE-INDEX) TO SRV-SERVER
      GO TO F4020-FN
   END-IF
END-PERFORM.`,
    ),
    automatic(generation, SUBFUNCTIONS.dispatch, 'CALL OF THE COMPONENT', dispatch(plan)),
    automatic(generation, '4040', 'ANSWER OF THE COMPONENT', [
      `MOVE ${SERVICE_AREA}\n   TO ${area}`,
      `ADD ${SERVICE_LENGTH} TO MESSAGE-AT.`,
      `IF MON-STATUS = '00' AND ${names.status} NOT = '00'\n   MOVE 'RB' TO MON-STATUS.`,
    ]),
    after('49', [
      ...paragraph(generation, 'F4999-ITER-FI', "IF MON-STATUS = '00' GO TO F40."),
      ...paragraph(generation, LOOP_EXIT, undefined),
    ]),
    automatic(generation, '60', 'END OF THE UNIT OF WORK'),
    automatic(generation, '6010', 'COMMIT', ["IF MON-STATUS NOT = '00' GO TO F6010-FN.", perform('COMMIT')]),
    automatic(generation, '6020', 'ROLLBACK', ["IF MON-STATUS = '00' GO TO F6020-FN.", perform('ROLLBACK')]),
    automatic(generation, routineLabel('COMMIT').slice(1), 'COMMIT', transaction(plan, 'COMMIT')),
    automatic(generation, routineLabel('ROLLBACK').slice(1), 'ROLLBACK', transaction(plan, 'ROLLBACK')),
    ...plan.components.flatMap((component) => [
      componentRoutine(plan, component),
      ...textRoutine(plan, component),
    ]),
    ...(plan.components.some(({ errorTexts }) => errorTexts)
      ? errorTextRoutines(generation, plan.work?.layout?.capacity ?? MESSAGE_LENGTH)
      : []),
  ];
}
