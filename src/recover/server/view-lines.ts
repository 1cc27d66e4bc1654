/** The -CE lines of a View are a flat list, in which a group counts the elementary lines that follow it. */
import { digits } from '../../generate/parts.js';
import type { SegmentLine } from '../../design/model/index.js';

export const elementaryCount = (lines: readonly SegmentLine[]): number =>
  lines.filter(({ groupSize }) => groupSize === 0).length;

/** The index just after a line and its members. */
export function endOfItem(lines: readonly SegmentLine[], index: number): number {
  let end = index + 1;
  for (let left = lines[index]?.groupSize ?? 0; left > 0 && end < lines.length; end++)
    if (lines[end]?.groupSize === 0) left--;
  return end;
}

/** The lines that belong to no group. */
export function outermost(lines: readonly SegmentLine[]): SegmentLine[] {
  const found: SegmentLine[] = [];
  for (let index = 0; index < lines.length; index = endOfItem(lines, index))
    found.push(lines[index] as SegmentLine);
  return found;
}

export function renumbered(lines: SegmentLine[]): SegmentLine[] {
  const step = lines.length < 100 ? 10 : 1;
  for (const [rank, line] of lines.entries())
    line.number = digits((rank + 1) * step, lines.length < 1000 ? 3 : 6);
  return lines;
}
