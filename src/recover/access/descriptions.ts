import { allEntries, type DataEntry } from '../../syntax/cobol/index.js';
import type { Segment } from '../../design/model/index.js';
import type { RecoveryContext } from '../context.js';
import { findDescriptions, recoverDescription, segmentLines } from '../data/segments.js';

export interface Described {
  segment: Segment;
  /** Its level-01 entries, with those of the Segments that share its area. */
  records: DataEntry[];
  /** Whether it shares an area behind a common part, and whether the shorter records are left short. */
  conventional: boolean;
  unpadded: boolean;
}

/** The record that the Segments of a Data Structure are laid over, when they are. */
export function commonPart(context: RecoveryContext, code: string): DataEntry | undefined {
  const area = `${code.slice(0, 2)}00`;
  return context.entry(`${area}-SUITE`) && context.entry(area);
}

/** Puts a stored Segment into the design, under `repositoryCode`. Undefined when the program does not describe it. */
export function describeStored(
  context: RecoveryContext,
  code: string,
  repositoryCode = code,
): Described | undefined {
  const record = context.entry(code);
  if (!record) return undefined;
  const area = `${code.slice(0, 2)}00`;
  if (commonPart(context, code)) {
    const records = context.program.entries.filter(
      ({ name, level }) =>
        level === 1 &&
        name.length === 4 &&
        name.startsWith(code.slice(0, 2)) &&
        (name === area ||
          context.entry(name)?.redefines === area ||
          (record.fileName !== '' && context.entry(name)?.fileName === record.fileName)),
    );
    const [found] = findDescriptions(allEntries(records));
    const unpadded = found !== undefined && recoverDescription(context, found).padding === 'N';
    const segment = context.builder.segment(code);
    if (segment) return { segment, records, conventional: true, unpadded };
  }
  const lines = context.builder.segment(repositoryCode) ? [] : segmentLines(context, record.children);
  const segment = context.builder.addSegment(repositoryCode, context.at(record.first), { lines });
  return { segment, records: [record], conventional: false, unpadded: false };
}
