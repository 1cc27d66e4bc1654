import type { Comparison } from '../compare/types.js';
import { figure, plural } from './wording.js';

/** How COBOL stands to production's: `none` for a design that has no COBOL among the inputs. */
export type AgainstProduction = Comparison['status'] | 'none';

/** How one program's COBOL stands to production's. */
export interface ProgramStanding {
  name: string;
  code?: string;
  /** Production's COBOL; without any, the design. */
  file: string;
  /** What the design of the inputs generated. From COBOL alone, what an audit says. */
  before: AgainstProduction;
  /** The COBOL of the output. */
  againstProduction: AgainstProduction;
  /** True when the output is production's own COBOL, because it stands on another skeleton. */
  kept?: true;
}

/** What a migration proved, what it changed in the design, and what it left to a person. */
export interface MigrationResult {
  /** Absent from the results of earlier releases. */
  programs?: ProgramStanding[];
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

/** The headline figures, as labels and texts. */
export function migrationHeadline(migration: MigrationResult | undefined): [string, string][] {
  if (!migration?.programs) return [];
  const { programs, conflicts } = migration;
  const kept = programs.filter((program) => program.kept).length;
  const after = tally(programs.map(({ againstProduction }) => againstProduction));
  return [
    ['Before', `against production: ${tally(programs.map(({ before }) => before))}`],
    [
      'After',
      `against production: ${after}${kept > 0 ? ` (${figure(kept)} kept as production's own COBOL)` : ''}; ${plural(conflicts.length, 'conflict')}`,
    ],
  ];
}

/** The conflicts, without the lines of those that a report shows anyway, as the differences of a drifted program. */
export function briefConflicts({ programs = [], conflicts }: MigrationResult): MigrationResult['conflicts'] {
  const drifted = new Set(
    programs.flatMap(({ file, againstProduction }) => (againstProduction === 'drifted' ? file : [])),
  );
  return conflicts.map((conflict) =>
    drifted.has(conflict.file) ? { ...conflict, cobol: [], generated: [] } : conflict,
  );
}
