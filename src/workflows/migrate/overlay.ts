import { Repository, type EntityKind, type EntityOf } from '../../design/model/index.js';
import type { Version } from './types.js';

/** Names an entity among those that a program reads. The Segments or Reports of a Data Structure go by its code. */
export const useOf = (kind: EntityKind, code: string): string => `${kind} ${code}`;

/** A design with some entities replaced or added. It costs nothing to make, however large the design is. */
export class Overlay extends Repository {
  /** All that has been looked up so far. */
  readonly uses = new Set<string>();
  private readonly replaced: Map<string, Version>;

  constructor(
    private readonly base: Repository,
    private readonly versions: readonly Version[] = [],
  ) {
    super(base.design);
    this.replaced = new Map(versions.map((version) => [useOf(version.kind, version.entity.code), version]));
  }

  override all<K extends EntityKind>(kind: K, code: string): readonly EntityOf<K>[] {
    const use = useOf(kind, code);
    this.uses.add(use);
    const version = this.replaced.get(use);
    return version ? [version.entity as EntityOf<K>] : this.base.all(kind, code);
  }

  override codesUnder(kind: 'segments' | 'reports', dataStructure: string): readonly string[] {
    this.uses.add(useOf(kind, dataStructure));
    const added = this.versions.filter(
      (version) => version.kind === kind && version.entity.code.startsWith(dataStructure),
    );
    return [
      ...new Set([...this.base.codesUnder(kind, dataStructure), ...added.map(({ entity }) => entity.code)]),
    ];
  }
}
