import type { Baseline } from '../../compare/baseline.js';
import { ChangeGrouper } from '../../compare/group.js';
import { finding, type Finding, type Settings } from '../../design/model/index.js';
import type { AuditTotals, InputResult, ProgramResult } from '../../report/result.js';
import { Tally } from '../../report/summary.js';
import { applySettings, distinctFindings } from '../../rules/index.js';
import type { ProgramAudit } from './auditor.js';
import { inOrder, withoutRepeats } from './findings.js';
import { methodKey, UNCALLED_RULE } from './services.js';

/** What the exports add to an audit, whatever the COBOL. */
export interface DesignAudit {
  /** The entities that yield COBOL, in order. */
  keys: string[];
  findings: Finding[];
  /** The extraction methods that its components call or name. */
  methods: string[];
  /** What stopped the rules, when something did. */
  failure?: string;
}

export interface RunOptions {
  settings: Settings;
  /** What it holds is marked `accepted`. */
  baseline?: Baseline | undefined;
  /** Receives all drift and all findings. */
  record?: Baseline | undefined;
}

/** A baseline has no line of its own for a program that could not be verified, so it holds it as a finding. */
function failureOf({ name, file, reason = '' }: ProgramResult): Finding {
  return finding('failed-program', 'error', name, '', { file, line: 0 }, reason);
}

/** Adds up the programs of one audit, which come in order and are not kept. */
export class AuditRun {
  /** The failed programs that no baseline accepts. */
  failed = 0;
  /** What was wrong with the records that were read late, for the caller to add to those of the other readers. */
  readonly ofReaders: Finding[] = [];
  private readonly ofRules: Finding[] = [];
  private readonly tally = new Tally();
  private readonly grouper = new ChangeGrouper();
  private readonly findings: Finding[] = [];
  private readonly paired = new Set<string>();
  private readonly methods = new Set<string>();
  private readonly firstCopies = new Map<string, { file: string; digest: string }>();

  constructor(private readonly options: RunOptions) {}

  /** Takes the next program, and gives its result as it is to be reported. */
  add(audit: ProgramAudit): ProgramResult {
    const { baseline, record } = this.options;
    const { name, status, differences } = audit.result;
    record?.recordDifferences(name, differences);
    const result = {
      ...audit.result,
      differences: baseline?.acceptDifferences(name, differences) ?? differences,
    };
    if (status === 'failed') {
      record?.recordFindings([failureOf(result)]);
      if (!baseline?.acceptFindings([failureOf(result)])[0]?.accepted) this.failed++;
    }
    this.tally.add(result);
    this.grouper.add(name, result.differences);
    for (const finding of audit.findings) this.findings.push(finding);
    for (const finding of audit.ofRules ?? []) this.ofRules.push(finding);
    for (const finding of audit.ofReader ?? []) this.ofReaders.push(finding);
    for (const method of audit.methods ?? []) this.methods.add(method);
    if (audit.paired !== undefined) this.paired.add(audit.paired);
    this.noteCopy(audit);
    return result;
  }

  /** Of these entities, those that no COBOL has stood for so far. */
  unpaired(keys: readonly string[]): string[] {
    return keys.filter((key) => !this.paired.has(key));
  }

  finish(design: DesignAudit, inputs: InputResult[], ofReaders: readonly Finding[]): AuditTotals {
    const { settings, baseline, record } = this.options;
    for (const method of design.methods) this.methods.add(method);
    const ofRules = distinctFindings([...design.findings, ...this.ofRules]);
    const all = [...ofRules, ...withoutRepeats(this.findings, ofRules), ...ofReaders];
    const distinct = inOrder(applySettings(this.withoutCalledMethods(all), settings));
    record?.recordFindings(distinct);
    const findings = baseline?.acceptFindings(distinct) ?? distinct;
    return {
      findings,
      changes: this.grouper.changes(),
      inputs,
      summary: this.tally.summary(findings, inputs),
    };
  }

  /** A Segment is shared: one caller anywhere in the input is enough, and so is one warning. */
  private withoutCalledMethods(findings: readonly Finding[]): Finding[] {
    const settled = new Set(this.methods);
    return findings.filter(({ rule, entity, subject }) => {
      if (rule !== UNCALLED_RULE) return true;
      const key = methodKey(entity, subject);
      return !settled.has(key) && settled.add(key);
    });
  }

  private noteCopy({ result: { name, file, code = name }, line, digest, paired = '' }: ProgramAudit): void {
    if (digest === undefined) return;
    const key = `${name} ${paired}`;
    const first = this.firstCopies.get(key);
    if (!first) return void this.firstCopies.set(key, { file, digest });
    const same = first.digest === digest;
    const message = same
      ? `${name} is also in ${first.file}, with the same code. Both are reported.`
      : `${name} is also in ${first.file}, with other code. Both are reported: find out which runs in production.`;
    this.findings.push(
      finding('duplicate-program', same ? 'info' : 'warning', code, name, { file, line }, message),
    );
  }
}
