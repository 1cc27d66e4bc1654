import { Designs } from '../audit/pairing.js';
import { Repository, type Design, type Generable, type ProfileLine } from '../../design/model/index.js';
import type { PackedRecovery } from '../audit/recovery/packed.js';
import { findMacros } from '../../recover/macros/index.js';
import { combine } from './combine.js';
import { changed, identityOf, withEdits, withEntities } from './copies.js';
import { examine, type Evidence, type Examination } from './examine.js';
import { sets } from './profile.js';
import { shareMacroEdits } from './resolve/macro-edits.js';
import { placeVersions } from './resolve/versions.js';
import { retarget } from './retarget.js';
import type { Change, Conflict, Migration, Options, Production, Revision } from './types.js';

/** A migration whose design is settled, and whose programs are still to be proved. */
export interface Plan extends Omit<Migration, 'programs'> {
  /** Production's files of each program, by the key that `Designs` gives it. The design follows the first. */
  evidence: Map<string, Evidence[]>;
  /** The programs of production that have no design. */
  lost: { name: string; file: string }[];
}

/** Takes `target=pacbase` off a Library or a Dialog, whose programs would inherit it. */
function forRpp<E extends { profile: ProfileLine[] }>(entity: E): E {
  const profile = entity.profile.filter(
    (line) => !sets(line, 'target') || line.value.toLowerCase() === 'rpp',
  );
  return changed(entity, { profile } as Partial<E>);
}

/** Takes in production one program at a time, and then settles what the programs share. */
export class Planner {
  private readonly designs: Designs;
  private readonly revisions = new Map<Generable, Revision>();
  /** The entities that took an edit of production. */
  private readonly edited = new Set<Generable>();
  private readonly recoveries: PackedRecovery[] = [];
  private readonly evidence = new Map<string, Evidence[]>();
  private readonly result: Omit<Plan, 'design' | 'evidence'> = {
    changes: [],
    conflicts: [],
    skipped: [],
    refused: [],
    findings: [],
    lost: [],
  };

  constructor(
    design: Design,
    private readonly options: Options,
  ) {
    this.designs = new Designs(new Repository(design));
  }

  add(production: Production): void {
    this.take(examine(production, this.designs, this.options));
  }

  /** The order counts: the design follows the first file of a program that it can follow. */
  take(examined: Examination): void {
    const { result } = this;
    if (examined.kind === 'paired') return this.takePaired(examined);
    if (examined.kind === 'recovered') {
      this.note(examined.changes);
      this.filesOf(examined.recovery).push(examined.evidence);
      this.recoveries.push(examined.recovery);
      for (const finding of examined.findings) result.findings.push(finding);
      return;
    }
    const { name, file } = examined;
    if (examined.kind === 'skipped') return void result.skipped.push({ name, file });
    const { line, reason } = examined;
    if (examined.kind === 'refused') result.refused.push({ name, file, line, reason });
    result.lost.push({ name, file });
    result.conflicts.push({ entity: name, file, line, reason, cobol: [], generated: [] });
  }

  finish(): Plan {
    const { settings, macros } = this.options;
    let design = this.retargeted(combine(this.revisedExport(), this.recoveries.splice(0), settings));
    if (macros) {
      // The search needs all -P lines at once. A spread reads those that a large export reads on demand.
      const found = findMacros(
        withEntities(design, (entity) => ({ ...entity })),
        settings,
      );
      design = found.design;
      for (const finding of found.findings) this.result.findings.push(finding);
      const places = new Map(design.programs.map(({ code, at }) => [code, at]));
      this.note(
        found.macros.map(({ code, lines, callers }) => {
          const message = `New Macro ${code} holds ${lines} lines that ${callers.length} programs share.`;
          return {
            kind: 'macro',
            entity: code,
            subject: code,
            file: '',
            line: 0,
            ...places.get(code),
            message,
          };
        }),
      );
    }
    const evidence = new Map(
      [...new Designs(new Repository(design)).byKey].map(([key, entity]) => [
        key,
        this.evidence.get(identityOf(entity)) ?? [],
      ]),
    );
    return { ...this.result, design, evidence };
  }

  private takePaired({ key, evidence, ifFirst, following }: Extract<Examination, { kind: 'paired' }>): void {
    const original = this.designs.byKey.get(key) as Generable;
    const files = this.filesOf(original);
    if (this.revisions.has(original)) return void files.push(evidence);
    if (!following) return void files.push({ ...evidence, ...ifFirst });
    files.unshift({ ...evidence, ...ifFirst });
    this.note(following.changes);
    this.revisions.set(original, {
      entity: withEdits(original, following.edits),
      versions: following.versions,
    });
    if (evidence.before !== 'identical') this.edited.add(original);
  }

  private filesOf(entity: Pick<Generable, 'at' | 'code'>): Evidence[] {
    const identity = identityOf(entity);
    if (!this.evidence.has(identity)) this.evidence.set(identity, []);
    return this.evidence.get(identity) as Evidence[];
  }

  /** The export, with all that production has changed in it. */
  private revisedExport(): Design {
    const { repository } = this.designs;
    const { settings, resolve } = this.options;
    const edited = new Map(
      [...this.edited].map((original) => [original, (this.revisions.get(original) as Revision).entity]),
    );
    const shared = resolve ? shareMacroEdits(repository, edited) : { latest: edited, changes: [] };
    const latest = (original: Generable): Generable | undefined =>
      shared.latest.get(original) ?? this.revisions.get(original)?.entity;
    const needs = [...this.revisions].flatMap(([original, { versions }]) =>
      versions.length > 0 ? [[latest(original) as Generable, versions] as const] : [],
    );
    const placed = placeVersions(
      new Repository(withEntities(repository.design, latest)),
      new Map(needs),
      settings,
    );
    this.note([...shared.changes, ...placed.changes]);
    return placed.design;
  }

  private retargeted(design: Design): Design {
    const repository = new Repository(design);
    const versions = new Map<Generable, Generable>();
    for (const original of repository.generables()) {
      const { entity, changes, check } = retarget(original, repository, this.options.settings);
      versions.set(original, entity);
      this.note(changes);
      // Where there is COBOL on repac's skeleton, the proof against it says more.
      const [first] = this.evidence.get(identityOf(original)) ?? [];
      const conflicts: Conflict[] = changes.length > 0 && (!first || first.foreign) ? check() : [];
      for (const conflict of conflicts) this.result.conflicts.push(conflict);
    }
    const repaired = withEntities(design, (entity) => versions.get(entity));
    return {
      ...repaired,
      libraries: repaired.libraries.map(forRpp),
      components: repaired.components.map(forRpp),
    };
  }

  private note(changes: readonly Change[]): void {
    for (const change of changes) this.result.changes.push(change);
  }
}
