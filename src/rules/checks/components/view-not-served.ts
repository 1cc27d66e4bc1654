import type { Position, Scope } from '../../../design/model/index.js';
import { findServer } from '../../../design/components/server-interface.js';
import { allAccesses, components } from '../../accesses.js';
import { fault, type Fault, type Rule } from '../../rule.js';
import { listed } from '../../wording.js';

export default {
  name: 'view-not-served',
  severity: 'warning',
  summary: 'A Server call or a Folder asks a Business Component for a Logical View that it does not call.',
  *check(repository) {
    const servers = new Map(components(repository).map(({ component, byCode }) => [component, byCode]));
    const ask = (user: { code: string }, name: string, view: string, scope: Scope, at: Position): Fault[] => {
      const server = findServer(name, scope);
      const accesses = [...((server?.type === 'S' && servers.get(server)?.values()) || [])].flat();
      const views = accesses.filter(({ storage }) => storage === 'view');
      const served = views.flatMap(({ segment }) => segment?.code ?? []);
      // A component with a broken -CS line, or an absent View, has a finding of its own.
      const unsure =
        served.length === 0 || served.length < views.length || accesses.some(({ storage }) => !storage);
      if (unsure || served.includes(view) || !scope.find('segments', view)) return [];
      return [
        fault(
          user,
          view,
          at,
          `${user.code} asks ${name} for ${view}, but ${name} serves only ${listed(new Set(served))}. Call another View or another component.`,
        ),
      ];
    };
    for (const { component, head, segment, scope, storage } of allAccesses(repository)) {
      if (storage === 'call' && segment)
        yield* ask(component, head.externalName, segment.code, scope, head.at);
    }
    for (const folder of repository.design.folders) {
      for (const { server, view, at } of folder.nodes)
        yield* ask(folder, server, view, repository.scope(folder.library), at);
    }
  },
} satisfies Rule;
