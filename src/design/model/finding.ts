import type { Position } from './common.js';

export type Severity = 'error' | 'warning' | 'info';

/** Something that a rule, a reader, the recovery or the generator has to say about one place. */
export interface Finding {
  rule: string;
  severity: Severity;
  entity: string;
  subject: string;
  file: string;
  line: number;
  message: string;
  /**
   * It tells of a part of a program that repac did not generate or could not explain. That program is then at best
   * `unverified`, whatever the settings do to the finding.
   */
  unverified?: true;
}

export function finding(
  rule: string,
  severity: Severity,
  entity: string,
  subject: string,
  at: Position,
  message: string,
): Finding {
  return { rule, severity, entity, subject, file: at.file, line: at.line, message };
}
