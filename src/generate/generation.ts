import {
  DEFAULT_PROFILE,
  DEFAULT_SETTINGS,
  MAX_LIBRARY_DEPTH,
  type Generable,
  type Profile,
  type Repository,
} from '../design/model/index.js';
import { MAX_MACRO_LINES, expandMacros } from '../design/macros/macros.js';
import { resolveOptions } from '../design/options/options.js';
import { declaredProfile } from '../design/options/profile.js';
import { cannotGenerate } from './emit.js';
import type { GenerateOptions, Generation } from './types.js';

/** Resolves all that a skeleton needs to know of a program. */
export function startGeneration<E extends Generable>(
  entity: E,
  repository: Repository,
  options: GenerateOptions = {},
): Generation<E> {
  const scope = repository.scope(entity.library);
  const resolved = resolveOptions(entity, scope);
  const formatted: Partial<Profile> = resolved.on('FOR') ? { layout: 'formatted' } : {};
  const generation: Generation<E> = {
    entity,
    scope,
    profile: {
      ...DEFAULT_PROFILE,
      ...options.fallbackProfile,
      ...formatted,
      ...declaredProfile(entity, scope),
      ...options.profile,
    },
    settings: options.settings ?? DEFAULT_SETTINGS,
    options: resolved,
    expansion: expandMacros(entity, scope),
    findings: [],
  };
  const { missing, unset, overflow } = generation.expansion;
  for (const { at, macro } of missing)
    cannotGenerate(generation, at, macro, `Macro ${macro} is not in the design.`);
  for (const { call, parameter } of unset)
    cannotGenerate(
      generation,
      call.at,
      call.macro,
      `Macro ${call.macro} uses $${parameter}, and this call gives it no value.`,
    );
  if (overflow)
    cannotGenerate(
      generation,
      overflow.at,
      overflow.macro,
      `Macros bring more than ${MAX_MACRO_LINES} lines into this program.`,
    );
  if (scope.lineage.length >= MAX_LIBRARY_DEPTH)
    cannotGenerate(
      generation,
      entity.at,
      entity.library,
      `Library ${entity.library} has ${MAX_LIBRARY_DEPTH - 1} ancestors or more, and repac follows no further.`,
    );
  return generation;
}
