import type { CobolLine } from '../../syntax/cobol/types.js';
import { Baseline } from '../../compare/index.js';
import {
  DEFAULT_SETTINGS,
  Repository,
  type Design,
  type Finding,
  type Settings,
} from '../../design/model/index.js';
import type { AuditResult, InputResult } from '../../report/result.js';
import { Auditor } from './auditor.js';
import { auditDesign } from './design.js';
import { read, type Input, type ReadOptions } from './inputs.js';
import { AuditRun } from './run.js';

export interface AuditOptions extends ReadOptions {
  settings?: Settings | undefined;
  /** The text of a baseline file. What it holds is marked `accepted`. */
  baseline?: string | undefined;
}

/** Audits programs against a design. `met` says what the readers met, for the report. */
export function auditPrograms(
  design: Design,
  programs: Iterable<{ file: string; lines: CobolLine[] }>,
  { settings = DEFAULT_SETTINGS, baseline }: AuditOptions = {},
  met: { files: InputResult[]; findings: Finding[] } = { files: [], findings: [] },
): AuditResult {
  const repository = new Repository(design);
  const auditor = new Auditor(repository, settings);
  const run = new AuditRun({
    settings,
    baseline: baseline === undefined ? undefined : Baseline.parse(baseline, 'baseline'),
  });
  const checked = auditDesign(repository, settings);
  if (checked.failure) throw new Error(checked.failure);
  const results = Array.from(programs, ({ file, lines }) => run.add(auditor.program(file, lines)));
  for (const key of run.unpaired(checked.keys)) results.push(run.add(auditor.designOnly(key)));
  return { formatVersion: 1, programs: results, ...run.finish(checked, met.files, met.findings) };
}

/** Audits exports and COBOL that are in memory. The result is that of `repac audit --format json`. */
export function audit(inputs: readonly Input[], options: AuditOptions = {}): AuditResult {
  const { design, programs, inputs: files, findings } = read(inputs, options);
  return auditPrograms(design, programs, options, { files, findings });
}
