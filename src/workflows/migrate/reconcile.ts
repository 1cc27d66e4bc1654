import { isGap } from '../audit/generation.js';
import type { Regeneration } from '../audit/regenerate.js';
import { cutLine, parseProgram, type CobolLine } from '../../syntax/cobol/index.js';
import { compareProgram, type Comparison, type Difference } from '../../compare/index.js';
import { generateProgram, printProgram, type GeneratedProgram } from '../../generate/index.js';
import { Repository, type Generable, type Profile, type Settings } from '../../design/model/index.js';
import { detectProfile, recoverProgram } from '../../recover/index.js';
import { expandMacros, type Expansion } from '../../design/macros/macros.js';
import { declaredProfile } from '../../design/options/profile.js';
import { carryEdits, type Carried } from './carry.js';
import { candidatePatches } from './patches.js';
import { departures, withProfile } from './profile.js';
import type { Change, Conflict, Production } from './types.js';
import { withFormats } from './work-lines.js';

export interface Reconciliation {
  /** It states the target of its COBOL. */
  entity: Generable;
  changes: Change[];
  conflicts: Conflict[];
}

/** Why a kind of drift stays out of the design. */
const REASONS: Partial<Record<Difference['class'], string>> = {
  segment: 'Other programs may share this Segment. Change it in the design, or let production follow.',
  report: 'Change the Report in the design, or let production follow.',
  file: 'Change the -CD line in the design, or let production follow.',
  sql: "Change the Segment's -GG lines or the access in the design, or let production follow.",
  skeleton:
    'The generator writes these lines. Replace their subfunction with specific code if the edit must stay.',
};
const UNPROVED = 'No change of the specific lines was found that regenerates this.';

export function conflictOf(entity: string, file: string, difference: Difference): Conflict {
  const { line, cobol, generated, explanation } = difference;
  return {
    entity,
    file,
    line,
    reason: `${explanation} ${REASONS[difference.class] ?? UNPROVED}`,
    cobol,
    generated,
  };
}

export function driftIn({ differences }: Comparison): Difference[] {
  return differences.filter(({ drift }) => drift);
}

export function linesOf(generated: GeneratedProgram): CobolLine[] {
  return printProgram(generated).map((line, index) => cutLine(line, index + 1));
}

/** Says that a program's skeleton gives way to repac's. */
export function skeletonChanges(
  entity: string,
  { file, lines }: Production,
  comparison: Comparison,
): Change[] {
  if (comparison.lines.setApart === undefined) return [];
  const message =
    `${entity} is regenerated on repac's skeleton. ${comparison.lines.setApart} lines of its present skeleton were ` +
    'not compared, and an edit among them is not carried over.';
  return [{ kind: 'skeleton', entity, subject: entity, file, line: lines[0]?.number ?? 1, message }];
}

/** Brings one entity of an export into line with its COBOL in production. */
export class Reconciler {
  private readonly changes: Change[] = [];

  constructor(
    private readonly production: Production,
    private readonly repository: Repository,
    private readonly settings: Settings,
  ) {}

  reconcile(original: Generable, { generated, comparison }: Regeneration): Reconciliation {
    const gaps = generated.findings.filter(isGap).length;
    const driftOf = (entity: Generable): Difference[] | undefined => {
      const trial = this.generate(entity);
      return trial.findings.filter(isGap).length > gaps
        ? undefined
        : driftIn(compareProgram(this.production.lines, trial));
    };
    let entity = this.withProductionProfile(original, generated, driftIn(comparison), driftOf);
    let drift = driftOf(entity) ?? driftIn(comparison);
    if (drift.length > 0 || comparison.differences.some((difference) => difference.class === 'comment')) {
      const candidates = candidatePatches(entity.code, {
        design: expandMacros(entity, this.repository.scope(entity.library)),
        regenerated: this.recover(linesOf(this.generate(entity, { tags: 'pacbase' }))),
        production: this.recover(this.production.lines),
      });
      const result = carryEdits(entity, drift, candidates, driftOf);
      ({ entity, drift } = result);
      for (const carried of result.carried) this.noteEdit(entity, carried);
    }
    return {
      entity,
      changes: [...skeletonChanges(entity.code, this.production, comparison), ...this.changes],
      conflicts: drift.map((difference) => conflictOf(entity.code, this.production.file, difference)),
    };
  }

  private generate(entity: Generable, profile: Partial<Profile> = {}): GeneratedProgram {
    return generateProgram(entity, this.repository, { settings: this.settings, profile });
  }

  private recover(lines: CobolLine[]): Expansion {
    const program = parseProgram(this.production.file, lines);
    const { design, entity } = recoverProgram(program, { edits: 'keep', settings: this.settings });
    const scope = new Repository(design).scope(entity.library);
    const expansion = expandMacros(entity, scope);
    return { ...expansion, work: withFormats(expansion.work, scope) };
  }

  /** An export seldom says how its programs were generated. Once the COBOL is gone, the design has to. */
  private withProductionProfile(
    original: Generable,
    generated: GeneratedProgram,
    drift: Difference[],
    driftOf: (entity: Generable) => Difference[] | undefined,
  ): Generable {
    const entity = withProfile(original, { target: generated.profile.target });
    const plain = this.generate(entity);
    const isSame = (program: GeneratedProgram): boolean =>
      compareProgram(this.production.lines, program).status === 'identical';
    const needsNone = isSame(plain) || compareProgram(linesOf(plain), generated).status === 'identical';
    let options = needsNone ? {} : departures(generated.profile, plain.profile);

    // An audit calls these drift. They are taken where the export is silent and they remove some.
    const declared = declaredProfile(entity, this.repository.scope(entity.library));
    const detected =
      drift.length > 0 ? departures(detectProfile(this.production.lines), generated.profile) : {};
    let left = drift.length;
    for (const [option, value] of Object.entries(detected).filter(([name]) => !(name in declared))) {
      const count = driftOf(withProfile(entity, { ...options, [option]: value }))?.length ?? left;
      if (count < left) [options, left] = [{ ...options, [option]: value }, count];
    }

    const list = Object.entries(options).map(([option, value]) => `${option}=${value}`);
    const message = `The design now states how production was generated: ${list.join(', ')}.`;
    if (list.length > 0)
      this.note('profile', entity, entity.code, this.production.lines[0]?.number ?? 1, message);
    return withProfile(entity, options);
  }

  private noteEdit(entity: Generable, { subject, patches, settled }: Carried): void {
    const line = settled[0]?.line ?? patches[0]?.put[0]?.at.line ?? 1;
    if (settled.length === 0)
      return this.note(
        'comment',
        entity,
        subject,
        line,
        `Comments added to ${subject} are now in the design.`,
      );
    const macros = [...new Set(settled.flatMap(({ cause }) => cause?.entity ?? []))];
    const shared =
      macros.length > 0 ? ` ${entity.code} holds it as its own; ${macros.join(' and ')} is unchanged.` : '';
    const told = settled.map(({ explanation }) => explanation).join(' ');
    this.note('production-edit', entity, subject, line, `Carried into ${subject}. ${told}${shared}`);
  }

  private note(kind: string, entity: Generable, subject: string, line: number, message: string): void {
    this.changes.push({ kind, entity: entity.code, subject, file: this.production.file, line, message });
  }
}
