import type { CalledView } from '../../design/components/server-interface.js';
import type { CategoryLetter } from '../../design/components/views.js';
import { performAccess } from '../access/index.js';
import { categoryGroup, inHand } from '../names/server-area.js';
import { ACCESS_ERROR, LIST_STEP, ROW_ERROR, foundFlag, startKey } from '../names/server.js';
import { accessesOf, viewFields, type Access, type Server } from './accesses.js';
import { repeatedStructure } from './area.js';
import { isCall, selectByCall } from './calls.js';
import { raise } from './errors.js';
import { accessStep, isRequired, isServed, listDriver, performFor, select } from './logical.js';
import { storeRow, type Layers } from './rows.js';
import { when, type Step } from './step.js';
import { cleared, toView, transfersOf, updatedFields } from './transfers.js';
import { setVariable } from './variables.js';

/** TRVW. During a check, when CATM is set, a read leaves alone the fields that the caller sent for an update. */
export function transfersToView(server: Server, view: CalledView, block: Step): void {
  for (const access of server.accesses.filter(
    (one) => one.view === view && (one.use.reception || one.use.display),
  )) {
    const step = accessStep(block, access);
    const updaters = accessesOf(server, view, access.category).filter(
      (other) => other.actions && other !== access,
    );
    const sent = new Set(
      updaters.flatMap((other) => updatedFields(server, other).map((transfer) => transfer.view.element)),
    );
    for (const transfer of transfersOf(server, access, 'C')) {
      const { line, segment } = transfer.view.item;
      const guard = access.use.reception !== '' && sent.has(transfer.view.element) && 'CATM = SPACE';
      step.add(when(guard, toView(server, view, transfer)), { source: { at: line.at, owner: segment.code } });
    }
  }
}

/** A Segment that is not found leaves blank the fields that no earlier Segment, and no key source, gives. */
function blanks(server: Server, access: Access, earlier: readonly Access[]): string[] {
  if (isRequired(server, access) || access === listDriver(server, access)) return [];
  const given = new Set([
    ...earlier.flatMap((other) => transfersOf(server, other, 'C').map(({ view }) => view.name)),
    ...access.keys.flatMap(({ from }) => [from, inHand(from)]),
  ]);
  return transfersOf(server, access, 'C').flatMap((transfer) =>
    given.has(transfer.view.name) ? [] : cleared(server, access.view, transfer),
  );
}

const isOnlyDescribed = ({ use, callee }: Access): boolean =>
  use.limitation === 'P' ? !callee : use.storage === 'described' && use.limitation === '';

/** Adds the read of one Segment to `into`, and returns whether anything serves it. */
function readOne(
  server: Server,
  layers: Layers,
  access: Access,
  shown: readonly Access[],
  into: Step,
): () => boolean {
  const { code, parent, use } = access;
  const step = accessStep(layers.SLCT, access);
  if (isCall(access)) selectByCall(server, access, step);
  else select(server, access, step);
  // A described Segment needs no read: specific code may have filled it already. It cannot make a list, though.
  const listed = access === listDriver(server, access);
  const served = (): boolean => isServed(step, access) || (isOnlyDescribed(access) && !listed);
  const flag = foundFlag(code);
  const read = [
    "MOVE '0' TO IK",
    ...performFor(layers.SLCT, access),
    ...when("IK = '0'", [`MOVE '1' TO ${flag}`]),
  ];
  into.add(
    [
      `MOVE '0' TO ${flag}`,
      ...when(parent && shown.includes(parent) && `${foundFlag(parent.code)} = '1'`, read),
      ...when(
        `${flag} = '1'`,
        performFor(layers.TRVW, access),
        blanks(server, access, shown.slice(0, shown.indexOf(access))),
      ),
    ],
    { source: use.head, when: served },
  );
  into.frame([`MOVE '1' TO ${flag}`], { source: use.head, when: () => !served() });
  return served;
}

/** The keys of the record in hand go back to their sources in the View, as the start key of the next page. */
function nextStartKey({ keys, view }: Access): string[] {
  const own = new Set(viewFields(view, ['R']).map(({ name }) => name));
  return keys.flatMap(({ from, to }) => (own.has(from) ? `MOVE ${to} TO ${from}` : []));
}

/** The list is read one record ahead of the page, which tells whether it goes on, and from which key. */
function selectRows(server: Server, view: CalledView, layers: Layers, step: Step): void {
  const { names, physical } = server;
  const driver = listDriver(server, { view });
  const shown = accessesOf(server, view, 'R').filter(({ use }) => use.display);
  const ordered = [...(driver ? [driver] : []), ...shown.filter((access) => access !== driver)];
  const end = `GO TO ${step.label}-END`;
  const structure = repeatedStructure(view);
  const rows = structure ? `${view.name}-${structure.name}` : categoryGroup(view.name, 'R');
  step.frame([
    "MOVE 'R' TO CATX",
    setVariable(server.variables.categoryError, 'SPACE'),
    `MOVE 'P' TO ${LIST_STEP}`,
    `MOVE ${inHand(view.name)} TO ${startKey(view.name)}`,
    `PERFORM VARYING ICATR FROM 1 BY 1 UNTIL ICATR > ${view.rows}`,
    `    INITIALIZE ${rows} (ICATR)`,
    'END-PERFORM',
    'MOVE ZERO TO ICATR',
  ]);
  step.frame(['ADD 1 TO ICATR', `MOVE '0' TO IK ${ROW_ERROR}`], { paragraph: 'ROW' });
  const row = step.child('SRVA');
  const reads = row.child('SLCT');
  let listed = (): boolean => false;
  for (const access of ordered) {
    const served = readOne(server, layers, access, ordered, reads);
    if (access !== driver) continue;
    listed = served;
    reads.frame([
      `MOVE 'N' TO ${LIST_STEP}`,
      ...when(`${foundFlag(access.code)} = '0' OR ICATR > IRR`, [`GO TO ${reads.label}-END`]),
    ]);
  }
  if (driver)
    reads
      .frame([], { paragraph: 'END' })
      .frame(when(`${foundFlag(driver.code)} = '1'`, ["MOVE '0' TO IK"], ["MOVE '1' TO IK"]), {
        when: listed,
      });
  row.frame(when(`${names.status} NOT = '00'`, [end]));
  row.frame(
    when("IK NOT = '0'", [
      ...raise(ACCESS_ERROR, driver?.code ?? view.name, "'EN'"),
      `MOVE ${startKey(view.name)} TO ${inHand(view.name)}`,
      end,
    ]),
  );
  row.frame(when('ICATR > IRR', [`MOVE 'Y' TO ${names.more}`, ...(driver ? nextStartKey(driver) : []), end]));
  row.child('TRAN');
  step.frame([...storeRow(server, view), `MOVE ICATR TO ${names.count}`, `GO TO ${step.label}-ROW`], {
    paragraph: 'NXT',
  });
  const closes = driver && !isCall(driver) && physical.has(driver.code, 'CL');
  step.frame([closes && performAccess(driver.code, 'CL'), 'MOVE ZERO TO ICATR'], { paragraph: 'END' });
}

/** SELC for one category. */
export function selection(
  server: Server,
  view: CalledView,
  category: CategoryLetter,
  layers: Layers,
  step: Step,
): void {
  const { names } = server;
  step.frame(when(`${names.status} NOT = '00'`, [`GO TO ${step.label}-FN`]));
  if (category === 'R') return selectRows(server, view, layers, step);
  const shown = accessesOf(server, view, category).filter(({ use }) => use.display);
  step.frame([
    `MOVE '${category}' TO CATX`,
    'MOVE ZERO TO ICATR',
    setVariable(server.variables.categoryError, 'SPACE'),
  ]);
  const row = step.child('SRVA');
  const reads = row.child('SLCT');
  for (const access of shown) readOne(server, layers, access, shown, reads);
  row.child('TRAN');
  const [first] = shown;
  if (first && category === 'A' && accessesOf(server, view, 'R').length === 0)
    step.frame(
      when(`${foundFlag(first.code)} = '1'`, [
        ...(view.rows > 0 ? storeRow(server, view, '1') : []),
        `MOVE 1 TO ${names.count}`,
      ]),
    );
}
