import {
  calledInterface,
  findServer,
  readInterfaceNote,
  type ServerInterface,
} from '../../design/components/server-interface.js';
import {
  groupBy,
  sortedBy,
  type Component,
  type Entity,
  type Folder,
  type FolderNode,
  type Repository,
} from '../../design/model/index.js';
import { ResolvedOptions, resolveOptions, targetOf } from '../../design/options/options.js';
import { cannotGenerate, notGenerated, type Source } from '../emit.js';
import type { Generation } from '../types.js';
import { notedErrorTexts, resolveErrorTexts, type ErrorTexts } from './error-texts.js';

/** A component that a monitor calls. */
export interface Dispatched {
  server: ServerInterface;
  callType: string;
  source: Source;
  errorTexts: ErrorTexts | undefined;
}

/** The start of an interface for a component of which only a call is known. */
export const UNKNOWN_INTERFACE: Readonly<ServerInterface> = {
  code: '',
  externalName: '',
  callType: 'CALL',
  userBuffer: 0,
  serverBuffer: 0,
  rows: 0,
  data: 0,
  presence: 0,
  dataErrors: 0,
  accessErrors: 0,
  declaredLength: 0,
};

export interface Dispatch {
  /** The Views of the monitor's Folders, each with the code of its component. */
  nodes: { folder: Folder; node: FolderNode; server: string }[];
  components: Dispatched[];
}

const attachments = new WeakMap<Repository, Map<Component | undefined, { holder: Folder | Component }[]>>();

/** By monitor: the Folders that name it, and the components that do with LOCATION or MONSER. */
function attachedTo(monitor: Component, repository: Repository): (Folder | Component)[] {
  let known = attachments.get(repository);
  if (!known) {
    const { folders, components } = repository.design;
    const servers = components.filter(
      (component) => component.code.length > 2 && targetOf(component) === 'server',
    );
    const links = [...folders, ...servers].flatMap((holder) => {
      const scope = repository.scope(holder.library);
      const options = resolveOptions(holder, scope);
      const names = new Set([
        'nodes' in holder ? holder.monitor : options.value('MONSER'),
        options.value('LOCATION').split('-')[0] ?? '',
      ]);
      return [...names].map((name) => ({ holder, monitor: findServer(name, scope) }));
    });
    attachments.set(repository, (known = groupBy(links, (link) => link.monitor)));
  }
  return sortedBy([...new Set(known.get(monitor)?.map(({ holder }) => holder))], ({ code }) => code);
}

const sourceIn = ({ code }: Entity, { at }: Source): Source => ({ at, owner: code });

/** The call type is the monitor's CALLSPG, else its CALLTYPE, else that of the Folder, else that of the component. */
export function resolveDispatch(generation: Generation<Component>): Dispatch {
  const { entity, scope, options } = generation;
  const components = new Map<string, Dispatched>();
  const add = (name: string, source: Source, folder?: ResolvedOptions): string => {
    const server = calledInterface(name, entity, scope);
    if (!server)
      cannotGenerate(
        generation,
        source.at,
        name,
        `Server ${name || '(none)'} is not in the design, so the area that calls it is unknown.`,
      );
    else if (!components.has(server.code)) {
      const callType =
        (options.get('CALLSPG') ?? options.get('CALLTYPE'))?.value ??
        folder?.get('CALLTYPE')?.value ??
        server.callType;
      const defined = findServer(name, scope);
      const own = defined && resolveOptions(defined, scope.repository.scope(defined.library));
      const errorTexts =
        notedErrorTexts(entity, server.code) ??
        resolveErrorTexts(
          generation,
          server,
          [folder, own].flatMap((holder) => holder ?? []),
        );
      components.set(server.code, { server, callType, source, errorTexts });
    }
    return server?.code ?? name;
  };
  const holders = attachedTo(scope.find('components', entity.code) ?? entity, scope.repository);
  const nodes = holders.flatMap((folder) => {
    if (!('nodes' in folder)) return [];
    for (const { at, macro } of folder.macroCalls.filter(({ continuation }) => !continuation)) {
      const message = `Folder ${folder.code} calls Macro ${macro}. Its lines are for the Folder's own program, which repac does not generate, and ${entity.code} serves the Folder without them. Move what is needed to the monitor.`;
      notGenerated(generation, at, macro, message);
    }
    const folderOptions = resolveOptions(folder, scope);
    return sortedBy(folder.nodes, ({ number }) => number).map((node) => ({
      folder,
      node,
      server: add(node.server, sourceIn(folder, node), folderOptions),
    }));
  });
  for (const holder of holders) if (!('nodes' in holder)) add(holder.code, sourceIn(holder, holder));
  for (const line of entity.general) {
    const note = line.kind === 'G' && readInterfaceNote(line.text);
    if (note) add(note.code, line);
  }
  return { nodes, components: sortedBy([...components.values()], ({ server }) => server.code) };
}

/** The call type of a monitor that has no component of its own, and calls the one that a message names. */
export function namedCallType({ options }: Generation): string {
  return options.get('CALLSPG')?.value ?? options.value('CALLTYPE');
}
