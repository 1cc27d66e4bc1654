import type { CobolLine } from '../../syntax/cobol/types.js';
import { compareProgram, type CompareOptions, type Comparison } from '../../compare/index.js';
import { generateProgram, type GeneratedProgram } from '../../generate/index.js';
import type { Generable, Repository, Scope, Settings, Target } from '../../design/model/index.js';
import { detectProfile, presentationOf, type Recovery } from '../../recover/index.js';
import { expandMacros } from '../../design/macros/macros.js';
import { isBusinessComponent, servicesOf } from '../../design/components/services.js';
import { droppedPeriods } from '../../design/code/structure.js';

export interface Regeneration {
  generated: GeneratedProgram;
  comparison: Comparison;
}

/** The two targets differ in legacy services and methods, and in the period that Pacbase drops. */
function dependsOnTarget(entity: Generable, scope: Scope): boolean {
  const expansion = expandMacros(entity, scope);
  return (
    droppedPeriods(expansion.procedure).length > 0 ||
    (isBusinessComponent(entity) && servicesOf(entity, scope, expansion).legacy.length > 0)
  );
}

export function isCloser(
  { comparison: a }: Pick<Regeneration, 'comparison'>,
  { comparison: b }: Pick<Regeneration, 'comparison'>,
): boolean {
  const drifting = ({ differences }: Comparison): number =>
    differences.reduce(
      (sum, { drift, cobol, generated }) => sum + (drift ? Math.max(1, cobol.length + generated.length) : 0),
      0,
    );
  return (drifting(b) - drifting(a) || a.lines.matched - b.lines.matched) > 0;
}

/**
 * Generates an entity of an export and compares it with its COBOL. From that COBOL it takes only what the export
 * leaves unset: the target, and those profile options that cannot hide drift.
 */
export function regenerate(
  lines: CobolLine[],
  entity: Generable,
  repository: Repository,
  settings: Settings,
  options: Pick<CompareOptions, 'copybooks' | 'findings'> = {},
): Regeneration {
  const presentation = presentationOf(detectProfile(lines));
  const attempt = (target: Target): Regeneration => {
    const generated = generateProgram(entity, repository, {
      fallbackProfile: { ...presentation, target },
      settings,
    });
    const { technicalBuffer } = settings;
    return { generated, comparison: compareProgram(lines, generated, { ...options, technicalBuffer }) };
  };
  const first = attempt('pacbase');
  const isSettled = first.comparison.status === 'identical' || first.generated.profile.target !== 'pacbase';
  if (isSettled || !dependsOnTarget(entity, repository.scope(entity.library))) return first;
  const second = attempt('rpp');
  return isCloser(second, first) ? second : first;
}

/** Generates a recovered design, with the profile that it carries, and compares it with the COBOL that it came from. */
export function regenerateRecovered(
  lines: CobolLine[],
  recovery: Recovery,
  repository: Repository,
  settings: Settings,
  editsAreDrift = false,
  copybooks?: CompareOptions['copybooks'],
): Regeneration {
  const { entity, skeletonRecognised, findings, raw } = recovery;
  const whole = generateProgram(entity, repository, { settings });
  // What repac's own skeleton lacks says nothing of a program that stands on another.
  const generated = skeletonRecognised ? whole : { ...whole, findings: [] };
  const handWritten = findings.flatMap(({ rule, line }) =>
    editsAreDrift && rule === 'hand-written-line' ? line : [],
  );
  const comparison = compareProgram(lines, generated, {
    design: 'recovered',
    skeletonRecognised,
    handWritten,
    copybooks,
    technicalBuffer: settings.technicalBuffer,
    ...(editsAreDrift && { raw, findings }),
  });
  return { generated, comparison };
}
