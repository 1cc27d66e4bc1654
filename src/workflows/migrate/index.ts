import { causeOf } from '../audit/failure.js';
import { programName } from '../audit/names.js';
import { Designs } from '../audit/pairing.js';
import { isCloser, regenerate, regenerateRecovered } from '../audit/regenerate.js';
import { parseProgram } from '../../syntax/cobol/index.js';
import {
  DEFAULT_SETTINGS,
  Repository,
  type Design,
  type Generable,
  type ProfileLine,
  type Settings,
} from '../../design/model/index.js';
import { identify, recoverProgram, type Recovery } from '../../recover/index.js';
import { combine } from './combine.js';
import { sets, withProfile } from './profile.js';
import { Reconciler, conflictOf, driftIn, skeletonChanges, type Reconciliation } from './reconcile.js';
import { retarget } from './retarget.js';
import type { Change, Conflict, MigrateOptions, Migration, Production } from './types.js';

export type * from './types.js';

function withEntities(design: Design, versions: ReadonlyMap<Generable, Generable>): Design {
  const latest = <E extends Generable>(entity: E): E => (versions.get(entity) ?? entity) as E;
  return { ...design, programs: design.programs.map(latest), components: design.components.map(latest) };
}

/** Takes `target=pacbase` off a Library or a Dialog, whose programs would inherit it. */
function forRpp<E extends { profile: ProfileLine[] }>(entity: E): E {
  const profile = entity.profile.filter(
    (line) => !sets(line, 'target') || line.value.toLowerCase() === 'rpp',
  );
  return { ...entity, profile };
}

/** Takes in production one program at a time, and keeps none of its lines but those of conflicts. */
class Migrator {
  private readonly designs: Designs;
  private readonly reconciled = new Map<Generable, Generable>();
  private readonly firstFiles = new Map<Generable, string>();
  private readonly recoveries: Recovery[] = [];
  private readonly changes: Change[] = [];
  private readonly conflicts: Conflict[] = [];
  private readonly skipped: Migration['skipped'] = [];

  constructor(
    private readonly repository: Repository,
    private readonly settings: Settings,
  ) {
    this.designs = new Designs(repository);
  }

  add(production: Production): void {
    const { file, lines } = production;
    const name = programName(file, lines);
    const refuse = (reason: string): void =>
      void this.conflicts.push({
        entity: name,
        file,
        line: lines[0]?.number ?? 1,
        reason,
        cobol: [],
        generated: [],
      });
    try {
      const identity = identify(lines, this.settings);
      const versions = this.designs
        .candidates(identity ?? { code: '', externalName: name, library: '' })
        .map((entity) => ({ entity, ...regenerate(lines, entity, this.repository, this.settings) }));
      if (versions.length === 0)
        return identity ? this.recover(production) : void this.skipped.push({ name, file });
      const closest = versions.reduce((best, other) => (isCloser(other, best) ? other : best));
      const drifting = driftIn(closest.comparison).reduce((sum, { generated }) => sum + generated.length, 0);
      if (!identity && drifting * 2 > closest.generated.lines.length)
        return refuse('The export has a design of this name, but this COBOL was not generated from it.');
      if (this.reconciled.has(closest.entity)) return this.addCopy(production, closest.entity);
      const result = new Reconciler(production, this.repository, this.settings).reconcile(
        closest.entity,
        closest,
      );
      this.reconciled.set(closest.entity, this.take(result));
      this.firstFiles.set(closest.entity, file);
    } catch (error) {
      refuse(`Nothing of this COBOL is in the design. ${causeOf(error)}`);
    }
  }

  finish(): Migration {
    const { settings, changes, conflicts, skipped } = this;
    const whole = combine(withEntities(this.repository.design, this.reconciled), this.recoveries, settings);
    const repository = new Repository(whole);
    const retargeted = repository
      .generables()
      .map((entity) => [entity, this.take(retarget(entity, repository, settings))] as const);
    const design = withEntities(whole, new Map(retargeted));
    const [libraries, components] = [design.libraries.map(forRpp), design.components.map(forRpp)];
    return { design: { ...design, libraries, components }, changes, conflicts, skipped };
  }

  private take({ entity, changes, conflicts }: Reconciliation): Generable {
    for (const change of changes) this.changes.push(change);
    for (const conflict of conflicts) this.conflicts.push(conflict);
    return entity;
  }

  /** One design cannot follow two versions of a program. */
  private addCopy({ file, lines }: Production, entity: Generable): void {
    const { comparison } = regenerate(
      lines,
      this.reconciled.get(entity) ?? entity,
      this.repository,
      this.settings,
    );
    for (const difference of driftIn(comparison)) {
      const reason = `The design follows ${this.firstFiles.get(entity)}, another file of this program. ${difference.explanation}`;
      this.conflicts.push({ ...conflictOf(entity.code, file, difference), reason });
    }
  }

  private recover(production: Production): void {
    const { file, lines } = production;
    const { settings } = this;
    const recovery = recoverProgram(parseProgram(file, lines), { edits: 'keep', settings });
    const { design, entity: recovered } = recovery;
    const { generated, comparison } = regenerateRecovered(lines, recovery, new Repository(design), settings);
    const { code } = recovered;
    const message = `No export holds ${code}, so its design is recovered from its COBOL.`;
    const entity = this.take({
      entity: withProfile(recovered, { target: generated.profile.target }),
      changes: [
        { kind: 'recovered', entity: code, subject: code, file, line: lines[0]?.number ?? 1, message },
        ...skeletonChanges(code, production, comparison),
      ],
      conflicts: driftIn(comparison).map((difference) => conflictOf(code, file, difference)),
    });
    this.recoveries.push({
      ...recovery,
      entity,
      design: withEntities(design, new Map([[recovered, entity]])),
    });
  }
}

/**
 * Repairs a design for RPP, and brings into it what production has gained since. Either argument may be empty, and
 * neither is changed.
 */
export function migrate(
  design: Design,
  programs: Iterable<Production>,
  { settings = DEFAULT_SETTINGS }: MigrateOptions = {},
): Migration {
  const migrator = new Migrator(new Repository(design), settings);
  for (const production of programs) migrator.add(production);
  return migrator.finish();
}
