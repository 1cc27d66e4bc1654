import { performAccess, ACCESS_STATUS, type Operation } from '../access/index.js';
import { categoryGroup, inHand, lockImage } from '../names/server-area.js';
import {
  ACCESS_ERROR,
  CATEGORY_IN_HAND,
  IN_HAND,
  LIST_STEP,
  SEGMENT_IN_HAND,
  actionFlag,
  categoryWord,
} from '../names/server.js';
import { accessesOf, viewFields, type Access, type Server } from './accesses.js';
import { raise } from './errors.js';
import { Step, indented, perform, when, type Sentence } from './step.js';
import { newRecord, safeMove, transfersOf, updatedFields } from './transfers.js';

/** The step of one Segment in one category, under a block that is performed for one access at a time. */
export function accessStep(block: Step, access: Access): Step {
  const { code, letter, use } = access;
  const segment = block.child(code, {
    skipIf: [`${SEGMENT_IN_HAND} NOT = '${code}'`],
    source: use.head,
  });
  const aliases = [categoryWord(access.category), 'CATT'];
  return segment.child(categoryWord(letter), {
    skipIf: [`${CATEGORY_IN_HAND} NOT = '${letter}'`],
    aliases,
    source: use.head,
  });
}

/** The statements that run the block of an access step. */
export function performFor(block: Step, { code, letter }: Access): string[] {
  return [`MOVE '${code.padEnd(4)}${letter}' TO ${IN_HAND}`, perform(block.label)];
}

/** Whether the generator, or else specific code, reads or writes the Segment at this step. */
export function isServed(step: Step, access: Access): boolean {
  const hasUnits = (one: Step): boolean => one.units.length > 0 || one.children.some(hasUnits);
  return access.automatic || hasUnits(step) || (step.parent?.units.length ?? 0) > 0;
}

/** The first Segment of the repetitive category that is used in display gives the list its rows. */
export function listDriver(server: Server, { view }: Pick<Access, 'view'>): Access | undefined {
  return accessesOf(server, view, 'R').find(({ use, parent }) => use.display === 'A' && !parent);
}

/** ALIM. In a check, a key that comes from a Segment about to be updated takes the value that is on its way there. */
export function loadKeys(server: Server, access: Access, step: Step, checking: boolean): void {
  if (access.use.limitation === 'U') return;
  const own = viewFields(access.view);
  const earlier = checking ? accessesOf(server, access.view, access.category) : [];
  const pending = earlier
    .slice(0, earlier.indexOf(access))
    .flatMap((other) =>
      other.actions && !other.callee
        ? updatedFields(server, other).map((transfer) => ({ other, ...transfer }))
        : [],
    );
  for (const { from, to, line } of access.keys) {
    const field = own.find(({ name }) => name === from || name === inHand(from));
    step.add(field ? safeMove(field.item, from, to) : [`MOVE ${from} TO ${to}`], {
      source: line,
      verbatim: true,
    });
    const update = pending.find(({ segment, counts }) => segment.name === from && counts.length === 0);
    if (update)
      step.add(
        when(
          `${actionFlag(update.other.code)} = 'C' OR 'M'`,
          safeMove(update.view.item, update.view.name, to),
        ),
        { source: line },
      );
  }
}

const fail = ({ code }: Access, error: string): string[] => raise(ACCESS_ERROR, code, error);

/** With LOCKMODE=OPTIMIST, a record must still be as the caller's image of it says. */
function imageCheck(server: Server, access: Access): string[] {
  if (server.generation.options.value('LOCKMODE') !== 'OPTIMIST' || access.parent) return [];
  const { view, category, code } = access;
  const rows = new Set(viewFields(view, ['R']).map(({ element }) => element));
  const transfers = transfersOf(server, access, 'C').filter(
    ({ counts, view: field }) => counts.length === 0 && (category === 'R' || !rows.has(field.element)),
  );
  const image = (element: string): string =>
    `${lockImage(view.name)}-${element}${category === 'R' ? ' (ICATR)' : ''}`;
  const tests = (keys: boolean, relation: string): string[] =>
    transfers
      .filter(({ segment }) => access.keys.some(({ to }) => to === segment.name) === keys)
      .map(({ segment, view: field }) => `${image(field.element)} ${relation} ${segment.name}`);
  const [first, ...changes] = tests(false, 'NOT =');
  if (!first) return [];
  const group = `${lockImage(categoryGroup(view.name, view.rows > 0 ? category : 'A'))}${category === 'R' ? ' (ICATR)' : ''}`;
  return [
    `IF (${actionFlag(code)} = 'M' OR 'A')`,
    ...indented([
      `AND ${group} NOT = SPACE`,
      `AND ${group} NOT = LOW-VALUE`,
      ...tests(true, '=').map((test) => `AND ${test}`),
    ]),
    ...indented([
      `IF ${first}`,
      ...indented([...changes.map((test) => `OR ${test}`), ...fail(access, "'LK'")]),
      'END-IF',
    ]),
    'END-IF',
  ];
}

/** What the action code asks of a Segment, given that it was found (IK 0) or not. */
function decision(access: Access): Sentence {
  const { actions, parent, code } = access;
  const flag = actionFlag(code);
  const allows = (action: string): boolean => actions.includes(action);
  const set = (action: string): string[] => [`MOVE '${action}' TO ${flag}`];
  const create = [...set('C'), ...newRecord(access)];
  // A Segment that follows another is created or modified, whichever it needs.
  const either = parent !== undefined && allows('C') && allows('M');
  const cases: [found: boolean, codes: string, statements: string[] | false][] = [
    [true, either ? '' : 'C', allows('C') && fail(access, "'DU'")],
    [true, either ? 'CMX' : 'MX', allows('M') && set('M')],
    [true, 'X', !allows('M') && allows('C') && fail(access, "'DU'")],
    [true, 'A', allows('A') && set('A')],
    [false, either ? 'CMX' : 'CX', allows('C') && create],
    [false, (either ? '' : 'M') + (allows('C') ? '' : 'X'), allows('M') && fail(access, "'NF'")],
    [false, 'A', allows('A') && fail(access, "'NF'")],
  ];
  const branches = cases.flatMap(([found, codes, statements]) =>
    statements && codes
      ? [...[...codes].map((action) => `WHEN '${found ? 0 : 1}' ALSO '${action}'`), ...indented(statements)]
      : [],
  );
  return [`MOVE SPACE TO ${flag}`, 'EVALUATE IK ALSO CATM', ...indented(branches), 'END-EVALUATE'];
}

const run = (access: Access, operation: Operation): string => performAccess(access.code, operation);

/** The three steps of a logical access. They exist for specific code even when the generator writes nothing in them. */
export function threeSteps(step: Step, loadingSkipped?: string): [load: Step, call: Step, result: Step] {
  return [
    step.child('ALIM', loadingSkipped ? { skipIf: [loadingSkipped] } : {}),
    step.child('CALL'),
    step.child('ERRS'),
  ];
}

export function check(server: Server, access: Access, step: Step): void {
  const [load, call, result] = threeSteps(step);
  const { actions, use, view, category, code } = access;
  loadKeys(server, access, load, true);
  if (!access.automatic) return;
  const locks = actions !== '' && server.physical.has(code, 'RU');
  call.add(when(locks && "OPERT = '1'", [run(access, locks ? 'RU' : 'R')], [run(access, 'R')]));
  const broken = `${ACCESS_STATUS} = 'ER'`;
  if (actions) {
    result.add(
      when(broken, [`MOVE SPACE TO ${actionFlag(code)}`, ...fail(access, ACCESS_STATUS)], decision(access)),
    );
    result.add(imageCheck(server, access));
    return;
  }
  // A row that is being deleted need not name the records that it refers to.
  const deletes = accessesOf(server, view, category).some((other) => other.actions.includes('A'));
  const absent =
    use.reception === 'E'
      ? when(`IK = '1'${deletes ? " AND CATM NOT = 'A'" : ''}`, fail(access, "'AB'"))
      : [];
  result.add(when(broken, fail(access, ACCESS_STATUS), absent));
}

const WRITES: Readonly<Record<string, Operation>> = { C: 'W', M: 'RW', A: 'D' };

export function update(access: Access, step: Step): void {
  const [, call, result] = threeSteps(step);
  if (!access.automatic) return;
  const branches = [...access.actions].flatMap((action) => [
    `WHEN '${action}'`,
    `    ${run(access, WRITES[action] ?? 'RW')}`,
  ]);
  call.add([`EVALUATE ${actionFlag(access.code)}`, ...indented(branches), 'END-EVALUATE']);
  result.add(when("IK = '1'", fail(access, ACCESS_STATUS)));
}

/** Whether a selection fails when this Segment is absent: the first of the top or bottom category. */
export function isRequired(server: Server, access: Access): boolean {
  const first = accessesOf(server, access.view, access.category).find(
    ({ use, parent }) => use.display === 'A' && !parent,
  );
  return access === first && access.category !== 'R';
}

export function select(server: Server, access: Access, step: Step): void {
  const { physical, names } = server;
  const listed = access === listDriver(server, access);
  const [load, call, result] = threeSteps(step, listed ? `${LIST_STEP} NOT = 'P'` : undefined);
  loadKeys(server, access, load, false);
  if (!access.automatic) return;
  if (listed && physical.has(access.code, 'RN')) {
    call.add(when(`${LIST_STEP} = 'P'`, [run(access, 'P')]));
    call.add(when("IK = '0'", [run(access, 'RN')]));
  } else {
    const read = run(access, physical.has(access.code, 'RA') ? 'RA' : 'R');
    call.add(when(listed && `${LIST_STEP} = 'P'`, [read], ["MOVE '1' TO IK"]));
  }
  const action = access.category === 'Z' ? names.bottomAction : names.topAction;
  const absent = isRequired(server, access)
    ? when(`IK = '1' AND (OPERT = '0' OR ${action} NOT = 'A')`, fail(access, "'AB'"))
    : [];
  result.add(when(`${ACCESS_STATUS} = 'ER'`, fail(access, ACCESS_STATUS), absent));
}
