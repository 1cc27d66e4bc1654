/** COBOL without its GO TOs, each program proved to do what its original does. */
import type { CobolLine } from '../../syntax/cobol/index.js';
import { SharedCopybooks } from './copybooks.js';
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
export { restructureProgram, SharedCopybooks };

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
  const shared = options.share ? new SharedCopybooks(apart, options) : undefined;
  const programs = sources.map((source, rank) => {
    const program = apart[rank] as RestructuredProgram;
    return shared?.apply(program, source) ?? program;
  });
  return { formatVersion: 1, programs, copybooks: shared?.copybooks ?? [], summary: summarise(programs) };
}
