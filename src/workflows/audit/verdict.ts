import type { Summary } from '../../report/result.js';

/** From the most lenient bar to the strictest. Each one fails on all that the one before it fails on. */
export const FAIL_ON = ['never', 'drift', 'error', 'warning', 'info'] as const;
export type FailOn = (typeof FAIL_ON)[number];

/**
 * Whether a result is at or over the bar. What a baseline accepts does not count. A program that could not be
 * verified counts as drift, since nobody can say that it has none.
 */
export function fails(summary: Summary, bar: FailOn, unverified = summary.programs.failed): boolean {
  const counts = { never: 0, drift: summary.differences.drift + unverified, ...summary.findings };
  return FAIL_ON.slice(0, FAIL_ON.indexOf(bar) + 1).some((level) => counts[level] > 0);
}
