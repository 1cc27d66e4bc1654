import { TECHNICAL_LENGTH } from '../../design/components/server-interface.js';
import { notGenerated } from '../emit.js';
import { ACCESS_LABELS } from '../names/access.js';
import {
  ACCESS_ERROR,
  DATA_ERROR,
  EIB,
  ERROR_CODE,
  ERROR_IGNORED,
  ERROR_NAME,
  ERROR_ROW,
  callErrorsLabel,
  callLabel,
} from '../names/server.js';
import type { Server } from './accesses.js';
import { isGlobal, type Call } from './calls.js';
import { raise } from './errors.js';
import { invokeServer, missingCall, reportMissingPcbs } from './invoke.js';
import { Step, indented, perform, when } from './step.js';
import { setVariable } from './variables.js';

/** The buffers that caller and callee both have, as pairs of operands. */
function sharedBuffers({ contract, names }: Server, { callee }: Call): [own: string, theirs: string][] {
  const starts = { userBuffer: 0, serverBuffer: contract.userBuffer };
  return (['userBuffer', 'serverBuffer'] as const).flatMap((buffer) =>
    contract[buffer] > 0 && contract[buffer] === callee.server[buffer]
      ? [
          [
            `${names.area} (${TECHNICAL_LENGTH + starts[buffer] + 1}:${contract[buffer]})`,
            callee.names[buffer],
          ],
        ]
      : [],
  );
}

/** The physical access to a callee, in function 80: R1 loads, R2 calls, R3 takes the answer. */
export function callSteps(server: Server, call: Call): Step {
  const { code, callee, use } = call;
  const { names } = callee;
  const block = new Step(code, { label: callLabel(code), source: use.head, always: true });
  const buffers = sharedBuffers(server, call);
  block
    .child('R1', { always: true })
    .add([
      `MOVE '${callee.view.view.code}' TO ${names.view}`,
      ...buffers.map(([own, theirs]) => `MOVE ${own} TO ${theirs}`),
      setVariable(server.variables.calledOperation, names.operation),
    ]);
  const needsEib = server.platform === 'CICS' && callee.server.callType === 'CALL';
  const [operation] = server.variables.calledOperation;
  const invocation = block.child('R2');
  invocation.add([
    operation && `MOVE ${operation} TO ${names.operation}`,
    needsEib && `EXEC CICS ADDRESS EIB (ADDRESS OF ${EIB}) END-EXEC`,
    ...invokeServer(callee.server, names.area, server.platform, callee.server.callType, EIB).map((text) =>
      text.slice(5),
    ),
  ]);
  block.child('R3').add(buffers.map(([own, theirs]) => `MOVE ${theirs} TO ${own}`));
  return block.add([
    ...when(`${names.status} = '00'`, [`GO TO ${ACCESS_LABELS.success}`]),
    `GO TO ${ACCESS_LABELS.failure}`,
  ]);
}

/** Reports a call that repac cannot write, unless specific code takes its place. */
export function reportMissingCall(
  { generation, platform }: Server,
  { callee, use, code }: Call,
  block: Step,
): void {
  const problem = missingCall(callee.server.code, platform, callee.server.callType);
  const replaced = [block, block.child('R2')].some(({ units }) =>
    units.some(({ action }) => action === '*R'),
  );
  if (replaced) return;
  if (problem) notGenerated(generation, use.head.at, code, problem);
  else reportMissingPcbs(generation, callee.server, use.head.at);
}

/** The routine that makes a callee's errors the component's own. After a global call they keep their rows. */
export function errorRoutine(call: Call): Step {
  const { names } = call.callee;
  const copy = (count: string, table: string, routine: string): string[] => [
    'PERFORM VARYING J-ERROR FROM 1 BY 1',
    `        UNTIL J-ERROR > ${count}`,
    ...indented([
      `MOVE ${table}-NAME (J-ERROR) TO ${ERROR_NAME}`,
      `MOVE ${table}-CODE (J-ERROR) TO ${ERROR_CODE}`,
      isGlobal(call) && `MOVE ${table}-ROW (J-ERROR) TO ${ERROR_ROW}`,
      ...when(`${ERROR_CODE} NOT = 'EN' AND NOT = ${ERROR_IGNORED}`, [perform(routine)]),
      isGlobal(call) && `MOVE ZERO TO ${ERROR_ROW}`,
    ]),
    'END-PERFORM',
  ];
  return new Step('', { label: callErrorsLabel(call.code), source: call.use.head }).add([
    `EVALUATE ${names.status}`,
    ...indented([
      "WHEN '00'",
      '    CONTINUE',
      "WHEN 'ER'",
      ...indented([
        ...copy(names.dataErrors, names.dataError, DATA_ERROR),
        ...copy(names.accessErrors, names.accessError, ACCESS_ERROR),
      ]),
      'WHEN OTHER',
      ...indented(raise(ACCESS_ERROR, call.code, names.status)),
    ]),
    'END-EVALUATE',
  ]);
}
