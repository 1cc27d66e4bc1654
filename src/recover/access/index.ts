import type { Paragraph } from '../../syntax/cobol/index.js';
import { ORGANIZATION_COMMENT, entryOfLabel } from '../../generate/names/access.js';
import { callerNames } from '../../generate/names/server-area.js';
import { sortedBy } from '../../design/model/index.js';
import { targetOf } from '../../design/options/options.js';
import type { RecoveryContext } from '../context.js';
import { isUsers } from '../sql/found.js';
import { enterOptions } from '../sql/options.js';
import { sqlPlacements } from '../sql/placed.js';
import type { FoundAccess } from '../sql/segment.js';
import { BlockFinder, hostComments } from './blocks.js';
import { callLines, receptionFor } from './call-lines.js';
import { describeStored, type Described } from './descriptions.js';
import { declareMethods, finishSql, labelledAccesses, sqlStorage } from './relational.js';
import { markSkeleton, ownParagraphs, ownRecords } from './skeleton.js';
import { storageOf, tableCodeOf } from './storages.js';
import type { Accessed, FoundSegment, FoundStorage, FoundUse, RecoveredAccesses } from './types.js';

export type * from './types.js';

/** The Segments that have entries in function 80, and those that are known otherwise. The Views of calls are none. */
function accessedSegments(context: RecoveryContext, named: readonly string[]): Accessed[] {
  const segments = new Map<string, Map<string, Paragraph[]>>();
  for (const paragraph of context.program.paragraphs) {
    const entry = entryOfLabel(paragraph.name);
    if (!entry) continue;
    const entries = segments.get(entry.segment) ?? new Map<string, Paragraph[]>();
    segments.set(entry.segment, entries.set(entry.code, [...(entries.get(entry.code) ?? []), paragraph]));
  }
  for (const code of sortedBy(named, String)) if (!segments.has(code)) segments.set(code, new Map());
  return [...segments].flatMap(([code, entries]) =>
    context.entry(callerNames(code).area) ? [] : { code, entries },
  );
}

/** The organizations that the comments of a Screen give to the Segments which it only describes. */
function commentedOrganizations({ lines }: RecoveryContext): Map<string, string> {
  return new Map(
    lines.flatMap(({ text }) => {
      if (!text.startsWith(`${ORGANIZATION_COMMENT} `)) return [];
      const [, organization = '', code = '', more] = text.split(' ').filter(Boolean);
      return organization.length === 1 && code.length === 4 && !more ? [[code, organization] as const] : [];
    }),
  );
}

function usualUse(operations: ReadonlySet<string>, previous: string): FoundUse {
  const listed = operations.has('P');
  const display = listed || operations.has('RA') ? 'A' : '';
  const read = !display && operations.has('R') ? 'L' : '';
  return { category: listed ? 'R' : '', reception: receptionFor([...operations]) || read, display, previous };
}

function descriptionTypeOf(
  code: string,
  { unpadded, conventional }: Described,
  organization: string,
): string {
  if (unpadded) return '2';
  return conventional || (code.endsWith('00') && 'VWA'.includes(organization)) ? '' : '1';
}

/**
 * Reads the physical layer of a Server, a Screen or a monitor, and puts its Segments and Blocks into the design.
 * `known` names Segments that the skeleton uses, and that may have no entry in function 80.
 */
export function recoverAccesses(context: RecoveryContext, known: readonly string[] = []): RecoveredAccesses {
  const hosts = hostComments(context);
  const commented = commentedOrganizations(context);
  const placed = new Set([...sqlPlacements(context).values()].map(({ call }) => call.segment));
  const generatedHosts = [...hosts].filter(([, { line }]) => !isUsers(context, line)).map(([code]) => code);
  const blocks = new BlockFinder(context);
  const segments = new Map<string, FoundSegment>();
  const storages = new Map<string, FoundStorage>();
  const statements = new Map<string, FoundAccess[]>();
  const named = [...known, ...commented.keys(), ...placed, ...generatedHosts];
  const described = accessedSegments(context, named).flatMap((accessed) => {
    const { code } = accessed;
    const description = describeStored(context, code, tableCodeOf(context, code));
    if (!description) return [];
    const { segment } = description;
    const accesses = labelledAccesses(context, accessed);
    const relational = accesses.length > 0 || placed.has(code) || hosts.get(code)?.block;
    if (relational) statements.set(code, accesses);
    const storage = relational
      ? sqlStorage(context, segment, accesses, (database) =>
          blocks.next(hosts.get(code), database, segment.at),
        )
      : (storageOf(context, accessed) ?? { organization: commented.get(code) ?? 'W', keysOf: () => [] });
    storage.fields = {
      descriptionType: descriptionTypeOf(code, description, storage.organization),
      ...storage.fields,
    };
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
  });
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
      const inScreen = targetOf(entity) === 'screen';
      for (const { options = [], screenOptions = [] } of storages.values())
        enterOptions(entity, inScreen ? [...options, ...screenOptions] : options);
      finishSql(context, entity, statements, methods);
      declareMethods(context, methods);
    },
  };
}
