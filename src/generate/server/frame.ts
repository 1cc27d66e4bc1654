import { notGenerated } from '../emit.js';
import { DLI_PROGRAM } from '../names/access.js';
import {
  ACCESS_ERROR,
  DATA_ERROR,
  ERROR_CODE,
  ERROR_NAME,
  ERROR_ROW,
  IO_PCB,
  MESSAGE_CODES,
  NO_VIEW,
  ROW_ERROR,
  SERVER_LABELS,
} from '../names/server.js';
import type { Server } from './accesses.js';
import { missingCall } from './invoke.js';
import { Step, indented, when } from './step.js';
import { setVariable } from './variables.js';

/** The flags that each operation sets: OPERV check, OPERT update, OPERS selection, OPERB lock (1) or release (2). */
const OPERATION_FLAGS: Readonly<Record<string, string[]>> = {
  L: ["MOVE '1' TO OPERS"],
  E: ["MOVE '1' TO OPERV"],
  M: ["MOVE '1' TO OPERV OPERT"],
  X: ["MOVE '1' TO OPERV OPERS"],
  T: ["MOVE '1' TO OPERV OPERT OPERS"],
  U: ['CONTINUE'],
  K: ["MOVE '1' TO OPERB OPERS"],
  F: ["MOVE '2' TO OPERB"],
};

/** Under IMS with CALLTYPE=CHNG, the area comes and goes as a message. */
export function isMessageDriven({ platform, contract }: Server): boolean {
  return platform === 'IMS' && contract.callType === 'CHNG';
}

const message = ({ names }: Server, code: string): string =>
  `CALL '${DLI_PROGRAM}' USING ${code} ${IO_PCB} ${names.area}`;

/** FSERVER: clears the answer, reads the request, and turns away one that it cannot serve. */
export function serverStart(server: Server): Step {
  const { names, views, generation, variables } = server;
  const { options } = generation;
  const codes = views.filter(({ name }) => name !== NO_VIEW).map(({ view }) => `'${view.code}'`);
  const reject = (status: string): string[] => [`MOVE '${status}' TO ${names.status}`];
  const blank = (field: string): string[] => when(`${field} = LOW-VALUE`, [`MOVE SPACE TO ${field}`]);
  const step = new Step('BS', { label: SERVER_LABELS.start, title: 'START OF THE SERVER' });
  step.add([isMessageDriven(server) && message(server, MESSAGE_CODES.get)]);
  step.add([
    `MOVE '00' TO ${names.status}`,
    `MOVE 'N' TO ${names.more}`,
    `MOVE ZERO TO ${names.count} ${names.dataErrors} ${names.accessErrors}`,
    `INITIALIZE ${names.errors}`,
    `MOVE '0' TO OPERS OPERT OPERB OPERV ${ROW_ERROR} IK`,
    `MOVE ZERO TO ICATR ${ERROR_ROW}`,
    'MOVE SPACE TO CATM CATX',
    setVariable(variables.operation, names.operation),
    setVariable(variables.error, "'1'"),
    setVariable(variables.categoryError, 'SPACE'),
    ...blank(names.userService),
    ...blank(names.extractionMethod),
  ]);
  const operations = Object.entries(OPERATION_FLAGS).flatMap(([code, moves]) => [
    `WHEN '${code}'`,
    ...indented(moves),
  ]);
  step.add([
    `EVALUATE ${names.operation}`,
    ...indented([...operations, 'WHEN OTHER', ...indented(reject('OP'))]),
    'END-EVALUATE',
  ]);
  if (codes.length === 1)
    step.add(when(`${names.view} = SPACE OR LOW-VALUE`, [`MOVE ${codes[0]} TO ${names.view}`]));
  if (codes.length > 0) step.add(when(`NOT (${names.view} = ${codes.join(' OR ')})`, reject('VW')));
  const at = options.at('NUVERS');
  if (at) {
    const accepted = `'${options.value('NUVERS')}' OR SPACE OR LOW-VALUE`;
    step.add(when(`NOT (${names.version} = ${accepted})`, reject('VS')), { source: { at } });
  }
  return step.add(when(`${names.status} NOT = '00'`, [`GO TO ${SERVER_LABELS.end}`]));
}

/** FSERVER-END answers, and the paragraph after it returns, so that code placed after ES still runs. */
export function serverEnd(server: Server): [Step, Step] {
  const { generation, names, platform, contract } = server;
  const end = new Step('ES', { label: SERVER_LABELS.end, title: 'END OF THE SERVER', always: true });
  const at = generation.options.at('NUVERS');
  if (at) end.add([`MOVE '${generation.options.value('NUVERS')}' TO ${names.version}`], { source: { at } });
  const gap = missingCall(generation.entity.code, platform, contract.callType);
  if (gap)
    notGenerated(
      generation,
      generation.options.at('CALLTYPE') ?? generation.entity.at,
      'CALLTYPE',
      `${generation.entity.code} starts and ends as a plain subprogram, and not as ${platform} calls it. Check its entry and its return by hand.`,
    );
  const linked = platform === 'CICS' && contract.callType === 'LINK';
  const leave = new Step('', { label: SERVER_LABELS.leave }).add([
    isMessageDriven(server) && message(server, MESSAGE_CODES.insert),
    linked && 'EXEC CICS RETURN END-EXEC',
    'GOBACK',
  ]);
  return [end, leave];
}

/** The routines that record an error. A full table drops it, but the status still says ER. EN is no failure. */
export function errorRoutines({ names, contract, variables }: Server): Step[] {
  const routine = (label: string, title: string, table: string, count: string, size: number): Step =>
    new Step('', { label, title })
      .add(
        when(`${ERROR_CODE} NOT = 'EN'`, [
          `MOVE 'ER' TO ${names.status}`,
          `MOVE '1' TO ${ROW_ERROR}`,
          setVariable(variables.error, "'4'"),
          setVariable(variables.categoryError, "'E'"),
        ]),
      )
      .add(
        when(`${count} < ${size}`, [
          `ADD 1 TO ${count}`,
          `MOVE ${ERROR_NAME} TO ${table}-NAME (${count})`,
          `MOVE ${ERROR_CODE} TO ${table}-CODE (${count})`,
          ...when(
            `${ERROR_ROW} = ZERO`,
            [`MOVE ICATR TO ${table}-ROW (${count})`],
            [`MOVE ${ERROR_ROW} TO ${table}-ROW (${count})`],
          ),
        ]),
      );
  return [
    routine(
      DATA_ERROR,
      'ERROR ON THE DATA OF A VIEW',
      names.dataError,
      names.dataErrors,
      contract.dataErrors,
    ),
    routine(ACCESS_ERROR, 'ERROR ON AN ACCESS', names.accessError, names.accessErrors, contract.accessErrors),
  ];
}
