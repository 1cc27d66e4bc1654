import type { Component } from '../../design/model/index.js';
import { resolveSegmentCalls } from '../../design/components/segment-calls.js';
import type { SelectedSegment } from '../../design/data/selection.js';
import { bufferLength, bufferSegments } from '../../design/components/server-interface.js';
import { physicalAccesses, type PhysicalAccesses } from '../access/index.js';
import { cannotGenerate } from '../emit.js';
import { hostOf, type Host } from '../online/platform.js';
import type { Generation } from '../types.js';
import { resolveDispatch, type Dispatch } from './components.js';
import { resolveWorkFile, type WorkFile } from './work-file.js';

/** All that the parts of a monitor's skeleton share. */
export interface MonitorPlan extends Dispatch {
  generation: Generation<Component>;
  host: Host;
  work: WorkFile | undefined;
  accesses: PhysicalAccesses;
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

export function planMonitor(generation: Generation<Component>): MonitorPlan {
  const { entity, scope, options } = generation;
  const work = resolveWorkFile(generation);
  // The -CS lines of a Server Dialog are meant for its Business Components.
  const own = resolveSegmentCalls(entity, scope).filter(
    ({ head, code }) => head.owner === entity.code && code !== work?.use.code,
  );
  const uses = work ? [...own, work.use] : own;
  // THREAD names no database: it asks for the file system of UNISYS 2200.
  const base = options.value('BASE').replace(/^THREAD$/, '');
  return {
    generation,
    host: hostOf(generation),
    work,
    accesses: physicalAccesses(generation, uses),
    base,
    relational: base !== '' || uses.some(({ storage }) => storage === 'sql'),
    buffer: serverBuffer(generation),
    ...resolveDispatch(generation),
  };
}
