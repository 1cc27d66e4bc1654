import type { Finding } from '../../design/model/index.js';
import type { GeneratedProgram } from '../../generate/index.js';
import type { InputResult, ProgramResult } from '../../report/result.js';
import { causeOf } from './failure.js';
import { isGap } from './generation.js';
import type { Regeneration } from './regenerate.js';

/** All that one program adds to an audit. It is plain data, which crosses threads and goes into the cache. */
export interface ProgramAudit {
  result: ProgramResult;
  /** The first line of the program in its file. */
  line: number;
  findings: Finding[];
  /** Of the rules on the export's entity. Other programs can give the same, on a Macro that they share. */
  ofRules?: Finding[];
  /** Of the reader, on the entity's deferred records. */
  ofReader?: Finding[];
  /** The keys of the export's entities that it could have stood for. */
  consulted?: string[];
  /** The key of the export's entity that this COBOL stands for. */
  paired?: string;
  /** The extraction methods that the COBOL calls or names. */
  methods?: string[];
  /** Tells two copies of a program from two versions. */
  digest?: string;
  /** Set when an exception stopped the work on it. */
  aborted?: true;
}

export interface FileAudit {
  input: InputResult;
  findings: Finding[];
  programs: ProgramAudit[];
}

export function unjudged(
  name: string,
  file: string,
  status: ProgramResult['status'],
  total: number,
): ProgramResult {
  return { name, file, design: null, status, lines: { total, matched: 0 }, differences: [] };
}

export function incompleteness({ findings }: GeneratedProgram): string | undefined {
  const gap = findings.find(isGap);
  return gap && `It could not be generated whole. ${gap.message}`;
}

/** A program that could not be generated whole is never called free of drift. */
export function verdictOf({
  generated,
  comparison,
}: Regeneration): Pick<ProgramResult, 'status' | 'lines' | 'differences' | 'reason'> {
  const reason = incompleteness(generated);
  if (!reason) return comparison;
  return { ...comparison, status: comparison.status === 'drifted' ? 'drifted' : 'failed', reason };
}

/** An exception fails its program, and never the run. */
export function guarded(audit: ProgramAudit, work: () => void): ProgramAudit {
  try {
    work();
  } catch (error) {
    const { result } = audit;
    Object.assign(result, { status: 'failed', differences: [], reason: causeOf(error) });
    result.lines = { total: result.lines.total, matched: 0 };
    audit.aborted = true;
  }
  return audit;
}
