import type { Generable, Scope } from '../../design/model/index.js';
import {
  isBusinessComponent,
  repairText,
  servicesOf,
  type LegacyService,
} from '../../design/components/services.js';
import { keyOf, patched } from './own-lines.js';
import type { Change } from './types.js';

/** Gives each legacy user service and extraction method its protected Macro call. A shared Macro is left as it is. */
export function repairServices(entity: Generable, scope: Scope): { entity: Generable; changes: Change[] } {
  if (!isBusinessComponent(entity)) return { entity, changes: [] };
  const { inactive } = servicesOf(entity, scope);
  if (inactive.length === 0) return { entity, changes: [] };
  const called = {
    ...entity,
    macroCalls: [...entity.macroCalls, ...inactive.flatMap(({ repair }) => repair)],
  };

  // A call yields the title of its code, so the component's own title and annotations there have had their day.
  const codeOf = (service: Pick<LegacyService, 'function' | 'subfunction'>): string =>
    service.function + service.subfunction;
  const titled = new Set(servicesOf(called, scope).active.map(codeOf));
  const remove = inactive
    .flatMap(({ forms }) => forms.filter((form) => titled.has(codeOf(form))))
    .flatMap(({ lines }) =>
      lines.filter(({ owner, operator }) => owner === entity.code && (operator === 'N' || operator === '*')),
    )
    .map((line) => keyOf('procedure', line));

  const changes = inactive.map(({ kind, name, at, repair }): Change => {
    const what = kind === 'service' ? 'User service' : 'Extraction method';
    const message = `${what} ${name} runs again, through these -CP lines:\n${repairText(repair)}`;
    return {
      kind: kind === 'service' ? 'user-service' : 'extraction-method',
      entity: entity.code,
      subject: name,
      ...at,
      message,
    };
  });
  return { entity: patched(called, [{ kind: 'procedure', put: [], remove }]), changes };
}
