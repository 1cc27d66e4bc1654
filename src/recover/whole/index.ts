/**
 * Recovery that loses nothing. The design is recovered, generated and held against the program. What does not come
 * back is stated as -P or -W lines where that works, and else kept as raw text. It needs no knowledge of any skeleton.
 */
import { generateProgram, type GeneratedProgram } from '../../generate/index.js';
import type { CobolProgram } from '../../syntax/cobol/index.js';
import { DEFAULT_SETTINGS, Repository, type DesignLine, type Settings } from '../../design/model/index.js';
import { recoverProgram } from '../program.js';
import { range, rangesOf } from '../text.js';
import type { Recovery } from '../types.js';
import { keptFindings } from './findings.js';
import { keepDifferences, type Kept } from './keep.js';
import type { RecoveryProof } from './proof.js';
import { linesOfUnits, unitsIn } from './specific.js';

export { keepDifferences, type Kept, type RecoveryProof };

export interface WholeRecovery {
  /** Its findings say what was kept, and `raw` which lines. */
  recovery: Recovery;
  /** What its design generates. */
  generated: GeneratedProgram;
  proof: RecoveryProof;
}

interface Attempt {
  recovery: Recovery;
  kept: Kept;
  /** The lines of the blocks and records that were read as specific lines. */
  units: Map<string, number[]>;
}

/** Taking one line out can show another that fails. */
const MOST_ROUNDS = 3;

/** Takes out the lines that the generator refuses. Their code is then kept as text. */
function dropRefusedLines({ design, entity }: Recovery, findings: GeneratedProgram['findings']): boolean {
  const refused = new Set(findings.flatMap(({ severity, line }) => (severity === 'error' ? line : [])));
  if (refused.size === 0) return false;
  let dropped = false;
  for (const holder of [entity, ...design.programs, ...design.segments, ...design.reports]) {
    for (const [name, list] of Object.entries(holder) as [string, unknown][]) {
      if (!Array.isArray(list) || name === 'profile') continue;
      const left = (list as DesignLine[]).filter(({ at }) => !refused.has(at.line));
      if (left.length === list.length) continue;
      Object.assign(holder, { [name]: left });
      dropped = true;
    }
  }
  return dropped;
}

function attempt(program: CobolProgram, settings: Settings, units: Map<string, number[]>): Attempt {
  const recovery = recoverProgram(program, {
    edits: 'keep',
    settings,
    specific: new Set([...units.values()].flat()),
  });
  const keep = (): Kept =>
    keepDifferences(recovery.entity, new Repository(recovery.design), program, settings);
  let kept = keep();
  let { findings } = kept.generated;
  let rounds = 0;
  for (; rounds < MOST_ROUNDS && dropRefusedLines(recovery, findings); rounds++) {
    // What Segments and Macros give is remembered by object, so the changed design is made of new ones.
    Object.assign(recovery, structuredClone({ design: recovery.design, entity: recovery.entity }));
    findings = generateProgram(recovery.entity, new Repository(recovery.design), { settings }).findings;
  }
  if (rounds > 0) kept = keep();
  return { recovery, kept, units };
}

/** How much raw text an attempt needs. */
const costOf = ({ kept }: Attempt): number =>
  kept.proof.proved ? kept.passages.reduce((sum, { lines }) => sum + lines.length + 1, 0) : Infinity;

/** Reads again, as specific lines, the blocks and records that did not come back; then once more without those that it did not help. */
function withSpecificLines(program: CobolProgram, settings: Settings, first: Attempt): Attempt {
  const wanted = unitsIn(first.kept.gaps);
  const units = new Map([...linesOfUnits(program)].filter(([name]) => wanted.has(name)));
  if (units.size === 0) return first;
  let next = attempt(program, settings, units);
  const left = new Set([
    ...unitsIn(next.kept.gaps),
    ...next.kept.gaps.flatMap(({ own }) => own.map(({ name }) => name)),
  ]);
  const helped = new Map([...units].filter(([name]) => !left.has(name)));
  if (helped.size === 0) return first;
  if (helped.size < units.size) next = attempt(program, settings, helped);
  return costOf(next) < costOf(first) ? next : first;
}

/** Recovers a program of any kind so that its design gives all of it back. Parse it without its copybooks: COPY statements are kept as written. */
export function recoverWhole(program: CobolProgram, settings: Settings = DEFAULT_SETTINGS): WholeRecovery {
  const first = attempt(program, settings, new Map());
  const improvable = first.kept.gaps.length > 0 && first.recovery.skeletonRecognised;
  const { recovery, kept, units } = improvable ? withSpecificLines(program, settings, first) : first;
  const { entity } = recovery;
  entity.beginning = kept.entity.beginning;
  const starts = new Map([...units].map(([name, lines]) => [name, lines[0] ?? 0]));
  const passages = kept.passages.map((passage, rank) => ({
    passage,
    subject: kept.gaps[rank]?.own[0]?.name ?? '',
  }));
  const findings = [...recovery.findings, ...keptFindings(program, entity.code, starts, passages)];
  const raw = rangesOf([
    ...(recovery.raw ?? []).flatMap((lines) => range(lines.first, lines.last)),
    ...kept.passages.flatMap(({ lines }) => lines.map(({ at }) => at.line)),
  ]);
  return { recovery: { ...recovery, findings, raw }, generated: kept.generated, proof: kept.proof };
}
