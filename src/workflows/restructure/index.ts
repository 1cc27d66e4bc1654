/** COBOL without its GO TOs, each program proved to do what its original does. */
import type { CobolLine } from '../../syntax/cobol/index.js';
import { candidateOf, type Candidate } from './copybook-blocks.js';
import { SharedCopybooks, withCopybooks } from './copybooks.js';
import { addMeasures } from './measure.js';
import { restructureProgram } from './program.js';
import type {
  Measures,
  RestructuredProgram,
  RestructureOptions,
  RestructureSummary,
  Restructuring,
} from './types.js';

export type * from './types.js';
export { restructureProgram };

export function summarise(
  programs: readonly Pick<RestructuredProgram, 'proved' | 'before' | 'after'>[],
): RestructureSummary {
  const nothing = (): Measures => ({ goTo: 0, nextSentence: 0, performThru: 0, lines: 0, nesting: 0 });
  const summary = { programs: programs.length, proved: 0, before: nothing(), after: nothing() };
  for (const { proved, before, after } of programs) {
    summary.proved += Number(proved);
    addMeasures(summary.before, before);
    addMeasures(summary.after, after);
  }
  return summary;
}

/** `share` moves what several programs have in common to copybooks. */
export function restructurePrograms(
  sources: readonly { file: string; lines: CobolLine[] }[],
  options: RestructureOptions & { share?: boolean | undefined } = {},
): Restructuring {
  const apart = sources.map((source) => restructureProgram(source, options));
  const candidates = options.share ? apart.map(candidateOf) : [];
  const shared = new SharedCopybooks(candidates, options);
  const programs = sources.map((source, rank) => {
    const program = apart[rank] as RestructuredProgram;
    const uses = shared.usesIn(candidates[rank] as Candidate);
    return { ...program, ...withCopybooks(program, uses, source, options) };
  });
  for (const program of programs) shared.count(program);
  return { formatVersion: 1, programs, copybooks: shared.copybooks, summary: summarise(programs) };
}
