import { Chalk, type ChalkInstance } from 'chalk';
import type { Severity } from '../../design/model/index.js';
import type { Status } from '../result.js';

export type Paint = ChalkInstance;

/** The 16 basic colours, which follow the terminal's own theme. */
export function paintFor(color: boolean | undefined): Paint {
  return new Chalk({ level: color ? 1 : 0 });
}

export const COLORS = {
  identical: 'green',
  equivalent: 'green',
  unverified: 'yellow',
  drifted: 'red',
  'design-only': 'cyan',
  'not-pacbase': 'cyan',
  failed: 'red',
  error: 'red',
  warning: 'yellow',
  info: 'cyan',
} as const satisfies Record<Status | Severity, string>;

/** Lines, then the blank line that ends a section. No lines, no section. */
export function section(lines: readonly string[]): string {
  return lines.length > 0 ? `${lines.join('\n')}\n\n` : '';
}
