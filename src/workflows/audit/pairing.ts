import {
  externalNameOf,
  groupBy,
  isProgram,
  type Generable,
  type Repository,
} from '../../design/model/index.js';
import type { Identity } from '../../recover/types.js';

/** Of several candidates, those that pass the test; all of them when none does. */
function preferring(candidates: Generable[], test: (entity: Generable) => boolean): Generable[] {
  const passing = candidates.filter(test);
  return passing.length > 0 ? passing : candidates;
}

/** The entities of an export that yield COBOL, by the names that their COBOL bears. */
export class Designs {
  /** A key names an entity across threads and runs. */
  readonly byKey = new Map<string, Generable>();
  private readonly keys = new Map<Generable, string>();
  private readonly byCode: Map<string, Generable[]>;
  private readonly byName: Map<string, Generable[]>;

  constructor(readonly repository: Repository) {
    const all = repository.generables();
    const nameOf = (entity: Generable): string =>
      `${isProgram(entity) ? 'program' : 'component'} ${entity.library} ${entity.code}`;
    for (const [name, namesakes] of groupBy(all, nameOf))
      for (const [rank, entity] of namesakes.entries()) this.keys.set(entity, `${name} ${rank}`);
    for (const entity of all) this.byKey.set(this.keyOf(entity), entity);
    this.byCode = groupBy(all, ({ code }) => code.toUpperCase());
    this.byName = groupBy(all, (entity) => externalNameOf(entity).toUpperCase());
  }

  keyOf(entity: Generable): string {
    return this.keys.get(entity) as string;
  }

  /**
   * By the Pacbase code of the constants, then by external name. The library settles a tie, then the external name.
   * Several remain when the export holds versions of one program that nothing in its constants tells apart.
   */
  candidates({ code, externalName, library }: Identity): Generable[] {
    const name = externalName.toUpperCase();
    const named = this.byCode.get(code.toUpperCase()) ?? this.byName.get(name) ?? [];
    if (named.length < 2) return named;
    const home = (entity: Generable): string => entity.constants?.library || entity.library;
    // A program that is generated from a library may be defined in one of its ancestors.
    const { lineage } = this.repository.scope(library);
    const nearest = lineage.find((ancestor) => named.some((entity) => home(entity) === ancestor));
    const inLibrary = preferring(named, (entity) => home(entity) === nearest);
    return preferring(inLibrary, (entity) => externalNameOf(entity).toUpperCase() === name);
  }

  pair(identity: Identity): Generable | undefined {
    return this.candidates(identity)[0];
  }
}
