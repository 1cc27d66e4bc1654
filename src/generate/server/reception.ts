import type { CalledView } from '../../design/components/server-interface.js';
import type { CategoryLetter } from '../../design/components/views.js';
import { performAccess } from '../access/index.js';
import { ROW_ERROR, actionFlag, foundFlag } from '../names/server.js';
import { accessesOf, type Access, type Server } from './accesses.js';
import { checkByCall, globalRequest, isCall, isGlobal, updateByCall } from './calls.js';
import { accessStep, check, isServed, performFor, update } from './logical.js';
import { forEachAction, type Layers } from './rows.js';
import { when, type Step } from './step.js';
import { toSegment, updatedFields } from './transfers.js';

/** A Segment is read only when the previous one was found, or is about to be created. */
function afterParent({ parent }: Access, read: readonly Access[]): string | false {
  if (!parent || !read.includes(parent)) return false;
  return `${foundFlag(parent.code)} = '1'${parent.actions ? ` OR ${actionFlag(parent.code)} = 'C'` : ''}`;
}

function checkOne(server: Server, layers: Layers, access: Access, read: readonly Access[], into: Step): void {
  const { code, actions, use } = access;
  const step = accessStep(layers.CHCK, access);
  if (isCall(access)) checkByCall(server, access, step);
  else check(server, access, step);
  const answers = !isGlobal(access) && (!actions || (isCall(access) && use.reception === 'X'));
  const served = (): boolean => isServed(step, access);
  const { head: source } = use;
  into.add([`MOVE '0' TO ${foundFlag(code)}`, actions && `MOVE SPACE TO ${actionFlag(code)}`], {
    source,
    frame: true,
  });
  into.add(
    when(afterParent(access, read), [
      "MOVE '0' TO IK",
      actions && `MOVE CATM TO ${actionFlag(code)}`,
      ...performFor(layers.CHCK, access),
      ...when("IK = '0'", [
        `MOVE '1' TO ${foundFlag(code)}`,
        ...(answers ? performFor(layers.TRVW, access) : []),
      ]),
    ]),
    { source, when: served },
  );
  // With no read, the action code alone says what to do. The keys of a described Segment are still loaded.
  into.add(
    [
      actions && `MOVE CATM TO ${actionFlag(code)}`,
      `MOVE '1' TO ${foundFlag(code)}`,
      ...(step.isLive() ? performFor(layers.CHCK, access) : []),
    ],
    {
      source,
      when: () => !served(),
    },
  );
}

function updateOne(server: Server, layers: Layers, access: Access, into: Step): void {
  const { code, use } = access;
  const step = accessStep(layers.UPDT, access);
  if (isCall(access)) updateByCall(server, access, step);
  else update(access, step);
  const answer =
    isCall(access) && use.reception === 'T'
      ? when("IK = '0' AND CATM NOT = 'A'", performFor(layers.TRVW, access))
      : [];
  into.add(
    when(`${actionFlag(code)} NOT = SPACE AND ${ROW_ERROR} = '0'`, [
      "MOVE '0' TO IK",
      ...performFor(layers.UPDT, access),
      `MOVE SPACE TO ${actionFlag(code)}`,
      ...answer,
    ]),
    { source: use.head, when: () => isServed(step, access) },
  );
}

/**
 * CHUP for one category. Each row is checked (SRVL), then written (SRVM) if no error has come up so far.
 * A global call collects the rows, and is made once after the last.
 */
export function checkAndUpdate(
  server: Server,
  view: CalledView,
  category: CategoryLetter,
  layers: Layers,
  step: Step,
): void {
  const { names, physical } = server;
  const read = accessesOf(server, view, category).filter(({ use }) => use.reception);
  const globals = read.filter(isCall).filter((call) => isGlobal(call) && call.automatic);
  const updated = read.filter((access) => access.actions && !isGlobal(access));
  for (const call of globals) step.add(globalRequest(server, call), { source: call.use.head });
  forEachAction(server, view, category, step, () => {
    const checking = step.child('SRVL');
    for (const access of read) checkOne(server, layers, access, read, checking.child('CHCK'));
    checking.child('CHCK');
    const transfers = checking.child('TRAN', { skipIf: [`${ROW_ERROR} = '1'`] });
    for (const access of updated.filter((one) => !isCall(one))) {
      const flag = actionFlag(access.code);
      const moves = accessStep(layers.TRDT, access);
      for (const transfer of updatedFields(server, access)) {
        const { line, segment } = transfer.view.item;
        moves.add(toSegment(server, view, transfer), { source: { at: line.at, owner: segment.code } });
      }
      transfers.add(when(`${flag} = 'C' OR 'M' OR 'X'`, performFor(layers.TRDT, access)), {
        source: access.use.head,
      });
    }
    const writing = step.child('SRVM', { skipIf: [`OPERT = '0' OR ${names.status} NOT = '00'`] });
    const writes = ['CHCK', 'TRAN', 'UPDT'].map((word) => writing.child(word))[2] as Step;
    for (const access of updated) updateOne(server, layers, access, writes);
    for (const { code, use } of updated.filter((one) => one.automatic && physical.has(one.code, 'UN'))) {
      // A record that was read for update and left as it is must not stay locked.
      const unwritten = `${actionFlag(code)} NOT = SPACE OR ${ROW_ERROR} = '1'`;
      step.add(
        when(`OPERT = '1' AND ${foundFlag(code)} = '1'`, when(unwritten, [performAccess(code, 'UN')])),
        { source: use.head },
      );
    }
  });
  for (const call of globals) {
    updateByCall(server, call, accessStep(layers.UPDT, call));
    const { actions } = call.callee.names;
    const asked = `${names.status} = '00' AND ${actions} NOT = SPACE`;
    step.add(when(asked, performFor(layers.UPDT, call)), { source: call.use.head });
  }
}
