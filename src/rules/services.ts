import type { Component, Repository, Scope } from '../design/model/index.js';
import {
  isBusinessComponent,
  inactiveMessage,
  repositoryCode,
  servicesOf,
  type InactiveService,
  type ServiceKind,
  type Services,
} from '../design/components/services.js';
import { fault, shared, type Fault } from './rule.js';

/** The services and methods of every Business Component, those of variant N included. */
export const allServices = shared((repository): (Services & { component: Component; scope: Scope })[] =>
  repository.design.components
    .filter((component) => component.code.length > 2 && isBusinessComponent(component))
    .map((component) => {
      const scope = repository.scope(component.library);
      return { component, scope, ...servicesOf(component, scope) };
    }),
);

/** The extraction methods that the components call or name, as the Segment's code and the name in upper case. */
export function usedMethods(repository: Repository): { segment: string; name: string; called: boolean }[] {
  return allServices(repository).flatMap(({ component, scope, active, legacy }) =>
    [...active, ...legacy]
      .filter(({ kind }) => kind === 'method')
      .map((use) => ({
        segment: repositoryCode(use.segment, component, scope),
        name: use.name.toUpperCase(),
        called: 'call' in use,
      })),
  );
}

function inactiveFault(component: Component, inactive: InactiveService): Fault {
  const { name, at, forms, repair } = inactive;
  const macro = forms[0]?.lines[0]?.call?.macro;
  return fault(component, name, at, inactiveMessage(component.code, inactive, repair, macro));
}

export function inactiveFaults(all: ReturnType<typeof allServices>, kind: ServiceKind): Fault[] {
  return all.flatMap(({ component, inactive }) =>
    inactive.filter((one) => one.kind === kind).map((one) => inactiveFault(component, one)),
  );
}
