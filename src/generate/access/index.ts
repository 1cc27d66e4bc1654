import { groupBy, sortedBy } from '../../design/model/index.js';
import { platformOf, targetOf } from '../../design/options/options.js';
import { ERROR_SEGMENT, type SegmentUse } from '../../design/components/segment-calls.js';
import { standard } from '../emit.js';
import { namedConnections, sqlConnect, sqlDisconnect } from '../sql/connection.js';
import { communicationArea } from '../sql/host.js';
import { PlacedSql } from '../sql/placed.js';
import type { GeneratedLine, Generation } from '../types.js';
import {
  ACCESS_AREA,
  ACCESS_DETAIL,
  ACCESS_STATUS,
  LIST_OPERATIONS,
  OPERATIONS,
  ORGANIZATION_COMMENT,
  SUBSYSTEM,
  tableField,
} from '../names/access.js';
import { Area, isConventional } from './area.js';
import { cicsDriver } from './cics.js';
import { sqlDeclarations } from './declarations.js';
import { dl1Driver } from './dl1.js';
import { accessEmitter, type Driver } from './driver.js';
import { function80, referenceOf, type Entry } from './function80.js';
import { reportGaps } from './gaps.js';
import { indexedDriver } from './indexed.js';
import { extractionMethods } from './methods.js';
import { pactablesDriver } from './pactables.js';
import { psbScheduling } from './psb.js';
import { sqlDriver, type SqlDriver } from './relational.js';
import { isLeftOut, isOperation, storedSegments, useFor, type Stored } from './stored.js';
import type { MethodUse, PhysicalAccesses, SegmentField } from './types.js';

export { ACCESS_STATUS, type Operation } from '../names/access.js';
export * from './types.js';

/** Views and calls belong to the skeleton, and so does the user buffer that a Server's Dialog calls. */
function isStored({ entity }: Generation, { storage, head }: SegmentUse): boolean {
  const userBuffer =
    head.organization === 'W' &&
    head.segment !== ERROR_SEGMENT &&
    head.owner !== entity.code &&
    ['server', 'monitor'].includes(targetOf(entity));
  return storage !== undefined && storage !== 'view' && storage !== 'call' && !userBuffer;
}

/** A Segment that the user manages has an entry only where specific code fills it. */
function describedDriver(generation: Generation, area: Area): Driver {
  for (const stored of area.members) stored.operations = new Set([...stored.named].filter(isOperation));
  // In a Server, the organizations that have no access all give the same code.
  const noted = targetOf(generation.entity) === 'server' ? [] : area.members;
  const notes = noted.flatMap(({ code, uses: [use] }) =>
    accessEmitter(
      generation,
      use,
    )(`${ORGANIZATION_COMMENT} ${use.storage === 'described' ? use.organization : 'U'}     ${code}`),
  );
  return { area, storage: [...notes, ...area.describe()], access: () => [] };
}

/** Under limitation P, a table keeps its SQL only for the specific code that asks for an access. */
function isOnlyDescribed({ expansion }: Generation, stored: Stored): boolean {
  if (!isLeftOut(stored)) return stored.uses[0].storage === 'described';
  const placed = expansion.procedure.some(
    ({ operator, operands }) =>
      operator === '*' && operands.startsWith('!SQL') && operands.includes(stored.code),
  );
  return stored.uses[0].storage !== 'sql' || (stored.operations.size === 0 && !placed);
}

function driversOf(
  generation: Generation,
  segments: readonly Stored[],
  uses: readonly SegmentUse[],
): Driver[] {
  const cics = platformOf(generation.entity, generation.scope) === 'CICS';
  const shared = (stored: Stored): boolean =>
    isConventional(stored) || (stored.uses[0].storage === 'indexed' && !cics);
  const areas = groupBy(
    sortedBy(segments, ({ code }) => code),
    (stored) => (shared(stored) ? stored.code.slice(0, 2) : stored.code),
  );
  const pcbs: Record<string, string[]> = { hierarchical: [], table: [] };
  return [...areas.values()].map((members) => {
    const [{ storage = '', head, code }] = members[0].uses;
    if (members.every((stored) => isOnlyDescribed(generation, stored)))
      return describedDriver(generation, new Area(generation, members));
    if (storage === 'sql') return sqlDriver(generation, members[0]);
    const area = new Area(generation, members);
    if (storage === 'indexed') return (cics ? cicsDriver : indexedDriver)(generation, area);
    const [known = [], pcb] = [pcbs[storage], head.externalName || code.slice(0, 2)];
    const first = !known.includes(pcb);
    if (first) known.push(pcb);
    if (storage === 'hierarchical')
      return dl1Driver(generation, area, uses, { first, number: known.indexOf(pcb) + 1 });
    return storage === 'table' ? pactablesDriver(generation, area, first) : describedDriver(generation, area);
  });
}

function entriesOf(generation: Generation, driver: Driver): Entry[] {
  return driver.area.members.flatMap((stored) => {
    const own = sortedBy(
      [...stored.named].filter((code) => !isOperation(code)),
      String,
    );
    return [
      ...OPERATIONS.filter((code) => stored.operations.has(code)),
      ...('sql' in driver ? own : []),
    ].flatMap((code) => {
      const lines = driver.access(stored, code);
      return lines
        ? { segment: stored.code, code, lines, emit: accessEmitter(generation, useFor(stored, code)) }
        : [];
    });
  });
}

function fieldsOf(driver: Driver, code: string): SegmentField[] {
  const columns = 'sql' in driver ? (driver as SqlDriver).sql.table.columns : [];
  return driver.area.fields(code).map((field) => {
    const indicator = columns.find(({ host }) => host === field.name)?.indicator;
    return indicator ? { ...field, indicator } : field;
  });
}

function keyMoves(
  use: SegmentUse,
  fields: readonly SegmentField[],
): ReturnType<PhysicalAccesses['keyMoves']> {
  return use.keys.flatMap((line) => {
    const field = fields.find(({ element }) => element === line.key);
    const to =
      use.storage === 'table' && line.key === SUBSYSTEM
        ? tableField(use.code, SUBSYSTEM)
        : (field?.name ?? `${use.code}-${line.key}`);
    // The members of a group key that no line loads must not keep the values of the last record.
    const cleared = use.storage !== 'sql' && use.keys.length > 1 && Boolean(field?.item.children.length);
    const from = line.keySource || (cleared ? 'LOW-VALUE' : '');
    return from ? { from, to, line } : [];
  });
}

/** The descriptions and the accesses of the Segments that a component stores. */
export function physicalAccesses(
  generation: Generation,
  uses: readonly SegmentUse[],
  methodUses: readonly MethodUse[] = [],
): PhysicalAccesses {
  const segments = storedSegments(
    generation,
    uses.filter((use) => isStored(generation, use)),
    methodUses,
  );
  for (const { operations, named } of segments) {
    for (const code of named) if (isOperation(code)) operations.add(code);
    if (LIST_OPERATIONS.some((code) => operations.has(code)))
      for (const code of LIST_OPERATIONS) operations.add(code);
  }
  const drivers = driversOf(generation, segments, uses);
  const relational = drivers.filter((driver): driver is SqlDriver => 'sql' in driver);
  const tables = new Map(relational.map(({ sql }) => [sql.table.code, sql]));
  const methods = extractionMethods(generation, methodUses, tables);
  const {
    cursors,
    declarations,
    statements,
    storage: ownCursors,
  } = sqlDeclarations(generation, relational, methods);
  const placed = new PlacedSql(generation, tables, statements);
  const entries = drivers.flatMap((driver) => entriesOf(generation, driver));
  const fields = new Map(
    drivers.flatMap((driver) =>
      driver.area.members.map(({ code }) => [code, fieldsOf(driver, code)] as const),
    ),
  );
  const all = <T>(read: (driver: Driver) => T[] | undefined): T[] =>
    drivers.flatMap((driver) => read(driver) ?? []);
  /** The first driver of each kind speaks for the others. */
  const kinds = [...groupBy(drivers, ({ statusFields }) => statusFields).values()].map(([first]) => first);
  const databases = [...groupBy(relational, ({ sql }) => sql.table.blockCode).values()].map(
    ([{ sql }]) => sql,
  );
  const connections = (write: typeof sqlConnect): GeneratedLine[] =>
    generation.options.on('CONNECT')
      ? databases.flatMap(({ table, source }) => write(generation, table.blockCode, true, source))
      : [];
  const references = entries.map(referenceOf);
  const remote = namedConnections(
    generation,
    relational.map(({ sql }) => sql),
  );
  const psb = psbScheduling(generation, drivers);
  reportGaps(generation, segments, relational);
  return {
    files: all(({ files }) => files),
    storage: [
      ...standard(generation)(
        ` 01  ${ACCESS_AREA}.`,
        `     05  ${ACCESS_STATUS} PICTURE XX VALUE SPACE.`,
        `     05  ${ACCESS_DETAIL} PICTURE X(10) VALUE SPACE.`,
        ...kinds.map(({ statusFields }) => statusFields),
      ),
      ...(relational.length > 0 ? communicationArea(generation, true) : []),
      ...remote.storage,
      ...psb.storage,
      ...all(({ storage }) => storage),
      ...ownCursors,
    ],
    cursors: [...cursors, ...placed.cursors],
    linkage: [...psb.linkage, ...all(({ linkage }) => linkage)],
    using: all(({ using }) => using),
    open: [...remote.open, ...psb.open, ...all(({ open }) => open)],
    close: [...all(({ close }) => close), ...psb.close],
    connect: connections(sqlConnect),
    disconnect: connections(sqlDisconnect),
    declarations,
    function80: (place = () => undefined, others = []) =>
      function80(
        generation,
        { entries, methods, failures: kinds.flatMap(({ failure }) => failure ?? []) },
        place,
        others,
      ),
    references,
    micropattern: placed.expand,
    has: (segment, operation) => references.includes(`${segment} ${operation}`),
    fields: (segment) => fields.get(segment) ?? [],
    keyMoves: (use) => keyMoves(use, fields.get(use.code) ?? []),
  };
}
