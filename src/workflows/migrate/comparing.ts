import { cutLine, type CobolLine, type CobolProgram } from '../../syntax/cobol/index.js';
import { compareProgram, type Comparison, type Difference } from '../../compare/index.js';
import { resolveNames, type NameProblem } from '../../flow/index.js';
import { printProgram, type GeneratedProgram } from '../../generate/index.js';
import type { Conflict, Options } from './types.js';

const RESOLVE = 'Run again with --resolve production, or';

/** Why a kind of drift stays out of the design. */
const ADVICE: Partial<Record<Difference['class'], string>> = {
  segment: `Other programs may share this Segment. ${RESOLVE} change it in the design.`,
  report: `${RESOLVE} change the Report in the design.`,
  file: `${RESOLVE} change the -CD line in the design.`,
  sql: `${RESOLVE} change the Segment's -GG lines in the design.`,
  skeleton: `The generator writes these lines. ${RESOLVE} replace their subfunction with specific code.`,
};

/** `resolving` says that --resolve has been tried. */
export function adviceOn(difference: Difference, resolving: boolean): string {
  if (!difference.drift) return 'Test this program again.';
  if (resolving) return 'No change of the design was found that regenerates this.';
  return (
    ADVICE[difference.class] ??
    `No change of the specific lines regenerates this. ${RESOLVE} change the design.`
  );
}

export function conflictOf(entity: string, file: string, difference: Difference, advice: string): Conflict {
  const { line, cobol, generated, explanation } = difference;
  return { entity, file, line, reason: `${explanation} ${advice}`, cobol, generated };
}

/** A feature that repac does not generate is no excuse here: the output would lack its code, and that is drift. */
export function holdAgainst(
  production: CobolLine[],
  generated: GeneratedProgram,
  foreign: boolean,
  { copybooks, settings }: Options,
): Comparison {
  return compareProgram(
    production,
    { ...generated, findings: [] },
    { skeletonRecognised: !foreign, copybooks, technicalBuffer: settings.technicalBuffer },
  );
}

export function driftIn({ differences }: Comparison): Difference[] {
  return differences.filter(({ drift }) => drift);
}

/**
 * The code that a recovered design runs under another request than production does, as when a service's test is
 * negated. An audit from COBOL alone does not look for it, since it takes the design's word.
 */
export function misrouted(
  production: CobolLine[],
  generated: GeneratedProgram,
  options: Options,
): Difference[] {
  return driftIn(holdAgainst(production, generated, true, options)).filter(
    (each) => each.class === 'service',
  );
}

export function linesOf(generated: GeneratedProgram): CobolLine[] {
  return printProgram(generated).map((line, index) => cutLine(line, index + 1));
}

/** The names that a program surely lacks, or has twice. One that a missing copybook may declare is not among them. */
export function badNames(program: CobolProgram): NameProblem[] {
  return resolveNames(program).problems.filter(({ doubt }) => doubt === undefined);
}
