import type { Paragraph } from '../../syntax/cobol/index.js';
import { SUBSYSTEM } from '../../generate/access/pactables.js';
import { UPDATES } from '../../generate/access/stored.js';
import { digits } from '../../generate/emit.js';
import { create, type Position, type SegmentCall } from '../../design/model/index.js';
import type { RecoveryContext } from '../context.js';
import { isUsers } from '../sql/found.js';
import { enterOptions } from '../sql/options.js';
import { sqlPlacements } from '../sql/placed.js';
import type { FoundAccess } from '../sql/segment.js';
import { describeStored } from './descriptions.js';
import { finishSql, hostStructures, labelledAccesses, sqlStorage } from './relational.js';
import { markSkeleton, ownParagraphs, ownRecords } from './skeleton.js';
import { storageOf, tableCodeOf } from './storages.js';
import type { Accessed, FoundSegment, FoundStorage, FoundUse, KeyLine, RecoveredAccesses } from './types.js';

export type * from './types.js';

const ENTRY = /^F80-([A-Z]\w{3})-(\w\w?)(?:-\w+)?$/;
const ORGANIZATION_NOTE = /^\*ORGANIZATION (\w) +(\w{4})$/;

/** The Segments that have entries in function 80, then those that only a comment names. */
function accessedSegments(context: RecoveryContext, named: Iterable<string>): Accessed[] {
  const segments = new Map<string, Map<string, Paragraph[]>>();
  for (const paragraph of context.program.paragraphs) {
    const [, code, operation] = ENTRY.exec(paragraph.name) ?? [];
    if (!code || !operation || operation === 'KO' || operation === 'FN') continue;
    const entries = segments.get(code) ?? new Map<string, Paragraph[]>();
    segments.set(code, entries.set(operation, [...(entries.get(operation) ?? []), paragraph]));
  }
  for (const code of named) if (!segments.has(code)) segments.set(code, new Map());
  return [...segments].map(([code, entries]) => ({ code, entries }));
}

function usualUse(operations: ReadonlySet<string>, previous: string): FoundUse {
  const writes = ['W', 'RW', 'D'].filter((operation) => operations.has(operation));
  const [update] =
    Object.entries(UPDATES).find(([, all]) => writes.every((one) => all.some((other) => other === one))) ??
    [];
  const listed = operations.has('P');
  const display = listed || operations.has('RA') ? 'A' : '';
  const read = !display && operations.has('R') ? 'L' : '';
  return {
    category: listed ? 'R' : '',
    reception: writes.length > 0 ? (update ?? 'T') : read,
    display,
    previous,
  };
}

/** The keys that the accesses show, in the order of the moves that load them and with any other field that is loaded. */
function loadedKeys(
  keys: KeyLine[],
  moves: FoundUse['moves'] = [],
  code: string,
  storage: FoundStorage,
): (KeyLine & { keySource: string })[] {
  const sources = new Map<string, string>();
  for (const { from, to } of moves) {
    const [, segment, key = ''] = /^(?:G-)?(\w{4})-(.{1,6})$/.exec(to) ?? [];
    const ours = segment === code || segment === `${code.slice(0, 2)}00`;
    if (ours && (!to.startsWith('G-') || key === SUBSYSTEM)) sources.set(key, from);
  }
  const covered = keys.every(({ key }) => sources.has(key));
  const known = keys.map(({ key }) => key);
  const names =
    covered &&
    (storage.organization === 'H' || sources.keys().next().value === known[0] || storage.organization === 'G')
      ? [...sources.keys()]
      : [...new Set([...known, ...sources.keys()])];
  return names.map((key) => ({
    key,
    ...keys.find((line) => line.key === key),
    keySource: sources.get(key) ?? '',
  }));
}

function callLines(
  at: Position,
  code: string,
  storage: FoundStorage,
  { moves, category, reception, display, previous, limitation }: FoundUse,
  operations: ReadonlySet<string>,
): SegmentCall[] {
  const operation =
    category === 'R' && operations.has('P')
      ? 'P'
      : reception in UPDATES
        ? 'RU'
        : reception || !display
          ? 'R'
          : 'RA';
  const keys = loadedKeys(storage.keysOf(operation), moves, code, storage);
  const bySecondary = storage.primary !== undefined && Boolean(keys[0]?.subschema);
  const declared = (storage.secondary ?? []).filter(([first]) => first?.key !== keys[0]?.key).flat();
  const all: Partial<SegmentCall>[] = [...(bySecondary ? (storage.primary ?? []) : []), ...keys, ...declared];
  const user = bySecondary ? (storage.primary?.length ?? 0) : 0;
  return (all.length > 0 ? all : [{}]).map((line, rank) =>
    create.segmentCall(at, {
      ...line,
      category,
      segment: code,
      number: digits(rank, 2),
      ...(rank === 0 && {
        organization: storage.organization,
        previous,
        ...storage.fields,
        ...(limitation && { limitation }),
      }),
      ...(rank === user && { reception, display }),
    }),
  );
}

/** Reads the physical layer of a Server, a Screen or a monitor, and puts its Segments and Blocks into the design. */
export function recoverAccesses(context: RecoveryContext): RecoveredAccesses {
  const hosts = hostStructures(context);
  const noted = new Map(
    context.lines.flatMap(({ text }) => {
      const [, organization, code] = (text.startsWith('*O') && ORGANIZATION_NOTE.exec(text)) || [];
      return organization && code ? [[code, organization] as const] : [];
    }),
  );
  const placed = new Set([...sqlPlacements(context).values()].map(({ call }) => call.segment));
  const generatedHosts = [...hosts].filter(([, { line }]) => !isUsers(context, line)).map(([code]) => code);
  const segments = new Map<string, FoundSegment>();
  const storages = new Map<string, FoundStorage>();
  const statements = new Map<string, FoundAccess[]>();
  const described = accessedSegments(context, [...noted.keys(), ...placed, ...generatedHosts]).flatMap(
    (accessed) => {
      const { code } = accessed;
      const description = describeStored(context, code, tableCodeOf(context, code));
      if (!description) return [];
      const { segment, conventional, unpadded, byUser } = description;
      const accesses = labelledAccesses(context, accessed);
      const relational = accesses.length > 0 || placed.has(code) || hosts.get(code)?.block;
      if (relational) statements.set(code, accesses);
      const storage = relational
        ? sqlStorage(context, segment, accesses, hosts.get(code))
        : (storageOf(context, accessed) ?? { organization: noted.get(code) ?? 'W', keysOf: () => [] });
      const descriptionType = unpadded
        ? '2'
        : conventional || (code.endsWith('00') && 'VWA'.includes(storage.organization))
          ? ''
          : '1';
      storage.fields = { descriptionType, ...(byUser && { limitation: 'P' }), ...storage.fields };
      const operations = new Set(accessed.entries.keys());
      storages.set(code, storage);
      segments.set(code, {
        code,
        at: segment.at,
        organization: storage.organization,
        operations,
        usual: usualUse(operations, storage.previous ?? ''),
      });
      return description.records;
    },
  );
  const paragraphs = ownParagraphs(context);
  const records = ownRecords(context, [...segments.keys()], described, paragraphs);
  markSkeleton(context, records, paragraphs);
  return {
    segments,
    owns: (entry) => records.has(entry),
    callLines: (code, use) => {
      const [found, storage] = [segments.get(code), storages.get(code)];
      return found && storage ? callLines(found.at, code, storage, use, found.operations) : [];
    },
    finish: (entity, methods = []) => {
      enterOptions(
        entity,
        [...storages.values()].flatMap(({ options }) => options ?? []),
      );
      finishSql(context, entity, statements, methods);
    },
  };
}
