import type { CobolLine } from '../../syntax/cobol/index.js';
import type { Design, Settings } from '../../design/model/index.js';
import type { MigrationResult } from '../../report/result.js';

export type Change = MigrationResult['changes'][number];
export type Conflict = MigrationResult['conflicts'][number];

/** One program as it runs in production. */
export interface Production {
  file: string;
  lines: CobolLine[];
}

export interface MigrateOptions {
  settings?: Settings | undefined;
}

export interface Migration extends MigrationResult {
  /** The repaired design. It generates for target `rpp`. */
  design: Design;
  /** The programs that Pacbase did not generate, which have no place in a design. */
  skipped: { name: string; file: string }[];
}
