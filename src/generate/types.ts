import type { Finding, Generable, Profile, Scope, Settings } from '../design/model/index.js';
import type { Expansion } from '../design/macros/macros.js';
import type { ResolvedOptions } from '../design/options/options.js';

/** The design record that a line comes from. For a Macro's line, `entity` is the Macro. */
export interface Origin {
  entity: string;
  file: string;
  line: number;
}

/** What a line is. Every role but the first four is decided by the design in any skeleton. */
export type Role =
  | 'skeleton'
  | 'identification'
  | 'constants'
  | 'title'
  | 'file'
  | 'segment'
  | 'report'
  | 'beginning'
  | 'work'
  | 'specific'
  | 'macro'
  | 'sql'
  | 'service';

export interface GeneratedLine {
  /** Columns 7-72, right-trimmed: the indicator, then the code. */
  text: string;
  /** Columns 73-80. */
  tag: string;
  role: Role;
  origin: Origin;
  /** Set on raw text that a recovery kept in the design. Such a line is copied, not regenerated: it never counts as matched. */
  kept?: true;
}

export type ProgramKind = 'batch' | 'server' | 'screen' | 'monitor';

export interface GeneratedProgram {
  code: string;
  externalName: string;
  kind: ProgramKind;
  profile: Profile;
  lines: GeneratedLine[];
  /** What could not be generated, and why. An error means that the program is incomplete. */
  findings: Finding[];
}

export interface GenerateOptions {
  /** Profile options that win over the design's, as `--target` does. */
  profile?: Partial<Profile>;
  /** Profile options for those that the design leaves unset. */
  fallbackProfile?: Partial<Profile>;
  settings?: Settings;
}

/** All that a skeleton is given. */
export interface Generation<E extends Generable = Generable> {
  entity: E;
  scope: Scope;
  profile: Profile;
  settings: Settings;
  options: ResolvedOptions;
  /** The entity's lines, merged with those of its Macros. */
  expansion: Expansion;
  findings: Finding[];
}
