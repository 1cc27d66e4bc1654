import type { Summary } from '../../report/result.js';

/** From the most lenient bar to the strictest. Each one fails on all that the one before it fails on. */
export const FAIL_ON = ['never', 'drift', 'error', 'warning', 'info'] as const;
export type FailOn = (typeof FAIL_ON)[number];

/**
 * Whether a result is at or over the bar. What a baseline accepts does not count. Unverified code and a program
 * that failed count as drift, since nobody can say that they have none.
 */
export function fails(summary: Summary, bar: FailOn, failed = summary.programs.failed): boolean {
  // A result stored by an earlier version has no count of unverified code.
  const { drift, unverified = 0 } = summary.differences;
  const counts = { never: 0, drift: drift + unverified + failed, ...summary.findings };
  return FAIL_ON.slice(0, FAIL_ON.indexOf(bar) + 1).some((level) => counts[level] > 0);
}
