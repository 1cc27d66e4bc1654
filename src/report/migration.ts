import type { Comparison } from '../compare/types.js';
import { figure, plural } from './wording.js';

/** How COBOL stands to production's: `none` for a design that has no COBOL among the inputs. */
export type AgainstProduction = Comparison['status'] | 'none';

/** What a migration changed in the design, what it left to a person, and what it proved. */
export interface MigrationResult {
  programs: {
    name: string;
    code?: string;
    /** Production's COBOL; without any, the export. */
    file: string;
    /** What the design of the inputs generated. From COBOL alone, what an audit says. */
    before: AgainstProduction;
    /** The COBOL of the output. */
    againstProduction: AgainstProduction;
    /** True when the output is production's own COBOL, because it stands on another skeleton. */
    kept?: true;
  }[];
  changes: { kind: string; entity: string; subject: string; file: string; line: number; message: string }[];
  conflicts: {
    entity: string;
    file: string;
    line: number;
    reason: string;
    cobol: string[];
    generated: string[];
  }[];
}

const STANDINGS: readonly AgainstProduction[] = ['identical', 'equivalent', 'unverified', 'drifted', 'none'];

function tally(standings: readonly AgainstProduction[]): string {
  const counts = STANDINGS.map(
    (standing) => [standing, standings.filter((one) => one === standing).length] as const,
  );
  const said = counts.flatMap(([standing, count]) =>
    count > 0 ? `${figure(count)} ${standing === 'none' ? 'without COBOL' : standing}` : [],
  );
  return said.join(', ') || 'no program';
}

/** The headline of every format, as labels and texts. A result of an earlier release has no programs. */
export function migrationHeadline({
  programs = [],
  changes,
  conflicts,
}: Omit<MigrationResult, 'programs'> & Partial<MigrationResult>): [string, string][] {
  const kept = programs.filter((program) => program.kept).length;
  const after = tally(programs.map(({ againstProduction }) => againstProduction));
  const proved: [string, string][] = [
    ['Before', `${tally(programs.map(({ before }) => before))} (against production)`],
    [
      'After',
      `${after} (against production${kept > 0 ? `; ${figure(kept)} kept as production's own COBOL` : ''})`,
    ],
  ];
  return [
    ['Migration', `${plural(changes.length, 'change')}, ${plural(conflicts.length, 'conflict')}`],
    ...(programs.length > 0 ? proved : []),
  ];
}
