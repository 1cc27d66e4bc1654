import {
  externalNameOf,
  isProgram,
  type Component,
  type Generable,
  type Repository,
} from '../design/model/index.js';
import { targetOf } from '../design/options/options.js';
import { generateBatch } from './batch/index.js';
import { startGeneration } from './generation.js';
import { withKeptText } from './kept/index.js';
import { generateMonitor } from './monitor/index.js';
import { reportLackingOptions } from './online/gaps.js';
import { layOut } from './print/layout.js';
import { generateScreen } from './screen/index.js';
import { generateServer } from './server/index.js';
import type { GenerateOptions, GeneratedLine, GeneratedProgram, Generation, ProgramKind } from './types.js';

export type * from './types.js';
export { printProgram } from './print/print.js';

export function kindOf(entity: Generable): ProgramKind {
  if (isProgram(entity)) return 'batch';
  const target = targetOf(entity);
  return target === 'server' || target === 'monitor' ? target : 'screen';
}

const ONLINE_SKELETONS: Record<string, (generation: Generation<Component>) => GeneratedLine[]> = {
  server: generateServer,
  screen: generateScreen,
  monitor: generateMonitor,
};

/** Generates one Program, Screen, Server or monitor from the design alone. */
export function generateProgram(
  entity: Generable,
  repository: Repository,
  options: GenerateOptions = {},
): GeneratedProgram {
  const generation = startGeneration(entity, repository, options);
  const kind = kindOf(entity);
  reportLackingOptions(generation);
  const native = isProgram(entity)
    ? generateBatch({ ...generation, entity })
    : (ONLINE_SKELETONS[kind]?.({ ...generation, entity }) ?? []);
  return {
    code: entity.code,
    externalName: externalNameOf(entity),
    kind,
    profile: generation.profile,
    lines: withKeptText(generation, layOut(generation, native)),
    findings: generation.findings,
  };
}
