import { isSecondaryKey, type SegmentUse } from '../../design/components/segment-calls.js';
import { platformOf, targetOf } from '../../design/options/options.js';
import { notGenerated } from '../emit.js';
import { UPDATES } from '../names/access.js';
import type { Generation } from '../types.js';
import type { SqlDriver } from './relational.js';
import { isLeftOut, useFor, type Stored } from './stored.js';

/** What repac does not write for an organization, on the platform and in the kind of program at hand. */
function organizationGap(
  { entity, scope, options }: Generation,
  { organization }: SegmentUse,
): string | undefined {
  const platform = platformOf(entity, scope);
  const inServer = targetOf(entity) === 'server';
  if (organization === '7') return 'is a TURBO IMAGE Segment. repac describes it and writes no access to it';
  if (organization === 'A' && !inServer)
    return 'is an ADABAS Segment. repac describes it and writes neither the control block nor the buffers';
  if (organization !== 'D') return undefined;
  if (platform && platform !== 'CICS' && platform !== 'IMS')
    return `is a DL/1 Segment, and repac has the DL/1 calls of IMS and CICS only, not those of ${platform}`;
  return inServer && platform === 'CICS' && options.value('CALLTYPE') === 'LINK'
    ? 'is a DL/1 Segment, and a Server that CICS links to gets no PCB. repac does not schedule its PSB'
    : undefined;
}

/** The keys that decide which record an access reaches. */
function keysOf({ storage, keys }: SegmentUse): string {
  const deciding = storage === 'sql' ? keys : keys.filter(isSecondaryKey);
  return deciding
    .map(({ key }) => key)
    .sort()
    .join(', ');
}

/** Function 80 has one entry of each kind for a Segment, so two categories cannot read it by different keys. */
function reportKeyClashes(generation: Generation, stored: Stored, codes: ReadonlySet<string>): void {
  for (const use of stored.uses.filter(({ limitation }) => limitation === '')) {
    const makesList = use.category === 'R' && !codes.has(use.previous);
    const entries = [
      use.reception && 'R',
      use.reception in UPDATES && 'RU',
      use.display && !makesList && 'RA',
    ];
    const other = entries
      .flatMap((entry) => (entry ? useFor(stored, entry) : []))
      .find((decisive) => keysOf(decisive) !== keysOf(use));
    if (other)
      notGenerated(
        generation,
        use.head.at,
        use.code,
        `${use.code} has other keys here than on line ${other.head.at.line}, and its access goes by those of that line. Call the Segment under a second code.`,
      );
  }
}

/** Says which field values of the -CS lines do not shape the physical accesses as they should. */
export function reportGaps(
  generation: Generation,
  segments: readonly Stored[],
  relational: readonly SqlDriver[],
): void {
  const codes = new Set(segments.map(({ code }) => code));
  for (const stored of segments.filter((one) => !isLeftOut(one))) {
    const [use] = stored.uses;
    const gap = organizationGap(generation, use);
    if (gap)
      notGenerated(
        generation,
        use.head.at,
        use.code,
        `${use.code} ${gap}. Check that part of the program by hand.`,
      );
    const large = stored.uses.flatMap(({ keys }) => keys).find(({ controlBreak }) => controlBreak === 'R');
    if (large)
      notGenerated(
        generation,
        large.at,
        use.code,
        `${large.key} of ${use.code} has control break R. repac has no separate request for a large read, so every list of ${use.code} runs over all the values of that key.`,
      );
    if (use.storage === 'sql' || use.storage === 'indexed') reportKeyClashes(generation, stored, codes);
  }
  const first = relational[0]?.sql.table;
  for (const { table, source } of relational.map(({ sql }) => sql))
    if (first && table.dialect.duplicate.join() !== first.dialect.duplicate.join())
      notGenerated(
        generation,
        source.at,
        table.code,
        `${table.code} is in a database of type ${table.dialect.name}, and the program tests the SQLCODE values of ${first.dialect.name}, as for ${first.code}. A duplicate key in ${table.code} is answered as a failure.`,
      );
}
