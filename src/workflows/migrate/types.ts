import type { CobolLine, ParseOptions } from '../../syntax/cobol/index.js';
import type { Design, EntityKind, EntityOf, Finding, Generable, Settings } from '../../design/model/index.js';
import type { MigrationResult, ProgramStanding } from '../../report/migration.js';

export type Change = MigrationResult['changes'][number];
export type Conflict = MigrationResult['conflicts'][number];
export type { ProgramStanding };

/** One program as it runs in production. */
export interface Production {
  file: string;
  lines: CobolLine[];
  /** Set when the reader saw that its end is missing: what shows it. */
  cutOff?: string | undefined;
}

export interface MigrateOptions {
  settings?: Settings | undefined;
  copybooks?: ParseOptions['copybooks'];
  /** `production` also changes Segments, files, Reports, SQL, Macros and automatic functions to follow production. */
  resolve?: 'production' | undefined;
  /** Regenerates on repac's skeleton the programs that stand on another. */
  replaceSkeleton?: boolean | undefined;
  /** Writes the lines that programs share as Macros. */
  macros?: boolean | undefined;
}

export type Options = MigrateOptions & { settings: Settings };

export interface Migration extends MigrationResult {
  programs: ProgramStanding[];
  /** The repaired design. It generates for target `rpp`. */
  design: Design;
  /** The programs that Pacbase did not generate, which have no place in a design. */
  skipped: { name: string; file: string }[];
  /** The files that are cut off. Each is a conflict too. */
  refused: { name: string; file: string; line: number; reason: string }[];
  /** What the recovery and the search for Macros have to say. */
  findings: Finding[];
}

/** A shared entity, such as a Segment, as one program needs it. */
export type Version = { [K in EntityKind]: { kind: K; entity: EntityOf<K> } }[EntityKind];

/** A program's design, with its own versions of shared entities. */
export interface Revision {
  entity: Generable;
  versions: Version[];
}
