import { kindOf } from '../../generate/index.js';
import { isProgram, type Component, type Generable, type Scope } from '../../design/model/index.js';
import type { ProgramResult } from '../../report/result.js';
import { resolveOptions } from '../../design/options/options.js';
import { resolveSegmentCalls } from '../../design/components/segment-calls.js';
import { findServer } from '../../design/components/server-interface.js';

function callsOf(component: Component, scope: Scope): string[] {
  const called = resolveSegmentCalls(component, scope)
    .filter(({ storage, head }) => storage === 'call' && head.externalName !== '')
    .map(({ head }) => findServer(head.externalName, scope)?.code ?? head.externalName);
  const dispatched = scope.repository.design.folders
    .filter(({ monitor }) => monitor === component.code)
    .flatMap(({ nodes }) => nodes.map(({ server }) => server));
  return [...new Set([...called, ...dispatched])].filter((code) => code !== '');
}

/** What a report says of a program's design. */
export function describeDesign(
  entity: Generable,
  scope: Scope,
): Pick<ProgramResult, 'code' | 'library' | 'kind' | 'options' | 'calls'> {
  const options = resolveOptions(entity, scope).list();
  const calls = isProgram(entity) ? [] : callsOf(entity, scope);
  return {
    code: entity.code,
    ...(entity.library !== '' && { library: entity.library }),
    kind: kindOf(entity),
    ...(options.length > 0 && {
      options: Object.fromEntries(options.map(({ name, ...option }) => [name, option])),
    }),
    ...(calls.length > 0 && { calls }),
  };
}
