import type { Design, Finding, Generable, Profile, Settings } from '../design/model/index.js';

export interface RecoverOptions {
  /**
   * What to do with code that no design could have produced. `keep` writes it into the design, so that nothing
   * is lost. `leave` leaves it out, so that an audit shows it as a difference. Both report it. Default: `keep`.
   */
  edits?: 'keep' | 'leave';
  settings?: Settings;
  /** Indexes of lines to read as specific code whatever their tags say. Those of an automatic subfunction then replace it. */
  specific?: ReadonlySet<number>;
}

/** What the constants block and PROGRAM-ID say of a program. */
export interface Identity {
  /** The Pacbase code. */
  code: string;
  externalName: string;
  library: string;
}

/** The design of one program. Positions point into its COBOL. */
export interface Recovery {
  design: Design;
  entity: Generable;
  profile: Profile;
  /** False when the program stands on a skeleton that repac does not generate, as IBM's Servers and Screens do. */
  skeletonRecognised: boolean;
  findings: Finding[];
  /** The lines that the design keeps as raw text, by their numbers in the user's file. */
  raw?: { first: number; last: number }[];
}
