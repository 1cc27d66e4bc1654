import {
  ENTITY_KINDS,
  type Entity,
  type EntityKind,
  type EntityOf,
  externalNameOf,
  type Repository,
} from '../../design/model/index.js';
import { targetOfType } from '../../design/options/options.js';
import { codeUses } from './code-uses.js';
import { blockUses, elementUses, folderUses, generalUses, reportUses, segmentUses } from './data-uses.js';
import { type Effect, keyOf, type Reference, References } from './references.js';
import type { AffectedProgram, EntityInfo, Kind, Step } from './types.js';

export interface Node {
  info: EntityInfo;
  /** Set when the entity yields COBOL. */
  program: AffectedProgram | undefined;
  uses: Use[];
}

/** A record of `user` that names the node which holds this. */
export interface Use {
  user: Node;
  step: Step;
  effect: Effect;
}

interface Treatment<E> {
  /** `entity` is undefined when no input defines it. */
  kind: (entity: E | undefined, repository: Repository) => Kind;
  uses?: (entity: E, references: References) => void;
}

const TREATMENTS: { [K in EntityKind]?: Treatment<EntityOf<K>> } = {
  elements: { kind: () => 'data-element', uses: elementUses },
  dataStructures: { kind: () => 'data-structure' },
  segments: {
    kind: (segment, repository) =>
      segment &&
      repository.scope(segment.library).find('dataStructures', segment.code.slice(0, 2))?.type === 'V'
        ? 'logical-view'
        : 'segment',
    uses: segmentUses,
  },
  blocks: { kind: () => 'block', uses: blockUses },
  reports: { kind: () => 'report', uses: reportUses },
  inputAids: { kind: () => 'input-aid' },
  programs: { kind: (program) => (program && program.kind !== 'M' ? 'program' : 'macro'), uses: codeUses },
  components: {
    kind(component) {
      if (!component) return 'server';
      if (component.code.length <= 2) return 'dialog';
      return ['screen', 'client'].includes(targetOfType(component.type)) ? 'screen' : 'server';
    },
    uses: codeUses,
  },
  folders: { kind: () => 'folder', uses: folderUses },
};

/**
 * Every entity with what uses it. To keep a large estate small, a user's first record of each effect stands for
 * the others, except where they name `detailed`.
 */
export function useGraph(repository: Repository, detailed: string): Node[] {
  const nodes = new Map<Entity | string, Node>();
  const generables = new Map<Entity, string>(
    repository.generables().map((entity) => [entity, externalNameOf(entity)]),
  );
  const treatmentOf = (kind: EntityKind): Treatment<Entity> | undefined =>
    TREATMENTS[kind] as Treatment<Entity> | undefined;

  function nodeOf({ kind, code, target }: Pick<Reference, 'kind' | 'code' | 'target'>): Node {
    const key = target ?? `${kind} ${code}`;
    let node = nodes.get(key);
    if (node) return node;
    const { name = '', library = '', at = null } = target ?? {};
    const externalName = target && generables.get(target);
    node = {
      info: {
        kind: treatmentOf(kind)?.kind(target, repository) ?? 'program',
        code,
        name,
        library,
        definition: at,
      },
      program: externalName ? { name: externalName, code, library } : undefined,
      uses: [],
    };
    nodes.set(key, node);
    return node;
  }

  for (const kind of ENTITY_KINDS) {
    const treatment = treatmentOf(kind);
    if (!treatment) continue;
    for (const entity of repository.design[kind]) {
      const user = nodeOf({ kind, code: entity.code, target: entity });
      const references = new References(repository.scope(entity.library));
      treatment.uses?.(entity, references);
      generalUses(entity, references);
      const seen = new Set<string>();
      for (const reference of references.found) {
        const { code, via, at, effect } = reference;
        const key = keyOf(reference) + (code === detailed ? ` ${at.file}:${at.line}` : '');
        if (reference.target === entity || seen.has(key)) continue;
        seen.add(key);
        const step = { entity: entity.code, uses: code, via, file: at.file, line: at.line };
        const others = user.program ? [] : laterVersions(reference, entity, repository);
        for (const target of [reference.target, ...others])
          nodeOf({ ...reference, target }).uses.push({ user, step, effect });
      }
    }
  }
  return [...nodes.values()];
}

/** A Segment or a Macro is also used from the libraries below its own, and there it calls their version of a Segment. */
function laterVersions({ kind, code, target }: Reference, user: Entity, repository: Repository): Entity[] {
  if (kind !== 'segments') return [];
  return repository
    .all(kind, code)
    .filter(
      (version) => version !== target && repository.scope(version.library).lineage.includes(user.library),
    );
}
