import type { CalledView } from '../../design/components/server-interface.js';
import type { GeneratedLine } from '../types.js';
import { inHand, lockImage, presenceGroup } from '../names/server-area.js';
import { ACCESS_ERROR, NO_VIEW, startKey, stepLabel } from '../names/server.js';
import { viewFields, type Server } from './accesses.js';
import { isCall, relay } from './calls.js';
import { dataChecks } from './checks.js';
import { raise } from './errors.js';
import { checkAndUpdate } from './reception.js';
import { categoriesIn, categoryStep, forEachAction, hasRowFlags, type Layers } from './rows.js';
import { selection, transfersToView } from './selection.js';
import { Step, perform, when } from './step.js';
import { isDecimal } from './transfers.js';

/** Adds sentences that the physical layer wrote. */
function addLines(step: Step, lines: readonly GeneratedLine[]): void {
  for (const { text, origin } of lines) {
    const source = { at: origin, owner: origin.entity };
    step.parts.push({ texts: [text], source, frame: false, verbatim: true, when: undefined });
  }
}

/** Reads how many rows are asked for, and makes blank numeric parameters zero, since SQL takes them as they stand. */
function start(server: Server, view: CalledView, block: Step): void {
  const { rows } = server.names;
  const parameters = viewFields(view, ['A']).filter(
    ({ item }) => item.line.key === 'E' && item.line.occurs === 0 && isDecimal(item),
  );
  block.add([
    `MOVE ${view.rows} TO ICATRC`,
    ...(view.rows > 0
      ? when(`${rows} NUMERIC`, when(`${rows} > ZERO AND < ICATRC`, [`MOVE ${rows} TO ICATRC`]))
      : []),
    'MOVE ICATRC TO IRR',
    hasRowFlags(server, view) && `MOVE SPACE TO ${inHand(presenceGroup(view.name))}`,
    ...parameters.flatMap(({ name }) => when(`${name} NOT NUMERIC`, [`MOVE ZERO TO ${name}`])),
  ]);
}

function userServices(server: Server, view: CalledView, block: Step, common: Step): void {
  const { names, generation } = server;
  const calls = server.accesses.filter(isCall).filter((call) => call.view === view && call.automatic);
  const services = block.child('USER', { title: 'USER SERVICES', skipIf: [`${names.userService} = SPACE`] });
  services.add([perform(common.label)], { when: () => common.isLive() });
  for (const call of calls) {
    if (generation.entity.type === 'IT') relay(server, call, block);
    else if (call.use.reception === 'U' || call.use.display === 'U')
      relay(server, call, block, `${names.operation} NOT = 'U'`);
  }
}

/**
 * A pessimistic lock hands out a token, without which an update is refused. Keeping it from other users is the
 * work of specific code on LOCK and UNLK.
 */
function locking(server: Server, view: CalledView, block: Step): void {
  const { lockToken } = server.names;
  const lock = block.child('LOCK', { title: 'LOCK', skipIf: ["OPERB NOT = '1'"] });
  if (server.generation.options.value('LOCKMODE') !== 'PESSIMIST') return;
  lock.add([`MOVE FUNCTION CURRENT-DATE (1:16) TO ${lockToken}`]);
  block.add(
    when(`OPERT = '1' AND (${lockToken} = SPACE OR LOW-VALUE)`, raise(ACCESS_ERROR, view.name, "'LK'")),
  );
}

/** The block of one Logical View: its services in the order in which they run. */
export function viewBlock(
  server: Server,
  view: CalledView,
  logical: Omit<Layers, 'TRDT' | 'TRVW'>,
  common: Step,
): Step {
  const { names, physical, generation } = server;
  const { name, rows, call } = view;
  const code = view.view.code;
  const lockMode = generation.options.value('LOCKMODE');
  const failed = `${names.status} NOT = '00'`;
  const block = new Step(name, {
    title: name === NO_VIEW ? 'SERVICES' : `LOGICAL VIEW ${name}`,
    aliases: [stepLabel(name)],
    source: call,
    ...(name !== NO_VIEW && { skipIf: [`${names.view} NOT = '${code}'`] }),
  });
  const service = (word: string, title: string, ...skipIf: string[]): Step =>
    block.child(word, { title, skipIf });
  const transfers = (word: string, title: string): Step => new Step(word, { title }, block);
  const layers = {
    ...logical,
    TRDT: transfers('TRDT', 'VIEW TO SEGMENTS'),
    TRVW: transfers('TRVW', 'SEGMENTS TO VIEW'),
  };
  start(server, view, block);
  service('BEGV', 'START OF THE VIEW');
  addLines(service('CCNX', 'CONNECTION'), generation.entity.type === 'SI' ? physical.connect : []);
  addLines(service('OPEN', 'OPENING OF FILES'), physical.open);
  userServices(server, view, block, common);
  locking(server, view, block);
  if (rows > 0) block.add([`MOVE ${inHand(name)} TO ${startKey(name)}`]);
  const checks = service('CHKD', 'DATA CHECKS', "OPERV = '0'");
  const updates = service('CHUP', 'CHECK AND UPDATE', `OPERV = '0' OR ${failed}`);
  block.add([
    rows > 0 && `IF OPERV = '1' MOVE ${startKey(name)} TO ${inHand(name)} END-IF`,
    'MOVE SPACE TO CATM',
  ]);
  const selects = service('SELC', 'SELECTION', `OPERS = '0' OR ${failed}`);
  for (const category of categoriesIn(view)) {
    const checked = categoryStep(checks, view, category);
    forEachAction(server, view, category, checked, () =>
      dataChecks(server, view, category, checked.child('SRVL')),
    );
    checkAndUpdate(server, view, category, layers, categoryStep(updates, view, category));
    selection(server, view, category, layers, categoryStep(selects, view, category));
  }
  if (lockMode === 'OPTIMIST' && name !== NO_VIEW)
    block.add(when("OPERS = '1'", [`MOVE ${name} TO ${lockImage(name)}`]));
  service('UNLK', 'RELEASE OF THE LOCK', "OPERB NOT = '2'").add([
    lockMode === 'PESSIMIST' && `MOVE SPACE TO ${names.lockToken}`,
  ]);
  block.frame([], { paragraph: 'END' });
  service('ERRV', 'ERRORS', `${names.status} = '00'`);
  addLines(service('CLOS', 'CLOSING OF FILES'), physical.close);
  addLines(service('DCNX', 'DISCONNECTION'), generation.entity.type === 'ST' ? physical.disconnect : []);
  service('ENDV', 'END OF THE VIEW');
  transfersToView(server, view, layers.TRVW);
  block.performed.push(layers.TRDT, layers.TRVW);
  return block;
}
