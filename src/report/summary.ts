import type { Difference } from '../compare/types.js';
import type { InputResult, ProgramResult, ReportedFinding, Summary } from './result.js';

/** What a difference means to the reader: a baseline can accept drift and unverified code, and harmless ones need no accepting. */
export type Standing = keyof Summary['differences'];

export function standingOf(difference: Pick<Difference, 'drift' | 'unverified' | 'accepted'>): Standing {
  if (!difference.drift && !difference.unverified) return 'harmless';
  if (difference.accepted) return 'accepted';
  return difference.drift ? 'drift' : 'unverified';
}

/** A program's differences by standing, each list in the order of the file. */
export function byStanding(differences: readonly Difference[]): Record<Standing, Difference[]> {
  const groups: Record<Standing, Difference[]> = { drift: [], unverified: [], harmless: [], accepted: [] };
  for (const difference of differences) groups[standingOf(difference)].push(difference);
  return groups;
}

/** Adds up programs as they pass, so that none has to be kept. */
export class Tally {
  private readonly totals: Pick<Summary, 'programs' | 'lines' | 'differences'> = {
    programs: {
      identical: 0,
      equivalent: 0,
      unverified: 0,
      drifted: 0,
      'design-only': 0,
      'not-pacbase': 0,
      failed: 0,
    },
    lines: { total: 0, matched: 0 },
    differences: { drift: 0, unverified: 0, harmless: 0, accepted: 0 },
  };

  add(program: ProgramResult): void {
    const { programs, lines, differences } = this.totals;
    programs[program.status]++;
    for (const difference of program.differences) differences[standingOf(difference)]++;
    if (!wasCompared(program)) return;
    lines.total += program.lines.total;
    lines.matched += program.lines.matched;
  }

  summary(findings: readonly ReportedFinding[], inputs: readonly InputResult[]): Summary {
    const counts = { error: 0, warning: 0, info: 0, accepted: 0 };
    for (const finding of findings) counts[finding.accepted ? 'accepted' : finding.severity]++;
    return {
      ...structuredClone(this.totals),
      findings: counts,
      skippedFiles: inputs.filter((input) => input.kind === 'skipped').length,
    };
  }
}

export function wasCompared({ status }: Pick<ProgramResult, 'status'>): boolean {
  return status === 'identical' || status === 'equivalent' || status === 'unverified' || status === 'drifted';
}
