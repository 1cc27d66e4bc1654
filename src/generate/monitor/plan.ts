import { resolveSegmentCalls } from '../../design/components/segment-calls.js';
import { bufferLength, bufferSegments } from '../../design/components/server-interface.js';
import type { SelectedSegment } from '../../design/data/selection.js';
import type { Component, Segment } from '../../design/model/index.js';
import { physicalAccesses, type PhysicalAccesses } from '../access/index.js';
import { cannotGenerate, notGenerated } from '../emit.js';
import type { Host } from '../names/monitor.js';
import { hostOf, reportOtherPlatform } from '../online/platform.js';
import type { Generation } from '../types.js';
import { resolveDispatch, type Dispatch } from './components.js';
import { resolveWorkFile, type WorkFile } from './work-file.js';

/** The value of BASE that names no database. */
export const FILE_SYSTEM = 'THREAD';

/** All that the parts of a monitor's skeleton share. */
export interface MonitorPlan extends Dispatch {
  generation: Generation<Component>;
  host: Host;
  work: WorkFile | undefined;
  accesses: PhysicalAccesses;
  /** The Segments of its -CS lines and of its work file. */
  segments: Segment[];
  /** The Block that BASE names, or ''. */
  base: string;
  /** Whether the program issues SQL, for its base or for its work file. */
  relational: boolean;
  buffer: { code: string; selected: SelectedSegment[]; length: number } | undefined;
}

function serverBuffer(generation: Generation): MonitorPlan['buffer'] {
  const { options, scope, entity } = generation;
  const code = options.value('SERVBUFF');
  const { selected, missing } = bufferSegments(code, [], scope);
  for (const segment of missing)
    cannotGenerate(
      generation,
      options.at('SERVBUFF') ?? entity.at,
      segment,
      `Segment ${segment} is not in the design.`,
    );
  return selected.length > 0 ? { code, selected, length: bufferLength(selected, scope) } : undefined;
}

function reportGaps(generation: Generation<Component>): void {
  const { entity, options } = generation;
  reportOtherPlatform(generation);
  if (entity.type === 'MC') {
    const message = `${entity.code} is a client monitor, which branches to the Screens of a Dialog. repac has no such skeleton, and writes a monitor that calls Business Components.`;
    notGenerated(generation, entity.at, entity.type, message);
  }
  if (options.value('BASE') === FILE_SYSTEM) {
    const message = `BASE=${FILE_SYSTEM} asks for the SFS file system of UNISYS 2200. repac writes no code for it, so ${entity.code} neither starts nor ends a thread.`;
    notGenerated(generation, options.at('BASE') ?? entity.at, 'BASE', message);
  }
}

export function planMonitor(generation: Generation<Component>): MonitorPlan {
  const { entity, scope, options } = generation;
  const work = resolveWorkFile(generation);
  // The -CS lines of a Server Dialog are meant for its Business Components.
  const own = resolveSegmentCalls(entity, scope).filter(
    ({ head, code }) => head.owner === entity.code && code !== work?.use.code,
  );
  const uses = work ? [...own, work.use] : own;
  const base = options.value('BASE') === FILE_SYSTEM ? '' : options.value('BASE');
  reportGaps(generation);
  return {
    generation,
    host: hostOf(generation),
    work,
    accesses: physicalAccesses(generation, uses),
    segments: uses.flatMap(({ segment }) => segment ?? []),
    base,
    relational: base !== '' || uses.some(({ storage }) => storage === 'sql'),
    buffer: serverBuffer(generation),
    ...resolveDispatch(generation),
  };
}
