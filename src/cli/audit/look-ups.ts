/** Notes what a job asks of the design, so that the cache knows which changes concern it. */
import {
  ENTITY_KINDS,
  Repository,
  type Design,
  type EntityKind,
  type EntityOf,
} from '../../design/model/index.js';

/** The names of look-ups: one entity, the members of a Data Structure, or a whole list. */
export const lookUp = {
  entity: (kind: EntityKind, code: string): string => `${kind} ${code}`,
  members: (kind: EntityKind, dataStructure: string): string => `${kind}<${dataStructure}`,
  list: (kind: EntityKind): string => kind,
};

/**
 * The design of another Repository, for one job. What the stages work out once for each Repository or Scope is worked
 * out again here, or a second user of a Segment would not be seen to need its Data Elements.
 */
export class WatchedRepository extends Repository {
  constructor(
    private readonly shared: Repository,
    readonly lookUps = new Set<string>(),
  ) {
    const design: Design = { ...shared.design };
    for (const kind of ENTITY_KINDS)
      Object.defineProperty(design, kind, {
        get: () => {
          lookUps.add(lookUp.list(kind));
          return shared.design[kind];
        },
      });
    super(design);
  }

  override all<K extends EntityKind>(kind: K, code: string): readonly EntityOf<K>[] {
    this.lookUps.add(lookUp.entity(kind, code));
    return this.shared.all(kind, code);
  }

  override codesUnder(kind: 'segments' | 'reports', dataStructure: string): readonly string[] {
    this.lookUps.add(lookUp.members(kind, dataStructure));
    return this.shared.codesUnder(kind, dataStructure);
  }
}
