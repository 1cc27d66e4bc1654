import { isGap } from '../audit/generation.js';
import type { Regeneration } from '../audit/regenerate.js';
import { parseProgram, type CobolLine, type CobolProgram } from '../../syntax/cobol/index.js';
import type { Comparison, Difference } from '../../compare/index.js';
import { startGeneration } from '../../generate/generation.js';
import { generateProgram, type GeneratedProgram } from '../../generate/index.js';
import {
  Repository,
  externalNameOf,
  groupBy,
  type Generable,
  type Profile,
} from '../../design/model/index.js';
import {
  detectProfile,
  keepDifferences,
  programId,
  recoverProgram,
  recoverWhole,
  type Recovery,
} from '../../recover/index.js';
import { expandMacros } from '../../design/macros/macros.js';
import { declaredProfile } from '../../design/options/profile.js';
import { badNames, driftIn, holdAgainst, linesOf } from './comparing.js';
import { changed } from './copies.js';
import { carryEdits, weightOf, type Carrying, type Trial } from './edits/carry.js';
import { editNote, passageNote } from './edits/notes.js';
import { findEdits, type Edit, type Readings } from './edits/patches.js';
import { structureIn, unreachedEdits, unreachedLines } from './edits/unreached.js';
import { withFormats } from './edits/work-lines.js';
import { Overlay } from './overlay.js';
import { patched } from './own-lines.js';
import { departures, withConstants, withProfile } from './profile.js';
import { proposalsFor, type Proposal, type View } from './resolve/structure.js';
import type { Change, Options, Production, Revision, Version } from './types.js';

export interface Reconciliation extends Revision {
  changes: Change[];
  /** What the design still does not give back. */
  drift: Difference[];
  /** The lines of production whose edit was held back, each with the name that ties it to that drift. */
  held: [line: number, name: string][];
}

/** When the proposals are wrong together, so many of them are tried one by one. */
const SINGLE_TRIALS = 12;

function viewOf({ design, entity }: Recovery): View {
  const scope = new Repository(design).scope(entity.library);
  const expansion = expandMacros(entity, scope);
  return { entity, scope, expansion: { ...expansion, work: withFormats(expansion.work, scope) } };
}

/** Brings one entity of an export into line with its COBOL in production. It changes nothing that it is given. */
export class Reconciler {
  private readonly changes: Change[] = [];
  private readonly gaps: number;
  private readonly resolving: boolean;
  private versions: Version[] = [];
  private drift: Difference[];
  private held: Carrying['held'] = new Map();
  private parsed: CobolProgram | undefined;

  /** `audited` is what an audit made of the two. `foreign` says that production stands on another skeleton. */
  constructor(
    private entity: Generable,
    private readonly production: Production,
    private readonly audited: Regeneration,
    private readonly foreign: boolean,
    private readonly base: Repository,
    private readonly options: Options,
  ) {
    this.gaps = audited.generated.findings.filter(isGap).length;
    this.resolving = options.resolve === 'production';
    const isExcused = audited.generated.findings.some(({ unverified }) => unverified);
    this.drift = driftIn(
      isExcused
        ? holdAgainst(production.lines, audited.generated, this.foreign, options)
        : audited.comparison,
    );
  }

  reconcile(): Reconciliation {
    this.followProfile();
    this.followName();
    const { differences } = this.audited.comparison;
    if (this.drift.length > 0 || differences.some((difference) => difference.class === 'comment')) {
      const { settings } = this.options;
      const whole = this.resolving && this.drift.length > 0 && !this.foreign;
      const production = viewOf(
        whole
          ? recoverWhole(this.program, settings).recovery
          : recoverProgram(this.program, { edits: 'keep', settings }),
      );
      let views = this.views(production);
      if (this.resolving && this.drift.length > 0 && this.followStructure(views))
        views = this.views(production);
      this.followLines(views);
    }
    if (structureIn(this.audited.comparison).length > 0) this.followUnreached();
    const { versions, changes, drift } = this;
    // A program that moves to a sub-library must not name that in its constants.
    const entity = versions.length > 0 ? withConstants(this.entity, this.production.lines) : this.entity;
    return { entity, versions, changes, drift, held: [...this.held].map(([{ line }, name]) => [line, name]) };
  }

  private get program(): CobolProgram {
    return (this.parsed ??= parseProgram(this.production.file, this.production.lines));
  }

  private repository(versions: readonly Version[] = this.versions): Repository {
    return versions.length > 0 ? new Overlay(this.base, versions) : this.base;
  }

  private generate(
    entity: Generable,
    profile: Partial<Profile> = {},
    versions?: readonly Version[],
  ): GeneratedProgram {
    return generateProgram(entity, this.repository(versions), { settings: this.options.settings, profile });
  }

  private trial(entity: Generable, versions?: readonly Version[]): Trial {
    const { file, lines } = this.production;
    const { copybooks } = this.options;
    const generated = this.generate(entity, {}, versions);
    const badIn = (cobol: CobolLine[]): string[] =>
      badNames(parseProgram(file, cobol, { copybooks })).map(({ name }) => name);
    return {
      drift: driftIn(holdAgainst(lines, generated, this.foreign, this.options)),
      broken: generated.findings.filter(isGap).length > this.gaps,
      losesNames: () => {
        const bad = badIn(linesOf(generated));
        const before = new Set(bad.length > 0 ? badIn(linesOf(this.audited.generated)) : []);
        return bad.some((name) => !before.has(name));
      },
    };
  }

  /** Takes a revision if it leaves less drift. */
  private improve(entity: Generable, versions = this.versions): boolean {
    const { drift, broken } = this.trial(entity, versions);
    if (broken || weightOf(drift) >= weightOf(this.drift)) return false;
    [this.entity, this.versions, this.drift] = [entity, versions, drift];
    return true;
  }

  /** The options that the audit took from production, unless the design generates the same without them. */
  private unstatedOptions(): Partial<Profile> {
    const { generated } = this.audited;
    const unstated = departures(generated.profile, startGeneration(this.entity, this.repository()).profile);
    if (Object.keys(unstated).length === 0 || 'sequenceStep' in unstated) return unstated;
    const { lines } = this.generate(this.entity);
    const isSame =
      lines.length === generated.lines.length &&
      lines.every(
        ({ text, tag }, index) => text === generated.lines[index]?.text && tag === generated.lines[index].tag,
      );
    return isSame ? {} : unstated;
  }

  private views(production: View): Readings<View> {
    const { entity } = this;
    const scope = this.repository().scope(entity.library);
    const cobol = parseProgram(this.production.file, linesOf(this.generate(entity, { tags: 'pacbase' })));
    const regenerated = viewOf(recoverProgram(cobol, { edits: 'keep', settings: this.options.settings }));
    return { design: { entity, scope, expansion: expandMacros(entity, scope) }, regenerated, production };
  }

  /** An export seldom says how its programs were generated. Once the COBOL is gone, the design has to. */
  private followProfile(): void {
    const { generated, comparison } = this.audited;
    const { lines } = this.production;
    this.entity = withProfile(this.entity, { target: generated.profile.target });
    const stated = this.unstatedOptions();
    this.entity = withProfile(this.entity, stated);
    const list = Object.entries(stated).map(([option, value]) => `${option}=${value}`);

    // Code can read the constants, and prints another date or library when they change.
    const pinned = comparison.status === 'identical' ? this.entity : withConstants(this.entity, lines);
    const constantsOf = (program: GeneratedProgram): string =>
      program.lines.flatMap(({ role, text }) => (role === 'constants' ? text : [])).join();
    if (pinned !== this.entity && constantsOf(this.generate(pinned)) !== constantsOf(generated)) {
      this.entity = pinned;
      if (this.drift.length > 0) this.drift = this.trial(pinned).drift;
      list.push('its constants');
    }

    // An audit calls these drift. They are taken where the export is silent and they remove some.
    const declared = this.resolving ? {} : declaredProfile(this.entity, this.base.scope(this.entity.library));
    const detected = this.drift.length > 0 ? departures(detectProfile(lines), generated.profile) : {};
    for (const [option, value] of Object.entries(detected))
      if (
        option !== 'target' &&
        !(option in declared) &&
        this.improve(withProfile(this.entity, { [option]: value }))
      )
        list.push(`${option}=${value}`);
    const target = generated.profile.target === 'rpp' ? 'pacbase' : 'rpp';
    if (this.resolving && this.drift.length > 0 && this.improve(withProfile(this.entity, { target })))
      list.push(`target=${target}`);
    if (list.length > 0)
      this.note(
        'profile',
        this.entity.code,
        `The design now states how production was generated: ${list.join(', ')}.`,
      );
  }

  /** Callers and job steps know the program by the name that it has in production. */
  private followName(): void {
    const [externalName, old] = [programId(this.production.lines), externalNameOf(this.entity)];
    if (
      !externalName ||
      externalName.toUpperCase() === old.toUpperCase() ||
      this.audited.comparison.status === 'identical'
    )
      return;
    this.entity = changed(this.entity, { externalName });
    this.drift = this.trial(this.entity).drift;
    this.note(
      'production-edit',
      this.entity.code,
      `Production names this program ${externalName}, and so does the design now, in place of ${old}.`,
    );
  }

  private followStructure(views: Readings<View>): boolean {
    const proposals = proposalsFor(views);
    const take = (some: readonly Proposal[]): boolean => {
      const entity = some.reduce((revised, { apply }) => apply?.(revised) ?? revised, this.entity);
      return this.improve(entity, [...this.versions, ...some.flatMap(({ versions }) => versions)]);
    };
    if (proposals.length === 0) return false;
    const taken = take(proposals)
      ? proposals
      : proposals.slice(0, proposals.length > 1 ? SINGLE_TRIALS : 0).filter((one) => take([one]));
    for (const { subject, line } of taken)
      this.note('resolved', subject, `The design now has ${subject} as production has.`, line);
    return taken.length > 0;
  }

  private followLines(views: Readings<View>): void {
    const edits = this.editsIn(views);
    // Whoever adds a first -W line by hand does not add the marker that the generator writes with it.
    const { workMarker } = declaredProfile(views.production.entity, views.production.scope);
    if (workMarker && edits.some(({ kind }) => kind === 'work'))
      this.entity = withProfile(this.entity, { workMarker });
    const carry = (leavesRest: boolean): Carrying =>
      carryEdits(this.entity, this.drift, edits, (entity) => this.trial(entity), {
        anyClass: this.resolving,
        leavesRest,
      });
    const keepsText = this.resolving && !this.foreign;
    let carrying = carry(!keepsText);
    const kept =
      keepsText && carrying.drift.length > 0
        ? keepDifferences(carrying.entity, this.repository(), this.program, this.options.settings)
        : undefined;
    if (kept && !kept.proof.proved) carrying = carry(true);
    ({ entity: this.entity, drift: this.drift, held: this.held } = carrying);
    for (const [subject, carried] of groupBy(carrying.carried, ({ edit }) => edit.subject))
      this.note(...editNote(this.entity.code, subject, carried, this.resolving));
    if (!kept?.proof.proved) return;
    [this.entity, this.drift] = [kept.entity, []];
    for (const passage of kept.passages) this.note(...passageNote(passage));
  }

  private followUnreached(): void {
    const compare = (entity: Generable): Comparison =>
      holdAgainst(this.production.lines, this.generate(entity), this.foreign, this.options);
    const unreached = unreachedLines(this.program);
    let structure = unreached.size > 0 ? structureIn(compare(this.entity)) : [];
    if (structure.length === 0) return;
    const { settings } = this.options;
    const views = this.views(viewOf(recoverProgram(this.program, { edits: 'keep', settings })));
    const edits = unreachedEdits(this.editsIn(views), structure, unreached);
    const take = (some: readonly Edit[]): boolean => {
      const entity = patched(this.entity, some);
      const left = structureIn(compare(entity));
      if (weightOf(left) >= weightOf(structure)) return false;
      const trial = this.trial(entity);
      if (trial.broken || weightOf(trial.drift) > weightOf(this.drift) || trial.losesNames()) return false;
      [this.entity, this.drift, structure] = [entity, trial.drift, left];
      return true;
    };
    const blocks = [...groupBy(edits, ({ subject }) => subject)];
    if (blocks.length === 0) return;
    const taken = take(edits)
      ? blocks
      : blocks.slice(0, blocks.length > 1 ? SINGLE_TRIALS : 0).filter(([, some]) => take(some));
    for (const [subject, [{ reach }]] of taken)
      this.note(
        'production-edit',
        subject,
        `Carried into ${subject}, where production has edited code that it never runs.`,
        reach.first,
      );
  }

  private editsIn({ design, regenerated, production }: Readings<View>): Edit[] {
    return findEdits(this.entity.code, {
      design: design.expansion,
      regenerated: regenerated.expansion,
      production: production.expansion,
    });
  }

  private note(
    kind: string,
    subject: string,
    message: string,
    line = this.production.lines[0]?.number ?? 1,
  ): void {
    this.changes.push({ kind, entity: this.entity.code, subject, file: this.production.file, line, message });
  }
}
