/** Keeps a cached result true when the records that it cites have only moved, as after a line is added above them. */
import type { Origin } from '../../generate/types.js';
import type { ProgramAudit } from '../../workflows/audit/auditor.js';
import type { DesignDigests } from './digests.js';

/** For each origin of a result, in order: the look-up of the entity that holds its record, and its distance from that entity's start. */
export type Anchors = [lookUp: string, offset: number][];

const originsOf = (programs: readonly ProgramAudit[]): Origin[] =>
  programs.flatMap(({ result, consulted = [] }) =>
    consulted.length > 0 ? result.differences.flatMap(({ origin }) => origin ?? []) : [],
  );

/** Whether it cites records of the export nowhere but in the origins of its differences. A message, and the fingerprint of a common cause, can. */
function citesOnlyOrigins({
  result,
  findings,
  ofRules = [],
  ofReader = [],
  consulted = [],
}: ProgramAudit): boolean {
  if (result.status === 'design-only') return false;
  if (consulted.length === 0) return true;
  const isQuiet =
    findings.length + ofRules.length + ofReader.length === 0 && !result.options && !result.reason;
  return isQuiet && result.differences.every(({ cause }) => !cause);
}

/** Undefined when the results hold only while no record moves. */
export function anchorsOf(
  programs: readonly ProgramAudit[],
  lookUps: readonly string[],
  { answers }: DesignDigests,
): Anchors | undefined {
  if (!programs.every(citesOnlyOrigins)) return undefined;
  const anchors: Anchors = [];
  for (const { file, line } of originsOf(programs)) {
    const holders = lookUps.filter((name) => {
      const extent = answers[name]?.extent;
      return extent?.file === file && extent.first <= line && line <= extent.last;
    });
    const [name = ''] = holders;
    if (holders.length !== 1) return undefined;
    anchors.push([name, line - (answers[name]?.extent?.first ?? 0)]);
  }
  return anchors;
}

export function moveOrigins(
  programs: readonly ProgramAudit[],
  anchors: Anchors,
  { answers }: DesignDigests,
): void {
  originsOf(programs).forEach((origin, index) => {
    const [name, offset] = anchors[index] as Anchors[number];
    origin.line = (answers[name]?.extent?.first ?? 0) + offset;
  });
}
