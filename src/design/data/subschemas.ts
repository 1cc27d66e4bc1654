import { sortedBy, type Segment, type SegmentLine } from '../model/index.js';

/**
 * A Segment cut down to one subschema and to the Data Elements `kept`. A group brings its members, and a member its
 * groups. The Segment stays whole when none of its lines is in that subschema.
 */
export function subschemaOf(segment: Segment, subschema: string, kept: readonly string[]): Segment {
  if (!subschema || !segment.lines.some(({ subschemas }) => subschemas.includes(subschema))) return segment;
  const lines: SegmentLine[] = [];
  let open: { group: SegmentLine; left: number; wanted: boolean }[] = [];
  for (const line of sortedBy(segment.lines, ({ number }) => number)) {
    const wanted =
      line.subschemas.includes(subschema) || kept.includes(line.element) || open.at(-1)?.wanted === true;
    if (line.groupSize > 0) {
      open.push({ group: { ...line, groupSize: 0 }, left: line.groupSize, wanted });
      continue;
    }
    for (const parent of open) {
      parent.left--;
      if (wanted && parent.group.groupSize++ === 0) lines.push(parent.group);
    }
    if (wanted) lines.push(line);
    open = open.filter(({ left }) => left > 0);
  }
  return { ...segment, lines };
}
