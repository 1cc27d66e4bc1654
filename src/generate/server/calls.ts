import { isConstantKey } from '../../design/components/segment-calls.js';
import { flaggedFields } from '../../design/components/views.js';
import { cannotGenerate } from '../emit.js';
import { ACCESS_LABELS } from '../names/access.js';
import { categoryGroup, inHand, presenceFlag } from '../names/server-area.js';
import {
  ERROR_IGNORED,
  LIST_STEP,
  answerRow,
  askedRow,
  callErrorsLabel,
  callLabel,
  startKey,
} from '../names/server.js';
import { accessesOf, viewFields, type Access, type Callee, type Server } from './accesses.js';
import { isRequired, listDriver, loadKeys, threeSteps } from './logical.js';
import { perform, when, type Step } from './step.js';
import { flagOf, forEachOccurrence, isDecimal, toView, transfersOf } from './transfers.js';

export type Call = Access & { callee: Callee };

export const isCall = (access: Access): access is Call => access.callee !== undefined;

/** Organization X calls once for all the rows. */
export function isGlobal({ use, category, callee }: Access): boolean {
  return use.organization === 'X' && category === 'R' && (callee?.view.rows ?? 0) > 0;
}

const send = ({ code }: Call): string => `PERFORM ${callLabel(code, 'R1')} THRU ${ACCESS_LABELS.exit}`;
const rowOf = ({ code }: Call, row: string): string => `${categoryGroup(code, 'R')} (${row})`;

function takeErrors(call: Call, ignored: string): string[] {
  return [`MOVE ${ignored} TO ${ERROR_IGNORED}`, perform(callErrorsLabel(call.code))];
}

/** Clears the callee's area and gives it its operation. */
function startRequest({ names }: Server, { callee }: Call, operation: string): string[] {
  return [
    `MOVE SPACE TO ${callee.names.area}`,
    `MOVE ${operation} TO ${callee.names.operation}`,
    ...(operation === "'U'" ? [`MOVE ${names.userService} TO ${callee.names.userService}`] : []),
    `MOVE ${names.lockToken} TO ${callee.names.lockToken}`,
  ];
}

/** The moves from the View to the callee's. A selection sends only parameters and identifiers. */
function sendFields(server: Server, call: Call, step: Step, selecting: boolean, row = '1'): void {
  const { callee, code, view } = call;
  const isParameter = ({ item }: { item: { line: { key: string } } }): boolean =>
    ['E', 'U'].includes(item.line.key);
  const own = viewFields(view);
  const parameters = call.fields.filter(isParameter).flatMap((segment) => {
    const field = own.find(({ element }) => element === segment.element);
    return field && field.item.line.occurs === 0 ? { view: field, segment, counts: [] } : [];
  });
  const data = selecting
    ? []
    : transfersOf(server, call, 'S').filter(
        ({ segment }) => !parameters.some((sent) => sent.segment === segment),
      );
  for (const { view: field, segment, counts } of [...parameters, ...data]) {
    const flag = flagOf(server, view, field.element);
    const theirs =
      callee.server.presence > 0 &&
      flaggedFields(callee.view).find(({ item }) => item.name === field.element);
    step.add([
      ...forEachOccurrence(counts, (at) =>
        when(isDecimal(field.item) && `${field.name}${at} NUMERIC`, [
          `MOVE ${field.name}${at} TO ${segment.name}${at}`,
        ]),
      ),
      flag &&
        theirs &&
        !selecting &&
        `MOVE ${flag} TO ${presenceFlag(code, field.element)}${theirs.category === 'R' ? ` (${row})` : ''}`,
    ]);
  }
}

/** Hands the callee the row in hand as its first row, with an action code. */
function oneRow(call: Call, action: string): string[] {
  const { names, view } = call.callee;
  if (view.rows === 0) return [`MOVE ${action} TO ${names.topAction}`];
  return [
    `MOVE 1 TO ${names.rows}`,
    `MOVE ${action} TO ${names.rowAction} (1)`,
    `MOVE ${inHand(call.code)} TO ${rowOf(call, '1')}`,
  ];
}

/** Takes the first row of the answer in hand. IK becomes 1 when a list gave none, or another than the one asked for. */
function firstRow(call: Call, exact: boolean): string[] {
  const { names, view } = call.callee;
  if (view.rows === 0) return [];
  const identifiers = viewFields(view, ['R']).filter(
    ({ item, name }) => item.line.key === 'U' || call.keys.some(({ to }) => to === name),
  );
  const others = exact
    ? identifiers.map(
        ({ element }) => `    OR ${call.code}-${element} (1) NOT = ${askedRow(call.code)}-${element}`,
      )
    : [];
  return [
    `IF ${names.count} = ZERO`,
    ...others,
    "    MOVE '1' TO IK",
    'ELSE',
    `    MOVE ${rowOf(call, '1')} TO ${inHand(call.code)}`,
    'END-IF',
  ];
}

/** One call for one instance. `operation` is a COBOL operand; `action` is blank for a call that checks nothing. */
function callOnce(
  server: Server,
  call: Call,
  step: Step,
  operation: string,
  action: string,
  ignored = 'SPACE',
): void {
  const { code, callee } = call;
  const listed = callee.view.rows > 0;
  const selects = operation === "'L'";
  step.add(startRequest(server, call, operation));
  const [load, invoke, result] = threeSteps(step);
  sendFields(server, call, load, selects);
  loadKeys(server, call, load, false);
  invoke.add([
    ...(selects
      ? [listed && `MOVE 1 TO ${callee.names.rows}`, listed && `MOVE ${inHand(code)} TO ${askedRow(code)}`]
      : oneRow(call, action || 'SPACE')),
    send(call),
    ...(selects
      ? when("IK = '0'", firstRow(call, true))
      : listed
        ? [`MOVE ${rowOf(call, '1')} TO ${inHand(code)}`]
        : []),
  ]);
  result.add(takeErrors(call, ignored));
}

export function checkByCall(server: Server, call: Call, step: Step): void {
  const { use, callee, view, category } = call;
  if (use.limitation !== '') return void threeSteps(step);
  if (isGlobal(call)) {
    const [load] = threeSteps(step);
    if (callee.view.rows < view.rows)
      cannotGenerate(
        server.generation,
        use.head.at,
        call.code,
        `${call.code} has ${callee.view.rows} rows, too few for a global call from ${view.name}, which has ${view.rows}. Use organization 2.`,
      );
    load.add([`MOVE SPACE TO ${inHand(call.code)}`]);
    sendFields(server, call, load, false, 'ICATR');
    loadKeys(server, call, load, false);
    step
      .child('CALL')
      .add([
        `MOVE ${inHand(call.code)} TO ${rowOf(call, 'ICATR')}`,
        `MOVE CATM TO ${callee.names.rowAction} (ICATR)`,
      ]);
    return;
  }
  if (use.reception === 'L') return callOnce(server, call, step, "'L'", '', "'AB'");
  if (use.reception === 'U') return callOnce(server, call, step, "'U'", 'CATM');
  const updaters = accessesOf(server, view, category).filter(({ actions }) => actions);
  // Alone, an updating callee checks as it updates. Beside other updates, a callee that only validates must find its record.
  if (call.actions && updaters.length === 1) step.add(when("OPERT = '1'", [`GO TO ${step.label}-FN`]));
  const refers = !call.actions && updaters.length > 0;
  if (refers) step.add(when("CATM = 'A'", [`GO TO ${step.label}-FN`]));
  callOnce(server, call, step, use.reception === 'X' ? "'X'" : "'E'", refers ? "'M'" : 'CATM');
}

/** The operation of the one call that a global access makes for a check or an update. */
export function globalRequest(server: Server, call: Call): string[] {
  const { reception } = call.use;
  const { operation, rows } = call.callee.names;
  return [
    ...startRequest(server, call, `'${reception}'`),
    ...(call.actions ? when("OPERT = '0'", [`MOVE 'E' TO ${operation}`]) : []),
    `MOVE ICATRC TO ${rows}`,
  ];
}

export function updateByCall(server: Server, call: Call, step: Step): void {
  if (call.use.limitation !== '') return void threeSteps(step);
  if (!isGlobal(call)) return callOnce(server, call, step, `'${call.use.reception}'`, 'CATM', "'AB'");
  const [, invoke, result] = threeSteps(step);
  invoke.add([send(call)]);
  result.add(takeErrors(call, 'SPACE'));
}

/** A list whose rows come from a callee: all in one call, or one call a row. */
function listByCall(server: Server, call: Call, step: Step): void {
  const { code, callee } = call;
  const { names, view } = callee;
  const [row, next] = [answerRow(code), startKey(code)];
  step.add(
    when(`${LIST_STEP} = 'P'`, [
      ...startRequest(server, call, "'L'"),
      `MOVE ${server.names.extractionMethod} TO ${names.extractionMethod}`,
    ]),
  );
  const [load, invoke, result] = threeSteps(step, `${LIST_STEP} NOT = 'P'`);
  sendFields(server, call, load, true);
  loadKeys(server, call, load, false);
  const ask = [
    send(call),
    `MOVE ${inHand(code)} TO ${next}`,
    `MOVE ZERO TO ${row}`,
    ...takeErrors(call, 'SPACE'),
  ];
  if (view.rows === 0) {
    invoke.add(when(`${LIST_STEP} = 'P'`, [send(call)], ["MOVE '1' TO IK"]));
    result.add(when(`${LIST_STEP} = 'P'`, takeErrors(call, "'AB'")));
    return;
  }
  const global = isGlobal(call);
  const constant = viewFields(view, ['R']).filter(
    ({ element, name }) =>
      call.keys.some(({ to }) => to === name) &&
      call.use.keys.some((line) => line.key === element && isConstantKey(line)),
  );
  invoke.add(
    when(`${LIST_STEP} = 'P'`, [
      `MOVE ${global ? 'IRR' : '1'} TO ${names.rows}`,
      constant.length > 0 && `MOVE ${inHand(code)} TO ${askedRow(code)}`,
      ...ask,
    ]),
  );
  // The key of the callee's next page is all that the read ahead needs.
  invoke.add(
    when(`IK = '0' AND ${row} = ${names.count} AND ${names.more} = 'Y'`, [
      `MOVE ${next} TO ${inHand(code)}`,
      global && 'COMPUTE IRR = ICATR - 1',
      ...when(!global && 'ICATR > IRR', [`GO TO ${invoke.label}-FN`], ask),
    ]),
  );
  invoke.add([
    `ADD 1 TO ${row}`,
    ...when(
      `IK = '0' AND ${row} NOT > ${names.count}`,
      [`MOVE ${rowOf(call, row)} TO ${inHand(code)}`],
      ["MOVE '1' TO IK"],
    ),
  ]);
  // A control break ends the list at the first row whose key is another.
  for (const { name, element } of constant)
    invoke.add(when(`${name} NOT = ${askedRow(code)}-${element}`, ["MOVE '1' TO IK"]));
}

export function selectByCall(server: Server, call: Call, step: Step): void {
  if (call.use.limitation !== '') return void threeSteps(step);
  if (call === listDriver(server, call)) return listByCall(server, call, step);
  if (call.use.display === 'U') return callOnce(server, call, step, "'U'", '');
  callOnce(server, call, step, "'L'", '', isRequired(server, call) ? 'SPACE' : "'AB'");
}

/** Passes the request on to a callee, as it stands: a user service, or all that a component of type IT is asked. */
export function relay(server: Server, call: Call, step: Step, condition?: string): void {
  const { names } = server;
  const skip = step.child(call.code, { source: call.use.head, ...(condition && { skipIf: [condition] }) });
  skip.add([
    ...startRequest(server, call, names.operation),
    `MOVE ${names.userService} TO ${call.callee.names.userService}`,
  ]);
  sendFields(server, call, skip, false);
  loadKeys(server, call, skip, false);
  skip.add([...oneRow(call, names.topAction), send(call), ...takeErrors(call, 'SPACE')]);
  skip.add(
    when(
      "IK = '0'",
      transfersOf(server, call, 'C').flatMap((transfer) => toView(server, call.view, transfer)),
    ),
  );
}
