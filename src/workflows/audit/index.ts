import { InputError } from '../../source/error.js';
import type { CobolLine, ParseOptions } from '../../syntax/cobol/types.js';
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
import { referenceOf, type Reference } from './reference.js';
import { AuditRun } from './run.js';

export interface AuditOptions extends ReadOptions {
  settings?: Settings | undefined;
  /** The text of a baseline file. What it holds is marked `accepted`. */
  baseline?: string | undefined;
  /** COBOL fresh from the site's own generator. It stands in for repac's regeneration of the programs that it holds. */
  reference?: readonly Input[] | undefined;
  /** True to count a design that has no COBOL as drift. */
  complete?: boolean | undefined;
}

function readReference(inputs: readonly Input[], options: ReadOptions): Reference {
  const { programs, inputs: files } = read(inputs, options);
  const refused = files.find(({ kind }) => kind === 'unreadable');
  if (refused) throw new InputError(refused.file, 0, refused.reason ?? '');
  const cut = programs.find(({ cutOff }) => cutOff !== undefined);
  if (cut) throw new InputError(cut.file, 0, cut.cutOff ?? '');
  return referenceOf(programs);
}

/** Audits programs against a design. `met` says what the readers met, for the report. */
export function auditPrograms(
  design: Design,
  programs: Iterable<{ file: string; lines: CobolLine[] }>,
  options: AuditOptions & ParseOptions = {},
  met: { files: InputResult[]; findings: Finding[] } = { files: [], findings: [] },
): AuditResult {
  const { settings = DEFAULT_SETTINGS, baseline, complete, copybooks } = options;
  const reference = options.reference && readReference(options.reference, options);
  const repository = new Repository(design);
  const auditor = new Auditor(repository, settings, { copybooks, reference });
  const run = new AuditRun({
    settings,
    complete,
    hasExport: met.files.some(({ kind }) => kind === 'export'),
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
  const { design, programs, inputs: files, findings, copybooks } = read(inputs, options);
  return auditPrograms(design, programs, { ...options, copybooks }, { files, findings });
}
